package org.coilmill.milling.repost;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.engine.manifest.RigManifest;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Vec2;
import org.coilmill.milling.programs.MillJob;
import org.coilmill.milling.programs.Workpiece;
import org.coilmill.milling.sheets.Heights;
import org.coilmill.milling.sheets.ProbePoints;
import org.coilmill.milling.sheets.SheetDrawing;
import org.coilmill.milling.sheets.WorkshopChecks;
import org.coilmill.panel.Sheet;
import org.coilmill.reading.design.HeightsReader;
import org.coilmill.reading.design.Profiles;
import org.coilmill.reading.drawing.DxfLayers;
import org.coilmill.reading.table.TextFile;
import org.coilmill.route.Clearances;
import org.coilmill.spec.Key;
import org.coilmill.spec.Machine;
import org.coilmill.spec.Refusal;
import org.coilmill.spec.Tool;
import org.coilmill.spec.Tools;

/** The sheets of an output folder, read back from its drawings. */
public final class FrozenFolder {
    private static final String NONE = "none";
    private static final Pattern PROGRAM_NUMBER = Pattern.compile("%\\s+O(\\d{1,5})");

    private final BuiltCoil coil;
    private final Clearances groove;
    private final List<Manifest.Panel> parts;
    private final Map<Manifest.Piece, Sheet> sheets = new ConcurrentHashMap<>();

    public FrozenFolder(BuiltCoil coil) {
        this.coil = coil;
        Manifest report = coil.report();
        Set<String> seen = new HashSet<>();
        parts = report.panels().stream().filter(panel -> seen.add(panel.wire())).toList();
        try {
            groove = new Clearances(
                    report.wire().outerDiameterMm(),
                    report.wire().minBendRadiusMm(),
                    report.groove().widthMm(),
                    report.groove().depthMm(),
                    report.groove().minWallMm(),
                    report.groove().mostTurns());
        } catch (IllegalArgumentException e) {
            throw new Refusal(coil.file(Manifest.FILE).toString(), e.getMessage() + ". Build the coil again");
        }
    }

    /** The geometry id of the milled coil that a folder holds, if it holds one. Version 0.1.0 did not state it. */
    public static Optional<String> geometryIn(Path folder) {
        try {
            return BuiltCoil.geometryId(folder)
                    .or(() -> Optional.of(BuiltCoil.readReport(folder))
                            .filter(coil -> coil.milled().isPresent())
                            .map(coil -> new FrozenFolder(coil).geometryId()));
        } catch (Refusal none) {
            return Optional.empty();
        }
    }

    /** The geometry id of the sheets as they are drawn now. */
    private String geometryId() {
        return SheetDrawing.geometryId(parts.stream()
                .flatMap(part -> IntStream.range(0, part.sheets().size())
                        .mapToObj(i -> sheet(part.sheets().get(i).piece(), i + 1)))
                .toList());
    }

    private Sheet sheet(Manifest.Piece piece, int number) {
        return sheets.computeIfAbsent(piece, unused -> {
            try {
                return SheetDrawing.sheet(
                        DxfLayers.read(coil.file(piece.dxf())),
                        number,
                        piece.sizeMm().z());
            } catch (IllegalArgumentException e) {
                throw new Refusal(
                        coil.file(piece.dxf()).toString(),
                        "this is not the drawing that coilmill wrote: " + e.getMessage() + ". Put that back");
            }
        });
    }

    /** The machine as the folder has it, changed by some assignments. */
    public Machine machine(List<String> assignments) {
        Machine before = Machine.from(Profiles.stored(coil.folder(), List.of()), groove);
        Machine machine = Machine.from(Profiles.stored(coil.folder(), assignments), groove);
        Function<Tools, List<Double>> sizes =
                tools -> List.of(tools.drill().diameter(), tools.dowelDrill().diameter(), tools.screwHead());
        for (int i = 0; i < Profiles.SHAPING.size(); i++) {
            if (!sizes.apply(machine.tools())
                    .get(i)
                    .equals(sizes.apply(before.tools()).get(i))) {
                throw new Refusal(
                        "--set",
                        Profiles.SHAPING.get(i)
                                + " would change the holes, and post never changes the part. Leave it at "
                                + Decimals.trimmed(sizes.apply(before.tools()).get(i), 3) + ", or build a new one");
            }
        }
        return keepingDrills(machine, before);
    }

    /** Earlier releases gave the drills for mounting holes the lowest free numbers, and a shop may have set them up so. */
    private Machine keepingDrills(Machine machine, Machine before) {
        List<Integer> known = Stream.concat(
                        before.tools().all().stream().map(Tool::number), before.tools().sisters().stream())
                .toList();
        List<Long> drills = coil.report().tools().stream()
                .filter(tool -> tool.shape() == Manifest.Tool.Shape.DRILL && !known.contains(tool.number()))
                .sorted(Comparator.comparingDouble(Manifest.Tool::diameterMm))
                .map(tool -> (long) tool.number())
                .toList();
        boolean areUsual = IntStream.range(0, drills.size())
                .allMatch(i -> before.tools().furtherDrill(i, 1).number() == drills.get(i));
        return areUsual || machine.settings().has(Key.MOUNTING_DRILLS)
                ? machine
                : Refusal.unless(() -> machine.with(Key.MOUNTING_DRILLS, drills, groove))
                        .orElse(machine);
    }

