package org.coilmill.spec;

import java.util.List;
import java.util.stream.DoubleStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Decimals;

/**
 * A metric screw, with the thicknesses of its nut (ISO 4032) and its washer (ISO 7089).
 *
 * @param diameter of its thread
 */
public record Screw(double diameter, double nut, double washer) {
    /** A hole must be this much wider than the thread. */
    private static final double PLAY = 0.1;

    private static final List<Screw> SIZES = List.of(
            new Screw(0.8, 0.6, 0.3),
            new Screw(1, 0.8, 0.3),
            new Screw(1.6, 1.3, 0.3),
            new Screw(2, 1.6, 0.3),
            new Screw(2.5, 2, 0.5),
            new Screw(3, 2.4, 0.5),
            new Screw(4, 3.2, 0.8),
            new Screw(5, 4.7, 1),
            new Screw(6, 5.2, 1.6),
            new Screw(8, 6.8, 1.6),
            new Screw(10, 8.4, 2),
            new Screw(12, 10.8, 2.5),
            new Screw(16, 14.8, 3),
            new Screw(20, 18, 3),
            new Screw(24, 21.5, 4),
            new Screw(30, 25.6, 4));

    /** The largest that passes through a hole. */
    public static Screw through(double hole) {
        return SIZES.stream()
                .filter(size -> size.diameter + PLAY <= hole + Arc.EPSILON)
                .reduce(SIZES.get(0), (smaller, larger) -> larger);
    }

    /** The shortest length that is sold, of those that are long enough. */
    public static double stocked(double least) {
        return DoubleStream.concat(
                        DoubleStream.of(3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22),
                        DoubleStream.iterate(25, length -> length + (length < 70 ? 5 : 10)))
                .filter(length -> length >= least - Arc.EPSILON)
                .findFirst()
                .orElseThrow();
    }

    /** The height of a head that is not sunk, which is at most the diameter. */
    public double head() {
        return diameter;
    }

    /** The thread's name, such as M3. */
    public String name() {
        return "M" + Decimals.trimmed(diameter, 1);
    }
}
