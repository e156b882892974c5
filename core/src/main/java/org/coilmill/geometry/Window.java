package org.coilmill.geometry;

import java.util.function.UnaryOperator;
import org.jetbrains.annotations.ApiStatus.Internal;

/** A rectangle with rounded corners that wire must stay out of. With the greatest radius it is round. */
public record Window(Vec2 centre, double width, double height, double radius) implements Figure {
    public Window {
        if (!(radius > 0 && 2 * radius <= Math.min(width, height) + Arc.EPSILON)) {
            throw new IllegalArgumentException("a window's corners must be rounded, by at most half its size");
        }
    }

    /** The same with a margin all round. A negative one must be less than the radius. */
    @Override
    @Internal
    public Window grown(double margin) {
        return new Window(centre, width + 2 * margin, height + 2 * margin, radius + margin);
    }

    /** The window after a motion, which must keep upright lines upright or make them level. */
    @Override
    @Internal
    public Window moved(UnaryOperator<Vec2> motion) {
        Vec2 size = motion.apply(new Vec2(width, height)).minus(motion.apply(Vec2.ZERO));
        return new Window(motion.apply(centre), Math.abs(size.x()), Math.abs(size.y()), radius);
    }

    @Override
    public Box bounds() {
        return new Box(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    /** The step to a point from the nearest point of the rectangle on which the corners are centred. */
    @Internal
    public Vec2 away(Vec2 point) {
        Vec2 local = point.minus(centre);
        return new Vec2(
                Math.copySign(Math.max(0, Math.abs(local.x()) - width / 2 + radius), local.x()),
                Math.copySign(Math.max(0, Math.abs(local.y()) - height / 2 + radius), local.y()));
    }

    /** A point's distance from the outline, which is negative inside. */
    @Internal
    public double distance(Vec2 point) {
        return away(point).length() - radius;
    }

    /** The distance between two windows, which is negative if they overlap. */
    @Internal
    public double distance(Window other) {
        return new Window(centre, width + other.width, height + other.height, radius + other.radius)
                .distance(other.centre);
    }

    /** The outline runs anticlockwise. */
    @Override
    public Curve outline() {
        Pen pen = new Pen(new Pose(centre.plus(new Vec2(radius - width / 2, -height / 2)), new Vec2(1, 0)));
        for (int side = 0; side < 4; side++) {
            pen = pen.ahead((side % 2 == 0 ? width : height) - 2 * radius).turn(Math.PI / 2, radius);
        }
        return pen.curve();
    }

    @Override
    @Internal
    public double inset(Vec2 point) {
        return -distance(point);
    }
}
