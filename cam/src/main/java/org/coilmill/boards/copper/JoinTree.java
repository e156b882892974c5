package org.coilmill.boards.copper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Nesting;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.coilmill.route.Unroutable;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Which loop sees which, and so the tree in which they are joined. */
final class JoinTree {
    static final int EDGE = Nesting.OUTSIDE;

    private static final int LOOKOUTS = 96;
    private static final int BESIDE_DOOR = 21;
    private static final int REHOSTINGS = 6;
    private static final double MILD = 4;

    /** The sine of the flattest angle at which a join may meet a loop. */
    private static final double ACROSS = 0.6;

    /** A straight line from a place on a loop to one on its host, or on the panel's outline. */
    record Sight(int loop, double at, int host, double hostAt, double length) {}

    final List<Curve> loops;
    final ArcIndex index;
    private final Figure panel;
    private final Nesting nesting;
    private final double leastSight;
    private final List<Sight> throughDoors;
    private final Set<Set<Integer>> shunned = new HashSet<>();
    private final Map<Integer, List<Sight>> seen = new HashMap<>();
    private final Map<Integer, List<Integer>> guests = new HashMap<>();

    /** Pads fit where a loop is further than a least distance from the edge, and at some places on it, which are called doors. */
    JoinTree(List<Curve> loops, Figure panel, double leastSight, List<Double> doors) throws Unroutable {
        this.loops = loops;
        this.panel = panel;
        this.leastSight = leastSight;
        index = new ArcIndex(loops);
        nesting = Nesting.of(loops, 0.02);
        throughDoors = doors.stream().flatMap(this::through).toList();
        plan();
    }

    /** The sights through a door to the nearest loop, at its nearest point and at some to either side. */
    private Stream<Sight> through(double door) {
        Vec2 place = panel.outline().point(door);
        ToDoubleFunction<Integer> distance =
                loop -> loops.get(loop).point(loops.get(loop).nearest(place)).distance(place);
        int loop = Collections.min(nesting.children(EDGE), Comparator.comparingDouble(distance));
        double at = loops.get(loop).nearest(place);
        return IntStream.rangeClosed(1, BESIDE_DOOR)
                .mapToDouble(k -> (k % 2 == 0 ? -0.075 : 0.075) * Math.floorDiv(k, 2))
                .mapToObj(aside -> new Sight(
                        loop, loops.get(loop).wrap(at + aside * leastSight), EDGE, door, distance.applyAsDouble(loop)));
    }

    private void plan() throws Unroutable {
        guests.clear();
        for (int parent = EDGE; parent < loops.size(); parent++) {
            attach(parent);
        }
    }

    /** Finds another host for a loop that could not be joined to its own; false if it has no siblings, or none is left. */
    boolean rehost(int guest) {
        int host = guests.entrySet().stream()
                .filter(entry -> entry.getValue().contains(guest))
                .findFirst()
                .orElseThrow()
                .getKey();
        if (nesting.children(nesting.parent(guest)).size() == 1
                || shunned.size() >= REHOSTINGS
                || !shunned.add(pair(guest, host))) {
            return false;
        }
        try {
            plan();
            return true;
        } catch (Unroutable none) {
            return false;
        }
    }

    private static Set<Integer> pair(int one, int other) {
        return Set.of(one, other);
    }

    /** The loops within one, each to that one or to a sibling that is joined already. The edge takes only one. */
    private void attach(int parent) throws Unroutable {
        List<Integer> left = new ArrayList<>(nesting.children(parent));
        if (parent != EDGE && left.size() == 1) {
            guests(parent).add(left.remove(0));
        }
        Set<Integer> hosts = new TreeSet<>(List.of(parent));
        while (!left.isEmpty()) {
            Comparator<Sight> cost = Comparator.comparingDouble(sight -> harm(sight) * (sight.host == parent ? 1 : 2));
            Optional<Sight> best = left.stream()
                    .filter(loop -> !hosts.contains(EDGE) || hasDoor(loop) || isRoomy(loop))
                    .flatMap(loop -> from(loop).stream())
                    .filter(sight -> hosts.contains(sight.host) && !shunned.contains(pair(sight.loop, sight.host)))
                    .min(cost)
                    .or(() -> throughDoors.stream()
                            .filter(sight -> hosts.contains(EDGE))
                            .min(cost))
                    .or(() -> left.stream()
                            .flatMap(loop -> hosts.stream()
                                    .filter(host -> host != EDGE && !shunned.contains(pair(loop, host)))
                                    .map(host -> nearest(loop, host)))
                            .min(cost));
            if (best.isEmpty()) {
                throw new Unroutable(loops.get(left.get(0)).start().point(), "no way leads from this loop to the edge");
            }
            guests(best.get().host).add(best.get().loop);
            left.remove(Integer.valueOf(best.get().loop));
            hosts.add(best.get().loop);
            hosts.remove(EDGE);
        }
    }

