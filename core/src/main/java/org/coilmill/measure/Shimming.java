package org.coilmill.measure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Vec3;

/**
 * The currents that best even out, or cancel, a map of one component of a field. Each coil's own field is fitted at the
 * map's points, so nothing is assumed of the other components.
 *
 * @param keepsMean whether only the variation about the mean counts
 */
public record Shimming(boolean keepsMean, List<Double> currents, Spread before, Spread after) {
    /** A mean this many times what all the coils can make is far beyond them. */
    private static final double FAR = 3;

    /** A magnitude is the component along the field if it varies by less than this share of its mean. */
    private static final double STEADY = 0.1;

    /** A map cannot set a coil whose field has less than this share in the map's component. */
    private static final double SEEN = 0.2;

    /** The spread of a map, in microtesla. */
    public record Spread(double mean, double aboutMean, double peakToPeak) {
        static Spread of(double[] values) {
            DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
            double[] varying = lessMean(values);
            return new Spread(
                    all.getAverage(),
                    Math.sqrt(Rows.dot(varying, varying) / values.length),
                    all.getMax() - all.getMin());
        }

        /** The root mean square. */
        public double aboutZero() {
            return Math.hypot(mean, aboutMean);
        }
    }

    /** The axis of a map that has only one component; empty for any other. */
    public static Optional<Vec3> axisOf(List<Reading> readings) {
        int component = readings.get(0).component();
        return component < Reading.MAGNITUDE && readings.stream().allMatch(reading -> reading.component() == component)
                ? Optional.of(Vec3.AXES.get(component))
                : Optional.empty();
    }

    /** Whether some magnitudes are those of one strong field. */
    public static boolean isStrongField(List<Reading> readings) {
        Spread spread = Spread.of(values(readings));
        return readings.stream().allMatch(reading -> reading.component() == Reading.MAGNITUDE)
                && spread.peakToPeak < STEADY * spread.mean;
    }

    /** Whether the coils could not nearly cancel the mean, even all together. */
    public static boolean isBeyondReach(List<Reading> readings, Vec3 axis, List<Nulling.Coil> coils) {
        return Math.abs(Spread.of(values(readings)).mean)
                > FAR
                        * coils.stream()
                                .mapToDouble(coil -> coil.maxCurrent()
                                        * Spread.of(along(axis, coil, readings)).aboutZero())
                                .sum();
    }

    /** The readings are of the field along an axis. */
    public static Shimming of(List<Reading> readings, Vec3 axis, List<Nulling.Coil> coils, boolean keepsMean)
            throws Undetermined {
        long places = readings.stream().map(Reading::position).distinct().count();
        if (places < 2L * (coils.size() + 1)) {
            throw new Undetermined("The sensors are too few: " + places + " places cannot fix " + coils.size()
                    + " currents from one component. Read at " + 2 * (coils.size() + 1)
                    + " places or more, all over the region");
        }
        List<double[]> columns =
                coils.stream().map(coil -> along(axis, coil, readings)).toList();
        // In a magnet's field only the one component matters, whatever else a coil makes.
        boolean othersMatter = !keepsMean && !isBeyondReach(readings, axis, coils);
        for (int c = 0; c < coils.size() && othersMatter; c++) {
            double whole = Spread.of(fields(coils.get(c), readings).stream()
                            .mapToDouble(Vec3::length)
                            .toArray())
                    .aboutZero();
            if (Spread.of(columns.get(c)).aboutZero() < SEEN * whole) {
                throw new Undetermined("This map has only B" + axis.letter() + ", and "
                        + coils.get(c).name() + " makes hardly any. Leave that coil out, or read three components");
            }
        }
        double[] before = values(readings);
        List<Double> currents = keepsMean
                ? Nulling.cancelling(
                        lessMean(before),
                        columns.stream().map(Shimming::lessMean).toList(),
                        coils)
                : Nulling.cancelling(before, columns, coils);
        double[] after = before.clone();
        IntStream.range(0, coils.size()).forEach(c -> Rows.add(after, currents.get(c), columns.get(c)));
        return new Shimming(keepsMean, currents, Spread.of(before), Spread.of(after));
    }

    private static double[] values(List<Reading> readings) {
        return readings.stream().mapToDouble(Reading::value).toArray();
    }

    private static List<Vec3> fields(Nulling.Coil coil, List<Reading> readings) {
        return coil.field().at(readings.stream().map(Reading::position).toList());
    }

    private static double[] along(Vec3 axis, Nulling.Coil coil, List<Reading> readings) {
        return fields(coil, readings).stream().mapToDouble(axis::dot).toArray();
    }

    private static double[] lessMean(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }
}
