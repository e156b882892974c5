package org.coilmill.design;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.design.convex.Convex;
import org.coilmill.design.convex.Squares;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Rows;

/** The turns that cross the seams of one plane, which are all that its function rises and falls along them. */
final class SeamCrossings implements Convex {
    private static final int STEPS = 60;

    /** A step with fewer turns than this counts as about so many, which makes the sum smooth. */
    private static final double SOFTENING = 0.05;

    private final List<double[]> steps = new ArrayList<>();

    SeamCrossings(Basis basis, Basis.Side side, List<Arc> seams) {
        for (Arc seam : seams) {
            double[] last = new double[basis.size()];
            for (int i = 1; i <= STEPS; i++) {
                double[] values = basis.signed(basis.valuesAt(seam.point(seam.length() * i / STEPS)), side);
                double[] step = values.clone();
                Rows.add(step, -1, last);
                steps.add(step);
                last = values;
            }
        }
    }

    double count(double[] amplitudes) {
        return steps.stream()
                .mapToDouble(step -> Math.abs(Rows.dot(step, amplitudes)))
                .sum();
    }

    @Override
    public double value(double[] x) {
        return steps.stream()
                .mapToDouble(step -> Math.hypot(Rows.dot(step, x), SOFTENING) - SOFTENING)
                .sum();
    }

    @Override
    public void addDerivatives(double[] x, double weight, double[] gradient, double[][] hessian) {
        Squares squares = new Squares(x.length);
        for (double[] step : steps) {
            double turns = Rows.dot(step, x);
            double soft = Math.hypot(turns, SOFTENING);
            Rows.add(gradient, weight * turns / soft, step);
            squares.add(SOFTENING * SOFTENING / (soft * soft * soft), step);
        }
        squares.addTo(hessian, weight);
    }
}
