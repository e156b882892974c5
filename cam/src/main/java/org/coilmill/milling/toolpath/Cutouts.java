package org.coilmill.milling.toolpath;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Window;
import org.coilmill.panel.Sheet;
import org.coilmill.spec.Machine;
import org.coilmill.spec.Tool;

/**
 * Cuts right through: the windows, the holes that are too large to drill, and last the sheet's outline where the stock
 * is oversize. Nothing comes loose under the tool: a slug is either held by tabs, or milled away from its middle.
 */
public final class Cutouts {
    /** A window that is narrower than so many of the tool's diameters is milled away, because its slug is too small for tabs. */
    private static final double NARROW = 5;

    /** The most that neighbouring laps lie apart, in diameters. More would leave pillars in square corners. */
    private static final double STEP_OVER = 0.8;

    private static final double LEAST_RADIUS = 0.1;

    /** The fewest tabs round a slug, on the part of one that a seam leaves, and round a sheet that is no rectangle. */
    private static final int ROUND_A_SLUG = 3;

    private static final int ON_A_PART = 2;
    private static final int ROUND_A_SHEET = 4;

    private final Sheet sheet;
    private final Machine machine;
    private final Tool tool;
    private final double radius;
    private final double depth;

    private Cutouts(Sheet sheet, Machine machine) {
        this.sheet = sheet;
        this.machine = machine;
        tool = machine.tools().outliner();
        radius = tool.diameter() / 2;
        depth = sheet.thickness() + machine.breakthrough();
    }

    static Operation of(Sheet sheet, Machine machine) {
        Cutouts cutouts = new Cutouts(sheet, machine);
        List<List<Move>> cycles = new ArrayList<>();
        sheet.openings().forEach(window -> cycles.addAll(cutouts.window(window)));
        sheet.holes().stream()
                .filter(hole -> hole.isMilled(machine.tools()))
                .forEach(hole -> cycles.addAll(cutouts.cleared(
                        new Window(hole.centre(), hole.diameter(), hole.diameter(), hole.diameter() / 2))));
        Optional<Machine.Tabs> tabs = sheet.tabs(machine);
        tabs.ifPresent(each -> cycles.add(cutouts.outline(each)));
        return new Operation(
                tabs.isEmpty() ? "windows" : sheet.openings().isEmpty() ? "outline" : "windows and outline",
                cutouts.tool,
                cycles);
    }

    /** The height of the tabs that hold a sheet's slugs; empty if it has no slug. */
    public static Optional<Double> slugTabs(Sheet sheet, Machine machine) {
        Cutouts cutouts = new Cutouts(sheet, machine);
        return Optional.of(cutouts.slugTab())
                .filter(unused -> !sheet.openings().stream().allMatch(cutouts::isCleared));
    }

    private double slugTab() {
        return Math.min(machine.tabSize().height(), sheet.thickness() / 2);
    }

    private List<Span> onSheet(Curve path) {
        return path.merge(sheet.shape().grown(radius + 0.2).spansOf(path), Arc.EPSILON);
    }

    private boolean isWhole(Curve path) {
        return onSheet(path).stream().anyMatch(span -> span.length() >= path.length() - Arc.EPSILON);
    }

    private boolean isCleared(Figure opening) {
        return opening instanceof Window window
                && Math.min(window.width(), window.height()) <= NARROW * tool.diameter()
                && isWhole(window.grown(-radius).outline());
    }

    private List<List<Move>> window(Figure window) {
        Curve path = window.grown(-radius).outline();
        if (isCleared(window)) {
            return cleared((Window) window);
        }
        if (isWhole(path)) {
            return List.of(tabbed(path, hops(0, path.length(), ROUND_A_SLUG), slugTab(), /* open= */ false));
        }
        // Both ends of the part that a seam leaves are beside the sheet. On a tile of a board they are in stock.
        return onSheet(path).stream()
                .map(path::between)
                .map(part -> tabbed(
                        part,
                        hops(0, part.length(), ON_A_PART),
                        slugTab(),
                        sheet.number() > 0 && machine.tabs().isEmpty()))
                .toList();
    }

