package org.coilmill.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilmill.field.Field;
import org.coilmill.field.FieldRequirement;
import org.coilmill.field.Harmonic;
import org.coilmill.field.HarmonicShare;
import org.coilmill.field.Region;
import org.coilmill.field.Target;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Vec3;

/**
 * The currents that best cancel a background field over a region.
 *
 * @param harmonics of the background, for those that the readings fix
 * @param unseen the harmonics that they do not, which enter the background only at the smallest values that fit
 * @param misfit the greatest difference between a reading and the harmonics
 */
public record Nulling(
        Map<Harmonic, Estimate> harmonics,
        List<Harmonic> unseen,
        double misfit,
        List<Double> currents,
        Field before,
        Field after) {
    /** The second-order Zeeman shift of the Rb-87 clock transition: 575 Hz to the square gauss, and so this to the square microtesla. */
    private static final double HERTZ = 575e-4;

    /** The two panels of a pair make nearly the same field, which takes many. */
    private static final int SWEEPS = 100_000;

    /** A coil's field at one ampere, and the most current that it may carry. */
    public record Coil(String name, String folder, Field field, double maxCurrent) {}

    /** Finds the currents for readings in microtesla, and a region about the origin. */
    public static Nulling of(List<Reading> readings, List<Coil> coils, Vec3 region) throws Undetermined {
        FieldRequirement box = new Target(Harmonic.of(1, 0), region).wanted();
        List<List<HarmonicShare>> contents =
                coils.stream().map(coil -> HarmonicShare.of(coil.field, box)).toList();
        ToDoubleFunction<Harmonic> size =
                harmonic -> new Target(harmonic, region).wanted().greatest();
        List<HarmonicShare> mains = contents.stream()
                .map(own -> Collections.max(
                        own,
                        Comparator.comparingDouble(
                                each -> Math.abs(each.strength()) * size.applyAsDouble(each.harmonic()))))
                .toList();
        int needed = Math.max(
                2,
                mains.stream().mapToInt(main -> main.harmonic().order()).max().orElseThrow());
        // Higher harmonics are fitted too where there are readings to spare, so that they do not pass for lower ones.
        for (int order = Math.max(3, needed); ; order--) {
            List<Harmonic> basis = Harmonic.upTo(order);
            double[] sizes = basis.stream().mapToDouble(size).toArray();
            Regression fit = new Regression(
                    IntStream.range(0, basis.size())
                            .mapToObj(k -> readings.stream()
                                    .mapToDouble(
                                            reading -> reading.of(basis.get(k).shape()) / sizes[k])
                                    .toArray())
                            .toList(),
                    readings.stream().mapToDouble(Reading::value).toArray());
            List<String> names = basis.stream().map(Harmonic::name).toList();
            OptionalInt blind = IntStream.range(0, coils.size())
                    .filter(c ->
                            !fit.resolves(names.indexOf(mains.get(c).harmonic().name())))
                    .findFirst();
            if (blind.isEmpty() && (order == needed || fit.spare() >= fit.rank())) {
                return solved(fit, basis, sizes, coils, box);
            }
            if (order == needed) {
                throw new Undetermined("the sensors are too few or badly placed to tell "
                        + mains.get(blind.orElseThrow()).harmonic().name() + ", which "
                        + coils.get(blind.orElseThrow()).name
                        + " makes, from other harmonics. Read three components at the corners of the region");
            }
        }
    }

    private static Nulling solved(
            Regression fit, List<Harmonic> basis, double[] sizes, List<Coil> coils, FieldRequirement box) {
        Map<Harmonic, Estimate> known = new LinkedHashMap<>();
        List<Field> terms = new ArrayList<>();
        for (int k = 0; k < basis.size(); k++) {
            Harmonic harmonic = basis.get(k);
            double strength = fit.estimate(k).value() / sizes[k];
            terms.add(point -> harmonic.shape().at(point).times(strength));
            if (fit.resolves(k)) {
                known.put(harmonic, new Estimate(strength, fit.estimate(k).twoSigma() / sizes[k]));
            }
        }
        Field before = Field.sum(terms);
        List<Double> currents = currents(before, coils, box.region().volume());
        IntStream.range(0, coils.size())
                .forEach(c -> terms.add(point -> coils.get(c).field.at(point).times(currents.get(c))));
        return new Nulling(
                known,
                basis.stream().filter(harmonic -> !known.containsKey(harmonic)).toList(),
                fit.greatestResidual(),
                currents,
                before,
                Field.sum(terms));
    }

    /** The least mean square field within the limits. */
    private static List<Double> currents(Field background, List<Coil> coils, List<Region.Sample> volume) {
        Function<Field, double[]> weighted = field -> volume.parallelStream()
                .map(sample -> field.at(sample.point()).times(Math.sqrt(sample.weight())))
                .flatMapToDouble(each -> DoubleStream.of(each.x(), each.y(), each.z()))
                .toArray();
        return cancelling(
                weighted.apply(background),
                coils.stream().map(coil -> weighted.apply(coil.field)).toList(),
                coils);
    }

    /** The least sum of squares of some values and each coil's column times its current, by setting each current in turn. */
    static List<Double> cancelling(double[] wanted, List<double[]> columns, List<Coil> coils) {
        double[][] products = columns.stream()
                .map(one -> columns.stream()
                        .mapToDouble(other -> Rows.dot(one, other))
                        .toArray())
                .toArray(double[][]::new);
        double[] pulls =
                columns.stream().mapToDouble(column -> Rows.dot(column, wanted)).toArray();
        double[] currents = new double[coils.size()];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int c = 0; c < currents.length; c++) {
                double limit = coils.get(c).maxCurrent;
                if (products[c][c] == 0) {
                    continue;
                }
                currents[c] = Math.max(
                        -limit,
                        Math.min(limit, currents[c] - (pulls[c] + Rows.dot(products[c], currents)) / products[c][c]));
            }
        }
        return Arrays.stream(currents).boxed().toList();
    }

    /** A warning, if the harmonics explain the readings badly. */
    public Optional<String> doubt(List<Reading> readings) {
        return doubt(misfit, readings);
    }

    static Optional<String> doubt(double misfit, List<Reading> readings) {
        double greatest = readings.stream()
                .mapToDouble(each -> Math.abs(each.value()))
                .max()
                .orElse(0);
        return misfit <= LinearFit.POOR * greatest
                ? Optional.empty()
                : Optional.of("No smooth field explains these readings: one differs from the fit by "
                        + Decimals.significant(100 * misfit / greatest, 3)
                        + " % of the greatest, so the currents may be wrong."
                        + " Check the sensors' axes, signs and positions, and that the background did not change.");
    }

    /** The shift of the Rb-87 clock transition in hertz, at some points of the atoms' path. */
    public static DoubleSummaryStatistics zeeman(Field field, List<Vec3> path) {
        return field.at(path).stream()
                .mapToDouble(each -> HERTZ * each.dot(each))
                .summaryStatistics();
    }
}
