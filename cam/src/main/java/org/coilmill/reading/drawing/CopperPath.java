package org.coilmill.reading.drawing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.spec.Refusal;

/** Follows the current through a board that was made elsewhere: along its tracks, and from layer to layer at its vias. */
public final class CopperPath {
    private static final double USUAL_THICKNESS = 1.6;

    /** Dead ends of more than this share of the path may mean that it ends in the wrong place. */
    private static final double LONG_STUBS = 0.1;

    /** The length over which a closing lead gets a warning, as a share of the path's size. */
    private static final double LONG_LEAD = 0.25;

    private CopperPath() {}

    /** Whether it is a board's file, or a folder of Gerber files. */
    public static boolean isBoard(Path path) {
        return Files.isDirectory(path) ? CopperFiles.holdsGerbers(path) : CopperFiles.isBoard(path);
    }

    /** The current's path, in the file's frame, with the front copper at z = 0. */
    public static List<Vec3> read(Path file, CopperChoice choice, Consumer<String> notes, Consumer<Finding> warnings) {
        CopperDrawing copper = CopperFiles.read(file);
        List<CopperPiece> pieces = pieces(copper, choice, file, notes, warnings);
        boolean oneLayer = copper.heights().isEmpty() && !Files.isDirectory(file);
        String otherLayers =
                " If the coil goes on through vias, name the folder that holds the Gerber files of all its layers.";
        if (pieces.isEmpty()) {
            throw new Refusal(file.toString(), "It holds no tracks. Name the board or the layer that has the coil");
        }
        if (pieces.size() > 1) {
            String cause = "The copper is not one path, but " + pieces.size()
                    + " pieces, so the direction of its current is not known.";
            throw new Refusal(
                    file.toString(), CopperChoice.needed(cause + (oneLayer ? otherLayers : ""), pieces, copper));
        }
        CopperPiece piece = pieces.get(0);
        notes.accept(Decimals.trimmed(piece.length() / 1000, 2) + " m of track are followed from "
                + Decimals.place(piece.start().place) + " to " + Decimals.place(piece.end().place)
                + ", and closed by a straight lead");
        double lead = piece.start().place.distance(piece.end().place);
        Box box = Box.around(piece.path().stream().map(node -> node.place).toList());
        if (lead > LONG_LEAD * Math.hypot(box.width(), box.height())) {
            warnings.accept(Finding.Kind.ASSUMED.warning(
                    piece.end().place,
                    "The two ends are " + Decimals.trimmed(lead, 1)
                            + " mm apart, so the straight lead between them adds a field of its own."));
        }
        Stream.of(piece.start(), piece.end())
                .filter(end -> oneLayer && end.isVia)
                .findFirst()
                .ifPresent(end -> warnings.accept(Finding.Kind.LEFT_OUT.warning(
                        end.place, "The track ends on a via, and only this layer is read." + otherLayers)));
        Map<String, Double> heights = heights(copper, piece, warnings);
        return piece.runs().stream()
                .flatMap(run ->
                        run.points().stream().map(point -> point.atHeight(heights.getOrDefault(run.layer(), 0.0))))
                .toList();
    }

    /** Adds the tracks to a sketch, all in one plane. */
    static void read(Path file, CopperChoice choice, Sketch sketch) {
        CopperDrawing copper = CopperFiles.read(file);
        double scale = sketch.declared("mm", 1);
        List<CopperPiece> pieces = pieces(
                copper,
                choice,
                file,
                sketch::note,
                warning -> sketch.report(warning.moved(place -> place.times(scale))));
        Set<String> layers = new LinkedHashSet<>();
        for (CopperPiece piece : pieces) {
            for (CopperPiece.Run run : piece.runs()) {
                layers.add(run.layer());
                sketch.countVertices(run.points().size());
                sketch.add(new Stroke(
                        run.points().stream()
                                .map(point -> point.times(scale).atHeight(0))
                                .toList(),
                        List.of(run.layer())));
            }
        }
        if (pieces.size() > 1) {
            sketch.explainOpenLines(CopperChoice.needed(
                    "The copper is " + pieces.size() + " pieces, and one wire cannot follow them all.",
                    pieces,
                    copper));
        }
        if (layers.size() > 1 && sketch.takesEveryLayer()) {
            sketch.note("the tracks of " + String.join(" and ", layers)
                    + " are laid in one plane. Where they lie over each other, choose one with contours.layers");
        }
    }