    /** The square root of a join's stray field over the panel's middle, to within a factor. */
    private double harm(Sight sight) {
        Box box = panel.bounds();
        double away = Math.hypot(
                Math.min(box.width(), box.height()) / 6,
                loops.get(sight.loop).point(sight.at).distance(box.centre()));
        return sight.length / Math.pow(away, 1.5);
    }

    private boolean hasDoor(int loop) {
        return throughDoors.stream().anyMatch(sight -> sight.loop == loop);
    }

    /** Whether it leaves room for the pads wherever it faces the edge. */
    private boolean isRoomy(int loop) {
        return from(loop).stream().allMatch(sight -> sight.host != EDGE || sight.length > leastSight);
    }

    List<Integer> guests(int host) {
        return guests.computeIfAbsent(host, unused -> new ArrayList<>());
    }

    /** The one loop that hangs on this one, if that lies within it: their joins then line up, and need no via. */
    Optional<Integer> onlyChild(int loop) {
        return Optional.of(guests(loop))
                .filter(all -> all.size() == 1 && nesting.parent(all.get(0)) == loop)
                .map(all -> all.get(0));
    }

    /** The least harmful first. At the edge, the doors come before the places that are too close for the usual pads. */
    List<Sight> between(int loop, int host) {
        Stream<Sight> own = from(loop).stream().filter(sight -> sight.host == host);
        if (host != EDGE) {
            return Stream.concat(own, Stream.of(nearest(loop, host)))
                    .sorted(Comparator.comparingDouble(this::harm))
                    .toList();
        }
        Map<Boolean, List<Sight>> byRoom = own.sorted(Comparator.comparingDouble(Sight::length))
                .collect(Collectors.partitioningBy(sight -> sight.length > leastSight));
        return Stream.of(
                        byRoom.get(true),
                        throughDoors.stream()
                                .filter(sight -> sight.loop == loop)
                                .toList(),
                        byRoom.get(false))
                .flatMap(List::stream)
                .toList();
    }

    /** The way to a place from the nearest point of a loop, and then that loop's other ways to the edge, the nearest first. */
    List<Sight> near(List<Sight> ways, Vec2 place) {
        Sight any = ways.get(0);
        Curve line = loops.get(any.loop);
        return Stream.concat(
                        Stream.of(new Sight(any.loop, line.nearest(place), EDGE, any.hostAt, any.length)),
                        ways.stream()
                                .sorted(Comparator.comparingDouble(
                                        way -> line.point(way.at).distance(place))))
                .toList();
    }

    /** The sights in groups: first those that do little more harm than the best, and then the others. */
    List<List<Sight>> byHarm(List<Sight> sorted) {
        int mild = (int) sorted.stream()
                .takeWhile(sight -> harm(sight) < MILD * harm(sorted.get(0)))
                .count();
        return List.of(sorted.subList(0, mild), sorted.subList(mild, sorted.size()));
    }

    private Sight nearest(int loop, int host) {
        Curve own = loops.get(loop);
        Curve other = loops.get(host);
        double at = own.nearest(
                Vec2.of(IndexedFacetDistance.nearestPoints(own.lineString(0.05), other.lineString(0.05))[0]));
        double hostAt = other.nearest(own.point(at));
        return new Sight(loop, at, host, hostAt, own.point(at).distance(other.point(hostAt)));
    }

    private List<Sight> from(int loop) {
        return seen.computeIfAbsent(
                loop,
                unused -> IntStream.range(0, LOOKOUTS)
                        .mapToDouble(i -> loops.get(loop).length() * (i + 0.5) / LOOKOUTS)
                        .mapToObj(at -> look(loop, at, outwards(loop)))
                        .filter(sight -> Math.abs((sight.host == EDGE ? panel.outline() : loops.get(sight.host))
                                        .at(sight.hostAt)
                                        .heading()
                                        .dot(loops.get(loop).at(sight.at).heading()))
                                > ACROSS)
                        .toList());
    }

    /** 1 for the left of a loop, and -1 for its right. */
    int outwards(int loop) {
        return loops.get(loop).area() > 0 ? -1 : 1;
    }

    /** What lies square to one side of a loop. */
    Sight look(int loop, double at, int side) {
        Pose ray = loops.get(loop).at(at).turned(side * Math.PI / 2);
        double end = panel.exit(ray);
        return index.firstHit(ray, new Span(0.01, end), 1)
                .map(hit -> new Sight(loop, at, hit.curve(), hit.at(), hit.along()))
                .orElseGet(() -> new Sight(loop, at, EDGE, panel.outline().nearest(ray.ahead(end)), end));
    }
}
