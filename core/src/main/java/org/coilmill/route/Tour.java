package org.coilmill.route;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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

    /**
     * Part of the way round a loop, and then a link to another.
     *
     * @param round empty for the first, which starts at the terminal
     * @param isInward whether the link is a return wire; otherwise it is a rung, by which the wire leaves its loop for good
     */
    record Leg(int from, Optional<Curve> round, Link link, boolean isInward) {}

    private Tour() {}

    static Curve joined(List<Leg> legs) {
        return Curve.joining(legs.stream()
                .flatMap(leg -> Stream.concat(leg.round.stream(), Stream.of(leg.link.path())))
                .toList());
    }

    /** The first ladder starts at the terminal. On each loop, the wire runs on to the next exit, and takes it. */
    static List<Leg> of(List<Ladder> ladders, List<Curve> loops) {
        Map<Integer, List<Exit>> exits = new HashMap<>();
        for (Ladder ladder : ladders) {
            for (int station = 0; station <= ladder.axis().size(); station++) {
                exits.computeIfAbsent(ladder.axis().station(station).loop(), loop -> new ArrayList<>())
                        .add(new Exit(ladder, station));
            }
        }
        Exit exit = new Exit(ladders.get(0), 0);
        List<Leg> legs =
                new ArrayList<>(List.of(new Leg(Axis.TERMINAL, Optional.empty(), exit.link(), /* isInward= */ true)));
        while (true) {
            int reached = exit.ladder.axis().station(exit.destination()).loop();
            if (reached == Axis.TERMINAL) {
                return legs;
            }
            Curve loop = loops.get(reached);
            double arrives = exit.link().arrives();
            exit = Collections.min(
                    requireNonNull(exits.get(reached)),
                    Comparator.comparingDouble(next -> loop.wrap(next.link().leaves() - arrives)));
            legs.add(new Leg(
                    reached, Optional.of(loop.between(arrives, exit.link().leaves())), exit.link(), exit.station == 0));
        }
    }
}
