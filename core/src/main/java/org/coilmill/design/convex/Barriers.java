package org.coilmill.design.convex;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Work;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The barrier method: Newton's method follows the minimum of t times the objective plus the barriers, as t grows.
 * Every iterate is strictly within the limits, so even a search that rounding error cuts short gives a sound answer.
 */
public final class Barriers {
    private static final double GROWTH = 8;

    private static final int MOST_STEPS = 60;
    private static final int GROUPS = 3;

    /** Newton's method has converged when the value is predicted to fall by less than this. */
    private static final double CENTRED = 0.02;

    /** Where rounding error stops it sooner, a predicted fall under this still bounds the distance from the optimum. */
    private static final double NEARLY_CENTRED = 1;

    private final Convex objective;
    private final List<Convex> limits;

    private Barriers(Convex objective, List<Convex> limits) {
        this.objective = objective;
        this.limits = limits;
    }

    /** Whether a point lies strictly within the limits. */
    public static boolean admit(List<Convex> limits, double[] x) {
        return limits.stream().allMatch(limit -> Double.isFinite(limit.value(x)));
    }

    /** Where a search ended. If it did not converge, the place is within the limits but may be far from the best. */
    public static final class Minimum {
        private final double[] place;
        private final boolean converged;

        public Minimum(double[] place, boolean converged) {
            this.place = place;
            this.converged = converged;
        }

        public double[] place() {
            return place;
        }

        public boolean converged() {
            return converged;
        }
    }

    /** Goes from a start within the limits to within a tolerance of the least value. The objective's size should be about one. */
    public static Minimum minimise(Convex objective, List<Convex> limits, double[] start, double tolerance) {
        if (!admit(limits, start)) {
            throw new IllegalArgumentException("the start must lie strictly within the limits");
        }
        Barriers method = new Barriers(objective, limits);
        double gap = limits.stream().mapToDouble(Convex::gap).sum();
        int stages = (int) Math.ceil(Math.log(1 / tolerance) / Math.log(GROWTH));
        Minimum least = new Minimum(start, /* converged= */ false);
        for (int left = stages; left >= 0; left--) {
            least = method.centre(least.place, gap / tolerance / Math.pow(GROWTH, left));
        }
        return least;
    }

    private double merit(double[] x, double weight) {
        double merit = weight * objective.value(x);
        for (int i = limits.size() - 1; i >= 0 && Double.isFinite(merit); i--) {
            merit += limits.get(i).value(x);
        }
        return merit;
    }

    private Minimum centre(double[] start, double weight) {
        double[] x = start;
        double merit = merit(x, weight);
        for (int count = 0; count < MOST_STEPS; count++) {
            Work.checkpoint();
            double[] gradient = new double[x.length];
            double[][] hessian = new double[x.length][x.length];
            objective.addDerivatives(x, weight, gradient, hessian);
            addLimits(x, gradient, hessian);
            double[] step = solve(hessian, gradient).orElse(null);
            if (step == null) {
                break;
            }
            double fall = Rows.dot(step, gradient);
            double[] next = x;
            for (double share = 1; next == x && share > 1e-10 && fall > 2 * CENTRED; share /= 2) {
                double[] trial = x.clone();
                Rows.add(trial, -share, step);
                double lower = merit(trial, weight);
                if (lower < merit - 0.1 * share * fall) {
                    next = trial;
                    merit = lower;
                }
            }
            if (next == x) {
                return new Minimum(x, fall < NEARLY_CENTRED);
            }
            x = next;
        }
        return new Minimum(x, /* converged= */ false);
    }

    /** Adds the limits' barriers. They are calculated in groups side by side, and then summed in order, so that the result does not depend on the threads. */
    private void addLimits(double[] x, double[] gradient, double[][] hessian) {
        List<double[][]> parts = IntStream.range(0, GROUPS)
                .parallel()
                .mapToObj(group -> {
                    double[][] part = new double[x.length + 1][x.length];
                    for (int i = group; i < limits.size(); i += GROUPS) {
                        limits.get(i).addDerivatives(x, 1, part[x.length], part);
                    }
                    return part;
                })
                .toList();
        for (double[][] part : parts) {
            Rows.add(gradient, 1, part[x.length]);
            for (int i = 0; i < x.length; i++) {
                Rows.add(hessian[i], 1, part[i]);
            }
        }
    }

    /** Where rounding error has cost the Hessian its definiteness, its diagonal is raised until it has it again. */
    private static Optional<double[]> solve(double[][] hessian, double[] gradient) {
        DMatrixRMaj step = new DMatrixRMaj(gradient.length, 1);
        LinearSolverDense<DMatrixRMaj> cholesky = LinearSolverFactory_DDRM.chol(gradient.length);
        for (double raise = 1e-14; raise < 1; raise *= 100) {
            DMatrixRMaj matrix = new DMatrixRMaj(hessian);
            for (int i = 0; i < gradient.length; i++) {
                matrix.add(i, i, raise * hessian[i][i]);
            }
            if (cholesky.setA(matrix)) {
                cholesky.solve(new DMatrixRMaj(gradient), step);
                return Optional.of(step.getData());
            }
        }
        return Optional.empty();
    }
}
