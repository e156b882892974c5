package org.coilmill.contour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Biarcs;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Turns a polyline into tangent arcs no tighter than a radius.
 *
 * <p>Each corner gets a fillet. Where a side is too short for its two fillets, its corners first become one. A hairpin
 * or a loop narrower than two radii has no such rounding: it stays too tight, for the checks to report.
 */
public final class Rounding {
    /** How far a fillet may cut a corner for smoothness alone, when the least radius would cut it less. */
    private static final double SMOOTHING = 0.025;

    /** Detail below this is noise in the coordinates. */
    private static final double NOISE = 0.002;

    /** The sharpest corner that two may merge into: beyond it, the fillet would retreat a long way from the tip. */
    private static final double SHARPEST = Math.toRadians(172);

    /** Rounding error must not leave a fillet tighter than was asked. */
    private static final double SPARE = 1.001;

    private static final class Corner {
        Vec2 point;
        Corner before = this;
        Corner after = this;
        boolean isEnd;
        boolean merged;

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
            return Math.tan(Math.abs(turn()) / 2);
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
        List<Vec2> points = withoutNoise(line);
        Rounding rounding = new Rounding(points, line.isClosed(), radius);
        rounding.mergeCrowdedCorners();
        return Biarcs.fit(rounding.poses(line.isClosed()), Contours.TOLERANCE, radius);
    }

    private static List<Vec2> withoutNoise(Polyline line) {
        List<Vec2> points = new ArrayList<>(List.of(line.start()));
        Coordinate[] all = line.coordinates();
        // In pieces, because the simplifier recurses, and takes quadratic time on a spiral.
        int piece = 256;
        for (int from = 0; from < all.length - 1; from += piece) {
            Coordinate[] part = Arrays.copyOfRange(all, from, Math.min(all.length, from + piece + 1));
            Coordinate[] kept = DouglasPeuckerSimplifier.simplify(new GeometryFactory().createLineString(part), NOISE)
                    .getCoordinates();
            Arrays.stream(kept).skip(1).map(Vec2::of).forEach(points::add);
        }
        return points.size() < 4 ? line.points() : new Polyline(points).points();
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
        if (point.distance(first.before.point) < NOISE || point.distance(second.after.point) < NOISE) {
            return false;
        }
        first.point = point;
        first.isEnd |= second.isEnd;
        first.after = second.after;
        first.after.before = first;
        second.merged = true;
        count--;
        return true;
    }

    /** How much of each side a corner's fillet takes: what the radius needs, and its share of what is left over. */
    private double setback(Corner corner) {
        if (corner.reach() < 1e-9) {
            return 0;
        }
        double smooth = SMOOTHING / Math.tan(Math.abs(corner.turn()) / 4);
        double room = Math.min(room(corner, corner.before), room(corner, corner.after));
        return Math.min(room, Math.max(radius * corner.reach(), smooth));
    }

    private double room(Corner corner, Corner other) {
        double side = corner.point.distance(other.point);
        double need = radius * (corner.reach() + other.reach());
        return need > side ? side * radius * corner.reach() / need : radius * corner.reach() + (side - need) / 2;
    }

    /** The ends and middles of the fillets, and of the straights between them. */
    private List<Pose> poses(boolean closed) {
        List<Pose> poses = new ArrayList<>();
        Consumer<Pose> add = pose -> {
            if (poses.isEmpty()
                    || pose.point().distance(poses.get(poses.size() - 1).point()) > 1e-4) {
                poses.add(pose);
            }
        };
        for (Corner corner : corners) {
            if (corner.merged || (corner.isEnd && corner.after == corners.get(0))) {
                continue;
            }
            Pose side = Pose.facing(corner.point, corner.after.point);
            double from = setback(corner);
            double to = corner.side() - setback(corner.after);
            if (from > 0) {
                Vec2 entry = Pose.facing(corner.point, corner.before.point).ahead(from);
                if (entry.distance(side.ahead(from)) > 1e-3) {
                    add.accept(new Arc(entry, side.ahead(from), corner.turn()).middle());
                }
            }
            int parts = to - from > 1 ? 4 : 1;
            for (int i = 0; i <= parts; i++) {
                add.accept(new Pose(side.ahead(from + (to - from) * i / parts), side.heading()));
            }
        }
        if (closed) {
            if (poses.get(poses.size() - 1).point().distance(poses.get(0).point()) < 1e-4) {
                poses.remove(poses.size() - 1);
            }
            poses.add(poses.get(0));
        }
        return poses;
    }
}
