/** Turns a magnetometer's readings into a coil's figures, a cause of what went wrong in building it, and currents that null a field. */
@Internal
@NullMarked
package org.coilmill.measure;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.NullMarked;
