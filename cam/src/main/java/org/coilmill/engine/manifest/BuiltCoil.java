package org.coilmill.engine.manifest;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coilmill.field.Circuit;
import org.coilmill.field.Field;
import org.coilmill.field.Surroundings;
import org.coilmill.field.shield.Shield;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;
import org.coilmill.milling.sheets.Heights;
import org.coilmill.reading.table.Points;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.Refusal;

/** An output folder, with its wires as they sit in the rig. */
public record BuiltCoil(
        Path folder,
        Manifest.Common common,
        Optional<Manifest> milled,
        Optional<Manifest.CircuitBoard> printed,
        List<Panel> panels) {
    /** The hidden folder in which a build stages its files, and keeps the old ones while it swaps them. */
    public static final String WORK = ".coilmill-work";

    private static final int MEGABYTES = 200;

    /** A built panel, with its wire in its own frame, in laying order. */
    public record Panel(Manifest.Placed entry, List<Vec3> wire) {
        Circuit circuit() {
            return new Circuit(wire, entry.currentSign()).placed(entry.toRig());
        }
    }

    /**
     * Reads {@code report.json} and the wires that it names.
     *
     * @throws Refusal if the folder is not one that coilmill built, or is damaged
     */
    public static BuiltCoil read(Path folder) {
        return read(folder, BuiltCoil::wire);
    }

    /** The same, but every wire is left empty. */
    public static BuiltCoil readReport(Path folder) {
        return read(folder, file -> List.of());
    }

    private static BuiltCoil read(Path folder, Function<Path, List<Vec3>> wire) {
        Path file = folder.resolve(Manifest.FILE);
        if (Files.isRegularFile(folder.resolve(RigManifest.FILE))) {
            throw new Refusal(
                    folder.toString(),
                    "this is a rig. Name the folder of one coil: "
                            + RigManifest.coilsIn(folder).values().stream()
                                    .map(Path::toString)
                                    .collect(Collectors.joining(", ")));
        }
        if (!Files.isRegularFile(file)) {
            throw new Refusal(
                    folder.toString(),
                    Files.exists(folder.resolve(WORK))
                            ? "a build here is unfinished, or was killed. Let it finish, or build again"
                            : (Files.isRegularFile(folder) ? "this is a file" : "it has no report.json")
                                    + ". Name a folder that 'coilmill build' wrote");
        }
        JsonNode tree = ManifestJson.parse(TextFile.read(file, 20));
        Manifest.Common report = ManifestJson.bind(tree, file.toString(), Manifest.Common.class);
        boolean board = Manifest.CircuitBoard.PROCESS.equals(report.process());
        if (report.panels().isEmpty()) {
            throw ManifestJson.lacking(file.toString(), "panels");
        }
        Map<Path, List<Vec3>> wires = new HashMap<>();
        return new BuiltCoil(
                folder,
                report,
                board ? Optional.empty() : Optional.of(ManifestJson.bind(tree, file.toString(), Manifest.class)),
                board
                        ? Optional.of(ManifestJson.bind(tree, file.toString(), Manifest.CircuitBoard.class))
                        : Optional.empty(),
                report.panels().stream()
                        .map(panel -> new Panel(panel, wires.computeIfAbsent(file(folder, panel.wire()), wire)))
                        .toList());
    }

    /** What a folder's report states, even where the rest is damaged, or of a later version. */
    public static Optional<String> geometryId(Path folder) {
        return Pattern.compile("\"geometry_id\"\\s*:\\s*\"(\\w+)\"")
                .matcher(TextFile.read(folder.resolve(Manifest.FILE), 20).text())
                .results()
                .map(match -> match.group(1))
                .findFirst();
    }

    /** The manifest of a milled coil. */
    public Manifest report() {
        return milled.orElseThrow(() -> new Refusal(
                folder.toString(),
                "this coil is a circuit board, and has no programs. To change it, build its inputs/design.toml again"));
    }

    public Optional<Shield> shield() {
        return Optional.ofNullable(common.shield())
                .map(walls -> walls.shield()
                        .orElseThrow(
                                () -> ManifestJson.lacking(file(Manifest.FILE).toString(), "a usable shield")));
    }

    private Surroundings surroundings() {
        return shield().map(Surroundings.class::cast).orElse(Surroundings.FREE_SPACE);
    }

    /** Whether its panels are meant to be driven apart. */
    public boolean hasOpposedField() {
        return common.field() != null && common.field().opposed() != null;
    }

    public Field fieldOf(Panel panel) {
        return surroundings().fieldOf(panel.circuit());
    }

    /** A panel's wire in the rig's frame. It runs with the current, and ends on its first point. */
    public static List<Vec3> closed(List<Vec3> wire, Frame toRig, int currentSign) {
        List<Vec3> points = new ArrayList<>(wire.stream().map(toRig::place).toList());
        points.add(points.get(0));
        if (currentSign < 0) {
            Collections.reverse(points);
        }
        return List.copyOf(points);
    }

    /** Its {@code report.json}, with any keys that a later version has added. */
    public JsonNode json() {
        return ManifestJson.parse(TextFile.read(file(Manifest.FILE), 20));
    }

    /** The field without any shield. */
    public Field freeField() {
        return Field.sum(panels.stream().map(Panel::circuit).toList());
    }

    /** The field in microtesla at one ampere. */
    public Field field() {
        return surroundings().fieldOf(panels.stream().map(Panel::circuit).toList());
    }

    /** A quick likeness of one panel's field, for points that are at least a distance from its wire. */
    public Field fieldFrom(Panel panel, double distance) {
        return surroundings().fieldOf(panel.circuit().seenFrom(distance));
    }

    /** The sides of the box round the target region, for a coil that has one. */
    public Optional<Vec3> region() {
        return Optional.ofNullable(common.field()).map(Manifest.Field::regionMm);
    }

    /** The face that a piece's programs follow, if they are levelled. */
    public Optional<Heights> heights(Manifest.Piece piece, Figure shape) {
        return Optional.ofNullable(piece.heights())
                .map(this::file)
                .map(file -> Heights.of(Points.read(file, MEGABYTES, 100_000, note -> {}), shape, file.toString()));
    }

    /** A file that the report names. It cannot lie outside the folder. */
    public Path file(String name) {
        return file(folder, name);
    }

    static Path file(Path folder, String name) {
        if (!name.matches("(?U)\\w[\\w.-]*(/\\w[\\w.-]*)*")) {
            throw ManifestJson.lacking(
                    folder.resolve(Manifest.FILE).toString(), "a plain file name in place of " + Refusal.quote(name));
        }
        return folder.resolve(name);
    }

    private static List<Vec3> wire(Path file) {
        List<Vec3> wire = Points.read(file, MEGABYTES, Integer.MAX_VALUE, note -> {});
        if (wire.size() < 3) {
            throw new Refusal(file.toString(), "this file has too few points. Build the coil again");
        }
        return wire;
    }
}
