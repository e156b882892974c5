package org.coilmill.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.field.Circuit;
import org.coilmill.field.Field;

/** Curves for tests. */
public final class Shapes {
    private Shapes() {}

    /** Anticlockwise for a positive radius, and clockwise for a negative one. */
    public static Curve ring(double x, double y, double radius) {
        Curve circle = Curve.circle(new Vec2(x, y), Math.abs(radius));
        return radius > 0 ? circle : circle.reversed();
    }

    /** From pairs of coordinates. */
    public static Polyline line(double... xy) {
        return new Polyline(IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Vec2(xy[2 * i], xy[2 * i + 1]))
                .toList());
    }

    /** The greatest jump of heading from one arc to the next. */
    public static double greatestKink(Curve curve) {
        List<Arc> arcs = curve.arcs();
        return IntStream.range(0, arcs.size() - (curve.isClosed() ? 0 : 1))
                .mapToDouble(i -> Math.abs(arcs.get(i)
                        .at(arcs.get(i).length())
                        .heading()
                        .angleTo(arcs.get((i + 1) % arcs.size()).at(0).heading())))
                .max()
                .orElse(0);
    }

    /** The field of loops in the plane at a height, each carrying one ampere. */
    public static Field field(List<Curve> loops, double z) {
        return Field.sum(loops.stream()
                .map(loop -> new Circuit(
                        loop.points(0.002).stream()
                                .map(point -> point.atHeight(z))
                                .toList(),
                        1))
                .toList());
    }
}
