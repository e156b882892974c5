/** Sheets as drawings, for shops that use their own CAM. */
@NullMarked
package org.coilmill.export.dxf;

import org.jspecify.annotations.NullMarked;
