package org.coilmill.contour;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Vec2;
import org.jetbrains.annotations.ApiStatus.Internal;

/** A function on the unit square as steps of even height, for a picture. */
@Internal
public final class Terraces {
    private Terraces() {}

    /** The rings round all that is higher than {@code lowest + n * step}, by n. Those of zero go round the whole square. */
    public static SortedMap<Integer, List<List<Vec2>>> of(
            ToDoubleFunction<Vec2> function, int cells, double lowest, double step) {
        // A border of zeros, just outside the square, closes the rings.
        int side = cells + 3;
        ToDoubleFunction<Vec2> height =
                point -> Math.max(0, function.applyAsDouble(within(point)) - lowest) / step + 0.501;
        double[] values = IntStream.range(0, side * side)
                .parallel()
                .mapToDouble(k -> k % side % (side - 1) == 0 || k / side % (side - 1) == 0
                        ? 0
                        : height.applyAsDouble(new Vec2(k % side - 1, Math.floorDiv(k, side) - 1).times(1.0 / cells)))
                .toArray();
        return MarchingSquares.rings(new Box(0, 0, 1, 1).grown(1.0 / cells), height, values, new Levels(0.5, 1))
                .stream()
                .collect(Collectors.groupingBy(
                        ring -> (int) ring.level(),
                        TreeMap::new,
                        Collectors.mapping(Terraces::points, Collectors.toList())));
    }

    private static List<Vec2> points(MarchingSquares.Ring ring) {
        return ring.passages().stream()
                .map(passage -> within(passage.low()
                        .towards(
                                passage.high(),
                                (ring.level() - passage.lowValue()) / (passage.highValue() - passage.lowValue()))))
                .toList();
    }

    private static Vec2 within(Vec2 point) {
        return new Vec2(Math.max(0, Math.min(1, point.x())), Math.max(0, Math.min(1, point.y())));
    }
}
