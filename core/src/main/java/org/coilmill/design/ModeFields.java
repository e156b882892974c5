package org.coilmill.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.field.Field;
import org.coilmill.field.Quadrature;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;

/**
 * The field of each mode at one ampere. A stream function is a sheet of dipoles, whose integral is smooth enough for
 * Gauss's rule, and far quicker than the equivalent integral over wave numbers.
 */
public final class ModeFields {
    /** Beyond this the integral costs too much; it suffices down to a gap of a hundredth of the plane. */
    private static final int MOST_NODES = 400;

    private final Planes planes;
    private final List<Mode> modes;
    private final Frame fromRig;
    private final int highestNx;
    private final List<Node> xs;
    private final List<Node> ys;

    private record Node(double at, double weight, Waves waves) {}

    /** The gap is the least distance from a plane of any point that will be asked for. */
    public ModeFields(Planes planes, List<Mode> modes, double gap) {
        this.planes = planes;
        this.modes = List.copyOf(modes);
        this.fromRig = planes.frame().inverse();
        this.highestNx = modes.stream().mapToInt(Mode::nx).max().orElseThrow();
        this.xs = nodes(planes.width(), highestNx, gap);
        this.ys = nodes(planes.height(), modes.stream().mapToInt(Mode::ny).max().orElseThrow(), gap);
    }

    private static List<Node> nodes(double length, int highest, double gap) {
        // The rule must resolve the shortest wave, and a dipole's field, which is about a gap wide.
        int count = (int) Math.min(MOST_NODES, 16 + 1.5 * highest + 6 * length / gap);
        return Quadrature.gauss(count).stream()
                .map(rule -> new Node(
                        rule.node() * length / 2,
                        rule.weight() * length / 2,
                        new Waves(rule.node() * length / 2, length, highest)))
                .toList();
    }

    /** The field of each mode at a point of the rig. */
    public List<Vec3> at(Vec3 point) {
        Vec3 local = fromRig.place(point);
        Vec3[] upper = ofPlane(local.minus(Vec3.Z.times(planes.separation() / 2)));
        Vec3[] lower = ofPlane(local.plus(Vec3.Z.times(planes.separation() / 2)));
        return IntStream.range(0, modes.size())
                .mapToObj(m -> planes.frame()
                        .turn(upper[m].plus(lower[m].times(modes.get(m).lowerSign()))))
                .toList();
    }

    private Vec3[] ofPlane(Vec3 point) {
        Vec3[] fields = new Vec3[modes.size()];
        Arrays.fill(fields, Vec3.ZERO);
        double dz = point.z();
        for (Node y : ys) {
            double[] bx = new double[highestNx + 1];
            double[] by = new double[highestNx + 1];
            double[] bz = new double[highestNx + 1];
            double dy = point.y() - y.at;
            for (Node x : xs) {
                double dx = point.x() - x.at;
                double squared = dx * dx + dy * dy + dz * dz;
                double weight = x.weight / (squared * squared * Math.sqrt(squared));
                for (int n = 1; n <= highestNx; n++) {
                    double moment = weight * x.waves.value[n];
                    bx[n] += moment * 3 * dz * dx;
                    by[n] += moment * 3 * dz * dy;
                    bz[n] += moment * (3 * dz * dz - squared);
                }
            }
            for (int m = 0; m < fields.length; m++) {
                int n = modes.get(m).nx();
                double moment = Field.MU0_OVER_4PI
                        * y.weight
                        * y.waves.value[modes.get(m).ny()];
                fields[m] = fields[m].plus(new Vec3(bx[n], by[n], bz[n]).times(moment));
            }
        }
        return fields;
    }
}
