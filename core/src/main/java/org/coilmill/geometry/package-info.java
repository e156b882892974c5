/**
 * Points, arcs and curves, in millimetres and radians.
 *
 * <p>One curve type, a chain of lines and tangent arcs, feeds the checks, the solid and the toolpath, so that they
 * cannot disagree.
 */
@NullMarked
package org.coilmill.geometry;

import org.jspecify.annotations.NullMarked;
