package org.coilmill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.Builds;
import org.coilmill.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasureCommandsTest {
    private static final String SWEEP =
            Examples.sweep(point -> Vec3.Z.times(-22.55 + 0.0106 * point.y()), "a test", Optional.empty());

    @TempDir
    Path folder;

    private static void assertTruth(Run run) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().at("/frequency_Hz").asDouble()).isCloseTo(6, within(0.01));
        Map.of("/B1_uT_per_A", -22.55, "/B2_uT_per_Am", 10.6)
                .forEach((key, truth) -> assertThat(run)
                        .satisfies(each -> assertThat(
                                        each.json().at(key + "/value").asDouble())
                                .isCloseTo(
                                        truth,
                                        within(Math.min(
                                                0.1,
                                                1.5
                                                        * each.json()
                                                                .at(key + "/two_sigma")
                                                                .asDouble())))));
    }

    @Test
    void aSweepIsRecoveredFromOneFileFromVoltsAndFromAFileAPosition() throws IOException {
        assertTruth(Run.of("measure", Files.writeString(folder.resolve("a.csv"), SWEEP), "--json"));
        Path volts = Files.writeString(
                folder.resolve("b.csv"),
                SWEEP.replace("Bz_uT,shunt_V", "Bz (mV),shunt_V")
                        .replace(',', ';')
                        .replace('.', ','));
        assertThat(Run.of("measure", volts).errors()).singleElement().asString().contains("--scale");
        assertTruth(Run.of("measure", volts, "--json", "--scale", "100", "--shunt", "1"));

        Path many = Files.createDirectory(folder.resolve("many"));
        Map<String, String> records = SWEEP.lines()
                .skip(2)
                .map(line -> line.split(",", 4))
                .collect(Collectors.groupingBy(
                        cells -> cells[1], Collectors.mapping(cells -> cells[3], Collectors.joining("\n"))));
        for (Map.Entry<String, String> each : records.entrySet()) {
            Files.writeString(many.resolve("y" + each.getKey() + ".csv"), "t_s,Bz_uT,shunt_V\n" + each.getValue());
        }
        assertTruth(Run.of("measure", many, "--json"));
    }

    @Test
    void aSaturatedPositionIsFlaggedAndLeftOut() throws IOException {
        Run run = Run.of(
                "measure",
                Files.writeString(folder.resolve("a.csv"), SWEEP.replaceAll("(?m)^(0,7,0,[^,]*),5\\d[^,]*", "$1,50")),
                "--json");
        assertTruth(run);
        assertThat(run.json().get("saturated_mm")).hasSize(1);
        assertThat(run.err()).contains("saturated at 1 positions, first at (0.0, 7.0, 0.0)");
    }

    @Test
    void theExamplesAreMarkedAndAgreeWithTheCoilThatMadeThem() throws IOException {
        Path out = folder.resolve("out");
        Run.of("build", "small", "-o", out);
        Run measured = Run.of(
                "measure",
                folder.resolve("sweep.csv"),
                "--example",
                "--against",
                out,
                "--json",
                "--picture",
                folder.resolve("a.svg"));
        assertThat(measured.err()).contains("simulated");
        assertThat(measured.json().at("/B1_uT_per_A/value").asDouble())
                .isCloseTo(measured.json().at("/predicted/B1_uT_per_A/value").asDouble(), withinPercentage(0.01));
        assertThat(measured.json().at("/diagnosis/separation_mm/value").asDouble())
                .isCloseTo(0, within(0.05));
        assertThat(Run.of("measure", folder.resolve("sweep.csv"), "--example").status())
                .as("never overwrites")
                .isEqualTo(2);

        Run nulled = Run.of("null", folder.resolve("lab.csv"), out, "--example", "--json");
        assertThat(nulled.json().at("/coils/0/current_A").asDouble())
                .isCloseTo(-43 / Builds.small("").coil().field().at(Vec3.ZERO).z(), withinPercentage(0.2));
        assertThat(nulled.json().at("/before/zeeman_mean_Hz").asDouble())
                .isCloseTo(575e-4 * (9 + 4 + 43 * 43), withinPercentage(0.1));
    }

    @Test
    void tooFewReadingsGetAMessageAndNoNumbers() throws IOException {
        Run run = Run.of("measure", Files.writeString(folder.resolve("a.csv"), "y_mm,Bz_uT_per_A\n0,1\n1,2\n"));
        assertThat(run)
                .matches(each ->
                        each.status() == 2 && each.out().isEmpty() && each.err().contains("needs 4 along a line"));
    }

    @Test
    void aMapAtSeveralCurrentsIsFreeOfItsBackground() throws IOException {
        String rows = IntStream.range(0, 15)
                .mapToObj(i -> i / 3 + "," + (i % 3 - 1) + "," + (-45 + (i % 3 - 1) * (20 + i / 3)) + "\n")
                .collect(Collectors.joining());
        JsonNode fit = Run.of(
                        "measure",
                        Files.writeString(folder.resolve("a.csv"), "y_mm,current_A,Bz_uT\n" + rows),
                        "--json")
                .json();
        assertThat(Stream.of("/B1_uT_per_A/value", "/B2_uT_per_Am/value", "/max_deviation_percent")
                        .map(key -> fit.at(key).asDouble()))
                .containsExactly(20.0, 1000.0, 0.0);
    }
}
