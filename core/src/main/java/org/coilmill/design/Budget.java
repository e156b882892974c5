package org.coilmill.design;

/**
 * What one panel can hold.
 *
 * @param wire the most wire
 * @param pitch the least distance between neighbouring loops
 */
public record Budget(double wire, double pitch) {
    /** The least step between contours, and so the most loops, that stays within both limits. */
    public double step(StreamFunction.Steepness steepness) {
        return Math.max(steepness.integral() / wire, steepness.greatest() * pitch);
    }
}
