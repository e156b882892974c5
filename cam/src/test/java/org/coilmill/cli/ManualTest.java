package org.coilmill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coilmill.Builds;
import org.coilmill.Java;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's commands and code, run as they stand. */
class ManualTest {
    private static final Path DOCS = Path.of("../docs");

    /** A file to save, a command, or lines that the last command prints. */
    private static final Pattern STEP = Pattern.compile("(?m)`(?<file>[\\w.-]+)`:\n\n```\\w*\n(?<content>[^`]*)```"
            + "|^ {4,}(?:\\./)?coilmill (?<command>[^#\n]*)(?<remark>.*)|^ *```text\n(?<printed>[^`]*)```");

    @TempDir
    Path folder;

    /** The exporter's page needs its jar, which ExtendingTest makes. */
    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(DOCS)) {
            return Stream.concat(Stream.of(Path.of("../README.md")), files.sorted())
                    .filter(page -> page.toString().endsWith(".md") && !page.endsWith("extending.md"))
                    .toList();
        }
    }

    /** Each page starts in an empty folder, as its reader may. */
    @ParameterizedTest
    @MethodSource("pages")
    void eachCommandRunsAndPrintsWhatThePageShows(Path page) throws IOException, InterruptedException {
        String printed = "";
        for (Matcher step = STEP.matcher(Files.readString(page)); step.find(); ) {
            if (step.group("file") != null) {
                Files.writeString(folder.resolve(step.group("file")), step.group("content"));
            } else if (step.group("command") != null) {
                printed =
                        run(step.group("command").strip(), step.group("remark").contains("refused") ? 1 : 0);
            } else if (!step.group("printed").isBlank()) {
                assertThat(printed.lines().map(String::strip))
                        .containsSubsequence(step.group("printed")
                                .strip()
                                .lines()
                                .map(String::strip)
                                .toList());
            }
        }
        if (page.endsWith("magnet.md")) {
            assertThat(run("null magnet.csv out/scanner", 0)).contains("add --keep-mean");
        }
        if (page.endsWith("first-coil.md")) {
            assertThat(Builds.contents(folder.resolve("out/again")).equals(Builds.contents(folder.resolve("out/mine"))))
                    .isTrue();
        }
    }

    private String run(String command, int status) throws IOException, InterruptedException {
        boolean serves = command.startsWith("gui");
        Process process = Java.command(
                        (Main.class.getName() + " " + command + (serves ? " --no-browser" : "")).split(" +", -1))
                .directory(folder.toFile())
                .start();
        try {
            if (serves) {
                assertThat(process.inputReader(UTF_8).readLine()).startsWith("http://127.0.0.1:");
                return "";
            }
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.waitFor()).as(command + "\n" + output).isEqualTo(status);
            return output;
        } finally {
            process.destroy();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachLinkLeadsToAFileAndAHeading(Path page) throws IOException {
        for (Matcher link = Pattern.compile("]\\(([^)#]*)#?([^)]*)\\)").matcher(Files.readString(page));
                link.find(); ) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).isNotEmptyFile();
            if (!link.group(2).isEmpty()) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(line -> line.toLowerCase(Locale.ROOT)
                                        .replaceAll("[^\\w -]", "")
                                        .strip()
                                        .replace(' ', '-')))
                        .contains(link.group(2));
            }
        }
    }

    @Test
    void thePublishedSystemsGiveTheFiguresBesideThem() throws IOException {
        List<String> sections = Stream.of(
                        Files.readString(DOCS.resolve("published.md")).split("```toml", -1))
                .skip(1)
                .toList();
        assertThat(sections).hasSize(3);
        for (String section : sections) {
            Run run = Run.of(
                    "check",
                    Files.writeString(folder.resolve("published.toml"), section.substring(0, section.indexOf("```"))));
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.out())
                    .contains(Pattern.compile("(?m)\\| (\\d[^|]*) \\|$")
                            .matcher(section)
                            .results()
                            .flatMap(ours -> Stream.of(ours.group(1).split(", ", -1)))
                            .toList());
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
