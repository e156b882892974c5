package org.coilmill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.coilmill.Builds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoardCommandsTest {
    private static final String SMALL = """
   [panels]
   width_mm = 90
   height_mm = 80
   separation_mm = 60
   [target]
   region_mm = [10, 10, 10]
   max_deviation_percent = 5
   [design]
   method = "least-power"
   max_wire_m = 4
   [drive]
   max_current_A = 0.1
   [board]
   """;

    private static final String HOLE = "panels.holes=[{centre_mm=[55,0],diameter_mm=3}]";

    @TempDir
    Path scratch;

    private Path built(Object design, String... overrides) {
        Path folder = scratch.resolve("out");
        Run run = Run.of(Stream.concat(
                        Stream.of("build", design, "-o", folder),
                        Stream.of(overrides).flatMap(each -> Stream.of("--set", each)))
                .toArray());
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        return folder;
    }

    private Path small(String... overrides) throws IOException {
        return built(Files.writeString(scratch.resolve("small.toml"), SMALL), overrides);
    }

    private static JsonNode report(Path folder) throws IOException {
        return new ObjectMapper().readTree(folder.resolve("report.json").toFile());
    }

    private void assertOtherProgramsAgree(Path folder) throws IOException, InterruptedException {
        JsonNode boards = report(folder).at("/panels/0/boards");
        assertThat(boards).isNotEmpty();
        for (JsonNode board : boards) {
            List<String> layers = new ArrayList<>();
            board.get("gerbers").fieldNames().forEachRemaining(layers::add);
            layers.removeIf(layer -> !layer.endsWith(".Cu"));
            JsonNode kicad = BoardTools.kicad(folder.resolve(board.get("kicad").asText()), layers, scratch);
            assertThat(kicad.get("errors")).isEmpty();
            for (String layer : layers) {
                BoardTools.assertSameCopper(
                        folder.resolve(board.get("gerbers").get(layer).asText()),
                        kicad.get("copper").get(layer),
                        scratch);
            }
        }
    }

    @Test
    void theMagnetometersBoardsSatisfyKicadAndGerbv() throws IOException, InterruptedException {
        assertOtherProgramsAgree(built("board-magnetometer"));
    }

    /** The published pair of this size gives 0.446, and unbroken copper could give 0.679. */
    @Test
    void theNullingBoardsDoTooAndNeedLittlePower() throws IOException, InterruptedException {
        Path folder = built("board-nulling");
        JsonNode report = report(folder);
        assertThat(report.at("/field/strength").asDouble()
                        / Math.sqrt(report.at("/electrical/resistance_ohm").asDouble()))
                .isBetween(0.58, 0.679);
        assertThat(report.at("/field/deviation_percent").asDouble()).isLessThan(2.5);
        assertThat(report.at("/panels/0/boards")).hasSize(2);
        assertOtherProgramsAgree(folder);
    }

    @Test
    void coilsShareABoardOnLayersOfTheirOwn() throws IOException, InterruptedException {
        Path folder = built(Files.writeString(scratch.resolve("rig.toml"), SMALL + """
    shared = true
    [[coils]]
    name = "bz"
    target.field = "Bz"
    [[coils]]
    name = "bx"
    target.field = "Bx"
    """));
        assertThat(report(folder.resolve("bx")).at("/board/layers").fieldNames())
                .toIterable()
                .containsExactly("In2.Cu", "B.Cu");
        assertThat(folder.resolve("bx/panel-a/board-1.kicad_pcb"))
                .hasSameBinaryContentAs(folder.resolve("bz/panel-a/board-1.kicad_pcb"));
        assertThat(Files.readAllLines(folder.resolve("bx/panel-a/wire.csv")))
                .noneMatch(row -> row.matches(".*,0(\\.0*)?"));
        assertOtherProgramsAgree(folder.resolve("bx"));
        assertThat(Run.of("verify", folder.resolve("bx")).status()).isZero();
    }

    /** A link from one turn to the next is the coil's own net, so only following the path shows it. */
    @Test
    void verifySeesAShortThatKicadCannot() throws IOException, InterruptedException {
        Path folder = small("target.field=Bz");
        assertThat(Run.of("verify", folder).status()).isZero();
        Path board = folder.resolve("panel-a/board-1.kicad_pcb");
        String sound = Files.readString(board);
        List<String> starts = Pattern.compile("\\(arc \\(start ([^)]*)\\).*F\\.Cu")
                .matcher(sound)
                .results()
                .map(match -> match.group(1))
                .toList();
        Files.writeString(
                board,
                sound.substring(0, sound.lastIndexOf(')')) + "(segment (start " + starts.get(starts.size() / 3)
                        + ") (end " + starts.get(starts.size() / 2) + ") (width 0.2) (layer \"F.Cu\") (net 1)))");
        assertThat(BoardTools.kicad(board, List.of(), scratch).get("errors")).isEmpty();
        Run run = Run.of("verify", folder);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("short", "board-1.kicad_pcb");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "board-1.kicad_pcb; (?m)^ *.via .*$; ''; open",
                "board-1-B_Cu.gbr; D01; D02; open",
                "board-1-F_Cu.gbr; C,(\\d)\\.; C,1$1.; short"
            })
    void verifySeesSpoiltCopper(String name, String pattern, String replacement, String kind) throws IOException {
        Path file = small("target.field=Bx").resolve("panel-a").resolve(name);
        Files.writeString(file, Files.readString(file).replaceAll(pattern, replacement));
        Run run = Run.of("verify", scratch.resolve("out"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains(kind, name);
    }

    @Test
    void theCopiedInputsGiveTheSameBytesAndTheZipHasEveryLayer() throws IOException {
        Path folder = small("target.field=dBx/dy", "board.layers=4", "design.max_wire_m=14");
        Path again = scratch.resolve("again");
        assertThat(Run.of("build", folder.resolve("inputs/design.toml"), "-o", again)
                        .status())
                .isZero();
        assertThat(Builds.contents(again)).isEqualTo(Builds.contents(folder));
        try (ZipFile zip = new ZipFile(folder.resolve("panel-a/board-1.zip").toFile())) {
            assertThat(zip.stream().map(entry -> entry.getName().replace("panel-a-board-1-", "")))
                    .contains(
                            "F_Cu.gbr",
                            "In1_Cu.gbr",
                            "In2_Cu.gbr",
                            "B_Cu.gbr",
                            "Edge_Cuts.gbr",
                            "F_Mask.gbr",
                            "F_SilkS.gbr",
                            "PTH.drl",
                            "job.gbrjob");
        }
    }

    /** One turn, half on each layer, in a KiCad file, against the closed form on its axis. */
    @Test
    void theFieldOfABoardFileIsThatOfItsTracks() throws IOException {
        Path file = Files.writeString(scratch.resolve("turns.kicad_pcb"), """
    (kicad_pcb (version 20211014) (general (thickness 1.6)) (layers (0 "F.Cu" signal) (31 "B.Cu" signal))
    (arc (start -30 0) (mid 0 30) (end 29.99 0.77) (width 0.3) (layer "B.Cu"))
    (arc (start 29.99 -0.77) (mid 0 -30) (end -30 0) (width 0.3) (layer "F.Cu"))
    (via (at -30 0) (size 0.6) (drill 0.3) (layers "F.Cu" "B.Cu")))
    """);
        Run run = Run.of("field", file, "--from", "0,0,19.2", "--to", "0,0,39.2", "--step", "20");
        List<String> rows = run.out().lines().toList();
        assertThat(rows).as(run.err()).hasSize(3);
        double expected = 200 * Math.PI * 30 * 30 / Math.pow(30 * 30 + 40 * 40, 1.5);
        assertThat(Math.abs(Double.parseDouble(rows.get(2).split(",", -1)[5])))
                .isCloseTo(expected, withinPercentage(0.2));
    }

    @Test
    void aBoardsFolderIsMappedButNotPosted() throws IOException {
        Path folder = small("target.field=Bz");
        String centre = Run.of("field", folder, "--from", "0,0,0", "--to", "0,0,1", "--step", "1")
                .out()
                .lines()
                .toList()
                .get(1);
        assertThat(Double.parseDouble(centre.split(",", -1)[5]))
                .isCloseTo(report(folder).at("/field/strength").asDouble(), withinPercentage(0.02));
        Run post = Run.of("post", folder);
        assertThat(post.status()).isEqualTo(2);
        assertThat(post.err()).contains("board");
    }

    @ParameterizedTest
    @CsvSource({"2, 35", "4, 70"})
    void circlesOfOneWidthHaveTheResistanceAndFieldOfTheirClosedForms(int layers, int copper) throws IOException {
        double[] radii = {40, 42, 44, 46, 48};
        StringBuilder table = new StringBuilder("loop,x_mm,y_mm\n");
        for (double radius : radii) {
            for (int k = 0; k < 360; k++) {
                table.append((int) radius + "," + radius * Math.cos(Math.toRadians(k)) + ","
                        + radius * Math.sin(Math.toRadians(k)) + "\n");
            }
        }
        Path folder = built(
                Files.writeString(scratch.resolve("circles.toml"), "[board]\ntrack_mm = 0.5"),
                "contours.file=" + Files.writeString(scratch.resolve("circles.csv"), table),
                "panels.width_mm=110",
                "panels.height_mm=110",
                "panels.separation_mm=60",
                "drive.max_current_A=0.1",
                "board.layers=" + layers,
                "board.copper_um=" + copper);
        double round = DoubleStream.of(radii).sum() * 2 * Math.PI;
        double field = IntStream.range(0, layers)
                .mapToDouble(layer -> 30
                        + (layer < layers / 2 ? -1 : 1)
                                * (0.8 - copper / 2000.0 - (layer % (layers - 1) == 0 ? 0 : 0.2 + copper / 1000.0)))
                .flatMap(z -> DoubleStream.of(radii).map(r -> 2 * 200 * Math.PI * r * r / Math.pow(r * r + z * z, 1.5)))
                .sum();
        JsonNode report = report(folder);
        assertThat(report.at("/electrical/resistance_ohm").asDouble())
                .isCloseTo(2 * layers * round * 1.724e-5 / (0.5 * copper / 1000), withinPercentage(2));
        assertThat(report.at("/field/centre_uT_per_A/2").asDouble()).isCloseTo(field, withinPercentage(0.2));
    }

    @Test
    void aCoilsOwnBoardKeysLeaveTheRigsLayersAndTheMachineIsNotUsed() throws IOException {
        Path rig = Files.writeString(scratch.resolve("rig.toml"), SMALL + """
   layers = 4
   [machine]
   profile = "no-such-machine"
   [[coils]]
   name = "bz"
   target.field = "Bz"
   board.gap_mm = 0.25
   """);
        assertThat(Run.of("check", rig, "--set", "design.max_wire_m=9").out()).contains("on 4 layers");
    }

    @Test
    void aHoleBesideABoardIsRefusedAndItsFaultsHaveABoardsRemedies() throws IOException {
        Path design = Files.writeString(scratch.resolve("small.toml"), SMALL);
        assertThat(Run.of("check", design, "--set", "target.field=Bz", "--set", HOLE)
                        .err())
                .contains("add 13 mm to panels.border_mm");
        assertThat(Run.of("check", design, "--set", "target.field=Bz", "--set", HOLE, "--set", "panels.border_mm=13")
                        .status())
                .isZero();
        assertThat(Run.of(
                                "check",
                                design,
                                "--set",
                                "target.field=Bz",
                                "--set",
                                "board.layers=4",
                                "--set",
                                "board.max_size_mm=60,90",
                                "--set",
                                "board.joint=pads")
                        .out())
                .contains("Set board.joint = ")
                .doesNotContain("looser");
        Path close = Files.writeString(
                scratch.resolve("close.csv"),
                "loop,x_mm,y_mm\n1,0,0\n1,40,0\n1,40,40\n1,0,40\n2,0.35,5\n2,30,5\n2,30,35\n2,0.35,35\n");
        assertThat(Run.of("check", close, "--set", "board.layers=2").out())
                .contains("or lower board.gap_mm")
                .doesNotContain("groove", "wire");
        assertThat(Run.of("check", close, "--set", "board.gap_mm=0.08").status())
                .isZero();
    }

    @Test
    void theZipMustBeThereAndHoldWhatWasChecked() throws IOException {
        Path folder = small("target.field=Bz");
        Files.writeString(folder.resolve("panel-a/board-1-PTH.drl"), "; edited\n", StandardOpenOption.APPEND);
        assertThat(Run.of("verify", folder).out()).contains("stale", "board-1-PTH.drl");
        Files.delete(folder.resolve("panel-a/board-1-Edge_Cuts.gbr"));
        Run run = Run.of("verify", folder);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("missing", "Edge_Cuts");
    }
}
