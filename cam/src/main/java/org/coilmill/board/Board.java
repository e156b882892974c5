package org.coilmill.board;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Freeform;
import org.coilmill.geometry.Plate;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;
import org.coilmill.panel.Lettering;
import org.coilmill.panel.Sheet;
import org.coilmill.spec.Ascii;
import org.coilmill.spec.BoardStack;
import org.locationtech.jts.geom.Geometry;

/**
 * One circuit board as a fab makes it, in the panel's frame.
 *
 * @param path of its files within the output folder, without an ending
 * @param tracks with the lands of its vias, and without what its solder pads cover
 * @param vias by their nets
 * @param holes for mounting, and not plated
 */
public record Board(
        String path,
        BoardStack stack,
        Figure shape,
        List<Figure> windows,
        List<Window> holes,
        List<Track> tracks,
        Map<Via, Integer> vias,
        List<Tiles.Pad> pads,
        List<Legend> legends) {
    /** Of the smallest letters, which a fab can still print. */
    private static final double SMALL = 1;

    /** Capitals on the silkscreen, by their centre. */
    public record Legend(String text, Vec2 centre, double height, boolean front) {
        /** On the back they are mirrored, to read from behind. */
        public List<Curve> strokes() {
            return Lettering.of(text, height).stream()
                    .map(stroke ->
                            stroke.moved(point -> centre.plus(new Vec2(front ? point.x() : -point.x(), point.y()))))
                    .toList();
        }

        Box bounds() {
            return Box.centred(0.85 * height * text.length() + 0.3, height + 0.4)
                    .moved(centre::plus);
        }

        public double pen() {
            return Math.max(0.15, height / 8);
        }
    }

    /** Each tile of a panel, with the copper of one coil or of several, by their names. */
    public static List<Board> of(String part, Map<String, Copper> coils, Plate plate, BoardStack stack) {
        List<Copper> coppers = List.copyOf(coils.values());
        List<String> marks = IntStream.range(0, coils.size())
                .mapToObj(i -> coils.size() > 1 ? (i + 1) + " " : "")
                .toList();
        List<String> names = List.copyOf(coils.keySet());
        List<Figure> shapes = coppers.get(0).tiles().shapes();
        List<Track> tracks = coppers.stream()
                .flatMap(copper -> Stream.concat(
                        copper.tracks().stream().filter(track -> track.joint() == 0), copper.lands().stream()))
                .toList();
        return IntStream.range(0, shapes.size())
                .mapToObj(tile -> {
                    Figure shape = shapes.get(tile);
                    Map<Via, Integer> vias = new LinkedHashMap<>();
                    coppers.forEach(copper -> copper.vias().stream()
                            .filter(via -> copper.trackAt(via).tile() == tile)
                            .forEach(via -> vias.put(via, copper.trackAt(via).net())));
                    List<Tiles.Pad> pads = coppers.get(0).pads().stream()
                            .filter(pad -> pad.tile() == tile)
                            .toList();
                    List<Figure> windows = plate.windows().stream()
                            .filter(window -> window.polygon().intersects(shape.polygon()))
                            .toList();
                    List<Window> holes = plate.holes().stream()
                            .filter(hole -> shape.inset(hole.centre()) > 0)
                            .toList();
                    List<String> lines = new ArrayList<>(List.of("^ TOP ^"));
                    IntStream.range(0, names.size()).forEach(i -> lines.add(marks.get(i) + Ascii.of(names.get(i))));
                    lines.addAll(List.of(
                            Ascii.of(part + (shapes.size() > 1 ? " " + (tile + 1) + " of " + shapes.size() : "")),
                            "FACES IN"));
                    List<Legend> legends = new ArrayList<>();
                    for (int i = 0; i < coppers.size(); i++) {
                        List<Via> own = coppers.get(i).vias();
                        for (Via pad : own.stream()
                                .filter(via -> via.terminal() && vias.containsKey(via))
                                .toList()) {
                            legends.add(new Legend(
                                    marks.get(i).strip() + (pad.equals(own.get(0)) ? "S+" : "E-"),
                                    inwards(shape, pad.centre(), pad.radius() + 2 * SMALL),
                                    SMALL,
                                    /* front= */ true));
                        }
                    }
                    pads.forEach(pad -> number(pad, shape, legends).ifPresent(legends::add));
                    legends.addAll(title(
                            lines,
                            shape,
                            Stream.concat(
                                            Stream.of(
                                                            windows.stream(),
                                                            holes.stream(),
                                                            legends.stream()
                                                                    .filter(Legend::front)
                                                                    .map(Legend::bounds))
                                                    .flatMap(figures -> figures.<Geometry>map(Figure::polygon)),
                                            pads.stream().map(Tiles.Pad::copper))
                                    .toList(),
                            vias.keySet()));
                    return new Board(
                            part + "/board-" + (tile + 1),
                            stack,
                            shape,
                            windows,
                            holes,
                            tracks.stream()
                                    .filter(track -> track.tile() == tile)
                                    .flatMap(track -> track.drawn(shape.bounds().centre()))
                                    .toList(),
                            vias,
                            pads,
                            legends);
                })
                .toList();
    }

    /** In the first of a few rows that has room; a pad that gets none lies between two that have theirs. */
    private static Optional<Legend> number(Tiles.Pad pad, Figure shape, List<Legend> printed) {
        Vec2 middle = Vec2.of(pad.copper().getCentroid().getCoordinate());
        return IntStream.rangeClosed(1, 3)
                .mapToObj(row -> new Legend(
                        String.valueOf(pad.joint()),
                        inwards(shape, middle, Math.max(0, shape.inset(middle)) + 3 * row * SMALL),
                        SMALL,
                        pad.layer() == 0))
                .filter(number -> printed.stream()
                        .noneMatch(other -> other.front == number.front
                                && other.bounds()
                                        .polygon()
                                        .intersects(number.bounds().polygon())))
                .findFirst();
    }

    private static Vec2 inwards(Figure shape, Vec2 from, double by) {
        Curve edge = shape.outline();
        return from.plus(edge.at(edge.nearest(from)).heading().left().times(by));
    }

    /** As near the top as it fits, clear of openings, pads and other lettering; failing that, in the middle. */
    private static List<Legend> title(List<String> lines, Figure shape, List<Geometry> taken, Set<Via> vias) {
        Box box = shape.bounds();
        double height = Math.max(SMALL, Math.min(10, Math.min(box.width(), box.height()) / 40));
        int letters = (int) Math.max(8, 0.6 * box.width() / height);
        List<String> cut = lines.stream()
                .map(line -> line.replaceAll("[^A-Z0-9+^-]", " "))
                .map(line -> line.substring(0, Math.min(letters, line.length())))
                .toList();
        Box block = Box.centred(
                height * cut.stream().mapToInt(String::length).max().orElseThrow() + 2,
                1.7 * height * lines.size() + 2);
        Vec2 centre = IntStream.range(0, 20 * 9)
                .mapToObj(k -> new Vec2(
                        box.centre().x() + box.width() * ((k % 9 + 1) >> 1) * (k % 9 % 2 == 0 ? 0.1 : -0.1),
                        box.maxY() - box.height() * Math.floorDiv(k, 9) / 20))
                .filter(place -> {
                    Box there = block.moved(place::plus);
                    return there.corners().stream().allMatch(corner -> shape.inset(corner) > 0)
                            && taken.stream().noneMatch(there.polygon()::intersects)
                            && vias.stream().noneMatch(via -> via.terminal() && there.inset(via.centre()) > -5 * SMALL);
                })
                .findFirst()
                .orElse(box.centre());
        return IntStream.range(0, cut.size())
                .mapToObj(i -> new Legend(
                        cut.get(i),
                        centre.plus(new Vec2(0, 1.7 * height * ((cut.size() - 1) / 2.0 - i))),
                        height,
                        /* front= */ true))
                .toList();
    }

    /** Its outline, less any window that a seam cuts; and then its whole windows. */
    public List<Curve> edges() {
        List<Figure> whole = windows.stream()
                .filter(window -> shape.polygon().contains(window.polygon()))
                .toList();
        Geometry rest = shape.polygon();
        for (Figure window : windows) {
            rest = whole.contains(window) ? rest : rest.difference(window.polygon());
        }
        return Stream.concat(
                        Stream.of(
                                whole.size() == windows.size()
                                        ? shape
                                        : Freeform.of(
                                                Freeform.parts(rest).get(0).getExteriorRing())),
                        whole.stream())
                .map(figure -> new Curve(figure.outline().arcs().stream()
                        .flatMap(arc -> Track.drawable(arc, shape.bounds().centre()))
                        .toList()))
                .toList();
    }

    /** Without copper or vias. */
    public Sheet bare() {
        return Sheet.bare(
                shape,
                stack.thickness(),
                Stream.concat(
                                holes.stream(),
                                vias.keySet().stream()
                                        .filter(Via::terminal)
                                        .map(pad ->
                                                new Window(pad.centre(), pad.drill(), pad.drill(), pad.drill() / 2)))
                        .toList(),
                windows);
    }
}
