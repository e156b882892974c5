package org.coilmill.panel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Vec2;

/** Single strokes that an end mill can cut: digits, A, B, and an arrow that points to the panel's top. */
final class Lettering {
    /** Each glyph as strokes of digit pairs, x then y, on a grid of 2 by 4. */
    private static final Map<Character, String> GLYPHS = Map.ofEntries(
            Map.entry('0', "0020240400"),
            Map.entry('1', "031410"),
            Map.entry('2', "042422020020"),
            Map.entry('3', "04242000 0222"),
            Map.entry('4', "040222 2420"),
            Map.entry('5', "240402222000"),
            Map.entry('6', "240400202202"),
            Map.entry('7', "042410"),
            Map.entry('8', "0020240400 0222"),
            Map.entry('9', "002024040222"),
            Map.entry('A', "0003142320 0222"),
            Map.entry('B', "1221100004142312 0212"),
            Map.entry('^', "1014 021422"));

    private Lettering() {}

    /** Centred on the origin. */
    static List<Curve> withArrow(String text, double height) {
        String all = text + "^";
        List<Curve> strokes = new ArrayList<>();
        for (int i = 0; i < all.length(); i++) {
            Vec2 shift = new Vec2(3.4 * i - (3.4 * all.length() - 1.4) / 2, -2);
            for (String stroke : requireNonNull(GLYPHS.get(all.charAt(i))).split(" ", -1)) {
                IntFunction<Vec2> point = k -> new Vec2(stroke.charAt(2 * k) - '0', stroke.charAt(2 * k + 1) - '0')
                        .plus(shift)
                        .times(height / 4);
                strokes.add(new Curve(IntStream.range(1, stroke.length() / 2)
                        .mapToObj(k -> Arc.line(point.apply(k - 1), point.apply(k)))
                        .toList()));
            }
        }
        return strokes;
    }
}
