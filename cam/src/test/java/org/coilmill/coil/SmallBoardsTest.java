package org.coilmill.coil;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.coilmill.check.Finding;
import org.coilmill.engine.Engine;
import org.coilmill.engine.Request;
import org.coilmill.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Boards on which pads and vias take much of the room. */
class SmallBoardsTest {
    private static final String CHIP =
            "panels.width_mm=16 panels.height_mm=16 panels.separation_mm=8 panels.margin_mm=0.5 target.region_mm=3,3,3 "
                    + "drive.max_current_A=0.02 board.thickness_mm=0.2 board.copper_um=18 board.gap_mm=0.1 board.min_track_mm=0.1 board.via_drill_mm=0.15 ";

    @ParameterizedTest
    @CsvSource({
        "Bz, strongest, 3",
        "Bz, strongest, 10",
        "Bz, least-power, 5",
        "By, strongest, 5",
        "dBz/dz, strongest, 5",
        "dBz/dx, least-power, 10"
    })
    void aChipOfSixteenMillimetresRoutes(String field, String method, double percent) {
        Coil coil = Designs.sound(CHIP
                + "target.field=%s design.method=%s target.max_deviation_percent=%s".formatted(field, method, percent));
        assertThat(100 * coil.performance().orElseThrow().quality().deviation()).isLessThanOrEqualTo(percent);
    }

    /** A continuous current at a pitch of 0.3 mm gives 367 uT/A on one layer. */
    @Test
    void twoLayersOfAChipGiveMoreThanTheBestSingleOne() {
        assertThat(Designs.strength(Designs.sound(
                        CHIP + "target.field=Bx design.method=least-power target.max_deviation_percent=3")))
                .isGreaterThan(400);
    }

    @Test
    void threeAxesShareOneChipAboutItsBeam() {
        Result rig =
                new Engine(step -> {}).design(Request.ofText("""
                        panels.windows = [{diameter_mm = 3}]
                        board = {layers = 2, shared = true}
                        design.method = "least-power"
                        target.max_deviation_percent = 5
                        coils = [{name = "x", target.field = "Bx"}, {name = "y", target.field = "By"}, {name = "z", target.field = "Bz"}]
                        """, Path.of("")).with(List.of(CHIP.split(" "))));
        assertThat(rig.findings()).noneMatch(Finding::isError);
        assertThat(rig.coils()).hasSize(3);
    }

    @Test
    void aRoundBoardOfTwelveLayersRoutesAboutItsWindow() {
        Coil coil = Designs.sound(
                "panels.diameter_mm=80 panels.separation_mm=50 panels.windows=[{diameter_mm=25}] target.field=dBz/dz "
                        + "target.region_mm=4,4,4 design.max_wire_m=12 drive.max_current_A=0.5 board.layers=12");
        assertThat(coil.wired().longestWire()).isBetween(10_000.0, 12_000.0);
    }
}
