package org.coilmill.boards.files;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.boards.copper.Board;
import org.coilmill.boards.copper.SeamPad;
import org.coilmill.boards.copper.Track;
import org.coilmill.engine.manifest.ManifestJson;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.spec.BoardStack;
import org.coilmill.spec.Laminate;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;

/** A board in the format of KiCad 6, which later versions open. Its y runs down the page. */
final class Kicad {
    /** Room on the page to the left of a board, and above it. */
    private static final double MARGIN = 20;

    private final Board board;
    private final BoardStack stack;
    private final Vec2 origin;
    private final StringBuilder text = new StringBuilder();
    private final List<Integer> nets;

    private Kicad(Board board) {
        this.board = board;
        stack = board.stack();
        Box box = board.shape().bounds();
        // A large board lies about the page's corner, so that the centres of its arcs stay within reach.
        origin = MARGIN + Math.max(box.width(), box.height()) + Track.LARGEST_RADIUS < Track.REACH
                ? new Vec2(Math.ceil(MARGIN - box.minX()), Math.ceil(MARGIN + box.maxY()))
                : new Vec2(Math.rint(-box.centre().x()), Math.rint(box.centre().y()));
        nets = Stream.concat(
                        board.tracks().stream().map(Track::net),
                        board.pads().stream().map(SeamPad::net))
                .distinct()
                .sorted()
                .toList();
    }

    static String of(Board board) {
        Kicad file = new Kicad(board);
        file.header();
        file.footprints();
        board.edges()
                .forEach(edge -> edge.arcs()
                        .forEach(arc -> file.line(
                                Track.isStraight(arc) ? "gr_line" : "gr_arc",
                                file.ends(arc),
                                "(layer \"Edge.Cuts\") (width 0.05)")));
        board.legends()
                .forEach(legend -> file.line(
                        "gr_text \"" + legend.text() + "\"",
                        file.point("at", legend.centre()),
                        "(layer \"" + (legend.front() ? "F" : "B") + ".SilkS\") (effects (font (size "
                                + number(legend.height()) + " " + number(0.85 * legend.height()) + ") (thickness "
                                + number(legend.pen()) + "))" + (legend.front() ? ")" : " (justify mirror))")));
        board.tracks()
                .forEach(track -> file.line(
                        Track.isStraight(track.line()) ? "segment" : "arc",
                        file.ends(track.line()),
                        "(width " + number(track.width()) + ") (layer \"" + file.stack.name(track.layer()) + "\") (net "
                                + file.net(track.net()) + ")"));
        board.vias()
                .forEach((via, net) -> via.holes().stream()
                        .filter(unused -> !via.isSoldered())
                        .forEach(hole -> file.line(
                                "via",
                                file.point("at", hole),
                                "(size " + number(file.stack.via().pad()) + ") (drill " + number(via.drill())
                                        + ") (layers \"F.Cu\" \"B.Cu\") (net " + file.net(net) + ")")));
        return file.text + ")\n";
    }

    private void header() {
        Box box = board.shape().bounds();
        text.append("(kicad_pcb (version 20211014) (generator coilmill)\n");
        line("general", "(thickness " + number(stack.thickness()) + ")");
        line(
                "paper \"User\"",
                number(Math.min(1200, Math.max(150, box.width() + 2 * MARGIN))),
                number(Math.min(1200, Math.max(150, box.height() + 4 * MARGIN))));
        line(
                "layers",
                IntStream.range(0, stack.allLayers())
                        .mapToObj(layer -> "(" + (layer == stack.allLayers() - 1 ? 31 : layer) + " \""
                                + stack.name(layer) + "\" signal)")
                        .collect(Collectors.joining(" ")),
                "(36 \"B.SilkS\" user) (37 \"F.SilkS\" user) (38 \"B.Mask\" user) (39 \"F.Mask\" user) (44 \"Edge.Cuts\" user)");
        line(
                "setup",
                IntStream.range(0, stack.allLayers())
                        .mapToObj(this::sheets)
                        .collect(Collectors.joining(" ", "(stackup ", " (copper_finish \"" + JobFile.FINISH + "\"))")),
                "(pad_to_mask_clearance 0)",
                point("aux_axis_origin", Vec2.ZERO),
                point("grid_origin", Vec2.ZERO));
        line("net 0 \"\"");
        nets.forEach(net -> text.append("  ").append(named(net)).append('\n'));
    }

