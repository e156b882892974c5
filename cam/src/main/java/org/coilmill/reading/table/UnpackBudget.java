package org.coilmill.reading.table;

import java.nio.file.Path;
import java.util.Arrays;
import org.coilmill.spec.Refusal;

/** How much one packed file may unpack to, so that a small file cannot fill the memory. */
final class UnpackBudget {
    static final int MEGABYTES = 200;

    private static final int DEEPEST = 16;

    /** What an array costs apart from its numbers. */
    private static final int OVERHEAD = 100;

    private final String file;
    private long left = MEGABYTES * 1_000_000L;

    UnpackBudget(Path file) {
        this.file = file.toString();
    }

    void spend(double bytes) {
        if (!(bytes >= 0 && bytes <= left)) {
            throw new Refusal(
                    file, "it unpacks to more than the limit of " + MEGABYTES + " MB. Save only what is needed");
        }
        left -= (long) bytes;
    }

    /** Pays for an array of numbers, and gives their count. */
    int numbers(int[] shape) {
        double count = Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> b < 0 ? Double.NaN : a * b);
        spend(OVERHEAD + Double.BYTES * count);
        return (int) count;
    }

    /** Pays for a variable within so many others. */
    void enter(int depth) {
        spend(OVERHEAD);
        if (depth > DEEPEST) {
            throw new Refusal(
                    file, "its variables nest more than the limit of " + DEEPEST + " deep. Save the table on its own");
        }
    }
}
