package org.coilmill.contour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SortedMap;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;
import org.junit.jupiter.api.Test;

class TerracesTest {
    @Test
    void theStepsOfAConeAreCirclesAndTheLowestIsTheSquare() {
        Vec2 peak = new Vec2(0.4, 0.5);
        SortedMap<Integer, List<List<Vec2>>> steps = Terraces.of(point -> -point.distance(peak), 48, -0.9, 0.1);
        assertThat(steps.get(7))
                .singleElement()
                .satisfies(ring -> assertThat(ring)
                        .allSatisfy(point -> assertThat(point.distance(peak)).isCloseTo(0.2, within(0.001))));
        assertThat(Polyline.through(steps.get(0).get(0)).orElseThrow().closed().area())
                .isCloseTo(1, within(1e-9));
    }
}
