package org.coilmill.gui;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coilmill.reading.design.TomlSettings;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.Key;
import org.coilmill.spec.Refusal;

/** The text of a design as it stands on the page, which may not have been saved. */
record Draft(String file, String text) {
    private static final Pattern FOR_ONE = Pattern.compile("coils\\.(.+)\\.(\\w+\\.\\w+)");

    /** Its tables as maps, with their keys in lower case. It is empty if the text is not TOML. */
    Optional<Map<String, Object>> tables() {
        return Refusal.unless(() -> TomlSettings.tables(new TextFile(file, text)));
    }

    /** The value is as the user typed it. A bad one is written too, so that reading the design says what is wrong with it. */
    Draft set(String path, String typed) {
        return with(TomlEdits.set(valid(), path, literal(path, typed)));
    }

    Draft remove(String path) {
        return with(TomlEdits.remove(valid(), path));
    }

    /** The same text, with one more entry in a repeated table. */
    Draft append(String path, Map<String, String> typed) {
        return with(TomlEdits.append(
                valid(),
                path,
                typed.entrySet().stream()
                        .map(each -> each.getKey() + " = " + literal(path + ".0." + each.getKey(), each.getValue()))
                        .toList()));
    }

    /** One setting of a remedy. Like {@code --set}, it names a rig's coil, or else it holds for all of them. */
    Draft assign(String key, String typed) {
        Matcher one = FOR_ONE.matcher(key);
        if (one.matches()) {
            int coil = coils().indexOf(one.group(1));
            if (coil < 0) {
                throw new Refusal(
                        file, "There is no coil " + Refusal.quote(one.group(1)) + " in this design any more.");
            }
            return set("coils." + coil + "." + one.group(2), typed);
        }
        Draft draft = set(key, typed);
        for (int coil = 0; coil < coils().size(); coil++) {
            draft = draft.remove("coils." + coil + "." + key);
        }
        return draft;
    }

    /** The names of a rig's coils. */
    List<String> coils() {
        return tables().map(all -> all.get("coils")).orElse("") instanceof List<?> coils
                ? coils.stream()
                        .map(coil -> coil instanceof Map<?, ?> table ? String.valueOf(table.get("name")) : "")
                        .toList()
                : List.of();
    }

    /** The number of the line on which a character stands, counted from one. */
    int lineOf(int offset) {
        return 1
                + (int) IntStream.range(0, offset)
                        .filter(i -> text.charAt(i) == '\n')
                        .count();
    }

    /** The declared key that a path of the text stands for. */
    static Optional<Key> keyOf(String path) {
        String plain = path.toLowerCase(Locale.ROOT)
                .replaceFirst("^coils\\.\\d+\\.name$", Key.NAME.toString())
                .replaceAll("^coils\\.\\d+\\.|\\.\\d+", "");
        return Arrays.stream(Key.values())
                .filter(key -> key.toString().equalsIgnoreCase(plain))
                .findFirst();
    }

    private String literal(String path, String typed) {
        return TomlSettings.literal(
                keyOf(path).orElseThrow(() -> new Refusal(file, "There is no key " + Refusal.quote(path) + ".")),
                typed);
    }

    private String valid() {
        TomlSettings.tables(new TextFile(file, text));
        return text;
    }

    /** An edit can clash with the text, such as a key under a table that the user has given a plain value. */
    private Draft with(String edited) {
        Draft draft = new Draft(file, edited);
        if (draft.tables().isEmpty()) {
            throw new Refusal(file, "The form cannot make this change to the text as it is. Make it in the TOML tab.");
        }
        return draft;
    }
}
