package org.coilmill.milling.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.Builds;
import org.coilmill.coil.Build;
import org.coilmill.coil.Coil;
import org.coilmill.coil.Designs;
import org.coilmill.engine.report.Summary;
import org.coilmill.export.OutputFolder;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;
import org.coilmill.input.Design;
import org.coilmill.milling.toolpath.Move;
import org.coilmill.milling.toolpath.Operation;
import org.coilmill.panel.Sheet;
import org.coilmill.post.Program;
import org.coilmill.spec.Machine;
import org.coilmill.spec.Tool;
import org.coilmill.verify.Verification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hours, spindles and the life of cutters, as LinuxCNC reads the programs. */
class ShiftTest {
    @TempDir
    Path folder;

    private static double minutes(Build build) {
        return build.minutes(build.parts().get(0));
    }

    private static List<Program> programs(String overrides) {
        return Builds.small(overrides).parts().get(0).pieces().stream()
                .flatMap(piece -> piece.programs().stream())
                .toList();
    }

    @Test
    void aLineAndAZigzagTakeWhatTheirAccelerationAdds() {
        Machine machine = Builds.small("machine.profile=haas-tm2-air")
                .spec()
                .mill()
                .orElseThrow()
                .machine();
        Tool cutter = machine.tools().cutter();
        double speed = cutter.feed() / 60;
        ToDoubleFunction<List<Vec2>> seconds = points -> 60
                * new Operation(
                                "",
                                cutter,
                                List.of(Stream.concat(
                                                Stream.of(new Move.Traverse(points.get(0))),
                                                new Polyline(points)
                                                        .curve().arcs().stream()
                                                                .<Move>map(arc ->
                                                                        new Move.Cut(arc, machine.clearance(), 1)))
                                        .toList()))
                        .minutes(machine);
        assertThat(seconds.applyAsDouble(IntStream.rangeClosed(0, 100)
                        .mapToObj(x -> new Vec2(x, 0))
                        .toList()))
                .isCloseTo(100 / speed + speed / 250, within(1e-9));
        assertThat(seconds.applyAsDouble(IntStream.rangeClosed(0, 100)
                        .mapToObj(k -> new Vec2(k % 2, 0))
                        .toList()))
                .isCloseTo(100 * 2 * Math.sqrt(1 / 250.0), within(1e-9));
    }

    @Test
    void noArcAsksForMoreThanHalfTheAcceleration() {
        List<Double> shares = new ArrayList<>();
        double feed = 0;
        for (String line : programs("machine.profile=haas-tm2-air")
                .get(0)
                .text()
                .lines()
                .filter(each -> each.startsWith("G0"))
                .toList()) {
            Matcher word = Pattern.compile(" F(\\S+)").matcher(line);
            feed = word.find() ? Double.parseDouble(word.group(1)) / 60 : feed;
            Matcher arc = Pattern.compile(" I(\\S+) J(\\S+)").matcher(line);
            if (arc.find()) {
                shares.add(feed
                        * feed
                        / Math.hypot(Double.parseDouble(arc.group(1)), Double.parseDouble(arc.group(2)))
                        / 250);
            }
        }
        assertThat(Collections.max(shares)).isBetween(0.3, 0.51);
    }

    @ParameterizedTest
    @CsvSource({"0.9, 0.85, haas-tm2", "0.85, 0.794, haas-tm2", "0.85, 0.794, haas-tm2-air"})
    void aSlightlyNarrowCutterCostsLittle(double groove, double cutter, String profile) {
        String common = "design.max_wire_m=12 machine.profile=" + profile + " groove.width_mm=" + groove;
        assertThat(minutes(Builds.small(common + " machine.cutter_diameter_mm=" + cutter))
                        / minutes(Builds.small(common)))
                .isBetween(1.1, 1.35);
    }

    @Test
    void thePapersCoilsFitAShiftWithAnAirSpindle() {
        Coil cool = Designs.sound(Coil.of(
                Design.read(
                        "uniform-bz",
                        List.of(
                                "machine.profile=haas-tm2-air",
                                "design.method=shortest",
                                "drive.max_temperature_rise_K=40")),
                step -> {}));
        assertThat(Builds.stock(cool).minutes()).isLessThan(120);
        assertThat(minutes(Builds.of("uniform-bz", "machine.profile=haas-tm2-air")))
                .isLessThan(300);
    }