    /** The chosen pieces of copper. All other copper that could carry current gets a note or a warning. */
    private static List<CopperPiece> pieces(
            CopperDrawing copper, CopperChoice choice, Path file, Consumer<String> notes, Consumer<Finding> warnings) {
        List<String> unread = Stream.concat(
                        copper.unread().stream(),
                        copper.fills().stream().map(fill -> "filled area at line " + fill.row()))
                .toList();
        if (!unread.isEmpty()) {
            warnings.accept(Finding.Kind.LEFT_OUT.warning(
                    Vec2.ZERO,
                    "Only tracks are followed, so these are left out: the "
                            + String.join(", the ", unread.subList(0, Math.min(3, unread.size())))
                            + (unread.size() > 3 ? ", and " + (unread.size() - 3) + " more" : "")
                            + ". If they carry current, draw them as tracks."));
        }
        List<CopperPiece> pieces = choice.among(
                CopperPiece.allOf(new CopperGraph(copper, file.toString())), copper, file.toString(), warnings);
        List<CopperPiece.Branch> branches =
                pieces.stream().flatMap(piece -> piece.branches().stream()).toList();
        branches.stream()
                .filter(CopperPiece.Branch::isBypass)
                .max(Comparator.comparingDouble(CopperPiece.Branch::length))
                .ifPresent(bypass -> warnings.accept(Finding.Kind.LEFT_OUT.warning(
                        bypass.place(),
                        "The current has two ways to go, and only the shorter is followed, so "
                                + Decimals.trimmed(bypass.length(), 1)
                                + " mm of track is left out. Look for a short circuit, or for layers in parallel.")));
        List<CopperPiece.Branch> stubs =
                branches.stream().filter(branch -> !branch.isBypass()).toList();
        double dead = stubs.stream().mapToDouble(CopperPiece.Branch::length).sum();
        String words =
                Decimals.trimmed(dead, 1) + " mm of track are dead ends, which carry no current and are left out.";
        if (dead > LONG_STUBS * pieces.stream().mapToDouble(CopperPiece::length).sum()) {
            warnings.accept(Finding.Kind.LEFT_OUT.warning(
                    stubs.get(0).place(), words + " Check where the path starts and ends."));
        } else if (dead > 0) {
            notes.accept(words);
        }
        return pieces;
    }

    /** Gerber files and footprints do not give the heights of their layers. */
    private static Map<String, Double> heights(CopperDrawing copper, CopperPiece piece, Consumer<Finding> warnings) {
        List<String> used =
                piece.runs().stream().map(CopperPiece.Run::layer).distinct().toList();
        if (copper.heights().keySet().containsAll(used) || used.size() == 1) {
            return copper.heights();
        }
        List<String> layers = copper.traces().stream()
                .map(CopperDrawing.Trace::layer)
                .distinct()
                .sorted(Comparator.comparingInt(layer -> CopperFiles.rank(layer).orElse(0)))
                .toList();
        warnings.accept(Finding.Kind.ASSUMED.warning(
                Vec2.ZERO,
                "The heights of the layers are not given, so they are spread evenly through a board of "
                        + Decimals.mm(USUAL_THICKNESS)
                        + ". Close to the board that changes the field. A .kicad_pcb file gives the true heights."));
        return layers.stream()
                .collect(Collectors.toMap(
                        layer -> layer, layer -> -USUAL_THICKNESS * layers.indexOf(layer) / (layers.size() - 1)));
    }
}
