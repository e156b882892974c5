/** Turns a sheet into the moves that cut it, in millimetres in the sheet's frame. Knows no dialect of G-code. */
@Internal
@NullMarked
package org.coilmill.milling.toolpath;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.NullMarked;
