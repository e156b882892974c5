package org.coilmill.toolpath;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.input.Machine;
import org.coilmill.input.Tool;
import org.coilmill.panel.Hole;
import org.coilmill.panel.Sheet;

/** Drills in pecks, written out as plain moves so that every control does the same. */
final class Drilling {
    private Drilling() {}

    static Operation of(Sheet sheet, Machine machine) {
        Tool drill = machine.drill();
        // Half a diameter covers any point of 90 degrees or blunter.
        double depth = sheet.thickness() + drill.diameter() / 2 + Operation.BREAKTHROUGH;
        int pecks = (int) Math.ceil(depth / drill.stepDown());
        List<List<Move>> cycles = new ArrayList<>();
        for (Hole hole : sheet.holes()) {
            List<Move> moves = new ArrayList<>(List.of(new Move.Traverse(hole.centre())));
            for (int peck = 1; peck <= pecks; peck++) {
                moves.add(new Move.Lift(Operation.APPROACH));
                moves.add(new Move.Plunge(-depth * peck / pecks));
            }
            moves.add(new Move.Lift(machine.clearance()));
            cycles.add(moves);
        }
        return new Operation("screw holes", drill, cycles);
    }
}
