package org.coilmill.measure;

import org.coilmill.geometry.Decimals;

/** A fitted value, with twice its standard error. */
public record Estimate(double value, double twoSigma) {
    /** The value and its error, to the second digit of the error. */
    @Override
    public String toString() {
        int decimals = twoSigma > 0 ? (int) Math.max(0, Math.min(9, 1 - Math.floor(Math.log10(twoSigma)))) : 6;
        return Decimals.fixed(value, decimals) + " +- " + Decimals.fixed(twoSigma, decimals);
    }
}
