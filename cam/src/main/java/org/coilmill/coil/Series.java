package org.coilmill.coil;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.field.Circuit;
import org.coilmill.field.Field;
import org.coilmill.field.Inductance;
import org.coilmill.route.Wire;
import org.jetbrains.annotations.ApiStatus.Internal;

/** The wires of all panels in the rig, connected in series, at one ampere. */
@Internal
public final class Series {
    /** Of annealed copper at 20 C, in ohm millimetres. */
    private static final double RESISTIVITY = 1.7241e-5;

    /** Thinning the wire for this distance changes its inductance by under a thousandth. */
    private static final double FOR_INDUCTANCE = 1000;

    private final double copper;
    private final List<Wire> wires;
    private final List<Circuit> circuits;
    private final Field field;
    private final Heating heating;

    /** Every winding must have its wire. */
    Series(Rig rig, double copper) {
        this.copper = copper;
        wires = rig.mountings().stream()
                .map(mounting -> rig.windings().get(mounting.winding()).wire().orElseThrow())
                .toList();
        circuits = IntStream.range(0, wires.size())
                .parallel()
                .mapToObj(i -> rig.mountings().get(i).circuit(wires.get(i)))
                .toList();
        field = Field.sum(circuits).remembered();
        heating = wires.stream()
                .distinct()
                .map(wire -> Heating.of(wire, resistance(wire)))
                .max(Comparator.comparingDouble(Heating::flux))
                .orElseThrow();
    }

    Field field() {
        return field;
    }

    /** Each panel's circuit, for points that are at least a distance from the wire. */
    public List<Circuit> seenFrom(double distance) {
        return circuits.parallelStream()
                .map(circuit -> circuit.seenFrom(distance))
                .toList();
    }

    /** At 20 C, in ohms. */
    double resistance() {
        return wires.stream().mapToDouble(this::resistance).sum();
    }

    public double resistance(Wire wire) {
        return RESISTIVITY * wire.length() / (Math.PI * copper * copper / 4);
    }

    /** In henries. */
    double inductance() {
        List<Circuit> thinned = seenFrom(FOR_INDUCTANCE);
        double first = Inductance.self(thinned.get(0), copper);
        if (thinned.size() == 1) {
            return first;
        }
        double second = wires.get(1).equals(wires.get(0)) ? first : Inductance.self(thinned.get(1), copper);
        return first + second + 2 * Inductance.mutual(thinned.get(0), thinned.get(1));
    }

    /** Of the panel that gets warmer. */
    public Heating heating() {
        return heating;
    }
}
