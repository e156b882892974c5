package org.coilmill.boards.copper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;
import org.coilmill.spec.BoardStack;
import org.coilmill.spec.Connector;
import org.coilmill.spec.PanelSpec;

/**
 * The row at a board's edge: a pad, a via between each two pairs of layers, and the other pad. The pads of a connector
 * must lie side by side, so there the circuit goes along the row by every other place, and comes back by those between.
 */
final class Terminal {
    /** The radii that a pad may have. The larger is used if it fits. The last stands for the smallest, which takes only a fine wire. */
    private static final double[] RADII = {1.5, 1, 0.7, 0};

    private final Occupancy occupancy;
    private final Curve edge;
    private final BoardStack stack;
    private final int holes;
    private final boolean reversed;
    private List<Via> row = List.of();

    /** The row runs along the outline, or against it if it is reversed. */
    Terminal(Occupancy occupancy, Figure panel, BoardStack stack, int holes, boolean reversed) {
        this.reversed = reversed;
        this.occupancy = occupancy;
        edge = panel.outline();
        this.stack = stack;
        this.holes = holes;
    }

    /** The least distance from the edge to a loop, at a place that is not a door. */
    static double leastSight(BoardStack stack) {
        return 2 * Math.max(RADII[2], stack.smallestPad()) + 1 + 2 * (stack.minTrack() + stack.gap());
    }

    private static double spacing(double radius, BoardStack stack) {
        return Math.max(
                stack.connector().pitch,
                radius < RADII[2]
                        ? 2 * radius + Math.max(0.5, 2 * stack.gap())
                        : Math.max(
                                2.54,
                                2 * radius + Math.max(stack.connector() == Connector.PADS ? 1 : 0.5, 2 * stack.gap())));
    }

    private static List<Vec2> centres(Curve edge, double at, double radius, BoardStack stack) {
        int pairs = stack.layers() / 2;
        return IntStream.rangeClosed(0, pairs)
                .mapToObj(i ->
                        edge.at(at + (i - pairs / 2.0) * spacing(radius, stack)).beside(radius + stack.padInset()))
                .toList();
    }

    /** The places on an outline, one beside each corner, where a design leaves room for the smallest row. */
    static List<Double> doors(Figure panel, BoardStack stack) {
        double radius = stack.smallestPad();
        double fromCorner = stack.layers() / 4.0 * spacing(radius, stack) + radius + stack.padInset();
        Box box = panel.bounds();
        return box.corners().stream()
                .map(corner -> corner.plus(new Vec2(corner.x() > box.minX() ? -fromCorner : fromCorner, 0)))
                .map(panel.outline()::nearest)
                .toList();
    }

    /** The room at each door, if the margin does not give it. A wide disc cuts off the corner, so that loops pass smoothly. */
    static List<Window> reserved(PanelSpec panels, BoardStack stack) {
        Figure panel = panels.outline();
        double radius = stack.smallestPad();
        double room = stack.terminalDepth() - stack.padInset() - radius;
        double wide = Math.min(panel.bounds().width(), panel.bounds().height()) / 8;
        List<Window> discs = new ArrayList<>();
        for (double door : doors(panel, stack)) {
            List<Vec2> row = centres(panel.outline(), door, radius, stack);
            Vec2 middle = Box.around(row).centre();
            Vec2 centre =
                    middle.plus(middle.minus(panel.bounds().centre()).unit().times(wide));
            double reach =
                    room + row.stream().mapToDouble(centre::distance).max().orElseThrow();
            discs.add(new Window(centre, 2 * reach, 2 * reach, reach));
        }
        return panels.isTooFullFor(stack) ? discs : List.of();
    }

    /** The places of the row, in the circuit's order. */
    private List<Integer> order() {
        int last = stack.layers() / 2;
        return stack.connector() == Connector.PADS
                ? IntStream.rangeClosed(0, last).boxed().toList()
                : Stream.concat(
                                IntStream.rangeClosed(0, last)
                                        .filter(i -> i % 2 == 1)
                                        .boxed(),
                                IntStream.rangeClosed(0, last)
                                        .map(i -> last - i)
                                        .filter(i -> i % 2 == 0)
                                        .boxed())
                        .toList();
    }

    /** Puts the row where a sight meets the edge, and gives the ends of the first pair of layers. */
    Optional<List<Via>> place(JoinTree.Sight sight) {
        Occupancy.Mark mark = occupancy.mark();
        List<Integer> order = order();
        for (double usual : stack.connector() == Connector.PADS ? RADII : new double[] {RADII[2], 0}) {
            double radius = Math.max(usual, stack.smallestPad());
            // The first two of the row lie either side of the sight. Only the smallest row is centred, as at a door.
            double shift = usual < RADII[2]
                    ? 0
                    : (stack.layers() / 2.0 - order.get(0) - order.get(1)) / 2 * spacing(radius, stack);
            List<Vec2> centres =
                    new ArrayList<>(centres(edge, sight.hostAt() + (reversed ? -shift : shift), radius, stack));
            if (reversed) {
                Collections.reverse(centres);
            }
            if (stack.connector() != Connector.PADS) {
                // Along a curved edge the places are closer than the pins.
                centres.set(
                        0,
                        centres.get(1)
                                .plus(centres.get(0)
                                        .minus(centres.get(1))
                                        .unit()
                                        .times(stack.connector().pitch)));
            }
            int count = Math.max(stack.via().fewest(), Math.min(holes, usual < RADII[2] ? 1 : radius < 1 ? 2 : 7));
            row = IntStream.range(0, order.size())
                    .mapToObj(i -> i % (order.size() - 1) == 0
                            ? Via.terminal(centres.get(order.get(i)), radius, stack)
                            : Via.of(centres.get(order.get(i)), count, stack))
                    .toList();
            if ((usual < RADII[2] || sight.length() > 2 * radius + 1 + 2 * occupancy.pitch())
                    && row.stream().allMatch(via -> occupancy.add(via, List.of()))) {
                return ends(0);
            }
            occupancy.undo(mark);
        }
        return Optional.empty();
    }

    Optional<List<Via>> ends(int pair) {
        return Optional.of(row.subList(pair, pair + 2));
    }
}
