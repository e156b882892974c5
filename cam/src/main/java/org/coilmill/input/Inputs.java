package org.coilmill.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.coilmill.input.drawing.Tracing;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.tomlj.Toml;

/**
 * All that a design was read from, in a form that can be read again.
 *
 * @param design TOML with every setting and override, naming its files by their paths among the copies
 * @param machine TOML with every key of the profile
 * @param files the user's contours and blank, by those paths
 */
@Internal
public record Inputs(String design, String machine, SortedMap<String, Path> files) {
    public static final String MACHINE = "machine.toml";

    static Inputs of(
            String name,
            Settings settings,
            Settings machine,
            Optional<Path> contours,
            boolean centred,
            Optional<Path> blank) {
        Map<Key, Object> design = new EnumMap<>(Key.class);
        Map<Key, Object> profile = new EnumMap<>(Key.class);
        for (Key key : Key.values()) {
            (key.table().equals("machine") ? machine : settings)
                    .find(key)
                    .ifPresent(value -> (key.table().equals("machine") ? profile : design).put(key, value.raw()));
        }
        profile.remove(Key.PROFILE);
        design.put(Key.PROFILE, MACHINE);
        design.put(Key.NAME, name);
        SortedMap<String, Path> files = new TreeMap<>();
        contours.ifPresent(path -> {
            Tracing.files(path).forEach(file -> files.put("contours/" + file.getFileName(), file));
            design.put(Key.CONTOUR_FILE, Files.isDirectory(path) ? "contours" : files.firstKey());
            design.put(Key.CENTRE, centred);
        });
        blank.ifPresent(path -> {
            files.put("blank.step", path);
            design.put(Key.BLANK, "blank.step");
        });
        return new Inputs(toml(design), toml(profile), files);
    }

    private static String toml(Map<Key, Object> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + toml(entry.getValue()) + "\n")
                .collect(Collectors.joining(
                        "",
                        "# The settings that this folder was built from. Building design.toml gives the same files again.\n",
                        ""));
    }

    private static String toml(Object raw) {
        if (raw instanceof List<?> list) {
            return list.stream().map(Inputs::toml).collect(Collectors.joining(", ", "[", "]"));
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
