package org.coilmill.winding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilmill.check.DrawingChecks;
import org.coilmill.check.Finding;
import org.coilmill.contour.Rounding;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.PanelShape;
import org.coilmill.geometry.Polyline;
import org.coilmill.route.Clearances;

/**
 * The smooth curves of one panel: closed loops, or a single open wire.
 *
 * @param turns in the groove of each
 * @param findings about the lines that they were made from
 * @param moved the furthest that rounding moved a point of those lines
 */
record PanelCurves(List<Curve> curves, List<Integer> turns, PanelShape plate, List<Finding> findings, double moved) {
    /** Rounding that moves a corner by more than this many bend radii is worth a warning. */
    private static final double FAR = 2;

    /** A line of more points than this waits for the checks. */
    private static final int LONG = 10_000;

    static PanelCurves designed(List<Curve> loops, Constraints given) {
        return new PanelCurves(
                loops,
                Collections.nCopies(loops.size(), given.clearances().turns()),
                given.plates().first(),
                List.of(),
                0);
    }

    static PanelCurves drawn(List<Polyline> lines, List<Integer> turns, Constraints given) {
        Clearances clearances = given.clearances();
        // The checks take one core, so the lines are rounded meanwhile. A tangle is slow to round, and stops that.
        ForkJoinTask<List<Finding>> checks = ForkJoinTask.adapt(
                        () -> DrawingChecks.of(lines, given.fabrication().wording()))
                .fork();
        List<Curve> curves = lines.parallelStream()
                .filter(line -> !((checks.isDone() || line.points().size() > LONG) && isTangled(checks.join())))
                .map(line -> Rounding.of(line, clearances.turnRadius()))
                .toList();
        List<Finding> findings = new ArrayList<>(checks.join());
        if (isTangled(findings)) {
            return new PanelCurves(List.of(), List.of(), given.plates().first(), findings, 0);
        }
        List<Rounding.Shift> shifts = IntStream.range(0, lines.size())
                .parallel()
                .mapToObj(i -> Rounding.shift(lines.get(i), curves.get(i)))
                .toList();
        Rounding.Shift greatest = Collections.max(shifts, Comparator.comparingDouble(Rounding.Shift::distance));
        if (greatest.distance() > FAR * clearances.turnRadius()) {
            findings.add(Finding.Kind.SHARP_CORNER.warning(
                    greatest.corner(),
                    "rounding cuts " + Decimals.trimmed(greatest.distance(), 1)
                            + " mm off a corner. Round it yourself if that matters"));
        }
        return new PanelCurves(curves, turns, given.plates().first(), findings, greatest.distance());
    }

    private static boolean isTangled(List<Finding> findings) {
        return !findings.isEmpty() && findings.get(0).is(Finding.Kind.TANGLE);
    }

    double length() {
        return curves.stream().mapToDouble(Curve::length).sum();
    }

    /** Whether loops of the same lengths have the same turns. */
    boolean isWoundLike(PanelCurves other) {
        ToDoubleFunction<PanelCurves> wire = pattern -> IntStream.range(0, pattern.curves.size())
                        .mapToDouble(i -> pattern.curves.get(i).length() * pattern.turns.get(i))
                        .sum()
                / pattern.length();
        return Math.abs(wire.applyAsDouble(this) - wire.applyAsDouble(other)) < 1e-3;
    }

    boolean isReadyMade() {
        return curves.size() == 1 && !curves.get(0).isClosed();
    }

    /** The same curves, with the current the same way for a positive sign, and the other way for a negative one. */
    PanelCurves carrying(int sign) {
        return sign > 0
                ? this
                : new PanelCurves(curves.stream().map(Curve::reversed).toList(), turns, plate, findings, moved);
    }

    PanelCurves flipped(Flip flip) {
        return new PanelCurves(
                curves.stream().map(curve -> curve.moved(flip::apply)).toList(),
                turns,
                plate.moved(flip::apply),
                findings.stream().map(finding -> finding.moved(flip::apply)).toList(),
                moved);
    }
}
