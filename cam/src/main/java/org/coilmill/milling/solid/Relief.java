package org.coilmill.milling.solid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Corners;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Vec2;

/** Overlays pockets, exactly and without sampling, and finds the steps between regions of different depth. */
final class Relief {

    /** Corners closer than this are one corner, since CAD checkers flag an edge under 0.01 mm. */
    static final double SNAP = 0.0102;

    /** A finer distance within which corners merge, for a solid that will not close with the usual one. CAD kernels lose edges that are much shorter. */
    static final double FINE_SNAP = 0.002;

    /** The centre of a flatter arc would lie outside the modelling space of some CAD kernels. */
    private static final double LARGEST_RADIUS = 1e5;

    private static final double STRAIGHT_ENOUGH = 5e-4;

    /**
     * A drop from one depth, on the right of an arc, to a greater on its left.
     *
     * @param source the piece of outline that it is part of
     */
    record Step(Arc arc, double top, double bottom, Arc source) {}

    private final Pockets pockets;
    private final ArcIndex outlines;

    private Relief(Pockets pockets) {
        this.pockets = pockets;
        outlines = new ArcIndex(pockets.outlines());
    }

    /** Steps that meet share their end points exactly. */
    static List<Step> steps(Pockets pockets, double snap) {
        Relief relief = new Relief(pockets);
        List<Step> steps = new ArrayList<>();
        int outline = -1;
        double top = Double.NaN;
        for (ArcIndex.Entry entry : relief.outlines.entries()) {
            top = relief.addVisible(entry, entry.curve() == outline ? top : Double.NaN, steps);
            outline = entry.curve();
        }
        return snapped(steps, snap);
    }

    /**
     * Adds the parts of a piece of outline that no pocket as deep as its own has swallowed.
     *
     * @param known the depth round the piece before, if nothing met that one; it holds until something does
     * @return the same for the next piece
     */
    private double addVisible(ArcIndex.Entry entry, double known, List<Step> steps) {
        Arc arc = entry.arc();
        double depth = pockets.depth(entry.curve());
        List<Double> cuts = new ArrayList<>();
        for (ArcIndex.Entry other : outlines.around(arc, Arc.EPSILON)) {
            if (other.curve() != entry.curve() || !adjoins(arc, other.arc())) {
                cuts.addAll(arc.meets(other.arc()));
            }
        }
        boolean met = !cuts.isEmpty();
        cuts.add(arc.length());
        Collections.sort(cuts);
        double top = met ? Double.NaN : known;
        double from = 0;
        for (double to : cuts) {
            if (to - from > 10 * Arc.EPSILON) {
                top = met || Double.isNaN(top) ? pockets.depthAt(arc.point((from + to) / 2)) : top;
                if (top < depth) {
                    steps.add(new Step(arc.between(from, to), top, depth, arc));
                }
                from = to;
            }
        }

        return met ? Double.NaN : top;
    }

    private static boolean adjoins(Arc a, Arc b) {
        return Math.min(
                        a.start().distance(b.start()),
                        Math.min(a.start().distance(b.end()), a.end().distance(b.start())))
                < 1e-5;
    }

    private static List<Step> snapped(List<Step> steps, double snap) {
        Corners corners = new Corners(snap);
        // The sheet's sides come first, and so keep their corners, which keeps them flat.

        List<Step> snapped = new ArrayList<>();
        for (Step step : steps) {
            Vec2 start = corners.at(step.arc.start());
            Vec2 end = corners.at(step.arc.end());
            if (!start.equals(end)) {
                for (Arc arc : straightened(new Arc(start, end, step.arc.sweep()))) {
                    snapped.add(new Step(arc, step.top, step.bottom, isOnPlane(arc, step.source) ? step.source : arc));
                }
            }
        }
        return snapped;
    }

    private static List<Arc> straightened(Arc arc) {
        if (arc.radius() < LARGEST_RADIUS && arc.sagitta() > 1e-6) {
            return List.of(arc);
        }
        List<Vec2> points = Curve.of(arc).points(STRAIGHT_ENOUGH);
        return IntStream.range(1, points.size())
                .mapToObj(i -> Arc.line(points.get(i - 1), points.get(i)))
                .toList();
    }

    /** Whether snapping has left an edge on its straight wall. */
    private static boolean isOnPlane(Arc edge, Arc wall) {
        return wall.isLine()
                && Math.abs(wall.middle().across(edge.start()))
                                + Math.abs(wall.middle().across(edge.end()))
                        < 1e-6;
    }
}