    /**
     * Each kind of panel. A sheet keeps the heights that it has, unless it is given others.
     *
     * @param heights files by the sheet's path, or the word none
     */
    public List<MillJob.Drawn> panels(Map<String, String> heights, Consumer<String> notes) {
        String id = coil.report().geometryId();
        if (id != null && !id.equals(geometryId())) {
            throw new Refusal(
                    coil.folder().toString(),
                    "its DXF files are no longer those of geometry " + id + ". Put them back, or build the coil again");
        }
        List<String> paths = parts.stream()
                .flatMap(part -> part.sheets().stream())
                .map(sheet -> path(sheet.piece()))
                .toList();
        heights.keySet().stream()
                .filter(path -> !paths.contains(path))
                .findFirst()
                .ifPresent(path -> {
                    throw new Refusal(
                            "--heights",
                            "there is no sheet " + Refusal.quote(path) + ". The sheets are "
                                    + String.join(", ", paths));
                });
        return parts.stream()
                .map(part -> {
                    int copies = (int) coil.report().panels().stream()
                            .filter(panel -> panel.wire().equals(part.wire()))
                            .count();
                    return new MillJob.Drawn(
                            part.wire().replaceFirst("/.*", ""),
                            copies,
                            IntStream.range(0, part.sheets().size())
                                    .mapToObj(i -> workpiece(part.sheets().get(i), i + 1, copies, heights, notes))
                                    .toList(),
                            Optional.ofNullable(part.backingBoard()).map(board -> sheet(board, 0)));
                })
                .toList();
    }

    private static String path(Manifest.Piece piece) {
        return piece.dxf().replaceFirst("\\.dxf$", "");
    }

    private Workpiece workpiece(
            Manifest.Sheet entry, int number, int copies, Map<String, String> heights, Consumer<String> notes) {
        Sheet sheet = sheet(entry.piece(), number);
        List<List<Vec2>> precut = entry.cutouts().stream()
                .limit(Math.max(0, Objects.requireNonNullElse(entry.precut(), 0)))
                .map(ring -> ring.stream().map(entry::local).toList())
                .toList();
        String file = heights.get(path(entry.piece()));
        Optional<Heights> face = file == null
                ? coil.heights(entry.piece(), sheet.shape())
                : file.equals(NONE)
                        ? Optional.empty()
                        : Optional.of(Heights.of(
                                HeightsReader.read(Path.of(file), ProbePoints.on(sheet, precut), notes),
                                sheet.shape(),
                                file));
        return Workpiece.ofPanel(path(entry.piece()), sheet, entry.rotationDeg() != 0, copies, precut, face);
    }

    /** What a machine has against the sheets, each once. */
    public List<Finding> findings(List<MillJob.Drawn> panels, Machine machine) {
        List<Workpiece> pieces =
                panels.stream().flatMap(panel -> panel.sheets().stream()).toList();
        double radius = machine.tools().outliner().diameter() / 2;
        pieces.stream()
                .filter(piece -> piece.sheet().openings().stream()
                                .anyMatch(window -> sharpest(window, 1) < radius + 0.05)
                        || (machine.tabs().isPresent() && sharpest(piece.sheet().shape(), -1) < radius + 0.05))
                .findFirst()
                .ifPresent(piece -> {
                    throw machine.settings()
                            .conflict(
                                    "the outliner cannot reach the corners of " + piece.path()
                                            + ", and post never changes the part. Lower " + Key.OUTLINER_DIAMETER
                                            + (machine.tabs().isPresent()
                                                    ? ", or set " + Key.CUT_OUTLINE + " = false"
                                                    : ""),
                                    Key.OUTLINER_DIAMETER);
                });
        return pieces.stream()
                .flatMap(piece -> WorkshopChecks.of(piece.sheet(), piece.on(machine), groove).stream())
                .distinct()
                .toList();
    }

    /** The least radius among an outline's bends to the left, for 1, or to the right, for -1. */
    private static double sharpest(Figure figure, int way) {
        return figure.outline().arcs().stream()
                .filter(arc -> arc.sweep() * way > 0.2)
                .mapToDouble(Arc::radius)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    public MillJob job(List<MillJob.Drawn> panels, Machine machine) {
        return MillJob.of(
                coil.report().name(),
                machine,
                groove,
                parts.get(0).sheets().stream().anyMatch(sheet -> sheet.precut() != null),
                panels,
                sheet(coil.report().coupon(), 0),
                numbersOfNeighbours());
    }

    /** The program numbers that the other coils have, if this folder is one coil of a rig. */
    private Set<Integer> numbersOfNeighbours() {
        Set<Integer> numbers = new HashSet<>();
        for (Path other : RigManifest.neighboursOf(coil.folder())) {
            BuiltCoil.readReport(other).milled().stream()
                    .flatMap(Manifest::programs)
                    .map(other::resolve)
                    .filter(Files::isRegularFile)
                    .map(program ->
                            PROGRAM_NUMBER.matcher(TextFile.read(program, 200).text()))
                    .filter(Matcher::lookingAt)
                    .forEach(line -> numbers.add(Integer.valueOf(line.group(1))));
        }
        return numbers;
    }
}
