/**
 * Turns a target field into a stream function: Fourier modes or those of a mesh, on two planes, weighted to make the field.
 *
 * <p>Current runs along the contours of the stream function, anticlockwise round a peak.
 */
@NullMarked
package org.coilmill.design;

import org.jspecify.annotations.NullMarked;
