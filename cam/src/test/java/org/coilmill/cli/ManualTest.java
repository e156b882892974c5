package org.coilmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.Builds;
import org.coilmill.Java;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's commands and code, run as they stand. */
class ManualTest {
    private static final Path DOCS = Path.of("../docs");
    private static final Path FIRST_COIL = DOCS.resolve("first-coil.md");

    @TempDir
    Path folder;

    private void runCommandsOf(Path page) throws IOException, InterruptedException {
        Matcher commands =
                Pattern.compile("(?m)^ {4,}(?:\\./)?coilmill ([^#\n]*)").matcher(Files.readString(page));
        while (commands.find()) {
            Java.run(folder, (Main.class.getName() + " " + commands.group(1).strip()).split(" +", -1));
        }
    }

    @Test
    void theFirstCoilsInputsGiveTheSameBytes() throws IOException, InterruptedException {
        runCommandsOf(FIRST_COIL);
        assertThat(Builds.contents(folder.resolve("out/again")).equals(Builds.contents(folder.resolve("out/mine"))))
                .isTrue();
    }

    @Test
    void everyOtherCommandSucceedsAfterThoseOfTheReadme() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("loops.csv"), "x_mm,y_mm\n0,0\n70,0\n70,50\n0,50\n0,0\n");
        Files.writeString(folder.resolve("a.dxf"), circle(30));
        Files.writeString(folder.resolve("b.dxf"), circle(40));
        Files.writeString(folder.resolve("probes.csv"), "x,y,z\n0,0,0\n5,10,15\n");
        Files.writeString(
                folder.resolve("magnet.csv"),
                IntStream.range(0, 27)
                        .mapToObj(k ->
                                "%d,%d,%d,200.0%d\n".formatted(k % 3 * 5 - 5, k / 3 % 3 * 5 - 5, k / 9 * 5 - 5, k % 3))
                        .collect(Collectors.joining("", "x_mm,y_mm,z_mm,Bz_mT\n", "")));
        runCommandsOf(Path.of("../README.md"));
        // The exporter's page needs its jar, which ExtendingTest makes.
        List<Path> runElsewhere = List.of(FIRST_COIL, DOCS.resolve("extending.md"));
        try (Stream<Path> files = Files.list(DOCS)) {
            for (Path page : files.sorted().toList()) {
                if (page.toString().endsWith(".md") && !runElsewhere.contains(page)) {
                    runCommandsOf(page);
                }
            }
        }
        assertThat(List.of(
                        "out/uniform-bz/report.html",
                        "faults.png",
                        "faults.html",
                        "tradeoff.svg",
                        "ours.toml",
                        "lab.csv"))
                .allSatisfy(file -> assertThat(folder.resolve(file)).isNotEmptyFile());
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

    private static String circle(int radius) {
        return ("0 SECTION 2 ENTITIES 0 CIRCLE 10 0 20 0 40 " + radius + " 0 ENDSEC 0 EOF ").replace(' ', '\n');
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
