/** Turns sheets and their toolpaths into numbered programs, for one control. */
@Internal
@NullMarked
package org.coilmill.milling.programs;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.NullMarked;
