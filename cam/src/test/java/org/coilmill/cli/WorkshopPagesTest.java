package org.coilmill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.coilmill.coil.Build;
import org.coilmill.coil.Coil;
import org.coilmill.input.Design;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the pages tell the machinist and whoever mounts the coils, held against the programs and plain arithmetic. */
class WorkshopPagesTest {
    private static final String HOLES =
            "panels.holes=[{centre_mm=[-68,68],diameter_mm=4.5},{centre_mm=[68,68],diameter_mm=4.5},{centre_mm=[0,-70],diameter_mm=5.5}]";

    private static final String RIG = """
            panels = {width_mm = 100, height_mm = 100, separation_mm = 80, border_mm = 18, thickness_mm = 5, holes = [
                {centre_mm = [-58, 30], diameter_mm = 6.6}, {centre_mm = [58, 30], diameter_mm = 6.6},
                {centre_mm = [0, 78], diameter_mm = 4.5}]}
            target.region_mm = [10, 10, 10]
            design.max_wire_m = 2
            coils = [{name = "one", target.field = "Bz"}, {name = "two", target.field = "dBz/dz"}]
            """;

    @TempDir
    Path folder;

    private Run run(String command, Object input, String... settings) {
        List<Object> words = new ArrayList<>(List.of(command, input));
        words.addAll(command.equals("build") ? List.of("-o", folder.resolve("out")) : List.of());
        Stream.of(settings).forEach(setting -> words.addAll(List.of("--set", setting)));
        return Run.of(words.toArray());
    }

    private Path build(Object input, String... settings) {
        Run run = run("build", input, settings);
        assertThat(run.status()).as(run.err()).isZero();
        return folder.resolve("out");
    }

    private static JsonNode report(Path out) throws IOException {
        return new ObjectMapper().readTree(out.resolve("report.json").toFile());
    }

    /** With no pictures, scripts or tags. */
    private static String words(Path out) throws IOException {
        return Files.readString(out.resolve("report.html"))
                .replaceAll("(?s)<(svg|script|style).*?</\\1>", "")
                .replaceAll("<[^>]*>", " ")
                .replace("&#39;", "'")
                .replaceAll("\\s+", " ");
    }

