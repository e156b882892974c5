package org.coilmill.engine.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.boards.copper.Board;
import org.coilmill.boards.copper.Track;
import org.coilmill.boards.copper.Via;
import org.coilmill.boards.files.FabFiles;
import org.coilmill.coil.BoardBuild;
import org.coilmill.coil.Coil;
import org.coilmill.coil.Stack;
import org.coilmill.engine.manifest.Item;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.engine.manifest.ManifestJson;
import org.coilmill.export.Names;
import org.coilmill.export.Output;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.spec.BoardStack;
import org.coilmill.spec.CoilSpec;

/** Writes {@code report.json} and {@code report.html} for a coil of circuit boards. */
public final class BoardReport {
    private record Layer(String part, String name, String picture) {}

    private record Order(int copies, String zip, String size, String kicad) {}

    private BoardReport() {}

    public static void write(BoardBuild build, Output output) throws IOException {
        output.write(Manifest.FILE, ManifestJson.text(manifest(build)));
        Map<String, Object> page = PageFigures.of(build.coil(), build.analysis(), summary(build));
        BoardStack stack = build.stack();
        page.put("sharers", String.join(" and ", build.sharers()));
        page.put(
                "layers",
                build.parts().stream()
                        .flatMap(part -> stack.ownLayers()
                                .mapToObj(layer -> new Layer(part.name(), stack.name(layer), picture(part, layer))))
                        .toList());
        page.put(
                "boards",
                build.parts().stream()
                        .flatMap(part -> part.boards().stream()
                                .map(board -> new Order(
                                        part.copies(),
                                        FabFiles.names(board).zip(),
                                        size(board),
                                        FabFiles.names(board).kicad())))
                        .toList());
        page.put("order", BoardOrder.rows(build));
        page.put("stackUp", BoardOrder.stackUp(stack));
        page.put("connector", stack.connector().description);
        page.put(
                "hasTies",
                build.parts().stream()
                        .allMatch(part ->
                                part.copper().unplated().stream().anyMatch(hole -> hole.kind() == Via.Kind.TIE)));
        page.put("spacers", spacers(build).map(Summary.Row::text).orElse(""));
        page.put(
                "tiled",
                build.parts().stream()
                        .filter(part -> part.boards().size() > 1)
                        .map(part -> JointList.of(part, stack))
                        .toList());
        output.write("report.html", Resources.template("board.html").execute(page));
    }

    public static List<Summary.Row> summary(BoardBuild build) {
        return Stream.concat(
                        Stream.concat(Summary.of(build.coil()).stream(), spacers(build).stream()),
                        build.parts().stream()
                                .map(part -> new Summary.Row(
                                        "Boards",
                                        part.name() + " is "
                                                + part.boards().stream()
                                                        .map(BoardReport::size)
                                                        .collect(Collectors.joining(" and "))
                                                + (part.copies() > 1
                                                        ? part.boards().size() > 1
                                                                ? ". Order two of each."
                                                                : ". Order two."
                                                        : ".")
                                                + (build.sharers().isEmpty()
                                                        ? ""
                                                        : " The same order serves "
                                                                + String.join(" and ", build.sharers()) + "."))))
                .toList();
    }

    private static Optional<Summary.Row> spacers(BoardBuild build) {
        CoilSpec spec = build.coil().spec();
        return Optional.of(spec)
                .filter(unused -> spec.panels().isPair())
                .map(unused -> new Summary.Row(
                        "Spacers",
                        Decimals.trimmed(
                                        2
                                                * Stack.of(spec)
                                                        .layers()
                                                        .get(0)
                                                        .panel()
                                                        .from(),
                                        2) + " mm long, between the fronts of the two panels"));
    }

    /** The boards to order, for a rig's bill of materials. */
    public static List<Item> materials(BoardBuild build) {
        return build.parts().stream()
                .flatMap(part -> part.boards().stream()
                        .map(board -> Item.of(
                                part.copies(),
                                "circuit board of " + size(board) + ", from "
                                        + build.coil().spec().name() + "/"
                                        + FabFiles.names(board).zip())))
                .toList();
    }

    static String size(Board board) {
        Box box = board.shape().bounds();
        return Decimals.trimmed(box.width(), 1) + " x " + Decimals.trimmed(box.height(), 1) + " mm";
    }

    private static Manifest.CircuitBoard manifest(BoardBuild build) {
        Coil coil = build.coil();
        BoardStack stack = build.stack();
        return new Manifest.CircuitBoard(
                Manifest.FORMAT,
                coil.spec().name(),
                Manifest.CircuitBoard.PROCESS,
                FabFiles.stack(stack),
                coil.spec().shield().map(Manifest.Walls::of).orElse(null),
                coil.spec().panels().isPair() ? JsonFigures.field(coil, build.analysis()) : null,
                coil.spec().notes(),
                JsonFigures.electrical(coil, build.analysis()),
                Json.findings(coil.findings()),
                coil.mountings().stream()
                        .map(mounting -> {
                            BoardBuild.Part part =
                                    build.parts().get(mounting.placement().winding());
                            return new Manifest.BoardPanel(
                                    mounting.name(),
                                    Names.wire(part.name()),
                                    part.copper().length() / 1000,
                                    part.winding().loops().size(),
                                    Names.assembly(part.name()),
                                    mounting.currentSign(),
                                    mounting.toRig(),
                                    List.of(),
                                    part.boards().stream().map(FabFiles::names).toList(),
                                    part.copper().jointCount(),
                                    part.copper().narrowestTrack(),
                                    Math.rint(1e3 * part.copper().narrowestGap()) / 1e3);
                        })
                        .toList());
    }

    public static String picture(BoardBuild.Part part, int layer) {
        Svg svg = new Svg(part.winding().site().panel().bounds().corners());
        part.boards()
                .forEach(board -> svg.group(svg.unit() / 8, () -> {
                    svg.curve(board.shape().outline(), "panel");
                    Stream.concat(board.windows().stream(), board.holes().stream())
                            .forEach(window -> svg.curve(window.outline(), "window"));
                }));
        for (Board board : part.boards()) {
            // Widths in steps of 3 %, rounded down, keep the page small.
            board.tracks().stream()
                    .filter(track -> track.layer() == layer)
                    .collect(Collectors.groupingBy(
                            track -> Math.floor(Math.log(track.width()) / 0.03),
                            TreeMap::new,
                            Collectors.mapping(Track::line, Collectors.toList())))
                    .forEach(
                            (step, arcs) -> svg.group(Math.exp(0.03 * step), () -> svg.curve(new Curve(arcs), "wire")));
            board.pads().stream()
                    .filter(pad -> pad.layer() == layer)
                    .forEach(pad -> svg.polyline(
                            Arrays.stream(pad.copper().getExteriorRing().getCoordinates())
                                    .map(Vec2::of)
                                    .toList(),
                            "pad"));
            board.vias()
                    .keySet()
                    .forEach(via -> via.holes()
                            .forEach(hole -> svg.circle(
                                    hole,
                                    via.drill() / 2,
                                    "hole",
                                    via.kind().name().toLowerCase(Locale.ROOT))));
            board.legends().stream()
                    .filter(legend -> legend.front() && layer == 0)
                    .forEach(legend -> svg.group(
                            legend.pen(), () -> legend.strokes().forEach(stroke -> svg.curve(stroke, "label"))));
        }
        return svg.element(part.name() + ": copper");
    }
}
