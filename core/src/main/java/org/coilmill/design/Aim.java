package org.coilmill.design;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.geometry.Vec2;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * One cost to make least, and others that must each stay under one.
 *
 * @param cramped places on a panel where whole loops must lie further apart than usual
 */
@Internal
public record Aim(Cost objective, List<Cost> limits, Use use, List<Vec2> cramped) {
    public Aim(Cost objective, List<Cost> limits) {
        this(objective, limits, new Use(0, 0), List.of());
    }

    /**
     * How the coil will be driven, which some of its figures depend on.
     *
     * @param matching the strength at which the working current makes the whole of a map; zero if there is none
     * @param rate one over the time in which the current rises, in seconds; zero for a steady current
     */
    public record Use(double matching, double rate) {}
    /**
     * Limits are grouped by how readily they give way when no coil keeps them all. Each penalty is what a miss of one
     * per cent costs in per cent of the objective, and is far more than such a miss could gain.
     */
    enum Tier {
        DEMAND(15),
        SHAPE(45),
        SIZE(135);

        final double penalty;

        Tier(double penalty) {
            this.penalty = penalty;
        }

        static Tier of(Cost limit) {
            return limit.isDemand() ? DEMAND : limit.kind().isShape() ? SHAPE : SIZE;
        }
    }

    /** The figures that it needs, with those that they are made of. */
    Set<Cost.Kind> kinds() {
        return Stream.concat(Stream.of(objective), limits.stream())
                .flatMap(cost -> Double.isFinite(cost.joints())
                        ? Stream.of(cost.kind(), Cost.Kind.JOINTS)
                        : Stream.of(cost.kind()))
                .flatMap(kind -> kind != Cost.Kind.IMPEDANCE
                        ? Stream.of(kind)
                        : use.rate > 0
                                ? Stream.of(kind, Cost.Kind.RESISTANCE, Cost.Kind.INDUCTANCE)
                                : Stream.of(kind, Cost.Kind.RESISTANCE))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Cost.Kind.class)));
    }

    /** The logarithm of the objective, with a penalty for the limits that are missed. Less is better. */
    public double score(Figures coil) {
        double score = Math.log(objective.of(coil));
        for (Tier tier : Tier.values()) {
            score += tier.penalty * Math.log(Math.max(1, worst(coil, limit -> Tier.of(limit) == tier)));
        }
        return score;
    }

    /** The greatest share of any limit. For a demand, that is the strength asked for over the strength on offer. */
    public double worst(Figures coil) {
        return worst(coil, limit -> true);
    }

    public double worst(Figures coil, Predicate<Cost> among) {
        return limits.stream()
                .filter(among.and(limit -> coil.has(limit.kind())))
                .mapToDouble(limit -> Math.pow(limit.of(coil), 1.0 / Math.max(1, limit.perStrength())))
                .max()
                .orElse(0);
    }

    /** The most that a figure may be at any strength; the greatest double if nothing limits it. */
    double allowed(Cost.Kind kind) {
        return limits.stream()
                .filter(limit -> limit.kind() == kind && !limit.isDemand())
                .mapToDouble(limit -> 1 / limit.factor())
                .min()
                .orElse(Double.MAX_VALUE);
    }

    public Aim withLimits(UnaryOperator<Cost> change) {
        return with(limits.stream().map(change).toList(), cramped);
    }

    public Aim with(List<Cost> others, List<Vec2> places) {
        return new Aim(objective, others, use, places);
    }

    public Aim roomierAt(Vec2 place) {
        return with(limits, Stream.concat(cramped.stream(), Stream.of(place)).toList());
    }

    Aim and(Cost limit) {
        return with(Stream.concat(limits.stream(), Stream.of(limit)).toList(), cramped);
    }
}
