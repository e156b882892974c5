package org.coilmill.reading.drawing;

import java.util.List;
import java.util.OptionalDouble;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec3;

/**
 * A line as a file gives it.
 *
 * @param layers those that it is on, the outermost first: groups may nest
 * @param level the value of the stream function along it, where the file gives that
 * @param name as the user knows it, such as "loop 103" or "a.csv"; empty if it has none
 * @param weight the size of its current, or its number of turns
 */
record Stroke(List<Vec3> points, List<String> layers, OptionalDouble level, Sense sense, String name, double weight) {
    /** What the order of the points says of the current. */
    enum Sense {
        AS_DRAWN,
        /** The file gave a negative current, and the points have been reversed. */
        NEGATED,
        /** Nothing: only the level tells. */
        NONE
    }

    Stroke(List<Vec3> points, List<String> layers) {
        this(points, layers, OptionalDouble.empty(), Sense.AS_DRAWN, "");
    }

    Stroke(List<Vec3> points, List<String> layers, OptionalDouble level, Sense sense, String name) {
        this(points, layers, level, sense, name, 1);
    }

    Stroke weighing(double other) {
        return new Stroke(points, layers, level, sense, name, other);
    }

    Stroke through(List<Vec3> others) {
        return new Stroke(others, layers, level, sense, name, weight);
    }

    /** The same stroke, named as being in one of several files or variables. */
    Stroke from(String source) {
        return new Stroke(
                points,
                layers,
                level,
                sense,
                name.isEmpty() || source.isEmpty() ? name + source : name + " of " + source,
                weight);
    }

    /** Its least and greatest coordinate along an axis. */
    Span extent(Vec3 axis) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (Vec3 point : points) {
            double at = point.dot(axis);
            least = at < least ? at : least;
            greatest = at > greatest ? at : greatest;
        }
        return new Span(least, greatest);
    }

    static Span extent(List<Stroke> strokes, Vec3 axis) {
        return strokes.parallelStream()
                .map(stroke -> stroke.extent(axis))
                .reduce((a, b) -> new Span(Math.min(a.from(), b.from()), Math.max(a.to(), b.to())))
                .orElseThrow();
    }
}
