package org.coilmill.milling.sheets;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Vec2;

/** Finds the points of a grid that are not close to the wire: in a dense winding, few. */
final class WireFreePoints {
    static final double GRID = 2;

    private static final double PACE = GRID / 2;

    /** A larger sheet gets a coarser grid. */
    private static final double MOST_POINTS = 40_000;

    /** Where the wire is this much further off than matters, the next points need not ask. */
    private static final double STRIDE = 12;

    /** A place, with its distance from the wire, or the reach that was asked for if that is less. */
    record Point(Vec2 place, double clear) {}

    private WireFreePoints() {}

    /** The places in an area that are free of wire. They lie on half millimetres, for whoever marks out the backing board. */
    static List<Point> within(Box area, ArcIndex wire, double reach) {
        if (area.width() <= 0 || area.height() <= 0) {
            return List.of();
        }
        double step = Math.max(GRID, Math.sqrt(area.width() * area.height() / MOST_POINTS));
        int columns = (int) Math.ceil(area.width() / step);
        int rows = (int) Math.ceil(area.height() / step);
        // Walking along the wire rules out most points far more quickly than asking the index about each.
        boolean[][] taken = new boolean[columns + 1][rows + 1];
        Box walked = area.grown(step);
        for (ArcIndex.Entry entry : wire.meeting(walked)) {
            for (double along = 0; along < entry.arc().length(); ) {
                Vec2 point = entry.arc().point(along);
                along += PACE * Math.max(1, (int) (-walked.inset(point) / PACE));
                int column = (int) Math.rint((point.x() - area.minX()) / area.width() * columns);
                int row = (int) Math.rint((point.y() - area.minY()) / area.height() * rows);
                if (column >= 0 && column <= columns && row >= 0 && row <= rows) {
                    taken[column][row] = true;
                }
            }
        }
        List<Point> open = new ArrayList<>();
        Point known = new Point(area.centre(), 0);
        for (int i = 0; i <= columns; i++) {
            for (int j = 0; j <= rows; j++) {
                Vec2 point = new Vec2(
                        Math.rint(2 * (area.minX() + area.width() * i / columns)) / 2,
                        Math.rint(2 * (area.minY() + area.height() * j / rows)) / 2);
                if (taken[i][j]) {
                    continue;
                }
                double clear = known.clear - known.place.distance(point);
                if (clear < reach) {
                    double sought = known.clear >= reach ? reach + STRIDE : reach;
                    clear = wire.nearest(point, sought)
                            .map(arc -> arc.distance(point))
                            .orElse(sought);
                    known = new Point(point, clear);
                }
                if (clear >= GRID) {
                    open.add(new Point(point, Math.min(reach, clear)));
                }
            }
        }
        return open;
    }
}
