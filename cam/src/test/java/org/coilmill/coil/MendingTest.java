package org.coilmill.coil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coilmill.check.Finding;
import org.coilmill.field.Circuit;
import org.coilmill.field.Field;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Faults of a known size are planted, and JTS measures what mending makes of them. */
class MendingTest {
    private static final double PITCH = 1.35;

    /** What the checks let fitted arcs take from a wall. */
    private static final double SLACK = 0.02;

    private static Polyline loop(DoubleFunction<Vec2> at) {
        return new Polyline(IntStream.rangeClosed(0, 720)
                .mapToObj(k -> at.apply(k % 720 * Math.PI / 360))
                .toList());
    }

    private static Polyline round(Vec2 centre, DoubleUnaryOperator radius) {
        return loop(angle -> centre.plus(Vec2.polar(radius.applyAsDouble(angle), angle)));
    }

    private static Coil coil(List<Polyline> lines, String settings) {
        try {
            Path file = Files.createTempFile("loops", ".csv");
            try {
                Files.writeString(
                        file,
                        IntStream.range(0, lines.size())
                                .boxed()
                                .flatMap(i -> lines.get(i).points().stream()
                                        .map(point -> i + "," + point.x() + "," + point.y() + "\n"))
                                .collect(Collectors.joining("", "loop,x_mm,y_mm\n", "")));
                return Designs.coil("contours.file=" + file + " contours.centre=false " + settings);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Coil mended(List<Polyline> lines, double limit) {
        return coil(lines, "contours.mend_mm=" + limit);
    }

    private static Geometry geometry(Polyline line) {
        return new GeometryFactory().createLineString(line.coordinates());
    }

    private static List<Polyline> loopsOf(Coil coil) {
        return coil.windings().get(0).loops().stream()
                .map(loop -> new Polyline(loop.points(0.001)))
                .toList();
    }

    private static double furthest(Polyline from, Polyline to) {
        IndexedFacetDistance distance = new IndexedFacetDistance(geometry(to));
        return from.points().stream()
                .mapToDouble(point -> distance.distance(new GeometryFactory().createPoint(point.coordinate())))
                .max()
                .orElseThrow();
    }

    private static void assertMendedWithin(List<Polyline> drawn, Coil coil, double limit) {
        List<Polyline> loops = loopsOf(Designs.sound(coil));
        List<Polyline> before = loopsOf(coil.asDrawn().orElseThrow());
        for (int i = 0; i < drawn.size(); i++) {
            assertThat(furthest(loops.get(i), before.get(i))).isLessThanOrEqualTo(limit);
            for (int k = 0; k < i; k++) {
                assertThat(IndexedFacetDistance.distance(geometry(loops.get(i)), geometry(loops.get(k))))
                        .isGreaterThan(PITCH - SLACK);
            }
        }
        assertThat(coil.findings()).extracting(Finding::kind).contains("mended").doesNotContain("thin-wall");
    }

    /** The remedy of the first finding that has one, as the distance that it names. */
    private static double advised(Coil coil) {
        return Double.parseDouble(coil.findings().stream()
                .flatMap(finding -> finding.remedies().stream())
                .findFirst()
                .orElseThrow()
                .settings()
                .get("contours.mend_mm"));
    }

    /** Rings a spacing apart, of which one bulges towards the next until their gap lacks so much of a pitch. */
    private static List<Polyline> pinched(Random random, double lack) {
        int count = 3 + random.nextInt(6);
        int guilty = random.nextInt(count - 1);
        double spacing = PITCH + 0.02 + Math.pow(random.nextDouble(), 2);
        double inner = 15 + 25 * random.nextDouble();
        double where = 2 * Math.PI * random.nextDouble();
        double width = 0.25 + 0.5 * random.nextDouble();
        List<Polyline> rings = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double radius = inner + i * spacing;
            double bulge = i == guilty ? spacing - PITCH + lack : 0;
            rings.add(round(
                    Vec2.ZERO,
                    angle -> radius
                            + bulge * Math.exp(-Math.pow(Math.IEEEremainder(angle - where, 2 * Math.PI) / width, 2))));
        }
        return rings;
    }

    /** Two lines that lack some room must between them move by that much, so half of it is the least that can do. */
    @Property(seed = "26", tries = 25)
    void aPlantedFaultIsMendedByAnyMoveThatCanAndRefusedOtherwise(@ForAll long seed) {
        Random random = new Random(seed);
        double lack = 0.15 + 1.6 * random.nextDouble();
        List<Polyline> rings = pinched(random, lack);
        assertMendedWithin(rings, mended(rings, lack / 2 + 0.05), lack / 2 + 0.05);
        Coil refused = mended(rings, lack / 2 - 0.04);
        assertThat(refused.isSound()).isFalse();
        assertThat(refused.mend()).isEmpty();
        assertThat(advised(refused)).isLessThan(lack + 0.1);
        assertMendedWithin(rings, mended(rings, advised(refused)), advised(refused));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 0, -0.4})
    void lobesSideBySideArePartedThoughTheyTouchOrCross(double gap) {
        List<Polyline> lobes = List.of(
                round(new Vec2(-20 - gap / 2, 0), angle -> 20),
                round(new Vec2(20 + gap / 2, 0), angle -> 20),
                round(new Vec2(20 + gap / 2, 0), angle -> 18.6));
        double limit = advised(coil(lobes, ""));
        assertMendedWithin(lobes, mended(lobes, limit), limit);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, -0.3})
    void aLoopIsOpenedAtItsOwnWaist(double waist) {
        List<Polyline> bone = List.of(loop(angle ->
                new Vec2(40 * Math.cos(angle), Math.sin(angle) * (waist / 2 + 45 * Math.pow(Math.cos(angle), 2)))));
        Coil coil = Designs.sound(mended(bone, advised(coil(bone, ""))));
        Geometry middle =
                geometry(loopsOf(coil).get(0)).intersection(Box.centred(20, 20).polygon());
        assertThat(middle.getNumGeometries()).isEqualTo(2);
        assertThat(middle.getGeometryN(0).distance(middle.getGeometryN(1))).isGreaterThan(PITCH - SLACK);
    }

