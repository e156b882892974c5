package org.coilmill.winding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.coilmill.design.Aim;
import org.coilmill.design.Continuum;
import org.coilmill.design.Cost;
import org.coilmill.design.Figures;
import org.coilmill.design.Solution;

/**
 * Finds the best coil for a goal.
 *
 * <ol>
 *   <li>The continuous optimum gives a shape, and a number of loops.
 *   <li>Each of the {@link Rungs}, a fixed ladder of such numbers, gives a {@link Draft}: that shape's contours, moved to suit the goal if they are few.
 *   <li>A draft is routed into the {@link Pool}. If it misses a limit, it gets a {@link Correction} and is routed again.
 *   <li>Rungs are tried from the best outwards, as long as the continuous current says that they could do better.
 * </ol>
 */
final class Search {

    /** A gain that is worth more work. Least squares is wanted for its own shape, and so asks for more. */
    private static final double WORTH = 1.015;

    private static final double WORTH_TO_LEAST_SQUARES = 1.05;

    /** The strength is foreseen better than the field's shape, so a smaller miss of it is hopeless. */
    private static final double OUT_OF_REACH = 1.12;

    /** A draft that misses a limit by more is not routed, while there is hope of others. */
    private static final double NEARLY = 1.012;

    /** The solver leaves a limit that binds this near to its value. */
    private static final double KEPT = 1.002;

    /** A continuous current that is scaled by less than this factor keeps its shape. */
    private static final double SLIGHTLY = 1.05;

    /** A track's resistance hardly depends on the number of loops, so least power starts where a fit has some freedom. */
    private static final double FIRST_FOR_POWER = 4;

    /** Rungs are fitted so many at a time. The number is fixed, so that the answer does not depend on the machine. */
    private static final int ABREAST = 2;

    /** The search ends after so many rungs without a gain: once it has a coil, and before. */
    private static final int PATIENCE = 4;

    private static final int PATIENCE_WITH_NONE = 8;

    private static final double FINER = 1.1;

    /** A draft that promises this much more than the best coil gets as many tries as if there were none. */
    private static final double FAR_AHEAD = 1.1;

    /** The share of each cost that counts in a far easier goal. */
    private static final double EASIER = 0.1;

    /** A search for any coil at all routes no more than this many. */
    private static final int SOON = 5;

    private final Stages stages;
    private final Continuum continuum;
    private final Goal goal;
    private final Consumer<String> progress;
    private final Aim aim;
    private final Pool pool;
    private final Solution shape;
    private final Rungs rungs;
    private final List<Draft> wound = new ArrayList<>();
    private final List<Draft> unrouted = new ArrayList<>();

    /** The goal's limits, less what routing has been seen to cost. */
    private Aim aimed;

    /** The draft of the best coil so far. */
    private Optional<Draft> leader = Optional.empty();

    private boolean anyWillDo;

    Search(Stages stages, Goal goal, Consumer<String> progress) {
        this(stages, goal, goal.aim(stages.given().drive()), progress);
    }

    private Search(Stages stages, Goal goal, Aim aim, Consumer<String> progress) {
        this.stages = stages;
        this.goal = goal;
        this.progress = progress;
        continuum = stages.continuum();
        this.aim = aim;
        pool = new Pool(aim);
        aimed = Correction.first(aim, stages.winder().joins(goal.maxWire()));
        shape = solved(aimed);
        rungs = new Rungs(continuum, shape);
    }

    private Solution solved(Aim at) {
        return goal.method() == Goal.Method.LEAST_SQUARES
                ? continuum.leastSquares(at, goal.regularisation())
                : continuum.best(at);
    }

    /** The greatest share of a limit that the continuous optimum takes. */
    private double miss() {
        return aim.worst(continuum.figures(shape, aim));
    }

    /** A solver that stopped short has shown nothing about what can be reached. */
    private boolean isHopeless() {
        return shape.converged()
                && (miss() > Rungs.HOPELESS || aim.worst(continuum.figures(shape, aim), Cost::isDemand) > OUT_OF_REACH);
    }

