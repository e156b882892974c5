package org.coilmill.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;

/**
 * A piece of wire that turns off one loop, runs straight, and turns onto another.
 *
 * @param leaves the position on the first loop
 * @param arrives the position on the second
 */
record Link(double leaves, Curve path, double arrives) {
    /** The shortest straight between two turns. It keeps them from being one edge that rounding could break. */
    private static final double SHORTEST_STRAIGHT = 0.02;

    private static final double SHARPEST_TURN = Math.toRadians(150);

    /**
     * One end of a link.
     *
     * @param onLoop the position on the loop
     * @param onLine the distance along the link's line
     * @param turn none where the wire simply ends
     */
    record End(double onLoop, double onLine, Optional<Arc> turn) {
        static End free(double onLine) {
            return new End(0, onLine, Optional.empty());
        }
    }

    static Optional<Link> along(Pose line, Optional<End> from, Optional<End> to) {
        if (from.isEmpty() || to.isEmpty() || to.get().onLine - from.get().onLine < SHORTEST_STRAIGHT) {
            return Optional.empty();
        }
        List<Arc> arcs = new ArrayList<>();
        from.get().turn.ifPresent(arcs::add);
        arcs.add(Arc.line(line.ahead(from.get().onLine), line.ahead(to.get().onLine)));
        to.get().turn.ifPresent(arcs::add);
        return Optional.of(new Link(from.get().onLoop, new Curve(arcs), to.get().onLoop));
    }

    /** The turn from a loop onto a line that crosses it near a position. */
    static Optional<End> off(Curve loop, double near, Pose line, double radius) {
        return fillet(loop, near, line, radius, /* leaving= */ true);
    }

    /** The turn from a line onto a loop that it crosses near a position. */
    static Optional<End> onto(Curve loop, double near, Pose line, double radius) {
        return fillet(loop, near, line, radius, /* leaving= */ false);
    }

    /** Slides a circle along the loop, by Newton's method, until it touches the line too. */
    private static Optional<End> fillet(Curve loop, double near, Pose line, double radius, boolean leaving) {
        double way = leaving ? 1 : -1;
        double side = way * Math.copySign(radius, loop.at(near).heading().cross(line.heading()));
        double position = near;
        for (int i = 0; i < 30; i++) {
            Pose pose = loop.at(position);
            double miss = line.across(pose.beside(side)) - side;
            if (Math.abs(miss) < 1e-10) {
                double onLine = line.along(pose.beside(side));
                double sweep = way * pose.heading().angleTo(line.heading());
                if (sweep / side * radius < 0.01 || Math.abs(sweep) > SHARPEST_TURN) {
                    break;
                }
                Vec2 touch = line.ahead(onLine);
                Arc turn = leaving ? new Arc(pose.point(), touch, sweep) : new Arc(touch, pose.point(), sweep);
                return Optional.of(new End(loop.wrap(position), onLine, Optional.of(turn)));
            }
            double slope = line.heading().cross(pose.heading())
                    * (1 - side * loop.arcAt(position).curvature());
            if (slope == 0) {
                break;
            }
            position -= Math.max(-2 * radius, Math.min(2 * radius, miss / slope));
        }
        return Optional.empty();
    }
}
