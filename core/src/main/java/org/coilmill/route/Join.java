package org.coilmill.route;

import org.coilmill.geometry.Vec2;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * Where the wire changes from one loop to the next, or leaves for the terminal.
 *
 * @param place the middle of the change
 */
public record Join(Vec2 place) {
    @Internal
    public Join {}
}
