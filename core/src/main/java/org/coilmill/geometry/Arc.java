package org.coilmill.geometry;

import java.util.ArrayList;
import java.util.List;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.locationtech.jts.geom.Envelope;

/**
 * A circular arc between two points, or a straight line where its sweep is zero.
 *
 * <p>Everything is worked out from the middle point and the curvature, never from the centre, so a nearly straight arc
 * is as accurate as any other. Positions are distances from the start.
 */
public final class Arc {
    /** Lengths below this are rounding error. */
    @Internal
    public static final double EPSILON = 1e-7;

    private final Vec2 start;
    private final Vec2 end;
    private final double sweep;
    private final double length;
    private final double curvature;
    private final double sagitta;
    private final double halfChord;

    // The middle pose, unpacked: arcs are made and measured by the million.
    private final double middleX;
    private final double middleY;
    private final double headingX;
    private final double headingY;

    /** The sweep is the turn of the heading, anticlockwise, and less than a full turn either way. */
    public Arc(Vec2 start, Vec2 end, double sweep) {
        double chord = start.distance(end);
        if (!(chord > 0 && Math.abs(sweep) < 2 * Math.PI)) {
            throw new IllegalArgumentException("no arc from " + start + " to " + end + " turns by " + sweep);
        }
        this.start = start;
        this.end = end;
        this.sweep = Math.abs(sweep) < 1e-12 ? 0 : sweep;
        this.length = this.sweep == 0 ? chord : chord * sweep / (2 * sine(sweep / 2));
        this.curvature = this.sweep / length;
        double bow = this.sweep == 0 ? 0 : chord / 2 * Math.tan(sweep / 4);
        this.sagitta = Math.abs(bow);
        this.halfChord = chord / 2;
        this.headingX = (end.x() - start.x()) / chord;
        this.headingY = (end.y() - start.y()) / chord;
        this.middleX = (start.x() + end.x()) / 2 + bow * headingY;
        this.middleY = (start.y() + end.y()) / 2 - bow * headingX;
    }

    public static Arc line(Vec2 start, Vec2 end) {
        return new Arc(start, end, 0);
    }

    /** The arc that leaves a pose along its heading and ends at a point. */
    static Arc leaving(Pose from, Vec2 end) {
        return new Arc(from.point(), end, 2 * from.heading().angleTo(end.minus(from.point())));
    }

    public Vec2 start() {
        return start;
    }

    public Vec2 end() {
        return end;
    }

    public double sweep() {
        return sweep;
    }

    public double length() {
        return length;
    }

    /** The curvature is positive where the arc turns left. */
    public double curvature() {
        return curvature;
    }

    /** Infinite for a line. */
    public double radius() {
        return 1 / Math.abs(curvature);
    }

    public boolean isLine() {
        return sweep == 0;
    }

    /** How far the arc strays from its chord. */
    @Internal
    public double sagitta() {
        return sagitta;
    }

    public Pose middle() {
        return new Pose(new Vec2(middleX, middleY), new Vec2(headingX, headingY));
    }

    /** The centre of the arc's circle. A line has none. */
    public Vec2 centre() {
        return middle().beside(1 / curvature);
    }

    public Pose at(double position) {
        if (isLine()) {
            return new Pose(point(position), new Vec2(headingX, headingY));
        }
        double half = curvature * (position - length / 2) / 2;
        double sin = sine(half);
        double cos = cosine(half, sin);
        return new Pose(point(position, sin, cos), turned(1 - 2 * sin * sin, 2 * sin * cos));
    }

    /** The same as the point of {@link #at}, and quicker. */
    public Vec2 point(double position) {
        double half = curvature * (position - length / 2) / 2;
        double sin = sine(half);
        return point(position, sin, cosine(half, sin));
    }

    /** Given the sine and cosine of half the turn from the middle. */
    private Vec2 point(double position, double sin, double cos) {
        if (position == 0 || position == length) {
            return position == 0 ? start : end;
        }
        double chord = sweep == 0 ? position - length / 2 : 2 * sin / curvature;
        return new Vec2(
                middleX + chord * (headingX * cos - headingY * sin),
                middleY + chord * (headingY * cos + headingX * sin));
    }

    private Vec2 turned(double cos, double sin) {
        return new Vec2(headingX * cos - headingY * sin, headingY * cos + headingX * sin);
    }

    /** Most arcs turn so little that this series is exact to the last digit. */
    private static double sine(double angle) {
        double square = angle * angle;
        return square < 0.01
                ? angle
                        * (1
                                - square
                                        * (1.0 / 6
                                                - square
                                                        * (1.0 / 120
                                                                - square * (1.0 / 5040 - square * (1.0 / 362_880)))))
                : Math.sin(angle);
    }

    private static double cosine(double angle, double sine) {
        return Math.abs(angle) < 0.5 ? Math.sqrt(1 - sine * sine) : Math.cos(angle);
    }

    public Arc between(double from, double to) {
        return from == 0 && to == length ? this : new Arc(point(from), point(to), curvature * (to - from));
    }

