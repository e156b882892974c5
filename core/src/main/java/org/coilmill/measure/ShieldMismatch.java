package org.coilmill.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.coilmill.field.Field;
import org.coilmill.geometry.Vec3;

/** What readings say of a shield. */
public enum ShieldMismatch {
    NONE,
    /** They are off, for a coil that was designed for free space. */
    UNFORESEEN,
    /** They are off, for a coil that was designed for a shield. */
    DIFFERENT,
    /** They are those of such a coil in free space. */
    ABSENT;

    /** A difference of less than this share of the readings needs no shield to explain it. */
    private static final double NOTABLE = 0.01;

    /** Compares readings with a coil's designed field. Its field in free space is given too, if it was designed for a shield. Either sign fits, since wiring is judged apart. */
    public static ShieldMismatch of(List<Reading> readings, Field designed, Optional<Field> free) {
        ToDoubleFunction<Field> misfit = field -> DoubleStream.of(1, -1)
                .map(sign -> Math.sqrt(
                        Reading.sumOfSquares(readings, point -> field.at(point).times(sign))))
                .min()
                .orElseThrow();
        double off = misfit.applyAsDouble(designed.remembered());
        if (off <= NOTABLE * misfit.applyAsDouble(point -> Vec3.ZERO)) {
            return NONE;
        }
        return free.map(field -> misfit.applyAsDouble(field.remembered()) < off / 3 ? ABSENT : DIFFERENT)
                .orElse(UNFORESEEN);
    }
}
