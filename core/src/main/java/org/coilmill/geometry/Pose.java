package org.coilmill.geometry;

import org.jetbrains.annotations.ApiStatus.Internal;

/** A point with a unit heading: a place on a curve, or the directed line through it. */
public record Pose(Vec2 point, Vec2 heading) {
    @Internal
    public static Pose facing(Vec2 from, Vec2 to) {
        return new Pose(from, to.minus(from).unit());
    }

    @Internal
    public Vec2 ahead(double distance) {
        return new Vec2(point.x() + heading.x() * distance, point.y() + heading.y() * distance);
    }

    /** The point at a distance to the left; to the right if negative. */
    @Internal
    public Vec2 beside(double distance) {
        return new Vec2(point.x() - heading.y() * distance, point.y() + heading.x() * distance);
    }

    /** How far ahead a point lies. */
    @Internal
    public double along(Vec2 other) {
        return heading.x() * (other.x() - point.x()) + heading.y() * (other.y() - point.y());
    }

    /** How far to the left a point lies. */
    @Internal
    public double across(Vec2 other) {
        return heading.x() * (other.y() - point.y()) - heading.y() * (other.x() - point.x());
    }

    @Internal
    public Pose turned(double angle) {
        return new Pose(point, heading.rotated(angle));
    }

    public Pose reversed() {
        return new Pose(point, heading.times(-1));
    }
}
