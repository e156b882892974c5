package org.coilmill.engine.report;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilmill.geometry.Decimals;

/** An axis from one round number to another. */
record Axis(double from, double to, double step) {
    /** An axis over a range, with at most about so many steps. */
    static Axis over(double least, double most, int steps) {
        double range = Math.max(most - least, Math.max(1e-9, 1e-6 * Math.abs(most)));
        double power = Math.pow(10, Math.floor(Math.log10(range / steps)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(each -> each * power)
                .filter(each -> range / each <= steps)
                .findFirst()
                .orElseThrow();
        double from = step * Math.floor(least / step + 1e-9);
        return new Axis(from, Math.max(from + step, step * Math.ceil(most / step - 1e-9)), step);
    }

    double share(double value) {
        return (value - from) / (to - from);
    }

    DoubleStream ticks() {
        return IntStream.rangeClosed(0, (int) Math.round((to - from) / step)).mapToDouble(i -> from + i * step);
    }

    String label(double value) {
        return Decimals.trimmed(value, (int) Math.min(9, Math.max(0, -Math.floor(Math.log10(step) + 1e-9))));
    }
}
