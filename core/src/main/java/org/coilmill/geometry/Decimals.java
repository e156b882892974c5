package org.coilmill.geometry;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Numbers as text, the same in every locale. They are written with no exponent and no negative zero. */
@Internal
public final class Decimals {
    private static final int[] POWERS =
            IntStream.iterate(1, power -> 10 * power).limit(10).toArray();

    /** So many digits fit a double, so dividing them by a power of ten rounds correctly, and is quicker than parsing. */
    private static final int EXACT_DIGITS = 15;

    private Decimals() {}

    /** A number with exactly so many decimals, up to nine. */
    public static String fixed(double value, int decimals) {
        return appendFixed(new StringBuilder(), value, decimals).toString();
    }

    /** A number with at most so many decimals, and no point in a whole number. */
    public static String trimmed(double value, int decimals) {
        return appendTrimmed(new StringBuilder(), value, decimals).toString();
    }

    /** A number with at most so many decimals, and always a point, as G-code and STEP require: {@code 2.} for two. */
    public static String pointed(double value, int decimals) {
        return appendPointed(new StringBuilder(), value, decimals).toString();
    }

    /** Rounded to so many significant digits. */
    public static String significant(double value, int digits) {
        return new BigDecimal(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A place in millimetres, for a message. */
    public static String place(Vec2 point) {
        return "(" + fixed(point.x(), 1) + ", " + fixed(point.y(), 1) + ")";
    }

    public static String place(Vec3 point) {
        return "(" + fixed(point.x(), 1) + ", " + fixed(point.y(), 1) + ", " + fixed(point.z(), 1) + ")";
    }

    /** A vector with at most so many decimals in each part. */
    public static String vector(Vec3 vector, int decimals) {
        return "(" + trimmed(vector.x(), decimals) + ", " + trimmed(vector.y(), decimals) + ", "
                + trimmed(vector.z(), decimals) + ")";
    }

    /** A length with its unit, for a message. */
    public static String mm(double length) {
        return trimmed(length, 3) + " mm";
    }

    public static StringBuilder appendFixed(StringBuilder text, double value, int decimals) {
        return append(text, value, decimals, decimals, /* alwaysPoint= */ false);
    }

    private static StringBuilder appendTrimmed(StringBuilder text, double value, int decimals) {
        return append(text, value, 0, decimals, /* alwaysPoint= */ false);
    }

    public static StringBuilder appendPointed(StringBuilder text, double value, int decimals) {
        return append(text, value, 0, decimals, /* alwaysPoint= */ true);
    }

    private static StringBuilder append(StringBuilder text, double value, int fewest, int most, boolean alwaysPoint) {
        int scale = POWERS[most];
        double size = Math.abs(value);
        if (!(size < 1e9)) {
            BigDecimal exact =
                    new BigDecimal(value).setScale(most, RoundingMode.HALF_UP).stripTrailingZeros();
            BigDecimal shown = exact.setScale(Math.max(fewest, exact.scale()), RoundingMode.UNNECESSARY);
            return text.append(shown.toPlainString()).append(alwaysPoint && shown.scale() == 0 ? "." : "");
        }
        int whole = (int) size;
        // A leading one keeps the fraction's zeros, and then becomes the point.
        int fraction = (int) ((size - whole) * scale + 0.5) + scale;
        if (fraction == 2 * scale) {
            whole++;
            fraction = scale;
        }
        if (value < 0 && (whole > 0 || fraction > scale)) {
            text.append('-');
        }
        text.append(whole);
        int decimals = most;
        for (; decimals > fewest && fraction % 10 == 0; decimals--) {
            fraction /= 10;
        }
        if (decimals > 0 || alwaysPoint) {
            int point = text.length();
            text.append(fraction).setCharAt(point, '.');
        }
        return text;
    }

    /** A text's number, or NaN unless the text is a plain and finite one. */
    public static double parse(String text, char decimalMark) {
        long digits = 0;
        long scale = 0;
        boolean simple = text.length() <= EXACT_DIGITS;
        for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                scale *= 10;
            } else if (c == decimalMark && scale == 0) {
                scale = 1;
            } else if (c == '-' || c == '+' || c == 'e' || c == 'E') {
                simple = false;
            } else {
                return Double.NaN;
            }
        }
        if (simple && digits > 0) {
            return (text.startsWith("-") ? -1.0 : 1.0) * (double) digits / (double) Math.max(1, scale);
        }
        try {
            double value = text.isEmpty() ? Double.NaN : Double.parseDouble(text.replace(',', '.'));
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
