package org.coilmill.design;

/**
 * The limits on a design.
 *
 * @param wire the most on each panel
 * @param pitch the least distance between neighbouring loops
 * @param deviation over the region, as a fraction
 * @param inductance of the pair in henries, by the estimate in {@link Solution}
 */
public record Budget(double wire, double pitch, double deviation, double inductance) {
    /** With no limit on deviation or inductance. */
    public Budget(double wire, double pitch) {
        this(wire, pitch, Double.MAX_VALUE, Double.MAX_VALUE);
    }

    public Budget withWire(double limit) {
        return new Budget(limit, pitch, deviation, inductance);
    }

    public Budget withDeviation(double limit) {
        return new Budget(wire, pitch, limit, inductance);
    }

    public Budget withInductance(double limit) {
        return new Budget(wire, pitch, deviation, limit);
    }
}
