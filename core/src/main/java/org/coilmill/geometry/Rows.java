package org.coilmill.geometry;

import java.util.Arrays;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Rows of numbers, as the numeric kernels hold them. */
@Internal
public final class Rows {
    private Rows() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Adds a multiple of one row to another. */
    public static void add(double[] sum, double factor, double[] row) {
        for (int i = 0; i < row.length; i++) {
            sum[i] += factor * row[i];
        }
    }

    public static double[] times(double[] row, double factor) {
        return Arrays.stream(row).map(each -> factor * each).toArray();
    }
}
