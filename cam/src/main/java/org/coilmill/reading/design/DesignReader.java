package org.coilmill.reading.design;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.field.Surroundings;
import org.coilmill.field.shield.Shield;
import org.coilmill.geometry.PanelShape;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.measure.Reading;
import org.coilmill.reading.drawing.Choices;
import org.coilmill.reading.drawing.ContourReader;
import org.coilmill.reading.sweep.Hints;
import org.coilmill.reading.sweep.Sweep;
import org.coilmill.route.Clearances;
import org.coilmill.spec.Ascii;
import org.coilmill.spec.Blank;
import org.coilmill.spec.BoardStack;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.ContourSet;
import org.coilmill.spec.Goals;
import org.coilmill.spec.Inputs;
import org.coilmill.spec.Key;
import org.coilmill.spec.MillSpec;
import org.coilmill.spec.Outlines;
import org.coilmill.spec.OwnContours;
import org.coilmill.spec.PanelSettings;
import org.coilmill.spec.PanelSpec;
import org.coilmill.spec.ProcessSpec;
import org.coilmill.spec.Refusal;
import org.coilmill.spec.Settings;
import org.coilmill.spec.Shields;
import org.coilmill.spec.StackPlace;
import org.coilmill.spec.Targets;
import org.coilmill.spec.Value;
import org.coilmill.winding.Goal;

/** Finds a design, its contours and its machine profile, and lays the user's settings over the profile's. */
public final class DesignReader {

    private final Path path;
    private final Consumer<Path> guard;
    private final Settings assigned;
    private final Settings settings;
    private final List<String> notes = new ArrayList<>();
    private final List<Finding> doubts = new ArrayList<>();

    /** Whether the input is a contour file with no design. */
    private final boolean alone;

    DesignReader(Source source, Settings settings, Settings assigned) {
        path = source.path();
        guard = source.guard();
        alone = source.isContours();
        this.assigned = assigned;
        this.settings = Profiles.withFab(settings, this::file);
    }

    public static CoilSpec read(Source source, List<String> overrides, BlankReader blanks) {
        Settings assigned = TomlSettings.assigned(overrides);
        if (TomlSettings.isRig(source.text())) {
            throw new Refusal(
                    source.path().toString(),
                    "this is a rig of several coils, and one coil is needed here. Build it, and use inputs/design.toml in that coil's folder");
        }
        return new DesignReader(source, TomlSettings.parse(source.text(), "").overriddenBy(assigned), assigned)
                .spec(blanks);
    }

    CoilSpec spec(BlankReader blanks) {
        return spec(blanks, StackPlace.among(List.of(settings)));
    }

    /** A design is for a circuit board if it has any key of {@code [board]}. */
    private ProcessSpec process(BlankReader blanks, StackPlace place) {
        if (settings.anyIn("board").isPresent()) {
            BoardStack stack = BoardStack.from(settings, Profiles.fab(settings), notes::add);
            return place.layers()
                    .map(others -> stack.between(others.before(), others.behind()))
                    .orElse(stack);
        }
        return MillSpec.from(
                Profiles.chosen(settings, this::file).overriddenBy(settings),
                settings.find(Key.BLANK).map(this::file),
                file -> blank(blanks, file));
    }

