package org.coilmill.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.coilmill.check.Finding;
import org.coilmill.check.LoopChecks;
import org.coilmill.check.WireChecks;
import org.coilmill.contour.Contours;
import org.coilmill.contour.Levels;
import org.coilmill.design.StreamFunction;
import org.coilmill.design.Streams;
import org.coilmill.field.Circuit;
import org.coilmill.field.Inductance;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Shapes;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.union.UnaryUnionOp;

/** Holds several turns in a groove to the rules of laying them, from the wire's points and JTS's buffers of its grooves. */
class BundledWireTest {
    private static final double SPACING = 0.2;

    private static final List<Clearances> GROOVES = List.of(
            new Clearances(0.701, 1, 1.5, 0.85, 0.5, 2),
            new Clearances(0.701, 1, 2.5, 1.45, 0.5, 5),
            new Clearances(0.701, 1, 3, 3.05, 0.5, 16),
            new Clearances(0.29, 1, 1, 0.9, 0.5, 9),
            new Clearances(1.1, 1.6, 7, 2.4, 0.5, 12));

    @Property(seed = "27", tries = 30, shrinking = ShrinkingMode.OFF)
    void lobesAndIslandsAreWoundSoundly(@ForAll long seed) {
        Statistics.collect(route(new Random(seed)));
        Statistics.coverage(outcomes -> {
            outcomes.check("routed").percentage(share -> share > 70);
            outcomes.check("no join").percentage(share -> share <= 4);
        });
    }

    private static String route(Random random) {
        Clearances size = GROOVES.get(random.nextInt(GROOVES.size()));
        StreamFunction stream = RandomWindingsTest.stream(random);
        Site site = new Site(stream.bounds().grown(5 + size.width()), List.of());
        double step =
                Streams.greatestSlope(stream) * (size.pitch() + 0.03) * (1 + Math.max(0, random.nextDouble(-0.5, 2)));
        List<Curve> loops = Contours.trace(stream, new Levels(step / 2, step), size.turnRadius(), size.shortestLoop());
        if (loops.isEmpty() || Finding.anyError(LoopChecks.of(loops, site, size, List.of()))) {
            return "not millable";
        }
        try {
            Wire wire = Router.route(loops, site, size);
            assertThat(WireChecks.of(wire, site)).noneMatch(Finding::isError);
            assertLaidSoundly(wire);
            Vec3 point = new Vec3(20, 10, site.panel().width() / 2);
            Vec3 wanted =
                    Shapes.field(loops, -size.packing().middle()).at(point).times(size.turns());
            double ofEachLoop = loops.stream()
                            .mapToDouble(loop ->
                                    Shapes.field(List.of(loop), 0).at(point).length())
                            .sum()
                    * size.turns();
            assertThat(new Circuit(wire.points(), 1).at(point).distance(wanted)).isLessThan(1e-3 * ofEachLoop);
            return "routed";
        } catch (Unroutable e) {
            return "no join";
        }
    }

    /** Wheeler's formula for a short coil of several layers is good to a per cent or two. */
    @Example
    void aWidePocketHasTheFieldAndTheInductanceOfAThickCoil() throws Unroutable {
        Clearances size = new Clearances(1.1, 1.6, 23, 12.2, 1.5, 200);
        Wire wire =
                Router.route(List.of(Curve.circle(Vec2.ZERO, 40)), new Site(Box.centred(120, 120), List.of()), size);
        assertThat(WireChecks.of(wire, new Site(Box.centred(120, 120), List.of())))
                .isEmpty();
        assertLaidSoundly(wire);
        double height = 10 * 1.21;
        double middle = size.packing().middle();
        DoubleUnaryOperator end = z -> z * Math.log((51.5 + Math.hypot(51.5, z)) / (28.5 + Math.hypot(28.5, z)));
        double onAxis = 200
                * Math.PI
                * 200
                / (23 * height)
                * (end.applyAsDouble(middle + 20 + height / 2) - end.applyAsDouble(middle + 20 - height / 2));
        Circuit circuit = new Circuit(wire.points(), 1);
        assertThat(circuit.at(new Vec3(0, 0, 20)).z()).isCloseTo(onAxis, withinPercentage(0.1));
        assertThat(1e6 * Inductance.self(circuit.seenFrom(1000), 1.02))
                .isCloseTo(0.8 / 25.4 * 40 * 40 * 200 * 200 / (6 * 40 + 9 * height + 10 * 23), withinPercentage(3));
    }

    private static void assertLaidSoundly(Wire wire) {
        Clearances size = wire.clearances();
        List<Vec3> points = evenly(wire.points());
        IndexedPointInAreaLocator plain = room(wire, size.depth());
        IndexedPointInAreaLocator deep = room(wire, size.joinDepth());
        STRtree tree = new STRtree();
        IntStream.range(0, points.size())
                .forEach(i -> tree.insert(new Envelope(points.get(i).plan().coordinate()), i));
        int span = (int) Math.max(2, Math.round(2 * Math.sqrt(size.bend())));
        int tried = 0;
        int misplaced = 0;
        for (int i = span; i < points.size() - span; i++) {
            Vec3 point = points.get(i);
            Vec3 before = point.minus(points.get(i - span));
            Vec3 after = points.get(i + span).minus(point);
            double radius = before.length()
                    * after.length()
                    * before.plus(after).length()
                    / (2 * before.cross(after).length());
            double underside = point.z() - size.wire() / 2;
            if (radius < 0.95 * size.bend()
                    || underside + size.wire() > 1e-6
                    || underside < -size.joinDepth() - 1e-6
                    || (underside < -size.depth() - 0.005 ? deep : plain)
                                    .locate(point.plan().coordinate())
                            == Location.EXTERIOR) {
                throw new AssertionError(
                        "the wire is out of its groove, or bent to " + radius + ", at " + point + " with " + size);
            }
            if (i % 23 == 0) {
                tried++;
                misplaced += meetsEarlier(points, i, tree, size.wire()) ? 1 : 0;
            }
        }
        assertThat((double) misplaced / tried)
                .as("share that meets or lies under an earlier strand, with %s", size)
                .isLessThan(0.05);
    }

    private static boolean meetsEarlier(List<Vec3> points, int i, STRtree tree, double wire) {
        Envelope around = new Envelope(points.get(i).plan().coordinate());
        around.expandBy(wire);
        for (Object item : tree.query(around)) {
            Vec3 gap = points.get(i).minus(points.get((Integer) item));
            if ((i - (Integer) item) * SPACING > 4 * wire
                    && (gap.length() < wire - 0.02 || (gap.plan().length() < 0.8 * wire && gap.z() < -0.1 * wire))) {
                return true;
            }
        }
        return false;
    }

    /** Where the wire's centre may lie, in grooves that are at least so deep. */
    private static IndexedPointInAreaLocator room(Wire wire, double depth) {
        return new IndexedPointInAreaLocator(UnaryUnionOp.union(wire.channels().stream()
                        .filter(channel -> channel.depth() >= depth)
                        .map(channel -> channel.centre().lineString(0.001).buffer(channel.width() / 2, 32))
                        .toList())
                .buffer(0.015 - wire.clearances().wire() / 2));
    }

    private static List<Vec3> evenly(List<Vec3> corners) {
        List<Vec3> points = new ArrayList<>();
        double next = 0;
        for (int i = 1; i < corners.size(); i++) {
            Vec3 step = corners.get(i).minus(corners.get(i - 1));
            for (; next < step.length(); next += SPACING) {
                points.add(corners.get(i - 1).plus(step.unit().times(next)));
            }
            next -= step.length();
        }
        return points;
    }
}
