package org.coilmill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.input.Design;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that could be misread calmly, and verdicts that could flatter. */
class PlainAnswersTest {
    @TempDir
    Path folder;

    /** A circle of 120 points, whose rows come from their number and their "x,y". */
    private static String circle(double x, double radius, BiFunction<Integer, String, String> row) {
        return IntStream.rangeClosed(0, 120)
                .mapToObj(i -> {
                    Vec2 at = Vec2.polar(radius, Math.PI * (i % 120) / 60);
                    return row.apply(i, Decimals.fixed(x + at.x(), 3) + "," + Decimals.fixed(at.y(), 3));
                })
                .collect(Collectors.joining());
    }

    private Run check(String name, String text) throws IOException {
        return Run.of("check", Files.writeString(folder.resolve(name), text), "--json");
    }

    @Test
    void aFindingNamesLoopsAsTheFileDoes() throws IOException {
        String file = "loop,x_mm,y_mm\n" + circle(0, 20, (i, xy) -> "0," + xy + "\n")
                + circle(0, 19, (i, xy) -> "inner," + xy + "\n")
                + circle(80, 20, (i, xy) -> "7.100000000000000000e+01," + xy + "\n")
                + circle(90, 20, (i, xy) -> "72," + xy + "\n");

        assertThat(check("a.csv", file).json().findValuesAsText("message"))
                .anyMatch(message -> message.startsWith("In loop 71 and loop 72, the lines cross"))
                .anyMatch(message -> message.startsWith("In loop 0 and loop inner, "))
                .allMatch(message -> message.matches("In loop (71 and loop 72|0 and loop inner), .*"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"#DIV/0!,3,top | error #DIV/0!", "#WERT!,#WERT!,top | error #WERT!", "20,3,tpo | layer \"tpo\""})
    void aSpoiltRowIsRefusedByItsLine(String spoilt, String cause) throws IOException {
        assertThat(check(
                                "a.csv",
                                "x_mm,y_mm,layer\n" + circle(0, 20, (i, xy) -> (i == 3 ? spoilt : xy + ",top") + "\n"))
                        .err())
                .contains("a.csv:5", cause);
    }

    @Test
    void missingPointsGetAWarningButARacetracksStraightsDoNot() throws IOException {
        JsonNode jump = check("a.csv", "x_mm,y_mm\n" + circle(0, 30, (i, xy) -> i > 23 && i < 37 ? "" : xy + "\n"))
                .json()
                .at("/findings/0");
        String racetrack = circle(40, 20, (i, xy) -> i <= 30 ? xy + "\n" : "")
                + circle(0, 20, (i, xy) -> i >= 30 && i <= 90 ? xy + "\n" : "")
                + circle(40, 20, (i, xy) -> i >= 90 ? xy + "\n" : "");

        assertThat(jump.get("kind").asText()).isEqualTo("long-jump");
        assertThat(jump.get("y_mm").asDouble()).isCloseTo(30 * Math.cos(Math.PI * 7 / 60), within(0.01));
        assertThat(check("b.csv", "x_mm,y_mm\n" + racetrack).json().get("findings"))
                .isEmpty();
    }

    @Test
    void anUnheadedCurrentAndAColumnOfUnitsAreRead() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.csv"),
                circle(0, 20, (i, xy) -> xy + ",0,0.25\n") + circle(50, 20, (i, xy) -> xy + ",0,-0.25\n"));

