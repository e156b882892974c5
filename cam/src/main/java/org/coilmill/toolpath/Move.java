package org.coilmill.toolpath;

import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Vec2;

/** One move of the tool's tip, from wherever it is. */
public sealed interface Move {
    /** Sideways above the stock, at the rapid rate. */
    record Traverse(Vec2 to) implements Move {}

    /** Straight up or down clear of the stock, at the rapid rate. */
    record Lift(double z) implements Move {}

    /** Straight down or up in the stock, at the tool's plunge feed. */
    record Plunge(double z) implements Move {}

    /** Along an arc at the tool's feed, reaching a height at its end. */
    record Cut(Arc arc, double z) implements Move {}
}
