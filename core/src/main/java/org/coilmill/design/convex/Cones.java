package org.coilmill.design.convex;

import java.util.List;
import org.coilmill.geometry.Rows;

/** The barrier for many second-order cones with one axis: for each block M of rows, |M x| stays under a . x + b. */
public final class Cones implements Convex {
    private final List<double[][]> blocks;
    private final double[] slope;
    private final double offset;

    public Cones(List<double[][]> blocks, double[] slope, double offset) {
        this.blocks = List.copyOf(blocks);
        this.slope = slope.clone();
        this.offset = offset;
    }

    @Override
    public double value(double[] x) {
        double bound = Rows.dot(slope, x) + offset;
        double sum = bound > 0 ? 0 : Double.POSITIVE_INFINITY;
        for (double[][] block : blocks) {
            double room = bound * bound;
            for (double[] row : block) {
                double part = Rows.dot(row, x);
                room -= part * part;
            }
            sum -= Math.log(room);
        }
        return sum;
    }

    @Override
    public void addDerivatives(double[] x, double weight, double[] gradient, double[][] hessian) {
        double bound = Rows.dot(slope, x) + offset;
        double[][] lower = new double[x.length][x.length];
        double pull = 0;
        for (double[][] block : blocks) {
            double room = bound * bound;
            double[] rise = new double[x.length];
            Rows.add(rise, 2 * bound, slope);
            for (double[] row : block) {
                double part = Rows.dot(row, x);
                room -= part * part;
                Rows.add(rise, -2 * part, row);
            }
            Rows.add(gradient, -weight / room, rise);
            addSquare(lower, 1 / (room * room), rise);
            for (double[] row : block) {
                addSquare(lower, 2 / room, row);
            }
            pull += 2 / room;
        }
        addSquare(lower, -pull, slope);
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < x.length; j++) {
                hessian[i][j] += weight * lower[Math.max(i, j)][Math.min(i, j)];
            }
        }
    }

    private static void addSquare(double[][] lower, double factor, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            addTo(lower[i], factor * vector[i], vector, i + 1);
        }
    }

    private static void addTo(double[] sum, double factor, double[] vector, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += factor * vector[i];
        }
    }

    @Override
    public double gap() {
        return 2.0 * blocks.size();
    }
}
