package org.coilmill.winding;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.coilmill.field.Harmonic;

/** The strongest coil that a design's panels can hold, as routed, at several lengths of wire and limits of deviation. */
public record Tradeoff(Harmonic harmonic, List<Point> points) {
    /** The coil has errors where the limits were not met. */
    public record Point(double wireLimit, double deviationLimit, WoundCoil coil) {}

    /** Wire is in millimetres a panel, and deviations are fractions. The goal's other limits do not count. */
    public static Tradeoff of(Constraints given, Goal goal, List<Double> wires, List<Double> deviations) {
        Goal free = new Goal(
                goal.target(),
                Optional.empty(),
                Optional.empty(),
                Goal.Method.STRONGEST,
                goal.modes(),
                Optional.empty(),
                Map.of(Limit.CURRENT, goal.maxCurrent()));
        Designer designer = new Designer(given, free);
        List<Point> own = wires.stream()
                .flatMap(wire ->
                        deviations.stream().map(deviation -> Map.of(Limit.WIRE, wire, Limit.DEVIATION, deviation)))
                .map(free::with)
                .toList()
                .parallelStream()
                .map(each -> new Point(
                        each.maxWire(), each.limit(Limit.DEVIATION).orElseThrow(), designer.design(each, step -> {})))
                .toList();
        return new Tradeoff(
                goal.target().harmonic(),
                own.stream().map(point -> strongestWithin(point, own)).toList());
    }

    /** Every coil of the table counts wherever it keeps the limits, so a looser limit never shows a weaker coil. */
    private static Point strongestWithin(Point limits, List<Point> all) {
        Function<WoundCoil, Performance> routed = coil -> coil.performance().orElseThrow();
        return new Point(
                limits.wireLimit,
                limits.deviationLimit,
                all.stream()
                        .map(Point::coil)
                        .filter(coil -> coil.isSound()
                                && routed.apply(coil).used(Limit.WIRE) <= limits.wireLimit
                                && routed.apply(coil).used(Limit.DEVIATION) <= limits.deviationLimit)
                        .max(Comparator.comparingDouble(
                                coil -> routed.apply(coil).quality().strength()))
                        .orElse(limits.coil));
    }
}
