package org.coilmill.design;

import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * Something of which a coil should have little: a factor times one of its figures, over a power of its strength. The
 * power that a given field takes, for example, is the resistance over the square of the strength.
 *
 * @param joints a number of joints between tiles, beyond which the cost grows with their square. It steers, but forbids nothing
 */
@Internal
public record Cost(Kind kind, int perStrength, double factor, double joints) {
    static final int OF_JOINTS = 2;

    public Cost(Kind kind, int perStrength, double factor) {
        this(kind, perStrength, factor, Double.POSITIVE_INFINITY);
    }

    /** The figures of a pair of panels at one ampere, apart from the strength. */
    public enum Kind {
        /** One, for a cost that depends on the strength alone. */
        ONE,
        /** Over the region, as a fraction. */
        DEVIATION,
        /** The greatest share of its limit that a quiet box has. */
        LEAK,
        /** On the panel that has more, in millimetres. */
        WIRE,
        /** In ohms. */
        RESISTANCE,
        /** In henries. */
        INDUCTANCE,
        /** The volts that a ramp takes for each ampere: the resistance, and the inductance over the time of the rise. */
        IMPEDANCE,
        /** The mean square of what the working current leaves of a map, as a share of the map's own. */
        REMAINDER,
        /** In the densest patch, in watts a square metre. */
        HEAT,
        /** Where the circuit crosses a seam, on the panel that has more; never less than one. */
        JOINTS,
        /** The least pitch that is allowed, over the least that the loops have. */
        CROWDING;

        /** Whether it judges the field's shape, and so stays as it is when the turns are multiplied. */
        public boolean isShape() {
            return this == DEVIATION || this == LEAK;
        }
    }

    public double of(Figures coil) {
        return coil.strength() > 0
                ? factor
                        * Math.pow(Math.max(1, coil.has(Kind.JOINTS) ? coil.of(Kind.JOINTS) / joints : 0), OF_JOINTS)
                        * coil.of(kind)
                        / Math.pow(coil.strength(), perStrength)
                : Double.POSITIVE_INFINITY;
    }

    public Cost times(double more) {
        return new Cost(kind, perStrength, factor * more, joints);
    }

    public Cost preferring(double fewJoints) {
        return new Cost(kind, perStrength, factor, fewJoints);
    }

    /** Whether it comes from the strength that is asked for, so that a weaker field would meet it. */
    public boolean isDemand() {
        return perStrength > 0;
    }
}
