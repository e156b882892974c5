package org.coilmill.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.field.FieldRequirement;
import org.coilmill.field.Region;
import org.coilmill.geometry.Rows;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;

/**
 * The method of Davis et al.: minimises the mean of |B - T|^2 over the region, plus gamma times the integral of the
 * stream function's squared Laplacian. Gamma is in SI units, (T m / A)^2.
 *
 * <p>One singular value decomposition serves every gamma.
 */
public final class LeastSquares {
    /** The factor from (T m / A)^2 to (uT mm / A)^2. */
    private static final double FROM_SI = 1e18;

    /** The decades of gamma that are searched, about the greatest singular value squared. */
    private static final int WEAKEST = -14;

    private static final int STRONGEST = 2;
    private static final int TRIALS_PER_DECADE = 2;
    private static final int REFINEMENTS = 8;

    /** Straying from level over a keep-out by a thousandth of the amplitude costs as much as the lowest mode's curvature. */
    private static final double LEVELNESS = 1e6;

    /** The errors, as shares of the target, that a quiet box at its limit is tried as being worth. */
    private static final double[] QUIET_WEIGHTS = {1e-3, 1e-2, 1e-1};

    private final Problem problem;
    private final List<Fit> fits;

    /** The factorised problem for one weight of the quiet boxes. */
    private record Fit(SimpleSVD<SimpleMatrix> svd, SimpleMatrix projectedTarget, SimpleMatrix toAmplitudes) {
        double[] amplitudes(double gamma) {
            SimpleMatrix filtered = projectedTarget.copy();
            for (int i = 0; i < filtered.getNumRows(); i++) {
                double singular = svd.getSingleValue(i);
                filtered.set(i, filtered.get(i) * singular / (singular * singular + gamma * FROM_SI));
            }
            return toAmplitudes.mult(filtered).getDDRM().getData();
        }
    }

    public LeastSquares(Problem problem) {
        this.problem = problem;
        FieldRequirement target = problem.target();
        List<Region.Sample> volume = target.region().volume();
        List<double[][]> fields = volume.parallelStream()
                .map(sample -> Response.rows(problem.fieldsAt(sample.point(), 1), target.judged()))
                .toList();
        if (target.aboutMean()) {
            Response.takeOffMean(fields);
        }
        List<double[]> rows = new ArrayList<>();
        List<Double> wanted = new ArrayList<>();
        for (int i = 0; i < volume.size(); i++) {
            double weight = Math.sqrt(volume.get(i).weight());
            for (int axis = 0; axis < target.judged().size(); axis++) {
                rows.add(Rows.times(fields.get(i)[axis], weight));
                wanted.add(weight
                        * target.at(volume.get(i).point()).dot(target.judged().get(axis)));
            }
        }
        problem.reversed().ifPresent(other -> {
            // Its errors count as shares of its own strength, which the lowest functions relate to the target's.
            double ratio = Math.sqrt(Rows.dot(problem.response().strength, problem.response().strength)
                    / Rows.dot(other.strength, other.strength));
            other.errors.stream()
                    .flatMap(Arrays::stream)
                    .forEach(row -> rows.add(
                            Rows.times(row, ratio * target.greatest() / Math.sqrt(4.0 * other.errors.size()))));
        });
        SimpleMatrix ease = ease();
        List<double[][]> leaks = problem.response().leaks;
        fits = Arrays.stream(QUIET_WEIGHTS)
                .limit(leaks.isEmpty() ? 1 : QUIET_WEIGHTS.length)
                .parallel()
                .mapToObj(worth -> {
                    double weight = worth * target.greatest() / Math.sqrt(leaks.size());
                    SimpleMatrix system = new SimpleMatrix(Stream.concat(
                                    rows.stream(),
                                    leaks.stream().flatMap(Arrays::stream).map(row -> Rows.times(row, weight)))
                            .toArray(double[][]::new));
                    SimpleMatrix values = new SimpleMatrix(IntStream.range(0, system.getNumRows())
                            .mapToDouble(row -> row < wanted.size() ? wanted.get(row) : 0)
                            .toArray());
                    SimpleSVD<SimpleMatrix> svd = system.mult(ease).svd(true);
                    return new Fit(svd, svd.getU().transpose().mult(values), ease.mult(svd.getV()));
                })
                .toList();
    }

