package org.coilmill.milling.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Freeform;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;
import org.coilmill.panel.Sheet;

/** Where a sheet's face is measured before it is cut. */
public final class ProbePoints {
    /** A cast sheet's waves are some hundreds of millimetres long. */
    private static final double SPACING = 45;

    private static final int MOST_A_SIDE = 15;
    private static final double INSET = 4;

    private ProbePoints() {}

    /** The points to probe, to and fro along rows, in the sheet's frame. One that would miss the sheet moves to its edge, and none falls in an opening that it has already. */
    public static List<Vec2> on(Sheet sheet, List<List<Vec2>> precut) {
        Box stock = sheet.stock();
        double inset = Math.min(INSET, Math.min(stock.width(), stock.height()) / 10);
        Box area = stock.grown(-inset);
        Figure shape = sheet.shape();
        Curve edge = shape.outline();
        DoubleToIntFunction steps = side -> (int) Math.max(3, Math.min(MOST_A_SIDE - 1, Math.ceil(side / SPACING)));
        int columns = steps.applyAsInt(area.width());
        int rows = steps.applyAsInt(area.height());
        double apart = Math.min(area.width() / columns, area.height() / rows) / 4;
        List<Figure> voids = precut.stream()
                .flatMap(ring -> Polyline.through(ring).stream())
                .<Figure>map(ring -> Freeform.of(ring.closed().curve()))
                .toList();
        List<Vec2> points = new ArrayList<>();
        for (int row = 0; row <= rows; row++) {
            for (int step = 0; step <= columns; step++) {
                Vec2 wanted = new Vec2(
                        inset + area.width() * (row % 2 == 0 ? step : columns - step) / columns,
                        inset + area.height() * row / rows);
                Vec2 moved = shape.inset(wanted) > inset / 2
                        ? wanted
                        : edge.at(edge.nearest(wanted)).beside(inset);
                Vec2 point = new Vec2(Math.rint(10 * moved.x() + 0.01) / 10, Math.rint(10 * moved.y() + 0.01) / 10);
                if (shape.inset(point) > inset / 3
                        && voids.stream().allMatch(each -> each.inset(point) < -inset / 2)
                        && points.stream().allMatch(other -> other.distance(point) > apart)) {
                    points.add(point);
                }
            }
        }
        return points;
    }
}
