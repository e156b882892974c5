package org.coilmill.route;

import java.util.List;
import org.coilmill.geometry.Nesting;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;

/**
 * A straight line along which a return wire could run, from a loop that is already joined, or from the panel's edge,
 * inwards through loops that are not.
 *
 * @param stations where the line meets each loop, the first being the one that it starts from
 */
record Axis(Pose line, List<LoopGap> stations) {
    /** The loop of the first station, for an axis that starts at the panel's edge. */
    static final int TERMINAL = Nesting.OUTSIDE;

    /** The gentlest lane change that is wanted. At the least pitch it is as long as a thin wall may be. */
    static final double GENTLE = Math.toRadians(20);

    /**
     * @param along the distance along the line
     * @param at the position on the loop
     * @param heading the way that the loop runs there
     */
    record LoopGap(int loop, double along, double at, Vec2 heading) {}

    /** The number of loops that it joins. */
    int size() {
        return stations.size() - 1;
    }

    LoopGap station(int index) {
        return stations.get(index);
    }

    /** The distance from a station back to the one before. */
    double gap(int index) {
        return station(index).along - station(index - 1).along;
    }

    Vec2 middle(int index) {
        return line.ahead(station(index).along - gap(index) / 2);
    }

    /** The axis from its first station to its last. */
    Vec2 reach() {
        return line.heading().times(station(size()).along - station(0).along);
    }

    boolean runsWithPrevious(int index) {
        return station(index - 1).loop != TERMINAL && station(index).heading.dot(station(index - 1).heading) > 0;
    }

    /** The line of a lane change about the middle of a gap, at an angle to the loops: inwards if positive. */
    Pose laneChange(int index, double angle) {
        Vec2 heading = station(index).heading.plus(station(index - 1).heading).unit();
        return new Pose(middle(index), heading.rotated(angle * Math.signum(heading.cross(line.heading()))));
    }

    /** How far apart outward lane changes at an angle would lie, if this gap were repeated. */
    double spacing(int index, double angle) {
        return gap(index) * Math.abs(laneChange(index, -angle).heading().cross(line.heading()));
    }

    Axis shortened(int size) {
        return new Axis(line, stations.subList(0, size + 1));
    }
}
