package org.coilmill.coil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.coilmill.Builds;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.export.OutputFolder;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.input.BadInput;
import org.coilmill.input.Design;
import org.coilmill.route.Wire;
import org.coilmill.winding.Winding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

class OutlinesTest {
    private static final String TARGET =
            " panels.separation_mm=100 target.field=Bz target.region_diameter_mm=10 design.max_wire_m=4";

    @TempDir
    Path folder;

    private static String svg(String shapes) {
        return "<svg xmlns='http://www.w3.org/2000/svg' width='400mm' height='400mm' viewBox='0 0 400 400'>" + shapes
                + "</svg>";
    }

    private String drawn(String shapes) throws IOException {
        return "panels.outline=" + Files.writeString(folder.resolve("plate.svg"), svg(shapes));
    }

    /** The optima are from a finite-element cone programme apart from this code: 14 m of loops, 5 mm from every edge. */
    @ParameterizedTest
    @CsvSource({"quadrupole, 4987", "mri-gradient, 8863"})
    void theTemplatesComeNearTheirOptimaWithSmoothGrooves(String template, double optimum) {
        Build build = Builds.of(template);
        Wire wire = build.parts().get(0).wire();
        assertThat(Designs.strength(build.coil())).isGreaterThan(0.93 * optimum);
        assertThat(wire.length()).isLessThanOrEqualTo(15_000);
        assertThat(build.coil().findings()).isEmpty();
        assertThat(wire.plan().length() / wire.plan().arcs().size())
                .as("mean length of an arc")
                .isGreaterThan(2.5);
    }

    @Test
    void theMeshAndTheModesAgreeOnThePapersPanels() {
        Coil mesh = Designs.sound(Coil.of(Design.read("gradient-dbz-dy", List.of("design.basis=mesh")), step -> {}));
        assertThat(Designs.strength(mesh))
                .isCloseTo(Designs.strength(Builds.of("gradient-dbz-dy").coil()), withinPercentage(2));
    }

    @Test
    void theSheetsOfARoundPanelMakeUpItsDiscAndPassTheSimulation() throws IOException {
        Coil coil = Designs.sound("panels.diameter_mm=150 panels.sheets=2,2 machine.cut_outline=true" + TARGET);
        OutputFolder.write(Build.of(coil), folder);
        double area = 0;
        for (Manifest.Sheet sheet :
                BuiltCoil.read(folder).report().panels().get(0).sheets()) {
            Box box = Box.around(sheet.outlineMm());
            area += Math.abs(new Polyline(sheet.outlineMm()).area());
            assertThat(sheet.outlineMm()).allMatch(point -> point.length() < 75.02);
            assertThat(box.corners().get(0).distance(sheet.boundsMm().corners().get(0))
                            + box.corners()
                                    .get(2)
                                    .distance(sheet.boundsMm().corners().get(2)))
                    .isLessThan(0.02);
        }
        assertThat(area).isCloseTo(Math.PI * 75 * 75, withinPercentage(0.05));
    }

