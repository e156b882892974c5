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
    private record Sampling(double spacing, int fewest, int most) {}

    private static final Sampling WITHIN = new Sampling(90, 1200, 3000);
    private static final Sampling APART = new Sampling(90, 600, 600);
    private static final Sampling CLOSE = new Sampling(45, 600, 6000);

    /** A short piece of a circuit, with its length along its direction, and the number of the side that it lies on. */
    private record Element(Vec3 point, Vec3 along, int side) {}

    private Inductance() {}

    /** A circuit's own inductance in henries, for wire of a diameter. */
    public static double self(Circuit circuit, double diameter) {
        VectorPotential potential = new VectorPotential(circuit.path(), diameter / 2 * Math.exp(-0.25));
        // Each two points of one wire count twice, so it is enough to meet them once, from the earlier.
        return 2 * circuit.amperes() * flux(circuit, WITHIN, element -> potential.beyond(element.point, element.side));
    }

    /** The mutual inductance in henries, for circuits that do not touch. The integrand is then smoother still. */
    public static double mutual(Circuit one, Circuit other) {
        return linkage(one, other, APART);
    }

    /** The same, for circuits that may lie only millimetres apart. */
    @Internal
    public static double close(Circuit one, Circuit other) {
        return linkage(one, other, CLOSE);
    }

    private static double linkage(Circuit circuit, Circuit source, Sampling sampling) {
        VectorPotential potential = new VectorPotential(source.path(), 0);
        return source.amperes() * flux(circuit, sampling, element -> potential.at(element.point));
    }

    private static double flux(Circuit circuit, Sampling sampling, Function<Element, Vec3> potential) {
        double[] terms = elements(circuit.path(), sampling).parallelStream()
                .mapToDouble(element -> potential.apply(element).dot(element.along))
                .toArray();
        return HENRIES
                * Field.MU0_OVER_4PI
                * circuit.amperes()
                * Arrays.stream(terms).sum();
    }

    private static List<Element> elements(List<Vec3> path, Sampling sampling) {
        double[] sides = new double[path.size()];
        Arrays.setAll(sides, i -> path.get((i + 1) % sides.length).distance(path.get(i)));
        double length = Arrays.stream(sides).sum();
        double piece =
                length / Math.max(sampling.fewest, Math.min(sampling.most, Math.ceil(length / sampling.spacing)));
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
