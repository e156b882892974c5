package org.coilmill.reading.design;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.Form;
import org.coilmill.spec.Key;
import org.coilmill.spec.Refusal;
import org.coilmill.spec.Settings;
import org.coilmill.spec.Value;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads settings from a TOML file or the command line. */
public final class TomlSettings {
    /** The parser recurses on brackets; no setting needs more than a few. */
    private static final int DEEPEST = 20;

    private static final String COILS = "coils";

    private TomlSettings() {}

    /** Keys outside any table belong to the given one, unless that is empty. */
    static Settings parse(TextFile file, String table) {
        TomlParseResult toml = valid(file);
        return withBoard(toml, settings(file, toml, table, file.name(), ""), file.name());
    }

    /** The tables at the top of a rig's file, and each coil's own settings, with its name under that of the output. */
    record Rig(Settings shared, List<Settings> coils) {}

    static boolean isRig(TextFile file) {
        return asRig(file).isPresent();
    }

    private static Optional<TomlParseResult> asRig(TextFile file) {
        return Optional.of(file)
                .filter(each -> each.text().contains(COILS))
                .map(TomlSettings::valid)
                .filter(toml -> toml.contains(COILS));
    }

    /** A rig's settings, or empty if the file is not a rig. */
    static Optional<Rig> rig(TextFile file) {
        return asRig(file)
                .map(toml -> new Rig(
                        withBoard(toml, settings(file, toml, "", file.name(), COILS), file.name()), coils(file, toml)));
    }

    private static List<Settings> coils(TextFile file, TomlTable toml) {
        if (!(toml.get(COILS) instanceof TomlArray array)
                || array.isEmpty()
                || !array.toList().stream().allMatch(TomlTable.class::isInstance)) {
            throw new Refusal(file.name(), "coils must be tables. Start each with [[coils]]");
        }
        return IntStream.range(0, array.size())
                .mapToObj(i -> {
                    String place = file.at(array.inputPositionOf(i).line());
                    Object name = array.getTable(i).get("name");
                    if (name == null) {
                        throw new Refusal(place, "this coil has no name. Add name = \"...\" under its [[coils]]");
                    }
                    Settings own = settings(file, array.getTable(i), "", place, "name");
                    // A coil's empty [board] must not hide the layers that the rig gives.
                    return (toml.isTable("board") ? own : withBoard(array.getTable(i), own, place))
                            .overriddenBy(new Settings(place, List.of(new Value(Key.NAME, plain(name), place))));
                })
                .toList();
    }

