package org.coilmill.field.shield;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.field.DipoleSheet;
import org.coilmill.field.Field;
import org.coilmill.field.Inductance;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;

/** What a cylinder's side adds to the images in its ends: a sum of potentials I_m(k r) cos or sin(m phi) sin(k z). */
final class RoundWall {
    /** The greatest m, and k times the radius. A term falls off as exp(-k d), where d is the way from source to wall to point. */
    private static final int HIGHEST = 20;

    private static final int ORDER = Collections.max(DipoleSheet.ORDERS);

    private final Frame frame;
    private final Frame back;
    private final double length;
    private final int waves;

    /** The series' weights, for each k in turn, each m, and the cosine and the sine. */
    private final double[] weights;

    RoundWall(Shield shield) {
        length = shield.length();
        frame = new Frame(shield.centre().minus(shield.axis().times(length / 2)), Vec3.X, Vec3.Y)
                .place(Frame.facing(shield.axis()));
        back = frame.inverse();
        double radius = shield.diameter() / 2;
        waves = (int) (HIGHEST * length / (Math.PI * radius));
        weights = new double[2 * waves * (HIGHEST + 1)];
        for (int n = 0; n < waves; n++) {
            double x = (n + 1) * Math.PI * radius / length;
            List<Vec2> atWall = regular(new Vec2(x, 0));
            double[] singular = singular(x);
            for (int m = 0; m <= HIGHEST; m++) {
                int at = 2 * (n * (HIGHEST + 1) + m);
                Arrays.fill(
                        weights,
                        at,
                        at + 2,
                        Field.MU0_OVER_4PI
                                * (m == 0 ? 4 : 8)
                                / length
                                * singular[m]
                                / atWall.get(m).x());
            }
        }
    }

    /** I_m(r) exp(i m phi) for each m, as complex numbers: the two highest by their series, and the rest downwards. */
    private static List<Vec2> regular(Vec2 point) {
        double q = point.dot(point) / 4;
        double[] sums = new double[HIGHEST + 3];
        for (int m = HIGHEST + 2; m > HIGHEST; m--) {
            double term = 1;
            for (int j = 2; j <= m; j++) {
                term /= j;
            }
            for (int j = 1; term > 1e-16 * sums[m]; j++) {
                sums[m] += term;
                term *= q / j / (j + m);
            }
        }
        for (int m = HIGHEST + 1; m > 0; m--) {
            sums[m - 1] = m * sums[m] + q * sums[m + 1];
        }
        List<Vec2> values = new ArrayList<>();
        Vec2 power = new Vec2(1, 0);
        for (int m = 0; m <= HIGHEST + 1; m++) {
            values.add(power.times(sums[m]));
            power = power.times(point.x() / 2).plus(power.left().times(point.y() / 2));
        }
        return values;
    }

    /** K_m(x) for each m: the first two as integrals of exp(-x cosh t) cosh(m t), and the rest upwards. */
    private static double[] singular(double x) {
        double step = 0.1;
        double[] values = new double[HIGHEST + 1];
        for (double t = step / 2; x * Math.cosh(t) < x + 45; t += step) {
            values[0] += step * Math.exp(-x * Math.cosh(t));
            values[1] += step * Math.exp(-x * Math.cosh(t)) * Math.cosh(t);
        }
        for (int m = 1; m < HIGHEST; m++) {
            values[m + 1] = values[m - 1] + 2 * m / x * values[m];
        }
        return values;
    }

    /** Each potential's gradient at a point of the rig, in the cylinder's frame. */
    private Vec3[] gradients(Vec3 point) {
        Vec3 local = back.place(point);
        Vec3[] gradients = new Vec3[weights.length];
        for (int n = 0, at = 0; n < waves; n++) {
            double k = (n + 1) * Math.PI / length;
            double sin = k / 2 * Math.sin(k * local.z());
            double cos = k * Math.cos(k * local.z());
            List<Vec2> values = regular(local.plan().times(k));
            for (int m = 0; m <= HIGHEST; m++) {
                Vec2 above = values.get(m + 1);
                Vec2 below = m == 0 ? new Vec2(above.x(), -above.y()) : values.get(m - 1);
                gradients[at++] = new Vec3(
                        sin * (below.x() + above.x()),
                        sin * (above.y() - below.y()),
                        cos * values.get(m).x());
                gradients[at++] = new Vec3(
                        sin * (below.y() + above.y()),
                        sin * (below.x() - above.x()),
                        cos * values.get(m).y());
            }
        }
        return gradients;
    }

    /** For each potential, the flux of its gradient through each source. */
    double[][] modesOf(DipoleSheet sheet) {
        double[][] modes = new double[weights.length][sheet.sources()];
        Vec3 normal = back.turn(sheet.frame.zAxis());
        List<Vec3> nodes = sheet.nodes(ORDER);
        double[][] dipoles = sheet.dipoles(ORDER);
        for (int node = 0; node < nodes.size(); node++) {
            Vec3[] gradients = gradients(nodes.get(node));
            for (int mode = 0; mode < modes.length; mode++) {
                Rows.add(modes[mode], gradients[mode].dot(normal), dipoles[node]);
            }
        }
        return modes;
    }

    List<Vec3> fields(double[][] modes, int sources, Vec3 point) {
        Vec3[] gradients = gradients(point);
        double[][] sums = new double[3][sources];
        for (int mode = 0; mode < modes.length; mode++) {
            Rows.add(sums[0], weights[mode] * gradients[mode].x(), modes[mode]);
            Rows.add(sums[1], weights[mode] * gradients[mode].y(), modes[mode]);
            Rows.add(sums[2], weights[mode] * gradients[mode].z(), modes[mode]);
        }
        return IntStream.range(0, sources)
                .mapToObj(source -> frame.turn(new Vec3(sums[0][source], sums[1][source], sums[2][source])))
                .toList();
    }

    void addLinkage(DipoleSheet one, DipoleSheet other, double[][] henries) {
        double[][] rows = modesOf(one);
        double[][] columns = modesOf(other);
        for (int mode = 0; mode < weights.length; mode++) {
            for (int source = 0; source < henries.length; source++) {
                Rows.add(henries[source], Inductance.HENRIES * weights[mode] * rows[mode][source], columns[mode]);
            }
        }
    }
}
