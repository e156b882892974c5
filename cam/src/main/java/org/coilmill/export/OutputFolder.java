package org.coilmill.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.coil.Build;
import org.coilmill.input.BadInput;
import org.coilmill.verify.Verification;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the files of the last build in a folder with those of a new one, and touches no others.
 *
 * <p>New files are written aside. Only when all are complete, and the programs pass their simulation, do the old ones move out, and then the new ones in, so two
 * builds never mix. If that is cut short, the old files are moved back: at once, or else by the next build.
 */
public final class OutputFolder {
    private static final String LIST = "files.txt";
    private static final String HEADING = "# coilmill wrote these files, and replaces them when it builds here again.";

    private final Path folder;
    private final Path work;
    private final Path fresh;
    private final Path old;

    private OutputFolder(Path folder) {
        this.folder = folder;
        work = folder.resolve(".coilmill-work");
        fresh = work.resolve("new");
        old = work.resolve("old");
    }

    /** With every exporter on the class path. */
    public static void write(Build build, Path folder) {
        write(
                build,
                folder,
                ServiceLoader.load(Exporter.class).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList());
    }

    /**
     * With the given exporters alone.
     *
     * @throws BadInput if the folder cannot be written, or a file that is not coilmill's is in the way
     */
    public static void write(Build build, Path folder, List<Exporter> exporters) {
        try {
            new OutputFolder(folder).replace(build, exporters);
        } catch (IOException e) {
            throw BadInput.of(folder, "write the output", e);
        } catch (UncheckedIOException e) {
            throw BadInput.of(folder, "write the output", requireNonNull(e.getCause()));
        }
    }

    private void replace(Build build, List<Exporter> exporters) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Files.createDirectories(work);
        try (FileChannel lock =
                FileChannel.open(work.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                throw new BadInput(
                        folder.toString(), "another build is writing here; wait for it, or choose another folder");
            }
            restore();
            try {
                List<String> names = stage(build, exporters);
                if (names.contains("report.json")) {
                    requireSound(Verification.of(fresh));
                }
                swap(names);
            } finally {
                restore();
                delete(work);
            }
        }
    }

    /** The programs are read back from the staged files, so what is simulated is what the mill will get. */
    private static void requireSound(Verification verification) {
        if (!verification.faults().isEmpty()) {
            throw new IllegalStateException("its own program fails the simulation, so nothing was written: "
                    + verification.faults().get(0));
        }
    }

    private List<String> stage(Build build, List<Exporter> exporters) throws IOException {
        Output output = path -> {
            if (!isPlain(path)) {
                throw new IllegalArgumentException("an exporter may not write " + path);
            }
            Path file = fresh.resolve(path);
            Files.createDirectories(file.getParent());
            return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
        };
        Files.createDirectories(fresh);
        // Failures are collected, so that no exporter is still writing when the work folder is cleared away.
        List<Exception> failures = exporters.parallelStream()
                .flatMap(exporter -> {
                    try {
                        exporter.export(build, output);
                        return Stream.<Exception>empty();
                    } catch (IOException | RuntimeException e) {
                        return Stream.of(e);
                    }
                })
                .toList();
        for (Exception failure : failures) {
            throw failure instanceof IOException io ? new UncheckedIOException(io) : (RuntimeException) failure;
        }
        List<String> names = filesUnder(fresh);
        output.write(
                LIST, HEADING + "\n" + names.stream().map(name -> name + "\n").collect(Collectors.joining()));
        return names;
    }

    private void swap(List<String> names) throws IOException {
        List<String> earlier = listed(folder);
        for (String name : listed(fresh)) {
            if (!earlier.contains(name) && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new BadInput(
                        folder.resolve(name).toString(),
                        "coilmill did not write this, and will not replace it; move it, or choose another folder");
            }
        }
        // Ctrl-C waits for the swap, which takes a few milliseconds.
        Thread wait = new Thread(this::awaitSwap);
        Runtime.getRuntime().addShutdownHook(wait);
        try {
            exchange(earlier, names);
        } finally {
            Runtime.getRuntime().removeShutdownHook(wait);
        }
    }

    private synchronized void awaitSwap() {}

    private synchronized void exchange(List<String> earlier, List<String> names) throws IOException {
        Files.createDirectories(old);
        for (String name : earlier) {
            if (Files.isRegularFile(folder.resolve(name))) {
                move(name, folder, old);
            }
        }
        Files.createFile(work.resolve("entering"));
        for (String name : names) {
            move(name, fresh, folder);
        }
        move(LIST, fresh, folder);
        for (String name : earlier) {
            deleteIfEmpty(folder.resolve(name).getParent());
        }
    }

    /** Undoes a swap that did not finish. The list moves in last, so while it is still aside the swap is unfinished. */
    private void restore() throws IOException {
        if (Files.exists(old) && Files.exists(fresh.resolve(LIST))) {
            if (Files.exists(work.resolve("entering"))) {
                for (String name : listed(fresh)) {
                    if (!Files.exists(fresh.resolve(name))) {
                        move(name, folder, fresh);
                    }
                }
                Files.delete(work.resolve("entering"));
            }
            for (String name : filesUnder(old)) {
                move(name, old, folder);
            }
        }
        Files.deleteIfExists(work.resolve("entering"));
        delete(old);
        delete(fresh);
    }

    /** The files that a build left in a folder, its list included. */
    private static List<String> listed(Path root) throws IOException {
        Path list = root.resolve(LIST);
        List<String> lines = Files.isRegularFile(list)
                ? new String(Files.readAllBytes(list), UTF_8).lines().toList()
                : List.of();
        return lines.isEmpty() || !lines.get(0).equals(HEADING)
                ? List.of()
                : Stream.concat(lines.stream().skip(1).filter(OutputFolder::isPlain), Stream.of(LIST))
                        .toList();
    }

    /** No path may lead out of the folder, or into the work folder. */
    private static boolean isPlain(String path) {
        return !path.startsWith(".")
                && !Pattern.compile("[\\p{Cntrl}\\\\]|^\\w:").matcher(path).find()
                && Arrays.stream(path.split("/", -1)).noneMatch(name -> name.matches("\\.{0,2}"));
    }

    private static List<String> filesUnder(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        }
    }

    private static void move(String name, Path from, Path to) throws IOException {
        Files.createDirectories(to.resolve(name).getParent());
        Files.move(from.resolve(name), to.resolve(name));
    }

    private void deleteIfEmpty(@Nullable Path directory) throws IOException {
        if (directory != null && !directory.equals(folder) && Files.isDirectory(directory, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> entries = Files.list(directory)) {
                if (entries.findAny().isEmpty()) {
                    Files.delete(directory);
                }
            }
        }
    }

    private static void delete(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
