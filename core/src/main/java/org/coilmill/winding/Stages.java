package org.coilmill.winding;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.coilmill.design.Continuum;
import org.coilmill.design.LoopFit;

/**
 * The stages that lead from an aim to a routed coil, on one pair of panels.
 *
 * @param placing what becomes of a routed coil among its neighbours
 */
record Stages(
        Constraints given, Continuum continuum, LoopFit loopFit, Winder winder, UnaryOperator<WoundCoil> placing) {
    static Stages of(Constraints given, Continuum continuum, UnaryOperator<WoundCoil> placing) {
        Winder winder = new Winder(given);
        return new Stages(given, continuum, new LoopFit(continuum, winder), winder, placing);
    }

    /** Traces a draft's loops, joins them, and judges the wire against a goal. */
    WoundCoil route(Draft draft, Goal goal, boolean converged, Consumer<String> progress) {
        Winder.Traced loops = winder.traced(draft.solution());
        if (loops.isEmpty()) {
            return Pool.NO_LOOPS;
        }
        progress.accept("Routing the loops into one circuit");
        WoundCoil alone = WoundCoil.of(
                winder.routed(loops),
                given,
                series -> Optional.of(Performance.of(
                        series, given, goal, Optional.of(draft.solution().with(converged)), draft.binding())));
        return alone.performance().isPresent() ? placing.apply(alone) : alone;
    }
}
