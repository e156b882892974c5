package org.coilmill.input;

import java.util.List;
import java.util.Optional;
import org.coilmill.route.Clearances;

/**
 * Everything that decides a build.
 *
 * @param name for titles and program comments
 *
 * @param copper the diameter of the conductor
 */
public record Design(
        String name, Panels panels, Source source, Drive drive, double copper, Clearances clearances, Machine machine) {

    /**
     * Reads a design file, a template by its name, or a file or folder of contours.
     *
     * @param overrides assignments such as {@code groove.width_mm=1.0}
     * @throws BadInput if anything is missing, unknown or out of range
     */
    public static Design read(String input, List<String> overrides) {
        return DesignReader.read(input, overrides);
    }

    public Optional<Goal> goal() {
        return source instanceof Goal goal ? Optional.of(goal) : Optional.empty();
    }

    /** What was assumed or left out in reading the contours. */
    public List<String> notes() {
        return source instanceof Drawing drawing ? drawing.tracing().notes() : List.of();
    }
}
