package org.coilmill.measure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Vec2;
import org.ejml.simple.SimpleMatrix;

/**
 * Finds the drive in one record, and any signal's amplitude at that frequency.
 *
 * <p>A sine and a cosine are fitted together with an offset and a curved drift, under a window with tapered ends. The
 * fit needs no whole number of periods, and the taper keeps out mains hum. Field and current go through the same fit,
 * so a small error in the frequency cancels in their ratio.
 */
public final class LockIn {
    public static final int FEWEST_SAMPLES = 32;
    private static final double FEWEST_PERIODS = 2.5;

    /** The share of the record at each end over which the window falls. */
    private static final double TAPER = 0.15;

    private final double frequency;
    private final double[] inPhase;
    private final double[] quadrature;
    private final Vec2 drive;

    /** A lock-in for times in seconds that increase, and the current at each. */
    public LockIn(double[] times, double[] current) throws Undetermined {
        int count = times.length;
        if (count < FEWEST_SAMPLES) {
            throw new Undetermined("a record has only " + count
                    + " samples. Keep each position's rows together, and take " + FEWEST_SAMPLES + " at least");
        }
        double duration = times[count - 1] - times[0];
        frequency = strongestFrequency(times, current);
        double[][] terms = new double[5][count];
        double[] weights = new double[count];
        for (int i = 0; i < count; i++) {
            double share = (times[i] - times[0]) / duration;
            double phase = 2 * Math.PI * frequency * (times[i] - times[0]);
            double edge = Math.min(share, 1 - share) / TAPER;
            // Each sample stands for the time round it, so a missing row leaves no hole for hum to leak through.
            double around = times[Math.min(count - 1, i + 1)] - times[Math.max(0, i - 1)];
            weights[i] = around * (edge < 1 ? (1 - Math.cos(Math.PI * edge)) / 2 : 1);
            terms[0][i] = Math.cos(phase);
            terms[1][i] = Math.sin(phase);
            terms[2][i] = 1;
            terms[3][i] = 2 * share - 1;
            terms[4][i] = terms[3][i] * terms[3][i];
        }
        SimpleMatrix normal = new SimpleMatrix(5, 5);
        for (int a = 0; a < 5; a++) {
            double[] weighted = times(terms[a], weights);
            for (int b = 0; b < 5; b++) {
                normal.set(a, b, Rows.dot(weighted, terms[b]));
            }
        }
        SimpleMatrix inverse = normal.pseudoInverse();
        inPhase = filter(inverse, 0, terms, weights);
        quadrature = filter(inverse, 1, terms, weights);
        drive = amplitude(current);
        DoubleSummaryStatistics range = Arrays.stream(current).summaryStatistics();
        if (!(frequency * duration >= FEWEST_PERIODS && drive.length() > 0.15 * (range.getMax() - range.getMin()))) {
            throw new Undetermined(
                    "the current shows no steady alternating drive of three periods or more. Check the shunt's column, or record for longer");
        }
    }

    private static double[] times(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = a[i] * b[i];
        }
        return product;
    }

    /** The weights that turn a signal into one coefficient of the fit. */
    private static double[] filter(SimpleMatrix inverse, int row, double[][] terms, double[] weights) {
        double[] filter = new double[weights.length];
        for (int k = 0; k < terms.length; k++) {
            double factor = inverse.get(row, k);
            for (int i = 0; i < filter.length; i++) {
                filter[i] += factor * terms[k][i] * weights[i];
            }
        }
        return filter;
    }

    /** The peak of the spectrum, between its bins. The record is first put on an even grid, in case rows are missing. */
    private static double strongestFrequency(double[] times, double[] signal) {
        int size = Integer.highestOneBit(2 * times.length - 1);
        double duration = times[times.length - 1] - times[0];
        double mean = Arrays.stream(signal).average().orElseThrow();
        double[][] spectrum = new double[2][size];
        for (int k = 0, i = 0; k < size; k++) {
            double time = times[0] + duration * k / size;
            while (times[i + 1] <= time) {
                i++;
            }
            double value = signal[i] + (signal[i + 1] - signal[i]) * (time - times[i]) / (times[i + 1] - times[i]);
            spectrum[0][k] = (value - mean) * (1 - Math.cos(2 * Math.PI * k / size));
        }
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
        IntToDoubleFunction height = k -> new Vec2(spectrum[0][k], spectrum[1][k]).length();
        int peak = 2;
        for (int k = 3; k < size / 2; k++) {
            peak = height.applyAsDouble(k) > height.applyAsDouble(peak) ? k : peak;
        }
        double before = height.applyAsDouble(peak - 1);
        double after = height.applyAsDouble(peak + 1);
        // Exact for a pure tone under this window.
        double offset = 2 * (after - before) / (before + 2 * height.applyAsDouble(peak) + after);
        return Double.isNaN(offset) ? 0 : (peak + offset) / duration;
    }

    /** The drive's frequency in hertz. */
    public double frequency() {
        return frequency;
    }

    /** A signal over the current, as the part in phase with it and the part that lags by a quarter period. */
    public Vec2 ratio(double[] signal) {
        Vec2 own = amplitude(signal);
        return new Vec2(drive.dot(own), drive.cross(own)).times(1 / drive.dot(drive));
    }

    private Vec2 amplitude(double[] signal) {
        return new Vec2(Rows.dot(inPhase, signal), Rows.dot(quadrature, signal));
    }

    /** The lag that a sensor's filter gives to all its ratios, whatever their signs: within a quarter period of none. */
    public static double commonLag(List<Vec2> ratios) {
        return Math.atan2(
                        ratios.stream()
                                .mapToDouble(ratio -> 2 * ratio.x() * ratio.y())
                                .sum(),
                        ratios.stream()
                                .mapToDouble(ratio -> ratio.x() * ratio.x() - ratio.y() * ratio.y())
                                .sum())
                / 2;
    }

    /** Whether samples pile up at one extreme, far more than at the value next to it, as they do at a sensor's rail. */
    public static boolean isSaturated(double[] signal) {
        return pilesUp(signal, 1) || pilesUp(signal, -1);
    }

    private static boolean pilesUp(double[] signal, int way) {
        double[] tops = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        int[] counts = {0, 0};
        for (double sample : signal) {
            double value = way * sample;
            if (value > tops[0]) {
                tops = new double[] {value, tops[0]};
                counts = new int[] {1, counts[0]};
            } else if (value == tops[0]) {
                counts[0]++;
            } else if (value >= tops[1]) {
                counts[1] = value == tops[1] ? counts[1] + 1 : 1;
                tops[1] = value;
            }
        }
        // A channel that is zero throughout is unused, not railed.
        return counts[0] > Math.max(4, signal.length / 200)
                && counts[0] > 4 * counts[1]
                && (counts[1] > 0 || tops[0] != 0);
    }
}
