package org.coilmill.design;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coilmill.design.convex.Barriers;
import org.coilmill.design.convex.Cones;
import org.coilmill.design.convex.Convex;
import org.coilmill.field.Field;
import org.coilmill.geometry.Rows;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The best continuous current for an aim. Counted in turns, its field is linear in the amplitudes and its other figures
 * are convex in them, so the optimum that is found is the only one.
 */
@Internal
public final class Continuum {
    private static final double TOLERANCE = 1e-3;

    /** The softening, as a share of the mean slope. It adds under a thousandth to the length of wire, except on level ground. */
    private static final double SOFTENING = 0.01;

    /** How far from level the function may be over a keep-out, in turns, before the rest is blended away. */
    private static final double UNEVEN = 0.6;

    /** The share of each bound that the start may use. */
    private static final double SPARE = 0.8;

    /** A shape is sought for at least so many loops, if they fit, since it will be wound with several. */
    private static final double FEWEST_LOOPS = 8;

    /** A cost with both a figure and the strength is convex only near a coil, so it is solved again about each answer. */
    private static final int MOST_ROUNDS = 4;

    private static final double SETTLED = 0.05;

    private static final double PLENTY = 0.4;

    /** The search for the best number of turns spans this factor, in this many golden sections. */
    private static final double WIDEST_SCALING = 1e5;

    private static final int SECTIONS = 36;

    /** Whole loops stray from their continuous current by about this share of the field of one nearby wire. */
    private static final double GRAIN = 0.2;

    final Problem problem;
    final Gauge gauge;

    private final LeastSquares leastSquares;
    private final List<Slopes> planes;
    final List<SeamCrossings> crossings;
    private @Nullable Convex inductance;
    private @Nullable HeatPatches patches;
    private @Nullable Remainder remainder;

    public Continuum(Problem problem, Gauge gauge) {
        this.problem = problem;
        this.gauge = gauge;

        leastSquares = new LeastSquares(problem);
        planes = problem.sides().stream().map(problem.basis()::slopes).toList();
        crossings = problem.sides().stream()
                .filter(unused -> !gauge.seams().isEmpty())
                .map(side -> new SeamCrossings(problem.basis(), side, gauge.seams()))
                .toList();
    }

    /** A continuum with another estimate of the inductance than Neumann's integral. */
    Continuum(Problem problem, Gauge gauge, Convex inductance) {
        this(problem, gauge);
        this.inductance = inductance;
    }

    /** If no current keeps all limits, the nearest. */
    public Solution best(Aim aim) {
        Solution guess = guess(aim);
        if (!(guess.strength() > 0)) {
            return guess.with(/* converged= */ false);
        }
        Aim floored = aim.objective().kind() == Cost.Kind.ONE || aim.objective().kind() == Cost.Kind.REMAINDER
                ? aim
                : aim.and(new Cost(
                        Cost.Kind.ONE,
                        1,
                        guess.strength()
                                * Math.min(aim.objective().isDemand() ? SPARE : 0.25, FEWEST_LOOPS / loops(guess))));
        List<Convex> bounds = bounds(aim);
        Near near = new Near(rescaled(guess, floored), floored);
        for (int round = 1; ; round++) {
            Figures before = near.figures;
            Aim pressing = floored.with(
                    floored.limits().stream()
                            .filter(limit -> !isSlack(limit, before))
                            .toList(),
                    List.of());
            double[] start = near.amplitudes();
            do {
                start = Rows.times(start, SPARE);
            } while (!Barriers.admit(bounds, start));
            Barriers.Minimum least = Programme.solve(near, pressing, bounds, start, TOLERANCE);
            Near next = new Near(problem.solution(least.place(), OptionalDouble.empty(), Basis.Detail.FINE), floored);
            boolean settled = isSettled(floored, before, next.figures)
                    && floored.worst(next.figures, limit -> isSlack(limit, before)) <= 1;
            if (settled || round == MOST_ROUNDS) {
                return rescaled(next.solution, aim).with(settled && least.converged());
            }
            near = next;
        }
    }

    private Solution guess(Aim aim) {
        if (aim.objective().kind() == Cost.Kind.REMAINDER) {
            double matching = aim.use().matching();
            return leastSquares.best(
                    shape -> shape.times(Math.min(room(shape, aim), matching / Math.abs(shape.strength()))),
                    Comparator.comparingDouble(each ->
                            Remainder.of(each.strength() / matching, remainder().impurity(each))),
                    Basis.Detail.ROUGH);
        }
        return leastSquares.best(
                shape -> shape.times(room(shape, aim)),
                Comparator.<Solution>comparingDouble(each -> Math.max(
                                SPARE,
                                Math.max(
                                        each.deviation() / aim.allowed(Cost.Kind.DEVIATION),
                                        each.leak() / aim.allowed(Cost.Kind.LEAK))))
                        .thenComparingDouble(each -> -each.strength()),
                Basis.Detail.ROUGH);
    }

