/** Sheets as drawings, for shops that use their own CAM. */
@Internal
@NullMarked
package org.coilmill.export.dxf;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.NullMarked;
