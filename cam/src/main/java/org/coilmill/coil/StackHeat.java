package org.coilmill.coil;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec2;
import org.coilmill.spec.CoilSpec;
import org.coilmill.winding.FluxMap;
import org.coilmill.winding.Heating;
import org.ejml.simple.SimpleMatrix;

/**
 * How the coils of a stack warm each other. Heat is taken to pass straight through the stack, across its sheets and its
 * gaps of still air, and to leave from its front and its back. Coils that share a circuit board are at one temperature.
 */
final class StackHeat {
    /** Conductivities in watts a metre and kelvin. FR-4 conducts a little better than acrylic. */
    private static final double ACRYLIC = 0.19;

    private static final double AIR = 0.026;

    /** What radiation carries across a gap, in watts a square metre and kelvin. */
    private static final double RADIATION = 5;

    /** Faces that touch still hold a film of air, of this many millimetres. */
    private static final double FILM = 0.1;

    private final List<Coil> coils;
    private final List<Integer> layerOf;

    /** The kelvins by which each layer warms, for a watt a square metre in each. */
    private final SimpleMatrix rises;

    /** For the sound coils of a stack, each with the number of its layer. */
    StackHeat(Stack stack, List<Coil> coils, List<Integer> layerOf) {
        this.coils = coils;
        this.layerOf = layerOf;
        List<Stack.Layer> layers = stack.layers();
        int last = layers.size() - 1;
        SimpleMatrix conductances = new SimpleMatrix(last + 1, last + 1);
        conductances.set(0, 0, layers.get(0).coil().drive().cooling());
        for (int i = 0; i < last; i++) {
            double gap = 1e-3
                    * Math.max(
                            FILM,
                            layers.get(i + 1).panel().from() - layers.get(i).back());
            double through = 1 / (behind(layers.get(i)) + 1 / (RADIATION + AIR / gap));
            conductances.set(i, i, conductances.get(i, i) + through);
            conductances.set(i + 1, i + 1, through);
            conductances.set(i, i + 1, -through);
            conductances.set(i + 1, i, -through);
        }
        CoilSpec back = layers.get(last).coil();
        double toTheBack = back.board().isPresent() ? 0 : behind(layers.get(last));
        conductances.set(
                last,
                last,
                conductances.get(last, last) + 1 / (toTheBack + 1 / back.drive().cooling()));
        rises = conductances.invert();
    }

    /** The resistance from a layer's copper to its back, in kelvins for a watt a square metre. */
    private static double behind(Stack.Layer layer) {
        return 1e-3
                * (layer.back() - layer.panel().from() - layer.coil().process().wireDepth())
                / ACRYLIC;
    }

    Coil warmed(int coil) {
        Coil own = coils.get(coil);
        return own.warmed(IntStream.range(0, own.mountings().size())
                .mapToObj(panel -> heating(coil, panel))
                .toList());
    }

    /** A covered panel is warmer than it would be alone. One in front is never credited with the cooling of its back. */
    private Heating heating(int coil, int panel) {
        Heating alone = coils.get(coil).wired().heatings().get(panel);
        double covered = Math.max(1, coupling(coil, coil));
        double squared = Math.pow(meanCurrent(coils.get(coil)), 2);
        ToDoubleFunction<Vec2> heat =
                place -> covered * squared * alone.map().at(place) + fromOthers(coil, panel, place);
        Vec2 warmest = alone.map().nodes().max(Comparator.comparingDouble(heat)).orElseThrow();
        double ownPeak = alone.map().at(alone.map().warmest());
        return alone.among(
                (covered - 1) * ownPeak,
                Math.max(0, heat.applyAsDouble(warmest) - covered * squared * ownPeak),
                warmest);
    }

    private double fromOthers(int coil, int panel, Vec2 place) {
        Frame frame = coils.get(coil).wound().placements().get(panel).toRig();
        return IntStream.range(0, coils.size())
                .filter(k -> k != coil && coils.get(k).hasWorkingCurrent())
                .mapToDouble(k -> {
                    Coil other = coils.get(k);
                    FluxMap map = other.wired().heatings().get(panel).map();
                    Frame back = other.wound().placements().get(panel).toRig().inverse();
                    return coupling(coil, k)
                            * Math.pow(meanCurrent(other), 2)
                            * map.at(back.place(frame.place(place.atHeight(0))).plan());
                })
                .sum();
    }

    /** How much one coil warms by another's heat, over what that other would if it stood alone. */
    private double coupling(int warmed, int source) {
        CoilSpec spec = coils.get(source).spec();
        return rises.get(layerOf.get(warmed), layerOf.get(source))
                * spec.drive().cooling()
                * (spec.board().isPresent() ? 2 : 1);
    }

    private static double meanCurrent(Coil coil) {
        return coil.spec().drive().mean(coil.current());
    }
}
