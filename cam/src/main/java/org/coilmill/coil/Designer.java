package org.coilmill.coil;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.contour.Contours;
import org.coilmill.contour.Levels;
import org.coilmill.design.Budget;
import org.coilmill.design.LeastSquares;
import org.coilmill.design.Solution;
import org.coilmill.design.StreamFunction;
import org.coilmill.field.Quality;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Vec2;
import org.coilmill.input.Design;
import org.coilmill.input.Goal;
import org.coilmill.panel.Tiling;
import org.coilmill.route.Clearances;
import org.coilmill.route.Wire;

/** Finds a stream function for the goal, and the most loops on it that can be wound within the limits. */
final class Designer {
    /** How often the design is tightened when the wire deviates more than the smooth current did. */
    private static final int TIGHTENINGS = 4;

    /** How many spacings of the levels are tried, when a contour passes too near a saddle to be milled. */
    private static final int SPACINGS = 12;

    private final Design design;
    private final Goal goal;
    private final Clearances clearances;
    
    private final Consumer<String> progress;

    Designer(Design design, Goal goal, Consumer<String> progress) {
        this.design = design;
        this.goal = goal;
        this.clearances = design.clearances();
        this.progress = progress;
    }

    Coil coil() {
        progress.accept("Designing " + goal.target().harmonic().name() + " from "
                + goal.modes().size() + " modes");
        LeastSquares method =
                new LeastSquares(design.panels().planes(), goal.modes(), goal.target(), budget(goal.maxWire()));
        if (goal.regularisation().isPresent()) {
            return wound(method.solve(goal.regularisation().get()));
        }
        double limit = goal.maxDeviation().orElse(Double.MAX_VALUE);
        Solution solution = method.strongestWithin(0.99 * limit);
        Coil best = wound(solution);
        Coil last = best;
        for (int i = 0; i < TIGHTENINGS && last.performance().isPresent() && deviation(best) > limit; i++) {
            double aim =
                    solution.deviation() - Math.min(solution.deviation() / 2, 1.5 * (deviation(last) - 0.99 * limit));
            solution = method.strongestWithin(aim);
            if (solution.deviation() > aim) {
                break;
            }
            last = wound(solution);
            best = deviation(last) < deviation(best) ? last : best;
        }
        return best;
    }

    private static double deviation(Coil coil) {
        return coil.performance().map(each -> each.quality().deviation()).orElse(Double.POSITIVE_INFINITY);
    }

    private Budget budget(double wire) {
        return new Budget(wire, clearances.pitch() + Clearances.SLACK);
    }

    private Coil wound(Solution solution) {
        Optional<Winding> first = winding(solution.stream());
        if (first.isEmpty()) {
            return Coil.refused(
                    design,
                    List.of(
                            Finding.error(
                                    "no-loops",
                                    Vec2.ZERO,
                                    "no loop fits within the wire and the pitch; raise design.max_wire_m, or enlarge the panels")));
        }
        Rig rig = Rig.pair(first.get(), Artwork.designed(first.get().loops()).carrying(goal.modes().get(0).lowerSign()), design);
        Coil coil = new Coil(design, rig.windings(), rig.mountings(), Optional.empty(), rig.findings());
        if (!coil.isSound()) {
            return coil;
        }
        progress.accept("Computing the field of the routed wire");
        Performance performance = new Performance(goal, Quality.of(coil.field(), goal.target()), solution.regularisation());
        List<Finding> findings = Stream.concat(rig.findings().stream(), performance.shortfalls(design).stream()).toList();
        return new Coil(design, rig.windings(), rig.mountings(), Optional.of(performance), findings);
    }

    /** The first panel's winding: the densest that is sound, or failing that the first that was tried. */
    private Optional<Winding> winding(StreamFunction stream) {
        StreamFunction.Steepness steepness = stream.steepness(Math.max(200, 16 * stream.highestOrder()));
        // A first guess at the joins and leads: in to the middle and out again.
        double forLoops = goal.maxWire()
                - Math.min(
                        goal.maxWire() / 10,
                        Math.min(design.panels().width(), design.panels().height()));
        double step = budget(forLoops).step(steepness);
        Optional<Winding> failed = Optional.empty();
        for (int routed = 0; routed < SPACINGS; ) {
            List<Curve> loops = loops(stream, step);
            double length = loops.stream().mapToDouble(Curve::length).sum();
            if (loops.isEmpty()) {
                break;
            }
            if (length > forLoops) {
                step *= Math.min(1.05, 1.001 * length / forLoops);
                continue;
            }
            progress.accept("Routing " + loops.size() + " loops into one wire");
            Winding winding = Winding.of(Artwork.designed(loops), design);
            double total = winding.wire().map(Wire::length).orElse(length);
            if (Finding.anyError(winding.findings())) {
                failed = failed.or(() -> Optional.of(winding));
                routed++;
                step *= 1 + 0.004 * routed;
            } else if (total > goal.maxWire()) {
                forLoops = goal.maxWire() - 1.02 * (total - length);
            } else {
                return Optional.of(winding);
            }
        }
        return failed;
    }

    /** The loops of the first panel, which lies in the lower plane. */
    private List<Curve> loops(StreamFunction stream, double step) {
        Levels levels =
                Levels.clearOf(stream, step, Tiling.even(design).site().edges(), clearances.edgeDistance() + Clearances.SLACK);
        List<Curve> loops = Contours.trace(stream, levels, clearances.turnRadius(), clearances.shortestLoop());
        return goal.modes().get(0).lowerSign() > 0
                ? loops
                : loops.stream().map(Curve::reversed).toList();
    }
}
