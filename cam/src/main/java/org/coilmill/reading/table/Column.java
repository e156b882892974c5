package org.coilmill.reading.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A heading such as {@code x_mm}, {@code X (mm)} or {@code Bz [uT]}, as a name and a unit. All are in lower case.
 *
 * @param unit empty if the heading has none
 * @param text the whole heading
 */
public record Column(String name, String unit, String text) {
    private static final String UNITS =
            "mm|cm|m|um|in|inch|inches|(?:[num]?t|m?g|(?:m|nano|micro|milli)?(?:tesla|gauss))(?:/a)?|[mu]?s|sec|m?v|volts?|m?a|amps?";
    private static final Pattern WITH_UNIT = Pattern.compile(
            "(.+?)(?:[\\s_]*[(\\[]\\s*(?:in )?([^)\\]]*?)\\s*[)\\]]|\\s*/\\s*(\\w+)|(?:[_ .]|, ?|[ _]in[ _])(" + UNITS
                    + "))");
    private static final String PLACE = "(pos|position|coord|coordinate|point|stage|probe|location|distance|axis)";

    public static Column of(String heading) {
        String lower = plain(heading)
                .replaceAll("\\p{Cf}|'", "")
                .replace("_per_a", "/a")
                .strip();
        Matcher parts = WITH_UNIT.matcher(lower);
        if (lower.length() > 80 || !parts.matches()) {
            return new Column(lower, "", lower);
        }
        return new Column(
                parts.group(1),
                Stream.of(parts.group(2), parts.group(3), parts.group(4))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(""),
                lower);
    }

    /** A heading in lower case, with u for micro. */
    public static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('\u03bc', 'u');
    }

    /** Whether it is a position along an axis, such as x, pos_x or "X position". */
    public boolean isAlong(String axis) {
        return name.matches("(" + PLACE + "[ _.-]?)?" + axis + "(s|[ _.-]?" + PLACE + ")?");
    }

    /** The first of some headings that is along an axis, or -1. */
    public static int along(List<Column> headings, String axis) {
        return IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).isAlong(axis))
                .findFirst()
                .orElse(-1);
    }
}
