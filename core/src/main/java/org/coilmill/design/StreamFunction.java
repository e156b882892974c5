package org.coilmill.design;

import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Vec2;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The current in a plane, as a function whose contours it runs along. It is zero on the outline and beyond, and level over any keep-out.
 */
public abstract class StreamFunction {
    /** The function's value and gradient at a point. */
    public record Sample(double value, Vec2 gradient) {
        @Internal
        public Sample {}
    }

    /**
     * How steep the function is. With contours a step apart, the integral over the step is the length of wire, and the
     * step over the greatest is the least pitch.
     */
    record Steepness(double integral, double greatest) {}

    private final Box bounds;

    StreamFunction(Box bounds) {
        this.bounds = bounds;
    }

    public Sample at(Vec2 point) {
        return sample(point);
    }

    abstract Sample sample(Vec2 point);

    /** The least box round its outline. */
    public Box bounds() {
        return bounds;
    }

    /** Cells a side that resolve its finest detail. */
    @Internal
    public abstract int fineGrid();

    /** Visits the corners of a grid of so many cells a side, row by row from the lower left. */
    @Internal
    public abstract void scan(int cells, Consumer<Sample> visitor);

    abstract StreamFunction times(double factor);

    /** The values on windows at whose edges the slope jumps, and near which no contour can be traced. */
    @Internal
    public DoubleStream plateaus() {
        return DoubleStream.empty();
    }

    /** The function's steepness, by the trapezium rule on a grid of so many cells a side. */
    Steepness steepness(int cells) {
        double[] slopes = new double[(cells + 1) * (cells + 1)];
        int[] next = {0};
        scan(cells, sample -> slopes[next[0]++] = sample.gradient.length());
        double sum = 0;
        double greatest = 0;
        for (int k = 0; k < slopes.length; k++) {
            int column = k % (cells + 1);
            int row = k / (cells + 1);
            sum += slopes[k] * (column % cells == 0 ? 0.5 : 1) * (row % cells == 0 ? 0.5 : 1);
            greatest = Math.max(greatest, slopes[k]);
        }
        return new Steepness(sum * bounds().width() * bounds().height() / cells / cells, greatest);
    }
}
