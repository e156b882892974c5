/** A door to the engine for other programs: lines of JSON on standard input and output. It holds no physics. */
@Internal
@NullMarked
package org.coilmill.serve;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.NullMarked;
