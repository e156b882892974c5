package org.coilmill.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coilmill.route.Clearances;

/** Finds a design and its machine profile, and lays the user's settings over the profile's. */
final class DesignReader {
    private static final int MEGABYTES = 1;
    private static final String USUAL_MACHINE = "haas-tm2";

    private DesignReader() {}

    static Design read(String input, List<String> overrides) {
        Path path = path(input, input);
        TextFile file = Files.exists(path) && !(Files.isDirectory(path) && Templates.DESIGNS.contains(input))
                ? TextFile.read(path, MEGABYTES)
                : Templates.design(input)
                        .filter(template -> Templates.DESIGNS.contains(input))
                        .orElseThrow(() -> new BadInput(
                                input,
                                "there is no such file or template; the templates are "
                                        + String.join(", ", Templates.DESIGNS)));
        Settings assigned = Settings.assigned(overrides);
        Settings settings = Settings.parse(file, "").overriddenBy(assigned);
        settings.find(Key.KERNEL).ifPresent(kernel -> kernel.oneOf("direct"));
        Panels panels = Panels.from(settings);
        WireStock stock = WireStock.from(settings);
        Clearances clearances = stock.clearances(settings);
        // A file named on the command line is found from the current folder, and one in a design from the design's.
        Path beside = assigned.find(Key.PROFILE).isPresent() ? Path.of("x") : path;
        return new Design(
                String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""),
                panels,
                Goal.from(settings, panels),
                settings.number(Key.MAX_CURRENT, 1e-6, 1000).orElse(5.0),
                stock.copper(),
                clearances,
                Machine.from(profile(settings, beside).overriddenBy(settings), clearances));
    }

    private static Settings profile(Settings settings, Path beside) {
        Optional<Value> chosen = settings.find(Key.PROFILE);
        TextFile file = Templates.machine(chosen.map(Value::text).orElse(USUAL_MACHINE))
                .orElseGet(() -> {
                    Value value = chosen.orElseThrow();
                    Path path = beside.resolveSibling(path(value.text(), value.place()));
                    if (!Files.isRegularFile(path)) {
                        throw value.refused(BadInput.quote(value.text()) + " is neither a file nor one of "
                                + String.join(", ", Templates.MACHINES));
                    }
                    return TextFile.read(path, MEGABYTES);
                });
        return Settings.parse(file, "machine");
    }

    private static Path path(String text, String place) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new BadInput(
                    place,
                    BadInput.quote(text) + " cannot be a file's name here; use plain letters, or a UTF-8 locale");
        }
    }
}
