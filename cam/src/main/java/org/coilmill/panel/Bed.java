package org.coilmill.panel;

import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.input.Design;
import org.coilmill.input.Panels;

/** The largest sheet that a machine can cut: its travels, less the room for grooves to run out. */
record Bed(double width, double height) {
    static Bed of(Design design) {
        double room = Math.max(
                2 * Groove.runOut(design.clearances().width())
                        + design.clearances().width(),
                design.panels().windows().isEmpty() && design.machine().tabs().isEmpty()
                        ? 0
                        : design.machine().tools().outliner().diameter() + 0.5);
        return new Bed(
                design.machine().travel().x() - room, design.machine().travel().y() - room);
    }

    boolean takesUpright(Box sheet) {
        return sheet.width() <= width + Arc.EPSILON && sheet.height() <= height + Arc.EPSILON;
    }

    boolean takes(Box sheet) {
        return takesUpright(sheet)
                || takesUpright(Box.centred(/* width= */ sheet.height(), /* height= */ sheet.width()));
    }

    Panels.Grid fewest(Box panel) {
        Panels.Grid upright =
                new Panels.Grid((int) Math.ceil(panel.width() / width), (int) Math.ceil(panel.height() / height));
        Panels.Grid turned =
                new Panels.Grid((int) Math.ceil(panel.width() / height), (int) Math.ceil(panel.height() / width));
        return turned.columns() * turned.rows() < upright.columns() * upright.rows() ? turned : upright;
    }
}
