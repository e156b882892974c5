package org.coilmill.geometry;

import java.util.function.UnaryOperator;
import org.jetbrains.annotations.ApiStatus.Internal;

/** A right-handed frame within another: a rotation and a shift, which by construction is never a mirror. */
public record Frame(Vec3 origin, Vec3 xAxis, Vec3 yAxis) {
    public static final Frame IDENTITY = new Frame(Vec3.ZERO, Vec3.X, Vec3.Y);

    public Vec3 zAxis() {
        return xAxis.cross(yAxis);
    }

    /** A direction of this frame, as the outer frame sees it. */
    public Vec3 turn(Vec3 direction) {
        Vec3 z = zAxis();
        return new Vec3(
                xAxis.x() * direction.x() + yAxis.x() * direction.y() + z.x() * direction.z(),
                xAxis.y() * direction.x() + yAxis.y() * direction.y() + z.y() * direction.z(),
                xAxis.z() * direction.x() + yAxis.z() * direction.y() + z.z() * direction.z());
    }

    /** A point of this frame, as the outer frame sees it. */
    public Vec3 place(Vec3 point) {
        return origin.plus(turn(point));
    }

    /** A frame given within this one, as the outer frame sees it. */
    public Frame place(Frame inner) {
        return new Frame(place(inner.origin), turn(inner.xAxis), turn(inner.yAxis));
    }

    public Frame inverse() {
        Vec3 z = zAxis();
        Frame back = new Frame(Vec3.ZERO, new Vec3(xAxis.x(), yAxis.x(), z.x()), new Vec3(xAxis.y(), yAxis.y(), z.y()));
        return new Frame(back.turn(origin).times(-1), back.xAxis, back.yAxis);
    }

    /** The frame whose z lies along a coordinate axis. For x and y, its own y lies along z. */
    @Internal
    public static Frame facing(Vec3 axis) {
        return axis.equals(Vec3.Z) ? IDENTITY : new Frame(Vec3.ZERO, Vec3.Z.cross(axis), Vec3.Z);
    }

    /** The motion that turns space about an axis through a point. */
    public static Frame turnedAbout(Vec3 point, Vec3 axis, double angle) {
        UnaryOperator<Vec3> turn = vector -> vector.times(Math.cos(angle))
                .plus(axis.cross(vector).times(Math.sin(angle)))
                .plus(axis.times(axis.dot(vector) * (1 - Math.cos(angle))));
        return new Frame(point.minus(turn.apply(point)), turn.apply(Vec3.X), turn.apply(Vec3.Y));
    }
}
