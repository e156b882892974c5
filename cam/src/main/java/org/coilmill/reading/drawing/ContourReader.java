package org.coilmill.reading.drawing;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec3;
import org.coilmill.reading.table.Selection;
import org.coilmill.reading.table.Tables;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.ContourSet;
import org.coilmill.spec.Key;
import org.coilmill.spec.Refusal;

/** Reads a file of contours, or a folder of them. The name's ending tells drawings and boards from tables. */
public final class ContourReader {
    /** Across, in millimetres. Anything under the second is more likely in another unit, unless that is known. */
    private static final double SMALLEST = 2;

    private static final double SMALLEST_IF_ASSUMED = 8;
    private static final double LARGEST = 5000;
    private static final int MOST_LOOPS = 10_000;
    private static final double MOST_WIRE = 5_000_000;

    private ContourReader() {}

    public static ContourSet read(Path path, Choices choices) {
        Sketch sketch = new Sketch(path.toString(), choices);
        List<Path> files = files(path);
        for (Path file : files) {
            readInto(sketch, file, files.size() > 1 ? String.valueOf(file.getFileName()) : "", choices);
        }
        choices.namedLayers()
                .filter(layer -> !Choices.holds(sketch.layers(), layer))
                .findFirst()
                .ifPresent(layer -> {
                    throw sketch.refused("it has no layer " + Refusal.quote(layer) + ". Choose from "
                            + sketch.layers().stream()
                                    .limit(20)
                                    .map(Refusal::quote)
                                    .collect(Collectors.joining(", ")));
                });
        if (sketch.strokes().isEmpty()) {
            throw sketch.refused("it holds no visible lines. Export the contours as lines, arcs or splines");
        }
        requireSensibleSize(sketch);
        Flattening flat = Flattening.of(sketch);
        boolean tables = files.stream()
                .noneMatch(file -> CopperFiles.isBoard(file) || endsIn(file, ".dxf") || endsIn(file, ".svg"));
        List<ContourSet.Plane> planes = new ArrayList<>();
        flat.planes().forEach((height, strokes) -> {
            List<Chain> loops = new Loops(choices, sketch, tables).from(strokes);
            planes.add(new ContourSet.Plane(
                    height,
                    loops.stream().map(Chain::line).toList(),
                    loops.stream().map(loop -> loop.stroke().name()).toList(),
                    loops.stream().map(loop -> loop.stroke().weight()).toList()));
        });
        ContourSet contours = new ContourSet(
                flat.axes(),
                planes,
                files.stream().allMatch(file -> endsIn(file, ".svg")),
                sketch.notes(),
                sketch.findings());
        if (contours.lines().size() > MOST_LOOPS || contours.length() > MOST_WIRE) {
            throw sketch.refused("it has more than the limit of " + MOST_LOOPS + " loops or "
                    + Math.round(MOST_WIRE / 1000) + " m of wire. Export only the coil");
        }
        return contours;
    }

    /** The file itself, or a folder's contour files. */
    public static List<Path> files(Path path) {
        return Files.isDirectory(path)
                ? TextFile.inFolder(path, Tables.ENDINGS + "|xy|xyz|sldcrv|dxf|svg|" + CopperFiles.GERBER)
                : List.of(path);
    }

    private static boolean endsIn(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    private static void readInto(Sketch sketch, Path file, String source, Choices choices) {
        sketch.readFrom(source);
        if (CopperFiles.isBoard(file)) {
            CopperPath.read(file, choices.copper(), sketch);
            return;
        }
        if (!choices.copper().equals(CopperChoice.NONE)) {
            sketch.note(Key.NET + " and " + Key.NEAR
                    + " are not used: they choose among the tracks of a KiCad or Gerber file");
        }
        if (!endsIn(file, ".dxf") && !endsIn(file, ".svg")) {
            Selection selection = new Selection(
                    choices.variables(),
                    "contours.variable",
                    table -> !Columns.headings(table).isEmpty(),
                    /* series= */ true);
            Tables.read(file, Sketch.MEGABYTES, selection, sketch::note, (name, table) -> {
                sketch.readFrom(
                        source.isEmpty() && !String.valueOf(file.getFileName()).startsWith(name + ".") ? name : source);
                TableReader.read(table, name, sketch);
            });
            return;
        }
        if (!choices.variables().isEmpty()) {
            sketch.note("contours.variable is not used: a drawing has layers, which contours.layers chooses");
        }
        try (BufferedReader reader = TextFile.open(file, Sketch.MEGABYTES)) {
            if (endsIn(file, ".dxf")) {
                DxfReader.read(DxfFile.read(file.toString(), reader), sketch);
            } else {
                SvgReader.read(file.toString(), reader, sketch);
            }
        } catch (IOException e) {
            throw Refusal.of(file, "read it", e);
        }
    }

    private static void requireSensibleSize(Sketch sketch) {
        double size = Vec3.AXES.stream()
                .mapToDouble(axis -> Stroke.extent(sketch.strokes(), axis).length())
                .max()
                .orElseThrow();
        double least = sketch.unitIsKnown() ? SMALLEST : SMALLEST_IF_ASSUMED;
        if (size < least || size > LARGEST) {
            throw sketch.wrongSize(
                    "the lines would be " + Decimals.significant(size, 3) + " mm across, outside the limits of "
                            + Math.round(least) + " to " + Math.round(LARGEST) + " mm. ",
                    size,
                    least,
                    LARGEST);
        }
    }
}
