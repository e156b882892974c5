package org.coilmill.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilmill.coil.Build;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.input.BadInput;
import org.coilmill.spec.Refusal;
import org.coilmill.verify.Fault;
import org.coilmill.verify.Verification;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Writes a build into a folder, in place of the last one there, and touches no other files. */
public final class OutputFolder {
    private OutputFolder() {}

    /** Writes a build with every exporter on the class path. */
    public static void write(Build build, Path folder) {
        write(
                build,
                folder,
                ServiceLoader.load(Exporter.class).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList());
    }

    /**
     * Writes a build with the given exporters alone. Nothing in the folder changes until all files are complete, and the programs have
     * passed their simulation.
     *
     * @throws BadInput if the folder cannot be written, or a file that is not coilmill's is in the way
     */
    public static void write(Build build, Path folder, List<Exporter> exporters) {
        BadInput.guarding(() -> replace(
                folder,
                output -> export(exporters, exporter -> exporter.export(build, output)),
                OutputFolder::ownFault));
    }

    /** Some coils, each in a folder of its name, or one alone in the folder itself; all are replaced as one. */
    @Internal
    public static void write(Path folder, List<String> inner, Contents contents) {
        replace(folder, contents, inner, OutputFolder::ownFault);
    }

    private static RuntimeException ownFault(Fault fault) {
        return new IllegalStateException("what it made fails the simulation, so nothing was written: " + fault);
    }

    /** Writes the files of a folder. */
    @Internal
    @FunctionalInterface
    public interface Contents {
        void writeTo(Output output) throws IOException;
    }

    /** The programs are read back from the staged files, so what is simulated is what the mill will get. */
    @Internal
    public static Path replace(Path folder, Contents contents, Function<Fault, RuntimeException> failure) {
        return replace(folder, contents, List.of(), failure);
    }

    private static Path replace(
            Path folder, Contents contents, List<String> inner, Function<Fault, RuntimeException> failure) {
        try (Staging staging = Staging.in(folder)) {
            contents.writeTo(staging);
            for (String name : inner) {
                FileList.write(staging.files().resolve(name));
            }
            staging.commit(() -> Stream.concat(Stream.of(""), inner.stream())
                    .map(staging.files()::resolve)
                    .filter(coil -> Files.exists(coil.resolve(Manifest.FILE)))
                    .flatMap(coil -> Verification.of(coil).faults().stream())
                    .findFirst()
                    .ifPresent(fault -> {
                        throw failure.apply(fault);
                    }));
            return folder;
        } catch (IOException e) {
            throw unwritable(folder, e);
        } catch (UncheckedIOException e) {
            throw unwritable(folder, requireNonNull(e.getCause()));
        }
    }

    /** The paths of the files that coilmill wrote in a folder. */
    @Internal
    public static List<String> files(Path folder) throws IOException {
        return FileList.read(folder).stream()
                .filter(name -> !name.equals(FileList.NAME))
                .toList();
    }

    private static Refusal unwritable(Path folder, IOException cause) {
        return Refusal.of(folder, "write the output", cause, ". Correct that, or choose another folder");
    }

    /** What each exporter is asked to do. */
    @Internal
    @FunctionalInterface
    public interface Task {
        void run(Exporter exporter) throws IOException;
    }

    /** Failures are collected, so that no exporter is still writing when the staged files are cleared away. */
    @Internal
    public static void export(List<Exporter> exporters, Task task) {
        List<RuntimeException> failures = exporters.parallelStream()
                .<RuntimeException>flatMap(exporter -> {
                    try {
                        task.run(exporter);
                        return Stream.empty();
                    } catch (IOException e) {
                        return Stream.of(new UncheckedIOException(e));
                    } catch (RuntimeException e) {
                        return Stream.of(e);
                    }
                })
                .toList();
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }
}
