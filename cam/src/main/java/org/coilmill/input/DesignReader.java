package org.coilmill.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilmill.geometry.Vec3;
import org.coilmill.route.Clearances;

/** Finds a design, its contours and its machine profile, and lays the user's settings over the profile's. */
final class DesignReader {
    private static final int MEGABYTES = 1;
    private static final String USUAL_MACHINE = "haas-tm2";

    private final Path path;
    private final Settings assigned;
    private final Settings settings;

    /** Whether the input is a contour file with no design. */
    private final boolean alone;

    private DesignReader(String input, List<String> overrides) {
        path = path(input, input);
        assigned = Settings.assigned(overrides);
        boolean template = Templates.DESIGNS.contains(input) && !Files.isRegularFile(path);
        if (!template && !Files.exists(path)) {
            throw new BadInput(
                    input,
                    "there is no such file or template; the templates are " + String.join(", ", Templates.DESIGNS));
        }
        alone = !template && !input.toLowerCase(Locale.ROOT).endsWith(".toml");
        TextFile file = template
                ? Templates.design(input).orElseThrow()
                : alone ? new TextFile(input, "") : TextFile.read(path, MEGABYTES);
        settings = Settings.parse(file, "").overriddenBy(assigned);
    }

    static Design read(String input, List<String> overrides, BlankReader blanks) {
        return new DesignReader(input, overrides).design(blanks);
    }

    private Design design(BlankReader blanks) {
        boolean swept = settings.find(Key.KERNEL)
                .map(kernel -> kernel.oneOf("direct", "occt").equals("occt"))
                .orElse(false);
        Solids solids = new Solids(
                swept,
                settings.find(Key.BLANK).map(this::file),
                settings.find(Key.STL).map(Value::flag).orElse(swept));
        WireStock stock = WireStock.from(settings);
        Clearances clearances = stock.clearances(settings);
        Settings shop = profile().overriddenBy(settings);
        Machine machine = Machine.from(shop, clearances);
        Optional<Blank> blank = solids.blankFile()
                .map(file -> blank(blanks, file).reaching(2 * clearances.depth() + Panels.LEAST_FLOOR));
        Panels panels;
        Source source;
        Optional<Path> contours = alone
                ? Optional.of(path)
                : settings.anyIn("contours").map(any -> file(settings.require(Key.CONTOUR_FILE)));
        boolean centred = settings.find(Key.CENTRE)
                .map(Value::flag)
                .orElse(alone || (settings.find(Key.WIDTH).isEmpty() && blank.isEmpty()));
        if (contours.isPresent()) {
            settings.anyIn("target").or(() -> settings.anyIn("design")).ifPresent(value -> {
                throw value.refused("is for designing a coil, but contours are given; keep one or the other");
            });
            Drawing drawing = Drawing.from(settings, contours.get(), centred);
            panels = Panels.holding(drawing, settings, blank, machine.tools().outliner());
            source = drawing;
        } else {
            panels = Panels.from(settings, blank, machine.tools().outliner());
            source = Goal.from(settings, panels);
        }
        String name = settings.find(Key.NAME)
                .map(Value::text)
                .orElseGet(
                        () -> String.valueOf(path.toAbsolutePath().normalize().getFileName())
                                .replaceFirst("(?<=.)\\.[^.]*$", ""));
        Inputs inputs = Inputs.of(name, settings, shop, contours, centred, solids.blankFile());
        return new Design(
                name,
                panels,
                source,
                Drive.from(settings, stock.copper()),
                stock.copper(),
                clearances,
                machine,
                solids,
                inputs);
    }

    private Blank blank(BlankReader blanks, Path file) {
        Stream.of(Key.WIDTH, Key.HEIGHT, Key.THICKNESS, Key.BORDER)
                .flatMap(key -> settings.find(key).stream())
                .forEach(value -> {
                    throw value.refused("comes from " + Key.BLANK + "; remove it");
                });
        Vec3 facing = settings.find(Key.BLANK_FACE)
                .map(value -> value.oneOf("+x", "-x", "+y", "-y", "+z", "-z"))
                .map(face -> Vec3.AXES.get(face.charAt(1) - 'x').times(face.startsWith("+") ? 1 : -1))
                .orElse(Vec3.ZERO);
        return blanks.read(file, facing);
    }

    private Settings profile() {
        Optional<Value> chosen = settings.find(Key.PROFILE);
        TextFile file = Templates.machine(chosen.map(Value::text).orElse(USUAL_MACHINE))
                .orElseGet(() -> {
                    Value value = chosen.orElseThrow();
                    if (!Files.isRegularFile(file(value))) {
                        throw value.refused(BadInput.quote(value.text()) + " is neither a file nor one of "
                                + String.join(", ", Templates.MACHINES));
                    }
                    return TextFile.read(file(value), MEGABYTES);
                });
        Settings own = Settings.parse(file, "machine");
        // A profile must describe its machine, but may leave tools and habits to the built-in one of its dialect.
        Stream.of(Key.MACHINE_NAME, Key.DIALECT, Key.TRAVEL, Key.MAX_RPM, Key.MAX_FEED)
                .forEach(own.overriddenBy(settings)::require);
        Function<String, Settings> builtIn =
                name -> Settings.parse(Templates.machine(name).orElseThrow(), "machine");
        String dialect = own.overriddenBy(settings).require(Key.DIALECT).oneOf("haas", "linuxcnc", "grbl");

        Settings habits = dialect.equals("haas")
                ? builtIn.apply(USUAL_MACHINE)
                : builtIn.apply(USUAL_MACHINE).overriddenBy(builtIn.apply(dialect));
        if (!own.find(Key.DIALECT).map(value -> value.is(dialect)).orElse(true)) {
            throw settings.conflict(
                    "the profile is for another dialect; set " + Key.PROFILE + " to one for " + dialect, Key.DIALECT);
        }
        // A spindle speed suits only the machine that it was chosen for.
        return habits.without(Key.CUTTER_RPM).overriddenBy(own);
    }

    /** A file named on the command line is found from the current folder, and one in a design from the design's. */
    private Path file(Value value) {
        Path named = path(value.text(), value.place());
        return assigned.find(value.key()).isPresent() ? named : path.resolveSibling(named);
    }

    private static Path path(String text, String place) {
        try {
            if (!text.isBlank()) {
                return Path.of(text);
            }
        } catch (InvalidPathException e) {
            // Refused below, like an empty name.
        }
        throw new BadInput(
                place, BadInput.quote(text) + " cannot be a file's name here; use plain letters, or a UTF-8 locale");
    }
}
