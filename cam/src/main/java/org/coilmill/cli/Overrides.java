package org.coilmill.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.engine.Request;
import picocli.CommandLine.Option;

/** The option that sets keys of a design from the command line. */
final class Overrides {
    static final String INPUT = "A design or rig file (.toml), a template's name, or a file or folder of contours.";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a key, such as groove.width_mm=1.0. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    /** An input and these settings, as they would be typed in a shell. */
    String typed(String input) {
        return Stream.concat(Stream.of(input), assignments.stream().flatMap(each -> Stream.of("--set", each)))
                .map(word -> word.matches("[\\w./:=,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    Request on(String input) {
        return Request.of(input).with(assignments);
    }
}
