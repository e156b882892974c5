package org.coilmill.winding;

/**
 * What the supply can give and the coil can stand, in amperes and kelvins.
 *
 * @param stated whether the user gave the greatest current, which is otherwise only a default
 * @param wireRating the most that the wire may carry
 * @param maxRise how much warmer than the room the sheet may get
 * @param duty the share of the time for which the current is on
 * @param cooling what a face sheds, in watts a square metre and kelvin
 * @param rate one over the time in which the current must rise, in seconds; zero for a steady current
 */
public record Drive(
        double maxCurrent,
        boolean stated,
        double wireRating,
        double maxRise,
        double duty,
        double cooling,
        double rate) {
    /** How many times as well a face sheds heat as it does in still air. */
    public double overStillAir() {
        return cooling / Heating.COOLING;
    }

    /** The steady current that warms as much as one that is on for this duty. */
    public double mean(double amperes) {
        return amperes * Math.sqrt(duty);
    }
}
