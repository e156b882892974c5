package org.coilmill.input;

import java.util.Optional;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * What the supply can give and the coil can stand, in amperes and kelvins.
 *
 * @param stated whether the user gave the greatest current, which is otherwise only a default
 * @param wireRating the most that the wire may carry
 * @param maxRise how much warmer than the room the sheet may get
 */
@Internal
public record Drive(double maxCurrent, boolean stated, double wireRating, double maxRise) {
    static Drive from(Settings settings, double copper) {
        Optional<Double> current = settings.number(Key.MAX_CURRENT, 1e-6, 1000);
        // 6 A for 22 AWG. Heat is made in the section and lost at the surface, so a rating goes as the diameter to 3/2.
        double rating = settings.number(Key.WIRE_RATING, 1e-3, 1000).orElse(6 * Math.pow(copper / 0.6438, 1.5));
        return new Drive(
                current.orElse(5.0),
                current.isPresent(),
                rating,
                settings.number(Key.MAX_RISE, 1, 200).orElse(40.0));
    }
}
