package org.coilmill.input.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A heading such as {@code x_mm}, {@code X (mm)} or {@code Bz [uT]}, as a name and a unit, both in lower case.
 *
 * @param unit empty if the heading has none
 */
public record Column(String name, String unit) {
    private static final Pattern WITH_UNIT = Pattern.compile(
            "(.+?)(?:\\s*[(\\[]\\s*(?:in )?([^)\\]]*?)\\s*[)\\]]|\\s*/\\s*(\\w+)|(?:[_ .]| in )(mm|cm|m|um|in|inch|inches|[num]?t(?:/a)?|m?g|[mu]?s|m?v|m?a))");

    static Column of(String heading) {
        String lower = Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('\u03bc', 'u')
                .replaceAll("\\p{Cf}|'", "")
                .replace("_per_a", "/a")
                .strip();
        Matcher parts = WITH_UNIT.matcher(lower);
        if (lower.length() > 80 || !parts.matches()) {
            return new Column(lower, "");
        }
        return new Column(
                parts.group(1),
                Stream.of(parts.group(2), parts.group(3), parts.group(4))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(""));
    }
}