    CoilSpec spec(BlankReader blanks, StackPlace place) {
        ProcessSpec process = process(blanks, place);
        Clearances clearances = process.clearances();
        PanelSettings shapes = new PanelSettings(
                settings,
                settings.find(Key.OUTLINE).map(this::file).map(file -> outline(file, process)),
                process,
                place);
        Optional<Shield> shield = Shields.from(settings, notes::add);
        PanelSpec panels;
        Optional<Goal> goal = Optional.empty();
        Optional<OwnContours> own = Optional.empty();
        Optional<Path> contours =
                alone ? Optional.of(path) : settings.anyIn("contours").map(any -> file(settings.get(Key.CONTOUR_FILE)));
        boolean centred =
                settings.find(Key.CENTRE).map(Value::flag).orElse(alone || !PanelSettings.giveAShape(settings));
        if (contours.isPresent()) {
            own = Optional.of(OwnContours.from(
                    settings, ContourReader.read(contours.get(), Choices.from(settings, clearances)), centred));
            panels = shapes.holding(own.get());
            if (Goals.judgesContours(settings, panels, notes::add)) {
                goal = Optional.of(Goals.forContours(settings, wanted(panels, shield)));
            }
        } else {
            panels = shapes.forTarget();
            goal = Optional.of(Goals.goal(settings, panels, process, wanted(panels, shield)));
            if (goal.get().modes().isEmpty() && settings.has(Key.MODES)) {
                notes.add(Key.MODES + " is not used: this panel's stream function is made on a mesh, unless "
                        + Key.BASIS + " says otherwise");
            }
        }
        String name = name(settings, path);
        if (process.choose(mill -> false, stack -> true) && !Ascii.spells(name)) {
            notes.add("The name " + Refusal.quote(name)
                    + " is left off the silkscreen, which has only Latin letters. Set " + Key.NAME
                    + " to print another.");
        }
        Map<Key, Object> placed = new EnumMap<>(Key.class);
        placed.putAll(place.asKeys());
        placed.putAll(process.choose(mill -> Map.of(Key.PROFILE, Inputs.MACHINE), stack -> Map.of()));
        Inputs inputs = InputCopies.of(
                name,
                settings,
                placed,
                contours,
                centred,
                Stream.of(Key.BLANK, Key.OUTLINE, Key.TARGET_FILE)
                        .flatMap(key -> settings.find(key).stream())
                        .collect(Collectors.toMap(Value::key, this::file)));
        CoilSpec spec = new CoilSpec(
                name,
                panels,
                goal,
                own,
                shield,
                Goals.drive(settings, process),
                process,
                inputs,
                notes,
                List.copyOf(doubts));
        shield.ifPresent(walls -> Shields.requireRoom(settings, walls, spec, notes::add));
        return spec.noting(notes);
    }

    private Targets.Wanted wanted(PanelSpec panels, Optional<Shield> shield) {
        return Targets.from(
                settings,
                panels,
                settings.find(Key.TARGET_FILE).map(this::table),
                shield.map(Surroundings.class::cast).orElse(Surroundings.FREE_SPACE));
    }

    private Blank blank(BlankReader blanks, Path file) {
        Stream.of(Key.WIDTH, Key.HEIGHT, Key.THICKNESS, Key.BORDER)
                .flatMap(key -> settings.find(key).stream())
                .forEach(value -> {
                    throw value.refused("comes from " + Key.BLANK + ". Remove it");
                });
        Vec3 facing = settings.find(Key.BLANK_FACE)
                .map(Value::word)
                .map(face -> Vec3.AXES.get(face.charAt(1) - 'x').times(face.startsWith("+") ? 1 : -1))
                .orElse(Vec3.ZERO);
        return blanks.read(file, facing);
    }

    static String name(Settings settings, Path path) {
        return settings.find(Key.NAME)
                .map(Value::text)
                .orElseGet(
                        () -> String.valueOf(path.toAbsolutePath().normalize().getFileName())
                                .replaceFirst("(?<=.)\\.[^.]*$", ""));
    }

    private PanelShape outline(Path file, ProcessSpec process) {
        ContourSet drawing = ContourReader.read(file, Choices.forOutline(settings, process.clearances()));
        drawing.notes().forEach(note -> notes.add("in the outline, " + note));
        drawing.findings().stream()
                .filter(finding -> finding.is(Finding.Kind.LEFT_OUT))
                .forEach(finding -> doubts.add(finding.prefixed("In the outline: ")));
        return Outlines.from(drawing, file.toString(), process.corners());
    }

    private List<Reading> table(Value file) {
        Sweep map = Sweep.read(file(file), Hints.NONE).screened();
        map.notes().forEach(note -> notes.add("in the target's table, " + note.text()));
        map.warnings().forEach(warning -> doubts.add(Finding.Kind.DOUBTFUL_MAP.warning(Vec2.ZERO, warning.text())));
        return map.readings();
    }

    /** A file named on the command line is found from the current folder, and one in a design from the design's. */
    private Path file(Value value) {
        Path named = path(value.text(), value.place());
        Path file = assigned.find(value.key()).isPresent() ? named : path.resolveSibling(named);
        guard.accept(file);
        if (Files.isDirectory(file)) {
            // A folder may hold links that lead elsewhere.
            Refusal.unless(() -> ContourReader.files(file)).orElse(List.of()).forEach(guard);
        }
        return file;
    }

    static Path path(String text, String place) {
        try {
            if (!text.isBlank()) {
                return Path.of(text);
            }
        } catch (InvalidPathException e) {
            // Refused below, like an empty name.
        }
        throw new Refusal(
                place, Refusal.quote(text) + " cannot be a file's name here. Use plain letters, or a UTF-8 locale");
    }
}
