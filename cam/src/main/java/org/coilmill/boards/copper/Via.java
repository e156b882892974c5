package org.coilmill.boards.copper;

import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;
import org.coilmill.spec.BoardStack;
import org.coilmill.spec.Connector;
import org.coilmill.spec.ViaSize;
import org.coilmill.winding.Conductor;

/**
 * One or more holes through all layers, which other tracks must keep clear of.
 *
 * @param radius of its copper. For an unplated hole, it is that which tracks must keep their usual gap from
 */
public record Via(Kind kind, Vec2 centre, double radius, double drill, List<Vec2> holes) {
    public enum Kind {
        /** The circuit changes layer here. */
        VIA,
        /** The circuit ends here, on a lead. */
        TERMINAL,
        /** A wire link leads from here to the next tile. */
        JOINT,
        /** Unplated, for the tie that holds the leads. */
        TIE,
        /** Unplated, to locate a tile. */
        DOWEL
    }

    /** In millimetres. */
    private static final double PLATING = 0.02;

    /** Where there is room, a via gets the holes that keep it within so many kelvins. */
    private static final double COOL = 10;

    static Via terminal(Vec2 centre, double radius, BoardStack stack) {
        Connector connector = stack.connector();
        return connector == Connector.PADS
                ? new Via(
                        Kind.TERMINAL,
                        centre,
                        radius,
                        Math.min(
                                        Math.rint(11 * radius),
                                        Math.floor(20 * (radius - stack.via().ring()) + 1e-6))
                                / 10,
                        List.of(centre))
                : new Via(
                        Kind.TERMINAL,
                        centre,
                        Math.max(
                                connector.radius,
                                connector.drill / 2 + stack.via().ring()),
                        connector.drill,
                        List.of(centre));
    }

    static Via unplated(Kind kind, Vec2 centre, double drill, BoardStack stack) {
        return new Via(
                kind, centre, drill / 2 + Math.max(0, stack.edge() + 0.02 - stack.gap()), drill, List.of(centre));
    }

    static Via of(Vec2 centre, int count, BoardStack stack) {
        ViaSize size = stack.via();
        return new Via(
                Kind.VIA,
                centre,
                size.radius(count),
                size.drill(),
                size.offsets(count).stream().map(centre::plus).toList());
    }

    /** The numbers of holes to try for a current: plenty, and then fewer. Between another coil's tracks, even one is better than none. */
    static List<Integer> counts(double amperes, BoardStack stack) {
        int fewest = stack.via().fewest();
        int plenty = Math.max(fewest, ViaSize.needed(stack.via().drill(), amperes, COOL));
        return IntStream.of(plenty, 7, 3, 2, fewest, 1)
                .filter(count -> count <= plenty && (count >= fewest || stack.allLayers() > stack.layers()))
                .boxed()
                .distinct()
                .sorted((one, other) -> other - one)
                .toList();
    }

    /** Whether something is soldered to it, so that it is left free of solder mask. */
    public boolean isSoldered() {
        return kind == Kind.TERMINAL || kind == Kind.JOINT;
    }

    Window hole() {
        return new Window(centre, drill, drill, drill / 2);
    }

    /** The current that warms it by some kelvins. */
    double current(double rise) {
        return holes.size() * ViaSize.current(drill, rise);
    }

    double resistance(double depth) {
        return Conductor.RESISTIVITY * depth / (Math.PI * drill * PLATING * holes.size());
    }
}
