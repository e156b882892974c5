/** From a sheet to the moves that cut it, in millimetres in the sheet's frame. Knows no dialect of G-code. */
@NullMarked
package org.coilmill.toolpath;

import org.jspecify.annotations.NullMarked;
