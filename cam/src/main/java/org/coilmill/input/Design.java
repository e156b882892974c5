package org.coilmill.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilmill.check.Remedy;
import org.coilmill.reading.design.DesignReader;
import org.coilmill.reading.design.Source;
import org.coilmill.route.Clearances;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.Refusal;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * Everything that decides a build.
 *
 * @param changed reads it again with a remedy; empty where that would be refused
 */
public record Design(@Internal CoilSpec spec, @Internal Function<Remedy, Optional<CoilSpec>> changed) {
    @Internal
    public Design {}

    /** Makes a design from a reader that takes further overrides. */
    @Internal
    public static Design of(Function<List<String>, CoilSpec> reader) {
        return new Design(reader.apply(List.of()), remedy -> Refusal.unless(() -> reader.apply(remedy.overrides())));
    }

    /** The same design with a remedy applied, or empty where that would be refused. */
    @Internal
    public Optional<Design> with(Remedy remedy) {
        return changed.apply(remedy)
                .map(other -> new Design(other, more -> changed.apply(Remedy.all(List.of(remedy, more)))));
    }

    /**
     * Reads a design file, a template by its name, or a file or folder of contours.
     *
     * @param overrides assignments such as {@code groove.width_mm=1.0}
     * @throws BadInput if anything is missing, unknown or out of range
     */
    public static Design read(String input, List<String> overrides) {
        return BadInput.guarding(() -> {
            Source source = Source.of(input);
            return of(more -> DesignReader.read(
                    source, Stream.concat(overrides.stream(), more.stream()).toList(), (step, facing) -> {
                        throw new Refusal(step.toString(), "only the Engine reads a blank. Design this coil with that");
                    }));
        });
    }

    /** The design's name, for titles and program comments. */
    public String name() {
        return spec.name();
    }

    public Clearances clearances() {
        return spec.clearances();
    }

    /** What was assumed or left out in reading the contours and the blank. */
    public List<String> notes() {
        return spec.notes();
    }
}
