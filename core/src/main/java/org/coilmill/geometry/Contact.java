package org.coilmill.geometry;

import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A place where one curve comes near another. There may be a million, so it holds only numbers.
 *
 * @param at the position on the first curve
 * @param curve the number of the other curve
 * @param otherAt the nearest position on one arc of the other curve
 * @param alignment the cosine of the angle between the curves, either way; zero unless they lie side by side
 */
@Internal
public record Contact(double at, int curve, double otherAt, double distance, double alignment, double x, double y) {
    static Contact between(double at, Pose here, int curve, double otherAt, Pose there) {
        Vec2 middle = here.point().towards(there.point(), 0.5);
        return new Contact(
                at,
                curve,
                otherAt,
                here.point().distance(there.point()),
                Math.abs(there.along(here.point())) < Proximity.STEP
                        ? Math.abs(here.heading().dot(there.heading()))
                        : 0,
                middle.x(),
                middle.y());
    }

    /** Midway between the curves. */
    public Vec2 place() {
        return new Vec2(x, y);
    }

    /** Whether the curves run side by side here, either way, with headings that differ by less than an angle. */
    public boolean isAbreast(double angle) {
        return alignment > Math.cos(angle);
    }
}
