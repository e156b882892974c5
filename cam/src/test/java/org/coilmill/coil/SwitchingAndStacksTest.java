package org.coilmill.coil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.coilmill.engine.CoilResult;
import org.coilmill.engine.Engine;
import org.coilmill.engine.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The voltage that a ramp takes, and the heat of coils that lie on each other. */
class SwitchingAndStacksTest {
    private static final String GRADIENT =
            "panels.width_mm=200 panels.height_mm=200 panels.separation_mm=100 target.field=dBz/dx"
                    + " target.region_mm=20,20,20 target.min_uT_per_m=2000 target.max_deviation_percent=3 design.max_wire_m=20 drive.max_current_A=5";

    private static double peak(Coil coil) {
        return coil.current() * (coil.resistance() + coil.inductance() / 20e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " board.layers=2"})
    void aLimitOnVoltageHoldsAtTheEndOfTheRamp(String process) {
        String design = GRADIENT + process + " design.method=strongest";
        double free = peak(Designs.sound(design));
        assertThat(peak(Designs.sound(design + " drive.rise_time_ms=0.02 drive.max_voltage_V=" + free / 2)))
                .isBetween(0.4 * free, free / 2);
    }

    /** In the watts a square metre that still air would carry off, which add where temperatures do not quite. */
    private static List<Double> heats(String coils) {
        return new Engine(step -> {})
                .design(Request.ofText("""
                panels = {width_mm = 120, height_mm = 120, separation_mm = 200, spacer_mm = 0}
                target = {field = "Bz", region_mm = [5, 5, 5]}
                design.max_wire_m = 6
                board = {thickness_mm = 0.4}
                """ + coils, Path.of(""))).coils().stream()
                        .map(CoilResult::coil)
                        .map(coil -> coil.wired().heating().rise(coil.current()))
                        .map(rise -> 10 * rise / (1 + 0.00393 * rise))
                        .toList();
    }

    /** Thin boards that touch are nearly one body, with the same two faces. */
    @Test
    void twoLikeBoardsOnEachOtherWarmTwiceAsMuchAsOne() {
        String coil = "{name = '%s', drive.max_current_A = %s}";
        double alone = heats("coils = [" + coil.formatted("a", 0.5) + "]").get(0);
        List<Double> both = heats("coils = [" + coil.formatted("a", 0.5) + ", " + coil.formatted("b", 0.5) + "]");
        assertThat(both).allSatisfy(heat -> assertThat(heat).isCloseTo(2 * alone, withinPercentage(8)));
        List<Double> oneOff = heats("coils = [" + coil.formatted("a", 0.5) + ", " + coil.formatted("b", 0.001) + "]");
        assertThat(oneOff).allSatisfy(heat -> assertThat(heat).isCloseTo(alone, withinPercentage(8)));
    }
}
