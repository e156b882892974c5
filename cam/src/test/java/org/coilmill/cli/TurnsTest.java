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
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.Builds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several turns in a groove, from the design file to the printer. */
class TurnsTest {
    @TempDir
    Path folder;

    private Run run(String command, Object input, String settings, Object... more) {
        List<Object> words = new ArrayList<>(List.of(command, input));
        Stream.of(settings.split(" "))
                .filter(each -> !each.isEmpty())
                .forEach(each -> words.addAll(List.of("--set", each)));
        words.addAll(List.of(more));
        return Run.of(words.toArray());
    }

    private JsonNode check(Object input, String settings) throws IOException {
        Run run = run("check", input, settings, "--json");
        assertThat(run.status()).as(run.toString()).isZero();
        return run.json();
    }

    private Path build(Object input, String settings) {
        Run run = run("build", input, settings, "-o", folder.resolve("out"));
        assertThat(run.status()).as(run.err()).isZero();
        return folder.resolve("out");
    }

    /** Each ring has its radius, and then what its column says. */
    private Path rings(String column, double... values) throws IOException {
        return Files.writeString(
                folder.resolve("rings.csv"),
                IntStream.range(0, values.length / 2)
                        .boxed()
                        .flatMap(i -> IntStream.rangeClosed(0, 720)
                                .mapToObj(k -> i + "," + values[2 * i] * Math.cos(k * Math.PI / 360) + ","
                                        + values[2 * i] * Math.sin(k * Math.PI / 360) + "," + values[2 * i + 1] + "\n"))
                        .collect(Collectors.joining("", "loop,x_mm,y_mm," + column + "\n", "")));
    }

    /** Midway between two such rings, 100 mm apart. */
    private static double pair(double radius) {
        return pair(radius, 50);
    }

    private static double pair(double radius, double distance) {
        return 400 * Math.PI * radius * radius / Math.pow(radius * radius + distance * distance, 1.5);
    }

