package org.coilmill.coil;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.check.DrawingChecks;
import org.coilmill.check.Finding;
import org.coilmill.contour.Rounding;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;
import org.coilmill.input.Design;
import org.coilmill.route.Clearances;

/**
 * The smooth curves of one panel: closed loops, or a single open wire.
 *
 * @param findings about the lines that they were made from
 * @param moved the furthest that rounding moved a point of those lines
 */
record Artwork(List<Curve> curves, List<Window> windows, List<Finding> findings, double moved) {
    /** Rounding that moves a corner by more than this many bend radii is worth a warning. */
    private static final double FAR = 2;

    static Artwork designed(List<Curve> loops, Design design) {
        return new Artwork(loops, design.panels().windows(), List.of(), 0);
    }

    static Artwork drawn(List<Polyline> lines, Design design) {
        Clearances clearances = design.clearances();
        List<Finding> findings = new ArrayList<>(DrawingChecks.of(lines));
        if (findings.stream().anyMatch(finding -> finding.kind().equals(DrawingChecks.TANGLE))) {
            return new Artwork(List.of(), List.of(), findings, 0);
        }
        List<Curve> curves = lines.parallelStream()
                .map(line -> Rounding.of(line, clearances.turnRadius()))
                .toList();
        List<Rounding.Shift> shifts = IntStream.range(0, lines.size())
                .parallel()
                .mapToObj(i -> Rounding.shift(lines.get(i), curves.get(i)))
                .toList();
        Rounding.Shift greatest = Collections.max(shifts, Comparator.comparingDouble(Rounding.Shift::distance));
        if (greatest.distance() > FAR * clearances.turnRadius()) {
            findings.add(Finding.warning(
                    "sharp-corner",
                    greatest.corner(),
                    "rounding cuts " + Decimals.trimmed(greatest.distance(), 1)
                            + " mm off a corner; round it yourself if that matters"));
        }
        return new Artwork(curves, design.panels().windows(), findings, greatest.distance());
    }

    double length() {
        return curves.stream().mapToDouble(Curve::length).sum();
    }

    boolean isReadyMade() {
        return curves.size() == 1 && !curves.get(0).isClosed();
    }

    /** With the current the same way for a positive sign, and the other way for a negative one. */
    Artwork carrying(int sign) {
        return sign > 0
                ? this
                : new Artwork(curves.stream().map(Curve::reversed).toList(), windows, findings, moved);
    }

    Artwork flipped(Flip flip) {
        return new Artwork(
                curves.stream().map(curve -> curve.moved(flip::apply)).toList(),
                windows.stream().map(window -> window.moved(flip::apply)).toList(),
                findings.stream().map(finding -> finding.moved(flip::apply)).toList(),
                moved);
    }

    List<Vec2> crossings() {
        return findings.stream()
                .filter(finding -> finding.kind().equals("crossing"))
                .map(Finding::place)
                .toList();
    }
}
