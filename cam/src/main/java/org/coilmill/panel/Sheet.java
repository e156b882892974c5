package org.coilmill.panel;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.geometry.Window;
import org.coilmill.spec.Machine;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * One piece of stock. Its features are in its own frame, the machine's work coordinates: the origin is at the lower left of the box round the top face as the sheet lies on the bed.
 *
 * @param number in reading order; zero for a piece that is not part of a panel
 * @param place its outline in the panel's frame
 * @param turned whether the sheet lies on the bed a quarter turn clockwise from its place in the panel
 * @param label strokes that are scratched {@link #LABEL_DEPTH} deep; the solid leaves them out
 */
public record Sheet(
        int number,
        Figure place,
        boolean turned,
        double thickness,
        List<Groove> grooves,
        List<Hole> holes,
        List<Figure> openings,
        List<Curve> label) {
    @Internal
    public Sheet {}

    @Internal
    public static final double LABEL_DEPTH = 0.2;

    /** Makes a sheet from features in the panel's frame. */
    @Internal
    public static Sheet inOwnFrame(
            int number,
            Figure place,
            boolean turned,
            double thickness,
            List<Groove> grooves,
            List<Hole> holes,
            List<Figure> windows,
            List<Curve> label) {
        Frame fromPanel = frame(place.bounds(), turned).inverse();
        UnaryOperator<Vec2> local = point -> fromPanel.place(point.atHeight(0)).plan();
        return new Sheet(
                number,
                place,
                turned,
                thickness,
                grooves.stream()
                        .map(groove -> groove.following(groove.centre().moved(local)))
                        .toList(),
                holes.stream().map(hole -> hole.at(local.apply(hole.centre()))).toList(),
                windows.stream().map(window -> window.moved(local)).toList(),
                label.stream().map(stroke -> stroke.moved(local)).toList());
    }

    private static Frame frame(Box bounds, boolean turned) {
        return turned
                ? new Frame(new Vec3(bounds.maxX(), bounds.minY(), 0), Vec3.Y, Vec3.X.times(-1))
                : new Frame(new Vec3(bounds.minX(), bounds.minY(), 0), Vec3.X, Vec3.Y);
    }

    @Internal
    public String name() {
        return "sheet-" + number;
    }

    /** The sheet's frame within the panel's. */
    public Frame frame() {
        return frame(bounds(), turned);
    }

    public Vec2 toPanel(Vec2 point) {
        return frame().place(point.atHeight(0)).plan();
    }

    @Internal
    public Vec2 fromPanel(Vec2 point) {
        return frame().inverse().place(point.atHeight(0)).plan();
    }

    /** The least box round it, in the panel's frame. */
    public Box bounds() {
        return place.bounds();
    }

    /** That box in the sheet's own frame. */
    public Box stock() {
        Box bounds = bounds();
        return turned ? new Box(0, 0, bounds.height(), bounds.width()) : new Box(0, 0, bounds.width(), bounds.height());
    }

    /** Its outline in its own frame. */
    public Figure shape() {
        return place instanceof Box ? stock() : place.moved(this::fromPanel);
    }

    /** Its edge, in its own frame. */
    public Curve outline() {
        return shape().outline();
    }

    /** The edges of all its openings, whatever their shape, in its own frame. One that a seam cuts reaches beyond the sheet. */
    public List<Curve> cutouts() {
        return openings.stream().map(Figure::outline).toList();
    }

    /** The sheet's openings that are round or rectangular. */
    public List<Window> windows() {
        return openings.stream()
                .filter(Window.class::isInstance)
                .map(Window.class::cast)
                .toList();
    }

    /** The same sheet, as if it filled its box. */
    @Internal
    public Sheet boxed() {
        return new Sheet(number, bounds(), turned, thickness, grooves, holes, openings, label);
    }

    @Internal
    public Sheet ungrooved() {
        return new Sheet(number, place, turned, thickness, List.of(), holes, openings, label);
    }

    @Internal
    public List<Hole> holes(Hole.Kind kind) {
        return holes.stream().filter(hole -> hole.kind() == kind).toList();
    }

    /** Whether the screws span too little of the sheet, under a third of it, to hold it flat without glue. */
    public boolean needsBonding() {
        return !isHeldBy(holes, place);
    }

    @Internal
    public static boolean isHeldBy(List<Hole> holes, Figure place) {
        Coordinate[] centres = holes.stream()
                .filter(hole -> hole.kind() == Hole.Kind.SCREW)
                .map(hole -> hole.centre().coordinate())
                .toArray(Coordinate[]::new);
        return new GeometryFactory()
                        .createMultiPointFromCoords(centres)
                        .convexHull()
                        .getArea()
                >= place.outline().area() / 3;
    }

    /** What holds it in oversize stock. Only a panel's sheets are cut out so; the coupon and the board never are. */
    public Optional<Machine.Tabs> tabs(Machine machine) {
        return machine.tabs().filter(unused -> number > 0);
    }

    /** How far the material on the bed reaches beyond it, on every side. */
    public double stockMargin(Machine machine) {
        return tabs(machine).map(Machine.Tabs::stockMargin).orElse(0.0);
    }

    /** A bare piece with round holes, from its features in the panel's frame. */
    @Internal
    public static Sheet bare(Figure place, double thickness, List<Window> holes, List<Figure> windows) {
        return inOwnFrame(
                0,
                place,
                /* turned= */ false,
                thickness,
                List.of(),
                holes.stream().map(Hole::mounting).toList(),
                windows,
                List.of());
    }
}
