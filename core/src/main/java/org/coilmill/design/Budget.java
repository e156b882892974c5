package org.coilmill.design;

import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The limits on a design.
 *
 * @param wireLength  the most on each panel
 * @param pitch the least distance between neighbouring loops
 * @param deviation over the region, as a fraction
 * @param inductance of the pair in henries, by the estimate in {@link Solution}
 */
public record Budget(@Internal double wireLength, double pitch, double deviation, double inductance) {
    /** A budget with no limit on deviation or inductance. */
    public Budget(double wireLength, double pitch) {
        this(wireLength, pitch, Double.MAX_VALUE, Double.MAX_VALUE);
    }

    /** The most wire on each panel. */
    public double wire() {
        return wireLength;
    }

    public Budget withWire(double limit) {
        return new Budget(limit, pitch, deviation, inductance);
    }

    public Budget withDeviation(double limit) {
        return new Budget(wireLength, pitch, limit, inductance);
    }

    public Budget withInductance(double limit) {
        return new Budget(wireLength, pitch, deviation, limit);
    }
}
