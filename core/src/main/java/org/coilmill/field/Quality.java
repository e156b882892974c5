package org.coilmill.field;

import java.util.List;
import java.util.OptionalDouble;
import org.coilmill.geometry.Vec3;

/**
 * How well a field meets a target.
 *
 * @param strength the multiple of the target's harmonic at the centre
 * @param deviation over the region, as a fraction
 * @param deviationAlongY on the y axis alone, the path of falling atoms; empty where the target vanishes there
 */
public record Quality(double strength, double deviation, OptionalDouble deviationAlongY) {
    public static Quality of(Field field, Target target) {
        double strength = target.strength(field.at(target.core()));
        List<Vec3> surface = target.surface();
        List<Vec3> line = target.line(Vec3.Y);
        return new Quality(
                strength,
                target.deviation(surface, field.at(surface), strength).orElse(Double.POSITIVE_INFINITY),
                target.deviation(line, field.at(line), strength));
    }
}
