package org.coilmill.geometry;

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
}
