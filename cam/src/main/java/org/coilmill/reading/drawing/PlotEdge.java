package org.coilmill.reading.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * The edge of a plot that has cut contours off.
 *
 * <p>The stream function is zero outside a panel, so each contour that leaves the plot must come back along its edge.
 * Going round the edge anticlockwise, the function rises by a step where a contour ends and falls where one starts.
 * Those steps pair up like brackets, and each pair is joined outside the edge, beyond the pairs that it encloses.
 */
final class PlotEdge {
    /** How far from the box round a plot, or from a round plot's ragged edge, an end may lie, as a share of its size. */
    private static final double ON_BOX = 0.002;

    private static final double ON_HULL = 0.02;

    private static final double SHORT = 0.04;

    /** An end of a line: the start for an even number, and the end for the next. */
    private record End(int number, double position) {}

    private final List<Chain> cut;
    private final Curve edge;
    private final List<End> ends;

    private PlotEdge(List<Chain> cut, Curve edge) {
        this.cut = cut;
        this.edge = edge;
        ends = IntStream.range(0, 2 * cut.size())
                .mapToObj(i -> new End(i, edge.nearest(point(i))))
                .sorted(Comparator.comparingDouble(End::position))
                .toList();
    }

    /** Present if there are open lines, and all of them start and end on the box round the lines, or on their hull. */
    static Optional<PlotEdge> of(List<Chain> chains) {
        List<Chain> open = chains.stream().filter(chain -> !chain.isClosed()).toList();
        if (open.isEmpty()) {
            return Optional.empty();
        }
        List<Vec2> points =
                chains.stream().flatMap(chain -> chain.line().points().stream()).toList();
        Box box = Box.around(points);
        double size = Math.min(box.width(), box.height());
        BiFunction<Curve, Double, Optional<PlotEdge>> along =
                (edge, share) -> open.stream().map(Chain::line).allMatch(line -> {
                            // A line that was resampled may stop a step short.
                            double reach = Math.max(
                                    share * size,
                                    Math.min(
                                            SHORT * size,
                                            Loops.LAST_SIDE * line.sides().max().orElseThrow()));
                            return Stream.of(line.start(), line.end())
                                    .allMatch(
                                            end -> edge.point(edge.nearest(end)).distance(end) <= reach);
                        })
                        ? Optional.of(new PlotEdge(open, edge))
                        : Optional.empty();
        return size < 1
                ? Optional.empty()
                : along.apply(box.outline(), ON_BOX)
                        .or(() -> hull(points, ON_BOX * size).flatMap(hull -> along.apply(hull, ON_HULL)));
    }

    private static Optional<Curve> hull(List<Vec2> points, double tolerance) {
        Geometry hull = DouglasPeuckerSimplifier.simplify(
                new ConvexHull(points.stream().map(Vec2::coordinate).toArray(Coordinate[]::new), new GeometryFactory())
                        .getConvexHull(),
                tolerance);
        return Polyline.through(
                        Arrays.stream(hull.getCoordinates()).map(Vec2::of).toList())
                .filter(ring -> ring.points().size() > 3)
                .map(ring -> (ring.area() > 0 ? ring : ring.reversed()).curve());
    }

    private Vec2 point(int end) {
        Polyline line = cut.get(end / 2).line();
        return end % 2 == 0 ? line.start() : line.end();
    }

    int lines() {
        return cut.size();
    }

    Vec2 place() {
        return point(0);
    }

    /** The loops that the open lines become. */
    List<Chain> closed(double pitch) {
        int count = ends.size();
        int[] rises = rises();
        int[] heights = new int[count];
        Arrays.setAll(heights, i -> rises[i] + (i > 0 ? heights[i - 1] : 0));
        int occupancy = occupancy(heights, rises);
        Map<Integer, List<Vec2>> paths = new HashMap<>();
        int[] partners = new int[count];
        Deque<int[]> open = new ArrayDeque<>();
        for (int step = 1; step <= count; step++) {
            int i = (occupancy + step) % count;
            if (open.isEmpty() || rises[open.element()[0]] == rises[i]) {
                open.push(new int[] {i, 1});
            } else {
                int[] opened = open.pop();
                End from = ends.get(opened[0]);
                End to = ends.get(i);
                List<Vec2> path = outside(from, to, opened[1] * pitch);
                paths.put(from.number, path);
                paths.put(to.number, new Polyline(path).reversed().points());
                partners[from.number] = to.number;
                partners[to.number] = from.number;
                Optional.ofNullable(open.peek()).ifPresent(outer -> outer[1] = Math.max(outer[1], opened[1] + 1));
            }
        }
        return strung(paths, partners);
    }

