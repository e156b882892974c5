package org.coilmill.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;
import org.coilmill.input.Blank;
import org.coilmill.input.Design;
import org.coilmill.input.Panels;
import org.coilmill.route.Site;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A panel cut into a grid of sheets.
 *
 * @param xs the edges of the columns, from the panel's left side to its right
 * @param ys the edges of the rows, from its bottom to its top
 * @param precut round the features that the user's own blank has already
 * @param windowMargin from a window to the nearest centre line
 */
@Internal
public record Tiling(List<Double> xs, List<Double> ys, List<Window> windows, List<Window> precut, double windowMargin) {
    /** More wall than between grooves is left round a window, whose cutter is heavier. */
    private static final double EXTRA_WALL = 1;

    /** Equal sheets: as many as the design asks for, or else the fewest that fit the machine. */
    public static Tiling even(Design design) {
        return around(List.of(), design.panels().windows(), design);
    }

    /** As many sheets, with the seams moved to where they graze the loops least. */
    public static Tiling around(List<Curve> loops, List<Window> windows, Design design) {
        Box outline = design.panels().outline();
        Bed bed = Bed.of(design);
        Panels.Grid grid = design.panels().sheets().orElseGet(() -> bed.fewest(outline));
        boolean upright =
                bed.takesUpright(Box.centred(outline.width() / grid.columns(), outline.height() / grid.rows()));
        Seams columns = new Seams(grid.columns() > 1 ? loops : List.of(), new Vec2(1, 0), design.clearances());
        Seams rows = new Seams(grid.rows() > 1 ? loops : List.of(), new Vec2(0, 1), design.clearances());
        return new Tiling(
                columns.between(outline.minX(), outline.maxX(), grid.columns(), upright ? bed.width() : bed.height()),
                rows.between(outline.minY(), outline.maxY(), grid.rows(), upright ? bed.height() : bed.width()),
                windows,
                design.panels().blank().map(Blank::keepOuts).orElse(List.of()),
                design.clearances().edgeDistance() + EXTRA_WALL);
    }

    public Site site() {
        Box panel = new Box(xs.get(0), ys.get(0), xs.get(xs.size() - 1), ys.get(ys.size() - 1));
        Stream<Arc> upright = xs.subList(1, xs.size() - 1).stream()
                .map(x -> Arc.line(new Vec2(x, panel.minY()), new Vec2(x, panel.maxY())));
        Stream<Arc> level = ys.subList(1, ys.size() - 1).stream()
                .map(y -> Arc.line(new Vec2(panel.minX(), y), new Vec2(panel.maxX(), y)));
        return new Site(
                panel,
                Stream.concat(upright, level).toList(),
                Stream.concat(windows.stream(), precut.stream())
                        .map(window -> window.grown(windowMargin))
                        .toList());
    }

    /** In reading order, as seen on the grooved face: along the top row from the left, then the next. */
    List<Box> sheets() {
        List<Box> sheets = new ArrayList<>();
        for (int row = ys.size() - 1; row > 0; row--) {
            for (int column = 1; column < xs.size(); column++) {
                sheets.add(new Box(xs.get(column - 1), ys.get(row - 1), xs.get(column), ys.get(row)));
            }
        }
        return sheets;
    }
}
