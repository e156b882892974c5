package org.coilmill.design;

import java.util.List;
import org.coilmill.field.Field;
import org.coilmill.field.Quadrature;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;

/** The master equations of Davis et al., with their misprints mended: a second route to the field of a mode. */
final class WaveNumberIntegral {
    private WaveNumberIntegral() {}

    static Vec3 field(Planes planes, Mode mode, Vec3 point) {
        double half = planes.separation() / 2;
        double reach = 36 / (half - Math.abs(point.z()));
        List<Quadrature> rule = Quadrature.gauss(200);
        Vec3 sum = Vec3.ZERO;
        for (Quadrature i : rule) {
            double kx = reach * (i.node() + 1) / 2;
            Vec2 x = factors(mode.nx(), kx, planes.width(), point.x());
            for (Quadrature j : rule) {
                double ky = reach * (j.node() + 1) / 2;
                Vec2 y = factors(mode.ny(), ky, planes.height(), point.y());
                double k = Math.hypot(kx, ky);
                double along = mode.lowerSign() > 0 ? Math.sinh(k * point.z()) : Math.cosh(k * point.z());
                double normal = mode.lowerSign() > 0 ? Math.cosh(k * point.z()) : Math.sinh(k * point.z());
                sum = sum.plus(
                        new Vec3(kx * x.y() * y.x() * along, ky * x.x() * y.y() * along, -k * x.x() * y.x() * normal)
                                .times(i.weight() * j.weight() * Math.exp(-k * half)));
            }
        }
        return sum.times(-4 * planes.width() * planes.height() * 4 * Math.PI * Field.MU0_OVER_4PI * reach * reach / 4);
    }

    /** One direction's factor in Bz, and in the component along that direction. */
    private static Vec2 factors(int n, double k, double length, double at) {
        Vec2 waves = n % 2 == 1
                ? new Vec2(Math.cos(k * at), Math.sin(k * at)).times(Math.cos(k * length / 2))
                : new Vec2(Math.sin(k * at), -Math.cos(k * at)).times(Math.sin(k * length / 2));
        return waves.times(n / (Math.pow(k * length, 2) - Math.pow(n * Math.PI, 2)));
    }
}
