package org.coilmill.reading.design;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.Fab;
import org.coilmill.spec.Inputs;
import org.coilmill.spec.Key;
import org.coilmill.spec.Refusal;
import org.coilmill.spec.Settings;
import org.coilmill.spec.Value;

/** Finds the profiles of machines and fabs. */
public final class Profiles {
    private static final int MEGABYTES = 1;

    /** These give the sizes of holes. */
    public static final List<Key> SHAPING = List.of(Key.DRILL_DIAMETER, Key.DOWEL_DIAMETER, Key.SCREW_HEAD);

    private Profiles() {}

    /** The machine profile that some settings name. */
    static Settings chosen(Settings settings, Function<Value, Path> files) {
        Value value = settings.get(Key.PROFILE);
        TextFile file = Templates.machine(value.text())
                .orElseGet(() -> usersOwn(value, files.apply(value), Templates.MACHINES));
        Settings own = TomlSettings.parse(file, "machine");
        // A profile must describe its machine, but may leave tools and habits to the built-in one of its dialect.
        Stream.of(Key.MACHINE_NAME, Key.DIALECT, Key.TRAVEL, Key.MAX_RPM, Key.MAX_FEED)
                .forEach(own.overriddenBy(settings)::get);
        String dialect = own.overriddenBy(settings).get(Key.DIALECT).word();
        Settings habits = TomlSettings.parse(
                Templates.machine(dialect.equals("haas") ? "haas-tm2" : dialect).orElseThrow(), "machine");
        if (!own.find(Key.DIALECT).map(stated -> stated.is(dialect)).orElse(true)) {
            throw settings.conflict(
                    "the profile is for another dialect. Set " + Key.PROFILE + " to one for " + dialect, Key.DIALECT);
        }
        // A spindle speed suits only the machine that it was chosen for.
        return habits.without(Key.CUTTER_RPM).overriddenBy(own);
    }

    private static TextFile usersOwn(Value name, Path file, List<String> builtIn) {
        if (!Files.isRegularFile(file)) {
            throw name.refused(
                    Refusal.quote(name.text()) + " is neither a file nor one of " + String.join(", ", builtIn));
        }
        return TextFile.read(file, MEGABYTES);
    }

    /** A design's settings, with those of the fab that it names in place of that name. A copy of them needs no other file. */
    static Settings withFab(Settings design, Function<Value, Path> files) {
        return design.find(Key.FAB)
                .map(value -> {
                    Settings named = TomlSettings.parse(
                            Templates.fab(value.text())
                                    .orElseGet(() -> usersOwn(value, files.apply(value), Templates.FABS)),
                            "fab");
                    // The name is replaced by a key that still asks for a board.
                    return design.without(Key.FAB)
                            .withDefaults(named)
                            .withDefaults(new Settings(
                                    "",
                                    List.of(
                                            design.get(Key.BOARD_LAYERS),
                                            new Value(Key.FAB_NAME, "your fab", value.place()))));
                })
                .orElse(design);
    }

    /** A fab that a design describes takes what it leaves out from the general one. */
    static Fab fab(Settings design) {
        Settings general =
                TomlSettings.parse(Templates.fab(Templates.FABS.get(0)).orElseThrow(), "fab");
        boolean isChosen = design.anyIn("fab").isPresent();
        return Fab.from(
                design.withDefaults(isChosen ? general.without(Key.FAB_SOURCE).without(Key.FAB_DATE) : general),
                isChosen);
    }

    /**
     * The profile that an output folder holds, with some keys assigned anew. Another profile takes its place, but for the sizes of holes.
     *
     * @throws Refusal for a key that is not the machine's
     */
    public static Settings stored(Path folder, List<String> assignments) {
        Settings assigned = TomlSettings.assigned(assignments);
        Arrays.stream(Key.values())
                .filter(key -> !key.table().equals("machine"))
                .flatMap(key -> assigned.find(key).stream())
                .findFirst()
                .ifPresent(value -> {
                    throw value.refused(
                            "is not a setting of the machine, and post never changes the part. For a new part, run coilmill build "
                                    + folder.resolve("inputs/design.toml") + " with it");
                });
        Settings held = new Settings(
                "",
                List.of(new Value(
                        Key.PROFILE, folder.resolve("inputs/" + Inputs.MACHINE).toString(), folder.toString())));
        Function<Value, Path> files = value -> DesignReader.path(value.text(), value.place());
        Settings before = chosen(held, files);
        Settings sizes = new Settings(
                "", SHAPING.stream().flatMap(key -> before.find(key).stream()).toList());
        return chosen(held.overriddenBy(assigned), files).overriddenBy(sizes).overriddenBy(assigned);
    }

    /** A machine's profile as TOML. It includes the defaults, so that a later version's cannot change the programs. */
    public static String toml(Settings machine) {
        Map<Key, Object> profile = new EnumMap<>(Key.class);
        Arrays.stream(Key.values())
                .filter(key -> key.table().equals("machine") && key != Key.PROFILE)
                .forEach(key ->
                        machine.find(key).map(Value::raw).or(key.usual()::raw).ifPresent(raw -> profile.put(key, raw)));
        return InputCopies.toml(profile);
    }

    /** Loads the parser and the keys, which takes a tenth of a second, for a caller that has a core to spare. */
    public static void preload() {
        TomlSettings.parse(Templates.machine("haas-tm2").orElseThrow(), "machine");
    }
}
