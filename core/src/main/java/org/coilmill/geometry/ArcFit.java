package org.coilmill.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a ring of points back into the lines and arcs that it was sampled from. Its corners stay corners. */
final class ArcFit {
    private static final double TOLERANCE = 0.003;

    /** A flatter arc is a line. */
    private static final double LARGEST_RADIUS = 2e4;

    private ArcFit() {}

    static Curve of(Polyline ring) {
        List<Vec2> given = ring.points();
        int count = given.size() - 1;
        // The longest side is surely not in the middle of an arc.
        int first = Collections.max(
                IntStream.range(0, count).boxed().toList(),
                Comparator.comparingDouble(i -> given.get(i).distance(given.get(i + 1))));
        List<Vec2> points = IntStream.rangeClosed(first, first + count)
                .mapToObj(i -> given.get(i % count))
                .toList();
        List<Arc> arcs = new ArrayList<>();
        for (int from = 0; from < count; ) {
            Arc best = Arc.line(points.get(from), points.get(from + 1));
            int good = from + 1;
            for (int bad = count + 1; bad - good > 1; ) {
                int trial = bad > count ? Math.min(count, 2 * good - from) : (good + bad) / 2;
                Optional<Arc> arc = through(points.subList(from, trial + 1));
                best = arc.orElse(best);
                good = arc.isPresent() ? trial : good;
                bad = arc.isPresent() ? bad : trial;
            }
            arcs.add(best);
            from = good;
        }
        return new Curve(arcs);
    }

    /** An arc of less than half a turn, by the first point, the middle one and the last. */
    private static Optional<Arc> through(List<Vec2> points) {
        Vec2 start = points.get(0);
        Vec2 middle = points.get(points.size() / 2);
        Vec2 end = points.get(points.size() - 1);
        double sweep = 2 * middle.minus(start).angleTo(end.minus(middle));
        if (start.distance(end) < Arc.EPSILON || Math.abs(sweep) > Math.PI) {
            return Optional.empty();
        }
        return Stream.of(Arc.line(start, end), new Arc(start, end, sweep))
                .filter(arc -> arc.isLine() || arc.radius() < LARGEST_RADIUS)
                .filter(arc -> IntStream.range(1, points.size())
                        .allMatch(i -> arc.distance(points.get(i)) < TOLERANCE / (arc.isLine() ? 30 : 1)
                                && arc.distance(points.get(i).towards(points.get(i - 1), 0.5)) < 2 * TOLERANCE))
                .findFirst();
    }
}
