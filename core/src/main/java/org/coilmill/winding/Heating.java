package org.coilmill.winding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.coilmill.check.Finding;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;

/**
 * How warm the most densely wound patch of a panel gets, left on for good.
 *
 * <p>Acrylic spreads heat over only a centimetre or so, and the backing board insulates. So each 20 mm square is taken
 * to lose its own heat, from the grooved face alone, by still air and radiation. Copper's resistance rises as it warms.
 *
 * @param flux watts a square metre at one ampere and room temperature. With other cooling, it is the flux that would warm as much in still air
 * @param place in the panel's frame
 * @param neck words for a weak place, such as a via, that warms more than any patch; empty if there is none
 * @param map over the whole panel, as if it stood alone
 * @param others the heat that neighbouring coils add at their working currents, in watts a square metre
 */
public record Heating(double flux, Vec2 place, String neck, FluxMap map, double others) {
    public Heating(double flux, Vec2 place) {
        this(flux, place, "", FluxMap.NONE, 0);
    }

    /** The cooling of still air, in watts a square metre and kelvin. */
    public static final double COOLING = 10;

    /** The conductivity across turns that are set in epoxy, in watts a metre and kelvin. */
    private static final double ACROSS_A_WINDING = 0.5;

    private static final double PER_KELVIN = 0.00393;

    /** The rise in kelvins beyond which the estimate means nothing. A greater rise is not given as a figure. */
    public static final double BEYOND_ESTIMATE = 300;

    /** The heating of a path's arcs, from each one's ohms a millimetre by its number, on a panel that sheds heat as so many faces do in still air. */
    public static Heating of(List<Arc> arcs, IntToDoubleFunction ohms, double faces) {
        return of(FluxMap.ofSquares(arcs, ohms, faces));
    }

    public static Heating of(FluxMap map) {
        Vec2 warmest = map.warmest();
        return new Heating(map.at(warmest), warmest, "", map, 0);
    }

    /** This panel's, or that of a weak place on it if that is warmer. */
    public Heating or(Heating weak) {
        return weak.flux > flux ? new Heating(weak.flux, weak.place, weak.neck, map, others) : this;
    }

    /** Among other coils, which make its own heat count for more, and add theirs. */
    public Heating among(double moreFlux, double theirHeat, Vec2 warmest) {
        return new Heating(flux + moreFlux, warmest, neck, map, theirHeat);
    }

    /**
     * The heating for the floor of a winding, whose heat must pass up through the turns above it.
     *
     * @param ohms of a millimetre of the groove, with all its turns
     */
    public Heating under(double ohms, double width, double depth) {
        double kelvins = 1000 * ohms / width * depth / (2 * ACROSS_A_WINDING);
        return new Heating(flux + COOLING * kelvins, place, neck, map, others);
    }

    /** The heating of a weak place that warms by so much at a current. */
    public static Heating reaching(double rise, double amperes, Vec2 place, String neck) {
        return new Heating(loss(rise) / (amperes * amperes), place, neck, FluxMap.NONE, 0);
    }

    boolean isNeck() {
        return !neck.isEmpty();
    }

    /** The heat that gives a rise, in watts a square metre at room temperature. */
    static double loss(double rise) {
        return COOLING * rise / (1 + PER_KELVIN * rise);
    }

    /** The temperature rise in kelvins, which is infinite where the heat runs away. */
    public double rise(double amperes) {
        double heat = flux * amperes * amperes + others;
        return heat / Math.max(0, COOLING - PER_KELVIN * heat);
    }

    /** The current that gives a rise. */
    double current(double rise) {
        return Math.sqrt(Math.max(0, loss(rise) - others) / flux);
    }

    public static boolean warnsOf(Finding finding) {
        return finding.is(Finding.Kind.OVERHEATING) || finding.is(Finding.Kind.OVER_CURRENT);
    }

    /** Warns of a current that the user means to use, and that the sheet or the wire cannot stand. */
    List<Finding> warnings(double amperes, Drive drive) {
        List<Finding> findings = new ArrayList<>();
        String at = Decimals.significant(amperes, 3) + " A"
                + (drive.duty() < 1 ? " for " + Decimals.significant(100 * drive.duty(), 3) + " % of the time" : "");
        if (rise(drive.mean(amperes)) > drive.maxRise()) {
            findings.add(Finding.Kind.OVERHEATING.warning(
                    place,
                    "This coil overheats at " + at + (others > 0 ? ", with its neighbours on" : "")
                            + ": " + (isNeck() ? neck : "it") + " would warm by "
                            + (rise(drive.mean(amperes)) < BEYOND_ESTIMATE
                                    ? "about " + Decimals.significant(rise(drive.mean(amperes)), 2)
                                    : "over 300")
                            + " K, and " + Decimals.significant(drive.maxRise(), 3) + " K is allowed. "
                            + (current(drive.maxRise()) > 0
                                    ? "Use at most "
                                            + Decimals.significant(current(drive.maxRise()), 3)
                                            + " A continuously, and more only in pulses."
                                    : "Its neighbours alone warm it by more than that, so lower their currents.")));
        }
        if (drive.mean(amperes) > 1.001 * drive.wireRating()) {
            findings.add(Finding.Kind.OVER_CURRENT.warning(
                    place,
                    at + " is more than the wire's rating of " + Decimals.significant(drive.wireRating(), 3)
                            + " A. Use thicker wire, or less current"));
        }
        return findings;
    }

    /** The continuous current in amperes. It gives the greatest rise allowed, or is the conductor's rating if that is less. */
    public double continuous(Drive drive) {
        return Math.min(drive.wireRating(), current(drive.maxRise()));
    }
}
