package org.coilmill.contour;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Biarcs;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * Turns a polyline into tangent arcs no tighter than a radius.
 *
 * <p>Each corner gets a fillet. Where a side is too short for its two fillets, its corners first become one. A hairpin
 * or a loop narrower than two radii has no such rounding: it stays too tight, for the checks to report.
 */
public final class Rounding {
    /** How far a fillet may cut a corner for smoothness alone, when the least radius would cut it less. */
    private static final double SMOOTHING = 0.025;

    /** The sharpest corner that two may merge into: beyond it, the fillet would retreat a long way from the tip. */
    private static final double SHARPEST = Math.toRadians(172);

    /** Rounding error must not leave a fillet tighter than was asked. */
    private static final double SPARE = 1.001;

    /** A piece shorter than this has no reliable heading, and is left out. */
    private static final double SHORTEST = 1e-6;

    private static final class Corner {
        Vec2 point;
        Corner before = this;
        Corner after = this;
        boolean isEnd;
        boolean merged;

        /** NaN until it is asked for, and again once a neighbour has moved. */
        double reach = Double.NaN;

        Corner(Vec2 point) {
            this.point = point;
        }

        double side() {
            return point.distance(after.point);
        }

        double turn() {
            return isEnd ? 0 : point.minus(before.point).angleTo(after.point.minus(point));
        }

        /** How much of each side a fillet of unit radius takes. */
        double reach() {
            if (Double.isNaN(reach)) {
                Vec2 in = point.minus(before.point).unit();
                Vec2 out = after.point.minus(point).unit();
                reach = isEnd
                        ? 0
                        : Math.min(1e12, out.minus(in).length() / out.plus(in).length());
            }
            return reach;
        }
    }

    /** The side after a corner, with its length when it was queued. */
    private record Side(Corner from, double length) {}

    private final double radius;
    private final List<Corner> corners;
    private int count;

    private Rounding(List<Vec2> points, boolean closed, double radius) {
        this.radius = radius * SPARE;
        corners = points.stream()
                .limit(points.size() - (closed ? 1 : 0))
                .map(Corner::new)
                .toList();
        count = corners.size();
        for (int i = 0; i < count; i++) {
            corners.get(i).after = corners.get((i + 1) % count);
            corners.get(i).after.before = corners.get(i);
        }
        corners.get(0).isEnd = !closed;
        corners.get(count - 1).isEnd = !closed;
    }

    public static Curve of(Polyline line, double radius) {
        Rounding rounding = new Rounding(Noise.takenFrom(line), line.isClosed(), radius);
        rounding.mergeCrowdedCorners();
        Curve filleted = rounding.filleted();
        return filleted.leastRadius() < radius ? filleted : Biarcs.fit(poses(filleted), Contours.TOLERANCE, radius);
    }

    /** The greatest distance from a line's corners to its rounding, and the corner that is so far. */
    @Internal
    public record Shift(double distance, Vec2 corner) {}

    public static Shift shift(Polyline line, Curve rounded) {
        ArcIndex index = new ArcIndex(List.of(rounded));
        Shift greatest = new Shift(0, line.start());
        Arc near = rounded.arcs().get(0);
        for (Vec2 corner : line.points()) {
            // Most corners lie on the same arc as the one before.
            if (near.distance(corner) > greatest.distance) {
                near = index.nearest(corner, 1).orElseGet(() -> rounded.arcAt(rounded.nearest(corner)));
                greatest =
                        near.distance(corner) > greatest.distance ? new Shift(near.distance(corner), corner) : greatest;
            }
        }
        return greatest;
    }

    private void mergeCrowdedCorners() {
        Queue<Side> crowded = new PriorityQueue<>(Comparator.comparingDouble(Side::length));
        Consumer<Corner> examine = corner -> {
            if (isCrowded(corner)) {
                crowded.add(new Side(corner, corner.side()));
            }
        };
        corners.forEach(examine);
        while (!crowded.isEmpty() && count > 3) {
            Corner corner = crowded.remove().from;
            if (!corner.merged && isCrowded(corner) && merge(corner, corner.after)) {
                List.of(corner.before.before, corner.before, corner, corner.after)
                        .forEach(examine);
            }
        }
    }

