package org.coilmill.input.drawing;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec3;
import org.coilmill.input.BadInput;
import org.coilmill.input.TextFile;
import org.coilmill.input.table.Table;

/**
 * A user's contours as read, in millimetres and running with their current.
 *
 * @param axes the file's axes that lie along and across the planes
 * @param planes one or two, the lower first
 * @param yDown whether the file counts y downwards, so that y here is the negative of the file's
 * @param notes what was assumed or left out
 */
public record Tracing(Frame axes, List<Plane> planes, boolean yDown, List<String> notes) {
    private static final double SMALLEST = 8;
    private static final double LARGEST = 5000;
    private static final int MOST_LOOPS = 10_000;
    private static final double MOST_WIRE = 5_000_000;

    public record Plane(double height, List<Polyline> lines) {}

    /**
     * Reads a file, or the contour files in a folder. The name's ending tells DXF and SVG from tables.
     *
     * @throws BadInput if it cannot be read as contours
     */
    public static Tracing read(Path path, Choices choices) {
        Sketch sketch = new Sketch(path.toString(), choices);
        List<Path> files = files(path);
        files.forEach(file -> readInto(sketch, file));
        choices.namedLayers()
                .filter(layer -> !Choices.holds(sketch.layers(), layer))
                .findFirst()
                .ifPresent(layer -> {
                    throw sketch.refused("it has no layer " + BadInput.quote(layer) + "; choose from "
                            + sketch.layers().stream()
                                    .limit(20)
                                    .map(BadInput::quote)
                                    .collect(Collectors.joining(", ")));
                });
        if (sketch.strokes().isEmpty()) {
            throw sketch.refused("it holds no visible lines; export the contours as lines, arcs or splines");
        }
        requireSensibleSize(sketch);
        Flattening flat = Flattening.of(sketch);
        boolean tables = files.stream().noneMatch(file -> endsIn(file, ".dxf") || endsIn(file, ".svg"));
        List<Plane> planes = new ArrayList<>();
        flat.planes()
                .forEach((height, strokes) ->
                        planes.add(new Plane(height, Loops.from(strokes, tables, choices, sketch))));
        Tracing tracing =
                new Tracing(flat.axes(), planes, files.stream().allMatch(file -> endsIn(file, ".svg")), sketch.notes());
        if (tracing.lines().size() > MOST_LOOPS || tracing.length() > MOST_WIRE) {
            throw sketch.refused("it has more than the limit of " + MOST_LOOPS + " loops or "
                    + Math.round(MOST_WIRE / 1000) + " m of wire; export only the coil");
        }
        return tracing;
    }

    /** The file itself, or a folder's contour files. */
    public static List<Path> files(Path path) {
        return Files.isDirectory(path)
                ? TextFile.inFolder(path, "csv|tsv|txt|dat|xy|xyz|sldcrv|dxf|svg")
                : List.of(path);
    }

    public List<Polyline> lines() {
        return planes.stream().flatMap(plane -> plane.lines.stream()).toList();
    }

    public double length() {
        return lines().stream().mapToDouble(Polyline::length).sum();
    }

    private static boolean endsIn(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    private static void readInto(Sketch sketch, Path file) {
        try (BufferedReader reader = TextFile.open(file, Sketch.MEGABYTES)) {
            if (endsIn(file, ".dxf")) {
                DxfReader.read(DxfFile.read(file.toString(), reader), sketch);
            } else if (endsIn(file, ".svg")) {
                SvgReader.read(file.toString(), reader, sketch);
            } else {
                TableReader.read(
                        new Table(file.toString(), reader),
                        String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""),
                        sketch);
            }
        } catch (IOException e) {
            throw BadInput.of(file, "read it", e);
        }
    }

    private static void requireSensibleSize(Sketch sketch) {
        double size = Vec3.AXES.stream()
                .map(axis -> sketch.strokes().stream()
                        .flatMap(stroke -> stroke.points().stream())
                        .mapToDouble(axis::dot)
                        .summaryStatistics())
                .mapToDouble(range -> range.getMax() - range.getMin())
                .max()
                .orElseThrow();
        if (size < SMALLEST || size > LARGEST) {
            throw sketch.refused("the contours would be " + Decimals.significant(size, 3)
                    + " mm across, outside the limits of " + Math.round(SMALLEST) + " to " + Math.round(LARGEST)
                    + " mm; " + sketch.remedyForSize(size, SMALLEST, LARGEST));
        }
    }
}
