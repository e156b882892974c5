package org.coilmill.design;

import java.util.Arrays;
import java.util.List;
import org.coilmill.design.convex.Convex;
import org.coilmill.geometry.Rows;

/** How the figures of a coil depend on its amplitudes, near some of them. Each row ends in a constant term. */
interface Model {
    /**
     * A figure that is the greatest length of some short vectors, each given by a block of rows.
     *
     * @param strength by which a figure of shape is divided
     * @param degree the power of that length which the figure is
     */
    record Peaks(List<double[][]> blocks, Affine strength, int degree) {}

    /** A linear function of the amplitudes, and a constant. */
    final class Affine {
        final double[] row;

        Affine(double[] row) {
            this.row = row;
        }

        /** The function with a slope that has a value at some amplitudes. */
        static Affine through(double[] amplitudes, double value, double[] slope) {
            double[] row = Arrays.copyOf(slope, amplitudes.length + 1);
            row[amplitudes.length] = value - Rows.dot(amplitudes, slope);
            return new Affine(row);
        }

        double at(double[] amplitudes) {
            return Rows.affine(row, amplitudes);
        }

        Convex function() {
            return Convex.linear(row);
        }
    }

    /** The amplitudes near which the model holds. */
    double[] amplitudes();

    /** The figures at the model's own amplitudes. */
    Figures figures();

    Affine strength();

    /** Smooth functions, of which a figure is the greatest; none for a figure that has peaks. */
    List<Convex> sums(Cost.Kind kind);

    List<Peaks> peaks(Cost.Kind kind);
}
