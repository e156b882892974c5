package org.coilmill.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The index against a look at every arc. */
class ArcIndexTest {
    private static Vec2 point(Random random) {
        return new Vec2(random.nextDouble(-100, 100), random.nextDouble(-100, 100));
    }

    /** From none to a few hundred, which makes trees of every height. */
    private static List<Arc> arcs(Random random) {
        return Stream.generate(() -> point(random))
                .map(start -> new Arc(
                        start,
                        start.plus(point(random).times(0.1)),
                        random.nextBoolean() ? 0 : random.nextDouble(-5, 5)))
                .limit(random.nextInt(1 << random.nextInt(10)))
                .toList();
    }

    @Property(seed = "1", tries = 200)
    void noArcWithinReachIsMissed(@ForAll long seed) {
        Random random = new Random(seed);
        List<Arc> arcs = arcs(random);
        ArcIndex index = ArcIndex.ofArcs(arcs);
        Vec2 point = point(random);
        double reach = random.nextDouble(30);
        List<Arc> near =
                arcs.stream().filter(arc -> arc.distance(point) < reach).toList();

        List<Arc> found = index.around(point, reach).stream()
                .map(ArcIndex.Entry::arc)
                .filter(arc -> arc.distance(point) < reach)
                .toList();

        assertThat(found).containsExactlyInAnyOrderElementsOf(near);
        assertThat(index.anyWithin(point, reach)).isEqualTo(!near.isEmpty());
        assertThat(index.nearest(point, reach))
                .isEqualTo(near.stream().min(Comparator.comparingDouble(arc -> arc.distance(point))));
    }

    @Property(seed = "2", tries = 200)
    void aRayStopsAtTheFirstArcInItsRange(@ForAll long seed) {
        Random random = new Random(seed);
        List<Arc> arcs = arcs(random);
        Pose ray = Pose.facing(point(random), point(random));
        Span range = new Span(random.nextDouble(10), random.nextDouble(20, 200));
        Arc whole = Arc.line(ray.ahead(range.from()), ray.ahead(range.to()));
        Optional<Double> first =
                arcs.stream().flatMap(arc -> whole.meets(arc).stream()).min(Comparator.naturalOrder());

        Optional<ArcIndex.Hit> found = ArcIndex.ofArcs(arcs).firstHit(ray, range, 1);

        assertThat(found.isPresent()).isEqualTo(first.isPresent());
        found.ifPresent(hit -> {
            assertThat(hit.along()).isCloseTo(range.from() + first.orElseThrow(), within(1e-6));
            assertThat(arcs.get(hit.curve()).point(hit.at()).distance(ray.ahead(hit.along())))
                    .isLessThan(1e-5);
        });
    }
}
