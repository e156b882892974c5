package org.coilmill.check;

import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The words in which a way of making a coil is told of its faults.
 *
 * @param lane what the current runs in
 * @param wall what lies between two of those
 * @param forThinWall further remedies, each after a comma; and likewise for a tight bend
 */
@Internal
public record Wording(String lane, String wall, String forThinWall, String forTightBend) {
    public static final Wording MILLED = new Wording(
            "groove", "wall", ", use thinner wire, or lower groove.min_wall_mm", ", or lower wire.min_bend_radius_mm");
}
