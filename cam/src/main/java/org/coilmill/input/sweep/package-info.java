/** Reads magnetometer data: time series at each position, or maps that hold one field a position. */
@NullMarked
package org.coilmill.input.sweep;

import org.jspecify.annotations.NullMarked;
