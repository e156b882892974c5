package org.coilmill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.coilmill.geometry.Vec3;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The field of a whole rig, and its currents for a magnet's map. Its coils make nearly pure gradients, whose sums are known. */
class RigAsOneTest {
    /** In microtesla. */
    private static final double MAGNET = 200_000;

    @TempDir
    static Path folder;

    private static Path rig = Path.of("");

    @BeforeAll
    static void build() throws IOException {
        rig = folder.resolve("rig");
        Path design = Files.writeString(folder.resolve("rig.toml"), """
                panels = {width_mm = 200, height_mm = 200, separation_mm = 120}
                target = {region_mm = [10, 10, 10], max_deviation_percent = 2}
                design.max_wire_m = 6
                drive = {max_current_A = 1, rise_time_ms = 0.5}
                coils = [{name = "gx", target.field = "dBz/dx"}, {name = "gz", target.field = "dBz/dz"}]
                """);
        assertThat(Run.of("build", design, "-o", rig).status()).isZero();
    }

    private static List<Double> row(Run run, int number) {
        return Stream.of(run.out().lines().toList().get(number).split(","))
                .map(Double::valueOf)
                .toList();
    }

    private static Path sensor() throws IOException {
        return Files.writeString(folder.resolve("sensor.csv"), "x_mm,y_mm,z_mm,nx,ny,nz\n3,-2,4,3,0,4\n");
    }

    @Test
    void theRigsFieldIsTheSumOfItsCoilsFields() throws IOException {
        List<Double> gx = row(Run.of("field", rig.resolve("gx"), "--points", sensor()), 1);
        List<Double> gz = row(Run.of("field", rig.resolve("gz"), "--points", sensor()), 1);
        List<Double> sum =
                row(Run.of("field", rig, "--points", sensor(), "--current", "gx=2", "--current", "gz=-0.5"), 1);
        for (int column = 3; column < 6; column++) {
            assertThat(sum.get(column)).isCloseTo(2 * gx.get(column) - 0.5 * gz.get(column), within(1e-6));
        }
        assertThat(sum.get(6)).isCloseTo(0.6 * sum.get(3) + 0.8 * sum.get(5), within(1e-6));
        assertThat(row(Run.of("field", rig, "--points", sensor(), "--current", "gz=1"), 1))
                .isEqualTo(gz);
        Run each = Run.of("field", rig, "--points", sensor(), "--each");
        assertThat(each.out()).startsWith("x_mm,y_mm,z_mm,gx_B_uT_per_A,gz_B_uT_per_A\n");
        assertThat(row(each, 1)).containsExactly(3.0, -2.0, 4.0, gx.get(6), gz.get(6));
        assertThat(Run.of("field", rig, "--each").out())
                .startsWith("x_mm,y_mm,z_mm,gx_Bx_uT_per_A,gx_By_uT_per_A,gx_Bz_uT_per_A,gz_Bx");
        assertThat(Run.of("field", rig, "--current", "gy=1").errors())
                .singleElement()
                .asString()
                .contains("gx, gz");
    }

    @Test
    void theRigsFiguresAgreeWithItsCoilsOwn() throws IOException {
        JsonNode all = new ObjectMapper().readTree(rig.resolve("rig.json").toFile());
        JsonNode gx = new ObjectMapper().readTree(rig.resolve("gx/report.json").toFile());
        JsonNode gz = new ObjectMapper().readTree(rig.resolve("gz/report.json").toFile());
        String slope = "/field/gradient_uT_per_Am/2/0";
        assertThat(all.at("/cross_talk_percent/0/1").asDouble())
                .isCloseTo(100 * gz.at(slope).asDouble() / gx.at(slope).asDouble(), within(2e-4));
        double own = gx.at("/electrical/inductance_mH").asDouble();
        double mutual = all.at("/inductance_mH/1/0").asDouble();
        assertThat(all.at("/coupling/1/0").asDouble())
                .isCloseTo(
                        mutual
                                / Math.sqrt(
                                        own * gz.at("/electrical/inductance_mH").asDouble()),
                        within(1e-5));
        assertThat(all.at("/induced_voltage_V/1/0").asDouble()).isCloseTo(mutual / 0.5, within(1e-6));
        assertThat(gx.at("/electrical/peak_voltage_V").asDouble())
                .isCloseTo(gx.at("/electrical/voltage_V").asDouble() + own / 0.5, within(1e-5));
        JsonNode front = all.at("/stacks/0/0");
        JsonNode back = all.at("/stacks/0/1");
        assertThat(back.at("/coils/0").asText()).isEqualTo("gz");
        assertThat(front.get("face_mm").asDouble()
                        + front.get("thickness_mm").asDouble()
                        + back.get("spacer_before_mm").asDouble())
                .isCloseTo(Math.abs(gz.at("/panels/0/to_rig/2/3").asDouble()), within(1e-6));
    }

