package org.coilmill.winding;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.coilmill.design.Aim;
import org.coilmill.design.Continuum;
import org.coilmill.design.Figures;
import org.coilmill.design.Solution;

/**
 * Finds the coil that leaves least of a map. At a given current that is a convex programme, so only the current is
 * searched for: more of it affords a finer shape, and less of it needs more turns, which follow that shape better.
 */
final class MapSearch {
    /** Currents are tried this factor apart. */
    private static final double STEP = 1.2;

    private static final int MOST_STEPS = 6;

    /** A step must gain this much, in the logarithm of the mean square that is left, to be followed by another. */
    private static final double WORTH = 0.15;

    private final Stages stages;
    private final Goal goal;
    private final Consumer<String> progress;
    private final Drive drive;

    private record Trial(double amperes, WoundCoil coil) {
        static final Comparator<Trial> BEST_FIRST = Comparator.<Trial, Boolean>comparing(trial -> !trial.coil.isSound())
                .thenComparingDouble(Trial::score);

        double score() {
            return coil.performance().map(Performance::score).orElse(Double.MAX_VALUE);
        }

        Trial or(Trial other) {
            return BEST_FIRST.compare(other, this) < 0 ? other : this;
        }
    }

    MapSearch(Stages stages, Goal goal, Consumer<String> progress) {
        this.stages = stages;
        this.goal = goal;
        this.progress = progress;
        drive = stages.given().drive();
    }

    /** The best coil that keeps all limits, or else the nearest. */
    WoundCoil answer() {
        double most = goal.maxCurrent();
        double first = firstCurrent();
        List<Trial> pair =
                List.of(first, first / STEP).parallelStream().map(this::at).toList();
        Trial best = pair.get(0).or(pair.get(1));
        double way = best.amperes < first ? 1 / STEP : STEP;
        boolean gains = !best.coil.isSound()
                || Math.abs(pair.get(0).score() - pair.get(1).score()) > WORTH;
        for (int step = 0; gains && step < MOST_STEPS && best.amperes < most; step++) {
            progress.accept("Trying other currents");
            Trial next = at(Math.min(most, way * best.amperes));
            gains = next.score() < best.score() - WORTH;
            best = best.or(next);
        }
        return best.coil;
    }

    /** A first guess at the current, from a plain ridge fit. */
    private double firstCurrent() {
        double map = goal.map().orElseThrow();
        Aim aim = goal.aim(drive, goal.maxCurrent());
        Solution sketch = stages.continuum().sketchForMap(aim, aim.use().matching());
        double allowed = goal.mostCurrent(stages.continuum().figures(sketch, aim), drive);
        return sketch.strength() > 0
                ? Math.min(goal.maxCurrent(), Math.min(map / sketch.strength(), allowed))
                : goal.maxCurrent();
    }

    /** A draft that cannot be routed, or that then misses a limit, is corrected as in any search. */
    private Trial at(double amperes) {
        Continuum continuum = stages.continuum();
        Aim aim = goal.aim(drive, amperes);
        Aim aimed = Correction.first(aim, stages.winder().joins(goal.maxWire()));
        Trial best = new Trial(amperes, Pool.NO_LOOPS);
        for (int earlier = 0; ; earlier++) {
            Solution shape = goal.regularisation().isPresent()
                    ? continuum.leastSquares(aimed, goal.regularisation())
                    : continuum.best(aimed);
            Draft draft = Draft.of(shape, continuum, aimed, continuum.loops(shape));
            WoundCoil coil = stages.route(draft, goal, shape.converged(), progress);
            best = new Trial(amperes, coil).or(best);
            if (coil.isSound()
                    || coil.windings().isEmpty()
                    || earlier == Correction.MOST
                    || aim.worst(draft.figures(), limit -> limit.kind().isShape()) > Rungs.HOPELESS) {
                return best;
            }
            if (coil.performance().isEmpty()) {
                aimed = Correction.afterFailure(draft, coil, earlier);
            } else {
                Figures routed = coil.performance().get().figures();
                aimed = Correction.after(
                        aim,
                        draft,
                        routed,
                        coil.series().orElseThrow().heating(),
                        Correction.shapeLoss(aim, draft, routed),
                        earlier);
            }
        }
    }
}
