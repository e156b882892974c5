/** From a stream function or a polyline to loops: smooth closed curves that run with their current. */
@NullMarked
package org.coilmill.contour;

import org.jspecify.annotations.NullMarked;