    public Arc reversed() {
        return new Arc(end, start, -sweep);
    }

    /** The parallel arc to the left. The distance must be less than the radius on the inner side. */
    @Internal
    public Arc offset(double distance) {
        return new Arc(at(0).beside(distance), at(length).beside(distance), sweep);
    }

    /** The position closest to a point. */
    @Internal
    public double nearest(Vec2 point) {
        return Math.max(0, Math.min(length, unboundedPosition(point)));
    }

    public double distance(Vec2 point) {
        return distance(point.x(), point.y());
    }

    private double distance(double x, double y) {
        double u = headingX * (x - middleX) + headingY * (y - middleY);
        double v = headingX * (y - middleY) - headingY * (x - middleX);
        double bentU = curvature * u;
        double bentV = 1 - curvature * v;
        double cosHalfSweep = 1 - Math.abs(curvature) * sagitta;
        if (Math.abs(u) * cosHalfSweep > bentV * halfChord) {
            return new Vec2(x, y).distance(u < 0 ? start : end);
        }
        return Math.abs(2 * v - curvature * (u * u + v * v)) / (1 + Math.sqrt(bentU * bentU + bentV * bentV));
    }

    /** This is never false for an arc within reach, and is far quicker than their distance. */
    @Internal
    public boolean mayComeWithin(Arc other, double reach) {
        return distance(other.middleX, other.middleY) < reach + other.length / 2
                && other.distance(middleX, middleY) < reach + length / 2;
    }

    /** The least distance between two arcs: at an end, or on the line through their centres. */
    @Internal
    public double distance(Arc other) {
        double least = Math.min(
                Math.min(distance(other.start), distance(other.end)),
                Math.min(other.distance(start), other.distance(end)));
        least = isLine() ? least : Math.min(least, distance(other.point(other.nearest(centre()))));
        least = other.isLine() ? least : Math.min(least, other.distance(point(nearest(other.centre()))));
        return least < length + other.length && !meets(other).isEmpty() ? 0 : least;
    }

    private double unboundedPosition(Vec2 point) {
        Pose middle = middle();
        double u = middle.along(point);
        return length / 2
                + (isLine() ? u : Math.atan2(curvature * u, 1 - curvature * middle.across(point)) / curvature);
    }

    /** The positions on this arc where it meets another. Arcs that run along each other give no reliable answer. */
    @Internal
    public List<Double> meets(Arc other) {
        // With w = (2 / k) tan(k s / 2) along this arc, the other's circle is a quadratic in w, even when k = 0.
        double apartX = middleX - other.middleX;
        double apartY = middleY - other.middleY;
        double slopeX = 2 * (apartX * other.curvature + other.headingY);
        double slopeY = 2 * (apartY * other.curvature - other.headingX);
        double c = other.curvature * (apartX * apartX + apartY * apartY)
                - 2 * (other.headingX * apartY - other.headingY * apartX);
        double b = slopeX * headingX + slopeY * headingY;
        double a = c * curvature * curvature / 4
                + other.curvature
                + curvature * (headingX * slopeY - headingY * slopeX) / 2;
        double discriminant = b * b - 4 * a * c;
        if (discriminant < 0) {
            return List.of();
        }
        double q = -(b + Math.copySign(Math.sqrt(discriminant), b)) / 2;
        double reach = (isLine() ? length / 2 : 2 * Math.tan(sweep / 4) / curvature) + EPSILON;
        List<Double> positions = new ArrayList<>(2);
        for (double w : new double[] {c / q, q / a}) {
            if (Math.abs(w) <= reach) {
                double fromMiddle = isLine() ? w : 2 * Math.atan(curvature * w / 2) / curvature;
                double position = Math.max(0, Math.min(length, length / 2 + fromMiddle));
                if (other.distance(point(position)) <= 10 * EPSILON) {
                    positions.add(position);
                }
            }
        }
        return positions;
    }

    /** How many equal chords stay within a tolerance of the arc. */
    @Internal
    public int chords(double tolerance) {
        return Math.max(1, (int) Math.ceil(length * Math.sqrt(Math.abs(curvature) / (8 * tolerance))));
    }

    /** A box that holds the arc, a little loosely. */
    public Envelope envelope() {
        Box box = box();
        return new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
    }

    Box box() {
        boolean east = headingX > 0;
        boolean north = headingY > 0;
        return new Box(
                (east ? start : end).x() - sagitta,
                (north ? start : end).y() - sagitta,
                (east ? end : start).x() + sagitta,
                (north ? end : start).y() + sagitta);
    }

    /** The area between the origin and the arc, anticlockwise; it sums to the area of a closed curve. */
    @Internal
    public double sweptArea() {
        double lens = Math.abs(sweep) < 1e-3
                ? sweep * length * length / 12
                : (sweep - Math.sin(sweep)) / (2 * curvature * curvature);
        return start.cross(end) / 2 + lens;
    }

    @Override
    public String toString() {
        return "Arc[" + start + " to " + end + ", sweep " + sweep + "]";
    }
}
