package org.coilmill.mend;

import org.coilmill.geometry.Vec2;

/** One control point of a strand's displacement. It gives way to the push on it, but only up to a limit. */
final class Knot {
    private final double limit;
    private Vec2 push = Vec2.ZERO;
    private Vec2 shift = Vec2.ZERO;

    Knot(double limit) {
        this.limit = limit;
    }

    Vec2 shift() {
        return shift;
    }

    void push(Vec2 more) {
        push = push.plus(more);
        double length = push.length();
        shift = length > limit ? push.times(limit / length) : push;
    }
}
