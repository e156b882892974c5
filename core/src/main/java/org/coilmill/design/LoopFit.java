package org.coilmill.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.coilmill.design.convex.Barriers;
import org.coilmill.design.convex.Convex;
import org.coilmill.field.Field;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * Moves whole loops to suit an aim. A continuous current promises what only many loops keep, so a few are judged by their
 * own field. Each step takes their figures as linear, solves the programme within a shrinking radius, and traces them again.
 */
@Internal
public final class LoopFit {
    /** The sizes of the first step and the last, as the loops' mean shift over the distance between them. */
    private static final double WIDEST = 0.3;

    private static final double NARROWEST = 0.004;
    private static final double SHRINKING = 0.68;

    /** Steps narrower than this cannot make up for a loss of such a factor on a limit, and go back to the best so far. */
    private static final double SETTLING = 0.05;

    private static final double ASTRAY = 1.15;

    /** The tolerance of the objective, in the last steps. Wide ones are solved less exactly. */
    private static final double TOLERANCE = 2e-3;

    /** Loops that were fitted to much the same aim start with this share of the widest step. */
    private static final double AGAIN = 0.2;

    /** A narrow step that gives birth to loops is taken again, with those forbidden, at most so often. */
    private static final int RETRIES = 2;

    /** Joins spoil a weaker coil more, so loops that are moved again may lose only this factor of their strength. */
    private static final double WEAKER = 1.05;

    /** The weight of a change of the function between the loops, where it could give birth to a new one. */
    private static final double BETWEEN = 0.05;

    /** The weight of the barrier on a step's radius. With less, Newton's method would creep along it, pressed there by the others. */
    private static final double RADIUS_WEIGHT = 60;

    /** How the way of making a coil turns a function into loops. */
    public interface Tracer {
        /** The loops that would be made, though only to the accuracy that their field needs. */
        List<Curve> sketch(StreamFunction stream);

        /** How far a point lies within the area where loops may run. */
        double inset(Vec2 point);

        /** The widest track that the panel's edges allow at a point. */
        double widthAt(Vec2 point);
    }

    /** Loops, as the function whose contours they are, with their own figures. */
    public final class Fitted {
        private final LoopModel model;

        private Fitted(LoopModel model) {
            this.model = model;
        }

        public Solution solution() {
            return continuum.problem.solution(model.amplitudes(), OptionalDouble.empty(), Basis.Detail.ROUGH);
        }

        public Figures figures() {
            return model.figures();
        }

        /** The same loops, whose field now has the joins of a routed coil. */
        public Fitted routedAs(Field routed, Aim aim) {
            return model.routedAs(routed, aim).map(Fitted::new).orElse(this);
        }

        /** Moved again for another aim, by little if they nearly meet it. */
        public Fitted again(Aim aim) {
            LoopModel start = aim.cramped().isEmpty()
                    ? model
                    : model.at(model.amplitudes(), aim).orElse(model);
            Aim held = aim.objective().kind() == Cost.Kind.ONE
                    ? aim
                    : aim.and(new Cost(Cost.Kind.ONE, 1, start.figures().strength() / WEAKER));
            return aim.worst(start.figures(), limit -> !limit.kind().isShape()) > ASTRAY
                    ? moved(start, aim, WIDEST)
                    : moved(start, held, AGAIN * WIDEST);
        }
    }

    private final Continuum continuum;
    private final Tracer tracer;

    public LoopFit(Continuum continuum, Tracer tracer) {
        this.continuum = continuum;
        this.tracer = tracer;
    }

    /** Fits loops that start as the contours of a continuous current. It is empty if that has none. */
    public Optional<Fitted> from(Solution start, Aim aim) {
        return LoopModel.of(continuum, tracer, start.vector(), point -> Vec3.ZERO, aim)
                .map(first -> moved(first, aim, WIDEST));
    }

    /** A loop that is born or split costs at once, and pays only later. So a wide step that loses is taken too. Narrow steps may not add loops. */
    private Fitted moved(LoopModel first, Aim aim, double widest) {
        LoopModel best = first;
        LoopModel at = first;
        List<Convex> unborn = new ArrayList<>();
        for (double radius = widest; radius > NARROWEST; radius *= SHRINKING) {
            Optional<LoopModel> next = step(at, aim, radius, unborn);
            for (int retry = 0;
                    retry < RETRIES
                            && radius <= AGAIN * WIDEST
                            && next.isPresent()
                            && unborn.addAll(at.againstNewLoops(next.get()));
                    retry++) {
                next = step(at, aim, radius, unborn);
            }
            at = next.orElse(best);
            best = aim.score(at.figures()) < aim.score(best.figures()) ? at : best;
            if (radius < SETTLING && aim.worst(at.figures()) > ASTRAY * Math.max(1, aim.worst(best.figures()))) {
                at = best;
            }
        }
        return new Fitted(best);
    }

    private Optional<LoopModel> step(LoopModel from, Aim aim, double radius, List<Convex> unborn) {
        List<Convex> bounds = Stream.concat(
                        Stream.of(within(from, radius)),
                        unborn.stream().filter(bound -> Barriers.admit(List.of(bound), from.amplitudes())))
                .toList();
        return from.at(
                Programme.solve(from, aim, bounds, from.amplitudes(), Math.max(TOLERANCE, radius / 16))
                        .place(),
                aim);
    }

    private Convex within(LoopModel model, double radius) {
        Basis basis = continuum.problem.basis();
        double[][] metric = model.shiftMetric();
        for (int m = 0; m < metric.length; m++) {
            // Short waves would make the loops wavy, which adds length that a linear step cannot see.
            double waves = basis.waveNumber(m) / basis.waveNumber(0);
            metric[m][m] += BETWEEN * (1 + waves * waves / 10) / Math.pow(continuum.gauge.laps(), 2);
        }
        return Convex.quadratic(metric).about(model.amplitudes()).atMost(radius * radius, RADIUS_WEIGHT);
    }
}
