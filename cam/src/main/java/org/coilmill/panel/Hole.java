package org.coilmill.panel;

import java.util.Locale;
import org.coilmill.geometry.Vec2;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A hole through a sheet.
 *
 * @param head the diameter at the top face: more than the hole's where it is countersunk at 90 degrees
 */
public record Hole(Kind kind, Vec2 centre, double diameter, double head) {
    @Internal
    public Hole {}

    public enum Kind {
        SCREW,
        DOWEL,
        /** One of a pair beside the leads, for a tie that takes the strain off them. */
        TIE;

        @Internal
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean isCountersunk() {
        return head > diameter;
    }

    @Internal
    public Hole at(Vec2 place) {
        return new Hole(kind, place, diameter, head);
    }
}
