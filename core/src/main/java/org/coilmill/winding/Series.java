package org.coilmill.winding;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.field.Circuit;
import org.coilmill.field.Field;
import org.coilmill.field.Inductance;
import org.coilmill.field.Surroundings;

/** The wires of all panels in the rig, connected in series, at one ampere. */
public final class Series {

    /** Thinning the wire for this distance changes its inductance by under a thousandth. */
    private static final double FOR_INDUCTANCE = 1000;

    private final Constraints given;
    private final List<Conductor> wires;
    private final List<Circuit> circuits;
    private final List<Field> fields;
    private final List<Heating> heatings;
    private double inductance = Double.NaN;

    /** Every winding must have its wire. */
    Series(Pair pair, Constraints given) {
        this.given = given;
        wires = pair.placements().stream()
                .map(placement ->
                        pair.windings().get(placement.winding()).conductor().orElseThrow())
                .toList();
        circuits = IntStream.range(0, wires.size())
                .parallel()
                .mapToObj(i -> pair.placements().get(i).circuit(wires.get(i).points()))
                .toList();
        fields = circuits.parallelStream().map(given.surroundings()::fieldOf).toList();
        List<Conductor> kinds = wires.stream().distinct().toList();
        List<Heating> ofKinds =
                kinds.stream().map(wire -> wire.heating(given.drive())).toList();
        heatings = wires.stream().map(wire -> ofKinds.get(kinds.indexOf(wire))).toList();
    }

    /** The same wires, with another heating for each panel. */
    Series(Series same, List<Heating> heatings) {
        given = same.given;
        wires = same.wires;
        circuits = same.circuits;
        fields = same.fields;
        this.heatings = heatings;
    }

    public Field field() {
        return Field.sum(fields);
    }

    /** The field of a pair whose second panel is reversed. */
    public Field opposedField() {
        return point -> fields.get(0).at(point).minus(fields.get(1).at(point));
    }

    /** The field as on a bench, without any shield. */
    public Field freeField() {
        return Field.sum(circuits);
    }

    /** The mutual inductance with another coil in the same surroundings, in henries. */
    public double mutualInductance(Series other) {
        List<Circuit> theirs = other.seenFrom(FOR_INDUCTANCE);
        return seenFrom(FOR_INDUCTANCE).stream()
                .flatMapToDouble(one -> theirs.stream()
                        .mapToDouble(each -> (one.sheet()
                                                        .frame
                                                        .origin()
                                                        .distance(each.sheet()
                                                                .frame
                                                                .origin())
                                                < one.sheet().half.length() / 2
                                        ? Inductance.close(one, each)
                                        : Inductance.mutual(one, each))
                                + surroundings().addedLinkage(one, each)))
                .sum();
    }

    /** A quick likeness of the field, for points that are at least a distance from the wire. */
    public Field fieldFrom(double distance) {
        return given.surroundings().fieldOf(seenFrom(distance));
    }

    public Surroundings surroundings() {
        return given.surroundings();
    }

    /** Each panel's circuit, for points that are at least a distance from the wire. */
    public List<Circuit> seenFrom(double distance) {
        return circuits.parallelStream()
                .map(circuit -> circuit.seenFrom(distance))
                .toList();
    }

    /** The resistance at 20 C, in ohms. */
    public double resistance() {
        return wires.stream().mapToDouble(Conductor::resistance).sum();
    }

    /** The volts for each ampere at the end of the drive's ramp, or for a steady current if it has none. */
    public double impedance() {
        return resistance() + (given.drive().rate() > 0 ? given.drive().rate() * inductance() : 0);
    }

    int mostJoints() {
        return wires.stream().mapToInt(Conductor::jointCount).max().orElseThrow();
    }

    public double longestWire() {
        return wires.stream().mapToDouble(Conductor::length).max().orElseThrow();
    }

    /** The inductance in henries. */
    public synchronized double inductance() {
        if (Double.isNaN(inductance)) {
            inductance = linkage();
        }
        return inductance;
    }

    private double linkage() {
        List<Circuit> thinned = seenFrom(FOR_INDUCTANCE);
        double copper = wires.get(0).diameter();
        double henries = Inductance.self(thinned.get(0), copper);
        if (thinned.size() > 1) {
            henries += wires.get(1).equals(wires.get(0)) ? henries : Inductance.self(thinned.get(1), copper);
            henries += 2 * Inductance.mutual(thinned.get(0), thinned.get(1));
        }
        for (Circuit one : thinned) {
            for (Circuit other : thinned) {
                henries += given.surroundings().addedLinkage(one, other);
            }
        }
        return henries;
    }

    /** The heating of the panel that can carry less. */
    public Heating heating() {
        return Collections.min(
                heatings,
                Comparator.<Heating>comparingDouble(
                                each -> each.current(given.drive().maxRise()))
                        .thenComparingDouble(each -> -each.others()));
    }

    public List<Heating> heatings() {
        return heatings;
    }
}