    /** Takes the first steps of {@link #run}, and stops at the first sound coil. */
    boolean soonFindsAny() {
        anyWillDo = true;
        return miss() < WORTH && run().best().isPresent();
    }

    /** The best coil that keeps all limits, or else the nearest. */
    WoundCoil answer() {
        Optional<WoundCoil> best = run().best();
        if (best.isPresent()) {
            return best.get();
        }
        for (Aim other : otherAims()) {
            Optional<WoundCoil> found =
                    new Search(stages, goal, other, progress).run().best();
            if (found.isPresent()) {
                return found.get();
            }
        }
        return nearest();
    }

    /**
     * A goal that is far out of reach gives small and crowded loops, none of which may be joinable. Fewer loops usually
     * are, or else those for a far easier goal, and their figures show how far off this one lies.
     */
    private WoundCoil nearest() {
        for (double rung = FIRST_FOR_POWER; rung >= 1 && hasOnlyFailures(); rung /= 2) {
            draft(rung).ifPresent(this::route);
        }
        if (hasOnlyFailures()) {
            Aim easier =
                    aim.withLimits(limit -> limit.kind().isShape() || limit.isDemand() ? limit.times(EASIER) : limit);
            pool.add(new Search(stages, goal, easier, progress).run().answer());
        }
        return pool.answer();
    }

    private boolean hasOnlyFailures() {
        return pool.size() > 0 && Double.isInfinite(pool.nearest());
    }

    /**
     * Where a continuous current keeps the limits but no loops did, another aim gives other loops, which are better than
     * none: the strongest coil, and one with a finer field if only that was just missed.
     */
    private List<Aim> otherAims() {
        List<Aim> others = new ArrayList<>();
        if (miss() < KEPT && mayMoveLoops()) {
            if (aim.objective().kind() != Cost.Kind.ONE) {
                others.add(new Aim(
                        new Cost(Cost.Kind.ONE, 1, 1, aim.objective().joints()), aim.limits(), aim.use(), List.of()));
            }
            pool.answer()
                    .performance()
                    .filter(nearest ->
                            nearest.missed().equals(List.of(Limit.DEVIATION)) && nearest.share(Limit.DEVIATION) < FINER)
                    .ifPresent(unused ->
                            others.add(aim.withLimits(limit -> limit.kind().isShape() ? limit.times(FINER) : limit)));
        }
        return others;
    }

    private Pool run() {
        if (rungs.loops() >= Rungs.FEW_LOOPS || !mayMoveLoops() || goal.method() == Goal.Method.LEAST_SQUARES) {
            wind(Draft.of(shape, continuum, aimed, rungs.loops()));
        }
        for (int idle = 0; !isDone(idle); idle += ABREAST) {
            double centre = leader.map(Draft::rung)
                    .orElse(Math.max(
                            goal.method() == Goal.Method.LEAST_POWER ? FIRST_FOR_POWER : 1, rungs.optimum(aimed)));
            List<Double> next = rungs.next(ABREAST, centre, aimed, this::couldWin);
            if (next.isEmpty()) {
                break;
            }
            double before = pool.standing();
            progress.accept("Trying other numbers of loops");
            next.parallelStream().map(this::draft).flatMap(Optional::stream).toList().stream()
                    .sorted(Comparator.comparingDouble(Draft::score))
                    .forEachOrdered(this::consider);
            idle = pool.standing() < before - Math.log(WORTH) ? -ABREAST : idle;
        }
        if (pool.best().isEmpty() && !anyWillDo) {
            unrouted.stream()
                    .sorted(Comparator.comparingDouble(Draft::score))
                    .limit(ABREAST)
                    .takeWhile(draft -> aim.score(draft.figures()) < pool.nearest())
                    .forEach(this::route);
        }
        return pool;
    }

    private boolean hasSeenEnough() {
        return anyWillDo && (pool.best().isPresent() || pool.size() >= SOON);
    }

