/** Toolpaths as G-code. */
@NullMarked
package org.coilmill.export.gcode;

import org.jspecify.annotations.NullMarked;
