package org.coilmill.engine;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.coil.Coil;
import org.coilmill.engine.report.Chart;
import org.coilmill.field.Harmonic;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.Key;
import org.coilmill.spec.MillSpec;
import org.coilmill.spec.Refusal;
import org.coilmill.winding.Goal;
import org.coilmill.winding.Tradeoff;
import org.jetbrains.annotations.ApiStatus.Internal;

/** The strongest coil that a design's panels can hold, at each of several lengths of wire and limits of deviation. */
@Internal
public record TradeoffTable(String name, Harmonic harmonic, List<Row> rows) {
    /** A length of track in millimetres. It stands for the limit of a design whose length costs nothing, and which may therefore have none. */
    private static final double USUAL_TRACK = 160_000;

    /** The minutes are for one panel of a coil that keeps its limits. */
    public record Row(Tradeoff.Point point, Optional<Double> minutes) {}

    static TradeoffTable of(CoilSpec spec, List<Double> wires, List<Double> deviations, Listener listener) {
        Goal goal = spec.goal()
                .filter(unused -> spec.contours().isEmpty())
                .orElseThrow(
                        () -> new Refusal(
                                spec.name(),
                                "your own contours are fixed, so there is nothing to compare. Give a design with [target] and no [contours]"));
        if (spec.mill().map(MillSpec::choosesTurns).orElse(false)) {
            listener.note("This table is for one turn in each groove. For another, set " + Key.TURNS + " to a number.");
        }
        double longest = spec.process().paysForLength() ? goal.maxWire() : Math.min(goal.maxWire(), USUAL_TRACK);
        List<Double> lengths = wires.isEmpty()
                ? Stream.of(8, 4, 2, 1).map(parts -> longest / parts).toList()
                : wires;
        listener.step("Designing and routing " + lengths.size() * deviations.size() + " coils");
        Tradeoff tradeoff = Tradeoff.of(Coil.constraints(spec), goal, lengths, deviations);
        CoilProcess process = CoilProcess.of(spec);
        return new TradeoffTable(
                spec.name(),
                tradeoff.harmonic(),
                tradeoff.points().stream()
                        .map(point -> new Row(
                                point, point.coil().isSound() ? process.minutes(point.coil()) : Optional.empty()))
                        .toList());
    }

    public String svg() {
        Chart chart = new Chart(
                name + ": the strongest " + harmonic.name(), "deviation allowed, %", harmonic.unitPerAmpere());
        rows.stream()
                .map(Row::point)
                .collect(Collectors.groupingBy(Tradeoff.Point::wireLimit, TreeMap::new, Collectors.toList()))
                .forEach((length, points) -> chart.with(
                        Decimals.significant(length / 1000, 4) + " m",
                        points.stream()
                                .filter(point -> point.coil().isSound())
                                .map(point -> new Vec2(
                                        100 * point.deviationLimit(),
                                        point.coil()
                                                .performance()
                                                .orElseThrow()
                                                .quality()
                                                .strength()))
                                .toList()));
        return chart.svg();
    }
}