    @Test
    void theAdviceOnALongJobHolds() {
        Build build = Builds.of("uniform-bz");
        Map<String, Double> quicker = build.job().panels().get(0).hours().quicker();
        assertThat(quicker).hasSize(2).allSatisfy((setting, minutes) -> {
            Coil coil = Coil.of(Design.read("uniform-bz", List.of(setting.replace(" ", ""))), step -> {});
            assertThat(Builds.stock(coil).minutes()).isCloseTo(minutes, withinPercentage(0.1));
        });
        List<String> advice = Summary.of(build).stream()
                .flatMap(row -> Pattern.compile("(design.method|panels.border_mm) = \\S+")
                        .matcher(row.text())
                        .results())
                .map(match -> match.group().replaceAll(" |\\.$", ""))
                .toList();
        assertThat(advice).hasSize(2);
        assertThat(Builds.stock(Coil.of(Design.read("uniform-bz", advice.subList(0, 1)), step -> {}))
                        .sheets())
                .noneMatch(Sheet::needsBonding);
        Coil less = Designs.sound(Coil.of(Design.read("uniform-bz", advice.subList(1, 2)), step -> {}));
        assertThat(less.wired().longestWire()).isLessThan(build.coil().wired().longestWire() / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"haas-tm2", "linuxcnc", "grbl"})
    void theMainSpindleNeverTurnsUnderAnAirSpindle(String profile) {
        Build build = Builds.small("machine.air_spindle_rpm=40000 machine.profile=" + profile);
        OutputFolder.write(build, folder);
        List<Program> programs = build.parts().get(0).pieces().get(0).programs();
        assertThat(programs.get(0).text())
                .doesNotContain("M03")
                .containsPattern("(?s)M00 \\(FIT.*G01.*M00 \\(STOP[^\n]*\nM30")
                .doesNotContainPattern("(?s)M00.*M06");
        assertThat(programs.get(1).text()).containsPattern("(?s)M00 \\(MAKE SURE.*M03");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "M83 | S1000 M03 | never turn",
                "M00 \\(FIT.* | '' | before an M00",
                "M00 \\(STOP.* | T2 M06 | still in"
            })
    void anEditThatEndangersTheAirSpindleIsFound(String pattern, String edit, String message) throws IOException {
        OutputFolder.write(Builds.small("machine.profile=haas-tm2-air"), folder);
        Path program = folder.resolve("panel-a/sheet-1.nc");
        Files.writeString(program, Files.readString(program).replaceFirst(pattern, edit));
        assertThat(Verification.of(folder).faults())
                .anyMatch(fault -> fault.message().contains(message));
    }

    @Test
    void aSpeederTurnsTheSpindleSlowerAndFeedsFaster() {
        assertThat(programs("machine.speeder_ratio=5 machine.cutter_rpm=15000")
                        .get(0)
                        .text())
                .contains("S3000 M03", "F637.5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " machine.sister_tool_numbers=11,12",
                " machine.profile=grbl",
                " machine.profile=haas-tm2-air"
            })
    void noCutterCutsMoreThanItsLife(String more) throws IOException, InterruptedException {
        String overrides = "panels.sheets=2,1 machine.cutter_life_m=1.2" + more;
        List<Double> lives = new ArrayList<>(List.of(0.0));
        int held = 1;
        for (Program program : programs(overrides)) {
            for (String section : program.text().replace("M30\n", "").split("(?m)^(?=N\\d+ \\(RESTART)", -1)) {
                List<LinuxCnc.Step> cuts = section.contains("RESTART: GROOVES")
                        ? LinuxCnc.run(section + "M30\n", folder).stream()
                                .filter(step -> step.feed() > 0)
                                .toList()
                        : List.of();
                if (!cuts.isEmpty()) {
                    if (section.contains("FRESH CUTTER") || cuts.get(0).tool() != held) {
                        lives.add(0.0);
                    }
                    held = cuts.get(0).tool();
                    lives.set(
                            lives.size() - 1,
                            lives.get(lives.size() - 1)
                                    + cuts.stream()
                                            .mapToDouble(step -> step.from()
                                                    .plan()
                                                    .distance(step.to().plan()))
                                            .sum());
                }
            }
        }
        assertThat(lives.subList(0, lives.size() - 1))
                .hasSizeGreaterThan(4)
                .allMatch(life -> life > 850 && life < 1201);
        OutputFolder.write(Builds.small(overrides), folder.resolve("out"));
        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains("<th>" + (2 * lives.size() + 2) + "</th><td>0.85 mm flat end mill");
    }
}
