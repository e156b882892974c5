package org.coilmill.winding;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.design.Budget;
import org.coilmill.design.LoopFit;
import org.coilmill.design.Solution;
import org.coilmill.geometry.Vec2;
import org.coilmill.route.Clearances;

/**
 * Designs for a goal. The limits must hold for the wire as routed, which differs a little from the continuous current
 * that is solved for; where it misses one, that limit is tightened by the difference, and the design is solved again.
 */
final class Designer {
    private static final int ATTEMPTS = 8;

    /** A shortest coil of a few loops may take this many more attempts, each with so many times the turns. */
    private static final int GROWINGS = 24;

    private static final double GROWTH = 1.15;

    /** With fewer turns than this, the wire's error comes from its being wire, and a tighter design does not mend it. */
    private static final double FEW_TURNS = 12;

    /** The share of a limit that is aimed at, since routing nearly always costs a little. */
    private static final double AIM = 0.99;

    /** Likewise for the least strength, at first and after a miss. */
    private static final double FIRST_SURPLUS = 1.005;

    private static final double SURPLUS = 1.003;

    /** Each attempt tightens a deviation by this much more than it missed, so that the attempts end. */
    private static final double TIGHTENING = 0.004;

    /** An inductance under this share of its limit is worth another attempt. */
    private static final double UNDERUSED = 0.95;

    /** The solver has reached an aim if it comes this near. */
    private static final double REACHED = 0.03;

    /** Loops that keep less than this share of the continuous current's strength are worth fitting. */
    private static final double KEPT = 0.95;

    /** Fitted loops that miss the deviation by this factor will not reach it. */
    private static final double HOPELESS = 1.3;

    /** Attempts with few loops, after which only fitting them helps; and then fittings. */
    private static final int FEW_ATTEMPTS = 4;

    /** For a frugal coil that runs warm: the shares of the cure that more turns, and not spread ones, are tried for. */
    private static final double[] BY_TURNS = {1, 0.6, 0.25};

    /** The multiples of the deviation limit for the smoother currents from which a fit may also start. */
    private static final double[] LOOSER = {1.5, 2.5, 5};

    /** On each layer of a board, in lengths of its rim: some thirty loops. */
    private static final double USUAL_RIMS = 20;

    /** The least pitch grows by this factor each time that vias find no room. */
    private static final double ROOMIER = 1.4;

    private final Constraints given;
    private final Methods methods;

    /** It serves any goal that differs from this one only in its limits. */
    Designer(Constraints given, Goal goal) {
        this.given = given;
        methods = new Methods(given, goal);
    }

    String finer() {
        return given.fabrication().finer();
    }

    /** The best of some attempts, and the continuous current of the first. */
    record Outcome(WoundCoil coil, Solution promise) {}

    /** The best coil that is found. Few loops that miss a limit, or much of what the strongest could give, are fitted. */
    WoundCoil coil(Goal goal, Consumer<String> progress) {
        Outcome outcome = contoured(goal, progress);
        WoundCoil best = outcome.coil;
        return goal.regularisation().isEmpty() && goal.target().opposed().isEmpty() && fittingMayHelp(goal, outcome)
                ? fitted(goal, outcome, progress)
                : best;
    }

    /** Only where the continuous current met the goal, and making it into wire cost that. */
    private boolean fittingMayHelp(Goal goal, Outcome outcome) {
        Solution promise = outcome.promise;
        boolean few = hasFewLoops(promise);
        return outcome.coil
                        .performance()
                        .map(routed -> {
                            boolean tightened = routed.solution().deviation() < KEPT * promise.deviation();
                            boolean weak = goal.method() == Goal.Method.STRONGEST
                                    && routed.quality().strength() < KEPT * promise.strength();
                            return (few || tightened) && (weak || !outcome.coil.isSound());
                        })
                        .orElse(few)
                && promise.keeps(goal.limit(Limit.DEVIATION).orElse(Double.MAX_VALUE));
    }

