package org.coilmill.tiling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Freeform;
import org.coilmill.geometry.PanelShape;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;
import org.coilmill.route.RoutingBounds;
import org.coilmill.spec.PanelSpec;
import org.locationtech.jts.geom.Polygon;

/**
 * A panel cut into a grid of sheets.
 *
 * @param xs the edges of the columns, from the panel's left side to its right
 * @param ys the edges of the rows, from its bottom to its top
 */
public record Tiling(Figure panel, List<Double> xs, List<Double> ys, double gap) {
    /** A part that is nowhere twice this wide cannot be handled, and holds no groove. */
    private static final double CRUMB = 0.4;

    /** That whose seams a site has. */
    public static Tiling of(RoutingBounds site) {
        Box panel = site.panel().bounds();
        BiFunction<Vec2, Span, List<Double>> edges = (across, ends) -> Stream.concat(
                        Stream.of(ends.from(), ends.to()),
                        site.seams().stream()
                                .filter(seam -> seam.middle().heading().dot(across) == 0)
                                .map(seam -> seam.start().dot(across)))
                .sorted()
                .toList();
        return new Tiling(
                site.panel(),
                edges.apply(new Vec2(1, 0), new Span(panel.minX(), panel.maxX())),
                edges.apply(new Vec2(0, 1), new Span(panel.minY(), panel.maxY())),
                site.seamGap());
    }

    public static Tiling around(
            List<Curve> loops,
            Figure panel,
            List<Window> holes,
            SizeLimit bed,
            PanelSpec.Grid grid,
            double reach,
            double gap) {
        Box outline = panel.bounds();
        boolean upright =
                bed.takesUpright(Box.centred(outline.width() / grid.columns(), outline.height() / grid.rows()));
        Seams columns = new Seams(loops, holes, new Vec2(1, 0), reach);
        Seams rows = new Seams(loops, holes, new Vec2(0, 1), reach);
        return new Tiling(
                panel,
                columns.between(outline.minX(), outline.maxX(), grid.columns(), upright ? bed.width() : bed.height()),
                rows.between(outline.minY(), outline.maxY(), grid.rows(), upright ? bed.height() : bed.width()),
                gap);
    }

    public List<Arc> seams() {
        Box box = panel.bounds();
        Stream<Arc> upright = xs.subList(1, xs.size() - 1).stream()
                .map(x -> Arc.line(new Vec2(x, box.minY()), new Vec2(x, box.maxY())));
        Stream<Arc> level = ys.subList(1, ys.size() - 1).stream()
                .map(y -> Arc.line(new Vec2(box.minX(), y), new Vec2(box.maxX(), y)));
        return Stream.concat(upright, level).toList();
    }

    /** The sheets in reading order, as seen on the grooved face: along the top row from the left, then the next. */
    public List<Figure> sheets() {
        List<Box> cells = cells();
        if (panel instanceof Box || cells.size() == 1) {
            return panel instanceof Box ? List.copyOf(cells) : List.of(panel);
        }
        // A cell may hold nothing of the panel, or several separate parts.
        Polygon whole = panel.polygon();
        return cells.stream()
                .flatMap(cell -> Freeform.parts(whole.intersection(cell.polygon())).stream())
                .filter(part -> !part.buffer(-CRUMB).isEmpty())
                .<Figure>map(part -> Freeform.of(part.getExteriorRing()))
                .toList();
    }

    public List<Box> cells() {
        List<Box> sheets = new ArrayList<>();
        for (int row = ys.size() - 1; row > 0; row--) {
            for (int column = 1; column < xs.size(); column++) {
                sheets.add(new Box(
                        xs.get(column - 1) + (column > 1 ? gap / 2 : 0),
                        ys.get(row - 1) + (row > 1 ? gap / 2 : 0),
                        xs.get(column) - (column < xs.size() - 1 ? gap / 2 : 0),
                        ys.get(row) - (row < ys.size() - 1 ? gap / 2 : 0)));
            }
        }
        return sheets;
    }

    /** The seams that cut a plate into the fewest pieces of at most a size, either way round. */
    public static List<Arc> seamsForPiecesWithin(Vec2 size, List<Curve> loops, PanelShape plate, double reach) {
        SizeLimit bed = new SizeLimit(size.x(), size.y());
        return around(
                        loops,
                        plate.outline(),
                        plate.holes(),
                        bed,
                        bed.fewest(plate.outline().bounds()),
                        reach,
                        0)
                .seams();
    }

    /** A panel cut along its seams, with no gap. */
    public static List<Figure> pieces(RoutingBounds site) {
        return of(new RoutingBounds(site.panel(), site.seams(), 0, List.of())).sheets();
    }
}
