package org.coilmill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A Helmholtz pair of the user's own, beside a target, against the field of circular loops on their axis. */
class JudgedContoursTest {
    private static final double RADIUS = 200;

    @TempDir
    Path folder;

    /** In microtesla, of a loop at one ampere, a distance along its axis. */
    private static double onAxis(double distance) {
        return 200 * Math.PI * RADIUS * RADIUS / Math.pow(RADIUS * RADIUS + distance * distance, 1.5);
    }

    private Run run(String command, int sense, String settings, Object... more) throws IOException {
        Path file = Files.writeString(
                folder.resolve("ring.csv"),
                IntStream.rangeClosed(0, 720)
                        .mapToDouble(k -> sense * k * Math.PI / 360)
                        .mapToObj(angle -> RADIUS * Math.cos(angle) + "," + RADIUS * Math.sin(angle) + "\n")
                        .collect(Collectors.joining("", "x_mm,y_mm\n", "")));
        List<Object> words = new ArrayList<>(List.of(command, file));
        Stream.of(("panels.separation_mm=200 target.field=Bz target.region_mm=0.2,0.2,100 " + settings)
                        .strip()
                        .split(" "))
                .forEach(setting -> words.addAll(List.of("--set", setting)));
        words.addAll(List.of(more));
        return Run.of(words.toArray());
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "-1, 0", "1, 30"})
    void strengthDeviationAndCurrentAreThoseOfTheLoops(int sense, double centre) throws IOException {
        JsonNode json = run("check", sense, "target.min_uT=9 target.centre_mm=0,0," + centre, "--json")
                .json();
        double strength = onAxis(100 - centre) + onAxis(100 + centre);
        double end = onAxis(50 - centre) + onAxis(150 + centre);
        assertThat(json.get("strength").asDouble()).isCloseTo(strength, withinPercentage(0.2));
        assertThat(json.get("deviation_percent").asDouble()).isCloseTo(100 * (1 - end / strength), withinPercentage(3));
        assertThat(json.at("/electrical/current_A").asDouble()).isCloseTo(9 / strength, withinPercentage(0.2));
    }

    @Test
    void aBuildHasTheKeysThePlotsAndTheVerdictOfADesignedCoil() throws IOException {
        Path out = folder.resolve("out");
        Run build = run("build", 1, "target.max_deviation_percent=1", "-o", out);
        assertThat(build.out()).contains("It is met, within 1 %");
        assertThat(new ObjectMapper()
                        .readTree(out.resolve("report.json").toFile())
                        .get("field")
                        .fieldNames())
                .toIterable()
                .contains(
                        "target",
                        "strength",
                        "strength_unit",
                        "deviation_percent",
                        "region_mm",
                        "harmonics",
                        "assembly");
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("meets its specification", "Deviation along the axes")
                .doesNotContain("Stream function");
        assertThat(Run.of("check", out.resolve("inputs/design.toml")).out()).contains("It is met, within 1 %");
    }

    @ParameterizedTest
    @CsvSource({"target.max_deviation_percent=0.1", "target.min_uT=30", "design.max_wire_m=1", "drive.max_voltage_V=0.1"
    })
    void aMissedLimitIsAnErrorWhoseRemedyWorks(String limit) throws IOException {
        Run refused = run("check", 1, limit);
        assertThat(refused.status()).isEqualTo(1);
        String remedy = Pattern.compile("To accept that, set (\\S+) = ([\\d.]+\\d|\\d)")
                .matcher(refused.out())
                .results()
                .map(found -> found.group(1) + "=" + found.group(2))
                .findFirst()
                .orElseThrow();
        assertThat(run("check", 1, limit + " " + remedy).status()).isZero();
    }

    @Test
    void contoursThatMakeAnotherFieldAreSaidNotToFollowTheTarget() throws IOException {
        assertThat(run("check", 1, "contours.second_panel=opposite", "--json")
                        .json()
                        .at("/findings/0/message")
                        .asText())
                .contains("next to none of the target, Bz", "second panel's current");
        assertThat(run("check", 1, "contours.second_panel=opposite target.centre_mm=0,0,30")
                        .out())
                .contains("does not follow its target", "second panel's current");
    }

    @Test
    void whatOnlyADesignCanUseIsRefused() throws IOException {
        assertThat(run("check", 1, "design.method=strongest").errors())
                .singleElement()
                .asString()
                .contains("design.method");
        assertThat(run("tradeoff", 1, "").status()).isEqualTo(2);
        assertThat(Run.of("check", folder.resolve("ring.csv"), "--set", "target.field=Bz")
                        .errors())
                .singleElement()
                .asString()
                .contains("panels.separation_mm");
    }
}