    private Methods.Aim firstAim(Goal goal, Winder winder) {
        return new Methods.Aim(
                new Budget(
                        Math.min(winder.loopBudget(), usualLength(goal)),
                        leastPitch(),
                        goal.limit(Limit.DEVIATION).map(limit -> AIM * limit).orElse(Double.MAX_VALUE),
                        goal.limit(Limit.INDUCTANCE).orElse(Double.MAX_VALUE)),
                AIM,
                FIRST_SURPLUS * goal.minStrength().orElse(0.0) / goal.maxCurrent());
    }

    /** Of turns, on all layers together. */
    private double leastPitch() {
        return (given.clearances().pitch() + Clearances.SLACK)
                / given.fabrication().laps();
    }

    /** Where more turns cost no power, the drive chooses their number, starting from enough to follow the design. */
    private double usualLength(Goal goal) {
        boolean free = given.fabrication().laps() > 1
                && !goal.method().isFrugal()
                && (goal.method() != Goal.Method.STRONGEST
                        || goal.limit(Limit.VOLTAGE).isPresent());
        return free
                ? USUAL_RIMS
                        * given.fabrication().laps()
                        * given.plates().face().outline().length()
                : Double.POSITIVE_INFINITY;
    }

    /** A conductor that changes layer needs room between the loops to do so. */
    private Methods.Aim roomier(Methods.Aim aim, Solution solution, WoundCoil coil) {
        Budget budget = aim.budget();
        return given.fabrication().laps() > 1
                        && coil.findings().stream().anyMatch(finding -> finding.is(Finding.Kind.NO_JOIN))
                ? aim.withBudget(budget.withPitch(ROOMIER * Math.max(budget.pitch(), solution.pitch())))
                : aim;
    }

    /** More turns take less current, and more voltage. */
    private Methods.Aim driven(Methods.Aim aim, Performance routed, double longest, int attempt) {
        boolean aimed = routed.goal().minStrength().isPresent();
        int power = (given.fabrication().fillsItsRoom() ? 2 : 1) - (aimed ? 1 : 0);
        double volts = routed.share(Limit.VOLTAGE);
        boolean mayGrow = aim.budget().wireLength() < longest
                && routed.solution().wire() > UNDERUSED * aim.budget().wireLength();
        double factor = routed.goal().method().isFrugal()
                ? 1
                : mayGrow && routed.share(Limit.CURRENT) > 1
                        ? routed.share(Limit.CURRENT) / UNDERUSED
                        : power > 0 && (volts > 1 || (mayGrow && !aimed && attempt == 1 && volts > 0))
                                ? Math.pow(UNDERUSED / volts, 1.0 / power)
                                : 1;
        return factor == 1
                ? aim
                : aim.withBudget(aim.budget()
                        .withWire(Math.min(longest, factor * routed.solution().wire())));
    }

    private boolean hasFewLoops(Solution solution) {
        return solution.turns() < FEW_TURNS * given.fabrication().laps();
    }

    /** With the loops on even contours of the continuous current. */
    Outcome contoured(Goal goal, Consumer<String> progress) {
        Winder winder = new Winder(given, goal.maxWire(), progress);
        Methods.Aim aim = firstAim(goal, winder);
        Outcome best = null;
        Solution solution = methods.solve(aim);
        for (int attempt = 1, growings = 0; ; ) {
            WoundCoil coil = wound(goal, winder.pair(solution), solution, aim.budget(), progress);
            best = best == null
                    ? new Outcome(coil, solution)
                    : isBetter(goal, coil, best.coil) ? new Outcome(coil, best.promise) : best;
            Methods.Aim next;
            Optional<Solution> grown = Optional.empty();
            if (needsMoreTurns(goal, aim, solution, coil) && growings++ < GROWINGS) {
                next = aim.withStrength(
                        aim.strength() * Math.max(GROWTH, given.fabrication().laps() / solution.turns()));
                // Until the pitch or the wire binds, the best shape is the same at every strength.
                grown = solution.grownTo(next.strength(), next.budget());
            } else {
                next = coil.performance().isPresent()
                        ? cooled(
                                driven(
                                        corrected(
                                                aim,
                                                solution,
                                                coil.performance().get(),
                                                attempt),
                                        coil.performance().get(),
                                        winder.loopBudget(),
                                        attempt),
                                coil.performance().get())
                        : roomier(aim, solution, coil);
                attempt++;
            }
            if (next.equals(aim)
                    || attempt > (goal.method().isFrugal() || !hasFewLoops(solution) ? ATTEMPTS : FEW_ATTEMPTS)) {
                return best;
            }
            aim = next;
            solution = grown.isPresent() ? grown.get() : methods.solve(aim);
        }
    }