    private boolean isDone(int idle) {
        if (pool.best().isPresent() || hasSeenEnough()) {
            return anyWillDo || idle >= PATIENCE;
        }
        return isHopeless()
                ? idle > 0 || Double.isFinite(pool.nearest())
                : idle >= (miss() > SLIGHTLY && wound.isEmpty() ? ABREAST : anyWillDo ? PATIENCE : PATIENCE_WITH_NONE);
    }

    private boolean mayMoveLoops() {
        return goal.regularisation().isEmpty() && goal.target().opposed().isEmpty();
    }

    private boolean isFitted(double rung) {
        return mayMoveLoops() && rung <= Rungs.MANY_LOOPS;
    }

    /** A rung is taken to lose some of what routing cost the best coil. Among many loops, one number is as good as the next. */
    private boolean couldWin(double rung) {
        if (!isFitted(rung)
                && pool.best().isPresent()
                && rungs.loops() > Rungs.MANY_LOOPS
                && goal.method() != Goal.Method.LEAST_POWER) {
            return false;
        }
        Cost objective = aim.objective();
        Figures promise = rungs.promise(rung, aimed);
        double joins =
                objective.kind() == Cost.Kind.WIRE ? 1 / (1 - stages.winder().joins(promise.of(Cost.Kind.WIRE))) : 1;
        double routing = leader.map(best -> Math.exp(pool.standing()) / objective.of(best.figures()))
                .orElse(1.0);
        double cost = Math.max(joins, Math.sqrt(routing))
                * Math.max(objective.of(promise), objective.of(rungs.figures(rungs.optimum(aimed), aimed)));
        return Math.log(cost * (goal.method() == Goal.Method.LEAST_SQUARES ? WORTH_TO_LEAST_SQUARES : WORTH))
                < pool.standing();
    }

    private Optional<Draft> draft(double rung) {
        return isFitted(rung)
                ? stages.loopFit().from(rungs.scaledTo(rung), aimed).map(fit -> Draft.of(fit, aimed, rung))
                : Optional.of(Draft.of(rungs.scaledTo(rung), continuum, aimed, rung));
    }

    private void consider(Draft draft) {
        rungs.learn(draft);
        if (isPromising(draft) && (isFarAhead(draft) || wound.stream().noneMatch(draft::isLike))) {
            wound.add(draft);
            wind(draft);
        } else {
            unrouted.add(draft);
        }
    }

    /** Routing takes time, so a draft must nearly keep its limits, and promise a gain. */
    private boolean isPromising(Draft draft) {
        return !hasSeenEnough()
                && aim.worst(draft.figures()) < NEARLY
                && leader.filter(best -> best.fit().isPresent() && best.rung() != draft.rung())
                        .map(best -> aim.objective().of(draft.figures())
                                < aim.objective().of(best.figures()))
                        .orElse(Math.log(aim.objective().of(draft.figures())) < pool.standing());
    }

    /** Whether there is no coil yet, or none that comes near what a draft promises. */
    private boolean isFarAhead(Draft draft) {
        return pool.best().isEmpty() || Math.log(FAR_AHEAD * aim.objective().of(draft.figures())) < pool.standing();
    }

    private boolean isStillPromising(Draft corrected) {
        return pool.best().isEmpty()
                ? corrected.aimed().worst(corrected.figures(), Cost::isDemand) < SLIGHTLY || miss() > NEARLY
                : isPromising(corrected);
    }

