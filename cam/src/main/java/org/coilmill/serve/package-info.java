/** A door to the engine for other programs: lines of JSON on standard input and output. It holds no physics. */
@NullMarked
package org.coilmill.serve;

import org.jspecify.annotations.NullMarked;
