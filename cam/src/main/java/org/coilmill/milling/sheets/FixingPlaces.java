package org.coilmill.milling.sheets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;
import org.coilmill.panel.Hole;
import org.coilmill.route.Wire;
import org.coilmill.spec.Tools;
import org.coilmill.tiling.Lettering;

/** The room that a winding leaves on one sheet, in the panel's frame. Ties, screws, dowels and the label take it in turn. */
final class FixingPlaces {

    /** What is left between a hole and an edge, a window or another hole. */
    static final double WEB = 1.5;

    /** No screw or dowel is nearer a sheet's edge. */
    private static final double RIM = 5;

    /** The least of a screw hole that stays cylindrical under its countersink. */
    private static final double LAND = 0.4;

    /** What is left between a countersink and a groove. */
    private static final double WALL = 1;

    private final Figure sheet;
    private final ArcIndex wire;
    private final List<Figure> windows;
    private final Milling milling;
    private final List<Hole> holes = new ArrayList<>();

    private final List<WireFreePoints.Point> open;

    FixingPlaces(Figure sheet, ArcIndex wire, List<Figure> windows, Milling milling) {
        this.sheet = sheet;
        this.wire = wire;
        this.windows = windows;
        this.milling = milling;
        double reach = Math.max(
                WireFreePoints.GRID, Math.max(fromWire(screw(milling), milling), fromWire(dowel(milling), milling)));
        open = WireFreePoints.within(sheet.bounds().grown(-RIM), wire, reach).stream()
                .filter(point -> sheet instanceof Box || sheet.inset(point.place()) >= RIM)
                .toList();
    }

    /** The two holes of a tie that straddle the leads, at a distance inside the panel's edge; outside if negative. */
    static List<Hole> ties(Wire wire, double inset, Milling milling) {
        double diameter = milling.spec().machine().tools().dowelDrill().diameter();
        Pose start = wire.plan().start();
        Vec2 end = wire.plan().end().point();
        Pose between = new Pose(start.point().towards(end, 0.5), start.heading());
        Pose middle = new Pose(between.ahead(inset + wire.clearances().joinWidth()), start.heading());
        double side = Math.abs(start.across(end)) / 2
                + 1.3 * diameter
                + wire.clearances().joinWidth() / 2;
        return Stream.of(side, -side)
                .map(each -> new Hole(Hole.Kind.TIE, middle.beside(each), diameter, diameter))
                .toList();
    }

    /** The user's own holes come first. Screws and dowels go only into a backing board. */
    List<Hole> holes(Wire routed, List<Hole> mounts) {
        holes.addAll(mounts);
        Stream.of(5.0, 7.0, 10.0)
                .map(inset -> ties(routed, inset, milling))
                .filter(pair -> pair.stream().allMatch(this::fits))
                .findFirst()
                .ifPresent(holes::addAll);
        if (milling.spec().backing() > 0) {
            addScrews();
            addDowels();
        }
        return List.copyOf(holes);
    }

    private boolean fits(Hole hole) {
        return hasRoom(hole) && !wire.anyWithin(hole.centre(), fromWire(hole, milling));
    }

    private boolean hasRoom(Hole hole) {
        double reach = hole.head() / 2 + WEB;
        return sheet.inset(hole.centre()) >= reach && isClear(hole.centre(), reach);
    }

    private List<Vec2> placesFor(Hole hole) {
        double fromWire = fromWire(hole, milling);
        return open.stream()
                .filter(point -> point.clear() >= fromWire)
                .map(WireFreePoints.Point::place)
                .filter(place -> hasRoom(hole.at(place)))
                .toList();
    }

    static Hole dowel(Milling milling) {
        double diameter = milling.spec().machine().tools().dowelDrill().diameter();
        return new Hole(Hole.Kind.DOWEL, Vec2.ZERO, diameter, diameter);
    }

    /** The least distance from a hole's centre to the wire's centre line. */
    private static double fromWire(Hole hole, Milling milling) {
        double beyondRim = Math.max(
                milling.clearances().edgeDistance(),
                hole.isCountersunk() ? milling.clearances().width() / 2 + WALL : 0);
        return Math.max(1.25 * hole.diameter() + milling.clearances().spread(), hole.head() / 2 + beyondRim);
    }

