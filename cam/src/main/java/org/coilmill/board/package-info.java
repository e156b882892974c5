/** The printed process: from loops to copper on the layers of a circuit board. */
@Internal
@NullMarked
package org.coilmill.board;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.NullMarked;
