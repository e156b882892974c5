package org.coilmill.reading.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coilmill.check.Crossings;
import org.coilmill.check.Finding;
import org.coilmill.coil.Coil;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;
import org.coilmill.input.Design;
import org.coilmill.spec.ContourSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Contours that are not quite clean, and columns that change the field. */
class BlemishesTest {
    @TempDir
    Path folder;

    private static String circle(double radius, String tail) {
        return IntStream.rangeClosed(0, 120)
                .mapToObj(i -> Vec2.polar(radius, Math.toRadians(3 * (i % 120))))
                .map(point -> point.x() + "," + point.y() + tail + "\n")
                .collect(Collectors.joining());
    }

    private List<Finding> findings(String text, String... overrides) throws IOException {
        return findings(Files.writeString(folder.resolve("a.csv"), text), overrides);
    }

    private static List<Finding> findings(Path path, String... overrides) {
        return Coil.of(Design.read(path.toString(), List.of(overrides)), step -> {})
                .findings();
    }

    private static List<Double> senses(ContourSet contours) {
        return contours.lines().stream().map(line -> Math.signum(line.area())).toList();
    }

    @ParameterizedTest
    @CsvSource({"0.4, 1", "0.45, 2"})
    void gapsOfUpToHalfAGrooveAreClosed(double gap, int lines) throws IOException {
        ContourSet read = Drawings.read(
                folder,
                "a.svg",
                "<svg width='99mm' height='99mm' viewBox='0 0 99 99'><path d='M0 0H50V40'/><path d='M0 " + gap + "V40H"
                        + (50 - gap) + "'/></svg>");
        assertThat(read.lines()).hasSize(lines);
        assertThat(read.notes().contains("2 gaps between pieces are closed. No end moved more than 0.4 mm"))
                .isEqualTo(lines == 1);
    }

    @Property(seed = "22")
    void aKnotAnywhereIsTakenOut(@ForAll long seed) {
        Random random = new Random(seed);
        Polyline clean = new Polyline(Curve.circle(Vec2.ZERO, 25).points(random.nextBoolean() ? 0.01 : 1e-5));
        List<Vec2> points = new ArrayList<>(clean.points());
        int at = random.nextBoolean() ? points.size() - 2 : random.nextInt(points.size() - 1);
        Pose pose = Pose.facing(points.get(at), points.get(at + 1));
        double size = random.nextDouble(0.001, 0.012);
        Vec2 centre = new Pose(pose.ahead(size), pose.heading()).beside(size);
        points.addAll(
                at + 1,
                IntStream.range(0, 9)
                        .mapToObj(i -> centre.plus(
                                pose.heading().left().rotated(i * 0.75).times(-size)))
                        .toList());
        assertThat(Crossings.among(List.of(new Polyline(points))).crossings()).isNotEmpty();
        Polyline mended = new Knots(0.1).takenFrom(new Polyline(points));
        assertThat(Crossings.among(List.of(mended)).crossings()).isEmpty();
        assertThat(mended.area()).isCloseTo(clean.area(), within(0.1));
        assertThat(new Knots(0.1).takenFrom(clean)).isSameAs(clean);
    }