    /** The amplitudes of unknowns in which the penalty is a plain sum of squares. */
    private SimpleMatrix ease() {
        Basis basis = problem.basis();
        double[] curvatures = IntStream.range(0, basis.size())
                .mapToDouble(m -> Math.pow(basis.waveNumber(m), 4) * basis.area() / 4)
                .toArray();
        SimpleMatrix penalty = SimpleMatrix.diag(curvatures);
        List<double[]> rows = basis.unevenness();
        if (!rows.isEmpty()) {
            SimpleMatrix uneven = new SimpleMatrix(rows.toArray(double[][]::new));
            penalty = penalty.plus(
                    LEVELNESS * curvatures[0] / rows.size(), uneven.transpose().mult(uneven));
        }
        CholeskyDecomposition_F64<DMatrixRMaj> root =
                DecompositionFactory_DDRM.chol(curvatures.length, /* lower= */ false);
        root.decompose(penalty.getDDRM());
        return SimpleMatrix.wrap(root.getT(new DMatrixRMaj(curvatures.length, curvatures.length)))
                .invert();
    }

    /** Solves for one regularisation, with as many turns as the budget allows. */
    public Solution solve(double gamma, Budget budget) {
        return solve(gamma, filling(budget), order(budget));
    }

    /** The gamma that gives the most field per ampere within the budget; if none is within its deviation, the nearest. */
    public Solution strongest(Budget budget) {
        return best(filling(budget), order(budget), Basis.Detail.FINE);
    }

    private static UnaryOperator<Solution> filling(Budget budget) {
        return shape -> shape.times(shape.room(budget));
    }

    private static Comparator<Solution> order(Budget budget) {
        return Comparator.<Solution>comparingDouble(
                        each -> Math.max(1, Math.max(each.deviation() / budget.deviation(), each.leak())))
                .thenComparingDouble(each -> -each.strength());
    }

    /** Each shape is given its turns, and the first in an order is taken. */
    Solution solve(double gamma, UnaryOperator<Solution> scaled, Comparator<Solution> order) {
        return Collections.min(
                fits.stream()
                        .map(fit -> scaled.apply(shape(fit, gamma, Basis.Detail.FINE)))
                        .toList(),
                order);
    }

    /** The same, among all values of gamma. */
    Solution best(UnaryOperator<Solution> scaled, Comparator<Solution> order, Basis.Detail detail) {
        return Collections.min(
                fits.stream()
                        .map(fit -> scaled.apply(shape(fit, bestGamma(fit, scaled, order), detail)))
                        .toList(),
                order);
    }

    private Solution shape(Fit fit, double gamma, Basis.Detail detail) {
        return problem.solution(fit.amplitudes(gamma), OptionalDouble.of(gamma), detail);
    }

    private double bestGamma(Fit fit, UnaryOperator<Solution> scaled, Comparator<Solution> order) {
        DoubleFunction<Solution> rough = gamma -> scaled.apply(shape(fit, gamma, Basis.Detail.ROUGH));
        double scale = Math.pow(fit.svd.getSingleValue(0), 2) / FROM_SI;
        double ratio = Math.pow(10, 1.0 / TRIALS_PER_DECADE);
        Solution best = IntStream.rangeClosed(WEAKEST * TRIALS_PER_DECADE, STRONGEST * TRIALS_PER_DECADE)
                .parallel()
                .mapToObj(trial -> rough.apply(scale * Math.pow(10, (double) trial / TRIALS_PER_DECADE)))
                .min(order)
                .orElseThrow();
        for (int i = 0; i < REFINEMENTS; i++) {
            ratio = Math.sqrt(ratio);
            double gamma = best.regularisation().orElseThrow();
            best = Collections.min(List.of(best, rough.apply(gamma * ratio), rough.apply(gamma / ratio)), order);
        }
        return best.regularisation().orElseThrow();
    }
}
