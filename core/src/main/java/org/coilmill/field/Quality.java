package org.coilmill.field;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coilmill.geometry.Vec3;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * How well a field meets a target.
 *
 * @param strength the multiple of the target's harmonic at the centre
 * @param deviation over the region, as a fraction
 * @param deviationAlongY on the y axis alone, the path of falling atoms; empty where the target vanishes there
 * @param leaks the greatest field in each quiet box, as a share of the greatest wanted one
 */
public record Quality(
        double strength,
        double deviation,
        @Internal OptionalDouble deviationAlongY,
        @Internal List<Double> leaks) {
    @Internal
    public Quality {}

    public static Quality of(Field field, Target target) {
        return of(field, field, target.wanted());
    }

    /** A quick likeness of the field finds where it strays most; every figure is still that of the field itself, but for the strength over a table's many points. */
    @Internal
    public static Quality of(Field field, Field likeness, FieldRequirement target) {
        double strength = target.strength((target.isTabulated() ? likeness : field).at(target.core()));
        Function<List<Vec3>, OptionalDouble> deviation = points -> {
            if (points.isEmpty()) {
                return OptionalDouble.empty();
            }
            List<Vec3> rough = likeness.at(points);
            List<Vec3> errors = target.errors(points, rough, strength);
            int worst = IntStream.range(0, points.size())
                    .boxed()
                    .max(Comparator.comparingDouble(i -> errors.get(i).length()))
                    .orElseThrow();
            Vec3 error = errors.get(worst)
                    .plus(target.judge(field.at(points.get(worst)).minus(rough.get(worst))));
            double greatest = Math.abs(strength) * target.greatest(points);
            return greatest > 0 ? OptionalDouble.of(error.length() / greatest) : OptionalDouble.empty();
        };
        return new Quality(
                strength,
                deviation.apply(target.surface()).orElse(Double.POSITIVE_INFINITY),
                deviation.apply(target.line(Vec3.Y)),
                target.leaks(field, strength));
    }
}
