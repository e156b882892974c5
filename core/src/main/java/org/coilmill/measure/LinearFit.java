package org.coilmill.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec3;
import org.ejml.simple.SimpleMatrix;

/**
 * One component as B1 + B2 . r, about the origin, along the directions in which its readings were taken.
 *
 * @param offset B1
 * @param gradients B2 for each metre, by direction: x, y or z, or a vector where the readings lie askew
 * @param residual the greatest difference from the fit
 * @param greatest the greatest reading
 * @param spread the greatest difference from B1
 */
public record LinearFit(
        int component,
        Estimate offset,
        Map<Vec3, Estimate> gradients,
        double residual,
        double greatest,
        double spread) {
    /** Positions that vary by less than this, in millimetres, or a hundredth of the widest variation, do not vary. */
    private static final double STILL = 0.05;

    /** A fit is poor if it misses a reading by more than this share of the greatest. */
    static final double POOR = 0.1;

    /** A fit for each component that was read. */
    public static List<LinearFit> of(List<Reading> readings) throws Undetermined {
        List<LinearFit> fits = new ArrayList<>();
        for (List<Reading> own : readings.stream()
                .collect(Collectors.groupingBy(Reading::component, TreeMap::new, Collectors.toList()))
                .values()) {
            fits.add(ofOne(own));
        }
        if (fits.isEmpty()) {
            throw new Undetermined("no usable reading is left. Measure again, within the sensor's range");
        }
        return fits;
    }

    private static LinearFit ofOne(List<Reading> readings) throws Undetermined {
        List<Vec3> directions =
                directions(readings.stream().map(Reading::position).toList());
        if (directions.isEmpty() || readings.size() < directions.size() + 3) {
            throw new Undetermined(Reading.name(readings.get(0).component()) + " has " + readings.size()
                    + " usable readings" + (directions.isEmpty() ? ", all in one place" : "")
                    + ". A fit with errors needs 4 along a line, 5 on a plane or 6 in a volume");
        }
        // Each column is scaled to a unit range, so that none is too faint to count however far off the origin lies.
        List<Double> scales = directions.stream()
                .map(way -> readings.stream()
                        .mapToDouble(reading -> Math.abs(reading.position().dot(way)))
                        .max()
                        .orElseThrow())
                .toList();
        List<double[]> columns = new ArrayList<>(
                List.<double[]>of(readings.stream().mapToDouble(reading -> 1).toArray()));
        for (int k = 0; k < directions.size(); k++) {
            Vec3 way = directions.get(k).times(1 / scales.get(k));
            columns.add(readings.stream()
                    .mapToDouble(reading -> reading.position().dot(way))
                    .toArray());
        }
        Regression fit = new Regression(
                columns, readings.stream().mapToDouble(Reading::value).toArray());
        if (fit.rank() < columns.size()) {
            throw new Undetermined(
                    "the readings lie too close together for their distance from the origin. Give positions from the coil's centre");
        }
        Map<Vec3, Estimate> gradients = new LinkedHashMap<>();
        for (int k = 0; k < directions.size(); k++) {
            Estimate slope = fit.estimate(k + 1);
            gradients.put(
                    directions.get(k),
                    new Estimate(1000 * slope.value() / scales.get(k), 1000 * slope.twoSigma() / scales.get(k)));
        }
        DoubleUnaryOperator furthestFrom = level -> readings.stream()
                .mapToDouble(reading -> Math.abs(reading.value() - level))
                .max()
                .orElseThrow();
        return new LinearFit(
                readings.get(0).component(),
                fit.estimate(0),
                gradients,
                fit.greatestResidual(),
                furthestFrom.applyAsDouble(0),
                furthestFrom.applyAsDouble(fit.estimate(0).value()));
    }

    /** The coordinate axes where they will do, and else the principal directions of the points. */
    static List<Vec3> directions(List<Vec3> points) {
        Vec3 mean = points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size());
        ToDoubleFunction<Vec3> spread = way -> Math.sqrt(points.stream()
                .mapToDouble(point -> Math.pow(point.minus(mean).dot(way), 2))
                .average()
                .orElseThrow());
        SimpleMatrix moments = new SimpleMatrix(3, 3);
        for (int k = 0; k < 9; k++) {
            Vec3 a = Vec3.AXES.get(k / 3);
            Vec3 b = Vec3.AXES.get(k % 3);
            moments.set(
                    k,
                    points.stream()
                            .map(point -> point.minus(mean))
                            .mapToDouble(point -> point.dot(a) * point.dot(b))
                            .sum());
        }
        SimpleMatrix axes = moments.svd().getV();
        List<Vec3> principal = IntStream.range(0, 3)
                .mapToObj(k -> new Vec3(axes.get(0, k), axes.get(1, k), axes.get(2, k)))
                .map(way -> way.times(Math.copySign(1, way.dot(new Vec3(1, 4, 2)))))
                .toList();
        double least = Math.max(STILL, spread.applyAsDouble(principal.get(0)) / 100);
        List<Vec3> varied = principal.stream()
                .filter(way -> spread.applyAsDouble(way) > least)
                .toList();
        List<Vec3> upright = Vec3.AXES.stream()
                .filter(way -> spread.applyAsDouble(way) > least)
                .toList();
        return upright.size() == varied.size() ? upright : varied;
    }

    public String name() {
        return Reading.name(component);
    }

    /** A gradient's name, such as dBz/dy. */
    public String name(Vec3 direction) {
        int axis = Vec3.AXES.indexOf(direction);
        return "d" + name() + "/d"
                + (axis >= 0
                        ? "xyz".substring(axis, axis + 1)
                        : Vec3.AXES.stream()
                                .map(each -> Decimals.fixed(each.dot(direction), 2))
                                .collect(Collectors.joining(",", "(", ")")));
    }

    /** The greatest difference from the fit, as a share of the greatest reading. */
    public double deviation() {
        return greatest > 0 ? residual / greatest : 0;
    }

    /** A warning, if the fit explains the readings badly. */
    public Optional<String> doubt() {
        return deviation() <= POOR
                ? Optional.empty()
                : Optional.of(
                        "A constant and a gradient explain " + name() + " badly: a reading differs from the fit by "
                                + Decimals.significant(100 * deviation(), 3)
                                + " % of the greatest. The field may be curved, or the file may mix"
                                + " units, polarities or coils. Look at the readings before you use these figures.");
    }

    /** Bz as in the paper, or the last component that was read; but if that is mostly noise, the one that fits best. */
    public static LinearFit usual(List<LinearFit> fits) {
        LinearFit last = fits.get(fits.size() - 1);
        return last.greatest > 0 && last.deviation() < 0.5
                ? last
                : Collections.min(fits, Comparator.comparingDouble(fit -> fit.greatest > 0 ? fit.deviation() : 2));
    }

    /** The direction in which a gradient is usually given: y if that varied, as in the paper, or else the first direction that did. */
    public Vec3 usualDirection() {
        return gradients.containsKey(Vec3.Y)
                ? Vec3.Y
                : gradients.keySet().iterator().next();
    }
}
