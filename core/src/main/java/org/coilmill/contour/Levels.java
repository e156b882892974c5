package org.coilmill.contour;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilmill.design.StreamFunction;
import org.coilmill.geometry.Arc;
import org.jetbrains.annotations.ApiStatus.Internal;

/** The levels at which wires lie: plus and minus the first, then a step apart. Each wire carries one step. */
public record Levels(double first, double step) {
    private static final int SAMPLES = 200;

    /** How far every level stays from the value on a window, in steps. They all grow until they do. */
    private static final double PLATEAU = 0.05;

    public Levels {
        if (!(first > 0 && step > 0)) {
            throw new IllegalArgumentException("levels must be positive");
        }
    }

    /**
     * Half a step off zero, or further where the function vanishes all along one of the lines: the lowest contours hug
     * such a line, and must keep a clearance from it.
     */
    @Internal
    public static Levels clearOf(
            StreamFunction stream, double step, List<Arc> lines, ToDoubleFunction<Arc> clearanceOf) {
        double first = step / 2;
        for (Arc line : lines) {
            if (greatest(stream, line) < 1e-6 * step) {
                double clearance = clearanceOf.applyAsDouble(line);
                first = Math.max(first, greatest(stream, line.offset(clearance)));
                first = Math.max(first, greatest(stream, line.offset(-clearance)));
            }
        }
        Levels levels = new Levels(first, step);
        while (levels.touchAny(stream.plateaus())) {
            levels = new Levels(1.002 * levels.first, 1.002 * levels.step);
        }
        return levels;
    }

    private boolean touchAny(DoubleStream plateaus) {
        return plateaus.anyMatch(value -> above(value - PLATEAU * step) != above(value + PLATEAU * step));
    }

    private static double greatest(StreamFunction stream, Arc line) {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToObj(i -> line.point(line.length() * i / SAMPLES))
                .filter(point -> stream.bounds().inset(point) > 0)
                .mapToDouble(point -> Math.abs(stream.at(point).value()))
                .max()
                .orElse(0);
    }

    /** Levels are numbered upwards, from 0 for the first positive one. */
    double value(int number) {
        return number >= 0 ? first + number * step : -first + (number + 1) * step;
    }

    /** The number of the lowest level above a value. */
    int above(double value) {
        if (value >= first) {
            return 1 + (int) ((value - first) / step);
        }
        return value >= -first ? 0 : -(int) Math.ceil((-first - value) / step);
    }
}