    private List<Chain> strung(Map<Integer, List<Vec2>> paths, int[] partners) {
        List<Chain> loops = new ArrayList<>();
        BitSet used = new BitSet();
        for (int first = 0; first < cut.size(); first = used.nextClearBit(first)) {
            List<Vec2> points = new ArrayList<>();
            for (int end = 2 * first; !used.get(end / 2); end = partners[end ^ 1]) {
                used.set(end / 2);
                Polyline line = cut.get(end / 2).line();
                points.addAll((end % 2 == 0 ? line : line.reversed()).points());
                points.addAll(requireNonNull(paths.get(end ^ 1)));
            }
            loops.add(cut.get(first).along(new Polyline(points).closed()));
        }
        return loops;
    }

    private OptionalDouble level(int index) {
        return cut.get(ends.get(Math.floorMod(index, ends.size())).number / 2)
                .stroke()
                .level();
    }

    /** For each end in turn, this is 1 where the function rises and -1 where it falls. The levels tell that, or else the directions. */
    private int[] rises() {
        int[] rises =
                ends.stream().mapToInt(end -> end.number % 2 == 0 ? -1 : 1).toArray();
        if (cut.stream().allMatch(chain -> chain.stroke().level().isPresent())) {
            IntUnaryOperator change =
                    i -> (int) Math.signum(level(i).orElseThrow() - level(i - 1).orElseThrow());
            int known = IntStream.range(0, rises.length)
                    .filter(i -> change.applyAsInt(i) != 0)
                    .findFirst()
                    .orElse(0);
            int[] byLevels = rises.clone();
            for (int i = known; i < known + rises.length; i++) {
                int rise = change.applyAsInt(i);
                byLevels[i % rises.length] = rise != 0 ? rise : -byLevels[(i + rises.length - 1) % rises.length];
            }
            return Arrays.stream(byLevels).sum() == 0 ? byLevels : rises;
        }
        return rises;
    }

    /** An end after which the edge counts as zero: the nearest to it by the levels, or else that which adds least wire. */
    private int occupancy(int[] heights, int[] rises) {
        boolean byLevels = cut.stream()
                        .map(chain -> chain.stroke().level())
                        .filter(OptionalDouble::isPresent)
                        .distinct()
                        .count()
                > 1;
        Map<Integer, Double> lengths = new TreeMap<>();
        for (int i = 0; i < heights.length; i++) {
            lengths.merge(
                    heights[i],
                    edge.wrap(ends.get((i + 1) % heights.length).position - ends.get(i).position),
                    Double::sum);
        }
        ToDoubleFunction<Integer> cost = i -> byLevels
                ? Math.abs(level(i).orElse(0) + 1e-6 * rises[i] * (Math.abs(level(i).orElse(0)) + 1e-12))
                : lengths.entrySet().stream()
                        .mapToDouble(each -> Math.abs(each.getKey() - heights[i]) * each.getValue())
                        .sum();
        return Collections.min(IntStream.range(0, heights.length).boxed().toList(), Comparator.comparingDouble(cost));
    }

    /** A path that runs anticlockwise from one end to another, at a distance outside the edge. */
    private List<Vec2> outside(End from, End to, double distance) {
        List<Vec2> points = new ArrayList<>(List.of(point(from.number)));
        if (edge.wrap(to.position - from.position) > Chains.GAP) {
            List<Arc> sides = edge.between(from.position, to.position).arcs();
            points.add(sides.get(0).at(0).beside(-distance));
            for (int i = 1; i < sides.size(); i++) {
                Vec2 before = sides.get(i - 1).middle().heading();
                Vec2 after = sides.get(i).middle().heading();
                points.add(sides.get(i)
                        .start()
                        .minus(before.plus(after).left().times(distance / (1 + before.dot(after)))));
            }
            points.add(new Curve(sides).end().beside(-distance));
        }
        points.add(point(to.number));
        return points;
    }
}
