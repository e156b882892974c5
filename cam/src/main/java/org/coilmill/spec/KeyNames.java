package org.coilmill.spec;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.coilmill.check.Sentences;

/** Finds a key by what the user wrote, in any case. */
final class KeyNames {
    private static final int LONGEST = 80;

    private KeyNames() {}

    /** Finds a key within one repeated table, such as panels.windows, or else among the keys that are in no such table. */
    static Key find(String path, Optional<Key> within, String place) {
        List<Key> keys = Arrays.stream(Key.values())
                .filter(key -> within.map(table -> key.table().equals(table.toString()))
                        .orElse(!key.table().contains(".")))
                .toList();
        return keys.stream()
                .filter(key -> key.toString().equalsIgnoreCase(path))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        place,
                        Refusal.quote(path) + " is an unknown key. "
                                + Sentences.of(hint(path.toLowerCase(Locale.ROOT), keys))));
    }

    /** A key that is misspelt, lacks its unit or has another, or stands under the wrong table; or else what there is. */
    private static String hint(String written, List<Key> keys) {
        String table = written.substring(0, Math.max(0, written.lastIndexOf('.')));
        String leaf = written.substring(written.lastIndexOf('.') + 1);
        ToIntFunction<Key> leafEdits = key -> {
            String known = key.leaf().toLowerCase(Locale.ROOT);
            return !known.equals(leaf) && stem(known).equals(stem(leaf)) ? 1 : edits(leaf, known);
        };
        Predicate<Key> isNear = key -> edits(table, key.table()) <= 2
                ? leafEdits.applyAsInt(key) <= Math.min(3, 1 + leaf.length() / 8 + (leaf.length() > 4 ? 1 : 0))
                : leafEdits.applyAsInt(key) <= 1
                        && (table.isEmpty()
                                || keys.stream().anyMatch(other -> other.table().equals(table)));
        Optional<Key> near = keys.stream()
                .filter(key -> written.length() <= LONGEST)
                .filter(isNear)
                .min(Comparator.comparingInt(
                        key -> 2 * leafEdits.applyAsInt(key) + Math.min(3, edits(table, key.table()))));
        List<String> siblings = keys.stream()
                .filter(key -> key.table().equals(table))
                .map(Key::leaf)
                .toList();
        return near.map(key -> "did you mean " + key + "?")
                .orElseGet(() -> siblings.isEmpty()
                        ? "the tables are "
                                + keys.stream().map(Key::table).distinct().collect(Collectors.joining(", "))
                        : "The table [" + table + "] has " + String.join(", ", siblings));
    }

    private static String stem(String leaf) {
        return leaf.replaceFirst("_(mm|cm|m|in|inch|awg|a|ma|k|c|w|mh|uh|ut|mt|percent|deg|s|min|kb)$", "");
    }

    private static int edits(String a, String b) {
        return LevenshteinDistance.getDefaultInstance().apply(a.substring(0, Math.min(LONGEST, a.length())), b);
    }
}
