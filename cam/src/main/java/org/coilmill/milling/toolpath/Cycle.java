package org.coilmill.milling.toolpath;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Vec2;
import org.coilmill.spec.Machine;

/** Builds one cycle: from the clearance height, down into the stock, and up again. */
final class Cycle {
    /** The height down to which a tool may come at the rapid rate: above any sheet that is not quite flat. */
    static final double APPROACH = 0.5;

    /** A step aside that is shorter than this is not worth a move. */
    private static final double NEGLIGIBLE = 0.002;

    private final Machine machine;
    private final List<Move> moves = new ArrayList<>();
    private Vec2 at;
    private double z = APPROACH;
    private double pace = 1;

    Cycle(Vec2 start, Machine machine) {
        this.machine = machine;
        at = start;
        moves.add(new Move.Traverse(start));
        moves.add(new Move.Lift(APPROACH));
    }

    Vec2 at() {
        return at;
    }

    void lift(double height) {
        moves.add(new Move.Lift(height));
        z = height;
    }

    void plunge(double height) {
        moves.add(new Move.Plunge(height));
        z = height;
    }

    /** Follows a curve at the present height, stepping across to the curve's start if need be. */
    void follow(Curve curve) {
        stepTo(curve);
        descend(curve, z);
    }

    /** The same, for a light cut that may go so many times as fast. */
    void skim(Curve curve, double faster) {
        pace = faster;
        follow(curve);
        pace = 1;
    }

    /** Sinking evenly to a height. */
    void descend(Curve curve, double height) {
        double from = z;
        for (int i = 0; i < curve.arcs().size(); i++) {
            moves.add(new Move.Cut(
                    curve.arcs().get(i), from + (height - from) * curve.startOf(i + 1) / curve.length(), pace));
        }
        at = curve.end().point();
        z = height;
    }

    /** Down to a floor at the start of a lane: straight where the way is open, and else in a zigzag along the lane. */
    void enter(Curve lane, double floor, boolean open) {
        stepTo(lane);
        if (open) {
            plunge(floor);
            return;
        }
        if (z > 0) {
            plunge(0);
        }
        double run = (z - floor) / Math.tan(machine.rampAngle());
        Curve leg = lane.between(0, Math.min(run / 2, 0.9 * lane.length()));
        int trips = (int) Math.ceil(run / 2 / leg.length() - 1e-6);
        descend(Curve.joining(Collections.nCopies(trips, Curve.joining(List.of(leg, leg.reversed())))), floor);
    }

    private void stepTo(Curve curve) {
        if (at.distance(curve.start().point()) > NEGLIGIBLE) {
            descend(Curve.of(Arc.line(at, curve.start().point())), z);
        }
    }

    List<Move> finish() {
        lift(machine.clearance());
        return List.copyOf(moves);
    }

    /** The floors of equal passes, none deeper than a step. */
    static List<Double> floors(double depth, double step) {
        int passes = (int) Math.ceil(depth / step - 1e-9);
        return IntStream.rangeClosed(1, passes)
                .mapToObj(pass -> -depth * pass / passes)
                .toList();
    }
}
