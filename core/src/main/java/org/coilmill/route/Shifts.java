package org.coilmill.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilmill.geometry.Span;

/** A wire's place across its groove, or its height, all along it. Each change is half a cosine wave, and changes that overlap add up. */
final class Shifts {
    private record Shift(Span span, double by) {}

    private final double first;
    private final List<Shift> shifts = new ArrayList<>();
    private double last;

    Shifts(double first) {
        this.first = first;
        last = first;
    }

    /** Where the changes so far lead. */
    double last() {
        return last;
    }

    void moveTo(double value, double from, double length) {
        if (value != last) {
            shifts.add(new Shift(new Span(from, from + length), value - last));
            last = value;
        }
    }

    /** Its values at positions that are in order. */
    double[] at(double[] positions) {
        double[] values = new double[positions.length];
        double[] steps = new double[positions.length + 1];
        for (Shift shift : shifts) {
            int i = Arrays.binarySearch(positions, shift.span.from());
            for (i = i < 0 ? -i - 1 : i; i < positions.length && positions[i] < shift.span.to(); i++) {
                values[i] += shift.by
                        * (1 - Math.cos(Math.PI * (positions[i] - shift.span.from()) / shift.span.length()))
                        / 2;
            }
            steps[i] += shift.by;
        }
        double level = first;
        for (int i = 0; i < values.length; i++) {
            level += steps[i];
            values[i] += level;
        }
        return values;
    }

    /** Positions between which straight pieces follow every change within a tolerance. */
    DoubleStream positions(double tolerance) {
        return shifts.stream().flatMapToDouble(shift -> {
            int pieces = (int) Math.ceil(Math.PI * Math.sqrt(Math.abs(shift.by) / tolerance) / 4);
            return IntStream.rangeClosed(0, pieces)
                    .mapToDouble(k -> shift.span.from() + shift.span.length() * k / pieces);
        });
    }
}