    /** Mills a window away, from the middle outwards. The first lap is too narrow to leave a core. */
    private List<List<Move>> cleared(Window window) {
        Window last = window.grown(-radius);
        double inwards = Math.max(0, Math.min(last.width(), last.height()) / 2 - STEP_OVER * radius);
        int steps = (int) Math.ceil(inwards / (STEP_OVER * tool.diameter()));
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(lap -> lap == steps ? 0 : inwards * (steps - lap) / steps)
                .mapToObj(by -> new Window(
                        last.centre(),
                        last.width() - 2 * by,
                        last.height() - 2 * by,
                        Math.max(last.radius() - by, Math.min(last.radius(), LEAST_RADIUS))))
                .map(lap -> helix(lap.outline()))
                .toList();
    }

    /** Each lap sinks evenly, so the tool never plunges into stock. */
    private List<Move> helix(Curve lap) {
        Cycle cycle = new Cycle(lap.start().point(), machine);
        cycle.plunge(0);
        Cycle.floors(depth, Math.min(tool.stepDown(), lap.length() * Math.tan(machine.rampAngle())))
                .forEach(floor -> cycle.descend(lap, floor));
        cycle.follow(lap);
        return cycle.finish();
    }

    /** Cuts the sheet's outline clockwise, which is climb milling. */
    private List<Move> outline(Machine.Tabs tabs) {
        Figure shape = sheet.shape();
        Curve lap = (shape instanceof Box box
                        ? new Window(box.centre(), box.width() + 2 * radius, box.height() + 2 * radius, radius)
                        : shape.grown(radius))
                .outline()
                .reversed();
        List<Span> hops = shape instanceof Box
                ? IntStream.range(0, lap.arcs().size())
                        .filter(i -> lap.arcs().get(i).isLine())
                        .boxed()
                        .flatMap(i -> hops(lap.startOf(i), lap.arcs().get(i).length(), 1).stream())
                        .toList()
                : hops(0, lap.length(), ROUND_A_SHEET);
        return tabbed(lap, hops, tabs.height(), /* open= */ false);
    }

    /**
     * Cuts round and round a lap, or to and fro along a path with ends. Below the top of the tabs, the tool hops over them.
     * The hops of a path with ends lie evenly, so they are the same from either end.
     *
     * @param open whether the tool may plunge at those ends
     */
    private List<Move> tabbed(Curve path, List<Span> hops, double height, boolean open) {
        double top = height - sheet.thickness();
        Cycle cycle = new Cycle(path.start().point(), machine);
        Curve way = path;
        for (double floor : Cycle.floors(-top, tool.stepDown())) {
            cycle.enter(way, floor, open);
            cycle.follow(way);
            way = path.isClosed() ? way : way.reversed();
        }
        List<Span> betweens = new Span(0, path.length()).without(hops);
        for (double floor : Cycle.floors(depth + top, tool.stepDown())) {
            for (int i = 0; i < betweens.size(); i++) {
                if (i > 0) {
                    cycle.plunge(top);
                    cycle.follow(way.between(hops.get(i - 1)));
                }
                cycle.enter(way.between(betweens.get(i)), top + floor, /* open= */ false);
                cycle.follow(way.between(betweens.get(i)));
            }
            cycle.plunge(top);
            way = path.isClosed() ? way : way.reversed();
        }
        return cycle.finish();
    }

    /** Where the tool rises over tabs, evenly along a stretch of its lap. */
    private List<Span> hops(double from, double length, int fewest) {
        Machine.Tabs tabs = machine.tabSize();
        int count = Math.max(fewest, (int) Math.ceil(length / tabs.spacing()));
        return IntStream.range(0, count)
                .mapToDouble(k -> from + length * (k + 0.5) / count)
                .mapToObj(middle ->
                        new Span(middle, middle).widened(Math.min(tabs.width() / 2 + radius, length / count / 3)))
                .toList();
    }
}