    /**
     * A first guess at a coil for a map, which should have at least some strength. A stronger coil
     * has a simpler shape. A weaker one needs more current, and so its single wires show more.
     */
    public Solution sketchForMap(Aim aim, double least) {
        double grain = GRAIN * Field.MU0_OVER_4PI / problem.gap() / remainder().fullness;
        return leastSquares.best(
                shape -> shape.times(room(shape, aim)),
                Comparator.comparingDouble(each -> Remainder.of(
                                Math.min(1, each.strength() / least),
                                remainder().impurity(each))
                        + Math.pow(grain / Math.max(least, each.strength()), 2)),
                Basis.Detail.ROUGH);
    }

    private double room(Solution solution, Aim aim) {
        return solution.room(new Budget(aim.allowed(Cost.Kind.WIRE), pitch(aim)));
    }

    /** The wire takes a third of the solver's time, so it is left out while there is plenty. */
    private static boolean isSlack(Cost limit, Figures coil) {
        return limit.kind() == Cost.Kind.WIRE && limit.of(coil) < PLENTY;
    }

    private static boolean isSettled(Aim aim, Figures before, Figures after) {
        return Stream.concat(Stream.of(aim.objective().times(1 / aim.objective().of(after))), aim.limits().stream())
                .filter(cost -> cost.isDemand() && cost.kind() != Cost.Kind.ONE && cost.of(after) > 0.5)
                .allMatch(cost -> Math.abs(Math.log(after.of(cost.kind()) / before.of(cost.kind()))) < SETTLED
                        || Math.abs(Math.log(cost.of(after) / cost.of(before))) < SETTLED / 5);
    }

    private double pitch(Aim aim) {
        return gauge.pitch() / gauge.laps() / Math.min(1, aim.allowed(Cost.Kind.CROWDING));
    }

    private List<Convex> bounds(Aim aim) {
        List<double[][]> uneven = problem.basis().unevenness().stream()
                .map(row -> new double[][] {row})
                .toList();
        return Stream.concat(
                        planes.stream().map(plane -> plane.apartBy(pitch(aim))),
                        Stream.of(new Cones(uneven, new double[problem.basis().size()], UNEVEN)))
                .toList();
    }

    /** Solves by least squares, with the regularisation that is given, or else with the best for the aim. */
    public Solution leastSquares(Aim aim, Optional<Double> gamma) {
        UnaryOperator<Solution> scaled = shape -> rescaled(shape, aim);
        Comparator<Solution> order = Comparator.<Solution>comparingDouble(each -> Math.max(
                        1, aim.worst(figures(each, aim), limit -> limit.kind().isShape())))
                .thenComparingDouble(each -> aim.score(figures(each, aim)));
        return gamma.map(given -> leastSquares.solve(given, scaled, order))
                .orElseGet(() -> leastSquares.best(scaled, order, Basis.Detail.FINE));
    }

    /** The same shape, with the number of turns that suits an aim best. */
    public Solution rescaled(Solution solution, Aim aim) {
        double most = room(solution, aim);
        if (!(solution.strength() > 0)) {
            return solution.times(most);
        }
        DoubleFunction<Figures> scaling = scaling(solution, aim);
        DoubleUnaryOperator score = power -> aim.score(scaling.apply(most * Math.exp(power)));
        double golden = (Math.sqrt(5) - 1) / 2;
        double low = -Math.log(WIDEST_SCALING);
        double high = 0;
        // The score is convex in the logarithm of the turns, so where it still falls at the most, that is the best.
        boolean fills = score.applyAsDouble(0) < score.applyAsDouble(-1e-4);
        for (int i = 0; i < SECTIONS && !fills; i++) {
            double left = high - golden * (high - low);
            double right = low + golden * (high - low);
            if (score.applyAsDouble(left) < score.applyAsDouble(right)) {
                high = right;
            } else {
                low = left;
            }
        }
        return solution.times(most * Math.exp(high));
    }

    /** The most loops that lie round any point. */
    public double loops(Solution solution) {
        return solution.turns() / gauge.laps();
    }

    /** The figures that an aim needs. */
    public Figures figures(Solution solution, Aim aim) {
        return scaling(solution, aim).apply(1);
    }

