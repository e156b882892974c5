package org.coilmill.occt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.coilmill.geometry.Work;

/** Runs one job in a JVM of its own, so that a crash of the kernel is only a failed job. */
final class Worker {
    private static final String PROGRESS = "progress: ";
    private static final String FAILURE = "failure: ";

    private static final ObjectMapper JSON = new ObjectMapper()
            .setVisibility(PropertyAccessor.ALL, JsonAutoDetect.Visibility.NONE)
            .setVisibility(PropertyAccessor.FIELD, JsonAutoDetect.Visibility.ANY)
            .setVisibility(PropertyAccessor.CREATOR, JsonAutoDetect.Visibility.ANY);

    private Worker() {}

    /**
     * The job's files are named within the scratch folder, so no name of the user's has to survive the kernel's locale.
     *
     * @param minutes after which the job is given up
     * @throws KernelFailure if it fails, crashes or takes too long
     */
    static <R> R run(
            Library library, Scratch scratch, Job<R> job, Class<R> result, long minutes, Consumer<String> progress)
            throws IOException {
        JSON.writeValue(scratch.resolve("job.json").toFile(), job);
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Xss64m",
                        "-XX:-CreateCoredumpOnCrash",
                        "-cp",
                        classPath,
                        Worker.class.getName(),
                        library.file().toString(),
                        job.getClass().getName())
                .directory(scratch.folder().toFile())
                .redirectErrorStream(true)
                .start();
        var deadline =
                process.onExit().orTimeout(minutes, TimeUnit.MINUTES).exceptionally(late -> process.destroyForcibly());
        Work.whenCancelled(process::destroyForcibly, process.onExit());
        String failure = "Open CASCADE crashed on it, or took more than " + minutes + " minutes";
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith(PROGRESS)) {
                    progress.accept(line.substring(PROGRESS.length()));
                } else if (line.startsWith(FAILURE)) {
                    failure = line.substring(FAILURE.length());
                }
            }
            Work.checkpoint();
            if (deadline.join().onExit().join().exitValue() != 0) {
                throw new KernelFailure(failure);
            }
        } finally {
            process.destroyForcibly();
        }
        return JSON.readValue(scratch.resolve("result.json").toFile(), result);
    }

    /** The arguments are the library and the job's class. */
    public static void main(String[] arguments) {
        PrintWriter out = new PrintWriter(System.out, /* autoFlush= */ true, UTF_8);
        Thread watch = new Thread(Worker::haltWithParent);
        watch.setDaemon(true);
        watch.start();
        int status = 1;
        try {
            System.load(arguments[0]);
            Job<?> job = (Job<?>) JSON.readValue(new File("job.json"), Class.forName(arguments[1]));
            JSON.writeValue(new File("result.json"), job.run(step -> out.println(PROGRESS + step)));
            status = 0;
        } catch (UnsatisfiedLinkError e) {
            out.println(FAILURE + "the binding does not load. Run 'coilmill occt install' again");
        } catch (KernelFailure e) {
            out.println(FAILURE + e.getMessage());
        } catch (IOException | ClassNotFoundException | RuntimeException e) {
            out.println(FAILURE + e);
        }
        Runtime.getRuntime().halt(status);
    }

    /** The parent never writes, so standard input ends only when the parent does. */
    private static void haltWithParent() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            // The same as its end.
        }
        Runtime.getRuntime().halt(1);
    }
}