    @Test
    void aPanelOfFiveMillimetresBuilds() {
        Coil coil = Designs.sound(
                "panels.diameter_mm=5 panels.separation_mm=4 target.field=Bz target.region_diameter_mm=0.3 design.method=strongest design.max_wire_m=0.1"
                        + " wire.copper_diameter_mm=0.1 wire.min_bend_radius_mm=0.15 groove.min_wall_mm=0.1");
        OutputFolder.write(Build.of(coil), folder);
        assertThat(folder.resolve("panel-a/sheet-1.nc")).isNotEmptyFile();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<path d='M10 10H170V150H10V90'/> | open at (10.0, 90.0). Close it",
                "<path d='M10 10L170 150V10L10 150Z'/> | cross or touch at (90.0, 80.0). Draw",
                "<path d='M10 10H170V150H10Z'/><circle cx='300' cy='300' r='9'/> | outside the plate",
                "<path d='M10 10H170V150H10Z'/><circle cx='60' cy='60' r='1'/> | does not fit the window",
                "<path d='M10 10H170V18H18V150H10Z'/> | no room for loops: its widest part, at ("
            })
    void aBadOutlineGetsItsPlaceAndARemedy(String shapes, String message) throws IOException {
        String outline = drawn(shapes);
        assertThatThrownBy(() -> Designs.read(outline + TARGET))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message)
                .hasMessageMatching(".*\\. [A-Z].*\\.");
    }

    /** A lumpy or a cornered ring about a centre. */
    private static String ring(Random random, Vec2 centre, double radius) {
        boolean smooth = random.nextBoolean();
        int count = smooth ? 240 : random.nextInt(4, 10);
        double[] waves = random.doubles(6, -0.12, 0.12).toArray();
        double turn = random.nextDouble(2 * Math.PI);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    double angle = 2 * Math.PI * i / count;
                    double swell = smooth
                            ? IntStream.range(0, 3)
                                    .mapToDouble(k -> waves[2 * k] * Math.cos((k + 2) * angle + 30 * waves[2 * k + 1]))
                                    .sum()
                            : random.nextDouble(-0.25, 0.2);
                    Vec2 point = centre.plus(Vec2.polar(radius * (1 + swell), angle + turn));
                    return Decimals.fixed(point.x(), 4) + " " + Decimals.fixed(point.y(), 4);
                })
                .collect(Collectors.joining("L", "<path d='M", "Z'/>"));
    }

    /** {@code -Dproperty.tries=200} runs more. */
    @Property(seed = "14", shrinking = ShrinkingMode.OFF)
    void anyOutlineIsWoundWithinItselfOrRefused(@ForAll long seed) throws IOException {
        Path scratch = Files.createTempDirectory("coilmill");
        try {
            Statistics.collect(builds(new Random(seed), scratch));
            Statistics.coverage(outcomes -> outcomes.check(true).percentage(share -> share >= 95));
        } finally {
            Builds.delete(scratch);
        }
    }

    private static boolean builds(Random random, Path scratch) throws IOException {
        double radius = random.nextDouble(60, 130);
        Vec2 centre = new Vec2(200, 200);
        StringBuilder shapes = new StringBuilder(ring(random, centre, radius));
        for (int k = random.nextInt(3), quarter = random.nextInt(4); k > 0; k--) {
            shapes.append(ring(
                    random,
                    centre.plus(Vec2.polar(0.27 * radius, (quarter + 2 * k) * Math.PI / 2)),
                    radius * random.nextDouble(0.1, 0.16)));
        }
        Coil coil;
        try {
            coil = Designs.coil("panels.outline="
                    + Files.writeString(scratch.resolve("plate.svg"), svg(shapes.toString()))
                    + " panels.separation_mm=" + Math.round(radius) + " target.region_diameter_mm=10 design.max_wire_m="
                    + random.nextInt(2, 6)
                    + " target.field=" + List.of("Bz", "Bx", "dBz/dz", "dBz/dy").get(random.nextInt(4))
                    + " panels.sheets=" + random.nextInt(1, 3) + ",1 machine.cut_outline=" + random.nextBoolean()
                    + " panels.border_mm=" + 4 * random.nextInt(2));
        } catch (BadInput refused) {
            return false;
        }
        if (coil.isSound()) {
            coil.windings().forEach(OutlinesTest::assertWithin);
            OutputFolder.write(Build.of(coil), scratch.resolve("out"));
        }
        return coil.isSound();
    }

    /** By JTS, from the wire's points: only the ends leave the plate, and nothing nears a window or crosses at one height. */
    private static void assertWithin(Winding winding) {
        Wire wire = winding.wire().orElseThrow();
        Curve plan = wire.plan();
        assertThat(winding.plate()
                        .outline()
                        .polygon()
                        .contains(plan.between(5, plan.length() - 5).lineString(0.01)))
                .isTrue();
        assertThat(winding.plate().windows())
                .allMatch(window -> window.polygon().distance(plan.lineString(0.01)) > 1.8);
        STRtree tree = new STRtree();
        List<Vec3> points = wire.points();
        List<LineSegment> sides = IntStream.range(1, points.size())
                .mapToObj(i -> new LineSegment(
                        points.get(i - 1).plan().coordinate(),
                        points.get(i).plan().coordinate()))
                .toList();
        IntStream.range(0, sides.size()).forEach(i -> tree.insert(new Envelope(sides.get(i).p0, sides.get(i).p1), i));
        for (int early = 0; early < sides.size(); early++) {
            for (Object item : tree.query(new Envelope(sides.get(early).p0, sides.get(early).p1))) {
                int late = (Integer) item;
                if (late > early + 1 && sides.get(early).intersection(sides.get(late)) != null) {
                    assertThat(points.get(late).z() - points.get(early).z())
                            .as("the later strand's height over the earlier at %s", points.get(late))
                            .isGreaterThan(wire.clearances().wire() - 0.01);
                }
            }
        }
    }

    @Test
    void anOutlineWhoseFirstTriangulationFailsBuilds() throws IOException {
        assertThat(builds(new Random(-7_828_074_428_594_653_670L), folder)).isTrue();
    }
}