    /** The figures with any multiple of the turns. */
    private DoubleFunction<Figures> scaling(Solution solution, Aim aim) {
        double[] amplitudes = solution.vector();
        Set<Cost.Kind> kinds = aim.kinds();
        double henries = kinds.contains(Cost.Kind.INDUCTANCE) ? inductance().value(amplitudes) : 0;
        double impurity = kinds.contains(Cost.Kind.REMAINDER) ? remainder().impurity(solution) : 0;
        double joints = crossings.stream()
                .mapToDouble(plane -> plane.count(amplitudes))
                .max()
                .orElse(0);
        DoubleUnaryOperator ohms =
                factor -> resistance(factor * solution.wire()).value(Rows.times(amplitudes, factor));
        return factor -> Figures.of(factor * solution.strength(), kinds, kind -> switch (kind) {
            case ONE -> 1;
            case DEVIATION -> solution.deviation();
            case LEAK -> solution.leak();
            case JOINTS -> Math.max(1, factor * joints);
            case WIRE -> factor * solution.wire();
            case RESISTANCE -> ohms.applyAsDouble(factor);
            case IMPEDANCE -> ohms.applyAsDouble(factor) + aim.use().rate() * factor * factor * henries;
            case REMAINDER ->
                Remainder.of(factor * solution.strength() / aim.use().matching(), impurity);
            case INDUCTANCE -> factor * factor * henries;
            case HEAT -> patches().heat(Rows.times(amplitudes, factor));
            case CROWDING -> factor * gauge.pitch() / gauge.laps() / solution.pitch();
        });
    }

    private synchronized HeatPatches patches() {
        if (patches == null) {
            patches = new HeatPatches(problem, gauge);
        }
        return patches;
    }

    private synchronized Remainder remainder() {
        if (remainder == null) {
            remainder = new Remainder(problem);
        }
        return remainder;
    }

    private synchronized Convex inductance() {
        if (inductance == null) {
            inductance = Convex.quadratic(problem.shieldResponse()
                    .addedTo(problem.basis()
                            .currents()
                            .inductance(problem.planes().separation())));
        }
        return inductance;
    }

    /** The resistance of both planes, for a coil with about a length of wire on each. */
    private Convex resistance(double wire) {
        return Convex.sum(planes.stream()
                        .map(plane ->
                                plane.integral(slope -> slope * gauge.ohms(gauge.laps() / slope), softening(wire)))
                        .toList())
                .times(2.0 / planes.size());
    }

    private double softening(double wire) {
        return SOFTENING * wire / problem.basis().area();
    }

    /** The crowding is a bound here, and so needs no model. */
    private final class Near implements Model {
        private final Solution solution;
        private final Figures figures;
        private final Aim.Use use;

        Near(Solution solution, Aim aim) {
            this.solution = solution;
            use = aim.use();
            figures = Continuum.this.figures(solution, aim);
        }

        @Override
        public double[] amplitudes() {
            return solution.vector();
        }

        @Override
        public Figures figures() {
            return figures;
        }

        @Override
        public Affine strength() {
            return Affine.through(amplitudes(), solution.strength(), problem.response().strength);
        }

        @Override
        public List<Convex> sums(Cost.Kind kind) {
            return switch (kind) {
                case WIRE ->
                    planes.stream()
                            .map(plane -> plane.length(softening(solution.wire())))
                            .toList();
                case RESISTANCE -> List.of(resistance(solution.wire()));
                case INDUCTANCE -> List.of(inductance());
                case JOINTS -> List.<Convex>copyOf(crossings);
                case IMPEDANCE ->
                    List.of(
                            use.rate() > 0
                                    ? Convex.sum(List.of(
                                            resistance(solution.wire()),
                                            inductance().times(use.rate())))
                                    : resistance(solution.wire()));
                case REMAINDER -> List.of(remainder().at(use.matching()));
                default -> List.of();
            };
        }

        @Override
        public List<Peaks> peaks(Cost.Kind kind) {
            return switch (kind) {
                case DEVIATION ->
                    Stream.concat(
                                    Stream.of(problem.response()),
                                    problem.reversed().map(other -> other.facing(amplitudes())).stream())
                            .map(response -> new Peaks(response.errors, new Affine(response.strength), 1))
                            .toList();
                case LEAK -> List.of(new Peaks(problem.response().leaks, strength(), 1));
                case HEAT -> List.of(new Peaks(patches().blocks, strength(), gauge.degree()));
                default -> List.of();
            };
        }
    }
}
