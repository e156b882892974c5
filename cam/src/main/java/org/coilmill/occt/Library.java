package org.coilmill.occt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilmill.spec.Refusal;

/** The compiled binding. It lives in the user's cache, under a name that changes with its source. */
public final class Library {
    private static final List<String> PACKAGES = List.of(
            "g++",
            "libocct-foundation-dev",
            "libocct-modeling-data-dev",
            "libocct-modeling-algorithms-dev",
            "libocct-ocaf-dev",
            "libocct-data-exchange-dev");

    private static final String TOOLKITS =
            "XDESTEP XCAF LCAF STEP STEPBase XSBase Offset BO Prim Mesh TopAlgo GeomBase BRep G3d Math ernel";
    private static final Path HEADERS = Path.of("/usr/include/opencascade");

    private final Path cache;

    Library(Path cache) {
        this.cache = cache;
    }

    /** The library in {@code $XDG_CACHE_HOME/coilmill}, or {@code ~/.cache/coilmill}. */
    public static Library usual() {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        return new Library(variable.apply("XDG_CACHE_HOME")
                .orElseGet(() -> variable.apply("HOME")
                        .orElse(Path.of(System.getProperty("user.home")))
                        .resolve(".cache"))
                .resolve("coilmill"));
    }

    public boolean isInstalled() {
        return Files.isRegularFile(file());
    }

    public Path file() {
        try {
            String hash = HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(source()), 0, 8);
            return cache.toAbsolutePath().resolve("occt-" + hash + ".so");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Compiles the binding. As root, it first installs the Debian packages that are missing.
     *
     * @throws Refusal with the command to run, if packages are missing and cannot be installed
     */
    public void install(Consumer<String> progress) {
        if (!hasPackages()) {
            String command = "apt-get install -y --no-install-recommends " + String.join(" ", PACKAGES);
            if (!System.getProperty("user.name").equals("root") || !Files.isExecutable(Path.of("/usr/bin/apt-get"))) {
                throw new Refusal(
                        "occt",
                        "Open CASCADE 7.6 and a C++ compiler are needed. On Debian, run 'sudo " + command
                                + "', and then this again");
            }
            progress.accept("Installing " + String.join(", ", PACKAGES));
            run(List.of("apt-get", "update"));
            run(List.of(command.split(" ", -1)));
        }
        progress.accept("Compiling the binding");
        Path file = file();
        try {
            Path work = Files.createTempDirectory(Files.createDirectories(file.resolveSibling("")), "compiling");
            try (Scratch scratch = new Scratch(work)) {
                Path include = Path.of(System.getProperty("java.home"), "include");
                List<String> command = new ArrayList<>(List.of(
                        "g++",
                        "-std=c++17",
                        "-O1",
                        "-shared",
                        "-fPIC",
                        "-Wl,--no-undefined",
                        "-isystem",
                        HEADERS.toString(),
                        "-I" + include,
                        "-I" + include.resolve("linux"),
                        Files.write(scratch.resolve("binding.cpp"), source()).toString(),
                        "-o",
                        scratch.resolve("binding.so").toString()));
                Arrays.stream(TOOLKITS.split(" ", -1)).forEach(toolkit -> command.add("-lTK" + toolkit));
                run(command);
                Files.move(scratch.resolve("binding.so"), file, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw Refusal.of(file, "write it", e);
        }
    }

    private static boolean hasPackages() {
        return Stream.of("STEPCAFControl_Writer.hxx", "TDocStd_Document.hxx", "BRepOffsetAPI_MakePipe.hxx")
                        .allMatch(header -> Files.exists(HEADERS.resolve(header)))
                && Arrays.stream(Objects.requireNonNullElse(System.getenv("PATH"), "")
                                .split(File.pathSeparator, -1))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "g++")));
    }

    private static void run(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("DEBIAN_FRONTEND", "noninteractive");
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            if (process.onExit().join().exitValue() != 0) {
                throw new Refusal(
                        "occt",
                        command.get(0) + " failed: " + output.substring(Math.max(0, output.length() - 400))
                                + ". The binding needs a full JDK and Open CASCADE 7.6, as Debian 12 has them");
            }
        } catch (IOException e) {
            throw Refusal.of(Path.of(command.get(0)), "run it", e);
        }
    }

    private static byte[] source() {
        try (InputStream stream = requireNonNull(Library.class.getResourceAsStream("binding.cpp"))) {
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
