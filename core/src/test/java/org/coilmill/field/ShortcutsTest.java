package org.coilmill.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.junit.jupiter.api.Test;

/** The quick ways to a field, against the sum over every side at one point. */
class ShortcutsTest {
    /** A wobbling spiral of 40 turns, which dips here and there as a wire does at its joins. */
    private static Circuit spiral(long seed) {
        Random random = new Random(seed);
        double squash = random.nextDouble(0.5, 1);
        int lobes = random.nextInt(2, 7);
        return new Circuit(
                IntStream.range(0, 20_000)
                        .mapToObj(i -> {
                            double angle = 2 * Math.PI * i / 500;
                            Vec2 round = Vec2.polar((10 + angle) * (1 + 0.15 * Math.sin(lobes * angle)), angle);
                            return new Vec3(round.x(), squash * round.y(), i % 700 < 9 ? -0.85 : 0);
                        })
                        .toList(),
                -2);
    }

    @Property(seed = "1")
    void aThinnedCircuitKeepsItsField(@ForAll long seed, @ForAll @DoubleRange(min = 5, max = 2000) double distance) {
        Circuit exact = spiral(seed);
        List<Vec3> points = Box.centred(200, 140).corners().stream()
                .map(corner -> corner.atHeight(distance))
                .toList();
        Circuit thinned = exact.seenFrom(distance);
        assertThat(points)
                .allSatisfy(point -> assertThat(thinned.at(point).distance(exact.at(point)))
                        .isLessThan(1e-4 * exact.at(point).length()));
    }

    @Test
    void thinningSavesMostSidesAndKeepsTheInductance() {
        Circuit exact = spiral(3);
        Circuit thinned = exact.seenFrom(1000);
        assertThat(thinned.path().size()).isLessThan(exact.path().size() / 5);
        assertThat(Inductance.self(thinned, 0.64)).isCloseTo(Inductance.self(exact, 0.64), withinPercentage(0.1));
    }

    @Test
    void manyPointsAtOnceGetTheFieldOfEachAlone() {
        Field field = Field.sum(List.of(spiral(1), spiral(2)));
        Random random = new Random(4);
        List<Vec3> points = Stream.generate(() -> new Vec3(
                        random.nextDouble(-400, 400), random.nextDouble(-400, 400), random.nextDouble(0.5, 300)))
                .limit(2 * Batch.POINTS + 7)
                .toList();
        List<Vec3> fields = field.at(points);
        for (int i = 0; i < points.size(); i++) {
            assertThat(fields.get(i).distance(field.at(points.get(i))))
                    .isLessThan(1e-9 * fields.get(i).length());
        }
    }

    @Test
    void aLikenessChoosesOnlyWhereToLook() {
        Field field = spiral(5).movedTo(new Frame(new Vec3(0, 0, -300), Vec3.X, Vec3.Y));
        Target target = new Target(Harmonic.of(1, 0), new Vec3(40, 40, 40));
        Vec3 corner = new Vec3(20, -20, 20);
        // A likeness that is wrong everywhere, and most wrong where the field is not at its worst.
        Quality quality =
                Quality.of(field, point -> point.equals(corner) ? Vec3.X.times(1e9) : Vec3.ZERO, target.wanted());
        Vec3 centre = Vec3.Z.times(field.at(Vec3.ZERO).z());
        assertThat(quality.strength()).isCloseTo(centre.z(), withinPercentage(1e-7));
        assertThat(quality.deviation())
                .isCloseTo(field.at(corner).distance(centre) / centre.length(), within(1e-8))
                .isLessThan(Quality.of(field, target).deviation());
    }

    @Property(seed = "2", tries = 20)
    void distantStretchesAddUpToTheirSides(@ForAll long seed) {
        Random random = new Random(seed);
        List<Vec3> path = spiral(seed).path();
        int side = random.nextInt(path.size() / 2);
        Vec3 point = path.get(side).plus(path.get(side + 1)).times(0.5);
        double softening = 20;
        Vec3 sum = Vec3.ZERO;
        Vec3 from = point;
        for (int i = side + 1; i <= path.size(); i++) {
            Vec3 step = path.get(i % path.size()).minus(from);
            int pieces = 1 + (int) step.length();
            for (int k = 0; k < pieces; k++) {
                double distance = from.plus(step.times((k + 0.5) / pieces)).distance(point);
                sum = sum.plus(step.times(1 / Math.hypot(distance, softening) / pieces));
            }
            from = from.plus(step);
        }

        assertThat(new VectorPotential(path, softening).beyond(point, side).distance(sum))
                .isLessThan(2e-3 * sum.length());
    }
}
