package org.coilmill.check;

import java.util.Locale;
import java.util.function.Function;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The words in which a way of making a coil is told of its faults.
 *
 * @param lane what the current runs in
 * @param wall what lies between two of those
 * @param forThinWall further remedies, each after a comma; and likewise for a tight bend
 */
@Internal
public record Wording(
        String lane, String wall, String forThinWall, String forTightBend, Function<Setting, String> names) {
    /** Plain words, for a caller of the checks who has no design file. */
    public static final Wording PLAIN = milled(setting ->
            "the setting \"" + setting.name().toLowerCase(Locale.ROOT).replace('_', ' ') + '"');

    public static Wording milled(Function<Setting, String> names) {
        return new Wording(
                "groove",
                "wall",
                ", use thinner wire, or lower " + names.apply(Setting.LEAST_WALL),
                ", or lower " + names.apply(Setting.BEND_RADIUS),
                names);
    }

    /** A setting's name as the user writes it. */
    public String name(Setting setting) {
        return names.apply(setting);
    }
}
