package org.coilmill.design;

import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;

/** The stream functions of which a design is a sum. Each lies on both planes, the lower carrying it or its negative. */
interface Basis {
    enum Side {
        UPPER,
        LOWER
    }

    /** The care of a search for the steepest slope: rough for comparing many functions, and fine for the one that is chosen. */
    enum Detail {
        ROUGH,
        FINE
    }

    int size();

    Symmetry symmetry();

    int lowerSign(int function);

    /** The field of each at a point of the rig, at one turn, in free space, with the lower plane as it is for 1 and reversed for -1. */
    List<Vec3> fieldsAt(Vec3 point, int lower);

    /** The wave number of the waves that a function is made of. Each has a mean square of a quarter, over the area. */
    double waveNumber(int function);

    /** The area over which current may flow, on one plane. */
    double area();

    /** Rows that give how far a sum strays from level over the keep-outs; none if it cannot. */
    List<double[]> unevenness();

    Slopes slopes(Side side);

    Currents currents();

    StreamFunction stream(double[] amplitudes, Side side);

    StreamFunction.Steepness steepness(double[] amplitudes, Side side, Detail detail);

    /** The value of each function at a point of the upper plane, to a few parts in a thousand. */
    double[] valuesAt(Vec2 point);

    /** One function on the upper plane. */
    default StreamFunction alone(int function) {
        return stream(
                IntStream.range(0, size())
                        .mapToDouble(m -> m == function ? 1 : 0)
                        .toArray(),
                Side.UPPER);
    }

    default double[] signed(double[] amplitudes, Side side) {
        return IntStream.range(0, size())
                .mapToDouble(m -> amplitudes[m] * (side == Side.LOWER ? lowerSign(m) : 1))
                .toArray();
    }
}
