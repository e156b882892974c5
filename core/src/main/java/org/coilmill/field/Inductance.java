package org.coilmill.field;

import java.util.Arrays;
import java.util.List;

/**
 * Self-inductance at low frequency, by Neumann's double integral.
 *
 * <p>Each distance r becomes sqrt(r^2 + g^2), where g is the geometric mean distance of the wire's section from itself.
 * That removes the singularity, and counts the flux inside the copper.
 */
public final class Inductance {
    /** The outer integral's integrand is smooth, so it needs far fewer points than the wire has. */
    private static final double SPACING = 90;

    private static final int FEWEST_SAMPLES = 600;
    private static final int MOST_SAMPLES = 3000;

    private Inductance() {}

    /** In henries, for circuits in series in wire of a diameter. */
    public static double of(List<Circuit> circuits, double diameter) {
        double softening = diameter / 2 * Math.exp(-0.25);
        double sum = 0;
        for (Circuit circuit : circuits) {
            sum += Arrays.stream(circuit.elements(FEWEST_SAMPLES, MOST_SAMPLES, SPACING).parallelStream()
                            .mapToDouble(element -> circuits.stream()
                                    .mapToDouble(source -> source.potential(element.point(), softening)
                                            .dot(element.current()))
                                    .sum())
                            .toArray())
                    .sum();
        }
        // Microtesla square millimetres per ampere are picohenries.
        return 1e-12 * sum;
    }
}
