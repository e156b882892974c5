package org.coilmill.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Known keys with their values, from a TOML file or the command line. */
final class Settings {
    /** The parser recurses on brackets; no setting needs more than a few. */
    private static final int DEEPEST = 20;

    private final String name;
    private final Map<Key, Value> values = new EnumMap<>(Key.class);

    private Settings(String name) {
        this.name = name;
    }

    /** Keys outside any table belong to the given one, unless that is empty. */
    static Settings parse(TextFile file, String table) {
        TomlParseResult toml = toml(file.text(), file.name());
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            throw new BadInput(
                    file.at(error.position().line()),
                    "not valid TOML: " + error.getMessage()
                            + ". Write key = value, with text in \"quotes\", a decimal point, and no unit");
        }
        Settings settings = new Settings(file.name());
        List<List<String>> paths = new ArrayList<>(toml.keyPathSet());
        ToDoubleFunction<List<String>> line = path -> Optional.ofNullable(toml.inputPositionOf(path))
                .map(TomlPosition::line)
                .orElse(1);
        paths.sort(Comparator.comparingDouble(line));
        for (List<String> path : paths) {
            String key = (path.size() == 1 && !table.isEmpty() ? table + "." : "") + String.join(".", path);
            String place = file.at((int) line.applyAsDouble(path));
            Value value = value(key, requireNonNull(toml.get(path)), place);
            if (!table.isEmpty() && !value.key().table().equals(table)) {
                throw value.refused("does not belong in a " + table + " profile; move it to the design file");
            }
            if (settings.values.put(value.key(), value) != null) {
                throw value.refused("is given twice; remove one");
            }
        }
        return settings;
    }

    /** From assignments such as {@code groove.width_mm=1.0}. Text needs no quotes, nor a list brackets. */
    static Settings assigned(List<String> assignments) {
        Settings settings = new Settings("--set");
        for (String assignment : assignments) {
            String[] sides = assignment.split("=", 2);
            if (sides.length != 2) {
                throw new BadInput(
                        "--set", BadInput.quote(assignment) + " lacks a value; write it like groove.width_mm=1.0");
            }
            Object raw = Stream.of(sides[1], "[" + sides[1] + "]")
                    .filter(text -> !sides[1].isBlank())
                    .map(text -> toml("value = " + text, "--set"))
                    .filter(toml -> !toml.hasErrors() && toml.size() == 1)
                    .findFirst()
                    .map(toml -> toml.get("value"))
                    .orElse(sides[1].strip());
            Value value = value(sides[0].strip(), raw, "--set");
            settings.values.put(value.key(), value);
        }
        return settings;
    }

    private static TomlParseResult toml(String text, String name) {
        int depth = 0;
        for (char each : text.replaceAll("#.*", "").toCharArray()) {
            depth = Math.max(0, depth + (each == '[' || each == '{' ? 1 : each == ']' || each == '}' ? -1 : 0));
            if (depth > DEEPEST) {
                throw new BadInput(name, "brackets nest more than " + DEEPEST + " deep; close them");
            }
        }
        try {
            return Toml.parse(text);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            // The parser stumbles on some malformed escapes and tables instead of reporting them.
            throw new BadInput(name, "not valid TOML; check its quotes, backslashes and brackets");
        }
    }

    private static Value value(String path, Object raw, String place) {
        Key key = Key.named(path)
                .orElseThrow(() -> new BadInput(
                        place,
                        "unknown key " + BadInput.quote(path) + "; did you mean "
                                + Key.nearest(path.substring(0, Math.min(80, path.length()))) + "?"));
        return new Value(key, plain(raw), place);
    }

    private static Object plain(Object raw) {
        if (raw instanceof TomlArray array) {
            return array.toList().stream().map(Settings::plain).toList();
        }
        if (raw instanceof TomlTable table) {
            Map<String, Object> entries = new TreeMap<>();
            table.entrySet().forEach(entry -> entries.put(entry.getKey(), plain(entry.getValue())));
            return entries;
        }
        return raw;
    }

    /** These settings, with the others' values where both have one. */
    Settings overriddenBy(Settings others) {
        Settings both = new Settings(name);
        both.values.putAll(values);
        both.values.putAll(others.values);
        return both;
    }

    Settings without(Key key) {
        Settings rest = overriddenBy(this);
        rest.values.remove(key);
        return rest;
    }

    Optional<Value> find(Key key) {
        return Optional.ofNullable(values.get(key));
    }

    /** Any value under a table. */
    Optional<Value> anyIn(String table) {
        return values.values().stream()
                .filter(value -> value.key().table().equals(table))
                .findFirst();
    }

    Value require(Key key) {
        return find(key).orElseThrow(() -> new BadInput(name, key + " is missing; add it under [" + key.table() + "]"));
    }

    Optional<Double> number(Key key, double least, double most) {
        return find(key).map(value -> value.number(least, most));
    }

    /** A fault that involves several keys: it is placed at the first of them that the user set. */
    BadInput conflict(String problem, Key... keys) {
        return new BadInput(
                Arrays.stream(keys)
                        .flatMap(key -> find(key).stream())
                        .map(Value::place)
                        .findFirst()
                        .orElse(name),
                problem);
    }
}
