package org.coilmill.winding;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilmill.design.Aim;
import org.coilmill.design.Cost;
import org.coilmill.design.Figures;
import org.coilmill.field.FieldRequirement;

/**
 * The field that is wanted, and how to design for it.
 *
 * @param minStrength at the greatest current, in the target's unit
 * @param map the greatest field of a table that is to be matched as nearly as the limits allow, whatever the method
 * @param modes the highest orders of Fourier modes; empty for a mesh
 * @param regularisation gamma, for least squares; empty to choose the best
 * @param limits always of the current, in amperes; for a design, of each panel's wire, in millimetres; perhaps of the deviation,
 *     as a fraction, and of the pair's inductance, power, voltage and temperature rise, in henries, watts, volts and kelvins
 */
public record Goal(
        FieldRequirement target,
        Optional<Double> minStrength,
        Optional<Double> map,
        Method method,
        Optional<Modes> modes,
        Optional<Double> regularisation,
        Map<Limit, Double> limits) {
    public enum Method {
        LEAST_SQUARES(Cost.Kind.ONE, 1),
        STRONGEST(Cost.Kind.ONE, 1),
        SHORTEST(Cost.Kind.WIRE, 0),
        LEAST_POWER(Cost.Kind.RESISTANCE, 2),
        LEAST_INDUCTANCE(Cost.Kind.INDUCTANCE, 0);

        private final Cost.Kind kind;
        private final int perStrength;

        Method(Cost.Kind kind, int perStrength) {
            this.kind = kind;
            this.perStrength = perStrength;
        }

        /** What it makes least. */
        Cost objective() {
            return new Cost(kind, perStrength, 1);
        }

        /** Whether it makes no more than the least strength. */
        public boolean isFrugal() {
            return perStrength == 0;
        }
    }

    /** More joints between tiles than this are a long day's soldering. */
    public static final int FEW_JOINTS = 128;

    public record Modes(int maxNx, int maxNy) {}

    public Optional<Double> limit(Limit limit) {
        return Optional.ofNullable(limits.get(limit));
    }

    public double maxWire() {
        return limit(Limit.WIRE).orElseThrow();
    }

    double maxCurrent() {
        return limit(Limit.CURRENT).orElseThrow();
    }

    /** The working current of a coil: that which gives the least strength, or else the greatest. */
    double current(double strength) {
        return minStrength.map(wanted -> wanted / Math.max(strength, 1e-30)).orElse(maxCurrent());
    }

    /** The same list of limits judges the continuous current, the loops and the routed wire. */
    Aim aim(Drive drive) {
        List<Cost> all = new ArrayList<>(List.of(new Cost(Cost.Kind.CROWDING, 0, 1)));
        limits.keySet().stream()
                .filter(limit -> limit != Limit.CURRENT || minStrength.isPresent())
                .forEach(limit -> all.add(cost(limit, drive)));
        if (!target.quiet().isEmpty()) {
            all.add(new Cost(Cost.Kind.LEAK, 0, 1));
        }
        return new Aim(
                (map.isPresent() ? new Cost(Cost.Kind.REMAINDER, 0, 1) : method.objective())
                        .preferring(limits.containsKey(Limit.JOINTS) ? Double.POSITIVE_INFINITY : FEW_JOINTS),
                all,
                new Aim.Use(map.orElse(0.0) / maxCurrent(), drive.rate()),
                List.of());
    }

    /** The aim for a map that is matched at a given current. Its limits are then plain bounds on a coil's figures. */
    Aim aim(Drive drive, double amperes) {
        return asking(Optional.empty()).with(Map.of(Limit.CURRENT, amperes)).aim(drive);
    }

    /** The most that a coil can carry within the limits on current, voltage, power and heat. */
    double mostCurrent(Figures coil, Drive drive) {
        return 1 / asking(Optional.of(coil.strength())).aim(drive).worst(coil, Cost::isDemand);
    }

    Goal asking(Optional<Double> strength) {
        return new Goal(target, strength, map, method, modes, regularisation, limits);
    }

    /** The share of a limit that a coil takes. That of the temperature is taken of the heat, which does not run away. */
    Cost cost(Limit limit, Drive drive) {
        double most = limit(limit).orElseThrow();
        double allowed = limit == Limit.HEAT ? Heating.loss(most) / drive.duty() : most;
        return new Cost(
                limit.kind,
                minStrength.isPresent() ? limit.currents : 0,
                Math.pow(minStrength.orElse(maxCurrent()), limit.currents) / allowed);
    }

    /** The same goal, with other values for some limits. */
    Goal with(Map<Limit, Double> changed) {
        Map<Limit, Double> all = new EnumMap<>(limits);
        all.putAll(changed);
        return new Goal(target, minStrength, map, method, modes, regularisation, all);
    }
}
