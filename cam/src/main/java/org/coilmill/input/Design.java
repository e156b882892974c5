package org.coilmill.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilmill.geometry.Decimals;
import org.coilmill.route.Clearances;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * Everything that decides a build.
 *
 * @param name for titles and program comments
 * @param copper the diameter of the conductor
 */
public record Design(
        String name,
        Panels panels,
        Source source,
        Drive drive,
        @Internal double copper,
        Clearances clearances,
        Machine machine,
        Solids solids,
        Inputs inputs) {

    /**
     * Reads a design file, a template by its name, or a file or folder of contours.
     *
     * @param overrides assignments such as {@code groove.width_mm=1.0}
     * @throws BadInput if anything is missing, unknown or out of range
     */
    public static Design read(String input, List<String> overrides) {
        return read(input, overrides, (step, facing) -> {
            throw new BadInput(step.toString(), "only the coilmill command reads a blank; build this design with it");
        });
    }

    /** The same, for a design that may name a blank. */
    public static Design read(String input, List<String> overrides, BlankReader blanks) {
        return DesignReader.read(input, overrides, blanks);
    }

    public Optional<Goal> goal() {
        return source instanceof Goal goal ? Optional.of(goal) : Optional.empty();
    }

    /** What was assumed or left out in reading the contours and the blank. */
    public List<String> notes() {
        Stream<String> face = panels.blank().stream()
                .map(blank -> "the grooves go into the blank's face that looks along "
                        + Decimals.vector(blank.frame().zAxis(), 3)
                        + " in its file; panels.blank_face chooses another");
        return Stream.concat(source instanceof Drawing drawing ? drawing.notes(panels.isPair()) : Stream.empty(), face)
                .toList();
    }

    /** The name, made safe as a file's. */
    @Internal
    public String fileName() {
        return name.replaceAll("[^\\w .()+-]|^[ .]|^$", "_");
    }
}
