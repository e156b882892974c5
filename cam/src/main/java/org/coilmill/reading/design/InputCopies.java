package org.coilmill.reading.design;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.coilmill.reading.drawing.ContourReader;
import org.coilmill.spec.Inputs;
import org.coilmill.spec.Key;
import org.coilmill.spec.Settings;
import org.tomlj.Toml;

/** Writes settings back as TOML, in the order in which their keys are declared. */
final class InputCopies {
    private InputCopies() {}

    static Inputs of(
            String name,
            Settings settings,
            Map<Key, Object> implied,
            Optional<Path> contours,
            boolean centred,
            Map<Key, Path> others) {

        Map<Key, Object> design = new EnumMap<>(Key.class);
        Arrays.stream(Key.values())
                .filter(key -> !key.table().equals("machine"))
                .forEach(key -> settings.find(key).ifPresent(value -> design.put(key, value.raw())));
        design.putAll(implied);
        design.put(Key.NAME, name);
        SortedMap<String, Path> files = new TreeMap<>();
        contours.ifPresent(path -> {
            ContourReader.files(path).forEach(file -> files.put("contours/" + copyName(file), file));
            design.put(Key.CONTOUR_FILE, Files.isDirectory(path) ? "contours" : files.firstKey());
            design.put(Key.CENTRE, centred);
        });
        others.forEach((key, path) -> {
            if (Files.isDirectory(path)) {
                throw settings.get(key).refused("is a folder. Name one file");
            }
            String copy = key == Key.BLANK ? "blank.step" : key.table() + "/" + copyName(path);
            files.put(copy, path);
            design.put(key, copy);
        });
        return new Inputs(toml(design), files);
    }

    /** A backslash or a line break cannot stand in the folder's list of files. */
    private static String copyName(Path file) {
        return String.valueOf(file.getFileName()).replaceAll("[\\p{Cntrl}\\\\]", "_");
    }

    static String toml(Map<Key, Object> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + toml(entry.getValue()) + "\n")
                .collect(Collectors.joining(
                        "",
                        "# The settings that this folder was built from. Building design.toml gives the same files again.\n",
                        ""));
    }

    static String toml(Object raw) {
        if (raw instanceof List<?> list) {
            return list.stream().map(InputCopies::toml).collect(Collectors.joining(", ", "[", "]"));
        }
        if (raw instanceof Map<?, ?> table) {
            return table.entrySet().stream()
                    .map(entry -> entry.getKey() + " = " + toml(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return raw instanceof Number || raw instanceof Boolean
                ? raw.toString()
                : "\"" + Toml.tomlEscape(raw.toString()).toString().replace("\\'", "'") + "\"";
    }
}