    private static List<MatchResult> all(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    @Test
    void theThickestStockIsWhatTheOutlinerReachesAndTheKeyChangesIt() throws IOException {
        Path out = build("small", "panels.windows=[{diameter_mm=24}]");
        assertThat(words(out))
                .contains("cuts through 2.6 to 3.2 mm", "machine.breakthrough_mm", "Tabs hold each window's slug");
        assertThat(run("post", out, "machine.breakthrough_mm=0.6").status()).isZero();
        assertThat(words(out)).contains("cuts through 2.6 to 3.6 mm");
        assertThat(Files.readString(out.resolve("panel-a/sheet-1.nc"))).contains("WINDOWS, TO Z-3.6)");
    }

    @Test
    void verifyMissesTheTabsOfASlugWhenTheyAreEditedAway() throws IOException {
        Path out = build("small", "panels.windows=[{diameter_mm=24}]");
        Path program = out.resolve("panel-a/sheet-1.nc");
        Files.writeString(program, Files.readString(program).replace("G01 Z-2.2 ", "G01 Z-3.2 "));
        assertThat(Run.of("verify", out).toString()).contains("No tab holds the slug");
    }

    @Test
    void eachRestartIsOnTheLineAndAtThePlaceThatThePageGives() throws IOException {
        Path out = build("small", "machine.restart_every_min=4");
        List<String> lines = Files.readAllLines(out.resolve("panel-a/sheet-1.nc"));
        List<MatchResult> blocks =
                all("(N\\d+) T\\d, after \\d+ min lines (\\d+) to (\\d+) X(\\S+) Y(\\S+)", words(out));
        assertThat(blocks)
                .hasSize((int)
                        lines.stream().filter(line -> line.startsWith("N")).count())
                .hasSizeGreaterThan(10);
        for (MatchResult block : blocks) {
            List<String> own = lines.subList(Integer.parseInt(block.group(2)) - 1, Integer.parseInt(block.group(3)));
            assertThat(own).filteredOn(line -> line.startsWith("N")).containsExactly(own.get(0));
            assertThat(own.get(0)).startsWith(block.group(1) + " ");
            MatchResult first =
                    all("G00 X(\\S+) Y(\\S+)", String.join(" ", own)).get(0);
            assertThat(Double.parseDouble(first.group(1))).isCloseTo(Double.parseDouble(block.group(4)), within(0.002));
            assertThat(Double.parseDouble(first.group(2))).isCloseTo(Double.parseDouble(block.group(5)), within(0.002));
        }
    }

    private static Map<String, Integer> numbers(Path out) throws IOException {
        return StreamSupport.stream(report(out).get("tools").spliterator(), false)
                .collect(Collectors.toMap(
                        tool -> tool.get("description").asText(),
                        tool -> tool.get("number").asInt()));
    }

    @Test
    void aToolKeepsItsNumberWhenAnotherChanges() throws IOException {
        Path out = build("small", "panels.border_mm=25", HOLES);
        assertThat(numbers(out)).containsEntry("4.5 mm drill", 7).containsEntry("5.5 mm drill", 8);
        run("post", out, "machine.cutter_tool_number=21", "machine.drill_tool_number=8");
        assertThat(numbers(out)).containsEntry("4.5 mm drill", 7).containsEntry("5.5 mm drill", 18);
        assertThat(Files.readString(out.resolve("panel-a/sheet-1.probe.nc"))).contains("T6 M06");
        run("post", out, "machine.mounting_drill_tool_numbers=[31, 32]");
        assertThat(numbers(out)).containsEntry("4.5 mm drill", 31).containsEntry("5.5 mm drill", 32);
        assertThat(run("post", out, "machine.mounting_drill_tool_numbers=[21]").errors())
                .singleElement()
                .asString()
                .contains("same number");
        assertThat(Files.readString(out.resolve("coupon.nc"))).contains("T5 3 MM DRILL");
    }

    @Test
    void aCutterThatIsBarelyNarrowerCutsOneLane() throws IOException {
        double[] minutes = new double[3];
        List<String> cutters = List.of("0.85", "0.835", "0.83");
        for (int i = 0; i < minutes.length; i++) {
            minutes[i] = Run.of(
                            "check",
                            "small",
                            "--json",
                            "--set",
                            "machine.chip_load_mm=0.02",
                            "--set",
                            "machine.cutter_diameter_mm=" + cutters.get(i))
                    .json()
                    .get("minutes")
                    .asDouble();
        }
        assertThat(minutes[1]).isCloseTo(minutes[0], within(0.1));
        assertThat(minutes[2]).isGreaterThan(1.1 * minutes[0]);
    }

    @Test
    void aLaterTileIsSetFromAHoleThatAnEarlierOneDrilled() throws IOException {
        Path out =
                build("small", "panels.border_mm=15", "panels.backing_rim_mm=0", "machine.travel_mm=[400, 130, 100]");
        JsonNode tiles = report(out).at("/panels/0/board_tiles");
        assertThat(tiles).hasSize(2);
        MatchResult told = all("hole P of an earlier tile, at X(\\S+) Y(\\S+)\\. ", words(out))
                .get(0);
        double x =
                Double.parseDouble(told.group(1)) + tiles.at("/1/origin_mm/0").asDouble();
        double y =
                Double.parseDouble(told.group(2)) + tiles.at("/1/origin_mm/1").asDouble();
        assertThat(tiles.at("/0/holes"))
                .anyMatch(hole -> Math.hypot(
                                hole.get("x_mm").asDouble() - x,
                                hole.get("y_mm").asDouble() - y)
                        < 0.002);
        assertThat(words(out))
                .contains(
                        "150 mm along X by 150 mm along Y, 6 mm thick",
                        "past this tile by 75 mm to the back",
                        "75 mm to the front");
    }

    @Test
    void aPanelOfOneSheetNeedsNoBoardAndOneOfSeveralIsToldSo() throws IOException {
        Path out = build("small", "panels.backing_mm=0", "panels.border_mm=25", HOLES);
        assertThat(Files.readString(out.resolve("files.txt"))).doesNotContain("backing");
        assertThat(report(out).at("/panels/0/sheets/0/holes").findValuesAsText("kind"))
                .containsOnly("mount", "tie");
        assertThat(words(out))
                .doesNotContain("backing board", "dowel,", "screw with nut")
                .contains("M4 x 10 mm", "M5 x 12 mm");
        assertThat(run("post", out, "machine.cutter_tool_number=9").status()).isZero();
        assertThat(Run.of("verify", out).status()).isZero();
        Build released = Build.of(Coil.of(Design.read("small", List.of("panels.backing_mm=0")), step -> {}));
        assertThat(released.parts().get(0).board().sheet().thickness()).isZero();
        assertThat(run("check", "small", "panels.backing_mm=0", "panels.sheets=2,1")
                        .out())
                .contains("no-backing", "Set panels.backing_mm = 6.");
    }

    @Test
    void aRigHasOneListWhoseScrewsClearAndReach() throws IOException {
        Path out = build(Files.writeString(folder.resolve("rig.toml"), RIG));
        // Two layers of 5 + 6, a gap of 5 and one of 4. A washer and one and a half diameters come on top of that.
        assertThat(words(out))
                .contains("4 screw with washer into your frame, M6 x 45 mm", "reaches 12.4 mm")
                .contains("4 spacer for M6, 5 mm long", "4 spacer for M6, 4 mm long")
                // The third hole is on the rim, where the sheets do not reach.
                .contains("2 screw with washer into your frame, M4 x 35 mm", "2 spacer for M4, 10 mm long")
                .contains("16 countersunk screw with nut, M3 x 14 mm")
                .containsOnlyOnce("enamelled copper wire")
                .containsOnlyOnce("countersink, 90 degrees");
        double face = -report(out.resolve("two")).at("/panels/0/to_rig/2/3").asDouble();
        assertThat(Double.parseDouble(
                        all("two: sheets 5 (\\S+)", words(out)).get(0).group(1)))
                .isCloseTo(2 * face, within(0.01));
    }

    @Test
    void aGapTooNarrowForTheNutsGetsAWarningWhoseRemedyWorks() throws IOException {
        Path rig = Files.writeString(folder.resolve("rig.toml"), RIG);
        assertThat(run("check", rig, "panels.spacer_mm=3").out())
                .contains("no-room-for-screws", "set coils.two.panels.spacer_mm = 4.");
        assertThat(run("check", rig, "panels.spacer_mm=3", "coils.two.panels.spacer_mm=4")
                        .out())
                .contains("Warnings: 0");
    }
}
