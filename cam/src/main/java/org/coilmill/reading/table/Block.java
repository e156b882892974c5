package org.coilmill.reading.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Columns of numbers: one loop, or a whole table. */
record Block(int rows, List<IntToDoubleFunction> columns) {
    /** An array that is wider than this both ways is a grid of values, and no table. */
    private static final int WIDEST = 16;

    /** A matrix either way round; or a stack of loops, with its three sides in any order. Empty for anything else. */
    static List<Block> of(Datum.Numbers array) {
        List<Integer> shape = array.shape;
        if (shape.size() == 2 && array.values.length > 0) {
            int across = shape.get(0) < shape.get(1) && shape.get(1) > (shape.get(0) <= 3 ? 3 : WIDEST) ? 0 : 1;
            return shape.get(across) > WIDEST ? List.of() : List.of(slice(array, 0, 1 - across, across));
        }
        // Where the points come first, the array is pages of matrices, as in MATLAB.
        OptionalInt across = (shape.size() == 3 && shape.get(0).equals(Collections.max(shape))
                        ? IntStream.of(1, 2)
                        : IntStream.of(2, 1, 0))
                .filter(axis -> shape.size() == 3 && shape.get(axis) <= 3)
                .findFirst();
        if (across.isEmpty() || array.values.length == 0) {
            return List.of();
        }
        int axis = across.getAsInt();
        return likelier(along -> {
            int points = (axis + 1 + along) % 3;
            int loops = 3 - axis - points;
            return IntStream.range(0, shape.get(loops))
                    .mapToObj(i -> slice(array, i * array.stride(loops), points, axis))
                    .toList();
        });
    }

    /** A column for each array, all of one shape. Matrices hold a loop in each row, or in each column. */
    static List<Block> sideBySide(List<Datum.Numbers> arrays) {
        Datum.Numbers first = arrays.get(0);
        if (first.shape.size() != 2) {
            return List.of(gathered(arrays, first.values.length, 0, 1));
        }
        return likelier(along -> IntStream.range(0, first.shape.get(1 - along))
                .mapToObj(
                        i -> gathered(arrays, first.shape.get(along), i * first.stride(1 - along), first.stride(along)))
                .toList());
    }

    private static Block gathered(List<Datum.Numbers> arrays, int rows, int start, int stride) {
        return new Block(
                rows,
                arrays.stream()
                        .<IntToDoubleFunction>map(array -> row -> array.values[start + row * stride])
                        .toList());
    }

    private static Block slice(Datum.Numbers array, int start, int along, int across) {
        int down = array.stride(along);
        int sideways = array.stride(across);
        return new Block(
                array.shape.get(along),
                IntStream.range(0, array.shape.get(across))
                        .<IntToDoubleFunction>mapToObj(
                                column -> row -> array.values[start + row * down + column * sideways])
                        .toList());
    }

    /** Between two ways to cut an array into loops, this chooses that in which they come nearer to closing. */
    private static List<Block> likelier(IntFunction<List<Block>> ways) {
        return Collections.min(
                List.of(ways.apply(0), ways.apply(1)),
                Comparator.comparingDouble(blocks ->
                        blocks.stream().mapToDouble(Block::openness).average().orElse(1)));
    }

    /** The distance between its ends over its length. Rows of NaN pad short loops, and do not count. */
    private double openness() {
        int[] filled = IntStream.range(0, rows)
                .filter(row -> !Double.isNaN(distance(row, row)))
                .toArray();
        double length = IntStream.range(1, filled.length)
                .mapToDouble(i -> distance(filled[i - 1], filled[i]))
                .sum();
        return length > 0 ? distance(filled[0], filled[filled.length - 1]) / length : 1;
    }

    private double distance(int row, int other) {
        double sum = 0;
        for (IntToDoubleFunction column : columns) {
            sum += Math.pow(column.applyAsDouble(row) - column.applyAsDouble(other), 2);
        }
        return Math.sqrt(sum);
    }

    long filledRows() {
        return IntStream.range(0, rows)
                .filter(row -> !Double.isNaN(columns.get(0).applyAsDouble(row)))
                .count();
    }

    /** The same block, with further columns, each of one value. */
    Block with(List<Double> constants) {
        return new Block(
                rows,
                Stream.concat(columns.stream(), constants.stream().<IntToDoubleFunction>map(value -> row -> value))
                        .toList());
    }

    Stream<String> lines() {
        return IntStream.range(0, rows)
                .mapToObj(row -> columns.stream()
                        .map(column -> text(column.applyAsDouble(row)))
                        .collect(Collectors.joining("\t")));
    }

    private static String text(double value) {
        return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
    }
}
