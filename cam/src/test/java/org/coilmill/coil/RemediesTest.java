package org.coilmill.coil;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.engine.Engine;
import org.coilmill.engine.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A refusal's advice, followed to the letter. */
class RemediesTest {
    private static Coil coil(List<String> overrides) {
        return Designs.coil(String.join(" ", overrides));
    }

    private static List<String> design(int side, int apart, String field, int cube, String more) {
        return List.of(
                ("panels.width_mm=%d panels.height_mm=%1$d panels.separation_mm=%d target.field=%s target.region_mm=%d,%4$d,%4$d "
                                        .formatted(side, apart, field, cube)
                                + more)
                        .split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "60, 118, dBy/dz, 5, target.max_deviation_percent=2 wire.gauge_awg=24 design.max_wire_m=4",
        "120, 90, Bz, 12, design.max_wire_m=3 target.min_uT=5000",
        "120, 90, Bz, 12, design.max_wire_m=0.1",
        "120, 90, Bz, 12, design.max_wire_m=3 target.max_deviation_percent=0.001",
        "120, 90, Bx, 12, design.max_wire_m=3 target.min_uT=100 design.max_power_W=0.01",
        "120, 90, Bz, 12, design.max_wire_m=3 target.min_uT=2000 drive.max_current_A=1 target.max_deviation_percent=0.01 design.max_inductance_mH=0.001",
        "155, 72, dBz/dx, 20, design.method=shortest target.min_uT_per_m=27000 drive.max_current_A=1 wire.gauge_awg=16",
        "120, 90, Bz, 12, design.max_wire_m=3 target.min_uT=600 drive.max_current_A=20 drive.max_temperature_rise_K=10",
        "60, 40, Bz, 6, board.layers=2 target.min_uT=2000 drive.max_current_A=1",
        "50, 30, dBz/dz, 5, board.layers=2 design.method=least-power target.min_uT_per_m=70000 drive.max_current_A=10 drive.max_temperature_rise_K=10",
        "16, 8, Bz, 3, board.layers=2 panels.margin_mm=0.5 target.min_uT=400 drive.max_current_A=0.1",
        "20, 12, Bx, 3, board.layers=2 panels.margin_mm=0.5 target.max_deviation_percent=0.05",
        "60, 40, Bz, 8, board.layers=2 design.max_wire_m=1 target.max_deviation_percent=0.02"
    })
    void everyRemedyWorks(int side, int apart, String field, int cube, String more) {
        assertCured(Request.ofText("", Path.of("")).with(design(side, apart, field, cube, more)));
    }

    @Test
    void aFullPanelThatOverheatsIsOfferedMoreTurnsInAGroove() {
        Request trap = Request.of("atom-trap")
                .with(List.of(
                        "panels.diameter_mm=110",
                        "panels.windows=[{diameter_mm=50}]",
                        "panels.separation_mm=70.2",
                        "target.min_uT_per_m=120000"));
        assertThat(assertCured(trap).message()).contains("set groove.turns = 100");
    }

    @Test
    void aGoalWhoseLoopsCannotBeJoinedStillGetsTheFiguresOfACoil() {
        Request small = Request.of("board-magnetometer")
                .with(List.of(
                        "panels.width_mm=30", "panels.height_mm=30", "panels.separation_mm=18", "panels.holes=[]"));
        assertThat(assertCured(small).message()).contains("The nearest gives");
    }

    /** Follows each remedy of the first error, and returns that error. */
    private static Finding assertCured(Request request) {
        Engine engine = new Engine(step -> {});
        Finding first = engine.design(request).findings().stream()
                .filter(Finding::isError)
                .findFirst()
                .orElseThrow();
        assertThat(first.remedies()).as(first.message()).hasSizeBetween(1, 3).allSatisfy(remedy -> {
            assertThat(first.message()).contains("set " + remedy);
            assertThat(engine.design(request.with(remedy.overrides())).findings())
                    .as(remedy.toString())
                    .noneMatch(Finding::isError);
        });
        return first;
    }

    private static Request rig(String shared, String first, String second) {
        return Request.ofText(
                shared + "\n[[coils]]\nname = 'one'\n" + first + "\n[[coils]]\nname = 'two'\n" + second, Path.of(""));
    }

    private static final String PAIRS = """
        panels = {width_mm = 100, height_mm = 100, separation_mm = 90}
        target = {region_mm = [8, 8, 8], max_deviation_percent = 3}
        design.max_wire_m = 2
        """;

    @Test
    void panelsThatCollideGetTheLeastSeparationThatClearsThem() {
        Request crossed = rig(PAIRS, "target.field = 'Bz'", "target.field = 'Bx'\npanels.normal = 'x'");
        Map<String, String> moves = assertCured(crossed).remedies().get(0).settings();
        assertThat(moves).isNotEmpty().allSatisfy((key, value) -> {
            Request nearer = crossed.with(new Remedy(moves).overrides())
                    .with(List.of(key + "=" + (Integer.parseInt(value) - 1)));
            assertThat(new Engine(step -> {}).design(nearer).coils()).as(key).isEmpty();
        });
    }

    @Test
    void aRemedyForOneCoilOfARigNamesThatCoil() {
        Finding weak = assertCured(rig(PAIRS, "target.field = 'Bz'", "target.field = 'Bx'\ntarget.min_uT = 5000"));
        assertThat(weak.remedies())
                .flatExtracting(Remedy::overrides)
                .allMatch(setting -> setting.startsWith("coils.two."));
    }

    @Test
    void coilsThatCannotShareABoardGetRemedies(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("dense.csv"),
                IntStream.range(0, 30)
                        .mapToObj(i -> circle(i, 0, 5 + 0.45 * i))
                        .collect(Collectors.joining("", "loop,x_mm,y_mm\n", "")));
        Files.writeString(folder.resolve("aside.csv"), "loop,x_mm,y_mm\n" + circle(0, 11.5, 3) + circle(1, -11.5, 3));
        Finding crowded = assertCured(Request.ofText("""
        panels = {width_mm = 50, height_mm = 50, separation_mm = 30}
        board = {layers = 4, shared = true}
                drive.max_current_A = 0.2
        coils = [{name = "dense", contours.file = "dense.csv"}, {name = "aside", contours.file = "aside.csv"}]
        """, folder));
        assertThat(crowded.kind()).isEqualTo("no-join");
    }

    private static String circle(int loop, double x, double radius) {
        return IntStream.rangeClosed(0, 120)
                .mapToObj(k -> loop + "," + (x + radius * Math.cos(k * Math.PI / 60)) + ","
                        + radius * Math.sin(k * Math.PI / 60) + "\n")
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "100, 100, dBz/dz, 10, target.min_uT_per_m=100",
        "100, 100, dBz/dz, 10, target.min_uT_per_m=1 target.max_deviation_percent=2",
        "300, 200, Bx, 30, target.min_uT=0.5 target.max_deviation_percent=2",
        "200, 150, Bz, 20, target.min_uT=1 target.max_deviation_percent=1"
    })
    void anEasyTargetGetsTheSmallestCoilAndTheCurrentThatItNeeds(
            int side, int apart, String field, int cube, String more) {
        Coil coil = coil(design(side, apart, field, cube, "design.method=shortest " + more));
        assertThat(coil.findings()).noneMatch(Finding::isError);
        assertThat(coil.current()).isLessThan(5);
        assertThat(coil.windings().get(0).loops()).hasSizeLessThan(40);
    }
}
