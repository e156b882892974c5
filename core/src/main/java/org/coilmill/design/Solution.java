package org.coilmill.design;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The current on both planes, counted in turns, with its figures before it is made into wire.
 *
 * @param lowerSign 1 or -1 where the lower plane carries the same as the upper or the opposite, and 0 where they differ
 * @param strength per ampere
 * @param deviation over the region, as a fraction
 * @param wire on the plane that has more
 * @param pitch the least, on either plane
 * @param inductance a rough estimate that takes each mode alone, in henries
 * @param regularisation the weight that curvature had, for least squares
 * @param converged false where the solver stopped short, so that a better current may exist
 * @param leak the greatest share of its limit that a quiet box has
 */
public record Solution(
        StreamFunction lower,
        StreamFunction upper,
        @Internal int lowerSign,
        double strength,
        double deviation,
        double wire,
        double pitch,
        double inductance,
        OptionalDouble regularisation,
        @Internal double leak,
        @Internal List<Double> amplitudes,
        boolean converged) {
    @Internal
    public Solution {}

    /** How many times as many turns would fill a budget. */
    double room(Budget budget) {
        return Math.min(
                Math.min(budget.wireLength() / wire, pitch / budget.pitch()),
                Math.sqrt(budget.inductance() / inductance));
    }

    /** The most turns that lie round any point. */
    double turns() {
        double[] most = {0};
        Stream.of(lower, upper)
                .forEach(stream -> stream.scan(48, sample -> most[0] = Math.max(most[0], Math.abs(sample.value()))));
        return most[0];
    }

    /** The same solution, with so many times the turns. */
    @Internal
    public Solution times(double factor) {
        return new Solution(
                lower.times(factor),
                upper.times(factor),
                lowerSign,
                strength * factor,
                deviation,
                wire * factor,
                pitch / factor,
                inductance * factor * factor,
                regularisation,
                leak,
                amplitudes.stream().map(each -> factor * each).toList(),
                converged);
    }

    double[] vector() {
        return amplitudes.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Internal
    public Solution with(boolean converged) {
        return new Solution(
                lower,
                upper,
                lowerSign,
                strength,
                deviation,
                wire,
                pitch,
                inductance,
                regularisation,
                leak,
                amplitudes,
                converged);
    }
}
