package org.coilmill.reading.design;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.Refusal;

/**
 * What the user named: a design file, a template, or contours.
 *
 * @param text is empty for contours
 * @param guard sees each file that the design names before it is read, and may refuse it
 */
public record Source(Path path, TextFile text, boolean isContours, Consumer<Path> guard) {
    private static final int MEGABYTES = 1;

    Source(Path path, TextFile text, boolean isContours) {
        this(path, text, isContours, file -> {});
    }

    /** A design's text, as if it had been saved in a file. */
    public static Source ofText(String toml, Path file, Consumer<Path> guard) {
        return new Source(file, new TextFile(file.toString(), toml), /* isContours= */ false, guard);
    }

    /** A design's text. The files that it names are found from a folder. */
    public static Source ofText(String toml, Path folder) {
        String name = "design.toml";
        return new Source(
                folder.resolve(name), new TextFile(name, toml.replace("\r\n", "\n")), /* isContours= */ false);
    }

    public static Source of(String input) {
        Path path = DesignReader.path(input, input);
        if (Templates.DESIGNS.contains(input) && !Files.isRegularFile(path)) {
            return new Source(path, Templates.design(input).orElseThrow(), /* isContours= */ false);
        }
        if (!Files.exists(path)) {
            throw new Refusal(
                    input,
                    "there is no such file or template. The templates are " + String.join(", ", Templates.DESIGNS));
        }
        boolean contours = !input.toLowerCase(Locale.ROOT).endsWith(".toml");
        return new Source(path, contours ? new TextFile(input, "") : TextFile.read(path, MEGABYTES), contours);
    }
}
