package org.coilmill.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** A part of the plane without holes: a panel, a sheet or a window. */
@Internal
public interface Figure {
    /** The outline runs anticlockwise. */
    Curve outline();

    Box bounds();

    /** How far inside a point lies; negative outside. */
    double inset(Vec2 point);

    /** The same figure, with a margin all round, or less one that is negative. */
    Figure grown(double margin);

    /** The figure after a motion, which must keep upright lines upright or make them level. */
    Figure moved(UnaryOperator<Vec2> motion);

    /** The stretches of a curve that lie inside. */
    default List<Span> spansOf(Curve curve) {
        List<Span> inside = new ArrayList<>();
        for (double at = 0; at < curve.length(); ) {
            double next = crossing(curve::point, at, curve.length());
            if (inset(curve.point(at)) >= 0) {
                inside.add(new Span(at, next));
            }
            at = next;
        }
        return inside;
    }

    /** How far ahead a line that starts inside first leaves it. */
    default double exit(Pose line) {
        return inset(line.point()) < 0
                ? 0
                : crossing(line::ahead, 0, bounds().grown(1).exit(line));
    }

    /** Just past where a path next crosses the outline, or its end. The distance cannot shrink faster than we move. */
    private double crossing(DoubleFunction<Vec2> path, double from, double end) {
        boolean inside = inset(path.apply(from)) >= 0;
        double before = from;
        double at = from;
        for (double depth; at < end && ((depth = inset(path.apply(at))) >= 0) == inside; ) {
            before = at;
            at = Math.min(end, at + Math.max(Proximity.STEP, Math.abs(depth)));
        }
        if ((inset(path.apply(at)) >= 0) == inside) {
            return end;
        }
        while (at - before > Arc.EPSILON) {
            double middle = (before + at) / 2;
            if ((inset(path.apply(middle)) >= 0) == inside) {
                before = middle;
            } else {
                at = middle;
            }
        }
        return at;
    }

    default Polygon polygon() {
        return new GeometryFactory()
                .createPolygon(outline().lineString(Freeform.SAMPLING).getCoordinates());
    }

    /** Whether two are the same, to a fiftieth of a millimetre. */
    default boolean matches(Figure other) {
        BiPredicate<Figure, Figure> liesOn =
                (a, b) -> a.outline().points(0.05).stream().allMatch(point -> Math.abs(b.inset(point)) < 0.02);
        return liesOn.test(this, other) && liesOn.test(other, this);
    }

    /** Whether two sets are the same, in any order. */
    static boolean match(List<? extends Figure> some, List<? extends Figure> others) {
        return some.size() == others.size()
                && some.stream().allMatch(a -> others.stream().anyMatch(a::matches));
    }
}
