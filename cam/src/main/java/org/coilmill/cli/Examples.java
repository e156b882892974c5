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
    /** The number of samples at each position, a millisecond apart. */
    private static final int SAMPLES = 2100;

    /** The side of the paper's region. A coil with a smaller one is sampled within that. */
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

    /** A magnet of 0.2 T with errors of the first three orders, on a grid within a sphere. */
    static String magnet(Optional<Vec3> region) {
        double radius = region.map(Vec3::x).orElse(SIDE) / 2;
        Random random = new Random(3);
        StringBuilder csv =
                new StringBuilder("# SIMULATED by coilmill, not measured: a magnet of 0.2 T\nx_mm,y_mm,z_mm,Bz_uT\n");
        for (int k = 0; k < 9 * 9 * 9; k++) {
            Vec3 at = new Vec3(k % 9 - 4, Math.floorDiv(k, 9) % 9 - 4, Math.floorDiv(k, 81) - 4).times(0.25);
            double error = 60 * at.x()
                    - 40 * at.y()
                    + 25 * at.z()
                    + 20 * at.x() * at.y()
                    + 10 * (3 * at.z() * at.z() - at.dot(at))
                    + 3 * at.x() * (5 * at.z() * at.z() - at.dot(at));
            if (at.length() <= 1) {
                csv.append(Stream.concat(
                                Vec3.AXES.stream().map(at.times(radius)::dot),
                                Stream.of(200_000 + error + 0.2 * random.nextGaussian()))
                        .map(value -> Decimals.trimmed(value, 3))
                        .collect(Collectors.joining(",", "", "\n")));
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