    /** A layer's copper, and the insulation behind it. */
    private String sheets(int layer) {
        Laminate laminate = stack.laminate();
        return "(layer \"" + stack.name(layer) + "\" (type \"copper\") (thickness " + number(laminate.copper(layer))
                + "))"
                + (layer == laminate.layers() - 1
                        ? ""
                        : " (layer \"dielectric " + (layer + 1) + "\" (type \""
                                + (laminate.hasCoreBehind(layer) ? "core" : "prepreg") + "\") (thickness "
                                + number(laminate.insulation(layer)) + ") (material \"FR4\"))");
    }

    private void footprints() {
        board.vias().forEach((via, net) -> {
            if (via.isSoldered()) {
                footprint(
                        via.centre(),
                        "\"1\" thru_hole circle (at 0 0) " + round(2 * via.radius()) + " (drill " + number(via.drill())
                                + ") (layers *.Cu *.Mask) " + named(net));
            }
        });
        board.holes()
                .forEach(hole -> footprint(
                        hole.centre(),
                        "\"\" np_thru_hole circle (at 0 0) " + round(hole.width()) + " (drill " + number(hole.width())
                                + ") (layers *.Cu *.Mask)"));
        for (SeamPad pad : board.pads()) {
            Vec2 anchor = Vec2.of(
                    new MaximumInscribedCircle(pad.copper(), 0.01).getCenter().getCoordinate());
            String side = pad.layer() == 0 ? "F" : "B";
            footprint(
                    anchor,
                    "\"" + pad.joint() + "\" smd custom (at 0 0) " + round(0.02) + " (layers \"" + side + ".Cu\" \""
                            + side + ".Mask\") " + named(pad.net())
                            + " (options (clearance outline) (anchor circle)) (primitives (gr_poly (pts "
                            + Arrays.stream(pad.copper().getExteriorRing().getCoordinates())
                                    .skip(1)
                                    .map(at ->
                                            "(xy " + number(at.x - anchor.x()) + " " + number(anchor.y() - at.y) + ")")
                                    .collect(Collectors.joining(" "))
                            + ") (width 0) (fill yes)))");
        }
    }

    private void footprint(Vec2 at, String pad) {
        line(
                "footprint \"pad\" (layer \"F.Cu\")",
                point("at", at),
                "(attr board_only exclude_from_pos_files exclude_from_bom)",
                "(pad " + pad + ")");
    }

    private static String round(double diameter) {
        return "(size " + number(diameter) + " " + number(diameter) + ")";
    }

    /** Each piece that only solder joins to the rest is a net of its own. */
    private int net(int net) {
        return 1 + Collections.binarySearch(nets, net);
    }

    private String named(int net) {
        return "(net " + net(net) + " \"coil" + (nets.size() > 1 ? "-" + (net + 1) : "") + "\")";
    }

    private void line(String... words) {
        text.append("  (").append(String.join(" ", words)).append(")\n");
    }

    private String ends(Arc arc) {
        return point("start", arc.start())
                + (Track.isStraight(arc) ? " " : " " + point("mid", arc.middle().point()) + " ")
                + point("end", arc.end());
    }

    private String point(String name, Vec2 at) {
        return "(" + name + " " + number(origin.x() + at.x()) + " " + number(origin.y() - at.y()) + ")";
    }

    private static String number(double value) {
        return Decimals.trimmed(value, 6);
    }

    /** The project's file, with the rules that the copper keeps. Its arcs are drawn to within a hundredth of a millimetre. */
    static String project(BoardStack stack) {
        double gap = stack.gap() - 0.01;
        return ManifestJson.text(new TreeMap<>(Map.of(
                "board",
                        Map.of(
                                "design_settings",
                                Map.of(
                                        "rules",
                                        new TreeMap<>(Map.of(
                                                "min_clearance",
                                                gap,
                                                "min_track_width",
                                                stack.minTrack(),
                                                "min_via_diameter",
                                                stack.via().pad(),
                                                "min_through_hole_diameter",
                                                stack.via().drill(),
                                                "min_via_annular_width",
                                                stack.via().ring() - 0.001,
                                                "min_copper_edge_clearance",
                                                stack.edge() - 0.02,
                                                "min_hole_clearance",
                                                gap,
                                                "min_hole_to_hole",
                                                0.25)))),
                "meta", Map.of("version", 1),
                "net_settings",
                        new TreeMap<>(Map.of(
                                "meta",
                                Map.of("version", 2),
                                "classes",
                                List.of(new TreeMap<>(Map.of(
                                        "name",
                                        "Default",
                                        "clearance",
                                        gap,
                                        "track_width",
                                        stack.narrowest(),
                                        "via_diameter",
                                        stack.via().pad(),
                                        "via_drill",
                                        stack.via().drill()))))))));
    }
}
