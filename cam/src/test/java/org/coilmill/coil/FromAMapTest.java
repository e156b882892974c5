package org.coilmill.coil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilmill.engine.report.Summary;
import org.coilmill.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A coil that is designed from a magnet's map, judged by the spread of what its own field leaves there. */
class FromAMapTest {
    private static final List<Vec3> POINTS = IntStream.range(0, 216)
            .mapToObj(k -> new Vec3(k % 6 - 2.5, Math.floorDiv(k, 6) % 6 - 2.5, Math.floorDiv(k, 36) - 2.5).times(4))
            .toList();

    @TempDir
    Path folder;

    /** In microtesla. It obeys Laplace's equation, as a magnet's field does. */
    private static double magnet(Vec3 at) {
        return 1e5 + 2 * at.x() - at.z() + 0.08 * at.x() * at.y() + 0.03 * (at.x() * at.x() - at.z() * at.z());
    }

    private Coil shim(String more) throws IOException {
        Path map = Files.writeString(
                folder.resolve("map.csv"),
                POINTS.stream()
                        .map(at -> at.x() + "," + at.y() + "," + at.z() + "," + magnet(at))
                        .collect(Collectors.joining("\n", "x_mm,y_mm,z_mm,Bz_uT\n", "\n")));
        return Designs.sound(
                "panels.width_mm=140 panels.height_mm=140 panels.separation_mm=70 design.max_wire_m=6 design.modes=6,6"
                        + " target.subtract_mean=true target.file=" + map + more);
    }

    /** The root mean square about the mean, with a current that runs backwards. */
    private static double spread(Coil coil, double amperes) {
        List<Vec3> fields = coil.field().at(POINTS);
        List<Double> left = IntStream.range(0, POINTS.size())
                .mapToObj(i -> magnet(POINTS.get(i)) - amperes * fields.get(i).z())
                .toList();
        double mean = left.stream().mapToDouble(each -> each).average().orElseThrow();
        return Math.sqrt(left.stream()
                .mapToDouble(each -> Math.pow(each - mean, 2))
                .average()
                .orElseThrow());
    }

    @Test
    void theWorkingCurrentLeavesLeastWhateverTheMethod() throws IOException {
        Coil coil = shim("");
        double left = spread(coil, coil.current());
        assertThat(left)
                .isLessThan(0.04 * spread(coil, 0))
                .isLessThan(spread(coil, 0.99 * coil.current()))
                .isLessThan(spread(coil, 1.01 * coil.current()));
        assertThat(coil.performance()
                        .orElseThrow()
                        .match()
                        .orElseThrow()
                        .size(coil.current())
                        .rms())
                .isCloseTo(left, withinPercentage(1));
        assertThat(Summary.of(coil)).anyMatch(row -> row.text().contains("run it backwards"));
        Coil shortest = shim(" design.method=shortest");
        assertThat(spread(shortest, shortest.current())).isEqualTo(left);
    }

    @Test
    void aLimitHoldsTheCurrentBackAndTheCoilStillHelps() throws IOException {
        Coil weak = shim(" drive.max_current_A=0.1");
        assertThat(weak.current()).isLessThanOrEqualTo(0.1).isGreaterThan(0.0999);
        assertThat(spread(weak, weak.current())).isLessThan(0.8 * spread(weak, 0));
        assertThat(weak.findings()).anyMatch(finding -> finding.message().contains("limited by the current"));
        Coil cool = shim(" drive.max_temperature_rise_K=1");
        assertThat(cool.wired().heating().rise(cool.current())).isLessThanOrEqualTo(1);
        assertThat(spread(cool, cool.current())).isLessThan(0.3 * spread(cool, 0));
    }

    @Test
    void aTableWithAStrengthIsAShapeLikeAnyOther() throws IOException {
        Coil coil = shim(" target.min_uT=20 design.method=strongest target.max_deviation_percent=10");
        assertThat(coil.current() * Designs.strength(coil)).isCloseTo(20, withinPercentage(1e-6));
    }
}
