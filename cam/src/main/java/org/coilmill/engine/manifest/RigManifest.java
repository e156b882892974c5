package org.coilmill.engine.manifest;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilmill.reading.table.TextFile;

/**
 * What {@code rig.json} holds. Each matrix has a row and a column for each coil, in their order.
 *
 * @param crossTalk how much of the row's target the column's coil makes with the same current; the row is empty if it has no target
 * @param induced in the row's coil, while the column's rises to its working current; zero where the column has no rise time
 */
public record RigManifest(
        int format,
        String name,
        List<Entry> coils,
        @JsonProperty("inductance_mH") List<List<Double>> inductance,
        List<List<Double>> coupling,
        @JsonProperty("cross_talk_percent") List<List<Double>> crossTalk,
        @JsonProperty("induced_voltage_V") List<List<Double>> induced,
        List<List<Layer>> stacks) {
    public static final String FILE = "rig.json";

    /** One panel of a stack, which is listed from the inside. Its face is measured from midway between the two sides. */
    public record Layer(List<String> coils, double faceMm, double thicknessMm, double spacerBeforeMm) {}

    public record Entry(String name, String folder) {}

    /** The folder of each coil by its name, for a rig's folder; or else the folder itself, by its path. */
    public static Map<String, Path> coilsIn(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.isRegularFile(file)) {
            return Map.of(folder.toString(), folder);
        }
        Map<String, Path> folders = new LinkedHashMap<>();
        ManifestJson.bind(ManifestJson.parse(TextFile.read(file, 20)), file.toString(), RigManifest.class)
                .coils
                .forEach(coil -> folders.put(coil.name, BuiltCoil.file(folder, coil.folder)));
        if (folders.isEmpty()) {
            throw ManifestJson.lacking(file.toString(), "coils");
        }
        return folders;
    }

    /** The rig's folder, if a folder is one of its coils. */
    public static Optional<Path> rigOf(Path coil) {
        Path own = coil.toAbsolutePath().normalize();
        return Optional.ofNullable(own.getParent()).filter(rig -> coilsIn(rig).containsValue(own));
    }

    /** The folders of the other coils, if a folder is one coil of a rig. */
    public static List<Path> neighboursOf(Path coil) {
        return rigOf(coil).stream()
                .flatMap(rig -> coilsIn(rig).values().stream())
                .filter(other -> !other.equals(coil.toAbsolutePath().normalize())
                        && Files.isRegularFile(other.resolve(Manifest.FILE)))
                .toList();
    }
}
