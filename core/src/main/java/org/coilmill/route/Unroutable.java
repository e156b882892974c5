package org.coilmill.route;

import org.coilmill.geometry.Vec2;
import org.jetbrains.annotations.ApiStatus.Internal;

/** No join reaches a loop, so the loops cannot become one wire. */
public final class Unroutable extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Vec2 place;

    @Internal
    public Unroutable(Vec2 place, String message) {
        super(message);
        this.place = place;
    }

    public Vec2 place() {
        return place;
    }
}
