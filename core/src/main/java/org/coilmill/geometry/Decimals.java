package org.coilmill.geometry;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers the same way in every locale, with no exponent and no negative zero. */
public final class Decimals {
    private Decimals() {}

    /** With exactly so many decimals, up to nine. */
    public static String fixed(double value, int decimals) {
        return append(new StringBuilder(), value, decimals).toString();
    }

    /** With at most so many decimals, and no point in a whole number. */
    public static String trimmed(double value, int decimals) {
        String text = pointed(value, decimals);
        return text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
    }

    /** With at most so many decimals, and always a point, as G-code and STEP require: {@code 2.} for two. */
    public static String pointed(double value, int decimals) {
        StringBuilder text = append(new StringBuilder(), value, decimals);
        if (decimals == 0) {
            return text.append('.').toString();
        }
        int end = text.length();
        while (text.charAt(end - 1) == '0') {
            end--;
        }
        return text.substring(0, end);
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

    /** A length with its unit, for a message. */
    public static String mm(double length) {
        return trimmed(length, 3) + " mm";
    }

    private static StringBuilder append(StringBuilder text, double value, int decimals) {
        long scale = 1;
        for (int i = 0; i < decimals; i++) {
            scale *= 10;
        }
        if (!(Math.abs(value) * (double) scale < 1e18)) {
            return text.append(new BigDecimal(value)
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .toPlainString());
        }
        long units = Math.round(Math.abs(value) * (double) scale);
        text.append(value < 0 && units > 0 ? "-" : "").append(units / scale);
        if (decimals > 0) {
            int point = text.length();
            text.append(scale + units % scale).setCharAt(point, '.');
        }
        return text;
    }
}
