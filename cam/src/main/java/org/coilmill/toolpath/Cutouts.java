package org.coilmill.toolpath;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Window;
import org.coilmill.input.Machine;
import org.coilmill.input.Tool;
import org.coilmill.panel.Sheet;

/** Cuts windows right through, a lap at a time, each lap sinking evenly so that the tool never plunges into stock. */
final class Cutouts {
    private Cutouts() {}

    static Operation of(Sheet sheet, Machine machine) {
        Tool tool = machine.outliner();
        double depth = sheet.thickness() + Operation.BREAKTHROUGH;
        Box reach = sheet.stock().grown(tool.diameter() / 2 + Operation.BREAKTHROUGH);
        List<List<Move>> cycles = new ArrayList<>();
        for (Window window : sheet.windows()) {
            Curve path = window.grown(-tool.diameter() / 2).outline();
            for (Span span : path.merge(reach.spansOf(path), Arc.EPSILON)) {
                cycles.add(
                        span.length() < path.length() - Arc.EPSILON
                                ? toAndFro(path.between(span), depth, tool, machine)
                                : helix(path, depth, tool, machine));
            }
        }
        return new Operation("windows", tool, cycles);
    }

    private static List<Move> helix(Curve lap, double depth, Tool tool, Machine machine) {
        int laps = (int) Math.ceil(depth / Math.min(tool.stepDown(), lap.length() * Math.tan(machine.rampAngle())));
        List<Move> moves = new ArrayList<>(
                List.of(new Move.Traverse(lap.start().point()), new Move.Lift(Operation.APPROACH), new Move.Plunge(0)));
        for (int done = 0; done <= laps; done++) {
            for (int i = 0; i < lap.arcs().size(); i++) {
                moves.add(new Move.Cut(
                        lap.arcs().get(i), -depth * Math.min(1, (done + lap.startOf(i + 1) / lap.length()) / laps)));
            }
        }
        moves.add(new Move.Lift(machine.clearance()));
        return moves;
    }

    /** For the part of a window that a seam leaves on this sheet: both ends are beside the stock. */
    private static List<Move> toAndFro(Curve path, double depth, Tool tool, Machine machine) {
        int passes = (int) Math.ceil(depth / tool.stepDown());
        List<Move> moves =
                new ArrayList<>(List.of(new Move.Traverse(path.start().point()), new Move.Lift(Operation.APPROACH)));
        for (int pass = 1; pass <= passes; pass++) {
            double floor = -depth * pass / passes;
            moves.add(new Move.Plunge(floor));
            (pass % 2 == 1 ? path : path.reversed()).arcs().forEach(arc -> moves.add(new Move.Cut(arc, floor)));
        }
        moves.add(new Move.Lift(machine.clearance()));
        return moves;
    }
}
