package org.coilmill.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.coilmill.geometry.Vec3;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * Inductance at low frequency, by Neumann's double integral.
 *
 * <p>Within one wire, each distance r becomes sqrt(r^2 + g^2), where g is the geometric mean distance of the wire's
 * section from itself. That removes the singularity, and counts the flux inside the copper.
 */
public final class Inductance {
    /** A microtesla square millimetre per ampere is a picohenry. */
    @Internal
    public static final double HENRIES = 1e-12;

    /** The outer integral's integrand is smooth, so it needs far fewer points than the wire has. */
    private static final double SPACING = 90;

    private static final int FEWEST_SAMPLES = 600;
    private static final int MOST_SAMPLES = 3000;

    /** A short piece of a circuit, with its length along its direction, and the number of the side that it lies on. */
    private record Element(Vec3 point, Vec3 along, int side) {}

    private Inductance() {}

    /** In henries, for wire of a diameter. */
    public static double self(Circuit circuit, double diameter) {
        VectorPotential potential = new VectorPotential(circuit.path(), diameter / 2 * Math.exp(-0.25));
        // Each two points of one wire count twice, so it is enough to meet them once, from the earlier.
        return 2
                * circuit.amperes()
                * flux(circuit, MOST_SAMPLES, SPACING, element -> potential.beyond(element.point, element.side));
    }

    /** In henries, for circuits that do not touch. The integrand is then smoother still. */
    public static double mutual(Circuit one, Circuit other) {
        return linkage(one, other, FEWEST_SAMPLES, SPACING);
    }

    /** The same, for circuits that may lie only millimetres apart. */
    @Internal
    public static double close(Circuit one, Circuit other) {
        return linkage(one, other, 2 * MOST_SAMPLES, SPACING / 2);
    }

    private static double linkage(Circuit circuit, Circuit source, int samples, double spacing) {
        VectorPotential potential = new VectorPotential(source.path(), 0);
        return source.amperes() * flux(circuit, samples, spacing, element -> potential.at(element.point));
    }

    private static double flux(Circuit circuit, int samples, double spacing, Function<Element, Vec3> potential) {
        double[] terms = elements(circuit.path(), samples, spacing).parallelStream()
                .mapToDouble(element -> potential.apply(element).dot(element.along))
                .toArray();
        return HENRIES
                * Field.MU0_OVER_4PI
                * circuit.amperes()
                * Arrays.stream(terms).sum();
    }

    private static List<Element> elements(List<Vec3> path, int most, double spacing) {
        double[] sides = new double[path.size()];
        Arrays.setAll(sides, i -> path.get((i + 1) % sides.length).distance(path.get(i)));
        double length = Arrays.stream(sides).sum();
        double piece = length / Math.max(FEWEST_SAMPLES, Math.min(most, Math.ceil(length / spacing)));
        List<Element> elements = new ArrayList<>();
        double next = piece / 2;
        for (int i = 0; i < sides.length; i++) {
            for (; next < sides[i]; next += piece) {
                Vec3 way = path.get((i + 1) % sides.length).minus(path.get(i)).unit();
                elements.add(new Element(path.get(i).plus(way.times(next)), way.times(piece), i));
            }
            next -= sides[i];
        }
        return elements;
    }
}
