package org.coilmill.panel;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.geometry.Window;
import org.coilmill.input.Design;
import org.coilmill.route.Clearances;
import org.coilmill.route.Wire;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * One piece of stock. Its grooves, holes and windows are in its own frame, the machine's work coordinates: the origin is at the
 * lower left of the top face as the sheet lies on the bed.
 *
 * @param bounds in the panel's frame
 * @param turned whether the sheet lies on the bed a quarter turn clockwise from its place in the panel
 */
public record Sheet(
        int number,
        Box bounds,
        boolean turned,
        double thickness,
        double grooveWidth,
        List<Groove> grooves,
        List<Hole> holes,
        List<Window> windows) {

    /** The sheets of a panel. */
    public static List<Sheet> split(Wire wire, Tiling tiling, Design design) {
        List<Groove> grooves = Groove.along(wire);
        ArcIndex index = new ArcIndex(List.of(wire.plan()));
        Clearances clearances = wire.clearances();
        List<Box> boxes = tiling.sheets();
        return IntStream.range(0, boxes.size())
                .parallel()
                .mapToObj(i -> {
                    Box box = boxes.get(i);
                    boolean turned = !Bed.of(design).takesUpright(box);
                    Frame fromPanel = frame(box, turned).inverse();
                    UnaryOperator<Vec2> local =
                            point -> fromPanel.place(point.atHeight(0)).plan();
                    return new Sheet(
                            i + 1,
                            box,
                            turned,
                            design.panels().thickness(),
                            clearances.width(),
                            grooves.stream()
                                    .flatMap(groove -> groove.on(box, clearances))
                                    .map(groove -> new Groove(groove.centre().moved(local), groove.depth()))
                                    .toList(),
                            Holes.on(box, index, tiling.windows(), design).stream()
                                    .map(hole -> new Hole(local.apply(hole.centre()), hole.diameter()))
                                    .toList(),
                            tiling.windows().stream()
                                    .filter(window -> cuts(window, box))
                                    .map(window -> window.moved(local))
                                    .toList());
                })
                .toList();
    }

    static boolean cuts(Window window, Box sheet) {
        Vec2 centre = window.centre();
        return window.distance(new Vec2(
                        Math.max(sheet.minX(), Math.min(sheet.maxX(), centre.x())),
                        Math.max(sheet.minY(), Math.min(sheet.maxY(), centre.y()))))
                < -Arc.EPSILON;
    }

    private static Frame frame(Box bounds, boolean turned) {
        return turned
                ? new Frame(new Vec3(bounds.maxX(), bounds.minY(), 0), Vec3.Y, Vec3.X.times(-1))
                : new Frame(new Vec3(bounds.minX(), bounds.minY(), 0), Vec3.X, Vec3.Y);
    }

    public String name() {
        return "sheet-" + number;
    }

    /** The sheet's frame within the panel's. */
    public Frame frame() {
        return frame(bounds, turned);
    }

    public Vec2 toPanel(Vec2 point) {
        return frame().place(point.atHeight(0)).plan();
    }

    /** The outline in the sheet's own frame. */
    public Box stock() {
        return turned ? new Box(0, 0, bounds.height(), bounds.width()) : new Box(0, 0, bounds.width(), bounds.height());
    }

    /** Whether the screws span too little of the sheet, under a third of it, to hold it flat without glue. */
    public boolean needsBonding() {
        Coordinate[] centres =
                holes.stream().map(hole -> hole.centre().coordinate()).toArray(Coordinate[]::new);
        return new GeometryFactory()
                        .createMultiPointFromCoords(centres)
                        .convexHull()
                        .getArea()
                < bounds.width() * bounds.height() / 3;
    }
}
