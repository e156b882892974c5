package org.coilmill.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.coilmill.geometry.Vec2;
import org.coilmill.route.RoutingArea;
import org.coilmill.route.Unroutable;
import org.coilmill.spec.BoardStack;

/** Joins one coil's loops on all its layers, from pad to pad. Every pair of layers has all the loops. */
final class Circuit {
    private Circuit() {}

    /** Vias are sized for the drive's greatest current, where they have room. */
    static List<Stretch> through(Copper.Pattern pattern, Sights sights, Ground ground, RoutingArea site)
            throws Unroutable {
        BoardStack stack = pattern.stack();
        List<Integer> holes = Via.counts(pattern.drive().maxCurrent(), stack);
        Ground.Mark bare = ground.mark();
        while (true) {
            Terminal terminal = new Terminal(ground, site.panel(), stack, holes.get(0), stack.layers() / 2);
            List<Sights.Sight> ways = sights.between(sights.guests(Sights.EDGE).get(0), Sights.EDGE);
            Spirals spirals = new Spirals(sights, ground, stack, holes, stack.before());
            try {
                List<Stretch> stretches = new ArrayList<>(spirals.route(ways, terminal::place));
                Vec2 pad = stretches.get(0).from().centre();
                List<Sights.Sight> nearest = ways.stream()
                        .sorted(Comparator.comparingDouble(way ->
                                sights.loops.get(way.loop()).point(way.at()).distance(pad)))
                        .toList();
                for (int pair = 1; pair < stack.layers() / 2; pair++) {
                    Optional<List<Via>> ends = terminal.ends(pair);
                    spirals = new Spirals(sights, ground, stack, holes, stack.before() + 2 * pair);
                    stretches.addAll(spirals.route(nearest, sight -> ends));
                }
                return stretches;
            } catch (Unroutable stuck) {
                if (!spirals.unjoined().map(sights::rehost).orElse(false)) {
                    throw stuck;
                }
                ground.undo(bare);
            }
        }
    }
}
