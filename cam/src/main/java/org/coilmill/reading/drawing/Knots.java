package org.coilmill.reading.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;

/** Takes out knots and doublings-back that are far smaller than the wire, as contouring and rounding leave them. */
final class Knots {
    /** The cosine of the turn from which a line counts as doubling back. */
    private static final double BACK = -0.5;

    /** A knot that one pass only shrinks goes in the next. */
    private static final int PASSES = 3;

    private final double size;
    private int count;
    private double moved;

    Knots(double size) {
        this.size = size;
    }

    Polyline takenFrom(Polyline line) {
        if (line.sides().min().orElseThrow() >= size) {
            return line;
        }
        List<Vec2> points = untied(line.points());
        if (line.isClosed() && points.size() > 4) {
            // Starting half way round brings a knot at the seam into view.
            int half = points.size() / 2;
            List<Vec2> turned = Stream.concat(
                            points.subList(half, points.size()).stream(), points.subList(1, half + 1).stream())
                    .toList();
            List<Vec2> again = untied(turned);
            points = again.size() < turned.size() ? again : points;
        }
        return points.size() == line.points().size()
                ? line
                : Polyline.through(points).orElse(line);
    }

    private List<Vec2> untied(List<Vec2> given) {
        List<Vec2> points = given;
        for (int pass = 0, before = 0; pass < PASSES && points.size() != before; pass++) {
            before = points.size();
            List<Vec2> kept = new ArrayList<>(before);
            for (int i = 0; i < before; i = endOfKnot(points, i) + 1) {
                kept.add(points.get(i));
            }
            points = kept;
        }
        return points;
    }

    /** The last point of a knot that starts at a point, or that point itself. The line's end always stays. */
    private int endOfKnot(List<Vec2> points, int first) {
        Vec2 start = points.get(first);
        int last = first;
        while (last + 2 < points.size() && points.get(last + 1).distance(start) < size) {
            last++;
        }
        if (last == first) {
            return first;
        }
        Vec2 entry = (first > 0
                        ? start.minus(points.get(first - 1))
                        : points.get(last + 1).minus(start))
                .unit();
        if (IntStream.range(first, last)
                .noneMatch(i -> entry.dot(points.get(i + 1).minus(points.get(i)).unit()) < BACK)) {
            return first;
        }
        count++;
        points.subList(first, last + 1).forEach(point -> moved = Math.max(moved, point.distance(start)));
        return last;
    }

    Optional<String> note() {
        return Optional.of("small knots, and places where a line doubles back, are taken out. No point moved more than "
                        + Decimals.significant(moved, 2) + " mm")
                .filter(unused -> count > 0);
    }
}
