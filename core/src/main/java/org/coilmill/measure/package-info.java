/** From a magnetometer's readings to a coil's figures, to what went wrong in building it, and to currents that null a field. */
@NullMarked
package org.coilmill.measure;

import org.jspecify.annotations.NullMarked;