        assertThat(Design.read(file.toString(), List.of())
                        .spec()
                        .contours()
                        .orElseThrow()
                        .contours()
                        .lines())
                .extracting(line -> line.area() > 0)
                .containsExactly(true, false);
        assertThat(check("b.csv", "x,y,unit\n" + circle(0, 2, (i, xy) -> xy + ",cm\n"))
                        .json()
                        .get("length_m")
                        .asDouble())
                .isCloseTo(0.04 * Math.PI, withinPercentage(0.1));
    }

    @Test
    void aLoopOnOneLineIsRefusedWithARemedyThatWorks() throws IOException {
        String line = circle(0, 20, (i, xy) -> xy + ",0;");

        assertThat(check("a.txt", line).err()).contains("Put each point on a line of its own");
        assertThat(check("a.txt", line.replace(';', '\n')).status()).isZero();
    }

    @Test
    void groupsAreReadUpToTheirLimit() throws IOException {
        IntFunction<String> svg = depth -> "<svg xmlns='http://www.w3.org/2000/svg'>" + "<g>".repeat(depth)
                + "<circle r='90' stroke='red'/>" + "</g>".repeat(depth) + "</svg>";

        assertThat(check("a.svg", svg.apply(64)).errors()).isEmpty();
        assertThat(check("a.svg", svg.apply(65)).err()).contains("limit of 64");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\\b.csv", "a\nb.csv"})
    void aFileOfAnyNameBuildsAndBuildsAgainFromItsCopy(String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), circle(0, 20, (i, xy) -> xy + "\n"));

        assertThat(Run.of("build", file, "-o", folder.resolve("out")).status()).isZero();
        assertThat(Run.of("check", folder.resolve("out/inputs/design.toml")).status())
                .isZero();
    }

    @Test
    void aPictureIsNeverSvgUnderAnotherFormatsName() {
        assertThat(Run.of("check", "small", "--picture", folder.resolve("a.jpg"))
                        .err())
                .contains("ends in .svg");
        assertThat(folder.resolve("a.jpg")).doesNotExist();
    }

    private Run rig(String shared, Stream<String> names) throws IOException {
        return check(
                "rig.toml",
                "panels = {width_mm = 60, height_mm = 60, separation_mm = 40}\ntarget = {field = 'Bz', region_diameter_mm = 10}\n"
                        + shared
                        + names.map(name -> "\n[[coils]]\nname = '" + name + "'")
                                .collect(Collectors.joining()));
    }

    @Test
    void aRigsNamesAndLayersAreRefusedOnlyForTheirRealCause() throws IOException {
        assertThat(rig("design.max_wire_m = 1", Stream.of("Spule-\u00fc")).err())
                .doesNotContain("of letters, digits");
        assertThat(rig("", Stream.of("bz", "Bz")).err()).contains("differ only in case");
        assertThat(rig("board.shared = true", IntStream.range(0, 18).mapToObj(i -> "c" + i))
                        .err())
                .contains("limit of 32 layers")
                .doesNotContain("layers_behind");
    }

    @Test
    void aNameThatCannotBePrintedIsLeftOffTheBoard() throws IOException {
        Path out = folder.resolve("out");

        assertThat(Run.of("build", "small", "-o", out, "--set", "board.track_mm=1", "--set", "output.name=\u78c1\u573a")
                        .err())
                .contains("left off the silkscreen");
        assertThat(out.resolve("panel-a/board-1.kicad_pcb")).content().doesNotContain("U+");
    }

    private void assertSaidFirst(String words, Object... design) throws IOException {
        Run run = Run.of(Stream.concat(Stream.of("build", "-o", folder.resolve("out")), Stream.of(design))
                .toArray());

        assertThat(run.out()).as(run.err()).startsWith("Caution        " + words);
        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains("verdict troubled\">" + words)
                .doesNotContain("meets its specification");
    }

    @Test
    void heatAtTheWorkingCurrentIsSaidFirst() throws IOException {
        assertSaidFirst("This coil overheats", "small", "--set", "target.min_uT=600", "--set", "drive.max_current_A=8");
    }

    @Test
    void aCoilThatDoesNotFollowItsMapSaysSoFirst() throws IOException {
        Files.writeString(
                folder.resolve("map.csv"),
                IntStream.range(0, 125)
                        .mapToObj(i -> (i % 5 * 4 - 8) + "," + (i / 5 % 5 * 4 - 8) + "," + (i / 25 * 4 - 8) + ","
                                + (5e4 + Math.pow(i % 5 - 2, 2) + Math.pow(i / 25 % 5 - 2, 2)))
                        .collect(Collectors.joining("\n", "x_mm,y_mm,z_mm,Bz_uT\n", "\n")));
        assertSaidFirst("This coil does not follow the map", Files.writeString(folder.resolve("shim.toml"), """
                panels = {width_mm = 100, height_mm = 100, separation_mm = 40}
                target = {file = "map.csv", subtract_mean = true}
                design.max_wire_m = 3
                """));
    }
}
