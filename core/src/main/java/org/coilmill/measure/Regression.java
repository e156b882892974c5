package org.coilmill.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;

/**
 * Ordinary least squares, with errors from the scatter of what is left. Where columns cannot be told apart, the
 * solution is the smallest that fits.
 */
final class Regression {
    /** A combination of columns that is this much weaker than the strongest is not seen at all. */
    private static final double FAINTEST = 1e-3;

    private final SimpleMatrix directions;
    private final double[] singular;
    private final SimpleMatrix solution;
    private final SimpleMatrix residual;

    /** The columns must be scaled so that like sizes of their coefficients are of like interest. */
    Regression(List<double[]> columns, double[] values) {
        SimpleMatrix design = new SimpleMatrix(columns.toArray(double[][]::new)).transpose();
        SimpleSVD<SimpleMatrix> svd = design.svd(true);
        singular = Arrays.stream(svd.getSingularValues())
                .filter(each -> each > FAINTEST * svd.getSingleValue(0))
                .toArray();
        directions = svd.getV();
        SimpleMatrix observed = new SimpleMatrix(values);
        SimpleMatrix projected = svd.getU().transpose().mult(observed);
        SimpleMatrix sum = new SimpleMatrix(columns.size(), 1);
        for (int k = 0; k < singular.length; k++) {
            sum = sum.plus(projected.get(k) / singular[k], directions.getColumn(k));
        }
        solution = sum;
        residual = observed.minus(design.mult(solution));
    }

    int rank() {
        return singular.length;
    }

    int spare() {
        return residual.getNumRows() - rank();
    }

    double sumOfSquares() {
        return residual.dot(residual);
    }

    double greatestResidual() {
        return residual.elementMaxAbs();
    }

    Estimate estimate(int column) {
        double variance = IntStream.range(0, rank())
                .mapToDouble(k -> Math.pow(directions.get(column, k) / singular[k], 2))
                .sum();
        return new Estimate(solution.get(column), spare() > 0 ? 2 * Math.sqrt(variance * sumOfSquares() / spare()) : 0);
    }

    /** Whether the data fix a coefficient apart from all others. */
    boolean resolves(int column) {
        return IntStream.range(0, rank())
                        .mapToDouble(k -> Math.pow(directions.get(column, k), 2))
                        .sum()
                > 0.999;
    }
}