    @Test
    void squaresKeepTheirCorners() {
        List<Polyline> squares = IntStream.range(0, 4)
                .mapToObj(i -> Box.centred(40 + 2.4 * i, 60 + 4 * i))
                .map(box -> new Polyline(box.corners()).closed())
                .toList();
        double limit = advised(coil(squares, ""));
        assertMendedWithin(squares, mended(squares, limit), limit);
    }

    @Test
    void aReadyMadeSpiralIsOpenedToo() {
        List<Polyline> spiral = List.of(new Polyline(IntStream.rangeClosed(0, 4 * 360)
                .mapToObj(k -> Vec2.polar(
                        30 + 1.8 * k / 360 + 0.8 * Math.exp(-Math.pow((k - 500) / 25.0, 2)), Math.toRadians(k)))
                .toList()));
        Coil refused = coil(spiral, "");
        assertThat(refused.isSound()).isFalse();
        Designs.sound(mended(spiral, advised(refused)));
    }

    @Test
    void aLoopIsNotPushedTowardsAWindow() {
        // The window's keep-out ends at a radius of 19.925.
        List<Polyline> rings = List.of(round(Vec2.ZERO, angle -> 20), round(Vec2.ZERO, angle -> 21));
        String window = "panels.windows=[{diameter_mm=36}] ";
        assertThat(coil(rings, window + "contours.mend_mm=0.22").isSound()).isFalse();
        Coil coil = coil(rings, window + "contours.mend_mm=" + advised(coil(rings, window)));
        assertThat(coil.findings()).extracting(Finding::kind).doesNotContain("thin-wall");
        assertThat(loopsOf(coil).get(0).points()).allMatch(point -> point.length() > 19.91);
    }

    @Test
    void whatCannotBeCuredStaysAnErrorBesideWhatCan() {
        List<Polyline> lines = List.of(
                round(new Vec2(-60, 0), angle -> 20),
                round(new Vec2(-45, 0), angle -> 20),
                round(new Vec2(30, 0), angle -> 20),
                round(new Vec2(33.9, 0), angle -> 15));
        assertThat(coil(lines, "").findings())
                .hasSize(3)
                .allMatch(finding -> finding.remedies().isEmpty() == finding.is(Finding.Kind.CROSSING));
        assertThat(mended(lines, 1).findings())
                .extracting(Finding::kind)
                .containsExactly("mended", "crossing", "crossing");
    }

    @Test
    void soundContoursAreLeftAsTheyAre() {
        List<Polyline> rings = List.of(round(Vec2.ZERO, angle -> 20), round(Vec2.ZERO, angle -> 21.35));
        Coil coil = mended(rings, 2);
        assertThat(coil.mend()).isEmpty();
        assertThat(loopsOf(coil)).isEqualTo(loopsOf(coil(rings, "")));
    }

    @Test
    void theChangeOfFieldIsThatOfTheMovedLoops() {
        // Opposite currents do not make up for each other, so there is a change to measure.
        List<Polyline> rings = List.of(
                round(Vec2.ZERO, angle -> 15),
                round(Vec2.ZERO, angle -> 30),
                round(new Vec2(4, 0), angle -> 35).reversed());
        Coil coil = coil(
                rings, "contours.mend_mm=0.5 panels.separation_mm=60 target.field=Bz target.region_mm=0.1,0.1,0.1");
        Vec3 before = onAxis(loopsOf(coil.asDrawn().orElseThrow()));
        assertThat(coil.mend().orElseThrow().fieldChange())
                .isCloseTo(onAxis(loopsOf(coil)).distance(before) / before.length(), withinPercentage(5));
    }

    /** Midway between two such planes, where only the normal component is left. */
    private static Vec3 onAxis(List<Polyline> loops) {
        return Vec3.Z.times(Math.abs(Field.sum(loops.stream()
                        .map(line -> new Circuit(
                                line.points().stream()
                                        .map(point -> point.atHeight(30))
                                        .toList(),
                                1))
                        .toList())
                .at(Vec3.ZERO)
                .z()));
    }
}