    @Test
    void theRigsPageFollowsACoilThatIsPostedAgain() throws IOException {
        Path copy = folder.resolve("posted");
        assertThat(Run.of("build", folder.resolve("rig.toml"), "-o", copy).status())
                .isZero();
        assertThat(Run.of("post", copy.resolve("gx"), "--set", "machine.profile=grbl")
                        .status())
                .isZero();
        Path fresh = folder.resolve("fresh");
        assertThat(Run.of("build", folder.resolve("rig.toml"), "-o", fresh, "--set", "coils.gx.machine.profile=grbl")
                        .status())
                .isZero();
        assertThat(shop(copy)).isEqualTo(shop(fresh)).isNotEqualTo(shop(rig));
    }

    private static String shop(Path built) throws IOException {
        return Files.readString(built.resolve("report.html")).replaceAll("(?s).*<!--shop-->|<!--/shop-->.*", "");
    }

    private static Path map(String heading, ToDoubleFunction<Vec3> field) throws IOException {
        List<String> rows = new ArrayList<>(List.of("x_mm,y_mm,z_mm," + heading));
        for (int k = 0; k < 125; k++) {
            Vec3 point = new Vec3(k % 5 - 2, Math.floorDiv(k, 5) % 5 - 2, Math.floorDiv(k, 25) - 2).times(2);
            rows.add(point.x() + "," + point.y() + "," + point.z() + "," + field.applyAsDouble(point));
        }
        return Files.write(folder.resolve("map.csv"), rows);
    }

    /** In microtesla a millimetre, at one ampere. */
    private static double slope(String coil, String end) {
        return row(Run.of("field", rig.resolve(coil), "--from", "0,0,0", "--to", end), 61)
                        .get(5)
                / 4;
    }

    @Test
    void aMagnetIsEvenedWithinEachCoilsLimitAndKeepsItsMean() throws IOException {
        double gx = slope("gx", "4,0,0");
        double gz = slope("gz", "0,0,4");
        Path map = map("Bz_uT", point -> MAGNET + 0.4 * gx * point.x() - 3 * gz * point.z());
        JsonNode json = Run.of("null", map, rig, "--keep-mean", "--json").json();
        assertThat(json.at("/coils/0/current_A").asDouble()).isCloseTo(-0.4, withinPercentage(2));
        assertThat(json.at("/coils/1/current_A").asDouble()).isEqualTo(1);
        // Five places 2 mm apart have a root mean square of the root of eight.
        assertThat(json.at("/before/rms_uT").asDouble())
                .isCloseTo(Math.sqrt(8) * Math.hypot(0.4 * gx, 3 * gz), withinPercentage(0.01));
        assertThat(json.at("/after/rms_uT").asDouble()).isCloseTo(Math.sqrt(8) * 2 * gz, withinPercentage(1));
        assertThat(json.at("/after/peak_to_peak_ppm").asDouble())
                .isCloseTo(1e6 * 8 * 2 * gz / MAGNET, withinPercentage(2));
        assertThat(Run.of("null", map, rig).err()).contains("add --keep-mean");
    }

    @Test
    void aMagnitudeIsTheComponentAlongTheMagnetsField() throws IOException {
        double gx = slope("gx", "4,0,0");
        Path map = map("B_uT", point -> MAGNET + 0.4 * gx * point.x());
        Run up = Run.of("null", map, rig, "--keep-mean", "--json");
        assertThat(up.err()).contains("--field-along");
        assertThat(up.json().at("/coils/0/current_A").asDouble()).isCloseTo(-0.4, withinPercentage(2));
        assertThat(Run.of("null", map, rig, "--keep-mean", "--field-along=-z", "--json")
                        .json()
                        .at("/coils/0/current_A")
                        .asDouble())
                .isCloseTo(0.4, withinPercentage(2));
        assertThat(Run.of("null", map("B_uT", point -> 5 + point.x()), rig).errors())
                .singleElement()
                .asString()
                .contains("A magnitude does not tell");
    }
}
