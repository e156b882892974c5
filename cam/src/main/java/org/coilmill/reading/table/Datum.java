package org.coilmill.reading.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/** What a variable of MATLAB or NumPy holds, whatever its file's format. */
sealed interface Datum {
    /** Its size and kind, for a list to choose from. */
    String description();

    /** Real numbers, with the last index running fastest. */
    final class Numbers implements Datum {
        final List<Integer> shape;
        final double[] values;

        /** Sides of length one say nothing, and are left out. */
        Numbers(int[] shape, double[] values) {
            this.shape = Arrays.stream(shape).filter(side -> side != 1).boxed().toList();
            this.values = values;
        }

        /** Makes an array from values with the first index running fastest, as MATLAB and Fortran store them. */
        static Numbers ofColumns(int[] shape, int count, IntToDoubleFunction stored) {
            double[] values = new double[count];
            Arrays.setAll(values, i -> {
                int index = 0;
                for (int axis = shape.length - 1, rest = i; axis >= 0; rest /= shape[axis], axis--) {
                    index = index * shape[axis] + rest % shape[axis];
                }
                return stored.applyAsDouble(index);
            });
            return new Numbers(shape, values);
        }

        /** How far apart neighbours along an axis are stored. */
        int stride(int axis) {
            return shape.subList(axis + 1, shape.size()).stream().reduce(1, (a, b) -> a * b);
        }

        @Override
        public String description() {
            return shape.isEmpty()
                    ? "a number"
                    : shape.stream().map(String::valueOf).collect(Collectors.joining(" x "));
        }
    }

    /** A cell array, or a struct array. */
    record Items(List<Datum> items) implements Datum {
        @Override
        public String description() {
            return items.size() + " items";
        }
    }

    /** A struct, or a file's variables. */
    record Fields(Map<String, Datum> fields) implements Datum {
        @Override
        public String description() {
            return "a struct";
        }
    }

    record Text(String text) implements Datum {
        @Override
        public String description() {
            return "text";
        }
    }

    /** What is never read. */
    record Other(String description) implements Datum {}
}
