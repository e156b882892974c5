package org.coilmill.input;

import java.util.List;
import org.coilmill.route.Clearances;

/**
 * Everything that decides a build.
 *
 * @param name for titles and program comments
 * @param maxCurrent in amperes
 * @param copper the diameter of the conductor
 */
public record Design(
        String name,
        Panels panels,
        Goal goal,
        double maxCurrent,
        double copper,
        Clearances clearances,
        Machine machine) {

    /**
     * Reads a design file, or a template by its name.
     *
     * @param overrides assignments such as {@code groove.width_mm=1.0}
     * @throws BadInput if anything is missing, unknown or out of range
     */
    public static Design read(String input, List<String> overrides) {
        return DesignReader.read(input, overrides);
    }
}
