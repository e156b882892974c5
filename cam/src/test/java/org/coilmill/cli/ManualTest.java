package org.coilmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coilmill.Builds;
import org.coilmill.Java;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** The manual's commands and code, run as they stand. */
class ManualTest {
    @TempDir
    Path folder;

    private static String page(String name) throws IOException {
        return Files.readString(Path.of("../docs", name));
    }

    private static List<List<String>> commands(String text) {
        return Pattern.compile("(?m)^ {4,}(?:\\./)?coilmill ([^#\n]*)")
                .matcher(text)
                .results()
                .map(match -> List.of(match.group(1).strip().split(" +", -1)))
                .toList();
    }

    @Test
    void theFirstCoilIsMadeAsTheManualSaysAndItsInputsGiveTheSameBytes() throws IOException, InterruptedException {
        for (List<String> command : commands(page("first-coil.md"))) {
            Java.run(
                    folder,
                    Stream.concat(Stream.of(Main.class.getName()), command.stream())
                            .toArray(String[]::new));
        }
        assertThat(Builds.contents(folder.resolve("out/again")).equals(Builds.contents(folder.resolve("out/mine"))))
                .isTrue();
    }

    @Test
    void everyOtherCommandInTheManualParses() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            for (Path page : Stream.concat(docs, Stream.of(Path.of("../README.md")))
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                assertThat(commands(Files.readString(page)))
                        .allSatisfy(command -> assertThat(new CommandLine(new Main())
                                        .parseArgs(command.toArray(String[]::new))
                                        .hasSubcommand())
                                .isTrue());
            }
        }
    }

    @Test
    void contoursAndTheirOverridesAreKeptWithTheOutput() throws IOException {
        Path contours = Files.writeString(folder.resolve("my 'loop' (2).csv"), "x,y\n1,1\n7,1\n7,6\n1,6\n");
        Path first = folder.resolve("first");
        assertThat(Run.of(
                                "build",
                                contours,
                                "-o",
                                first,
                                "--set",
                                "contours.units=cm",
                                "--set",
                                "machine.profile=grbl",
                                "--set",
                                "panels.windows=[{diameter_mm=9}]")
                        .status())
                .isZero();
        Map<String, String> built = Builds.contents(first);
        Files.delete(contours);
        assertThat(Run.of("build", first.resolve("inputs/design.toml"), "-o", first)
                        .status())
                .isZero();
        assertThat(Builds.contents(first).equals(built)).isTrue();
    }
}
