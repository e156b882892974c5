package org.coilmill.reading.design;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.coilmill.reading.table.TextFile;

/** The designs, machine profiles and fab profiles that come with coilmill. */
public final class Templates {
    public static final List<String> DESIGNS = List.of(
            "uniform-bz",
            "gradient-dbz-dy",
            "transverse-bx",
            "window",
            "quadrupole",
            "atom-trap",
            "bias-pairs",
            "mri-gradient",
            "mri-scanner",
            "interferometer",
            "shielded-room",
            "board-magnetometer",
            "board-nulling",
            "small");

    public static final List<String> MACHINES = List.of("haas-tm2", "haas-tm2-air", "linuxcnc", "grbl");

    /** The first is the default. */
    public static final List<String> FABS = List.of("general", "jlcpcb");

    private Templates() {}

    /** A design, a machine or a fab. */
    public static Optional<TextFile> any(String name) {
        return design(name).or(() -> machine(name)).or(() -> fab(name));
    }

    /** The comment on a template's first line. */
    public static String title(String name) {
        return any(name).orElseThrow().text().lines().findFirst().orElseThrow().substring("# ".length());
    }

    static Optional<TextFile> fab(String name) {
        return FABS.contains(name) ? Optional.of(resource("fabs/" + name + ".toml")) : Optional.empty();
    }

    /** A design template by its name, with or without ".toml". */
    public static Optional<TextFile> design(String name) {
        String bare = name.replaceFirst("\\.toml$", "");
        return DESIGNS.contains(bare) ? Optional.of(resource(bare + ".toml")) : Optional.empty();
    }

    static Optional<TextFile> machine(String name) {
        return MACHINES.contains(name) ? Optional.of(resource("machines/" + name + ".toml")) : Optional.empty();
    }

    private static TextFile resource(String name) {
        try (InputStream stream = requireNonNull(Templates.class.getResourceAsStream("templates/" + name), name)) {
            return TextFile.of(name, new InputStreamReader(stream, UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
