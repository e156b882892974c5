package org.coilmill.contour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.coilmill.design.StreamFunction;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Vec2;

/** Finds the rings in which levels cut a grid of a function, with the higher ground on their left. */
final class MarchingSquares {
    /** A level passes between two corners of the grid. */
    record Passage(Vec2 low, Vec2 high, double lowValue, double highValue) {}

    record Ring(double level, List<Passage> passages) {}

    /** An edge of the grid, by the numbers of its corners below and above the level. */
    private record Edge(int low, int high) {
        // Written out because a record's own versions are slow to start.
        @Override
        public boolean equals(Object other) {
            return other instanceof Edge that && low == that.low && high == that.high;
        }

        @Override
        public int hashCode() {
            return 31 * low + high;
        }
    }

    private final Box bounds;
    private final ToDoubleFunction<Vec2> function;
    private final Levels levels;
    private final int cells;
    private final double[] values;

    /** For each corner, the number of the lowest level above it. */
    private final int[] bands;

    private final SortedMap<Integer, Map<Edge, Edge>> nextByLevel = new TreeMap<>();

    private MarchingSquares(Box bounds, ToDoubleFunction<Vec2> function, double[] values, Levels levels) {
        this.bounds = bounds;
        this.function = function;
        this.values = values;
        this.levels = levels;
        bands = new int[values.length];
        Arrays.setAll(bands, corner -> levels.above(values[corner]));
        cells = (int) Math.round(Math.sqrt(values.length)) - 1;
    }

    static List<Ring> rings(StreamFunction stream, Levels levels, int cells) {
        DoubleStream.Builder grid = DoubleStream.builder();
        stream.scan(cells, sample -> grid.add(sample.value()));
        return rings(
                stream.bounds(), point -> stream.at(point).value(), grid.build().toArray(), levels);
    }

    /** The values are a square grid, row by row from the lower left. They are zero all round its edge, and no level is, so every ring closes. */
    static List<Ring> rings(Box bounds, ToDoubleFunction<Vec2> function, double[] values, Levels levels) {
        MarchingSquares grid = new MarchingSquares(bounds, function, values, levels);
        int cells = grid.cells;
        for (int row = 0; row < cells; row++) {
            for (int column = 0; column < cells; column++) {
                int corner = row * (cells + 1) + column;
                grid.cross(new int[] {corner, corner + 1, corner + cells + 2, corner + cells + 1});
            }
        }
        List<Ring> rings = new ArrayList<>();
        grid.nextByLevel.forEach((level, next) -> {
            while (!next.isEmpty()) {
                rings.add(new Ring(levels.value(level), grid.takeRing(next)));
            }
        });
        return rings;
    }

    private void cross(int[] corners) {
        int[] above = new int[4];
        int lowest = Integer.MAX_VALUE;
        int highest = Integer.MIN_VALUE;
        for (int k = 0; k < 4; k++) {
            above[k] = bands[corners[k]];
            lowest = Math.min(lowest, above[k]);
            highest = Math.max(highest, above[k]);
        }
        for (int level = lowest; level < highest; level++) {
            for (int in = 0; in < 4; in++) {
                if (above[in] > level && above[(in + 1) % 4] <= level) {
                    int out = exit(corners, above, in, level);
                    nextByLevel
                            .computeIfAbsent(level, unused -> new LinkedHashMap<>())
                            .put(
                                    new Edge(corners[(in + 1) % 4], corners[in]),
                                    new Edge(corners[out], corners[(out + 1) % 4]));
                }
            }
        }
    }

    /** The side by which a level leaves a cell. At a saddle there are two, and the value in the middle decides. */
    private int exit(int[] corners, int[] above, int in, int level) {
        int right = (in + 1) % 4;
        int across = (in + 2) % 4;
        int left = (in + 3) % 4;
        if (above[across] <= level) {
            return above[left] > level ? across : left;
        }
        boolean turnsRight = above[left] > level
                || function.applyAsDouble(point(corners[0]).towards(point(corners[2]), 0.5)) > levels.value(level);
        return turnsRight ? right : left;
    }

    private List<Passage> takeRing(Map<Edge, Edge> next) {
        List<Passage> passages = new ArrayList<>();
        for (Edge edge = next.remove(next.keySet().iterator().next()); edge != null; edge = next.remove(edge)) {
            passages.add(new Passage(point(edge.low), point(edge.high), values[edge.low], values[edge.high]));
        }
        return passages;
    }

    private Vec2 point(int corner) {
        int row = corner / (cells + 1);

        return new Vec2(
                bounds.minX() + bounds.width() * (corner % (cells + 1)) / cells,
                bounds.minY() + bounds.height() * row / cells);
    }
}
