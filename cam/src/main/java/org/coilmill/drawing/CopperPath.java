package org.coilmill.drawing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.spec.Refusal;

/** Follows the current through a board that was made elsewhere: along its tracks, and from layer to layer at its vias. */
public final class CopperPath {
    /** Pieces that are together less than this share of the longest are stubs or lettering, and carry no current. */
    private static final double STUBS = 0.02;

    private static final int MOST_PIECES = 5000;
    private static final int MOST_VERTICES = 2_000_000;

    private CopperPath() {}

    public static boolean isBoard(Path file) {
        return CopperStrokes.isBoard(file) && !Files.isDirectory(file);
    }

    /** In the file's frame, with the front copper at z = 0. */
    public static List<Vec3> read(Path file, Consumer<String> notes) {
        CopperDrawing copper = CopperStrokes.drawing(file);
        AtomicInteger vertices = new AtomicInteger();
        List<List<Vec3>> pieces = new ArrayList<>();
        CopperStrokes.lines(copper, more -> {
                    if (vertices.addAndGet(more) > MOST_VERTICES) {
                        throw new Refusal(
                                file.toString(),
                                "it has more than the limit of " + MOST_VERTICES
                                        + " vertices; remove what is not the coil");
                    }
                })
                .forEach((layer, lines) -> lines.forEach(line -> pieces.add(line.stream()
                        .map(point -> point.atHeight(copper.heights().getOrDefault(layer, 0.0)))
                        .toList())));
        if (pieces.isEmpty() || pieces.size() > MOST_PIECES) {
            throw new Refusal(
                    file.toString(),
                    "it must hold 1 to " + MOST_PIECES
                            + " lines of track; name the board or the layer that has the coil");
        }
        double reach = Math.max(
                0.1,
                copper.traces().stream()
                        .mapToDouble(CopperDrawing.Trace::width)
                        .filter(width -> width > 0)
                        .min()
                        .orElse(0));
        pieces.sort(Comparator.comparingDouble(CopperPath::length));
        List<Vec3> path = new ArrayList<>(pieces.remove(pieces.size() - 1));
        for (int end = 0; end < 2; end++) {
            Collections.reverse(path);
            extend(path, pieces, reach);
        }
        double rest = pieces.stream().mapToDouble(CopperPath::length).sum();
        Vec2 last = path.get(path.size() - 1).plan();
        if (rest > STUBS * length(path)) {
            throw new Refusal(
                    file.toString(),
                    "the copper is not one path: " + Decimals.mm(rest) + " of track is not joined to the line from "
                            + Decimals.place(path.get(0).plan()) + " to " + Decimals.place(last)
                            + ", so its current has no known direction; join the pieces in the file");
        }
        notes.accept(Decimals.trimmed(length(path) / 1000, 2) + " m of track are followed from "
                + Decimals.place(path.get(0).plan()) + " to " + Decimals.place(last) + ", and closed by a straight lead"
                + (rest > 0 ? "; " + Decimals.mm(rest) + " off that path carry nothing" : ""));
        if (!copper.fills().isEmpty() || !copper.unread().isEmpty()) {
            notes.accept("filled areas of copper are left out");
        }
        return path;
    }

    /** Takes the piece whose end is nearest to the path's, for as long as there is one. */
    private static void extend(List<Vec3> path, List<List<Vec3>> pieces, double reach) {
        while (true) {
            Vec2 end = path.get(path.size() - 1).plan();
            ToDoubleFunction<List<Vec3>> toStart = piece -> piece.get(0).plan().distance(end);
            ToDoubleFunction<List<Vec3>> gap = piece -> Math.min(
                    toStart.applyAsDouble(piece),
                    piece.get(piece.size() - 1).plan().distance(end));
            Optional<List<Vec3>> next = pieces.stream()
                    .filter(piece -> gap.applyAsDouble(piece) < reach)
                    .min(Comparator.comparingDouble(gap));
            if (next.isEmpty()) {
                return;
            }
            pieces.remove(next.get());
            List<Vec3> points = new ArrayList<>(next.get());
            if (toStart.applyAsDouble(points) > gap.applyAsDouble(points)) {
                Collections.reverse(points);
            }
            path.addAll(points);
        }
    }

    private static double length(List<Vec3> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(i -> line.get(i).distance(line.get(i - 1)))
                .sum();
    }
}
