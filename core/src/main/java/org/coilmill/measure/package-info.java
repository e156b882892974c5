/** From a magnetometer's readings to a coil's figures, to what went wrong in building it, and to currents that null a field. */
@Internal
@NullMarked
package org.coilmill.measure;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.NullMarked;