    private boolean isCrowded(Corner corner) {
        return !(corner.isEnd && corner.after.isEnd)
                && radius * (corner.reach() + corner.after.reach()) > corner.side();
    }

    private boolean merge(Corner first, Corner second) {
        double turn = first.turn() + second.turn();
        Vec2 point;
        if (first.isEnd || second.isEnd) {
            point = first.isEnd ? first.point : second.point;
        } else if (first.turn() * second.turn() <= 0) {
            // A jog: keep the sharper corner nearly where it is.
            double share = Math.abs(second.turn()) / (Math.abs(first.turn()) + Math.abs(second.turn()));
            point = first.point.towards(second.point, share);
        } else if (Math.abs(turn) < SHARPEST) {
            point = Pose.facing(first.before.point, first.point)
                    .ahead(first.before.side() + first.side() * Math.sin(second.turn()) / Math.sin(turn));
        } else {
            return false;
        }
        if (point.distance(first.before.point) < Noise.SIZE || point.distance(second.after.point) < Noise.SIZE) {
            return false;
        }
        first.point = point;
        first.isEnd |= second.isEnd;
        first.after = second.after;
        first.after.before = first;
        List.of(first.before, first, first.after).forEach(corner -> corner.reach = Double.NaN);
        second.merged = true;
        count--;
        return true;
    }

    /** How much of each side a corner's fillet takes: what the radius needs, and its share of what is left over. */
    private double setback(Corner corner) {
        double reach = corner.reach();
        if (reach < 1e-9) {
            return 0;
        }
        double smooth = SMOOTHING * (1 + Math.sqrt(1 + reach * reach)) / reach;
        double room = Math.min(room(corner, corner.before), room(corner, corner.after));
        return Math.min(room, Math.max(radius * reach, smooth));
    }

    private double room(Corner corner, Corner other) {
        double side = corner.point.distance(other.point);
        double need = radius * (corner.reach() + other.reach());
        return need > side ? side * radius * corner.reach() / need : radius * corner.reach() + (side - need) / 2;
    }

    /** A fillet at each corner, and straights between them. */
    private Curve filleted() {
        List<Arc> arcs = new ArrayList<>();
        Corner first =
                corners.stream().filter(corner -> !corner.merged).findFirst().orElseThrow();
        Vec2 start = Pose.facing(first.point, first.after.point).ahead(setback(first));
        Vec2 at = start;
        for (Corner corner = first.after; ; corner = corner.after) {
            Vec2 entry = Pose.facing(corner.point, corner.before.point).ahead(setback(corner));
            if (at.distance(entry) > SHORTEST) {
                arcs.add(Arc.line(at, entry));
                at = entry;
            }
            Vec2 exit = corner.isEnd
                    ? at
                    : corner == first
                            ? start
                            : Pose.facing(corner.point, corner.after.point).ahead(setback(corner));
            if (at.distance(exit) > SHORTEST) {
                arcs.add(new Arc(at, exit, corner.turn()));
                at = exit;
            }
            if (corner.isEnd || corner == first) {
                break;
            }
        }
        if (arcs.isEmpty()) {
            return Curve.polygon(List.of(first.point, first.after.point));
        }
        if (!first.isEnd && arcs.size() > 1) {
            Arc last = arcs.remove(arcs.size() - 1);
            arcs.add(new Arc(last.start(), start, last.sweep()));
        }
        return new Curve(arcs);
    }

    private static List<Pose> poses(Curve curve) {
        List<Pose> poses = new ArrayList<>();
        for (Arc arc : curve.arcs()) {
            int parts = arc.length() > 8 || Math.abs(arc.sweep()) > 0.5 ? 3 : 1;
            for (int i = 0; i < parts; i++) {
                poses.add(arc.at(arc.length() * i / parts));
            }
        }
        poses.add(curve.isClosed() ? curve.start() : curve.end());
        return poses;
    }
}
