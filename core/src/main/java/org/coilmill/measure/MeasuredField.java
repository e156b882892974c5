package org.coilmill.measure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilmill.field.Field;
import org.coilmill.field.Harmonic;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Vec3;

/**
 * A coil's field as a map shows it. Between the map's points it is the model, scaled to fit, plus as many low harmonics as the map can fix.
 *
 * @param misfit the greatest difference from a reading
 */
public record MeasuredField(Field field, double scale, double misfit) {
    private static final int HIGHEST = 4;

    /** Fits a model to readings in microtesla per ampere. */
    public static MeasuredField of(List<Reading> readings, Field model) throws Undetermined {
        double[] values = readings.stream().mapToDouble(Reading::value).toArray();
        double[] expected =
                Reading.of(model, readings).stream().mapToDouble(Reading::value).toArray();
        double scale = Rows.dot(values, expected) / Rows.dot(expected, expected);
        if (!(Math.abs(scale) > 0.01 && Math.abs(scale) < 100)
                || readings.stream().anyMatch(each -> each.component() == Reading.MAGNITUDE)) {
            throw new Undetermined(
                    "this is not a map of that coil's field. Give components or sensors' directions, in its headings' units for one ampere");
        }
        Rows.add(values, -scale, expected);
        double reach = Math.max(
                        1,
                        readings.stream()
                                .mapToDouble(each -> each.position().length())
                                .max()
                                .orElseThrow())
                / 1000;
        for (int order = HIGHEST; ; order--) {
            List<Field> shapes = Harmonic.upTo(order).stream()
                    .<Field>map(harmonic ->
                            point -> harmonic.shape().at(point).times(Math.pow(reach, 1 - harmonic.order())))
                    .toList();
            Regression fit = new Regression(
                    shapes.stream()
                            .map(shape -> readings.stream()
                                    .mapToDouble(each -> each.of(shape))
                                    .toArray())
                            .toList(),
                    values);
            if (order == 1 || fit.spare() >= (order > 2 ? fit.rank() : 0)) {
                double[] sizes = IntStream.range(0, shapes.size())
                        .mapToDouble(k -> fit.estimate(k).value())
                        .toArray();
                return new MeasuredField(
                        point -> IntStream.range(0, sizes.length)
                                .mapToObj(k -> shapes.get(k).at(point).times(sizes[k]))
                                .reduce(model.at(point).times(scale), Vec3::plus),
                        scale,
                        fit.greatestResidual());
            }
        }
    }

    /** A warning, if this explains the readings badly. */
    public Optional<String> doubt(List<Reading> readings) {
        return Nulling.doubt(misfit, readings);
    }
}
