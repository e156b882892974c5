package org.coilmill.design;

/** The one-dimensional factors of the modes at one coordinate, and their slopes, for orders up to a highest. */
final class Waves {
    final double[] value;
    final double[] slope;

    Waves(double coordinate, double length, int highest) {
        value = new double[highest + 1];
        slope = new double[highest + 1];
        double phase = Math.PI * (coordinate / length - 0.5);
        double stepSin = Math.sin(phase);
        double stepCos = Math.cos(phase);
        double cos = 1;
        for (int n = 1; n <= highest; n++) {
            value[n] = value[n - 1] * stepCos + cos * stepSin;
            cos = cos * stepCos - value[n - 1] * stepSin;
            slope[n] = cos * n * Math.PI / length;
        }
    }
}
