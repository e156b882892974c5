package org.coilmill.geometry;

import java.util.List;
import org.jetbrains.annotations.ApiStatus.Internal;

/** A point or a vector in space. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 X = new Vec3(1, 0, 0);
    public static final Vec3 Y = new Vec3(0, 1, 0);
    public static final Vec3 Z = new Vec3(0, 0, 1);
    public static final List<Vec3> AXES = List.of(X, Y, Z);

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distance(Vec3 other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    public Vec3 unit() {
        return times(1 / length());
    }

    /** The point as seen from above. */
    public Vec2 plan() {
        return new Vec2(x, y);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Vec3 that && x == that.x && y == that.y && z == that.z;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Double.hashCode(x + 0.0) + Double.hashCode(y + 0.0)) + Double.hashCode(z + 0.0);
    }

    /** The unit vector for "x", "y" or "z". */
    @Internal
    public static Vec3 axis(String letter) {
        return AXES.get("xyz".indexOf(letter));
    }

    /** The letter of one of the {@link #AXES}. */
    @Internal
    public String letter() {
        return Character.toString('x' + AXES.indexOf(this));
    }
}
