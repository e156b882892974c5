package org.coilmill.toolpath;

import java.util.List;
import org.coilmill.geometry.Vec2;
import org.coilmill.input.Machine;
import org.coilmill.input.Tool;

/** The moves of one tool. Each cycle starts and ends at the clearance height, with a traverse first. */
public record Operation(String name, Tool tool, List<List<Move>> cycles) {
    /** The height down to which a tool may come at the rapid rate: above any sheet that is not quite flat. */
    static final double APPROACH = 0.5;

    /** How far a tool's full diameter goes into the spoil board. */
    static final double BREAKTHROUGH = 0.2;

    /** At the programmed feeds, with no allowance for acceleration or tool changes. */
    public double minutes(Machine machine) {
        double minutes = 0;
        Vec2 at = Vec2.ZERO;
        double z = machine.clearance();
        for (List<Move> cycle : cycles) {
            for (Move move : cycle) {
                if (move instanceof Move.Traverse traverse) {
                    minutes += at.distance(traverse.to()) / machine.rapid();
                    at = traverse.to();
                } else if (move instanceof Move.Lift lift) {
                    minutes += Math.abs(lift.z() - z) / machine.rapid();
                    z = lift.z();
                } else if (move instanceof Move.Plunge plunge) {
                    minutes += Math.abs(plunge.z() - z) / tool.plungeFeed();
                    z = plunge.z();
                } else if (move instanceof Move.Cut cut) {
                    minutes += Math.hypot(cut.arc().length(), cut.z() - z) / tool.feed();
                    at = cut.arc().end();
                    z = cut.z();
                }
            }
        }
        return minutes;
    }
}
