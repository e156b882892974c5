package org.coilmill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.Builds;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.field.Field;
import org.coilmill.field.Region;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.occt.Kernels;
import org.coilmill.verify.Inspector;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RigTest {
    private static final String RIG = """
  panels = {width_mm = 120, height_mm = 120, separation_mm = 90, border_mm = 8}
  target = {region_mm = [16, 16, 16]}
  design = {modes = [4, 4], max_wire_m = 3}
  shield = {shape = "box", size_mm = [400, 420, 380]}

  [[coils]]
  name = "z"
  target.field = "Bz"
  target.opposed_field = "dBz/dz"
  panels.holes = [{centre_mm = [63, 20], diameter_mm = 4}]

  [[coils]]
  name = "second"
  [coils.target]
  field = "Bz"

  [[coils]]
  name = "x"
  target.field = "Bx"
  panels = {normal = "x", separation_mm = 200}
  """;

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    @BeforeAll
    static void build() throws IOException {
        Run run = Run.of("build", Files.writeString(shared.resolve("rig.toml"), RIG), "-o", shared.resolve("out"));
        assertThat(run.status()).as(run.err()).isZero();
    }

    private static BuiltCoil coil(String name) {
        return BuiltCoil.read(shared.resolve("out").resolve(name));
    }

    @Test
    void coilsOnTheSameFacesAreStackedWithTheirHolesInLine() {
        List<Manifest.Panel> panels = Stream.of("z", "second")
                .flatMap(name -> coil(name).report().panels().stream())
                .toList();
        assertThat(panels)
                .extracting(panel -> Math.rint(panel.toRig().origin().z() * 10) / 10)
                .containsExactly(-44.5, 44.5, -58.5, 58.5);
        assertThat(panels)
                .allSatisfy(panel -> assertThat(panel.sheets().get(0).holes().stream()
                                .filter(hole -> hole.kind().equals("mount"))
                                .map(hole -> panel.toRig()
                                        .place(new Vec3(hole.x(), hole.y(), 0))
                                        .plan()))
                        .containsExactly(new Vec2(63, 20)));
    }

    @Test
    void aCoilsOwnInputsBuildItsFolderAgain() throws IOException {
        assertThat(Run.of("build", shared.resolve("out/second/inputs/design.toml"), "-o", folder)
                        .status())
                .isZero();
        assertThat(Builds.contents(folder).equals(Builds.contents(shared.resolve("out/second"))))
                .isTrue();
        assertThat(Run.of("verify", shared.resolve("out"), "--programs-only"))
                .matches(run -> run.status() == 0 && run.out().contains("second"));
        assertThat(Run.of("post", shared.resolve("out")).errors())
                .singleElement()
                .asString()
                .contains("This is a rig");
    }

    @Test
    void openCascadeFindsEverySolidOfTheRigInItsPlace() {
        Inspector.Model model = Kernels.installed().inspect(shared.resolve("out/rig.step"));
        assertThat(model.valid()).isTrue();
        assertThat(model.solids()).isEqualTo(12);
        assertThat(model.bounds().get(1).distance(new Vec3(99.5005 + 9, 88, 88)))
                .isLessThan(0.02);
    }

    private static List<Vec3> inRig(BuiltCoil.Panel panel) {
        return panel.wire().stream().map(panel.entry().toRig()::place).toList();
    }

    @Test
    void aMutualInductanceIsNeumannsIntegral() throws IOException {
        Path free = Files.writeString(
                folder.resolve("free.toml"),
                RIG.replaceFirst("shield.*", "").replaceFirst("(?s)\\[\\[coils]]\nname = \"x\".*", ""));
        assertThat(Run.of("build", free, "-o", folder.resolve("out")).status()).isZero();
        double picohenries = 0;
        for (BuiltCoil.Panel one : BuiltCoil.read(folder.resolve("out/z")).panels()) {
            for (BuiltCoil.Panel other :
                    BuiltCoil.read(folder.resolve("out/second")).panels()) {
                List<Vec3> a = inRig(one);
                List<Vec3> b = inRig(other);
                for (int i = 0; i < a.size(); i++) {
                    Vec3 along = a.get((i + 1) % a.size()).minus(a.get(i));
                    for (int j = 0; j < b.size(); j++) {
                        Vec3 theirs = b.get((j + 1) % b.size()).minus(b.get(j));
                        picohenries += 100
                                * one.entry().currentSign()
                                * other.entry().currentSign()
                                * along.dot(theirs)
                                / a.get(i)
                                        .plus(along.times(0.5))
                                        .distance(b.get(j).plus(theirs.times(0.5)));
                    }
                }
            }
        }
        JsonNode matrix = new ObjectMapper()
                .readTree(folder.resolve("out/rig.json").toFile())
                .get("inductance_mH");
        assertThat(matrix.at("/0/1").asDouble())
                .isEqualTo(matrix.at("/1/0").asDouble())
                .isCloseTo(1e-9 * picohenries, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "separation_mm = 200 | separation_mm = 140 | 1 | Panel a of z and panel a of x, with their boards, meet at (",
                "[coils.target] | panels.separation_mm = 100~[coils.target] | 1 | of z and panel a of second",
                "name = \"second\" | name = \"Z\" | 2 | rig.toml:12: The names \"z\" and \"Z\" differ only in case",
                "name = \"x\" | name = \"../x\" | 2 | cannot name a folder",
                "name = \"x\" | # none | 2 | has no name",
                "target.field = \"Bx\" | target.feild = \"Bx\" | 2 | rig.toml:19: \"target.feild\" is an unknown key"
            })
    void aFaultInARigHasItsPlace(String good, String bad, int status, String message) throws IOException {
        Run run = Run.of(
                "build",
                Files.writeString(folder.resolve("rig.toml"), RIG.replace(good, bad.replace('~', '\n'))),
                "-o",
                folder.resolve("out"));
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void theWholeFolderIsReplacedOrLeftAsOne() throws IOException {
        Path two = Files.writeString(folder.resolve("two.toml"), RIG.replaceFirst("shield.*", ""));
        Path out = folder.resolve("out");
        assertThat(Run.of("build", two, "-o", out).status()).isZero();
        assertThat(Run.of("post", out.resolve("x"), "--set", "machine.profile=grbl")
                        .status())
                .isZero();
        Map<String, String> before = Builds.contents(out);
        assertThat(Run.of("build", two, "-o", out, "--set", "coils.x.machine.cutter_diameter_mm=2")
                        .status())
                .isEqualTo(1);
        assertThat(Builds.contents(out).equals(before)).isTrue();
        Files.writeString(two, Files.readString(two).replace("name = \"x\"", "name = \"side\""));
        assertThat(Run.of("build", two, "-o", out).status()).isZero();
        assertThat(out.resolve("x")).doesNotExist();
    }

    /** Sixty sensors at random places and tilts. */
    private Path sensors(String name, Field field, double noise) throws IOException {
        Random random = new Random(3);
        return Files.writeString(
                folder.resolve(name),
                Stream.generate(() -> {
                            Vec3 at = new Vec3(
                                    random.nextDouble(-8, 8), random.nextDouble(-8, 8), random.nextDouble(-8, 8));
                            Vec3 way = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                                    .unit();
                            return (Decimals.vector(at, 6) + "," + Decimals.vector(way, 8)).replaceAll("[() ]", "")
                                    + ","
                                    + Decimals.fixed(1000 * (field.at(at).dot(way) + noise * random.nextGaussian()), 6);
                        })
                        .limit(60)
                        .collect(Collectors.joining("\n", "x_mm,y_mm,z_mm,nx,ny,nz,B_nT\n", "\n")));
    }

    @Test
    void tiltedSensorsGiveTheCurrentsThatMadeTheField() throws IOException {
        BuiltCoil z = coil("z");
        Field made = point -> z.fieldOf(z.panels().get(0))
                .at(point)
                .times(3e-4)
                .plus(z.fieldOf(z.panels().get(1)).at(point).times(-1e-4));
        Field side = coil("x").field();
        Path readings =
                sensors("room.csv", point -> made.at(point).plus(side.at(point).times(5e-4)), 1e-6);
        Object[] command = {"null", readings, shared.resolve("out/z"), shared.resolve("out/x"), "--json"};
        assertThat(Run.of(command).json().findValues("current_A"))
                .extracting(each -> Math.rint(1e5 * each.asDouble()))
                .containsExactly(-30.0, 10.0, -50.0);
        assertThat(Run.of("null", readings, shared.resolve("out")).out())
                .contains(" nT rms", "z/a", "z/b", "second", " mA")
                .doesNotContain("Rb-87", " uT");
        assertThat(Run.of("null", readings, shared.resolve("out"), "--path", "z")
                        .out())
                .contains("Along z, the Rb-87");
        Path map = sensors("map.csv", point -> side.at(point).times(-0.8), 0);
        assertThat(Run.of(Stream.concat(Stream.of(command), Stream.of("--measured", "x=" + map))
                                .toArray())
                        .json()
                        .at("/coils/2/current_A")
                        .asDouble())
                .isCloseTo(5e-4 / 0.8, withinPercentage(1));
    }

    @Test
    void aBenchMapOfAShieldedCoilIsKnownForWhatItIs() throws IOException {
        Field bench = coil("x").freeField();
        Path map = Files.writeString(
                folder.resolve("bench.csv"),
                new Region.Cuboid(new Vec3(16, 16, 16))
                        .surface(3).stream()
                                .map(at -> (Decimals.vector(at, 3) + "," + Decimals.vector(bench.at(at), 6))
                                        .replaceAll("[() ]", ""))
                                .collect(Collectors.joining("\n", "x_mm,y_mm,z_mm,Bx_uT,By_uT,Bz_uT\n", "\n")));
        assertThat(Run.of("measure", map, "--current", "1", "--against", shared.resolve("out/x"))
                        .out())
                .contains("fit this coil in free space");
    }
}
