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
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.field.Circuit;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContourCommandsTest {
    @TempDir
    Path folder;

    /** Each circle as x, y, z and radius; clockwise if the radius is negative. */
    private Path circles(String name, double... values) throws IOException {
        StringBuilder table = new StringBuilder("loop,x_mm,y_mm,z_mm\n");
        for (int i = 0; i < values.length; i += 4) {
            for (int k = 0; k <= 360; k++) {
                Vec2 point = Vec2.polar(Math.abs(values[i + 3]), Math.toRadians(k % 360) * Math.signum(values[i + 3]));
                table.append(i + "," + (values[i] + point.x()) + "," + (values[i + 1] + point.y()) + "," + values[i + 2]
                        + "\n");
            }
        }
        return Files.writeString(folder.resolve(name), table);
    }

    private JsonNode built(Path input, String... overrides) throws IOException {
        Stream<Object> sets = Arrays.stream(overrides).flatMap(each -> Stream.of("--set", each));
        Run run = Run.of(Stream.concat(Stream.of("build", input, "-o", folder.resolve("out")), sets)
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return new ObjectMapper().readTree(folder.resolve("out/report.json").toFile());
    }

    private static double onAxis(double radius, double z) {
        return 200 * Math.PI * radius * radius / Math.pow(radius * radius + z * z, 1.5);
    }

    @Test
    void findingsAreInTheFilesOwnCoordinatesAndMarkedOnThePicture() throws IOException {
        Path picture = folder.resolve("faults.svg");
        Run run = Run.of("check", circles("a.csv", 470, 200, 0, 50, 530, 200, 0, 50), "--json", "--picture", picture);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("loops").asInt()).isEqualTo(2);
        assertThat(run.json().get("length_m").asDouble()).isCloseTo(0.2 * Math.PI, within(1e-4));
        assertThat(run.json().get("findings"))
                .extracting(each -> each.get("kind").asText() + " "
                        + Math.round(each.get("x_mm").asDouble()) + " "
                        + Math.round(each.get("y_mm").asDouble()))
                .containsExactlyInAnyOrder("crossing 500 160", "crossing 500 240");
        assertThat(Files.readString(picture).split("class=\"error\"", -1)).hasSize(3);
    }

    @Test
    void twoInputsAreCheckedOnlyAgainstEachOther() throws IOException {
        Path first = circles("a.csv", 0, 0, 0, 50, 5, 0, 0, 50);
        assertThat(Run.of("check", first, circles("b.csv", 0, 0, 0, 20)).status())
                .isZero();
        Run crossing = Run.of("check", first, circles("c.csv", 50, 0, 0, 20), "--json");
        assertThat(crossing.status()).isEqualTo(1);
        assertThat(crossing.json().get("findings")).hasSize(4);
    }

    @Test
    void aFileAloneIsOnePanelThatSitsWhereItWasDrawn() throws IOException {
        JsonNode report = built(circles("a.csv", 300, 100, 0, 50, 300, 100, 0, 40));
        assertThat(report.has("Field")).isFalse();
        assertThat(report.get("panels")).hasSize(1);
        assertThat(report.at("/panels/0/to_rig/0/3").asDouble()).isEqualTo(300);
        assertThat(report.at("/panels/0/sheets/0/bounds_mm/2").asDouble()).isEqualTo(62);
    }

    @Test
    void aSecondPanelIsEqualOrOpposite() throws IOException {
        Path loop = circles("a.csv", 0, 0, 0, 100);
        assertThat(built(loop, "panels.separation_mm=100")
                        .at("/field/centre_uT_per_A/2")
                        .asDouble())
                .isCloseTo(2 * onAxis(100, 50), withinPercentage(0.1));
        assertThat(built(loop, "panels.separation_mm=100", "contours.second_panel=opposite")
                        .at("/field/gradient_uT_per_Am/2/2")
                        .asDouble())
                .isCloseTo(1000 * (onAxis(100, 50.5) - onAxis(100, 49.5)) * 2, withinPercentage(0.2));
        assertThat(folder.resolve("out/panel-b")).doesNotExist();
    }

    @Test
    void twoDifferentPlanesAreTwoPartsWithTheFieldAsDrawn() throws IOException {
        JsonNode report = built(circles("a.csv", 0, 0, -40, 90, 100, 60, -40, 15, 0, 0, 70, -60));
        Vec3 small = new Circuit(
                        Curve.circle(new Vec2(100, 60), 15).points(0.001).stream()
                                .map(point -> point.atHeight(-40))
                                .toList(),
                        1)
                .at(Vec3.ZERO);
        assertThat(report.at("/field/centre_uT_per_A/2").asDouble())
                .isCloseTo(onAxis(90, 40) - onAxis(60, 70) + small.z(), within(0.01));
        assertThat(folder.resolve("out/panel-b/sheet-1.nc")).exists();
    }

    @Test
    void aSeamMovesOffALoopThatItWouldGraze() throws IOException {
        JsonNode report = built(circles("a.csv", 0, 0, 0, 100, -40, 0, 0, 40), "panels.sheets=2,1");
        assertThat(report.get("warnings")).isEmpty();
        assertThat(report.at("/panels/0/sheets/0/bounds_mm/2").asDouble()).isBetween(0.9, 2.0);
    }

    @Test
    void aWidePanelTakesTheFewestSheetsByTurningThem() throws IOException {
        JsonNode sheets =
                built(circles("a.csv", -380, 0, 0, 200, 380, 0, 0, 200)).at("/panels/0/sheets");
        assertThat(sheets)
                .hasSize(3)
                .allMatch(sheet -> sheet.get("rotation_deg").asInt() == 90);
    }

    @Test
    void theExportedCurvesChainBackIntoTheWire() throws IOException {
        double length = built(circles("a.csv", 0, 0, 0, 50, 0, 0, 0, 40))
                .at("/panels/0/wire_length_m")
                .asDouble();
        JsonNode read =
                Run.of("check", folder.resolve("out/panel-a/curves"), "--json").json();
        assertThat(read.get("loops").asInt()).isEqualTo(1);
        assertThat(read.get("length_m").asDouble()).isCloseTo(length, withinPercentage(0.1));
    }

    @Test
    void aPairsSummarySaysWhereItsFieldIsAndWhatWasNotUsed() throws IOException {
        Path file = circles("a.csv", 30, 0, 25, 50);
        Files.writeString(file, Files.readString(file).replace("\n", ",3\n").replaceFirst(",3\n", ",colour\n"));
        Run run = Run.of("check", file, "--set", "panels.separation_mm=80", "--set", "contours.second_panel=opposite");
        assertThat(run.err()).contains("\"colour\" is not used", "height of 25 mm is not used");
        assertThat(run.out()).contains("centred on (30.0, 0.0)", "midway between the panels' centres");
        double gradient = 2 * 1000 * (onAxis(50, 40.01) - onAxis(50, 39.99)) / 0.02;
        assertThat(Double.parseDouble(run.out().replaceFirst("(?s).*dBz/dz = (\\S+) .*", "$1")))
                .isCloseTo(gradient, withinPercentage(0.5));
    }

    @Test
    void aBoardIsToldOfItsTracksAndTheRemedyWorks() throws IOException {
        Path close = circles("a.csv", 0, 0, 0, 50, 0, 0, 0, 49.4, 0, 0, 0, 40);
        Run run = Run.of("check", close, "--set", "board.track_mm=0.5", "--set", "board.gap_mm=0.3");

        assertThat(run.out())
                .contains(
                        "the gap between two tracks thins to 0.1 mm",
                        "Move them apart, or lower board.gap_mm or board.track_mm")
                .doesNotContain("Groove");
        assertThat(Run.of("check", close, "--set", "board.track_mm=0.2", "--set", "board.gap_mm=0.2")
                        .out())
                .doesNotContain("thin-wall");
    }

    @Test
    void aWarningOfTheSecondPanelAloneIsShownOnThatPanel() throws IOException {
        // On the upper plane only, the middle loop runs against its neighbours.
        built(circles("a.csv", 0, 0, -40, 50, 0, 0, 40, 50, 0, 0, 40, -40, 0, 0, 40, 30));

        assertThat(Files.readString(folder.resolve("out/report.html")))
                .containsPattern("In loop 8, on panel b, the current runs[^\\n]*\"panel-b\"");
    }

    @Test
    void aFaultFarDownALongTableIsNamedByItsLine() throws IOException {
        Path file = circles(
                "a.csv",
                IntStream.range(0, 70)
                        .boxed()
                        .flatMapToDouble(i -> DoubleStream.of(0, 0, 0, 20 + 2 * i))
                        .toArray());
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        assertThat(Run.of("check", file, "--json").json().get("loops").asInt()).isEqualTo(70);

        lines.set(20_000, "55,1.5,1..2,0");

        assertThat(Run.of("check", Files.write(file, lines)).err()).contains("a.csv:20001: \"1..2\"");
    }
}
