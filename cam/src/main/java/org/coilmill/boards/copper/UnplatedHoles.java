package org.coilmill.boards.copper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Vec2;
import org.coilmill.route.RoutingBounds;
import org.coilmill.spec.BoardStack;

/** Finds room between a board's tracks for the holes of cable ties and dowels. The tracks are then made narrower beside them. */
final class UnplatedHoles {
    /** The first takes a small cable tie, and the others a thread. */
    private static final List<Double> TIES = List.of(2.6, 1.6, 1.0);

    private static final List<Double> DOWELS = List.of(3.0, 2.0, 1.0);

    /** The board that is left between a hole and an edge or a window. */
    private static final double WEB = 0.8;

    /** A dowel is put this much further from the tracks where it can be, so that it does not narrow them much. */
    private static final double ROOMY = 2.5;

    private static final double FURTHEST_TIE = 15;
    private static final int GRID = 24;

    private final ArcIndex tracks;
    private final List<Via> vias;
    private final RoutingBounds site;
    private final BoardStack stack;

    /** The holes are added to the vias. */
    UnplatedHoles(List<Curve> circuits, List<Via> vias, RoutingBounds site, BoardStack stack) {
        tracks = new ArcIndex(circuits);
        this.vias = vias;
        this.site = site;
        this.stack = stack;
    }

    /** Two along the edge, beside the terminals and on their tile. There are none if two do not fit. */
    void addTies(Vec2 terminal, Figure tile) {
        Curve edge = site.panel().outline();
        double middle = edge.nearest(terminal);
        for (double drill : TIES) {
            List<Via> places = IntStream.rangeClosed(2, (int) (4 * (FURTHEST_TIE + 4 * stack.smallestPad())))
                    .mapToObj(k ->
                            edge.at(middle + (k % 2 == 0 ? k : 1 - k) / 4.0).beside(drill / 2 + WEB + 0.02))
                    .map(place -> Via.unplated(Via.Kind.TIE, place, drill, stack))
                    .filter(hole -> fits(hole, tile, 0))
                    .toList();
            Optional<Via> second = places.stream()
                    .filter(hole -> hole.centre().distance(places.get(0).centre()) > drill + 2 * WEB)
                    .findFirst();
            if (second.isPresent()) {
                vias.addAll(List.of(places.get(0), second.get()));
                return;
            }
        }
    }

    /** Two that lie far apart. There are none if two do not fit. */
    void addDowels(Figure tile) {
        Box box = tile.bounds();
        for (double spare : new double[] {ROOMY, 0}) {
            for (double drill : DOWELS) {
                Box within = box.grown(-drill / 2 - WEB - 0.5);
                List<Via> places = new ArrayList<>();
                for (int k = 0; k < (GRID + 1) * (GRID + 1); k++) {
                    Vec2 place = new Vec2(
                                    Math.rint(2 * (within.minX() + within.width() * (k % (GRID + 1)) / GRID)),
                                    Math.rint(
                                            2 * (within.minY() + within.height() * Math.floorDiv(k, GRID + 1) / GRID)))
                            .times(0.5);
                    Stream.of(Via.unplated(Via.Kind.DOWEL, place, drill, stack))
                            .filter(hole -> fits(hole, tile, spare))
                            .forEach(places::add);
                }
                if (!places.isEmpty()) {
                    Via first = furthest(places, box.centre());
                    Via second = furthest(places, first.centre());
                    if (first.centre().distance(second.centre())
                            > Math.max(drill + 2 * WEB, Math.min(box.width(), box.height()) / 3)) {
                        vias.addAll(List.of(first, second));
                        return;
                    }
                }
            }
        }
    }

    private static Via furthest(List<Via> holes, Vec2 from) {
        return holes.stream()
                .max(Comparator.comparingDouble(hole -> hole.centre().distance(from)))
                .orElseThrow();
    }

    private boolean fits(Via hole, Figure tile, double spare) {
        Vec2 centre = hole.centre();
        double reach =
                hole.radius() + stack.gap() + stack.narrowest() * (stack.via().fewest() > 1 ? 2 : 0.5) + spare + 0.02;
        return tile.inset(centre) >= hole.drill() / 2 + WEB
                && tracks.around(centre, reach).stream()
                        .allMatch(entry -> entry.arc().distance(centre) >= reach)
                && site.keepOuts().stream()
                        .allMatch(keepOut ->
                                Printing.intoKeepOuts(stack) - keepOut.inset(centre) >= hole.drill() / 2 + WEB)
                && vias.stream()
                        .allMatch(via ->
                                via.centre().distance(centre) >= via.radius() + hole.radius() + stack.gap() + WEB);
    }
}