    static Hole screw(Milling milling) {
        Tools tools = milling.spec().machine().tools();
        double diameter = tools.drill().diameter();
        return new Hole(
                Hole.Kind.SCREW,
                Vec2.ZERO,
                diameter,
                Math.max(
                        diameter,
                        Math.min(
                                tools.screwHead(),
                                diameter + 2 * (milling.spec().thickness() - LAND))));
    }

    /** The width of a band along the edge, free of wire, in which a screw fits. */
    static double bandForScrews(Milling milling) {
        Hole screw = screw(milling);
        return Math.max(RIM, screw.head() / 2 + WEB) + fromWire(screw, milling);
    }

    private boolean isClear(Vec2 point, double reach) {
        for (Hole other : holes) {
            if (other.centre().distance(point) < reach + other.head() / (other.mounts() ? 1 : 2)) {
                return false;
            }
        }
        return windows.isEmpty() || windows.stream().allMatch(window -> -window.inset(point) >= reach);
    }

    /** Adds a screw for each corner, as near to it as possible. */
    private void addScrews() {
        Hole screw = screw(milling);
        double diameter = screw.diameter();
        List<Vec2> free = new ArrayList<>(placesFor(screw));
        double apart = Math.max(
                4 * diameter, Math.min(sheet.bounds().width(), sheet.bounds().height()) / 4);
        List<Vec2> corners = new ArrayList<>(sheet.bounds().corners());
        while (!corners.isEmpty() && !free.isEmpty()) {
            Map<Vec2, Vec2> nearest = new HashMap<>();
            corners.forEach(
                    corner -> nearest.put(corner, Collections.min(free, Comparator.comparingDouble(corner::distance))));
            Vec2 corner = Collections.min(
                    corners, Comparator.comparingDouble(each -> each.distance(requireNonNull(nearest.get(each)))));
            Vec2 centre = requireNonNull(nearest.get(corner));
            holes.add(screw.at(centre));
            corners.remove(corner);
            free.removeIf(point -> point.distance(centre) < apart);
        }
    }

    /** Two, as far apart as they can be: that fixes the sheet's place and its angle. */
    private void addDowels() {
        Hole dowel = dowel(milling);
        List<Vec2> free = placesFor(dowel);
        if (!free.isEmpty()) {
            UnaryOperator<Vec2> furthest = from -> Collections.max(free, Comparator.comparingDouble(from::distance));
            Vec2 first = furthest.apply(furthest.apply(sheet.bounds().centre()));
            Vec2 second = furthest.apply(first);
            holes.add(dowel.at(first));
            if (second.distance(first) > 5 * dowel.diameter()) {
                holes.add(dowel.at(second));
            }
        }
    }

    /** The label's strokes, as near the sheet's top left corner as they fit; none if they fit nowhere. */
    List<Curve> label(String text) {
        double cutter = milling.spec().machine().tools().cutter().diameter();
        List<Curve> strokes = Lettering.of(text + "^", Math.max(4.5, 5 * cutter));
        List<Vec2> marks = strokes.stream()
                .flatMap(stroke ->
                        IntStream.rangeClosed(0, (int) stroke.length() + 1).mapToObj(at -> stroke.point(at)))
                .toList();
        double clear = milling.clearances().pitch() + 0.5;
        Vec2 corner = new Vec2(sheet.bounds().minX(), sheet.bounds().maxY());
        return open.stream()
                .map(WireFreePoints.Point::place)
                .sorted(Comparator.comparingDouble(corner::distance))
                .filter(place -> marks.stream()
                        .map(place::plus)
                        .allMatch(mark ->
                                sheet.inset(mark) > clear && !wire.anyWithin(mark, clear) && isClear(mark, clear)))
                .findFirst()
                .map(place -> strokes.stream()
                        .map(stroke -> stroke.moved(place::plus))
                        .toList())
                .orElse(List.of());
    }
}
