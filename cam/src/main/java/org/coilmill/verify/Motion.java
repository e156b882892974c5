package org.coilmill.verify;

import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Vec2;

/**
 * One move of a tool's tip, in millimetres in the sheet's frame.
 *
 * @param plan for a move straight up or down, a vanishingly short line
 */
record Motion(String file, int line, Shop.Cutter tool, boolean rapid, Arc plan, double fromZ, double toZ) {
    static final double UPRIGHT = 1e-6;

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

    Fault fault(String kind, String message) {
        return new Fault(file, line, kind, message);
    }
}
