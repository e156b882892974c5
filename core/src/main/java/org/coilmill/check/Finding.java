package org.coilmill.check;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.coilmill.geometry.Vec2;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * Something wrong with a coil, or worth knowing about it.
 *
 * @param place in the panel's frame
 * @param message the cause, then the remedy
 */
public record Finding(String kind, Severity severity, Vec2 place, String message) {
    @Internal
    public Finding {}

    public enum Severity {
        /** The coil gets no machine files. */
        ERROR,
        WARNING;

        @Internal
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Internal
    public static Finding error(String kind, Vec2 place, String message) {
        return new Finding(kind, Severity.ERROR, place, message);
    }

    @Internal
    public static Finding warning(String kind, Vec2 place, String message) {
        return new Finding(kind, Severity.WARNING, place, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Internal
    public static boolean anyError(List<Finding> findings) {
        return findings.stream().anyMatch(Finding::isError);
    }

    /** The same finding in other coordinates. */
    @Internal
    public Finding moved(UnaryOperator<Vec2> motion) {
        return new Finding(kind, severity, motion.apply(place), message);
    }
}
