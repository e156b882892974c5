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
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilmill.Builds;
import org.coilmill.coil.Build;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.export.OutputFolder;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.milling.programs.LinuxCnc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

class PostCommandTest {
    private static final String SHEET = "panel-a/sheet-1";

    @TempDir
    Path folder;

    private Path built(String overrides) {
        Path out = folder.resolve("out");
        OutputFolder.write(Builds.small(overrides), out);
        return out;
    }

    private static void succeed(Object... arguments) {
        Run run = Run.of(arguments);
        assertThat(run.status()).as(run.err()).isZero();
    }

    private static JsonNode report(Path out) throws IOException {
        return new ObjectMapper().readTree(out.resolve("report.json").toFile());
    }

    private static Map<String, String> part(Path out) throws IOException {
        Map<String, String> files = Builds.contents(out);
        files.keySet().removeIf(name -> !name.matches(".*(wire.csv|step|dxf|sldcrv)"));
        return files;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "panels.sheets=2,2 machine.units=inch machine.cutter_diameter_mm=0.794 panels.windows=[{size_mm=[20,8]}] machine.travel_mm=100,300,60",
                "panels.diameter_mm=130 panels.sheets=2,1 machine.cut_outline=true machine.profile=grbl machine.coolant=air target.centre_mm=3,2,5 target.max_deviation_percent=30",
                "machine.profile=haas-tm2-air machine.cutter_life_m=2 panels.holes=[{centre_mm=[0,0],diameter_mm=5}] output.name=<b>&\u00e9"
            })
    void withNoChangeItGivesTheSameBytes(String overrides) throws IOException {
        Path out = built(overrides);
        Map<String, String> before = Builds.contents(out);
        succeed("post", out);
        Map<String, String> after = Builds.contents(out);
        assertThat(after.keySet()).isEqualTo(before.keySet());
        assertThat(after.keySet().stream().filter(name -> !before.get(name).equals(after.get(name))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "machine.profile=grbl",
                "machine.profile=haas-tm2-air",
                "machine.units=inch",
                "machine.cutter_diameter_mm=0.794",
                "machine.cut_outline=true",
                "machine.work_offset=G154 P12"
            })
    void anotherMachineGetsTheSamePartFromAnyRelease(String setting) throws IOException {
        for (Path out : List.of(
                built(""),
                ReleaseTest.unpacked(ReleaseTest.FIRST.resolve("output.zip"), folder.resolve("first")),
                ReleaseTest.unpacked(ReleaseTest.SECOND.resolve("output.zip"), folder.resolve("second")))) {
            Path again = folder.resolve(out.getFileName() + "-again");
            succeed("post", out, "-o", again, "--set", setting);
            assertThat(part(again).equals(part(out))).isTrue();
            assertThat(again.resolve(SHEET + ".nc"))
                    .content()
                    .contains("(GEOMETRY ID " + report(again).get("geometry_id").asText() + ")")
                    .isNotEqualTo(Files.readString(out.resolve(SHEET + ".nc")));
            assertThat(Files.readString(again.resolve("report.html")))
                    .containsOnlyOnce("<th>Milling</th>")
                    .containsOnlyOnce("two are spares")
                    .containsOnlyOnce("<h3>Tolerances")
                    .containsOnlyOnce("offcut of");
            succeed("verify", again, "--programs-only");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "groove.width_mm=1, 2",
        "panels.border_mm=9, 2",
        "machine.drill_diameter_mm=4, 2",
        "machine.screw_head_mm=0, 2",
        "machine.dowel_diameter_mm=4, 2",
        "machine.outliner_diameter_mm=6, 2",
        "machine.cutter_diameter_mm=1, 1",
        "'machine.travel_mm=90,90,90', 1"
    })
    void whatWouldChangeThePartIsRefusedByName(String setting, int status) throws IOException {
        Path out = built("panels.windows=[{size_mm=[20,8]}]");
        Map<String, String> before = Builds.contents(out);
        Run run = Run.of("post", out, "--set", setting);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(setting.split("=", -1)[0]);
        assertThat(Builds.contents(out).equals(before)).isTrue();
    }

    @Test
    void theGeometrysIdIsEverywhereAndAChangeOfItIsTold() throws IOException {
        Path out = built("");
        String id = report(out).get("geometry_id").asText();
        assertThat(Builds.contents(out).entrySet().stream()
                        .filter(file -> file.getKey().matches(".*\\.(nc|step)")
                                && !file.getValue().contains(id))
                        .map(Map.Entry::getKey))
                .isEmpty();
        assertThat(Run.of("build", "small", "-o", out, "--set", "machine.cutter_diameter_mm=0.794")
                        .err())
                .doesNotContain("has changed");
        Path report = out.resolve("report.json");
        Files.writeString(report, Files.readString(report).replace("\"format\" : 1", "\"format\" : 99"));
        assertThat(Run.of("build", "small", "-o", out, "--set", "panels.border_mm=7")
                        .err())
                .contains("has changed, from " + id);
        Files.writeString(
                out.resolve(SHEET + ".dxf"),
                Files.readString(out.resolve(SHEET + ".dxf")).replace("D0_85", "D0_8"));
        assertThat(Run.of("post", out).errors()).singleElement().asString().contains("no longer those of geometry");
    }

    /** Tilted and bowed by 0.3 mm, with a ripple that no quadratic follows. */
    private static double face(Vec2 at) {
        double u = at.x() / 66 - 1;
        double v = at.y() / 66 - 1;
        return 0.15 * u - 0.05 * v + 0.3 * (0.5 - (u * u + v * v) / 2) + 0.01 * Math.sin(2 * u + v);
    }

    /** Where LinuxCNC says that the probing program goes down. */
    private List<Vec2> probed(Path out) throws IOException, InterruptedException {
        return LinuxCnc.run(
                        Files.readString(out.resolve(
                                report(out).at("/panels/0/sheets/0/probe_gcode").asText())),
                        folder)
                .stream()
                .filter(step -> step.feed() > 0)
                .map(step -> step.to().plan())
                .toList();
    }

    private Path log(List<Vec2> points, String heading, Function<Vec3, String> line) throws IOException {
        return Files.writeString(
                folder.resolve("face.txt"),
                points.stream()
                        .map(at -> line.apply(at.atHeight(face(at))))
                        .collect(Collectors.joining("\n", heading, "\n")));
    }

    private static String numbers(Vec3 point, String between) {
        return Vec3.AXES.stream()
                .map(axis -> Decimals.fixed(axis.dot(point), 3))
                .collect(Collectors.joining(between));
    }

    @ParameterizedTest
    @CsvSource({"haas-tm2, grid", "haas-tm2-air, grid", "linuxcnc, linuxcnc", "grbl, grbl", "grbl, offset"})
    void aLevelledProgramFollowsTheFaceAndStillCutsThrough(String profile, String kind)
            throws IOException, InterruptedException {
        Path out = built("panels.windows=[{diameter_mm=20}] machine.profile=" + profile);
        List<Vec2> points = probed(out);
        Vec3 machine = new Vec3(-310.5, -200.25, -41);
        Path heights =
                switch (kind) {
                    case "grid" ->
                        log(points, "x_mm;y_mm;z_mm\n", at -> numbers(at, ";").replace('.', ','));
                    case "linuxcnc" -> log(points, "", at -> numbers(at, " ") + " 0.000000".repeat(6));
                    default ->
                        log(
                                points,
                                kind.equals("offset")
                                        ? "<Idle|MPos:0,0,0|WCO:" + numbers(machine, ",") + ">\n"
                                        : "Grbl 1.1h\n[PRB:-300.000,-190.000,-40.000:1]\n",
                                at -> "[PRB:" + numbers(at.plus(machine), ",") + ":1]\nok");
                };
        double zero = profile.equals("grbl") ? face(points.get(0)) : 0;
        succeed("post", out, "--heights", SHEET + "=" + heights);
        List<LinuxCnc.Step> cuts = new ArrayList<>();
        for (String program : BuiltCoil.read(out)
                .report()
                .panels()
                .get(0)
                .sheets()
                .get(0)
                .piece()
                .programs()) {
            LinuxCnc.run(Files.readString(out.resolve(program)), folder).stream()
                    .filter(step -> step.feed() > 0)
                    .forEach(cuts::add);
        }
        ToDoubleFunction<Vec3> depth = at -> face(at.plan()) - zero - at.z();
        List<Vec3> grooves = cuts.stream()
                .filter(step -> step.tool() == 1)
                .map(LinuxCnc.Step::to)
                .toList();
        STRtree tree = new STRtree();
        grooves.forEach(at -> tree.insert(new Envelope(at.plan().coordinate()), at));
        for (Vec3 onWire : BuiltCoil.read(out).panels().get(0).wire().stream()
                .filter(point -> Math.abs(point.z() + 0.4995) < 1e-4)
                .toList()) {
            Envelope near = new Envelope(onWire.plan().plus(new Vec2(66, 66)).coordinate());
            near.expandBy(0.15);
            List<?> found = tree.query(near);
            found.stream()
                    .map(Vec3.class::cast)
                    .mapToDouble(depth)
                    .max()
                    .ifPresent(floor -> assertThat(Math.min(Math.abs(floor - 0.85), Math.abs(floor - 1.7)))
                            .as("error of depth at %s", onWire)
                            .isLessThan(0.02));
        }
        assertThat(cuts.stream()
                        .filter(step -> step.tool() == 4)
                        .map(LinuxCnc.Step::to)
                        .mapToDouble(depth))
                .hasSize(4)
                .allMatch(each -> Math.abs(each - 3.25) < 0.02);
        List<Vec3> window = cuts.stream()
                .filter(step -> step.tool() == 3)
                .map(LinuxCnc.Step::to)
                .toList();
        // The very last move rises to the top of the tabs.
        assertThat(window.get(window.size() - 2))
                .matches(last -> last.z() <= -3.199 && depth.applyAsDouble(last) >= 3.18);
        assertThat(out.resolve(SHEET + ".nc")).content().containsPattern("G0[23] X\\S+ Y\\S+ Z");
        Map<String, String> levelled = Builds.contents(out);
        succeed("post", out);
        assertThat(Builds.contents(out).equals(levelled)).isTrue();
    }

    @Test
    void verifyHoldsAProgramToTheHeightsAndNoneMakesItFlatAgain() throws IOException, InterruptedException {
        Path out = built("");
        Map<String, String> flat = Builds.contents(out);
        succeed("post", out, "--heights", SHEET + "=" + log(probed(out), "x,y,z\n", at -> numbers(at, ",")));
        Files.writeString(out.resolve(SHEET + ".nc"), flat.get(SHEET + ".nc"));
        assertThat(Run.of("verify", out, "--programs-only").out()).contains("stray-cut");
        succeed("post", out, "--heights", SHEET + "=none");
        assertThat(Builds.contents(out).equals(flat)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4 | 66 | 0 | do not cover the sheet at (132.0",
                "4 | 132 | 0.3 | at (44.0, 44.0) lies 0.3",
                "9 | 132 | -0.15 | at (16.5, 16.5) lies 0.15 mm below",
                "30 | 132 | 0.2 | above the surface",
                "4 | 132 | 40 | more than 2 mm from Z0"
            })
    void aGridThatFallsShortOrHasAWildPointIsRefusedWithItsPlace(int side, double width, double wild, String message)
            throws IOException {
        List<Vec2> points = IntStream.range(0, side * side)
                .mapToObj(k -> new Vec2(width * (k % side), 132.0 * Math.floorDiv(k, side)).times(1.0 / (side - 1)))
                .toList();
        Path heights = log(
                points,
                "x_mm,y_mm,z_mm\n",
                at -> numbers(at.plan().equals(points.get(side + 1)) ? at.plus(Vec3.Z.times(wild)) : at, ","));
        assertThat(Run.of("post", built(""), "--heights", SHEET + "=" + heights).errors())
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void checkGivesTheMinutesThatABuildDoes() throws IOException {
        JsonNode json = Run.of("check", "small", "--json").json();
        Build build = Builds.small("");
        assertThat(json.get("minutes").asDouble())
                .isCloseTo(build.minutes(build.parts().get(0)), withinPercentage(0.5));
        assertThat(json.get("strength").asDouble())
                .isCloseTo(build.coil().field().at(Vec3.ZERO).z(), withinPercentage(0.01));
        assertThat(json.get("deviation_percent").asDouble()).isBetween(3.0, 4.0);
    }
}
