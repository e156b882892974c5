package org.coilmill.geometry;

import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A place where one curve comes near another.
 *
 * @param at the position on the first curve
 * @param curve the number of the other curve
 * @param otherAt the nearest position on one arc of the other curve
 */
@Internal
public record Contact(double at, Pose here, int curve, double otherAt, Pose there) {
    public double distance() {
        return here.point().distance(there.point());
    }

    /** Whether the curves run side by side here, either way, with headings that differ by less than an angle. */
    public boolean isAbreast(double angle) {
        return Math.abs(here.heading().dot(there.heading())) > Math.cos(angle)
                && Math.abs(there.along(here.point())) < Proximity.STEP;
    }
}
