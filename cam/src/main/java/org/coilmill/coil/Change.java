package org.coilmill.coil;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.coilmill.check.Remedy;
import org.coilmill.spec.Key;

/**
 * One thing to change in a design, in steps that grow.
 *
 * @param size the factor by which the first step changes the design, as one or more
 * @param keepsPanels whether only the limits and the drive change
 */
record Change(double size, List<Remedy> steps, boolean keepsPanels) {
    /** The same change, with some smaller steps, which are tried first. */
    Change after(Stream<Remedy> smaller) {
        return new Change(
                size, Stream.concat(smaller, steps.stream()).distinct().toList(), keepsPanels);
    }

    /** A value for a key, rounded away from the present one to three digits. */
    static String rounded(double value, RoundingMode way) {
        return BigDecimal.valueOf(Math.min(value, 1e12))
                .round(new MathContext(3, way))
                .stripTrailingZeros()
                .toPlainString();
    }

    static Remedy raising(Key key, double value) {
        return Remedy.of(key, rounded(value, RoundingMode.UP));
    }

    static Remedy lowering(Key key, double value) {
        return Remedy.of(key, rounded(value, RoundingMode.DOWN));
    }
}
