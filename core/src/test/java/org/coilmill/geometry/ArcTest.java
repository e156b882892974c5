package org.coilmill.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Arcs against JTS on fine polylines, and against closed forms. */
class ArcTest {
    private static Arc random(Random random) {
        double sweep = random.nextInt(4) == 0 ? 0 : random.nextDouble(-4, 4) * Math.pow(10, -random.nextInt(5));
        return new Arc(point(random), point(random), sweep);
    }

    private static Vec2 point(Random random) {
        return new Vec2(random.nextDouble(-10, 10), random.nextDouble(-10, 10));
    }

    private static LineString fine(Arc arc) {
        return Curve.of(arc).lineString(1e-5);
    }

    @Test
    void aQuarterCircleHasItsCentreAndLength() {
        Arc arc = new Arc(new Vec2(3, 1), new Vec2(1, 3), Math.PI / 2);
        assertThat(arc.centre().distance(new Vec2(1, 1))).isLessThan(1e-12);
        assertThat(arc.length()).isCloseTo(Math.PI, within(1e-12));
        assertThat(Curve.circle(new Vec2(7, -2), 3).area()).isCloseTo(9 * Math.PI, within(1e-10));
    }

    @Property(seed = "1", tries = 300)
    void distanceAgreesWithJts(@ForAll long seed) {
        Random random = new Random(seed);
        Arc arc = random(random);
        Vec2 point = point(random);
        double expected = fine(arc).distance(new GeometryFactory().createPoint(point.coordinate()));
        assertThat(arc.distance(point)).isCloseTo(expected, within(2e-5));
        assertThat(arc.at(arc.nearest(point)).point().distance(point)).isCloseTo(expected, within(2e-5));
    }

    @Property(seed = "2", tries = 300)
    void meetingsAgreeWithJts(@ForAll long seed) {
        Random random = new Random(seed);
        Arc a = random(random);
        Arc b = random(random);
        Coordinate[] expected = fine(a).intersection(fine(b)).getCoordinates();
        assertThat(a.meets(b))
                .hasSize(expected.length)
                .allSatisfy(position -> assertThat(expected)
                        .anyMatch(each -> Vec2.of(each).distance(a.at(position).point()) < 1e-2));
    }

    @Property(seed = "3", tries = 200)
    void proximityFindsWhatJtsFinds(@ForAll long seed) {
        Random random = new Random(seed);
        Arc a = random(random);
        Arc b = random(random);
        double distance = IndexedFacetDistance.distance(fine(a), fine(b));
        ArcIndex index = new ArcIndex(List.of(Curve.of(b)));
        assertThat(Proximity.between(Curve.of(a), index, distance + Proximity.STEP))
                .isNotEmpty();
        assertThat(Proximity.between(Curve.of(a), index, Math.max(0, distance - 1e-3)))
                .isEmpty();
    }

    @Test
    void biarcsFollowAnEllipseWithFewTangentArcs() {
        List<Pose> poses = IntStream.rangeClosed(0, 720)
                .mapToObj(i -> Math.toRadians(i / 2.0))
                .map(t -> new Pose(
                        new Vec2(100 * Math.cos(t), 40 * Math.sin(t)),
                        new Vec2(-100 * Math.sin(t), 40 * Math.cos(t)).unit()))
                .toList();
        Curve curve = Biarcs.fit(poses, 0.01, 1);
        assertThat(curve.area()).isCloseTo(Math.PI * 4000, within(0.01 * curve.length()));
        assertThat(curve.arcs()).hasSizeLessThan(60);
        assertThat(Shapes.greatestKink(curve)).isLessThan(1e-7);
    }
}
