package org.coilmill.field;

import java.util.List;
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
}
