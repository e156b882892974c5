package org.coilmill.winding;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.coilmill.design.Aim;
import org.coilmill.design.Continuum;
import org.coilmill.design.Cost;
import org.coilmill.design.Figures;
import org.coilmill.design.Solution;

/** The numbers of loops that a search tries, counted round the stream function's peak. */
final class Rungs {
    /** Up to here contours follow the current too poorly to be routed as they are. */
    static final double FEW_LOOPS = 12;

    /** Beyond here contours follow the current so well that moving them gains nothing. */
    static final double MANY_LOOPS = 22;

    /** Whole loops can beat the continuous current a little, but they cannot make up a miss by this factor. */
    static final double HOPELESS = 1.25;

    /** A rung that misses a limit by this factor rules out those that the continuous current says are worse. */
    private static final double MISSED = 1.02;

    private static final List<Double> RUNGS = DoubleStream.iterate(
                    1, rung -> Math.max(rung + 1, Math.floor(1.25 * rung)))
            .takeWhile(rung -> rung < 2000)
            .boxed()
            .toList();

    private final Continuum continuum;
    private final Solution shape;
    private final double loops;
    private final Set<Double> tried = new HashSet<>();
    private double fewest = 0;
    private double most = Double.POSITIVE_INFINITY;

    Rungs(Continuum continuum, Solution shape) {
        this.continuum = continuum;
        this.shape = shape;
        loops = continuum.loops(shape);
    }

    /** The number of loops of the shape itself, which need not be whole. */
    double loops() {
        return loops;
    }

    Solution scaledTo(double rung) {
        return shape.times(rung / loops);
    }

    /** The number that suits an aim best. */
    double optimum(Aim aim) {
        return loops * continuum.rescaled(shape, aim).strength() / shape.strength();
    }

    /** The untried rungs that are nearest to a number, of those that are wanted. The whole numbers about the optimum are rungs too. */
    List<Double> next(int count, double centre, Aim aim, Predicate<Double> isWanted) {
        double optimum = optimum(aim);
        List<Double> rungs = Stream.concat(
                        RUNGS.stream(),
                        Stream.of(
                                        Math.floor(optimum),
                                        Math.ceil(optimum),
                                        Math.floor(optimum) - 1,
                                        Math.ceil(optimum) + 1)
                                .filter(rung -> rung >= 1 && rung <= MANY_LOOPS))
                .distinct()
                .filter(rung -> !tried.contains(rung) && rung > fewest && rung < most)
                .sorted(Comparator.comparingDouble(rung -> Math.abs(Math.log(rung / centre))))
                .filter(rung -> miss(rung, aim) < HOPELESS * Math.max(1, aim.worst(figures(optimum, aim))))
                .filter(isWanted)
                .limit(count)
                .toList();
        tried.addAll(rungs);
        return rungs;
    }

    /** A fit can spread a few loops that the shape would crowd. */
    private double miss(double rung, Aim aim) {
        return aim.worst(promise(rung, aim), limit -> limit.kind() != Cost.Kind.CROWDING || rung >= FEW_LOOPS);
    }

    /** A fit can make up for a loop more or less, so a rung is credited with what the next one inwards promises. */
    Figures promise(double rung, Aim aim) {
        return figures(Math.max(rung - 1, Math.min(rung + 1, optimum(aim))), aim);
    }

    Figures figures(double rung, Aim aim) {
        return continuum.figures(scaledTo(rung), aim);
    }

    /** If a draft has too few loops or too many, so have the rungs beyond it. */
    void learn(Draft draft) {
        Aim aim = draft.aimed();
        for (Cost limit : aim.limits()) {
            if (limit.of(draft.figures()) > MISSED && !limit.kind().isShape()) {
                double growth = limit.of(figures(draft.rung() + 1, aim)) / limit.of(figures(draft.rung(), aim));
                double optimum = optimum(aim);
                fewest = growth < 1 && draft.rung() < optimum ? Math.max(fewest, draft.rung()) : fewest;
                most = growth > 1 && draft.rung() > optimum ? Math.min(most, draft.rung()) : most;
            }
        }
    }
}
