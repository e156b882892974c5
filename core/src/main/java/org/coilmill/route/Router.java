package org.coilmill.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.field.Circuit;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Nesting;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * Joins loops into one wire. As in Prim's algorithm, the tree grows across the narrowest gap between a joined loop and
 * one that is not, at the best place where a ladder fits.
 */
public final class Router {
    /** The tolerance of the polygons that stand in for loops when nesting and gaps are found: well under any pitch. */
    private static final double COARSE = 0.05;

    /** The places round a loop from which axes are cast. */
    private static final int STARTS = 96;

    /** Axes that are tried at full length. After those, a ladder may join a single loop. */
    private static final int LONG_TRIALS = 24;

    /** Among the loops that lie side by side with one, at least so many of the nearest are considered. */
    private static final int SIBLINGS = 8;

    /** The first nearly always serves. The others are tried while the ladders' own field is more than a share of the winding's. */
    private static final List<AxisSearch.Preference> PREFERENCES = List.of(
            new AxisSearch.Preference(1, 0),
            new AxisSearch.Preference(0.2, 0),
            new AxisSearch.Preference(0.5, 0.5),
            new AxisSearch.Preference(1, 1));

    private static final double STRAY = 7e-4;

    /** More loops than this are routed only once, and from fewer places, which keeps a large input quick. */
    private static final int FEW_LOOPS = 200;

    private final List<Curve> loops;
    private final RoutingBounds site;
    private final Clearances clearances;
    private final Nesting nesting;
    private final Ladders ladders;
    private final AxisSearch search;
    private final List<LineString> polygons;
    private final Envelope[] boxes;
    private final HPRtree boxIndex = new HPRtree();
    private double lastReach;
    private final Set<List<Integer>> proposed = new HashSet<>();
    private final Map<Integer, IndexedFacetDistance> distances = new HashMap<>();
    private final Queue<Gap> frontier = new PriorityQueue<>(
            Comparator.comparingDouble(Gap::width).thenComparingInt(Gap::to).thenComparingInt(Gap::from));

    /** Until the closest point is found, the width is that between bounding boxes: never too great, and cheap. */
    private record Gap(
            int from, int to, double width, @Nullable Vec2 closest) {}

    private Router(List<Curve> loops, RoutingBounds site, Clearances clearances, AxisSearch.Preference preference) {
        this.loops = loops;
        this.site = site;
        this.clearances = clearances;
        ArcIndex index = new ArcIndex(loops);
        nesting = Nesting.of(loops, COARSE);
        ladders = new Ladders(index, clearances);
        search = new AxisSearch(index, nesting, site, clearances, ladders, preference);
        polygons = loops.parallelStream().map(loop -> loop.lineString(COARSE)).toList();
        boxes = polygons.stream().map(LineString::getEnvelopeInternal).toArray(Envelope[]::new);
        IntStream.range(0, boxes.length).forEach(loop -> boxIndex.insert(boxes[loop], loop));
    }

    /** The loops must be closed and on the panel, and keep clear of each other. */
    public static Wire route(List<Curve> loops, Site site, Clearances clearances) throws Unroutable {
        return route(loops, Collections.nCopies(loops.size(), clearances.turns()), site.area(), clearances);
    }

    /** Routes loops on any outline, and with a number of turns for each loop, up to what the groove holds. */
    @Internal
    public static Wire route(List<Curve> loops, List<Integer> turns, RoutingBounds site, Clearances clearances)
            throws Unroutable {
        if (loops.isEmpty() || !loops.stream().allMatch(Curve::isClosed)) {
            throw new IllegalArgumentException("routing needs at least one loop, and all of them closed");
        }
        Wire best = route(loops, turns, site, clearances, PREFERENCES.get(0));
        // Beside several turns, the field of a single return wire counts for little.
        double least = loops.size() > FEW_LOOPS || clearances.isBundled() ? 0 : strayShare(best, site);
        for (int i = 1; i < PREFERENCES.size() && least > STRAY; i++) {
            try {
                Wire other = route(loops, turns, site, clearances, PREFERENCES.get(i));
                double share = strayShare(other, site);
                if (share < least && other.isClear()) {
                    best = other;
                    least = share;
                }
            } catch (Unroutable e) {
                // The wire that was found already stands.
            }
        }
        return best;
    }

