package org.coilmill.spec;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Text in the capitals that every control shows, so that names in other alphabets stay apart and can be read. */
@Internal
public final class Ascii {
    /** The Latin spellings of the Cyrillic letters, in order from U+0410. */
    private static final List<String> CYRILLIC =
            List.of("A,B,V,G,D,E,ZH,Z,I,I,K,L,M,N,O,P,R,S,T,U,F,KH,TS,CH,SH,SHCH,,Y,,E,YU,YA".split(",", -1));

    /** The Latin spellings of the Greek letters, in order from U+0391. */
    private static final List<String> GREEK =
            List.of("A,B,G,D,E,Z,I,TH,I,K,L,M,N,X,O,P,R,,S,T,Y,F,CH,PS,O".split(",", -1));

    private static final Pattern LATIN = Pattern.compile("LATIN CAPITAL (?:LETTER|LIGATURE) (\\w+).*");

    private Ascii() {}

    public static String of(String text) {
        return Normalizer.normalize(text.replace('\u00b5', 'u'), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toUpperCase(Locale.ROOT)
                .codePoints()
                .mapToObj(Ascii::letter)
                .collect(Collectors.joining());
    }

    /** Whether every letter has a spelling here, so that none is given by its number. */
    public static boolean spells(String text) {
        return text.codePoints().noneMatch(c -> of(Character.toString(c)).startsWith("U+"));
    }

    private static String letter(int c) {
        if (c < 128 || !Character.isLetterOrDigit(c)) {
            return c < 128 ? Character.toString(c) : " ";
        }
        if (c >= 0x410 && c < 0x410 + CYRILLIC.size()) {
            return CYRILLIC.get(c - 0x410);
        }
        if (c >= 0x391 && c < 0x391 + GREEK.size()) {
            return GREEK.get(c - 0x391);
        }
        Matcher latin = LATIN.matcher(String.valueOf(Character.getName(c)));
        return latin.matches() ? latin.group(1) : "U+" + Integer.toHexString(c).toUpperCase(Locale.ROOT);
    }
}
