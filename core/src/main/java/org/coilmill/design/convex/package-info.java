/** A small interior-point solver for smooth convex programmes in a few hundred unknowns. */
@NullMarked
package org.coilmill.design.convex;

import org.jspecify.annotations.NullMarked;