    /**
     * A return wire and the strand above it make an upright loop. This is the field of all those, as a share of the
     * winding's, where a target lies: in front of the panel, at half its width.
     */
    private static double strayShare(Wire wire, RoutingBounds site) {
        double distance =
                Math.min(site.panel().bounds().width(), site.panel().bounds().height()) / 2;
        List<Vec3> region = Box.centred(distance / 2, distance / 2).corners().stream()
                .map(corner -> corner.plus(site.panel().bounds().centre()).atHeight(distance))
                .toList();
        double height = wire.clearances().wireDiameter() / 2 - wire.clearances().depth();
        List<Vec3> real = new Circuit(wire.points(), 1).at(region);
        List<Vec3> flat = new Circuit(
                        wire.points().stream()
                                .map(point -> point.plan().atHeight(height))
                                .toList(),
                        1)
                .at(region);
        return IntStream.range(0, region.size())
                        .mapToDouble(i -> real.get(i).distance(flat.get(i)))
                        .max()
                        .orElseThrow()
                / flat.stream().mapToDouble(Vec3::length).max().orElseThrow();
    }

    private static Wire route(
            List<Curve> loops,
            List<Integer> turns,
            RoutingBounds site,
            Clearances clearances,
            AxisSearch.Preference preference)
            throws Unroutable {
        Router router = new Router(loops, site, clearances, preference);
        router.grow();
        for (int loop = 0; loop < loops.size(); loop++) {
            int parent = router.nesting.parent(loop);
            if (!router.ladders.reach(loop) && (parent == Nesting.OUTSIDE || router.ladders.reach(parent))) {
                throw new Unroutable(loops.get(loop).start().point(), "there is no room for a join to this loop");
            }
        }
        List<Ladder> all = router.ladders.all();
        List<Join> joins = all.stream()
                .flatMap(
                        ladder -> IntStream.rangeClosed(1, ladder.axis().size()).mapToObj(ladder.axis()::middle))
                .map(Join::new)
                .toList();
        List<Tour.Leg> legs = Tour.of(all, loops);
        return clearances.isBundled()
                ? new BundledWire(legs, loops, turns, joins, clearances)
                : new SingleWire(Tour.joined(legs), joins, clearances, /* reversed= */ false);
    }

    private void grow() {
        nesting.children(Nesting.OUTSIDE).forEach(loop -> frontier.add(new Gap(Axis.TERMINAL, loop, 0, null)));
        while (!frontier.isEmpty() || proposeFurther()) {
            Gap gap = frontier.remove();
            if (ladders.reach(gap.to)
                    || (gap.from == Axis.TERMINAL && !ladders.all().isEmpty())) {
                continue;
            }
            if (gap.closest == null) {
                frontier.add(measured(gap));
            } else {
                Vec2 closest = gap.closest;
                // A lone loop is best joined right at its closest point, if there is room.
                boolean lone = nesting.children(gap.to).isEmpty();
                Optional<Ladder> near = lone ? fit(search.axes(gap.from, gap.to, closest, 1)) : Optional.empty();
                near.or(() -> fit(
                                search.axes(gap.from, gap.to, closest, loops.size() > FEW_LOOPS ? STARTS / 6 : STARTS)))
                        .ifPresent(this::place);
            }
        }
    }

    private Gap measured(Gap gap) {
        Geometry from = gap.from == Axis.TERMINAL ? site.panel().outline().lineString(COARSE) : polygons.get(gap.from);
        Coordinate[] closest = distances
                .computeIfAbsent(gap.to, loop -> new IndexedFacetDistance(polygons.get(loop)))
                .nearestPoints(from);
        return new Gap(gap.from, gap.to, closest[0].distance(closest[1]), Vec2.of(closest[0]));
    }

