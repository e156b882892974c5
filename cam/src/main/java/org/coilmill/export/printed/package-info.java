/** The output folder of a printed coil, from the fab's files, the solids and the report. */
@Internal
@NullMarked
package org.coilmill.export.printed;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.NullMarked;
