package org.coilmill.field;

import java.util.Arrays;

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

    /** In henries, for wire of a diameter. */
    public static double self(Circuit circuit, double diameter) {
        return linkage(circuit, circuit, MOST_SAMPLES, diameter / 2 * Math.exp(-0.25));
    }

    /** In henries, for circuits that do not touch. The integrand is then smoother still. */
    public static double mutual(Circuit one, Circuit other) {
        return linkage(one, other, FEWEST_SAMPLES, 0);
    }

    private static double linkage(Circuit circuit, Circuit source, int samples, double softening) {
        double[] terms = circuit.elements(FEWEST_SAMPLES, samples, SPACING).parallelStream()
                .mapToDouble(
                        element -> source.potential(element.point(), softening).dot(element.current()))
                .toArray();
        // Microtesla square millimetres per ampere are picohenries.
        return 1e-12 * Arrays.stream(terms).sum();
    }
}
