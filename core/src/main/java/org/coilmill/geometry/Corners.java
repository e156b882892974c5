package org.coilmill.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Merges points that lie within a tolerance of each other. The first to arrive stands for those that follow. */
@Internal
public final class Corners {
    private record Cell(long column, long row) {
        // Written out because a record's own versions are slow to start.
        @Override
        public boolean equals(Object other) {
            return other instanceof Cell that && column == that.column && row == that.row;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(65_599 * column + row);
        }
    }

    private final double tolerance;
    private final Map<Cell, List<Vec2>> cells = new HashMap<>();
    private final Map<Vec2, Vec2> answers = new HashMap<>();

    public Corners(double tolerance) {
        this.tolerance = tolerance;
    }

    /** The same point always gets the same answer. */
    public Vec2 at(Vec2 point) {
        return answers.computeIfAbsent(point, this::find);
    }

    private Vec2 find(Vec2 point) {
        // With cells twice the tolerance wide, the four about the nearest cell corner hold every candidate.
        long column = Math.round(point.x() / (2 * tolerance));
        long row = Math.round(point.y() / (2 * tolerance));
        for (int k = 0; k < 4; k++) {
            for (Vec2 known : cells.getOrDefault(new Cell(column - k % 2, row - k / 2), List.of())) {
                if (known.distance(point) <= tolerance) {
                    return known;
                }
            }
        }
        Cell own = new Cell(
                (long) Math.floor(point.x() / (2 * tolerance)), (long) Math.floor(point.y() / (2 * tolerance)));
        cells.computeIfAbsent(own, cell -> new ArrayList<>()).add(point);
        return point;
    }
}