    /** Routes a draft, and corrects it for as long as that could give the best coil. */
    private void wind(Draft first) {
        Optional<Draft> next = Optional.of(first);
        double greatestLoss = 0;
        int failures = 0;
        for (int tries = 0; next.isPresent(); tries++) {
            Draft draft = next.get();
            WoundCoil coil = route(draft);
            boolean failed = coil.performance().isEmpty();
            // Where much is at stake, making room does not use up the corrections that a near miss needs.
            int earlier = !isFarAhead(draft) ? tries : failed ? failures++ : tries - failures;
            if (earlier >= Correction.MOST || coil.windings().isEmpty() || hasSeenEnough()) {
                return;
            }
            if (failed) {
                next = again(draft, Correction.afterFailure(draft, coil, earlier))
                        .filter(this::isStillPromising);
                continue;
            }
            Figures routed = coil.performance().get().figures();
            Draft joined = withJoins(draft, coil.series().orElseThrow(), routed);
            // Joins move when loops do, so while the shape is missed, later tries allow for the worst that they have
            // done.
            greatestLoss = Math.max(greatestLoss, Correction.shapeLoss(aim, draft, routed));
            boolean missesShape = aim.worst(routed, limit -> limit.kind().isShape()) > 1;
            double loss = Math.max(
                    Correction.shapeLoss(aim, joined, routed),
                    missesShape && earlier > (isFarAhead(draft) ? 0 : 1) ? greatestLoss : 0);
            Aim corrected = Correction.after(
                    aim, joined, routed, coil.series().orElseThrow().heating(), loss, earlier);
            if (!(coil.isSound() ? hasRoomToSpare(draft, corrected) : couldBeMended(draft, routed, earlier))) {
                return;
            }
            aimed = draft.fit().isPresent() ? Correction.forOthers(aimed, corrected) : aimed;
            next = again(joined, corrected).filter(this::isStillPromising);
        }
    }

    /** Whether a limit that held a draft back now has room. */
    private static boolean hasRoomToSpare(Draft draft, Aim corrected) {
        return IntStream.range(0, draft.aimed().limits().size())
                .anyMatch(i -> WORTH * draft.aimed().limits().get(i).of(draft.figures()) > 1
                        && WORTH * corrected.limits().get(i).of(draft.figures()) < 1);
    }

    /** Where the strength is out of reach, a coil that keeps the other limits is the nearest. */
    private boolean couldBeMended(Draft draft, Figures routed, int corrections) {
        return (corrections == 0 || aim.worst(routed, limit -> !limit.kind().isShape()) < Rungs.HOPELESS)
                && Math.log(aim.objective().of(routed)) < pool.standing()
                && (draft.fit().isPresent()
                        || aim.worst(routed, limit -> limit.kind().isShape()) < Rungs.HOPELESS * Rungs.HOPELESS)
                && aim.worst(routed, limit -> !isHopeless() || !limit.isDemand()) > 1;
    }

    /** Loops that can be moved make up for the field of their joins. */
    private Draft withJoins(Draft draft, Series series, Figures routed) {
        return draft.fit()
                .filter(unused ->
                        draft.aimed().worst(routed, limit -> limit.kind().isShape()) > 1)
                .map(fit -> fit.routedAs(
                        series.fieldFrom(stages.given().plates().planes().gap(goal.target())), draft.aimed()))
                .map(fit -> Draft.of(fit, draft.aimed(), draft.rung()))
                .orElse(draft);
    }

    /** The same draft for another aim, or empty if nothing would change. */
    private Optional<Draft> again(Draft last, Aim at) {
        return last.fit()
                .map(fit -> Draft.of(fit.again(at), at, last.rung()))
                .or(() -> Optional.of(contouredAgain(last, at)))
                .filter(next ->
                        !next.solution().amplitudes().equals(last.solution().amplitudes()));
    }

    /** Other turns of the same shape are quickest. Where they will not do, a new shape is sought. */
    private Draft contouredAgain(Draft last, Aim at) {
        Draft scaled = Draft.of(continuum.rescaled(last.solution(), at), continuum, at, last.rung());
        double change =
                Math.abs(Math.log(scaled.figures().strength() / last.figures().strength()));
        return at.worst(scaled.figures()) < KEPT && change < Math.log(SLIGHTLY)
                ? scaled
                : Draft.of(solved(at), continuum, at, last.rung());
    }

    private WoundCoil route(Draft draft) {
        WoundCoil coil = stages.route(draft, goal, shape.converged(), progress);
        leader = pool.add(coil) ? Optional.of(draft) : leader;
        return coil;
    }
}
