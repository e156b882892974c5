package org.coilmill.cli;

import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.field.Field;
import org.coilmill.field.Harmonic;
import org.coilmill.field.Region;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec3;

/** Simulated data to try the measuring commands on. Each file says so in its first line. */
final class Examples {
    /** At each position, a millisecond apart. */
    private static final int SAMPLES = 2100;

    /** Of the paper's region. A coil with a smaller one is sampled within that. */
    private static final double SIDE = 60;

    private Examples() {}

    /** The paper's sweep, with shorter records: 500 mA at 6 Hz across 0.1 ohm, with offset, drift, hum and noise. */
    static String sweep(Field field, String of, Optional<Vec3> region) {
        double step = Math.min(1, region.map(Vec3::y).orElse(SIDE) / SIDE);
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder(
                "# SIMULATED by coilmill, not measured: " + of + "\nx_mm,y_mm,z_mm,t_s,Bz_uT,shunt_V\n");
        for (int place = -30; place <= 30; place++) {
            double y = step * place;
            double perAmpere = field.at(new Vec3(0, y, 0)).z();
            double phase = random.nextDouble(2 * Math.PI);
            for (int i = 0; i < SAMPLES; i++) {
                double time = i / 1000.0;
                double current = 0.5 * Math.sin(2 * Math.PI * 6 * time + phase);
                double bz = perAmpere * current
                        + 43
                        + 0.02 * time
                        + 0.3 * Math.sin(2 * Math.PI * 50 * time)
                        + 0.02 * random.nextGaussian();
                csv.append("0,")
                        .append(Decimals.trimmed(y, 4))
                        .append(",0,")
                        .append(Decimals.fixed(time, 3))
                        .append(',')
                        .append(Decimals.fixed(bz, 4))
                        .append(',');
                csv.append(Decimals.fixed(0.1 * current + 1e-5 * random.nextGaussian(), 6))
                        .append('\n');
            }
        }
        return csv.toString();
    }

    /** A laboratory's field at the corners, edges and faces of a cube. */
    static String background(Optional<Vec3> region) {
        double side = Math.min(
                SIDE,
                region.map(size -> Math.max(size.x(), Math.max(size.y(), size.z())))
                        .orElse(SIDE));
        Random random = new Random(2);
        StringBuilder csv = new StringBuilder(
                "# SIMULATED by coilmill, not measured: B = (3, -2, 43) uT, dBz/dy = 20 uT/m\nx_mm,y_mm,z_mm,Bx_uT,By_uT,Bz_uT\n");
        for (Vec3 point : new Region.Cuboid(new Vec3(side, side, side)).surface(3)) {
            Vec3 field = new Vec3(3, -2, 43)
                    .plus(Harmonic.of(2, -1).shape().at(point).times(20));
            csv.append(Stream.concat(
                            Vec3.AXES.stream().map(point::dot),
                            Vec3.AXES.stream().map(axis -> field.dot(axis) + 0.005 * random.nextGaussian()))
                    .map(value -> Decimals.trimmed(value, 4))
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return csv.toString();
    }
}
