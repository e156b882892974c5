package org.coilmill.boards.copper;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Freeform;
import org.coilmill.geometry.PanelShape;
import org.coilmill.geometry.Window;
import org.coilmill.spec.BoardStack;
import org.locationtech.jts.geom.Geometry;

/**
 * One circuit board as a fab makes it, in the panel's frame.
 *
 * @param path of its files within the output folder, without an ending
 * @param tracks with the lands of its vias, and without what its solder pads cover
 * @param vias by their nets
 * @param holes that are not plated: for mounting, for ties and for dowels
 */
public record Board(
        String path,
        BoardStack stack,
        Figure shape,
        List<Figure> windows,
        List<Window> holes,
        List<Track> tracks,
        Map<Via, Integer> vias,
        List<SeamPad> pads,
        List<Legend> legends) {

    /** Each tile of a panel, with the copper of one coil or of several, by their names. */
    public static List<Board> of(String part, Map<String, Copper> coils, PanelShape plate, BoardStack stack) {
        List<Copper> coppers = List.copyOf(coils.values());
        List<Figure> shapes = coppers.get(0).tiles().shapes();
        List<Track> tracks = coppers.stream()
                .flatMap(copper -> Stream.concat(
                        copper.tracks().stream().filter(track -> track.joint() == 0), copper.lands().stream()))
                .toList();
        return IntStream.range(0, shapes.size())
                .mapToObj(tile -> {
                    Figure shape = shapes.get(tile);
                    Map<Via, Integer> vias = new LinkedHashMap<>();
                    coppers.forEach(copper -> copper.vias().forEach((via, track) -> {
                        if (track.tile() == tile) {
                            vias.put(via, track.net());
                        }
                    }));
                    List<SeamPad> pads = coppers.get(0).pads().stream()
                            .filter(pad -> pad.tile() == tile)
                            .toList();
                    List<Figure> windows = plate.windows().stream()
                            .filter(window -> window.polygon().intersects(shape.polygon()))
                            .toList();
                    List<Window> holes = Stream.concat(
                                    plate.holes().stream(),
                                    coppers.get(0).unplated().stream().map(Via::hole))
                            .filter(hole -> shape.inset(hole.centre()) > 0)
                            .toList();
                    List<Legend> legends = new Silkscreen(
                                    shape,
                                    tile,
                                    vias.keySet(),
                                    pads,
                                    Stream.<Figure>concat(windows.stream(), holes.stream())
                                            .toList())
                            .of(coils, part + (shapes.size() > 1 ? " " + (tile + 1) + " of " + shapes.size() : ""));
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

    /** The holes that a model of the bare board has: those that are not plated, and those of its terminals. */
    public List<Window> largeHoles() {
        return Stream.concat(
                        holes.stream(),
                        vias.keySet().stream()
                                .filter(via -> via.kind() == Via.Kind.TERMINAL)
                                .map(Via::hole))
                .toList();
    }
}
