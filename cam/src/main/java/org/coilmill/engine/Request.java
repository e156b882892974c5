package org.coilmill.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coilmill.geometry.Vec3;
import org.coilmill.occt.Kernel;
import org.coilmill.occt.Library;
import org.coilmill.reading.design.DesignReader;
import org.coilmill.reading.design.RigReader;
import org.coilmill.reading.design.Source;
import org.coilmill.spec.Blank;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.RigSpec;
import org.jetbrains.annotations.ApiStatus.Internal;

/** A design to be made, with any changes to it. It is read only when the engine gets it. */
public final class Request {
    private final Supplier<Source> source;
    private final List<String> overrides;

    private Request(Supplier<Source> source, List<String> overrides) {
        this.source = source;
        this.overrides = overrides;
    }

    /** A design or rig file, a template by its name, or a file or folder of contours. */
    public static Request of(String input) {
        return new Request(() -> Source.of(input), List.of());
    }

    /** The text of a design or rig file. The files that it names are found from a folder. */
    public static Request ofText(String toml, Path folder) {
        return new Request(() -> Source.ofText(toml, folder), List.of());
    }

    /** The text of a design as if it had been saved in a file. The guard sees each file that it names, and may refuse it. */
    @Internal
    public static Request ofText(String toml, Path file, Consumer<Path> guard) {
        return new Request(() -> Source.ofText(toml, file, guard), List.of());
    }

    /** The same request, with more assignments, such as {@code groove.width_mm=1.0} or a remedy's. A later one wins. */
    public Request with(List<String> assignments) {
        return new Request(
                source, Stream.concat(overrides.stream(), assignments.stream()).toList());
    }

    RigSpec read() {
        return RigReader.read(source.get(), overrides, Request::blank);
    }

    /** Reads a single coil, for work that has no meaning for a rig. */
    CoilSpec readOne() {
        return DesignReader.read(source.get(), overrides, Request::blank);
    }

    private static Blank blank(Path step, Vec3 facing) {
        return new Kernel(Library.usual()).read(step, facing);
    }
}
