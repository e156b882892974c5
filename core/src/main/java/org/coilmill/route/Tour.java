package org.coilmill.route;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coilmill.geometry.Curve;

/** Strings loops and ladders together in the order in which the wire is laid. */
final class Tour {
    /** The wire is about to leave the loop at one of a ladder's stations. */
    private record Exit(Ladder ladder, int station) {
        Link link() {
            return ladder.leaving(station);
        }

        /** The station that the link leads to. */
        int destination() {
            return station == 0 ? ladder.axis().size() : station - 1;
        }
    }

    private Tour() {}

    /** The first ladder starts at the terminal. On each loop, the wire runs on to the next exit, and takes it. */
    static Curve of(List<Ladder> ladders, List<Curve> loops) {
        Map<Integer, List<Exit>> exits = new HashMap<>();
        for (Ladder ladder : ladders) {
            for (int station = 0; station <= ladder.axis().size(); station++) {
                exits.computeIfAbsent(ladder.axis().station(station).loop(), loop -> new ArrayList<>())
                        .add(new Exit(ladder, station));
            }
        }
        List<Curve> parts = new ArrayList<>();
        Exit exit = new Exit(ladders.get(0), 0);
        while (true) {
            parts.add(exit.link().path());
            int reached = exit.ladder.axis().station(exit.destination()).loop();
            if (reached == Axis.TERMINAL) {
                return Curve.joining(parts);
            }
            Curve loop = loops.get(reached);
            double arrives = exit.link().arrives();
            exit = Collections.min(
                    requireNonNull(exits.get(reached)),
                    Comparator.comparingDouble(next -> loop.wrap(next.link().leaves() - arrives)));
            parts.add(loop.between(arrives, exit.link().leaves()));
        }
    }
}
