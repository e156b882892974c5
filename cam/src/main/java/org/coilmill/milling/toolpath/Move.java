package org.coilmill.milling.toolpath;

import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Vec2;
import org.coilmill.spec.Machine;
import org.coilmill.spec.Tool;

/** One move of the tool's tip, from wherever it is. */
public sealed interface Move {
    /** Sideways above the stock, at the rapid rate. */
    record Traverse(Vec2 to) implements Move {}

    /** Straight up or down clear of the stock, at the rapid rate. */
    record Lift(double z) implements Move {}

    /** Straight down or up in the stock, at the tool's plunge feed. */
    record Plunge(double z) implements Move {}

    /** A cut along an arc, reaching a height at its end, at a multiple of the tool's feed. */
    record Cut(Arc arc, double z, double pace) implements Move {
        /** Feeds are slowed in steps of this ratio, so that few blocks need a new one. */
        private static final double STEP = 1.25;

        /** Slower where turning would take more than half the machine's acceleration. */
        public double feed(Tool tool, Machine machine) {
            double wanted = Math.min(machine.maxFeed(), pace * tool.feed());
            double most = 60 * Math.sqrt(machine.acceleration() / 2 * Math.max(arc.radius(), 0.1));
            return most >= wanted
                    ? wanted
                    : wanted / Math.pow(STEP, Math.ceil(Math.log(wanted / most) / Math.log(STEP)));
        }
    }
}
