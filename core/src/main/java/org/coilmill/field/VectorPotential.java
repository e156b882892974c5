package org.coilmill.field;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.geometry.Vec3;
import org.coilmill.geometry.Work;

/** The integral of dl / r round a closed path: side by side in closed form, and over a distant stretch by its moments. */
final class VectorPotential {
    /** A stretch is made of up to so many sides, or else of so many shorter stretches. */
    private static final int SIDES = 32;

    private static final int BRANCHES = 8;

    /** How many times its radius away a stretch counts as far. Its error is then about a thousandth of its part. */
    private static final double FAR = 12;

    /** The x, y and z of each vertex in turn, and of the first again. */
    private final double[] vertices;

    private final double softeningSquared;
    private final Stretch whole;

    /**
     * Some sides, as they look from afar.
     *
     * @param chord the integral of dl
     * @param momentX the integral of dx times the offset from the centre; and likewise for y and z
     * @param parts none for a stretch that is made of sides
     */
    private record Stretch(
            int from,
            int to,
            Vec3 centre,
            double radius,
            Vec3 chord,
            Vec3 momentX,
            Vec3 momentY,
            Vec3 momentZ,
            List<Stretch> parts) {}

    /** Each distance r counts as sqrt(r^2 + softening^2). */
    VectorPotential(List<Vec3> path, double softening) {
        softeningSquared = softening * softening;
        vertices = new double[3 * path.size() + 3];
        for (int i = 0; i <= path.size(); i++) {
            Vec3 vertex = path.get(i % path.size());
            vertices[3 * i] = vertex.x();
            vertices[3 * i + 1] = vertex.y();
            vertices[3 * i + 2] = vertex.z();
        }
        whole = stretch(0, path.size());
    }

    private Vec3 vertex(int number) {
        return new Vec3(vertices[3 * number], vertices[3 * number + 1], vertices[3 * number + 2]);
    }

    private Stretch stretch(int from, int to) {
        int step = 1;
        while (step * (step == 1 ? SIDES : BRANCHES) < to - from) {
            step *= step == 1 ? SIDES : BRANCHES;
        }
        List<Stretch> parts = new ArrayList<>();
        Vec3 sum = Vec3.ZERO;
        for (int first = from; first < to; first += step) {
            parts.add(step == 1 ? side(first) : stretch(first, Math.min(to, first + step)));
            sum = sum.plus(parts.get(parts.size() - 1).centre);
        }
        Vec3 centre = sum.times(1.0 / parts.size());
        double radius = 0;
        Vec3 momentX = Vec3.ZERO;
        Vec3 momentY = Vec3.ZERO;
        Vec3 momentZ = Vec3.ZERO;
        for (Stretch part : parts) {
            Vec3 offset = part.centre.minus(centre);
            radius = Math.max(radius, offset.length() + part.radius);
            momentX = momentX.plus(part.momentX).plus(offset.times(part.chord.x()));
            momentY = momentY.plus(part.momentY).plus(offset.times(part.chord.y()));
            momentZ = momentZ.plus(part.momentZ).plus(offset.times(part.chord.z()));
        }
        return new Stretch(
                from,
                to,
                centre,
                radius,
                vertex(to).minus(vertex(from)),
                momentX,
                momentY,
                momentZ,
                step == 1 ? List.of() : parts);
    }

    private Stretch side(int number) {
        Vec3 start = vertex(number);
        Vec3 chord = vertex(number + 1).minus(start);
        return new Stretch(
                number,
                number + 1,
                start.plus(chord.times(0.5)),
                chord.length() / 2,
                chord,
                Vec3.ZERO,
                Vec3.ZERO,
                Vec3.ZERO,
                List.of());
    }

    Vec3 at(Vec3 point) {
        return beyond(point, -1);
    }

    /** The potential at a point on a side, from the path between there and its end. */
    Vec3 beyond(Vec3 point, int side) {
        double[] sum = new double[3];
        add(whole, point, side, sum);
        return new Vec3(sum[0], sum[1], sum[2]);
    }

    private void add(Stretch stretch, Vec3 point, int side, double[] sum) {
        if (stretch.to <= side) {
            return;
        }
        Vec3 away = point.minus(stretch.centre);
        double squared = away.dot(away) + softeningSquared;
        if (stretch.from > side && squared > FAR * FAR * stretch.radius * stretch.radius) {
            double inverse = 1 / Math.sqrt(squared);
            double cubed = inverse * inverse * inverse;
            sum[0] += stretch.chord.x() * inverse + stretch.momentX.dot(away) * cubed;
            sum[1] += stretch.chord.y() * inverse + stretch.momentY.dot(away) * cubed;
            sum[2] += stretch.chord.z() * inverse + stretch.momentZ.dot(away) * cubed;
        } else if (stretch.parts.isEmpty()) {
            addSides(
                    stretch.from > side ? vertex(stretch.from) : point,
                    Math.max(stretch.from, side),
                    stretch.to,
                    point,
                    sum);
        } else {
            for (Stretch part : stretch.parts) {
                add(part, point, side, sum);
            }
        }
    }

    /** The first of them runs from a given start. */
    private void addSides(Vec3 start, int from, int to, Vec3 point, double[] sum) {
        Work.checkpoint();
        double[] all = vertices;
        double x = point.x();
        double y = point.y();
        double z = point.z();
        double ax = start.x() - x;
        double ay = start.y() - y;
        double az = start.z() - z;
        double a = Math.sqrt(ax * ax + ay * ay + az * az + softeningSquared);
        double sumX = 0;
        double sumY = 0;
        double sumZ = 0;
        for (int i = 3 * from + 3; i <= 3 * to; i += 3) {
            double bx = all[i] - x;
            double by = all[i + 1] - y;
            double bz = all[i + 2] - z;
            double b = Math.sqrt(bx * bx + by * by + bz * bz + softeningSquared);
            double dx = bx - ax;
            double dy = by - ay;
            double dz = bz - az;
            double inverse = 1 / (a + b);
            // A side gives 2 atanh(u), where u is its length over the sum of its ends' distances. Most are far away.
            double uSquared = (dx * dx + dy * dy + dz * dz) * inverse * inverse;
            double weight = 2
                    * inverse
                    * (uSquared < 0.05 ? 1 + uSquared * (1.0 / 3 + 0.2 * uSquared) : atanhRatio(Math.sqrt(uSquared)));
            sumX += weight * dx;
            sumY += weight * dy;
            sumZ += weight * dz;
            ax = bx;
            ay = by;
            az = bz;
            a = b;
        }
        sum[0] += sumX;
        sum[1] += sumY;
        sum[2] += sumZ;
    }

    private static double atanhRatio(double u) {
        return Math.log((1 + u) / (1 - u)) / (2 * u);
    }
}
