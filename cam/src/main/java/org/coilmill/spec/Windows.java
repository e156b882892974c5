package org.coilmill.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;
import org.locationtech.jts.geom.Polygon;

/** The windows of a panel: each is a {@code [[panels.windows]]} table. */
final class Windows {
    /** What must be left between a window and the panel's edge, or the next window. */
    private static final double LEAST_WEB = 2;

    private Windows() {}

    static List<Figure> from(
            Settings settings, List<StackPlace.Opening> given, List<Figure> drawn, Figure panel, CornerRule corners) {
        List<Figure> windows = new ArrayList<>(drawn);
        given.forEach(opening -> windows.add(window(opening.table(), corners)));
        Polygon plate = panel.polygon();
        List<Polygon> polygons = windows.stream().map(Figure::polygon).toList();
        for (int i = 0; i < windows.size(); i++) {
            Polygon window = polygons.get(i);
            if (!plate.contains(window)
                    || Stream.concat(
                                    Stream.of(plate.getExteriorRing()),
                                    polygons.stream().limit(i))
                            .anyMatch(other -> other.isWithinDistance(window, LEAST_WEB - 0.01))) {
                throw settings.conflict(
                        "the window at "
                                + Decimals.place(windows.get(i).bounds().centre()) + " must stay "
                                + Decimals.mm(LEAST_WEB) + " from the panel's edge and from the others. Move it",
                        i < drawn.size() ? Key.OUTLINE : Key.WINDOWS);
            }
        }
        return List.copyOf(windows);
    }

    private static Window window(Settings table, CornerRule corners) {
        if (table.has(Key.WINDOW_DIAMETER) == table.has(Key.WINDOW_SIZE)) {
            throw table.conflict(Key.WINDOWS + " each need either diameter_mm, or size_mm = [width, height]");
        }
        Vec2 centre = table.get(Key.WINDOW_CENTRE).pair();
        Value given = table.get(table.has(Key.WINDOW_SIZE) ? Key.WINDOW_SIZE : Key.WINDOW_DIAMETER);
        double width = given.within(2 * corners.least(), 5000);
        if (given.key() == Key.WINDOW_DIAMETER) {
            return new Window(centre, width, width, width / 2);
        }
        double height = given.pair().y();
        return new Window(
                centre,
                width,
                height,
                table.find(Key.WINDOW_RADIUS)
                        .map(radius -> radius.within(corners.least(), Math.min(width, height) / 2))
                        .orElse(Math.min(corners.usual(), Math.min(width, height) / 2)));
    }
}
