package org.coilmill.field;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.geometry.Vec3;

/** A current in a closed polygon of thin wire. Its field is the Biot-Savart integral of each side, in closed form. */
public final class Circuit implements Field {
    private final double[] xs;
    private final double[] ys;
    private final double[] zs;
    private final double amperes;

    /** A straight link closes the path from its last vertex to its first. Repeated vertices do no harm. */
    public Circuit(List<Vec3> path, double amperes) {
        this.xs = path.stream().mapToDouble(Vec3::x).toArray();
        this.ys = path.stream().mapToDouble(Vec3::y).toArray();
        this.zs = path.stream().mapToDouble(Vec3::z).toArray();
        this.amperes = amperes;
    }

    /** Not finite on the wire itself. */
    @Override
    public Vec3 at(Vec3 point) {
        int last = xs.length - 1;
        double ax = xs[last] - point.x();
        double ay = ys[last] - point.y();
        double az = zs[last] - point.z();
        double a = Math.sqrt(ax * ax + ay * ay + az * az);
        double sumX = 0;
        double sumY = 0;
        double sumZ = 0;
        for (int i = 0; i <= last; i++) {
            double bx = xs[i] - point.x();
            double by = ys[i] - point.y();
            double bz = zs[i] - point.z();
            double b = Math.sqrt(bx * bx + by * by + bz * bz);
            double weight = (a + b) / (a * b * (a * b + ax * bx + ay * by + az * bz));
            sumX += weight * (ay * bz - az * by);
            sumY += weight * (az * bx - ax * bz);
            sumZ += weight * (ax * by - ay * bx);
            ax = bx;
            ay = by;
            az = bz;
            a = b;
        }
        return new Vec3(sumX, sumY, sumZ).times(MU0_OVER_4PI * amperes);
    }

    /** The same circuit with fewer vertices, within a tolerance of this one: for figures that need less than its precision. */
    public Circuit coarse(double tolerance) {
        List<Vec3> kept = new ArrayList<>(List.of(vertex(0)));
        for (int from = 0, to = 2; to < xs.length; to++) {
            Vec3 way = vertex(to).minus(vertex(from));
            for (int i = from + 1; i < to; i++) {
                if (to - from > 16 || !(vertex(i).minus(vertex(from)).cross(way).length() < tolerance * way.length())) {
                    from = to - 1;
                    kept.add(vertex(from));
                    break;
                }
            }
        }
        kept.add(vertex(xs.length - 1));
        return new Circuit(kept, amperes);
    }

    private Vec3 vertex(int index) {
        int i = index % xs.length;
        return new Vec3(xs[i], ys[i], zs[i]);
    }

    /** A short piece of the circuit, with its length and direction times its current. */
    record Element(Vec3 point, Vec3 current) {}

    /** Equal pieces of the whole circuit: about a spacing long, within limits on their number. */
    List<Element> elements(int fewest, int most, double spacing) {
        double length = IntStream.range(0, xs.length)
                .mapToDouble(i -> vertex(i).distance(vertex(i + 1)))
                .sum();
        double piece = length / Math.max(fewest, Math.min(most, Math.ceil(length / spacing)));
        List<Element> elements = new ArrayList<>();
        double next = piece / 2;
        for (int i = 0; i < xs.length; i++) {
            Vec3 side = vertex(i + 1).minus(vertex(i));
            for (; next < side.length(); next += piece) {
                elements.add(new Element(
                        vertex(i).plus(side.unit().times(next)), side.unit().times(piece * amperes)));
            }
            next -= side.length();
        }
        return elements;
    }

    /** The vector potential in microtesla millimetres, with every distance softened by another in quadrature. */
    Vec3 potential(Vec3 point, double softening) {
        double sumX = 0;
        double sumY = 0;
        double sumZ = 0;
        double before = softened(xs.length - 1, point, softening);
        for (int i = 0, last = xs.length - 1; i < xs.length; last = i++) {
            double dx = xs[i] - xs[last];
            double dy = ys[i] - ys[last];
            double dz = zs[i] - zs[last];
            double after = softened(i, point, softening);
            double inverse = 1 / (before + after);
            double squared = (dx * dx + dy * dy + dz * dz) * inverse * inverse;
            // The side's integral is 2 atanh(length / sum of distances); far away, its series is quicker.
            double weight = inverse
                    * (squared < 0.01
                            ? 2 + squared * (2.0 / 3 + 0.4 * squared)
                            : Math.log((1 + Math.sqrt(squared)) / (1 - Math.sqrt(squared))) / Math.sqrt(squared));
            sumX += weight * dx;
            sumY += weight * dy;
            sumZ += weight * dz;
            before = after;
        }
        return new Vec3(sumX, sumY, sumZ).times(MU0_OVER_4PI * amperes);
    }

    private double softened(int i, Vec3 point, double softening) {
        double dx = xs[i] - point.x();
        double dy = ys[i] - point.y();
        double dz = zs[i] - point.z();
        return Math.sqrt(dx * dx + dy * dy + dz * dz + softening * softening);
    }
}
