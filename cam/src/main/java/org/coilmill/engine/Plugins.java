package org.coilmill.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import org.coilmill.coil.BoardBuild;
import org.coilmill.coil.Build;
import org.coilmill.coil.Rig;
import org.coilmill.export.Exporter;
import org.coilmill.export.Output;
import org.coilmill.export.OutputFolder;
import org.coilmill.spec.Refusal;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Finds coilmill's own exporters, and those in the user's jars. */
@Internal
public final class Plugins {
    private Plugins() {}

    public static List<Exporter> exporters(List<Path> jars) {
        ClassLoader own = Plugins.class.getClassLoader();
        List<Exporter> exporters = new ArrayList<>(ServiceLoader.load(Exporter.class, own).stream()
                .map(ServiceLoader.Provider::get)
                .toList());
        for (Path jar : jars) {
            try {
                // The loader stays open: an exporter may load more classes for as long as the program runs.
                List<Exporter> added = provided(
                        new URLClassLoader(new URL[] {jar.toRealPath().toUri().toURL()}, own));
                if (added.isEmpty()) {
                    throw new Refusal(
                            jar.toString(),
                            "it names no exporter. List yours in META-INF/services/" + Exporter.class.getName());
                }
                added.forEach(exporter -> exporters.add(new Blamed(exporter, jar)));
            } catch (IOException e) {
                throw Refusal.of(jar, "read it", e);
            } catch (ServiceConfigurationError | LinkageError e) {
                throw new Refusal(
                        jar.toString(),
                        "its exporter does not load: " + e.getMessage()
                                + ". Compile it for Java 17, against this coilmill");
            }
        }
        return exporters;
    }

    /** A plugin's fault is told as its own, and not as coilmill's. */
    private record Blamed(Exporter exporter, Path jar) implements Exporter {
        @Override
        public void export(Build build, Output output) throws IOException {
            run(own -> own.export(build, output));
        }

        @Override
        public void exportBoard(BoardBuild build, Output output) throws IOException {
            run(own -> own.exportBoard(build, output));
        }

        @Override
        public void exportRig(Rig rig, Output output) throws IOException {
            run(own -> own.exportRig(rig, output));
        }

        private void run(OutputFolder.Task task) throws IOException {
            try {
                task.run(exporter);
            } catch (Refusal | UncheckedIOException | CancellationException explained) {
                throw explained;
            } catch (RuntimeException | LinkageError e) {
                Refusal failed = new Refusal(
                        jar.toString(),
                        exporter.getClass().getName() + " failed, so nothing was written: " + e
                                + ". --debug shows where");
                failed.initCause(e);
                throw failed;
            }
        }
    }

    private static List<Exporter> provided(ClassLoader loader) {
        return ServiceLoader.load(Exporter.class, loader).stream()
                .filter(provider -> loader.equals(provider.type().getClassLoader()))
                .map(ServiceLoader.Provider::get)
                .toList();
    }
}
