package org.coilmill.verify;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Vec2;
import org.coilmill.milling.sheets.Heights;

/**
 * One move of a tool's tip, in millimetres in the sheet's frame.
 *
 * @param plan for a move straight up or down, a vanishingly short line
 */
record Motion(String file, int line, Shop.Cutter tool, boolean rapid, Arc plan, double fromZ, double toZ) {
    static final double UPRIGHT = 1e-6;

    /** Well within the tolerance of a depth. */
    private static final double LEVELLING = 0.003;

    boolean isUpright() {
        return plan.length() < 2 * UPRIGHT;
    }

    boolean cuts() {
        return !rapid && lowest() < 0;
    }

    double lowest() {
        return Math.min(fromZ, toZ);
    }

    double heightAt(double position) {
        return isUpright() ? lowest() : fromZ + (toZ - fromZ) * position / plan.length();
    }

    /** How low the tool cuts at a point; infinite where it does not reach. */
    double floor(Vec2 point) {
        double distance = plan.distance(point);
        if (distance > tool.radius()) {
            return Double.POSITIVE_INFINITY;
        }
        return (fromZ == toZ ? toZ : heightAt(plan.nearest(point))) + (tool.pointed() ? distance : 0);
    }

    /** Whether it takes a whole disc down to a height. */
    boolean clears(Vec2 centre, double radius, double z) {
        return !tool.pointed() && Math.max(fromZ, toZ) <= z && plan.distance(centre) + radius <= tool.radius();
    }

    Fault fault(String kind, String message) {
        return new Fault(file, line, kind, message);
    }

    /** The same motion in parts, with heights taken from a measured face in place of Z0. */
    Stream<Motion> under(Heights face) {
        return (isUpright() ? List.of(plan) : face.evenParts(plan, LEVELLING))
                .stream().map(part -> {
                    DoubleUnaryOperator height = along -> fromZ + (toZ - fromZ) * along / plan.length();
                    return new Motion(
                            file,
                            line,
                            tool,
                            rapid,
                            part,
                            (part.start().equals(plan.start())
                                            ? fromZ
                                            : height.applyAsDouble(plan.nearest(part.start())))
                                    - face.at(part.start()),
                            (part.end().equals(plan.end()) ? toZ : height.applyAsDouble(plan.nearest(part.end())))
                                    - face.at(part.end()));
                });
    }
}