    /** The straight contours of a slope, x = -30 to 30 in a plot 100 by 60, each drawn the same way. */
    @Test
    void contoursCutOffAtThePlotsEdgeAreClosedAlongItWhenAsked() throws IOException {
        StringBuilder matrix = new StringBuilder();
        for (int x : new int[] {10, -30, 30, -10}) {
            matrix.append(x / 20.0).append(",13\n");
            IntStream.rangeClosed(-6, 6)
                    .forEach(y -> matrix.append(x + Math.signum(x) * (Math.abs(x) > 20 ? 36 - y * y : 0) / 4)
                            .append(',')
                            .append((x > 0 ? 5 : -5) * y * (x == 10 ? -1 : 1))
                            .append('\n'));
        }
        assertThat(findings(matrix.toString()))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("contours.close_along_edge = true");
        String open = matrix.toString();
        ContourSet closed = Drawings.read(folder, "a.csv", open, "contours.close_along_edge=true");
        assertThat(senses(closed)).as("anticlockwise round the high side").containsExactly(1.0, -1.0, 1.0, -1.0);
        assertThat(findings(open, "contours.close_along_edge=true")).noneMatch(Finding::isError);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y,I_A | ,2.5 | ,-2.5",
                "x,y,Current (mA) | ,1 | ,-1",
                "x,y,sign | ,+ | ,-",
                "'' | ,0,1 | ,0,-1",
                "'' | ,1 | ,-1",
                "'' | ,7,0.5 | ,7,-0.5"
            })
    void aColumnOfCurrentsGivesTheDirections(String headings, String forwards, String backwards) throws IOException {
        String table = headings + "\n" + circle(50, forwards) + circle(45, forwards) + circle(40, forwards)
                + circle(35, forwards) + circle(20, backwards);
        assertThat(senses(Drawings.read(folder, "a.csv", table))).containsExactly(1.0, 1.0, 1.0, 1.0, -1.0);
        assertThat(senses(Drawings.read(folder, "a.csv", table, "contours.direction=clockwise")))
                .containsExactly(-1.0, -1.0, -1.0, -1.0, 1.0);
    }

    @Test
    void whatOneFlatWireCannotDoIsSaid() throws IOException {
        assertThatThrownBy(() -> findings("x,y,I\n" + circle(50, ",1") + circle(40, ",2")))
                .hasMessageContainingAll("a.csv:123:", "one wire cannot carry");
        assertThat(findings("x,y,level\n" + circle(50, ",1") + circle(40, ",2") + circle(30, ",4")))
                .extracting(Finding::kind)
                .containsExactly("uneven-levels");
        assertThat(findings("x,y,level\n" + circle(50, ",0.333") + circle(40, ",0.667") + circle(30, ",1")))
                .isEmpty();
        assertThat(findings("x,y,z\n" + circle(50, ",0") + circle(40, ",1.6")))
                .extracting(Finding::kind)
                .containsExactly("several-heights");
        assertThat(findings("x,y,turns\n" + circle(50, ",3")))
                .extracting(Finding::kind)
                .containsExactly("several-turns");
    }

    @Test
    void aFindingInAFolderNamesItsFiles() throws IOException {
        Files.writeString(folder.resolve("inner.csv"), circle(49, ""));
        Files.writeString(folder.resolve("far.csv"), circle(20, ""));
        Files.writeString(folder.resolve("outer.csv"), circle(50, ""));
        assertThat(findings(folder))
                .isNotEmpty()
                .allMatch(finding -> finding.message().startsWith("In inner.csv and outer.csv, "));
    }

    @Test
    void aLayerIsOneWhateverItsCaseOrEncoding() throws IOException {
        String table = "x,y,layer\n0,0,b\u00e9\n40,0,B\u00c9\n40,30,be\u0301\n0,30,b\u00e9\n0,0,b\u00e9\n";
        Drawings.assertAreas(Drawings.read(folder, "a.csv", table, "contours.layers=BE\u0301"), 1200);
        String dxf = "0 SECTION 2 ENTITIES 0 CIRCLE 8 \\U+0432 10 0 20 0 40 20 0 CIRCLE 10 0 20 0 40 30 0 ENDSEC 0 EOF "
                .replace(' ', '\n');
        assertThat(Drawings.read(folder, "a.dxf", dxf, "contours.layers=\u0432").lines())
                .hasSize(1);
    }

    @Test
    void aDeepSvgIsRefusedInPlainWords() {
        assertThatThrownBy(
                        () -> Drawings.read(folder, "a.svg", "<svg>" + "<g>".repeat(66) + "</g>".repeat(66) + "</svg>"))
                .hasMessageContaining("limit of 64 deep. Ungroup");
    }
}
