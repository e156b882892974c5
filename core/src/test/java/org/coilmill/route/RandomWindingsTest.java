package org.coilmill.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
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
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;

/** Routes random stream functions. {@code -Dproperty.tries=500} runs more of them. */
class RandomWindingsTest {
    @Property(seed = "7", shrinking = ShrinkingMode.OFF)
    void millableLoopsAreRoutedSoundlyAndOthersRefusedForATrueReason(@ForAll long seed) {
        Statistics.collect(route(seed));
        Statistics.coverage(outcomes -> {
            outcomes.check("routed").percentage(share -> share > 80);
            outcomes.check("no join").percentage(share -> share <= 1.5);
        });
    }

    /** Its return wires add up to 0.109 % of its field as they are first routed. */
    @Example
    void aSparseWindingOfThickWireKeepsItsField() {
        assertThat(route(-37_374)).isEqualTo("routed");
    }

    private static String route(long seed) {
        Random random = new Random(seed);
        Clearances clearances = List.of(
                        new Clearances(0.701, 1, 0.85, 0.85, 0.5),
                        new Clearances(0.45, 1, 0.55, 0.55, 0.4),
                        new Clearances(1.1, 1.6, 1.35, 1.35, 0.6))
                .get(random.nextInt(3));
        StreamFunction stream = stream(random);
        Box panel = stream.bounds().grown(5);
        Site site = new Site(
                panel,
                random.nextBoolean()
                        ? List.of()
                        : List.of(Arc.line(new Vec2(0, panel.minY()), new Vec2(0, panel.maxY()))));
        double step = Streams.greatestSlope(stream)
                * (clearances.pitch() + 0.03)
                * (1 + Math.max(0, random.nextDouble(-0.5, 0.7)));
        List<Curve> loops =
                Contours.trace(stream, new Levels(step / 2, step), clearances.turnRadius(), clearances.shortestLoop());

        List<Finding> errors = LoopChecks.of(loops, site, clearances, List.of()).stream()
                .filter(Finding::isError)
                .toList();
        errors.forEach(error -> assertTrueOf(loops, error, clearances));
        String outcome = "not millable";
        if (errors.isEmpty()) {
            try {
                Wire wire = Router.route(loops, site, clearances);
                assertThat(WireChecks.of(wire, site)).noneMatch(Finding::isError);
                Laying.assertSound(wire, panel);
                Laying.assertFieldOf(loops, wire, Math.min(panel.width(), panel.height()) / 2);
                outcome = "routed";
            } catch (Unroutable e) {
                outcome = "no join";
            }
        }
        return outcome;
    }

    static StreamFunction stream(Random random) {
        int highest = random.nextInt(2, 7);
        List<Streams.Orders> modes = new ArrayList<>();
        List<Double> amplitudes = new ArrayList<>();
        for (int nx = 1; nx <= highest; nx++) {
            for (int ny = 1; ny <= highest; ny++) {
                modes.add(new Streams.Orders(nx, ny));
                amplitudes.add(random.nextGaussian() / (nx * nx + ny * ny));
            }
        }
        return Streams.of(random.nextDouble(200, 400), random.nextDouble(200, 400), modes, amplitudes);
    }

    /** By brute force: near the finding, two strands are too close, or one turns back within too small a width. */
    private static void assertTrueOf(List<Curve> loops, Finding finding, Clearances clearances) {
        double room =
                Math.max(clearances.pitch(), finding.kind().equals("tight-bend") ? 2 * clearances.turnRadius() : 0);
        List<Pose> near = loops.stream()
                .flatMap(
                        loop -> IntStream.range(0, (int) (loop.length() / 0.05)).mapToObj(i -> loop.at(0.05 * i)))
                .filter(pose -> pose.point().distance(finding.place()) < 4 * room)
                .toList();
        assertThat(near)
                .as(finding.toString())
                .anyMatch(a -> near.stream()
                        .anyMatch(b -> a.point().distance(b.point()) < room
                                && (Math.abs(a.across(b.point())) > 0.3 && Math.abs(a.along(b.point())) < 0.05)));
    }
}