    /** The joins take wire and add a little error, so the fit is repeated with what the routed wire showed. */
    private WoundCoil fitted(Goal goal, Outcome outcome, Consumer<String> progress) {
        progress.accept("Fitting the loops to the target");
        Winder winder = new Winder(given, goal.maxWire(), progress);
        Methods.Aim aim = firstAim(goal, winder);
        Budget budget = aim.budget()
                .withWire(
                        given.fabrication().laps() > 1
                                ? Math.min(
                                        winder.loopBudget(),
                                        outcome.coil
                                                .performance()
                                                .map(routed -> routed.solution().wire())
                                                .orElse(outcome.promise.wire()))
                                : aim.budget().wireLength());
        WoundCoil best = outcome.coil;
        Optional<Solution> fit = Optional.empty();
        for (int attempt = 0; attempt < FEW_ATTEMPTS; attempt++) {
            LoopFit loops = new LoopFit(
                    methods.problem,
                    budget,
                    aim.leak(),
                    stream -> Collections.nCopies(given.fabrication().laps(), winder.loops(stream, 1)).stream()
                            .flatMap(List::stream)
                            .toList());
            fit = fit.isEmpty() ? loops.from(starts(aim, outcome)) : loops.again(fit.get());
            if (fit.isEmpty()) {
                break;
            }
            WoundCoil coil = wound(goal, Optional.of(winder.asFitted(fit.get())), fit.get(), budget, progress);
            // One that fails too would only make the refusal harder to follow.
            best = coil.isSound() && isBetter(goal, coil, best) ? coil : best;
            double wire = coil.share(Limit.WIRE);
            double deviation = coil.share(Limit.DEVIATION);
            if (Math.max(wire, deviation) <= 1
                    || deviation > HOPELESS
                    || (wire - AIM) * goal.maxWire() >= budget.wireLength()) {
                break;
            }
            budget = budget.withWire(budget.wireLength() - Math.max(0, wire - AIM) * goal.maxWire())
                    .withDeviation(budget.deviation() / (deviation > 1 ? deviation / Math.pow(AIM, 1 + attempt) : 1));
        }
        return best;
    }

    /** Lobes of less than a turn are lost as wire. So where the loops miss by far, smoother currents are tried too. */
    private List<Solution> starts(Methods.Aim aim, Outcome outcome) {
        double missed = outcome.coil.share(Limit.DEVIATION);
        return missed < HOPELESS
                ? List.of(outcome.promise)
                : Stream.concat(
                                Stream.of(outcome.promise),
                                DoubleStream.of(LOOSER)
                                        .mapToObj(factor -> methods.solve(aim.withBudget(aim.budget()
                                                .withDeviation(
                                                        factor * aim.budget().deviation())))))
                        .toList();
    }

    /** Heat goes as the density of the wire, and as the square of the current. Spreading the loops cuts the one, and more turns the other. */
    private Methods.Aim cooled(Methods.Aim aim, Performance routed) {
        if (routed.overheat() <= 1) {
            return aim;
        }
        double cure = routed.overheat() / AIM / AIM;
        Solution solution = routed.solution();
        DoubleFunction<Methods.Aim> share = byTurns -> {
            double turns = Math.pow(cure, byTurns);
            Budget budget = aim.budget();
            double pitch = Math.max(leastPitch(), solution.pitch() * cure / turns / turns);
            return new Methods.Aim(
                    budget.withPitch(pitch), aim.leak(), Math.max(aim.strength(), turns * solution.strength()));
        };
        if (!routed.goal().method().isFrugal()) {
            return aim.withBudget(share.apply(0).budget());
        }
        return Arrays.stream(BY_TURNS)
                .parallel()
                .mapToObj(share)
                .map(trial -> Map.entry(trial, methods.solve(trial)))
                .toList()
                .stream()
                .filter(trial -> trial.getValue().strength()
                        > (1 - REACHED) * trial.getKey().strength())
                .min(Comparator.comparingDouble(trial -> routed.goal().method() == Goal.Method.SHORTEST
                        ? trial.getValue().wire()
                        : trial.getValue().inductance()))
                .map(Map.Entry::getKey)
                .orElseGet(() -> share.apply(BY_TURNS[1]));
    }

