package org.coilmill.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/**
 * A chain of arcs and lines, each starting where the last one ends. Positions are distances from the start, and wrap
 * round a closed curve.
 */
public final class Curve {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** A piece this short is left out of a cut curve: its heading would be mostly rounding error. */
    private static final double SHORTEST_PIECE = 1e-6;

    /** A jump of heading that is more than rounding error. */
    private static final double CORNER = 1e-3;

    private final List<Arc> arcs;
    private final double[] starts;
    private final boolean closed;

    public Curve(List<Arc> arcs) {
        if (arcs.isEmpty()) {
            throw new IllegalArgumentException("a curve needs at least one arc");
        }
        this.arcs = List.copyOf(arcs);
        this.starts = new double[arcs.size() + 1];
        for (int i = 0; i < arcs.size(); i++) {
            starts[i + 1] = starts[i] + arcs.get(i).length();
        }
        this.closed = arcs.get(0).start().distance(arcs.get(arcs.size() - 1).end()) < Arc.EPSILON;
    }

    public static Curve of(Arc... arcs) {
        return new Curve(List.of(arcs));
    }

    @Internal
    public static Curve joining(List<Curve> parts) {
        return new Curve(parts.stream().flatMap(part -> part.arcs.stream()).toList());
    }

    /** The closed polygon through the corners. */
    public static Curve polygon(List<Vec2> corners) {
        return new Curve(IntStream.range(0, corners.size())
                .mapToObj(i -> Arc.line(corners.get(i), corners.get((i + 1) % corners.size())))
                .toList());
    }

    /** A circle that runs anticlockwise, in two halves. */
    public static Curve circle(Vec2 centre, double radius) {
        Vec2 east = centre.plus(new Vec2(radius, 0));
        Vec2 west = centre.minus(new Vec2(radius, 0));
        return of(new Arc(east, west, Math.PI), new Arc(west, east, Math.PI));
    }

    public List<Arc> arcs() {
        return arcs;
    }

    public double length() {
        return starts[arcs.size()];
    }

    public boolean isClosed() {
        return closed;
    }

    /** The position at which an arc starts. */
    @Internal
    public double startOf(int arc) {
        return starts[arc];
    }

    public Pose start() {
        return arcs.get(0).at(0);
    }

    public Pose end() {
        Arc last = arcs.get(arcs.size() - 1);
        return last.at(last.length());
    }

    /** The same place as a position between zero and the length; an open curve stops at its ends. */
    @Internal
    public double wrap(double position) {
        return closed
                ? position - length() * Math.floor(position / length())
                : Math.max(0, Math.min(length(), position));
    }

    /** The distance along the curve between two positions, the short way round a closed one. */
    @Internal
    public double separation(double a, double b) {
        return closed ? Math.min(wrap(a - b), wrap(b - a)) : Math.abs(a - b);
    }

    @Internal
    public Arc arcAt(double position) {
        return arcs.get(indexAt(wrap(position)));
    }

    public Pose at(double position) {
        double wrapped = wrap(position);
        int index = indexAt(wrapped);
        return arcs.get(index).at(wrapped - starts[index]);
    }

    public Vec2 point(double position) {
        double wrapped = wrap(position);
        int index = indexAt(wrapped);
        return arcs.get(index).point(wrapped - starts[index]);
    }

    private int indexAt(double position) {
        int found = Arrays.binarySearch(starts, position);
        return Math.max(0, Math.min(starts.length - 2, found >= 0 ? found : -found - 2));
    }

    public Curve between(Span span) {
        return between(span.from(), span.to());
    }

    /** The stretch from one position forwards to another, through the start of a closed curve if need be. */
    public Curve between(double from, double to) {
        double at = wrap(from);
        double left = closed ? (to - from == length() ? length() : wrap(to - from)) : wrap(to) - at;
        List<Arc> pieces = new ArrayList<>();
        int index = indexAt(at);
        for (double skip = at - starts[index]; left > SHORTEST_PIECE; skip = 0) {
            Arc arc = arcs.get(index);
            double stop = Math.min(arc.length(), skip + left);
            if (stop - skip > SHORTEST_PIECE) {
                pieces.add(arc.between(skip, stop));
            }
            left -= stop - skip;
            index = (index + 1) % arcs.size();
        }
        return new Curve(pieces);
    }

