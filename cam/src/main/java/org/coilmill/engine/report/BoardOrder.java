package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.boards.copper.Copper;
import org.coilmill.coil.BoardBuild;
import org.coilmill.geometry.Decimals;
import org.coilmill.spec.BoardStack;
import org.coilmill.spec.Fab;
import org.coilmill.spec.Key;
import org.coilmill.spec.Laminate;

/** What to tell a fab. */
final class BoardOrder {
    /** The thickness of an ounce of copper on a square foot, in millimetres. */
    private static final double OUNCE = 0.035;

    private BoardOrder() {}

    private static String copper(double thickness) {
        return Decimals.trimmed(1000 * thickness, 1) + " um ("
                + Decimals.trimmed(
                        Math.rint(2 * thickness / OUNCE) > 0 ? Math.rint(2 * thickness / OUNCE) / 2 : thickness / OUNCE,
                        2)
                + " oz)";
    }

    static List<Summary.Row> rows(BoardBuild build) {
        BoardStack stack = build.stack();
        Laminate laminate = stack.laminate();
        Fab fab = stack.fab();
        List<Copper> coppers =
                build.parts().stream().map(BoardBuild.Part::copper).toList();
        List<Summary.Row> rows = new ArrayList<>();
        rows.add(new Summary.Row(
                "Board", laminate.layers() + " layers of FR-4, " + Decimals.mm(laminate.thickness()) + " thick"));
        rows.add(new Summary.Row("Outer copper", copper(laminate.outer()) + ", finished"));
        if (laminate.layers() > 2) {
            rows.add(new Summary.Row(
                    "Inner copper",
                    copper(laminate.inner())
                            + (laminate.inner() > OUNCE / 2 + 0.001
                                    ? ". Choose this in the order: fabs put 17.5 um (0.5 oz) on inner layers unless they are told otherwise, and the coil would then run hot."
                                    : "")));
        }
        rows.add(new Summary.Row(
                "Narrowest track",
                Decimals.mm(coppers.stream()
                        .mapToDouble(Copper::narrowestTrack)
                        .min()
                        .orElseThrow())));
        double gap = coppers.stream().mapToDouble(Copper::narrowestGap).min().orElseThrow();
        rows.add(new Summary.Row(
                "Narrowest gap",
                (gap >= 1 ? "at least " : "") + Decimals.trimmed(gap, 2) + " mm between turns, and "
                        + Decimals.mm(stack.gap()) + " at vias and pads"));
        rows.add(new Summary.Row(
                "Vias",
                "through all layers and tented, with holes of "
                        + Decimals.mm(stack.via().drill()) + " and rings of "
                        + Decimals.mm(stack.via().ring())));
        rows.add(
                new Summary.Row(
                        "Finish",
                        "Choose lead-free HASL, OSP or immersion silver. Do not choose ENIG or hard gold, whose nickel is magnetic."));
        rows.add(new Summary.Row(
                "Test", "A fab's electrical test cannot find a short between turns, so ask for optical inspection."));
        rows.add(new Summary.Row(
                "Rules",
                "Those of " + fab.name() + "."
                        + (fab.source().isBlank()
                                ? ""
                                : " Source: " + fab.source().strip() + ".") + " Check them against your fab's own page"
                        + (fab.isChosen() ? "." : ", or name a profile with " + Key.FAB + ".")));
        return rows;
    }

    /** Each sheet from the front, with its thickness. */
    static List<Summary.Row> stackUp(BoardStack stack) {
        Laminate laminate = stack.laminate();
        List<Summary.Row> rows = new ArrayList<>();
        for (int layer = 0; layer < laminate.layers(); layer++) {
            rows.add(new Summary.Row(stack.name(layer), copper(laminate.copper(layer))));
            if (layer < laminate.layers() - 1) {
                rows.add(new Summary.Row(
                        laminate.hasCoreBehind(layer) ? "core" : "prepreg",
                        Decimals.trimmed(laminate.insulation(layer), 3) + " mm"));
            }
        }
        return rows;
    }
}