    private Optional<Ladder> fit(List<Axis> axes) {
        Stream<Axis> whole = axes.stream().limit(LONG_TRIALS);
        Stream<Axis> halves = axes.stream().limit(LONG_TRIALS / 4).flatMap(Router::halves);
        Stream<Axis> single =
                axes.stream().map(axis -> axis.shortened(1)).sorted(Comparator.comparingDouble(axis -> axis.gap(1)));
        return Stream.concat(Stream.concat(whole, halves), single)
                .flatMap(axis -> Ladder.along(axis, loops, site, clearances).stream())
                .filter(ladder -> ladder.links().stream()
                        .allMatch(link -> site.trespasses(link.path()).isEmpty()))
                .filter(ladders::haveRoomFor)
                .findFirst();
    }

    private static Stream<Axis> halves(Axis axis) {
        return IntStream.iterate(axis.size() - 1, size -> size > 1, size -> size / 2)
                .mapToObj(axis::shortened);
    }

    private void place(Ladder ladder) {
        ladders.add(ladder);
        for (int station = 1; station <= ladder.axis().size(); station++) {
            int loop = ladder.axis().station(station).loop();
            nesting.children(loop).forEach(child -> propose(loop, child));
            nearestSiblings(loop, other -> true).forEach(sibling -> propose(loop, sibling));
        }
    }

    /** Where siblings lie in clusters, the nearest few do not reach from one cluster to the next. */
    private boolean proposeFurther() {
        for (int loop = 0; loop < loops.size(); loop++) {
            int waiting = loop;
            if (!ladders.reach(loop)) {
                nearestSiblings(loop, ladders::reach).forEach(sibling -> propose(sibling, waiting));
            }
        }
        return !frontier.isEmpty();
    }

    /** Among many loops, they are first sought only a little further off than the last loop's were. */
    private List<Integer> nearestSiblings(int loop, IntPredicate wanted) {
        List<Integer> near = loops.size() > FEW_LOOPS ? nearestSiblings(loop, wanted, 2 * lastReach) : List.of();
        List<Integer> nearest = near.size() < SIBLINGS ? nearestSiblings(loop, wanted, Double.POSITIVE_INFINITY) : near;
        lastReach = nearest.stream()
                .mapToDouble(other -> boxGap(loop, other))
                .sorted()
                .limit(SIBLINGS)
                .max()
                .orElse(lastReach);
        return nearest;
    }

    private List<Integer> nearestSiblings(int loop, IntPredicate wanted, double reach) {
        List<Integer> nearest = new ArrayList<>();
        double furthest = reach;
        for (int other : siblings(loop, reach)) {
            if (other != loop && boxGap(loop, other) < furthest && wanted.test(other)) {
                nearest.add(other);
                if (nearest.size() > 2 * SIBLINGS) {
                    nearest.sort(Comparator.comparingDouble(each -> boxGap(loop, each)));
                    nearest.subList(SIBLINGS, nearest.size()).clear();
                    furthest = boxGap(loop, nearest.get(SIBLINGS - 1));
                }
            }
        }
        return nearest;
    }

    /** A loop's siblings in order. They include at least those within a reach, and the loop itself. */
    private List<Integer> siblings(int loop, double reach) {
        List<Integer> all = nesting.children(nesting.parent(loop));
        if (all.size() <= FEW_LOOPS || Double.isInfinite(reach)) {
            return all;
        }
        Envelope within = new Envelope(boxes[loop]);
        within.expandBy(reach);
        List<Integer> near = new ArrayList<>();
        boxIndex.query(within, other -> near.add((Integer) other));
        near.removeIf(other -> nesting.parent(other) != nesting.parent(loop));
        Collections.sort(near);
        return near;
    }

    private void propose(int from, int to) {
        if (!ladders.reach(to) && proposed.add(List.of(from, to))) {
            frontier.add(new Gap(from, to, boxGap(from, to), null));
        }
    }

    private double boxGap(int a, int b) {
        return boxes[a].distance(boxes[b]);
    }
}