    private static TomlParseResult valid(TextFile file) {
        TomlParseResult toml = toml(file.text(), file.name());
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            throw new Refusal(
                    file.at(error.position().line()),
                    "this is not valid TOML: " + error.getMessage()
                            + ". Write key = value, with text in \"quotes\", a decimal point, and no unit");
        }
        return toml;
    }

    private static Settings settings(TextFile file, TomlTable toml, String table, String name, String except) {
        Map<Key, Value> values = new EnumMap<>(Key.class);
        List<List<String>> paths = new ArrayList<>(toml.keyPathSet());
        paths.remove(List.of(except));
        ToDoubleFunction<List<String>> line = path -> Optional.ofNullable(toml.inputPositionOf(path))
                .map(TomlPosition::line)
                .orElse(1);
        paths.sort(Comparator.comparingDouble(line));
        for (List<String> path : paths) {
            String key = (path.size() == 1 && !table.isEmpty() ? table + "." : "") + String.join(".", path);
            String place = file.at((int) line.applyAsDouble(path));
            Value value = Value.of(key, plain(requireNonNull(toml.get(path))), place);
            if (!table.isEmpty() && !value.key().table().equals(table)) {
                throw value.refused("does not belong in a " + table + " profile. Move it to the design file");
            }
            if (values.put(value.key(), value) != null) {
                throw value.refused("is given twice. Remove one");
            }
        }
        return new Settings(name, values.values());
    }

    /** An empty table is enough to ask for a board. */
    private static Settings withBoard(TomlTable toml, Settings settings, String name) {
        return toml.isTable("board") && requireNonNull(toml.getTable("board")).isEmpty()
                ? settings.overriddenBy(new Settings(
                        name,
                        List.of(new Value(
                                Key.BOARD_LAYERS, Key.BOARD_LAYERS.usual().raw().orElseThrow(), name))))
                : settings;
    }

    /** Reads settings from assignments such as {@code groove.width_mm=1.0}. Text needs no quotes, nor a list brackets. */
    public static Settings assigned(List<String> assignments) {
        List<Value> values = new ArrayList<>();
        for (String assignment : assignments) {
            String[] sides = assignment.split("=", 2);
            if (sides.length != 2) {
                throw new Refusal(
                        "--set", Refusal.quote(assignment) + " lacks a value. Write it like groove.width_mm=1.0");
            }
            Key key = Value.of(sides[0].strip(), "", "--set").key();
            values.add(new Value(key, typed(key, sides[1]), "--set"));
        }
        return new Settings("--set", values);
    }

    private static Object typed(Key key, String typed) {
        return Stream.of(typed, "[" + typed + "]")
                .filter(text -> !typed.isBlank())
                .map(text -> toml("value = " + text, "--set"))
                .filter(toml -> !toml.hasErrors() && toml.size() == 1)
                .findFirst()
                .map(toml -> toml.get("value"))
                // Text that only looks like a number, a date or a list stays as it was typed.
                .filter(raw -> key.form() != Form.Plain.TEXT || raw instanceof String)
                .map(TomlSettings::plain)
                .orElse(typed.strip());
    }

    /** A value as it would be typed after {@code --set}, written as a design file needs it. */
    public static String literal(Key key, String typed) {
        Object raw = typed(key, typed);
        return raw instanceof Number && typed.strip().matches("[-+.\\w]+") ? typed.strip() : InputCopies.toml(raw);
    }

    /** All that a file holds, as maps and lists, whether or not its keys are known. Keys are in lower case, and values are text. */
    public static Map<String, Object> tables(TextFile file) {
        return lowered(valid(file));
    }

    private static Map<String, Object> lowered(TomlTable table) {
        Map<String, Object> entries = new TreeMap<>();
        table.entrySet()
                .forEach(entry -> entries.put(entry.getKey().toLowerCase(Locale.ROOT), shown(entry.getValue())));
        return entries;
    }

    private static Object shown(Object raw) {
        if (raw instanceof TomlArray array) {
            return array.toList().stream().map(TomlSettings::shown).toList();
        }
        if (raw instanceof Double number && Math.abs(Math.log10(Math.abs(number))) < 13) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return raw instanceof TomlTable table ? lowered(table) : raw.toString();
    }

    private static TomlParseResult toml(String text, String name) {
        int depth = 0;
        for (char each : text.replaceAll("#.*", "").toCharArray()) {
            depth = Math.max(0, depth + (each == '[' || each == '{' ? 1 : each == ']' || each == '}' ? -1 : 0));
            if (depth > DEEPEST) {
                throw new Refusal(name, "brackets nest more than " + DEEPEST + " deep. Close them");
            }
        }
        try {
            return Toml.parse(text);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            // The parser stumbles on some malformed escapes and tables instead of reporting them.
            throw new Refusal(name, "this is not valid TOML. Check its quotes, backslashes and brackets");
        }
    }

    private static Object plain(Object raw) {
        if (raw instanceof TomlArray array) {
            return array.toList().stream().map(TomlSettings::plain).toList();
        }
        if (raw instanceof TomlTable table) {
            Map<String, Object> entries = new TreeMap<>();
            table.entrySet().forEach(entry -> entries.put(entry.getKey(), plain(entry.getValue())));
            return entries;
        }
        return raw;
    }
}