    private static double number(String pattern, String text) {
        return Double.parseDouble(Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    @ParameterizedTest
    @CsvSource({"uniform-bz, 37.5, 1.6", "gradient-dbz-dy, 70, 1.8"})
    void thePapersCoilsKeepTheirFieldInATwentiethOfTheTime(String template, double strength, double deviation)
            throws IOException {
        JsonNode json = check(template, "design.method=strongest groove.turns=16");
        assertThat(json.get("strength").asDouble()).isGreaterThan(strength);
        assertThat(json.get("deviation_percent").asDouble()).isLessThan(deviation);
        assertThat(json.get("minutes").asDouble())
                .isLessThan(check(template, "design.method=strongest")
                                .get("minutes")
                                .asDouble()
                        / 20);
    }

    @Test
    void theSeparationIsBetweenTheMiddlesOfTheWindings() throws IOException {
        JsonNode json = check(rings("turns", 100, 1), "groove.turns=36 panels.separation_mm=100");
        assertThat(json.at("/field/centre_uT_per_A/2").asDouble()).isCloseTo(36 * pair(100), withinPercentage(0.05));
        JsonNode groove = json.get("groove");
        assertThat(groove.get("width_mm").asDouble() * groove.get("depth_mm").asDouble())
                .isBetween(1.15 * 36 * 0.701 * 0.701, 1.3 * 36 * 0.701 * 0.701);
        assertThat(groove.get("join_depth_mm").asDouble()
                        - groove.get("depth_mm").asDouble())
                .isCloseTo(0.85, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"turns, 12, -3, auto, 12, -3", "I_A, 0.5, 0.2, auto, 5, 2", "current, 2, 1, 16, 16, 8"})
    void aColumnGivesEachLoopItsOwnTurns(String column, double outer, double inner, String turns, int many, int few)
            throws IOException {
        JsonNode json = check(rings(column, 100, outer, 60, inner), "panels.separation_mm=100 groove.turns=" + turns);
        assertThat(json.get("findings")).isEmpty();
        assertThat(json.at("/groove/turns").asInt()).isEqualTo(many);
        // Fewer turns fill only the lower rows, which lie further from the middle of the rig.
        int columns = (int) (json.at("/groove/width_mm").asDouble() / 0.701);
        IntToDoubleFunction meanRow = count ->
                IntStream.range(0, count).map(turn -> turn / columns).average().orElseThrow();
        double lower = 0.75 * (meanRow.applyAsDouble(many) - meanRow.applyAsDouble(Math.abs(few)));
        assertThat(json.at("/field/centre_uT_per_A/2").asDouble())
                .isCloseTo(many * pair(100) + few * pair(60, 50 + lower), withinPercentage(0.1));
    }

    @Test
    void currentsThatWholeTurnsCannotGiveAreSaidSo() throws IOException {
        Path file = rings("current", 100, 1, 60, 0.3);
        assertThat(run("check", file, "").err()).contains("groove.turns = \"auto\"");
        assertThat(run("check", file, "groove.turns=4").out()).contains("several-turns", "wrong by up to 17 %");
    }

    @ParameterizedTest
    @CsvSource({
        "groove.width_mm=3 groove.depth_mm=2, 8",
        "groove.width_mm=3 panels.thickness_mm=5, 19",
        "panels.thickness_mm=2.1, 1"
    })
    void tooManyTurnsAreRefusedWithTheMostThatFit(String size, int most) throws IOException {
        Path file = rings("turns", 100, 1);
        assertThat(run("check", file, size + " groove.turns=40").errors())
                .singleElement()
                .asString()
                .contains("The most that fit is " + most + ".");
        assertThat(run("check", file, size + " groove.turns=" + most).status()).isLessThan(2);
        assertThat(run("check", file, size + " groove.turns=" + (most + 1)).status())
                .isEqualTo(2);
    }

    @Test
    void autoTakesAQuickCoilThatIsNearlyTheBestAndItsFolderBuildsAgain() throws IOException {
        String design = "design.method=strongest design.max_wire_m=12 ";
        JsonNode single = check("small", design);
        Path out = build("small", design + "groove.turns=auto");
        JsonNode chosen = check(out.resolve("inputs/design.toml"), "");
        assertThat(chosen.at("/groove/turns").asInt()).isGreaterThan(1);
        assertThat(chosen.get("strength").asDouble())
                .isGreaterThan(single.get("strength").asDouble() / 1.03);
        assertThat(chosen.get("minutes").asDouble())
                .isLessThan(single.get("minutes").asDouble() / 3);
        Map<String, String> built = Builds.contents(out);
        assertThat(Run.of("post", out).status()).isZero();
        assertThat(Builds.contents(out).equals(built)).isTrue();
    }

    @Test
    void verifyFindsAWideGrooveCutTooShallowOrTooDeep() throws IOException {
        Path out = build(rings("turns", 40, 1), "groove.turns=16");
        Path program = out.resolve("panel-a/sheet-1.nc");
        String sound = Files.readString(program);
        Files.writeString(program, sound.replaceAll("Z-3\\.05\\b", "Z-2.9"));
        assertThat(Run.of("verify", out).out()).contains("shallow");
        Files.writeString(program, sound.replaceAll("Z-3\\.05\\b", "Z-3.2"));
        assertThat(Run.of("verify", out).out()).contains("stray-cut");
    }

    @Test
    void theReportCountsTurnsAndSaysWhatTheirSettlingCosts() throws IOException {
        Path out = build(
                rings("turns", 60, 9, 40, 4),
                "groove.turns=auto panels.separation_mm=100 target.field=Bz target.region_mm=5,5,5");
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("Loop 1 of 2: go straight over the join, and lay turn 4 of 4", "lay turn 9 of 9");
        JsonNode inwards =
                new ObjectMapper().readTree(out.resolve("report.json").toFile()).at("/field/assembly/5");
        double play = (2.5 - 3 * 0.701) / 2;
        assertThat(inwards.get("strength_change_percent").asDouble())
                .isCloseTo(
                        100 * ((9 * pair(60 - play) + 4 * pair(40 - play)) / (9 * pair(60) + 4 * pair(40)) - 1),
                        withinPercentage(10));
    }

    /** With a perfect cold plate, only the winding's own depth is left: half of it, at 0.5 W/(m K). */
    @Test
    void coolingLowersTheRiseDownToThatWithinTheWinding() throws IOException {
        Path file = rings("turns", 100, 1);
        double watts = 16 * 0.0530 / 0.003;
        assertThat(check(file, "groove.turns=16 drive.max_current_A=1 drive.cooling_W_per_m2K=100000")
                        .at("/electrical/temperature_rise_K")
                        .asDouble())
                .isCloseTo(watts * 0.00305 / 2 / 0.5, withinPercentage(2));
        // Heat spreads in a board. By the theory of fins, the rise goes as 1/h if it is even, and as 1/sqrt(h) round a
        // line.
        String board = "board.layers=2 board.track_mm=1 drive.max_current_A=0.3 drive.cooling_W_per_m2K=";
        Path dense = rings(
                "turns",
                IntStream.range(0, 40)
                        .mapToDouble(k -> k % 2 == 0 ? 20 + 0.7 * k : 1)
                        .toArray());
        assertThat(check(dense, board + 10).at("/electrical/temperature_rise_K").asDouble()
                        / check(dense, board + 15)
                                .at("/electrical/temperature_rise_K")
                                .asDouble())
                .isStrictlyBetween(Math.sqrt(1.5), 1.5);
    }

    private static String output(Object... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .start();
        String text = process.inputReader().lines().collect(Collectors.joining("\n"));
        assertThat(process.waitFor()).as(text).isZero();
        return text;
    }

    @ParameterizedTest
    @CsvSource({
        "atom-trap, ''",
        "small, 'groove.turns=4 panels.sheets=[2,1] panels.windows=[{diameter_mm=20}]'",
        "small, ''"
    })
    void everyStlIsWatertightAndHasTheVolumeOfItsSolid(String template, String settings)
            throws IOException, InterruptedException {
        Path out = build(template, settings + " solid.stl=true");
        JsonNode report = new ObjectMapper().readTree(out.resolve("report.json").toFile());
        List<JsonNode> pieces = new ArrayList<>(List.of(report.get("coupon")));
        report.at("/panels/0/sheets").forEach(pieces::add);
        for (JsonNode piece : pieces) {
            Path stl = out.resolve(piece.get("step").asText().replace(".step", ".stl"));
            assertThat(output("admesh", stl).replaceAll(" +", " "))
                    .contains(
                            "Total disconnected facets : 0 0",
                            "Number of parts : 1 ",
                            "Degenerate facets : 0",
                            "Facets reversed : 0");
            String slicer = output("prusa-slicer", "--datadir", folder.resolve("slicer"), "--info", stl);
            assertThat(slicer).contains("manifold = yes");
            assertThat(number("volume = (\\S+)", slicer))
                    .isCloseTo(piece.get("volume_mm3").asDouble(), withinPercentage(0.05));
        }
    }
}
