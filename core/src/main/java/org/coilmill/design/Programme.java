package org.coilmill.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coilmill.design.convex.Barriers;
import org.coilmill.design.convex.Cones;
import org.coilmill.design.convex.Convex;
import org.coilmill.geometry.Rows;

/**
 * An aim as a convex programme. Every limit may be missed at a price, so there is always a start within the barriers,
 * and where no coil keeps all limits the answer is the nearest.
 *
 * <p>The unknowns are the amplitudes, then the logarithm of the objective, the miss of each tier, and that of a wish for few joints.
 */
final class Programme {

    private final Model model;
    private final int size;
    private final int unknowns;
    private final boolean countsJoints;
    private final double strength;
    private final List<Convex> barriers = new ArrayList<>();
    private final List<Convex> belowZero = new ArrayList<>();

    private Programme(Model model, Aim aim) {
        this.model = model;
        countsJoints = Double.isFinite(aim.objective().joints())
                && !model.sums(Cost.Kind.JOINTS).isEmpty();
        size = model.amplitudes().length;
        unknowns = size + 1 + Aim.Tier.values().length + (countsJoints ? 1 : 0);
        strength = model.figures().strength();
    }

    /** The start must lie within the bounds, which are barriers on the amplitudes and never give way. The tolerance is a share of the objective. */
    static Barriers.Minimum solve(Model model, Aim aim, List<Convex> bounds, double[] start, double tolerance) {
        Programme programme = new Programme(model, aim);
        bounds.forEach(bound -> programme.barriers.add(bound.ofFirst(start.length)));
        return programme.solve(aim, start, tolerance);
    }

    private Barriers.Minimum solve(Aim aim, double[] amplitudes, double tolerance) {
        double[] prices = unit(size, 1);
        Cost objective = aim.objective().preferring(Double.POSITIVE_INFINITY);
        add(objective.times(1 / objective.of(model.figures())), size, 1);
        if (countsJoints) {
            // The price of joints is taken as linear, which holds while they stay over half of what they are.
            double free = Math.max(aim.objective().joints(), model.figures().of(Cost.Kind.JOINTS) / 2);
            prices[unknowns - 1] =
                    Cost.OF_JOINTS * free / Math.max(free, model.figures().of(Cost.Kind.JOINTS));
            belowZero.add(Convex.linear(unit(unknowns - 1, -1)));
            add(new Cost(Cost.Kind.JOINTS, 0, 1 / free), unknowns - 1, 1);
        }
        List<Aim.Tier> tiers = List.of(Aim.Tier.values());
        for (Aim.Tier tier : tiers) {
            int miss = size + 1 + tiers.indexOf(tier);
            prices[miss] = tier.penalty;
            belowZero.add(Convex.linear(unit(miss, -1)));
            aim.limits().stream()
                    .filter(limit -> Aim.Tier.of(limit) == tier)
                    .forEach(limit -> add(limit, miss, Math.max(1, limit.perStrength())));
        }
        // Among thousands of barriers, a single one needs a weight to match.
        double weight = 1 + barriers.stream().mapToDouble(Convex::gap).sum() / 16;
        belowZero.forEach(function -> barriers.add(function.atMost(0, weight)));
        double[] start = Arrays.copyOf(amplitudes, unknowns);
        for (double miss = 0.25; !Barriers.admit(barriers, start); miss *= 2) {
            if (Double.isInfinite(miss)) {
                return new Barriers.Minimum(amplitudes, /* converged= */ false);
            }
            Arrays.fill(start, size, unknowns, miss);
        }
        Barriers.Minimum least = Barriers.minimise(Convex.linear(prices), barriers, start, tolerance);
        return new Barriers.Minimum(Arrays.copyOf(least.place(), size), least.converged());
    }

    private double[] unit(int unknown, double value) {
        double[] row = new double[unknowns];
        row[unknown] = value;
        return row;
    }

    /** Keeps the logarithm of a cost under a multiple of an unknown. The figure's own logarithm becomes a tangent. */
    private void add(Cost cost, int unknown, double multiple) {
        double present = model.figures().of(cost.kind());
        double allowed = Math.pow(strength, cost.perStrength()) / cost.factor();
        double touched = cost.isDemand() ? present : allowed;
        double over = Math.log(touched / allowed);
        List<Convex> sums =
                cost.kind() == Cost.Kind.ONE ? List.of(new Model.Affine(last(1)).function()) : model.sums(cost.kind());
        for (Convex sum : sums) {
            Convex ofAmplitudes = Convex.sum(List.of(
                    sum.times(1 / touched),
                    cost.isDemand()
                            ? model.strength().function().atLeast(0).times(cost.perStrength())
                            : Convex.sum(List.of()),
                    new Model.Affine(last(over - 1 + cost.perStrength() * Math.log(strength))).function()));
            belowZero.add(Convex.sum(List.of(ofAmplitudes.ofFirst(size), Convex.linear(unit(unknown, -multiple)))));
        }
        for (Model.Peaks peaks : model.peaks(cost.kind())) {
            double[] bound = new double[unknowns + 1];
            double own = peaks.strength().at(model.amplitudes());
            if (cost.kind().isShape()) {
                Rows.add(bound, allowed, widened(peaks.strength().row));
                bound[unknown] = Math.max(present, allowed) * own;
            } else {
                double length = Math.pow(touched, 1.0 / peaks.degree());
                double step = length / peaks.degree();
                Rows.add(bound, step * cost.perStrength() / own, widened(peaks.strength().row));
                bound[unknown] = step * multiple;
                bound[unknowns] += length - step * (over + cost.perStrength());
            }
            List<double[][]> blocks = peaks.blocks().stream()
                    .map(block -> Arrays.stream(block).map(this::widened).toArray(double[][]::new))
                    .toList();
            barriers.add(new Cones(blocks, bound, bound[unknowns]));
        }
    }

    private double[] last(double constant) {
        double[] row = new double[size + 1];
        row[size] = constant;
        return row;
    }

    /** The same row, with columns for the other unknowns before the constant term, if it has one. */
    private double[] widened(double[] row) {
        double[] wide = Arrays.copyOf(Arrays.copyOf(row, size), unknowns + 1);
        wide[unknowns] = row.length > size ? row[size] : 0;
        return wide;
    }
}
