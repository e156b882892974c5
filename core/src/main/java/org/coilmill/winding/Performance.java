package org.coilmill.winding;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.check.Setting;
import org.coilmill.check.Wording;
import org.coilmill.design.Cost;
import org.coilmill.design.Figures;
import org.coilmill.design.Solution;
import org.coilmill.field.Field;
import org.coilmill.field.MapMatch;
import org.coilmill.field.Quality;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;

/**
 * How well the wire as routed meets its goal.
 *
 * @param quality at one ampere
 * @param opposed with the second panel reversed; its strength is negative where the first should be reversed instead
 * @param solution the stream function that the wire was made from; empty for the user's own lines
 * @param match for a goal with a map. The goal then asks only for the part of the map that the working current makes
 * @param binding the figures whose limits the design pressed against
 */
public record Performance(
        Goal goal,
        Drive drive,
        Quality quality,
        Optional<Quality> opposed,
        Figures figures,
        Optional<MapMatch> match,
        Optional<Solution> solution,
        Set<Cost.Kind> binding) {
    private static final double LARGE_DEVIATION = 0.2;

    /** A current that a limit sets stays this far within it, so that rounding cannot take it over. */
    private static final double WITHIN = 1 - 1e-9;

    static Performance of(
            Series series, Constraints given, Goal goal, Optional<Solution> solution, Set<Cost.Kind> binding) {
        double gap = given.plates().planes().gap(goal.target());
        Field likeness = series.fieldFrom(gap).remembered();
        Quality quality = Quality.of(series.field(), likeness, goal.target());
        Optional<Quality> opposed =
                goal.target().reversed().map(other -> Quality.of(series.opposedField(), series.opposedField(), other));
        Map<Cost.Kind, Double> values = new EnumMap<>(Map.of(
                Cost.Kind.DEVIATION,
                Math.max(quality.deviation(), opposed.map(Quality::deviation).orElse(0.0)),
                Cost.Kind.LEAK,
                IntStream.range(0, quality.leaks().size())
                        .mapToDouble(i -> quality.leaks().get(i)
                                / goal.target().quiet().get(i).limit())
                        .max()
                        .orElse(0),
                Cost.Kind.WIRE,
                series.longestWire(),
                Cost.Kind.RESISTANCE,
                series.resistance(),
                Cost.Kind.JOINTS,
                Math.max(1.0, series.mostJoints()),
                Cost.Kind.IMPEDANCE,
                series.impedance(),
                Cost.Kind.HEAT,
                series.heating().flux()));
        if (goal.limit(Limit.INDUCTANCE).isPresent() || goal.method() == Goal.Method.LEAST_INDUCTANCE) {
            values.put(Cost.Kind.INDUCTANCE, series.inductance());
        }
        Optional<MapMatch> match = goal.map().map(greatest -> MapMatch.of(goal.target(), greatest, likeness));
        Goal asked = goal;
        if (match.isPresent() && quality.strength() > 0) {
            double allowed = goal.mostCurrent(new Figures(quality.strength(), values), given.drive());
            double amperes = Math.min(match.get().bestCurrent(), WITHIN * allowed);
            asked = goal.asking(Optional.of(amperes * quality.strength()));
        }
        double amperes = asked.current(quality.strength());
        match.ifPresent(each -> values.put(Cost.Kind.REMAINDER, Math.pow(each.share(amperes), 2)));
        return new Performance(
                asked,
                given.drive(),
                quality,
                opposed,
                new Figures(quality.strength(), values),
                match,
                solution,
                binding);
    }

    /** The performance of the same design, routed in another way. */
    Performance again(Series series, Constraints given) {
        return of(series, given, goal, solution, binding);
    }

    public double current() {
        return goal.current(quality.strength());
    }

    /** The value that a limit bounds, at the working current. A temperature rise is infinite where the heat runs away. */
    public double used(Limit limit) {
        return limit == Limit.HEAT
                ? new Heating(figures.of(limit.kind), Vec2.ZERO).rise(drive.mean(current()))
                : figures.of(limit.kind) * Math.pow(current(), limit.currents);
    }

    /** The logarithm of the goal's objective, with a penalty for any limit that it misses. Less is better. */
    public double score() {
        return goal.aim(drive).score(figures);
    }

    /** The goal's limits that it misses. */
    public List<Limit> missed() {
        return goal.limits().keySet().stream().filter(limit -> share(limit) > 1).toList();
    }

    /** How much of a limit it takes. That of the temperature is counted in heat. */
    public double share(Limit limit) {
        return goal.cost(limit, drive).of(figures);
    }

    /** Whether a weaker field would keep a limit. */
    public boolean isDemand(Limit limit) {
        return goal.cost(limit, drive).isDemand();
    }

    /** The greatest strength that it can give within the limits on current, voltage, power and heat. */
    public double reach() {
        return goal.minStrength().orElseThrow() / goal.aim(drive).worst(figures, Cost::isDemand);
    }

    /** One finding for all that is missed, with the coil's own figures. */
    Optional<Finding> shortfall(Wording wording) {
        List<String> causes =
                missed().stream().map(limit -> cause(limit, wording)).collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < quality.leaks().size(); i++) {
            if (quality.leaks().get(i) > goal.target().quiet().get(i).limit()) {
                causes.add("Quiet box " + (i + 1) + " has "
                        + Limit.DEVIATION.text(quality.leaks().get(i))
                        + " of the target's field, so move it away or raise its limit.");
            }
        }
        return causes.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Finding.Kind.SPECIFICATION.error(Vec2.ZERO, described() + " " + String.join(" ", causes)));
    }

    private String described() {
        return (solution.isPresent()
                        ? "No coil was found that keeps all limits. The nearest gives "
                        : "These contours give ")
                + Decimals.significant(quality.strength(), 4) + " "
                + goal.target().harmonic().unitPerAmpere()
                + " within " + Limit.DEVIATION.text(used(Limit.DEVIATION)) + ", with "
                + Limit.WIRE.text(used(Limit.WIRE)) + " a panel"
                + (limitedBy().isEmpty() ? "" : ", and is limited by " + limitedBy()) + ".";
    }

    private String cause(Limit limit, Wording wording) {
        String allowed = wording.name(limit.setting) + " allows "
                + limit.text(goal.limit(limit).orElseThrow()) + ".";
        if (limit == Limit.CURRENT) {
            return "The target of " + Decimals.significant(goal.minStrength().orElseThrow(), 7) + " "
                    + goal.target().harmonic().unit() + " needs " + limit.text(current()) + ", and " + allowed;
        }
        String value = limit == Limit.HEAT && used(limit) > Heating.BEYOND_ESTIMATE
                ? "over " + limit.text(Heating.BEYOND_ESTIMATE)
                : limit.text(used(limit));
        return (limit.currents > 0 ? "At " + Limit.CURRENT.text(current()) + " t" : "T") + limit.words.substring(1)
                + (limit == Limit.WIRE ? " is " + value + " long" : " is " + value) + ", and " + allowed;
    }

    /** A warning for a field that is far from its target, where the goal sets no limit on that. */
    Optional<Finding> largeDeviation(Wording wording) {
        if (match.isPresent()) {
            return match.filter(each -> each.share(current()) > LARGE_DEVIATION).map(this::largeRemainder);
        }
        return goal.limit(Limit.DEVIATION).isPresent() || used(Limit.DEVIATION) <= LARGE_DEVIATION
                ? Optional.empty()
                : Optional.of(
                        Finding.Kind.LARGE_DEVIATION.warning(
                                Vec2.ZERO,
                                "This coil does not follow " + (goal.target().isTabulated() ? "the map" : "its target")
                                        + ": its field is wrong by up to "
                                        + Decimals.significant(100 * used(Limit.DEVIATION), 3)
                                        + " %. "
                                        + (solution.isPresent()
                                                ? "Use larger panels or a smaller region, or set "
                                                        + wording.name(Setting.MAX_DEVIATION)
                                                        + " to see what can be reached."
                                                : "Check the target, the separation, and the way that the second panel's current runs.")));
    }

    private Finding largeRemainder(MapMatch match) {
        return Finding.Kind.LARGE_DEVIATION.warning(
                Vec2.ZERO,
                "This coil does not follow the map closely: it leaves "
                        + Decimals.significant(100 * match.share(current()), 3) + " % of it. "
                        + (limitedBy().isEmpty() ? "" : "It is limited by " + limitedBy() + ". ")
                        + "A smaller region or closer panels leave less, but no coil can follow a map's noise.");
    }

    /** The limits that bind, in words; empty if none does. */
    public String limitedBy() {
        List<String> items = Stream.concat(
                        goal.limits().keySet().stream()
                                .filter(limit ->
                                        limit == Limit.CURRENT ? match.isPresent() : binding.contains(limit.kind))
                                .filter(limit -> limit.currents == 0 || isNearlyUsed(limit))
                                .map(limit -> limit.words),
                        Stream.of("the room between its loops").filter(unused -> binding.contains(Cost.Kind.CROWDING)))
                .toList();
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    private boolean isNearlyUsed(Limit limit) {
        return share(limit) > 0.9 && share(limit) <= 1;
    }
}
