package org.coilmill.drawing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;
import org.coilmill.table.TextFile;

/** Makes the tracks of a board into lines. Each layer's are chained first; those that end on one via then meet there. */
final class CopperStrokes {
    static final String GERBER = "gbr|ger|gtl|gbl|g\\d\\d?|pho|art|cmp|sol";

    /** A shorter track only widens a via's land. */
    private static final double SHORTEST = 0.005;

    /** Ends of one layer meet within this share of a track's width. */
    private static final double OVERLAP = 0.25;

    private final CopperDrawing copper;
    private final ArcIndex spots;

    private CopperStrokes(CopperDrawing copper) {
        this.copper = copper;
        spots = ArcIndex.marking(
                copper.spots().stream().map(CopperDrawing.Spot::centre).toList());
    }

    static boolean isBoard(Path file) {
        return file.toString().matches("(?is).*\\.(kicad_pcb|" + GERBER + ")");
    }

    static CopperDrawing drawing(Path file) {
        TextFile text = TextFile.read(file, Sketch.MEGABYTES);
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".kicad_pcb")
                ? KicadReader.read(text)
                : GerberReader.read(text);
    }

    static void read(Path file, Sketch sketch) {
        CopperDrawing copper = drawing(file);
        double scale = sketch.declared("mm", 1);
        if (!copper.unread().isEmpty() || !copper.fills().isEmpty()) {
            sketch.note("filled areas of copper are left out; only tracks are read, by their centre lines");
        }
        Map<String, List<List<Vec2>>> layers = lines(copper, sketch::countVertices);
        layers.forEach((layer, lines) -> lines.forEach(line -> sketch.add(new Stroke(List.of(), List.of(layer))
                .through(line.stream()
                        .map(point -> point.times(scale).atHeight(0))
                        .toList()))));
        if (layers.size() > 1 && sketch.takesEveryLayer()) {
            sketch.note("the tracks of " + String.join(" and ", layers.keySet())
                    + " are laid in one plane; where they lie over each other, choose one with contours.layers");
        }
    }

    /** By their layers. The counter hears of the vertices as they are made. */
    static Map<String, List<List<Vec2>>> lines(CopperDrawing copper, IntConsumer counter) {
        CopperStrokes strokes = new CopperStrokes(copper);
        return copper.traces().stream()
                .filter(trace -> trace.line().length() > SHORTEST)
                .collect(Collectors.groupingBy(
                        CopperDrawing.Trace::layer,
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), traces -> strokes.chained(traces, counter))));
    }

    private List<List<Vec2>> chained(List<CopperDrawing.Trace> traces, IntConsumer counter) {
        Stroke kind = new Stroke(List.of(), List.of());
        double narrowest =
                traces.stream().mapToDouble(CopperDrawing.Trace::width).min().orElseThrow();
        List<Chain> pieces = traces.stream()
                .map(trace -> {
                    List<Vec2> points = Curve.of(trace.line()).points(0.002);
                    counter.accept(points.size());
                    return new Chain(new Polyline(points), kind);
                })
                .toList();
        // Exactly first, so that pieces shorter than the reach are not lost.
        return Chains.of(
                        Chains.of(pieces, SHORTEST / 3).chains(),
                        Math.max(Chains.GAP, Math.min(0.1, OVERLAP * narrowest)))
                .chains()
                .stream()
                .map(this::endingOnVias)
                .toList();
    }

    private List<Vec2> endingOnVias(Chain chain) {
        List<Vec2> points = new ArrayList<>(chain.line().points());
        if (!chain.isClosed()) {
            points.set(0, onVia(points.get(0)));
            points.set(points.size() - 1, onVia(points.get(points.size() - 1)));
        }
        return points;
    }

    private Vec2 onVia(Vec2 end) {
        return spots.around(end, 5).stream()
                .map(entry -> copper.spots().get(entry.curve()))
                .filter(spot -> spot.centre().distance(end) < spot.diameter() / 2)
                .map(CopperDrawing.Spot::centre)
                .min(Comparator.comparingDouble(end::distance))
                .orElse(end);
    }
}
