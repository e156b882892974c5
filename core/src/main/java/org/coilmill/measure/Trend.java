package org.coilmill.measure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.coilmill.field.Harmonic;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Vec3;
import org.ejml.simple.SimpleMatrix;

/**
 * A smooth field through some of a map's readings, against which any of them can be judged. It is a polynomial for one
 * component, and a sum of harmonics for tilted sensors.
 */
final class Trend {
    /** The highest degree of the polynomial, by the number of directions in which the positions vary. */
    private static final List<Integer> HIGHEST_DEGREE = List.of(0, 6, 5, 4);

    private final double[][] terms;
    private final double[] values;
    private final SimpleMatrix inverse;
    private final double[] coefficients;

    private Trend(double[][] terms, double[] values, BitSet fitted) {
        this.terms = terms;
        this.values = values;
        int size = terms[0].length;
        double[][] normal = new double[size][size];
        double[] pull = new double[size];
        fitted.stream().forEach(i -> {
            Rows.add(pull, values[i], terms[i]);
            for (int k = 0; k < size; k++) {
                Rows.add(normal[k], terms[i][k], terms[i]);
            }
        });
        for (int k = 0; k < size; k++) {
            // A term that these readings do not fix then makes a prediction uncertain, and not the matrix singular.
            normal[k][k] += 1e-10 * fitted.cardinality();
        }
        inverse = new SimpleMatrix(normal).invert();
        coefficients = inverse.mult(new SimpleMatrix(pull)).getDDRM().getData();
    }

    /** Makes trends of the highest degree that leaves three readings to each term, but at least linear ones. */
    static Function<BitSet, Trend> family(List<Reading> readings, int highest) {
        boolean tilted = readings.get(0).component() == Reading.TILTED;
        List<Vec3> points = readings.stream().map(Reading::position).toList();
        List<Vec3> ways = LinearFit.directions(points);
        long places = tilted ? points.size() : points.stream().distinct().count();
        IntFunction<List<ToDoubleFunction<Reading>>> basis =
                degree -> tilted ? harmonics(points, degree + 1) : powers(points, ways, degree);
        int degree = Math.max(1, Math.min(highest, tilted ? 3 : HIGHEST_DEGREE.get(ways.size())));
        while (degree > 1 && 3L * basis.apply(degree).size() > places) {
            degree--;
        }
        List<ToDoubleFunction<Reading>> chosen = basis.apply(degree);
        double[][] terms = readings.stream()
                .map(reading -> chosen.stream()
                        .mapToDouble(term -> term.applyAsDouble(reading))
                        .toArray())
                .toArray(double[][]::new);
        // A strong magnet's mean would swamp its variation in rounding.
        double level = tilted
                ? 0
                : readings.stream().mapToDouble(Reading::value).sorted().toArray()[readings.size() / 2];
        double[] values = readings.stream()
                .mapToDouble(reading -> reading.value() - level)
                .toArray();
        return fitted -> new Trend(terms, values, fitted);
    }

    private static List<ToDoubleFunction<Reading>> harmonics(List<Vec3> points, int order) {
        double reach =
                Math.max(1, points.stream().mapToDouble(Vec3::length).max().orElseThrow()) / 1000;
        return Harmonic.upTo(order).stream()
                .<ToDoubleFunction<Reading>>map(
                        harmonic -> reading -> reading.of(harmonic.shape()) * Math.pow(reach, 1 - harmonic.order()))
                .toList();
    }

    /** Every product of the coordinates up to a degree, each coordinate running from -1 to 1. */
    private static List<ToDoubleFunction<Reading>> powers(List<Vec3> points, List<Vec3> ways, int degree) {
        if (ways.isEmpty()) {
            return List.of(reading -> 1);
        }
        Vec3 way = ways.get(0);
        DoubleSummaryStatistics along = points.stream().mapToDouble(way::dot).summaryStatistics();
        List<ToDoubleFunction<Reading>> terms = new ArrayList<>();
        for (int power = 0; power <= degree; power++) {
            int own = power;
            for (ToDoubleFunction<Reading> rest : powers(points, ways.subList(1, ways.size()), degree - power)) {
                terms.add(reading -> rest.applyAsDouble(reading)
                        * Math.pow(
                                (2 * way.dot(reading.position()) - along.getMin() - along.getMax())
                                        / (along.getMax() - along.getMin()),
                                own));
            }
        }
        return terms;
    }

    int size() {
        return coefficients.length;
    }

    /** The reading less the trend. */
    double residual(int reading) {
        return values[reading] - Rows.dot(terms[reading], coefficients);
    }

    /** The variance of the trend at a reading, over that of one reading. It exceeds 1 only beyond those that were fitted. */
    double leverage(int reading) {
        double[] row = terms[reading];
        double leverage = 0;
        for (int a = 0; a < row.length; a++) {
            for (int b = 0; b < row.length; b++) {
                leverage += row[a] * inverse.get(a, b) * row[b];
            }
        }
        return leverage;
    }

    /** The residual's size, scaled to have the scatter of one reading. A fit leans towards its own readings, and is unsure of others. */
    double surprise(int reading, boolean fitted) {
        return Math.abs(residual(reading))
                / Math.sqrt(fitted ? Math.max(1e-3, 1 - leverage(reading)) : 1 + leverage(reading));
    }

    double greatestSurprise(BitSet fitted) {
        return fitted.stream()
                .mapToDouble(i -> surprise(i, /* fitted= */ true))
                .max()
                .orElse(0);
    }
}
