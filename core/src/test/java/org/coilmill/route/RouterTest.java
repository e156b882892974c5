package org.coilmill.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.check.WireChecks;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Proximity;
import org.coilmill.geometry.Shapes;
import org.coilmill.geometry.Vec2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RouterTest {
    private static final Clearances USUAL = new Clearances(0.701, 1, 0.85, 0.85, 0.5);
    private static final Box PANEL = Box.centred(200, 200);
    private static final Site QUARTERED = new Site(
            PANEL,
            List.of(Arc.line(new Vec2(-100, 0), new Vec2(100, 0)), Arc.line(new Vec2(0, -100), new Vec2(0, 100))));

    private static List<Curve> nest(double x, double y, double outer, double pitch, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Shapes.ring(x, y, outer - i * pitch))
                .toList();
    }

    private static List<Curve> both(List<Curve> first, List<Curve> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    static Stream<Arguments> windings() {
        return Stream.of(
                Arguments.of("one loop", nest(0, 0, 92, 0, 1)),
                Arguments.of("the least pitch", nest(0, 0, 90, 1.35, 20)),
                Arguments.of("two loops at the least pitch", nest(0, 0, 90, 1.35, 2)),
                Arguments.of("a wide pitch", nest(0, 0, 90, 12, 7)),
                Arguments.of("two lobes", both(nest(0, 46, 45, 1.4, 12), nest(0, -46, -45, -1.4, 12))),
                Arguments.of("two lobes of one sense", both(nest(0, 46, 45, 2, 5), nest(0, -46, 45, 2, 5))),
                Arguments.of("a reversed core", both(nest(0, 0, 90, 2, 5), nest(0, 0, -78, -2, 3))),
                Arguments.of(
                        "islands",
                        both(nest(0, 0, 90, 3, 3), both(nest(40, 20, 20, 3, 4), nest(-40, -20, -20, -3, 4)))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("windings")
    void loopsBecomeOneSoundWireWithTheirField(String name, List<Curve> loops) throws Unroutable {
        Wire wire = Router.route(loops, QUARTERED, USUAL);
        Laying.assertSound(wire, PANEL);
        Laying.assertFieldOf(loops, wire, 150);
        assertThat(wire.joins()).hasSize(loops.size());
    }

    @ParameterizedTest
    @CsvSource({"0.36, 1, 0.45, 0.3", "1.37, 2, 1.65, 1", "0.701, 5, 0.85, 0.5", "0.701, 1, 1.5, 2"})
    void otherWiresAreRoutedAtTheirLeastPitch(double diameter, double bend, double width, double wall)
            throws Unroutable {
        Clearances clearances = new Clearances(diameter, bend, width, width, wall);
        Laying.assertSound(Router.route(nest(0, 0, 90, clearances.pitch() + 0.02, 10), QUARTERED, clearances), PANEL);
    }

    @Test
    void nestedLoopsShareOneReturnWireWhereTheyComeClosestButOffTheSeam() throws Unroutable {
        List<Curve> loops = IntStream.range(0, 8)
                .mapToObj(i -> Shapes.ring(5 * i, 0, 90 - 7 * i))
                .toList();
        Wire wire = Router.route(loops, QUARTERED, USUAL);
        assertThat(wire.deep()).hasSize(1);
        assertThat(wire.deep().get(0).to()).as("the return wire is laid first").isLessThan(40);
        assertThat(wire.joins()).extracting(Join::place).allMatch(place -> place.x() > 70 && Math.abs(place.y()) > 2);
    }

    @Test
    void opposedNeighboursWithNoRoomForAUTurnAreRefusedAtTheInnerOne() {
        List<Curve> loops = List.of(Shapes.ring(0, 0, 50), Shapes.ring(0, 0, -48.6));
        Unroutable refusal = catchThrowableOfType(Unroutable.class, () -> Router.route(loops, QUARTERED, USUAL));
        assertThat(refusal.place().length()).isCloseTo(48.6, within(1e-6));
    }

    @Test
    void thousandsOfJoinsAreNotTakenForCrowding() throws Unroutable {
        int side = 46;
        List<Curve> loops = IntStream.range(0, side * side)
                .mapToObj(i -> Shapes.ring(60 * (i % side - 22.5), 60 * (Math.floorDiv(i, side) - 22.5), 8))
                .toList();
        Site site = new Site(Box.centred(60 * side, 60 * side), List.of());

        Wire wire = Router.route(loops, site, USUAL);

        assertThat(wire.contacts().size()).isGreaterThan(Proximity.MOST_CONTACTS);
        assertThat(WireChecks.of(wire, site)).isEmpty();
    }
}
