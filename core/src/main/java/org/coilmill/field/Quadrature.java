package org.coilmill.field;

import java.util.ArrayList;
import java.util.List;
import org.jetbrains.annotations.ApiStatus.Internal;

/** A node of a Gauss-Legendre rule on the interval from -1 to 1. */
@Internal
public record Quadrature(double node, double weight) {
    /** The rule that is exact for polynomials of degree below twice the count. */
    public static List<Quadrature> gauss(int count) {
        List<Quadrature> rule = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double x = -Math.cos(Math.PI * (i + 0.75) / (count + 0.5));
            double slope = 0;
            // Newton's method on the Legendre polynomial; from this start, five steps reach the last digit.
            for (int iteration = 0; iteration < 6; iteration++) {
                double previous = 0;
                double value = 1;
                for (int n = 1; n <= count; n++) {
                    double next = ((2 * n - 1) * x * value - (n - 1) * previous) / n;
                    previous = value;
                    value = next;
                }
                slope = count * (x * value - previous) / (x * x - 1);
                x -= value / slope;
            }
            rule.add(new Quadrature(x, 2 / ((1 - x * x) * slope * slope)));
        }
        return rule;
    }
}
