package org.coilmill.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Shapes;
import org.coilmill.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FieldTest {
    private static Field rectangle(double width, double height, double z) {
        return new Circuit(
                Box.centred(width, height).corners().stream()
                        .map(corner -> corner.atHeight(z))
                        .toList(),
                1);
    }

    @Test
    void aCircleHasTheTextbookFieldOnItsAxis() {
        double expected = 2 * Math.PI * 100 * 50 * 50 / Math.pow(50 * 50 + 30 * 30, 1.5);
        Vec3 field = Shapes.field(List.of(Shapes.ring(0, 0, 50)), 0).at(new Vec3(0, 0, 30));
        assertThat(field.distance(new Vec3(0, 0, expected))).isLessThan(1e-4 * expected);
    }

    @Test
    void aRepeatedVertexChangesNothing() {
        List<Vec3> path = List.of(
                new Vec3(-5, -5, 0), new Vec3(5, -5, 0), new Vec3(5, -5, 0), new Vec3(5, 5, 0), new Vec3(-5, 5, 0));
        assertThat(new Circuit(path, 1).at(Vec3.ZERO).z()).isCloseTo(8 * Math.sqrt(2) * 100 / 10, within(1e-10));
    }

    @Test
    void theRectangularPairThatThePaperReplacesHasItsKnownFigures() {
        Field pair = Field.sum(List.of(rectangle(180, 184, 212), rectangle(180, 184, -212)));
        Quality quality = Quality.of(pair, new Target(Harmonic.named("Bz").orElseThrow(), new Vec3(60, 60, 60)));
        assertThat(quality.strength()).isCloseTo(1.0036, within(1e-4));
        assertThat(quality.deviationAlongY().orElseThrow()).isCloseTo(0.0359, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "y", "z"})
    void everyGradientIsAFreeSpaceFieldOfUnitSlope(String component) {
        for (String along : List.of("x", "y", "z")) {
            List<Vec3> rows = Harmonic.named("dB" + component + "/d" + along)
                    .orElseThrow()
                    .shape()
                    .gradient(new Vec3(3, 4, 5));
            assertThat(rows.get("xyz".indexOf(component)).dot(Vec3.AXES.get("xyz".indexOf(along))))
                    .isCloseTo(1, within(1e-9));
            assertThat(rows.get(0).x() + rows.get(1).y() + rows.get(2).z()).isCloseTo(0, within(1e-9));
            assertThat(new Vec3(rows.get(2).y(), rows.get(0).z(), rows.get(1).x())
                            .distance(new Vec3(
                                    rows.get(1).z(),
                                    rows.get(2).x(),
                                    rows.get(0).y())))
                    .isLessThan(1e-9);
        }
    }
}
