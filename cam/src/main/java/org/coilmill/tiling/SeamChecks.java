package org.coilmill.tiling;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.check.Finding;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Freeform;
import org.coilmill.geometry.PanelShape;
import org.coilmill.route.RoutingBounds;
import org.locationtech.jts.geom.Geometry;

/** Checks that a panel can be split along its seams. */
public final class SeamChecks {
    private SeamChecks() {}

    /** A window that reaches across a sheet would leave it in pieces, and a hole on a seam cannot be drilled. */
    public static List<Finding> of(RoutingBounds site, PanelShape plate) {
        Tiling tiling = Tiling.of(site);
        List<Figure> windows = plate.windows();
        List<Finding> findings = new ArrayList<>();
        plate.holes().stream()
                .filter(hole -> tiling.panel().inset(hole.centre()) > 0
                        && tiling.cells().stream().allMatch(cell -> cell.inset(hole.centre()) < hole.radius() + 0.5))
                .forEach(
                        hole -> findings.add(
                                Finding.Kind.SPLIT_SHEET.error(
                                        hole.centre(),
                                        "a seam runs through a mounting hole, and has no room to move. Move the hole, or use other panels.sheets")));
        for (Figure sheet : windows.isEmpty() ? List.<Figure>of() : tiling.sheets()) {
            Geometry left = sheet.polygon();
            for (Figure window : windows) {
                left = left.difference(window.polygon());
                if (Freeform.parts(left).size() != 1) {
                    findings.add(Finding.Kind.SPLIT_SHEET.error(
                            window.bounds().centre(),
                            "a window reaches right across a sheet. Use other panels.sheets, or a smaller window"));
                    break;
                }
            }
        }
        return findings;
    }
}
