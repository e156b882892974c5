package org.coilmill.spec;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The copper and the insulation of a board, in millimetres. A fab etches both sides of each core, and presses the cores
 * and the two outer foils together with prepreg.
 *
 * @param thickness of the finished board
 */
public record Laminate(int layers, double thickness, double outer, double inner, double prepreg) {
    /** One sheet of the usual glass cloth. Heavy copper needs more, to fill its gaps with resin. */
    private static final double USUAL_PREPREG = 0.2;

    private static final double FILLING = 1.5;

    static Laminate of(int layers, double thickness, double outer, double inner, Optional<Double> prepreg) {
        double even = (thickness - 2 * outer - (layers - 2) * inner) / (layers - 1);
        return new Laminate(
                layers,
                thickness,
                outer,
                inner,
                layers == 2 ? even : prepreg.orElse(Math.min(even, Math.max(USUAL_PREPREG, FILLING * inner))));
    }

    private boolean isOuter(int layer) {
        return layer == 0 || layer == layers - 1;
    }

    public double copper(int layer) {
        return isOuter(layer) ? outer : inner;
    }

    /** The thickness of the copper of all layers together. */
    public double copper() {
        return 2 * outer + (layers - 2) * inner;
    }

    /** Whether the insulation behind a layer is a core. */
    public boolean hasCoreBehind(int layer) {
        return layers == 2 || layer % 2 == 1;
    }

    /** The thickness of the insulation between a layer and the next. */
    public double insulation(int layer) {
        double prepregs = layers / 2.0;
        return layer % 2 == 0 ? prepreg : (thickness - copper() - prepregs * prepreg) / (prepregs - 1);
    }

    public double thinnestInsulation() {
        return IntStream.range(0, layers - 1)
                .mapToDouble(this::insulation)
                .min()
                .orElseThrow();
    }

    /** The height of the middle of a layer. The front layer is at zero, and the others are negative. */
    public double height(int layer) {
        double depth = IntStream.range(0, layer)
                .mapToDouble(k -> (copper(k) + copper(k + 1)) / 2 + insulation(k))
                .sum();
        return 0 - Math.rint(1e4 * depth) / 1e4;
    }
}
