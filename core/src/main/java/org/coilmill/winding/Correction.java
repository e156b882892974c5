package org.coilmill.winding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coilmill.check.Finding;
import org.coilmill.design.Aim;
import org.coilmill.design.Cost;
import org.coilmill.design.Figures;
import org.coilmill.geometry.Vec2;

/** The one rule for trying again: where routing costs a share of a limit, aim that much lower; where it fails, make room. */
final class Correction {
    static final int MOST = 3;

    /** What is kept in hand on each limit, at first and after each correction. The field's shape is harder to foresee. */
    private static final double[] MARGINS = {1.002, 1.003, 1.003, 1.012};

    private static final double[] SHAPE_MARGINS = {1.002, 1.01, 1.025, 1.05};

    /** How much further apart plain contours are put, each time that they cannot be routed. */
    private static final double[] ROOMIER = {1.02, 1.15, 1.3};

    /** Routing is never taken to cost more than this share of a limit on the field's shape. */
    private static final double MOST_LOSS = 0.5;

    private Correction() {}

    /** The aim before anything is known, with a guess at the share of the wire that the joins take. */
    static Aim first(Aim goal, double joins) {
        return goal.withLimits(limit -> limit.times(
                switch (limit.kind()) {
                    case CROWDING -> 1;
                    case WIRE -> 1 / (1 - joins);
                    default -> MARGINS[0];
                }));
    }

    /** The share of the limits on the field's shape that routing took. */
    static double shapeLoss(Aim goal, Draft draft, Figures routed) {
        Predicate<Cost> isShape = limit -> limit.kind().isShape();
        return Math.max(0, Math.min(MOST_LOSS, goal.worst(routed, isShape) - goal.worst(draft.figures(), isShape)));
    }

    /** Routing adds to an error of the field's shape, and multiplies the other figures. Only less current cools a neck. */
    static Aim after(Aim goal, Draft draft, Figures routed, Heating heating, double shapeLoss, int earlier) {
        List<Cost> limits = new ArrayList<>(draft.aimed().limits());
        for (int i = 0; i < goal.limits().size(); i++) {
            Cost limit = goal.limits().get(i);
            if (limit.kind() == Cost.Kind.HEAT && heating.isNeck() && limit.isDemand()) {
                limits.add(new Cost(
                        Cost.Kind.ONE, limit.perStrength(), MARGINS[earlier + 1] * limit.factor() * heating.flux()));
            } else if (routed.has(limit.kind())) {
                // A limit that was kept needs no wider margin, which would only take from the others.
                double shapeMargin = SHAPE_MARGINS[limit.of(routed) > 1 ? earlier + 1 : 1];
                limits.set(
                        i,
                        limit.times(
                                limit.kind().isShape()
                                        ? shapeMargin / (1 - shapeLoss)
                                        : MARGINS[earlier + 1] * limit.of(routed) / limit.of(draft.figures())));
            }
        }
        return goal.with(limits, draft.aimed().cramped());
    }

    /** Fitted loops can give way where they are cramped. Plain contours can only spread everywhere. */
    static Aim afterFailure(Draft draft, WoundCoil failed, int earlier) {
        Vec2 place = failed.findings().stream()
                .filter(Finding::isError)
                .findFirst()
                .orElseThrow()
                .place();
        return draft.fit().isPresent()
                ? draft.aimed().roomierAt(place)
                : draft.aimed()
                        .withLimits(limit -> limit.kind() == Cost.Kind.CROWDING
                                ? limit.times(ROOMIER[earlier] / Math.min(1, limit.of(draft.figures())))
                                : limit);
    }

    /** The corrected aim for other rungs, which will need the same room and lose much the same wire and strength, but not the same shape. */
    static Aim forOthers(Aim before, Aim corrected) {
        return before.with(
                IntStream.range(0, corrected.limits().size())
                        .mapToObj(i -> (corrected.limits().get(i).kind().isShape() ? before : corrected)
                                .limits()
                                .get(i))
                        .toList(),
                corrected.cramped());
    }
}
