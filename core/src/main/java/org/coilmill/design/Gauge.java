package org.coilmill.design;

import java.util.List;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Vec2;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The conductor, as the design sees it. Round wire counts as a track that is always one millimetre wide.
 *
 * @param laps how many times it goes round each loop
 * @param pitch the least between neighbouring loops
 * @param sheet the resistance of a square of it, in ohms
 * @param narrowest of its widths; it is as wide as its neighbours allow, up to the widest
 * @param gap between two neighbours
 * @param faces of a panel that shed its heat; more than their number where they are cooled better than by still air
 * @param seams at which it needs a joint
 */
@Internal
public record Gauge(
        int laps,
        double pitch,
        double sheet,
        double narrowest,
        double widest,
        double gap,
        double faces,
        List<Arc> seams) {
    /** A conductor of one width throughout, with so many ohms a millimetre. */
    public static Gauge plain(int laps, double pitch, double ohms, int faces) {
        return new Gauge(laps, pitch, ohms, 1, 1, 0, faces, List.of());
    }

    /** The same gauge, with faces that shed heat so many times as well. */
    public Gauge cooled(double better) {
        return new Gauge(laps, pitch, sheet, narrowest, widest, gap, faces * better, seams);
    }

    boolean fillsItsRoom() {
        return widest > narrowest;
    }

    /** The power of the number of turns by which the resistance and the heat grow, while the gaps are small. */
    int degree() {
        return fillsItsRoom() ? 2 : 1;
    }

    /** The resistance of a millimetre, where loops lie a distance apart. It is smooth, so that a solver can use it. */
    double ohms(double spacing) {
        return fillsItsRoom()
                ? sheet * new Vec2(1 / widest, 1 / Math.max(narrowest / 2, spacing - gap)).length()
                : sheet / widest;
    }
}
