/** A small interior-point solver for smooth convex programmes in a few hundred unknowns. */
@Internal
@NullMarked
package org.coilmill.design.convex;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.NullMarked;