    /** An easy target needs less than a turn, or too few to keep the deviation. More turns then take less current. */
    private boolean needsMoreTurns(Goal goal, Methods.Aim aim, Solution solution, WoundCoil coil) {
        return goal.method().isFrugal()
                && solution.strength() > (1 - REACHED) * aim.strength()
                && coil.performance()
                        .map(routed -> routed.share(Limit.DEVIATION) > 1)
                        .orElse(true)
                && hasFewLoops(solution);
    }

    private static boolean isBetter(Goal goal, WoundCoil coil, WoundCoil than) {
        ToDoubleFunction<WoundCoil> miss =
                each -> each.performance().map(Performance::miss).orElse(Double.POSITIVE_INFINITY);
        ToDoubleFunction<WoundCoil> strength = each -> each.performance()
                .map(performance -> performance.quality().strength())
                .orElse(0.0);
        return miss.applyAsDouble(coil) < miss.applyAsDouble(than)
                || (coil.isSound()
                        && !goal.method().isFrugal()
                        && strength.applyAsDouble(coil) > strength.applyAsDouble(than));
    }

    /** The same aim if the wire meets every limit, or if there is nothing left to try. */
    private static Methods.Aim corrected(Methods.Aim aim, Solution solution, Performance routed, int attempt) {
        Goal goal = routed.goal();
        Budget budget = aim.budget();
        double strength = aim.strength();
        double excess =
                routed.used(Limit.DEVIATION) - goal.limit(Limit.DEVIATION).orElse(Double.POSITIVE_INFINITY);
        if (excess > 0 && goal.regularisation().isEmpty() && solution.keeps(budget.deviation())) {
            budget = budget.withDeviation(
                    Math.max(solution.deviation() / 2, solution.deviation() * (1 - TIGHTENING * attempt) - excess));
        }
        // The estimate that the solver holds is rough, so its limit is corrected either way.
        double inductance = routed.share(Limit.INDUCTANCE);
        if (inductance > 1
                || (attempt == 1
                        && inductance > 0
                        && inductance < UNDERUSED
                        && solution.inductance() > UNDERUSED * budget.inductance())) {
            budget = budget.withInductance(AIM * solution.inductance() / inductance);
        }
        double overload = routed.share(Limit.POWER);
        double shortfall = Math.max(routed.share(Limit.CURRENT), overload);
        if (goal.method().isFrugal() && solution.strength() > (1 - REACHED) * aim.strength() && shortfall > 1) {
            // More turns need less current, and so less power.
            strength *= SURPLUS * shortfall;
        } else if (overload > 1 && (goal.minStrength().isEmpty() || routed.packed())) {
            // Once the loops are packed tight, the last metres add more resistance than field.
            budget = budget.withWire(AIM * solution.wire() / overload);
        }
        return new Methods.Aim(
                budget,
                routed.leak() > 1 && solution.leak() < (1 + REACHED) * aim.leak()
                        ? AIM * aim.leak() / routed.leak()
                        : aim.leak(),
                strength);
    }

    private WoundCoil wound(
            Goal goal, Optional<Pair> pair, Solution solution, Budget budget, Consumer<String> progress) {
        if (pair.isEmpty()) {
            String cause = budget.pitch() > (1 - REACHED) * solution.pitch()
                    ? "the pitch leaves no room for a whole turn of so even a coil"
                    : "no loop fits within the limits";
            return WoundCoil.refused(List.of(Finding.Kind.NO_LOOPS.error(Vec2.ZERO, cause)));
        }
        return WoundCoil.of(pair.get(), given, series -> {
            progress.accept("Computing the field of the routed wire");
            return Optional.of(Performance.of(series, given, goal, solution, budget));
        });
    }
}
