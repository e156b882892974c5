package org.coilmill.geometry;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.locationtech.jts.geom.Coordinate;

/** A point or a direction in a plane. */
public record Vec2(double x, double y) {
    public static final Vec2 ZERO = new Vec2(0, 0);

    public static Vec2 polar(double length, double angle) {
        return new Vec2(length * Math.cos(angle), length * Math.sin(angle));
    }

    public static Vec2 of(Coordinate coordinate) {
        return new Vec2(coordinate.x, coordinate.y);
    }

    public Vec2 plus(Vec2 other) {
        return new Vec2(x + other.x, y + other.y);
    }

    public Vec2 minus(Vec2 other) {
        return new Vec2(x - other.x, y - other.y);
    }

    public Vec2 times(double factor) {
        return new Vec2(x * factor, y * factor);
    }

    public double dot(Vec2 other) {
        return x * other.x + y * other.y;
    }

    /** The cross product is positive where the other points to the left of this. */
    public double cross(Vec2 other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Vec2 other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    public Vec2 unit() {
        return times(1 / length());
    }

    /** This, turned a quarter turn anticlockwise. */
    @Internal
    public Vec2 left() {
        return new Vec2(-y, x);
    }

    /** The same point, as it is where y counts downwards. */
    @Internal
    public Vec2 yReversed() {
        return new Vec2(x, -y);
    }

    public Vec2 rotated(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Vec2(x * cos - y * sin, x * sin + y * cos);
    }

    /** The anticlockwise turn from this direction to the other, within half a turn either way. */
    @Internal
    public double angleTo(Vec2 other) {
        return Math.atan2(cross(other), dot(other));
    }

    @Internal
    public Vec2 towards(Vec2 other, double fraction) {
        return new Vec2(x + (other.x - x) * fraction, y + (other.y - y) * fraction);
    }

    public Vec3 atHeight(double z) {
        return new Vec3(x, y, z);
    }

    public Coordinate coordinate() {
        return new Coordinate(x, y);
    }

    // Written out because a record's own versions are slow to start, and points are the keys of large maps.
    @Override
    public boolean equals(Object other) {
        return other instanceof Vec2 that && x == that.x && y == that.y;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(x + 0.0) + Double.hashCode(y + 0.0);
    }
}
