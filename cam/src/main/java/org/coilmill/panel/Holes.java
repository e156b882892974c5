package org.coilmill.panel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;
import org.coilmill.input.Design;

/** Places screw holes where the winding leaves room: for each corner of a sheet, as near to it as possible. */
final class Holes {
    private static final double GRID = 2;

    /** The radius of a countersunk head, in hole diameters. */
    private static final double HEAD = 1;

    private Holes() {}

    static List<Hole> on(Box sheet, ArcIndex wire, List<Window> windows, Design design) {
        double diameter = design.machine().drill().diameter();
        double clear =
                Math.max(1.25 * diameter, HEAD * diameter + design.clearances().edgeDistance());
        Box room = sheet.grown(-(HEAD + 0.5) * diameter);
        List<Vec2> free = new ArrayList<>();
        int columns = (int) Math.ceil(room.width() / GRID);
        int rows = (int) Math.ceil(room.height() / GRID);
        for (int i = 0; i <= columns && Math.min(columns, rows) > 0; i++) {
            for (int j = 0; j <= rows; j++) {
                // On half millimetres, for whoever marks out the backing board.
                Vec2 point = new Vec2(
                        Math.rint(2 * (room.minX() + room.width() * i / columns)) / 2,
                        Math.rint(2 * (room.minY() + room.height() * j / rows)) / 2);
                if (!wire.anyWithin(point, clear)
                        && windows.stream().allMatch(window -> window.distance(point) > (HEAD + 0.5) * diameter)) {
                    free.add(point);
                }
            }
        }
        double apart = Math.max(4 * diameter, Math.min(sheet.width(), sheet.height()) / 4);
        List<Vec2> corners = new ArrayList<>(sheet.corners());
        List<Hole> holes = new ArrayList<>();
        while (!corners.isEmpty() && !free.isEmpty()) {
            Function<Vec2, Vec2> nearest =
                    corner -> Collections.min(free, Comparator.comparingDouble(corner::distance));
            Vec2 corner =
                    Collections.min(corners, Comparator.comparingDouble(each -> each.distance(nearest.apply(each))));
            Vec2 centre = nearest.apply(corner);
            holes.add(new Hole(centre, diameter));
            corners.remove(corner);
            free.removeIf(point -> point.distance(centre) < apart);
        }
        return holes;
    }
}
