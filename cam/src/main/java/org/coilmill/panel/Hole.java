package org.coilmill.panel;

import java.util.List;
import java.util.Locale;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;
import org.coilmill.spec.Tools;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A hole through a sheet.
 *
 * @param head the diameter at the top face: more than the hole's where it is countersunk at 90 degrees
 * @param mounts whether the user placed it, for a screw into their frame
 */
public record Hole(
        Kind kind,
        Vec2 centre,
        double diameter,
        double head,
        @Internal boolean mounts) {
    private static final double LARGEST_DRILLED = 8;

    @Internal
    public Hole {}

    @Internal
    public Hole(Kind kind, Vec2 centre, double diameter, double head) {
        this(kind, centre, diameter, head, /* mounts= */ false);
    }

    @Internal
    public static Hole mounting(Window hole) {
        return new Hole(Kind.SCREW, hole.centre(), hole.width(), hole.width(), /* mounts= */ true);
    }

    public enum Kind {
        SCREW,
        DOWEL,
        /** One of a pair beside the leads, for a tie that takes the strain off them. */
        TIE
    }

    @Internal
    public String label() {
        return mounts ? "mount" : kind.name().toLowerCase(Locale.ROOT);
    }

    public boolean isCountersunk() {
        return head > diameter;
    }

    @Internal
    public Hole at(Vec2 place) {
        return new Hole(kind, place, diameter, head, mounts);
    }

    /** A mounting hole that is too large for an ordinary drill is cut like a window. */
    @Internal
    public boolean isMilled(Tools tools) {
        return mounts && diameter > Math.max(LARGEST_DRILLED, tools.outliner().diameter() + 1);
    }

    /** The diameters of the mounting holes in some pieces, each once, from the least. */
    @Internal
    public static List<Double> mountingDiameters(List<Sheet> pieces) {
        return pieces.stream()
                .flatMap(piece -> piece.holes().stream())
                .filter(Hole::mounts)
                .map(Hole::diameter)
                .distinct()
                .sorted()
                .toList();
    }
}
