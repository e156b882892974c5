package org.coilmill.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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

    /** For each side in turn: the x, y and z of its end, and its length squared. */
    private final double[] sides;

    private final double softening;
    private final List<Stretch> stretches;

    /** Sides to a stretch, and how many times its radius away one counts as far. Its error is then about a thousandth of its part. */
    private static final int STRETCH = 32;

    private static final double FAR = 12;

    /**
     * Some sides, as they look from afar.
     *
     * @param chord the integral of dl
     * @param momentX the integral of dx times the offset from the centre; and likewise for y and z
     */
    private record Stretch(
            int from, int to, Vec3 centre, double radius, Vec3 chord, Vec3 momentX, Vec3 momentY, Vec3 momentZ) {
        static Stretch of(List<Vec3> ring, int from, int to) {
            Vec3 start = ring.get(Math.floorMod(from - 1, ring.size()));
            Vec3 centre =
                    ring.subList(from, to).stream().reduce(start, Vec3::plus).times(1.0 / (to - from + 1));
            double radius = start.distance(centre);
            Vec3[] moments = {Vec3.ZERO, Vec3.ZERO, Vec3.ZERO};
            Vec3 at = start;
            for (Vec3 end : ring.subList(from, to)) {
                Vec3 offset = at.plus(end).times(0.5).minus(centre);
                for (int i = 0; i < 3; i++) {
                    moments[i] = moments[i].plus(offset.times(end.minus(at).dot(Vec3.AXES.get(i))));
                }
                radius = Math.max(radius, end.distance(centre));
                at = end;
            }
            return new Stretch(from, to, centre, radius, at.minus(start), moments[0], moments[1], moments[2]);
        }
    }

    /** A short piece of a circuit, with its length along its direction. */
    private record Element(Vec3 point, Vec3 along) {}

    private Inductance(List<Vec3> source, double softening) {
        this.softening = softening;
        sides = new double[4 * source.size()];
        Vec3 start = source.get(source.size() - 1);
        int next = 0;
        for (Vec3 end : source) {
            sides[next++] = end.x();
            sides[next++] = end.y();
            sides[next++] = end.z();
            sides[next++] = end.minus(start).dot(end.minus(start));
            start = end;
        }
        stretches = IntStream.iterate(0, from -> from < source.size(), from -> from + STRETCH)
                .mapToObj(from -> Stretch.of(source, from, Math.min(source.size(), from + STRETCH)))
                .toList();
    }

    /** In henries, for wire of a diameter. */
    public static double self(Circuit circuit, double diameter) {
        return linkage(circuit, circuit, MOST_SAMPLES, SPACING, diameter / 2 * Math.exp(-0.25));
    }

    /** In henries, for circuits that do not touch. The integrand is then smoother still. */
    public static double mutual(Circuit one, Circuit other) {
        return linkage(one, other, FEWEST_SAMPLES, SPACING, 0);
    }

    /** The same, for circuits that may lie only millimetres apart. */
    @Internal
    public static double close(Circuit one, Circuit other) {
        return linkage(one, other, 2 * MOST_SAMPLES, SPACING / 2, 0);
    }

    private static double linkage(Circuit circuit, Circuit source, int samples, double spacing, double softening) {
        Inductance inner = new Inductance(source.path(), softening);
        double[] terms = elements(circuit.path(), samples, spacing).parallelStream()
                .mapToDouble(element -> inner.integral(element.point).dot(element.along))
                .toArray();
        return HENRIES
                * Field.MU0_OVER_4PI
                * circuit.amperes()
                * source.amperes()
                * Arrays.stream(terms).sum();
    }

    private static List<Element> elements(List<Vec3> path, int most, double spacing) {
        List<Vec3> sides = IntStream.range(0, path.size())
                .mapToObj(i -> path.get((i + 1) % path.size()).minus(path.get(i)))
                .toList();
        double length = sides.stream().mapToDouble(Vec3::length).sum();
        double piece = length / Math.max(FEWEST_SAMPLES, Math.min(most, Math.ceil(length / spacing)));
        List<Element> elements = new ArrayList<>();
        double next = piece / 2;
        for (int i = 0; i < path.size(); i++) {
            Vec3 side = sides.get(i);
            for (; next < side.length(); next += piece) {
                elements.add(new Element(
                        path.get(i).plus(side.unit().times(next)), side.unit().times(piece)));
            }
            next -= side.length();
        }
        return elements;
    }

    /** Of dl / r, round the source. */
    private Vec3 integral(Vec3 point) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (Stretch stretch : stretches) {
            Vec3 away = point.minus(stretch.centre);
            double squared = away.dot(away) + softening * softening;
            if (squared > FAR * FAR * stretch.radius * stretch.radius) {
                double inverse = 1 / Math.sqrt(squared);
                double cubed = inverse * inverse * inverse;
                x += stretch.chord.x() * inverse + stretch.momentX.dot(away) * cubed;
                y += stretch.chord.y() * inverse + stretch.momentY.dot(away) * cubed;
                z += stretch.chord.z() * inverse + stretch.momentZ.dot(away) * cubed;
            } else {
                Vec3 near = integral(point, stretch);
                x += near.x();
                y += near.y();
                z += near.z();
            }
        }
        return new Vec3(x, y, z);
    }

    /** Side by side, in closed form. */
    private Vec3 integral(Vec3 point, Stretch stretch) {
        double[] all = sides;
        int start = 4 * Math.floorMod(stretch.from - 1, all.length / 4);
        double floor = softening * softening;
        double ax = all[start] - point.x();
        double ay = all[start + 1] - point.y();
        double az = all[start + 2] - point.z();
        double a = Math.sqrt(ax * ax + ay * ay + az * az + floor);
        double sumX = 0;
        double sumY = 0;
        double sumZ = 0;
        for (int i = 4 * stretch.from, last = 4 * stretch.to; i < last; i += 4) {
            double bx = all[i] - point.x();
            double by = all[i + 1] - point.y();
            double bz = all[i + 2] - point.z();
            double b = Math.sqrt(bx * bx + by * by + bz * bz + floor);
            double inverse = 1 / (a + b);
            // A side gives 2 atanh(u), where u is its length over the sum of its ends' distances. Most are far away.
            double uSquared = all[i + 3] * inverse * inverse;
            double weight = inverse
                    * (uSquared < 0.05 ? 1 + uSquared * (1.0 / 3 + 0.2 * uSquared) : atanhRatio(Math.sqrt(uSquared)));
            sumX += weight * (bx - ax);
            sumY += weight * (by - ay);
            sumZ += weight * (bz - az);
            ax = bx;
            ay = by;
            az = bz;
            a = b;
        }
        return new Vec3(sumX, sumY, sumZ).times(2);
    }

    private static double atanhRatio(double u) {
        return Math.log((1 + u) / (1 - u)) / (2 * u);
    }
}
