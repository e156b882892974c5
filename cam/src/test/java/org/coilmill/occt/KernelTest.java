package org.coilmill.occt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coilmill.Builds;
import org.coilmill.check.Finding;
import org.coilmill.coil.Build;
import org.coilmill.coil.Coil;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.step.StepExporter;
import org.coilmill.export.Names;
import org.coilmill.export.OutputFolder;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.input.Design;
import org.coilmill.milling.solid.Solid;
import org.coilmill.reading.design.DesignReader;
import org.coilmill.reading.design.Source;
import org.coilmill.spec.Blank;
import org.coilmill.spec.Refusal;
import org.coilmill.verify.Inspector;
import org.coilmill.verify.SolidCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KernelTest {
    private static final String DESIGN = """
            panels = {blank = "part.step", separation_mm = 90}
            target = {field = "Bz", region_mm = [10, 10, 10]}
            design = {modes = [7, 7], max_wire_m = 2, method = "strongest"}
            """;

    private final Kernel kernel = Kernels.installed();

    @TempDir
    Path folder;

    /** A plate of 130 x 110 x 4 mm with a bolt hole, a window, a rounded-off corner, and a shallow pocket in its back. */
    record PanelShape(Frame place) implements Job<Double> {
        @Override
        public Double run(Consumer<String> progress) {
            try (Shape.Group made = new Shape.Group()) {
                Shape plate = made.add(made.add(Shape.box(new Vec3(-65, -55, -4), new Vec3(65, 55, 0)))
                        .without(List.of(
                                made.add(Shape.cylinder(new Vec2(35, 10), 2.5, -5, 1)),
                                made.add(Shape.box(new Vec3(-8, -5, -5), new Vec3(8, 5, 1))),
                                made.add(Shape.cylinder(new Vec2(65, 55), 6, -5, 1)),
                                made.add(Shape.cylinder(new Vec2(-45, 0), 6, -5, -3)))));
                made.add(plate.movedTo(place)).write("made.step", "plate");
                return plate.volume();
            }
        }
    }

    record Crash() implements Job<Integer> {
        @Override
        public Integer run(Consumer<String> progress) throws IOException {
            try {
                var measure = Shape.class.getDeclaredMethod("measureVolume", long.class);
                measure.setAccessible(true);
                return ((Double) measure.invoke(null, 8L)).intValue();
            } catch (ReflectiveOperationException e) {
                throw new IOException(e);
            }
        }
    }

    private double plate(Frame place) throws IOException {
        try (Scratch scratch = Scratch.create()) {
            double volume = Worker.run(Library.usual(), scratch, new PanelShape(place), Double.class, 5, step -> {});
            Files.copy(scratch.resolve("made.step"), folder.resolve("part.step"));
            return volume;
        }
    }

    private Path built(String input, String... overrides) {
        Coil coil = Coil.of(
                new Design(DesignReader.read(Source.of(input), List.of(overrides), kernel), remedy -> Optional.empty()),
                step -> {});
        assertThat(coil.findings()).noneMatch(Finding::isError);
        OutputFolder.write(kernel.modelled(Build.of(coil), step -> {}), folder.resolve("out"));
        return folder.resolve("out");
    }

    @Test
    void theKernelAcceptsTheDirectSolidsAndRefusesDamagedOnes() throws IOException {
        Path out = built("small", "panels.sheets=2,1", "panels.windows=[{diameter_mm=20}]");
        assertThat(SolidCheck.of(BuiltCoil.read(out), kernel, step -> {})).isEqualTo(new SolidCheck(5, List.of()));

        Files.writeString(
                out.resolve("panel-a/sheet-1.step"),
                Files.readString(out.resolve("panel-a/sheet-1.step")).substring(0, 50_000));
        Files.writeString(
                out.resolve("coupon.step"),
                Files.readString(out.resolve("coupon.step")).replace(",-0.85)", ",-0.8)"));
        Files.copy(
                out.resolve("panel-a/sheet-2.step"),
                out.resolve("panel-a/panel.step"),
                StandardCopyOption.REPLACE_EXISTING);
        assertThat(SolidCheck.of(BuiltCoil.read(out), kernel, step -> {}).faults())
                .extracting(fault -> fault.file() + " " + fault.message().replaceAll("\\d.*", ""))
                .contains(
                        "panel-a/sheet-1.step coilmill cannot read it: it is not a whole STEP file.",
                        "coupon.step its volume is ",
                        "panel-a/panel.step it holds ",
                        "panel-a/panel.step its bounds are not those of the report");
    }

    @Test
    void sweptGroovesRemoveWhatTheDirectWriterDoesAndTheMeshIsClosed() throws IOException {
        String[] overrides = {
            "panels.sheets=2,1",
            "design.max_wire_m=1.5",
            "target.min_uT=1",
            "target.max_deviation_percent=20",
            "solid.kernel=occt"
        };
        Path out = built("small", overrides);
        for (Build.Piece piece : Builds.of("small", overrides).parts().get(0).pieces()) {
            double plain = Solid.of(piece.sheet().ungrooved()).volume();
            Inspector.Model swept = kernel.inspect(out.resolve(Names.of(piece, "step")));
            assertThat(swept.valid()).isTrue();
            assertThat(plain - swept.volume()).isCloseTo(plain - piece.solid().volume(), withinPercentage(0.5));

            ByteBuffer stl = ByteBuffer.wrap(Files.readAllBytes(out.resolve(Names.of(piece, "stl"))))
                    .order(ByteOrder.LITTLE_ENDIAN);
            IntFunction<Vec3> corner = at ->
                    new Vec3(stl.getFloat(at), stl.getFloat(at + 4), stl.getFloat(at + 8)).plus(new Vec3(50, 50, 50));
            double enclosed = IntStream.range(0, stl.getInt(80))
                    .map(i -> 96 + 50 * i)
                    .mapToDouble(at ->
                            corner.apply(at).dot(corner.apply(at + 12).cross(corner.apply(at + 24))) / 6)
                    .sum();
            assertThat(enclosed).isCloseTo(swept.volume(), withinPercentage(0.05));
        }
    }

    @Test
    void aBlankOnAnotherPlaneKeepsItsFeaturesAndTheWireAvoidsThem() throws IOException {
        double volume = plate(new Frame(new Vec3(500, -200, 70), Vec3.Y, Vec3.Z));
        Path design = Files.writeString(folder.resolve("mine.toml"), DESIGN);
        Path out = built(design.toString(), "panels.sheets=2,1");
        BuiltCoil coil = BuiltCoil.read(out);
        assertThat(coil.panels().get(0).wire())
                .allMatch(point -> point.plan().distance(new Vec2(35, 10)) > 3.5
                        && Box.centred(18, 12).inset(point.plan()) < 0);
        Inspector.Model panel = kernel.inspect(out.resolve("panel-a/panel.step"));
        double wire = coil.report().panels().get(0).wireLengthM() * 1000;
        assertThat(panel.solids()).isEqualTo(2);
        assertThat(volume - panel.volume())
                .as("only the grooves are gone")
                .isCloseTo(wire * 0.85 * 0.85, withinPercentage(3));
        assertThat(SolidCheck.of(BuiltCoil.read(out), kernel, step -> {}).faults())
                .isEmpty();
    }

    @Test
    void aBlankInInchesIsMeasuredInMillimetres() throws IOException {
        plate(Frame.turnedAbout(new Vec3(9, 9, 9), new Vec3(1, 2, 2).unit(), 0.4));
        String inches = Files.readString(folder.resolve("part.step"))
                .replaceAll(
                        "\\(\\s*LENGTH_UNIT\\(\\)\\s*NAMED_UNIT\\(\\*\\)\\s*SI_UNIT\\(.MILLI.,.METRE.\\)\\s*\\)",
                        "(CONVERSION_BASED_UNIT('INCH',#99001) LENGTH_UNIT() NAMED_UNIT(#99002))")
                .replaceFirst(
                        "(?s)(.*)ENDSEC;",
                        "$1#99001=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#99003);\n#99002=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);\n"
                                + "#99003=(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.));\nENDSEC;");
        Blank blank = kernel.read(Files.writeString(folder.resolve("inches.step"), inches), Vec3.ZERO);
        assertThat(blank.size().distance(new Vec3(130, 110, 4).times(25.4))).isLessThan(1e-3);
        assertThat(blank.features()).hasSize(4);
    }

    @Test
    void aBallIsRefusedForHavingNoFlatFace() throws IOException {
        String block = StepExporter.text("ball", Builds.small("").coupon().solid());
        String ball = block.replaceFirst("(?s)CLOSED_SHELL\\('',\\(.*?\\)\\);", """
                CLOSED_SHELL('',(#90001));
                #90001=ADVANCED_FACE('',(#90002),#90006,.T.);
                #90002=FACE_BOUND('',#90003,.T.);
                #90003=VERTEX_LOOP('',#90004);
                #90004=VERTEX_POINT('',#90005);
                #90005=CARTESIAN_POINT('',(0.,0.,-50.));
                #90006=SPHERICAL_SURFACE('',#90007,50.);
                #90007=AXIS2_PLACEMENT_3D('',#90008,\\$,\\$);
                #90008=CARTESIAN_POINT('',(0.,0.,0.));""");
        Path file = Files.writeString(folder.resolve("ball.step"), ball);
        assertThatThrownBy(() -> kernel.read(file, Vec3.ZERO))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("no flat face");
    }

    @Test
    void aCrashOfTheKernelIsOnlyAFailedJob() throws IOException {
        try (Scratch scratch = Scratch.create()) {
            assertThatThrownBy(() -> Worker.run(Library.usual(), scratch, new Crash(), Integer.class, 5, step -> {}))
                    .isInstanceOf(KernelFailure.class)
                    .hasMessageContaining("crashed");
        }
    }

    @Test
    void withoutTheLibraryEveryFeatureSaysHowToGetIt() {
        Kernel absent = new Kernel(new Library(folder));
        absent.requireFor(
                Design.read("small", List.of("solid.stl=true")).spec().mill().orElseThrow());
        assertThatThrownBy(() ->
                        absent.requireFor(DesignReader.read(Source.of("small"), List.of("solid.kernel=occt"), absent)
                                .mill()
                                .orElseThrow()))
                .hasMessageContaining("coilmill occt install");
        assertThatThrownBy(() -> absent.read(folder.resolve("a.step"), Vec3.ZERO))
                .hasMessageContaining("coilmill occt install");
    }

    /** A disc of 120 mm, off its file's origin, with a hole in the middle. */
    record Disc() implements Job<Double> {
        @Override
        public Double run(Consumer<String> progress) {
            try (Shape.Group made = new Shape.Group()) {
                Shape disc = made.add(made.add(Shape.cylinder(new Vec2(30, 20), 60, 0, 4))
                        .without(List.of(made.add(Shape.cylinder(new Vec2(30, 20), 6, -1, 5)))));
                disc.write("made.step", "disc");
                return disc.volume();
            }
        }
    }

    @Test
    void aRoundBlankKeepsItsOutlineAndIsWoundOutToItsRim() throws IOException {
        try (Scratch scratch = Scratch.create()) {
            Worker.run(Library.usual(), scratch, new Disc(), Double.class, 5, step -> {});
            Files.copy(scratch.resolve("made.step"), folder.resolve("part.step"));
        }
        BuiltCoil out = BuiltCoil.read(
                built(Files.writeString(folder.resolve("disc.toml"), DESIGN).toString(), "target.field=dBz/dx"));
        assertThat(out.report().panels().get(0).sheets().get(0).outlineMm())
                .hasSizeGreaterThan(100)
                .allMatch(point -> Math.abs(point.length() - 60) < 0.02);
        assertThat(out.panels().get(0).wire().get(0).plan().length()).isBetween(60.0, 62.0);
        assertThat(SolidCheck.of(out, kernel, step -> {}).faults()).isEmpty();
    }
}
