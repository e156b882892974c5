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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.coilmill.boards.copper.Joint;
import org.coilmill.boards.copper.Via;
import org.coilmill.check.Finding;
import org.coilmill.coil.BoardBuild;
import org.coilmill.coil.Coil;
import org.coilmill.engine.Engine;
import org.coilmill.engine.Request;
import org.coilmill.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Boards against a fab's rules: stack-ups, vias, terminals and tiles. KiCad judges the files. */
class FabsTest {
    private static final String DESIGN = """
            panels = {width_mm = 150, height_mm = 140, separation_mm = 90}
            target = {field = "Bz", region_mm = [10, 10, 10], max_deviation_percent = 5}
            design = {method = "strongest", max_wire_m = 9}
            drive.max_current_A = 0.1
            [board]
            """;

    private final Engine engine = new Engine(step -> {});

    @TempDir
    Path scratch;

    private Result design(String settings) {
        return engine.design(Request.ofText(DESIGN, scratch).with(List.of(settings.split(" "))));
    }

    private static BoardBuild.Part part(Result result) {
        assertThat(result.findings()).noneMatch(Finding::isError);
        Coil coil = result.coils().get(0).coil();
        return BoardBuild.parts(coil, coil.spec().board().orElseThrow(), List.of(coil))
                .get(0);
    }

