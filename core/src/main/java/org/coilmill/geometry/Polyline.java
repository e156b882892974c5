package org.coilmill.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.locationtech.jts.geom.Coordinate;

/** Straight pieces through points, none repeated. It is closed if it ends where it starts. */
public record Polyline(List<Vec2> points) {
    public Polyline {
        points = List.copyOf(distinct(points));
        if (points.size() < 2) {
            throw new IllegalArgumentException("a polyline needs two different points");
        }
    }

    /** A polyline through some points, or empty if they are all one. */
    @Internal
    public static Optional<Polyline> through(List<Vec2> points) {
        return points.stream().anyMatch(point -> point.distance(points.get(0)) > Arc.EPSILON)
                ? Optional.of(new Polyline(points))
                : Optional.empty();
    }

    private static List<Vec2> distinct(List<Vec2> points) {
        List<Vec2> distinct = new ArrayList<>(points.size());
        Vec2 before = null;
        for (Vec2 point : points) {
            if (before == null || point.distance(before) > Arc.EPSILON) {
                distinct.add(point);
                before = point;
            }
        }
        int last = distinct.size() - 1;
        if (last > 1 && distinct.get(last).distance(distinct.get(0)) <= Arc.EPSILON) {
            distinct.set(last, distinct.get(0));
        }
        return distinct;
    }

    public Vec2 start() {
        return points.get(0);
    }

    public Vec2 end() {
        return points.get(points.size() - 1);
    }

    public boolean isClosed() {
        return start().equals(end());
    }

    @Internal
    public DoubleStream sides() {
        return IntStream.range(1, points.size()).mapToDouble(i -> points.get(i).distance(points.get(i - 1)));
    }

    public double length() {
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i).distance(points.get(i - 1));
        }
        return length;
    }

    /** The area of a closed polyline, which is positive if it runs anticlockwise. */
    public double area() {
        double twice = 0;
        for (int i = 1; i < points.size(); i++) {
            twice += points.get(i - 1).cross(points.get(i));
        }
        return twice / 2;
    }

    /** The same line, with one more side, back to the start. */
    public Polyline closed() {
        return isClosed()
                ? this
                : new Polyline(
                        Stream.concat(points.stream(), Stream.of(start())).toList());
    }

    public Polyline reversed() {
        List<Vec2> backwards = new ArrayList<>(points);
        Collections.reverse(backwards);
        return new Polyline(backwards);
    }

    public Polyline moved(UnaryOperator<Vec2> motion) {
        return new Polyline(points.stream().map(motion).toList());
    }

    public Coordinate[] coordinates() {
        return points.stream().map(Vec2::coordinate).toArray(Coordinate[]::new);
    }

    @Internal
    public Curve curve() {
        return new Curve(IntStream.range(1, points.size())
                .mapToObj(i -> Arc.line(points.get(i - 1), points.get(i)))
                .toList());
    }
}
