/** Turns a stream function or a polyline into loops, which are smooth closed curves that run with their current. */
@NullMarked
package org.coilmill.contour;

import org.jspecify.annotations.NullMarked;