    /** KiCad must find no error and no warning. */
    private JsonNode built(Result result) throws IOException, InterruptedException {
        engine.write(result, scratch.resolve("out"));
        JsonNode report =
                new ObjectMapper().readTree(scratch.resolve("out/report.json").toFile());
        for (JsonNode board : report.at("/panels/0/boards")) {
            assertThat(BoardTools.kicad(
                                    scratch.resolve("out")
                                            .resolve(board.get("kicad").asText()),
                                    List.of(),
                                    scratch)
                            .get("errors"))
                    .isEmpty();
        }
        return report;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "board.fab=jlcpcb board.gap_mm=0.1; needs 0.127 mm",
                "board.fab=jlcpcb board.track_mm=0.1 board.min_track_mm=0.1; needs 0.127 mm",
                "board.fab=jlcpcb board.via_drill_mm=0.2; needs 0.3 mm",
                "board.fab=jlcpcb board.copper_um=105; at most 70 um",
                "board.fab=jlcpcb board.layers=6; at most 4",
                "board.fab=jlcpcb board.thickness_mm=1.5; No stack-up",
                "board.fab=jlcpcb board.layers=4 board.inner_copper_um=35; No stack-up",
                "fab.max_size_mm=100,200 board.max_size_mm=200,200; at most 100 x 200 mm",
                "board.layers=16 board.copper_um=140; no fab can make it",
                "board.fab=general board.layers=4 board.prepreg_mm=0.9; no fab can make it"
            })
    void aBrokenRuleIsAnErrorWhoseRemedyWorks(String settings, String rule) {
        Finding broken = design(settings).findings().stream()
                .filter(Finding::isError)
                .findFirst()
                .orElseThrow();
        assertThat(broken.message()).contains(rule);
        assertThat(engine.design(Request.ofText(DESIGN, scratch)
                                .with(List.of(settings.split(" ")))
                                .with(broken.remedies().get(0).overrides()))
                        .findings())
                .noneMatch(Finding::isError);
    }

    @Test
    void theDefaultFabOnlyWarnsAndSetsTheGapOfHeavyCopper() {
        assertThat(design("board.gap_mm=0.1").findings()).singleElement().matches(finding -> !finding.isError());
        assertThat(part(design("board.copper_um=105")).copper().narrowestGap()).isBetween(0.245, 0.27);
    }

    @Test
    void aFabsOwnStackUpIsInTheFieldTheResistanceAndTheFiles() throws IOException, InterruptedException {
        Files.writeString(scratch.resolve("ours.toml"), """
                name = "our fab"
                stacks = [{layers = 4, thickness_mm = 1.6, inner_copper_um = 17.5, prepreg_mm = 0.1}]
                """);
        String fixed = "board.layers=4 board.track_mm=0.5 ";
        Result thin = design(fixed + "board.fab=" + scratch.resolve("ours.toml"));
        JsonNode report = built(thin);
        assertThat(report.at("/board/layers/In1.Cu").asDouble()).isCloseTo(-(0.0175 + 0.1 + 0.00875), within(1e-4));
        assertThat(report.at("/board/layers/B.Cu").asDouble()).isEqualTo(-1.565);
        double metres = report.at("/panels/0/wire_length_m").asDouble();
        assertThat(report.at("/electrical/resistance_ohm").asDouble())
                .isCloseTo(1.5 * 2 * metres * 1.724e-2 / (0.5 * 0.035), withinPercentage(2));
        String board = scratch.resolve("out/panel-a/board-1.kicad_pcb").toString();
        assertThat(Files.readString(Path.of(board)))
                .contains(
                        "(layer \"In1.Cu\" (type \"copper\") (thickness 0.0175))",
                        "(type \"prepreg\") (thickness 0.1)");
        try (ZipFile zip =
                new ZipFile(scratch.resolve("out/panel-a/board-1.zip").toFile())) {
            JsonNode job = new ObjectMapper().readTree(zip.getInputStream(zip.getEntry("panel-a-board-1-job.gbrjob")));
            assertThat(job.get("MaterialStackup").findValues("Thickness").stream()
                            .mapToDouble(JsonNode::asDouble)
                            .sum())
                    .isCloseTo(1.6, within(1e-3));
            assertThat(job.findValuesAsText("Path")).hasSize(9).allMatch(name -> zip.getEntry(name) != null);
        }
        Files.delete(scratch.resolve("ours.toml"));
        assertThat(Run.of("build", scratch.resolve("out/inputs/design.toml"), "-o", scratch.resolve("again"))
                        .status())
                .isZero();
        assertThat(scratch.resolve("again/report.json")).hasSameBinaryContentAs(scratch.resolve("out/report.json"));
    }

    /** A hole of 0.3 mm carries 2.2 A within 40 K. */
    @Test
    void everyViaCarriesAHeavyCurrent() throws IOException, InterruptedException {
        Result heavy = design(
                "board.layers=4 board.copper_um=210 board.thickness_mm=2.4 drive.max_current_A=25 design.max_wire_m=4");
        assertThat(part(heavy).boards().get(0).vias().keySet())
                .filteredOn(via -> via.kind() == Via.Kind.VIA)
                .hasSizeGreaterThan(2)
                .allMatch(via -> 2.21 * via.holes().size() >= 25);
        assertThat(part(heavy).boards().get(0).tracks())
                .allMatch(track -> track.line().length() >= 0.05);
        built(heavy);
    }

    @ParameterizedTest
    @CsvSource({"header, 2, 2.54", "screw, 4, 5.08", "header, 8, 2.54", "lugs, 4, 12"})
    void aConnectorsPinsLieAtItsPitchBesideTwoHolesForATie(String terminal, int layers, double pitch)
            throws IOException, InterruptedException {
        Result result = design("board.terminal=" + terminal + " board.layers=" + layers);
        List<Via> pins = part(result).boards().get(0).vias().keySet().stream()
                .filter(via -> via.kind() == Via.Kind.TERMINAL)
                .toList();
        assertThat(pins.get(0).centre().distance(pins.get(1).centre())).isCloseTo(pitch, within(1e-6));
        assertThat(part(result).copper().unplated())
                .hasSize(2)
                .allMatch(hole -> hole.centre().distance(pins.get(0).centre()) < 40);
        built(result);
        assertThat(Files.readString(scratch.resolve("out/report.html"))).contains("steel", "nickel");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void tilesAreJoinedByFewLinksBetweenPlatedHoles(int layers) throws IOException, InterruptedException {
        Result result = design("board.max_size_mm=100,100 design.max_wire_m=40 board.layers=" + layers);
        BoardBuild.Part part = part(result);
        List<Joint> joints = part.copper().joints();
        assertThat(joints).hasSizeBetween(64, 128).allMatch(joint -> joint.fromTile() != joint.toTile());
        assertThat(part.copper().unplated())
                .filteredOn(hole -> hole.kind() == Via.Kind.DOWEL)
                .hasSize(8);
        JsonNode report = built(result);
        assertThat(report.at("/panels/0/joints").asInt()).isEqualTo(joints.size());
        List<String> soldered = new ArrayList<>();
        for (JsonNode board : report.at("/panels/0/boards")) {
            Pattern.compile("pad \"1\" thru_hole")
                    .matcher(Files.readString(
                            scratch.resolve("out").resolve(board.get("kicad").asText())))
                    .results()
                    .forEach(pad -> soldered.add(pad.group()));
        }
        assertThat(soldered).hasSize(2 * joints.size() + 2);
        assertThat(joints.stream().mapToDouble(Joint::ohms).sum()
                        / part.copper().resistance())
                .isBetween(0.7, 1.0);
        assertThat(part(design("board.max_size_mm=100,100 design.max_wire_m=40 board.max_joints=50 board.layers="
                                + layers))
                        .copper()
                        .joints())
                .hasSizeBetween(25, 50);
    }

    @Test
    void loopsThatAreTooCloseForHolesAreJoinedOnPadsWithAWarning() throws IOException, InterruptedException {
        StringBuilder table = new StringBuilder("loop,x_mm,y_mm\n");
        Stream.of(50, 51, 52)
                .forEach(radius -> Stream.iterate(0, k -> k + 1)
                        .limit(360)
                        .forEach(k -> table.append(radius + "," + radius * Math.cos(Math.toRadians(k)) + ","
                                + radius * Math.sin(Math.toRadians(k)) + "\n")));
        Files.writeString(scratch.resolve("close.csv"), table);
        Result result =
                engine.design(Request.ofText("contours.file = 'close.csv'\nboard.max_size_mm = [100, 200]", scratch));
        assertThat(result.findings())
                .singleElement()
                .matches(finding -> finding.kind().equals("close-joints") && !finding.isError());
        assertThat(built(result).at("/panels/0/joints").asInt()).isEqualTo(12);
    }
}