    /** Merges spans as {@link Span#merge} does. On a closed curve the last span may run on through the start, past the length. */
    public List<Span> merge(List<Span> spans, double gap) {
        List<Span> merged = new ArrayList<>(Span.merge(spans, gap));
        int last = merged.size() - 1;
        if (closed
                && last > 0
                && merged.get(0).from() + length() - merged.get(last).to() <= gap) {
            merged.set(
                    last,
                    new Span(merged.get(last).from(), length() + merged.get(0).to()));
            merged.remove(0);
        }
        return merged;
    }

    public Curve reversed() {
        return new Curve(IntStream.range(0, arcs.size())
                .mapToObj(i -> arcs.get(arcs.size() - 1 - i).reversed())
                .toList());
    }

    /** The parallel curve to the left, for a curve without corners whose bends are wider than the distance. */
    Curve offset(double distance) {
        return distance == 0
                ? this
                : new Curve(arcs.stream().map(arc -> arc.offset(distance)).toList());
    }

    /** The anticlockwise outline of all that lies within a distance of an open curve, where {@link #offset} holds. */
    @Internal
    public Curve outline(double distance) {
        Curve right = offset(-distance);
        Curve left = offset(distance).reversed();
        return joining(List.of(
                right,
                of(new Arc(right.end().point(), left.start().point(), Math.PI)),
                left,
                of(new Arc(left.end().point(), right.start().point(), Math.PI))));
    }

    /** The same for any curve, with all that on its left: a closed one has an outline on each side. */
    @Internal
    public List<Curve> outlines(double distance) {
        return closed ? List.of(offset(-distance), offset(distance).reversed()) : List.of(outline(distance));
    }

    /** The image under a rotation, shift, uniform scaling or mirror. */
    public Curve moved(UnaryOperator<Vec2> motion) {
        Vec2 origin = motion.apply(Vec2.ZERO);
        double handedness = Math.signum(motion.apply(new Vec2(1, 0))
                .minus(origin)
                .cross(motion.apply(new Vec2(0, 1)).minus(origin)));
        return new Curve(arcs.stream()
                .map(arc -> new Arc(motion.apply(arc.start()), motion.apply(arc.end()), handedness * arc.sweep()))
                .toList());
    }

    /** The position closest to a point. It looks at every arc: use an {@link ArcIndex} for many points. */
    @Internal
    public double nearest(Vec2 point) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < arcs.size(); i++) {
            double distance = arcs.get(i).distance(point);
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return starts[best] + arcs.get(best).nearest(point);
    }

    /** The radius of an arc; zero if the curve has a corner at that arc's end. */
    @Internal
    public double radiusFrom(int index) {
        Arc arc = arcs.get(index);
        boolean corner = (closed || index + 1 < arcs.size())
                && arc.at(arc.length())
                                .heading()
                                .distance(arcs.get((index + 1) % arcs.size())
                                        .at(0)
                                        .heading())
                        > CORNER;
        return corner ? 0 : arc.radius();
    }

    public double leastRadius() {
        return IntStream.range(0, arcs.size())
                .mapToDouble(this::radiusFrom)
                .min()
                .orElseThrow();
    }

    /** The area within a closed curve: positive if it runs anticlockwise. */
    public double area() {
        return arcs.stream().mapToDouble(Arc::sweptArea).sum();
    }

    /** The vertices of a polyline within a tolerance of the curve, both ends included. */
    public List<Vec2> points(double tolerance) {
        List<Vec2> points = new ArrayList<>();
        for (Arc arc : arcs) {
            int chords = arc.chords(tolerance);
            for (int i = 0; i < chords; i++) {
                points.add(arc.point(arc.length() * i / chords));
            }
        }
        points.add(closed ? points.get(0) : end().point());
        return points;
    }

    public LineString lineString(double tolerance) {
        return GEOMETRY.createLineString(
                points(tolerance).stream().map(Vec2::coordinate).toArray(Coordinate[]::new));
    }
}
