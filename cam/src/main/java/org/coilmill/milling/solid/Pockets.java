package org.coilmill.milling.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;
import org.coilmill.panel.Groove;
import org.coilmill.panel.Sheet;

/** The material that is removed from a sheet: all that lies outside it, the windows, and then the grooves. */
final class Pockets {
    /** Points this near an outline are on it. */
    private static final double ON_OUTLINE = 1e-6;

    /**
     * Deep grooves are modelled this much wider on each side. Where a plain groove follows the same line, the two walls
     * then never coincide, and every meeting of outlines is a clean crossing.
     */
    private static final double WIDENING = 0.005;

    private final Sheet sheet;
    private final Figure stock;
    private final List<Figure> windows;
    private final ArcIndex centres;

    /** Half the width of each groove. */
    private final double[] radii;

    private final double widest;

    /** The depth within each outline of a groove. A closed groove has two. */
    private final double[] floors;

    Pockets(Sheet sheet, double extraWidth) {
        this.sheet = sheet;
        stock = sheet.shape();
        // A freeform's grown outline is fitted afresh, and would not agree with its distances.
        windows = sheet.openings().stream()
                .map(window -> window instanceof Window ? window.grown(extraWidth) : window)
                .toList();
        centres = new ArcIndex(sheet.grooves().stream().map(Groove::centre).toList());
        double shallowest =
                sheet.grooves().stream().mapToDouble(Groove::depth).min().orElse(0);
        radii = sheet.grooves().stream()
                .mapToDouble(groove -> (groove.width() + extraWidth) / 2
                        + (groove.depth() > shallowest ? WIDENING + extraWidth / 3 : 0))
                .toArray();
        floors = sheet.grooves().stream()
                .flatMapToDouble(groove -> DoubleStream.generate(groove::depth)
                        .limit(groove.centre().isClosed() ? 2 : 1))
                .toArray();
        widest = Arrays.stream(radii).max().orElse(0);
    }

    /** Each has its pocket on its left, and may overlap itself. */
    List<Curve> outlines() {
        List<Curve> outlines = new ArrayList<>(List.of(stock.outline().reversed()));
        windows.forEach(window -> outlines.add(window.outline()));
        for (int i = 0; i < radii.length; i++) {
            outlines.addAll(centres.curves().get(i).outlines(radii[i]));
        }
        return outlines;
    }

    /** The depth of the pocket with an outline's number. */
    double depth(int outline) {
        return outline <= windows.size() ? sheet.thickness() : floors[outline - windows.size() - 1];
    }

    /** The depth of the deepest pocket that holds a point strictly inside. */
    double depthAt(Vec2 point) {
        if (stock.inset(point) < -ON_OUTLINE || windows.stream().anyMatch(window -> window.inset(point) > ON_OUTLINE)) {
            return sheet.thickness();
        }
        double depth = 0;
        for (ArcIndex.Entry entry : centres.around(point, widest)) {
            if (entry.arc().distance(point) < radii[entry.curve()] - ON_OUTLINE) {
                depth = Math.max(depth, sheet.grooves().get(entry.curve()).depth());
            }
        }
        return depth;
    }
}
