package org.coilmill.gui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.Refusal;

/** The two folders that the page may touch: that in which it was started, and the design's own. Links are followed before a path is judged. */
final class Workspace {
    private static final int DESIGN_MEGABYTES = 1;
    private static final int MOST_LISTED = 200;
    private static final String DATA =
            "csv|tsv|txt|dat|mat|npy|npz|xlsx|xy|xyz|sldcrv|dxf|svg|kicad_pcb|gbr|ger|gtl|gbl|toml";

    private final Path start;
    private final Path designs;

    /** Paths are kept as the user gave them, because messages and reports repeat them. */
    Workspace(Path start, Path designs) {
        this.start = start;
        this.designs = designs;
    }

    /** The same path, unless it leads out of both folders. */
    Path admit(Path path) {
        if (!isUnder(path, start) && !isUnder(path, designs)) {
            throw new Refusal(
                    path.toString(),
                    "This file is outside the folders that the page may use. Copy it beside the design, or start coilmill gui in a folder that holds both.");
        }
        return path;
    }

    static boolean isUnder(Path path, Path folder) {
        try {
            return real(path.toAbsolutePath()).startsWith(real(folder.toAbsolutePath()));
        } catch (IOException brokenLink) {
            return false;
        }
    }

    private static Path real(Path path) throws IOException {
        Path parent = path.getParent();
        if (parent == null || Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return path.toRealPath();
        }
        Path next =
                real(parent).resolve(Objects.requireNonNull(path.getFileName())).normalize();
        return Files.exists(next, LinkOption.NOFOLLOW_LINKS) ? next.toRealPath() : next;
    }

    /** A design in the designs' folder, by its plain name. It need not exist. */
    Path design(String name) {
        if (!name.matches("(?i)[^/\\\\\\p{Cntrl}]+\\.toml")) {
            throw new Refusal(Refusal.quote(name), "A design's name ends in .toml, and has no slash.");
        }
        try {
            return admit(designs.resolve(name));
        } catch (InvalidPathException e) {
            throw new Refusal(Refusal.quote(name), "This system cannot use that name for a file. Use plain letters.");
        }
    }

    /** A file that {@link #keep} has named. */
    Path beside(String name) {
        return admit(designs.resolve(CoilSpec.fileName(name)));
    }

    List<String> designs() throws IOException {
        try (Stream<Path> files = Files.list(designs)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.matches("(?i)[^.].*\\.toml"))
                    .sorted()
                    .limit(MOST_LISTED)
                    .toList();
        }
    }

    /** A design's text, or empty if there is no such file. */
    Optional<String> read(String name) {
        return Optional.of(design(name))
                .filter(Files::exists)
                .map(file -> TextFile.read(file, DESIGN_MEGABYTES).text());
    }

    /**
     * Writes a design, unless its file has changed since the page last saw it.
     *
     * @param seen is empty if the page expects no file
     * @return whether it was written
     */
    synchronized boolean save(Draft draft, Optional<String> seen) {
        Path file = design(draft.file());
        try {
            if (!Files.exists(file)) {
                Files.writeString(file, draft.text(), StandardOpenOption.CREATE_NEW);
                return true;
            }
            Path real = file.toRealPath();
            if (!Files.isWritable(real)) {
                throw new Refusal(file.toString(), "This file is read-only. Save the design under another name.");
            }
            boolean windows = new String(Files.readAllBytes(real), UTF_8).contains("\r\n");
            Path fresh = real.resolveSibling(".coilmill-" + UUID.randomUUID());
            try {
                // A copy keeps the permissions, and a move cannot leave half a file.
                Files.copy(real, fresh, StandardCopyOption.COPY_ATTRIBUTES);
                Files.writeString(fresh, windows ? draft.text().replace("\n", "\r\n") : draft.text());
                if (!read(draft.file()).equals(seen)) {
                    return false;
                }
                Files.move(fresh, real, StandardCopyOption.ATOMIC_MOVE);
                return true;
            } finally {
                Files.deleteIfExists(fresh);
            }
        } catch (IOException e) {
            throw Refusal.of(file, "write it", e);
        }
    }

    /** Keeps a dropped file beside the designs. It replaces none: another file of its name gives it a number. */
    synchronized Path keep(String name, byte[] content) {
        if (!name.matches("(?is).+\\.(" + DATA + ")")) {
            throw new Refusal(
                    Refusal.quote(name),
                    "coilmill does not read this kind of file. It reads those that end in " + DATA.replace("|", ", ")
                            + ".");
        }
        String safe = CoilSpec.fileName(name);
        for (int number = 1; ; number++) {
            Path file = designs.resolve(number == 1 ? safe : safe.replaceFirst("\\.(?=[^.]*$)", "-" + number + "."));
            try {
                if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                    return Files.write(file, content, StandardOpenOption.CREATE_NEW);
                }
                if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                        && Files.size(file) == content.length
                        && Arrays.equals(Files.readAllBytes(file), content)) {
                    return file;
                }
            } catch (IOException e) {
                throw Refusal.of(file, "write it", e);
            }
        }
    }

    /** Where {@code coilmill build} would write a design of a name. */
    Path output(String name) {
        return admit(start.resolve("out").resolve(CoilSpec.fileName(name)));
    }
}
