package org.coilmill.engine.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.coilmill.check.Finding;
import org.coilmill.coil.Coil;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.winding.WoundCoil;

/**
 * A finding as pictures show it.
 *
 * @param told in the input's own coordinates, and with the names of its lines
 * @param shown in the frame of the winding on which it lies
 * @param style error, warning or mended
 */
record Mark(String label, Finding told, Finding shown, int winding, String style) {
    private static final String MENDED = "mended";

    /** Numbered from one, with the errors first. */
    static List<Mark> of(Coil coil) {
        List<Finding> sorted = coil.findings().stream()
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
        return IntStream.range(0, sorted.size())
                .mapToObj(i -> of(String.valueOf(i + 1), sorted.get(i), coil))
                .toList();
    }

    /** The faults that mending has cured. */
    static List<Mark> cured(Coil coil) {
        return coil.asDrawn().stream()
                .flatMap(before -> of(before).stream())
                .map(mark -> new Mark(
                        "M" + mark.label,
                        mark.told,
                        mark.shown,
                        Math.min(mark.winding, coil.windings().size() - 1),
                        MENDED))
                .toList();
    }

    static Mark of(String label, Finding finding, Coil coil) {
        Finding onPanel =
                coil.spec().contours().map(own -> finding.moved(own::toPanel)).orElse(finding);
        // Findings are in the first panel's frame, and the second is turned over.
        boolean second = coil.wound().isOnSecond(finding.kind(), onPanel.place());
        return new Mark(
                label,
                finding,
                second ? onPanel.moved(point -> new Vec2(-point.x(), point.y())) : onPanel,
                second ? 1 : 0,
                finding.severity().label());
    }

    /** A finding about the whole coil is put at the panel's centre, where there is nothing to see. */
    boolean hasPlace() {
        return shown.place().length() > Arc.EPSILON || !shown.stretches().isEmpty() || shown.is(Finding.Kind.CROSSING);
    }

    boolean isMended() {
        return style.equals(MENDED);
    }

    /** The remedy for a fault that is gone is left out. */
    String text() {
        return isMended() ? told.message().replaceFirst("(?<=\\.) (Move|Make) .*", "") : told.message();
    }

    String part() {
        return WoundCoil.part(winding);
    }

    String heading() {
        return StringUtils.capitalize(style) + ": " + told.kind()
                + (hasPlace() ? " at " + Decimals.place(told.place()) : "");
    }
}
