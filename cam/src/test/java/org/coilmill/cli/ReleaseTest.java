package org.coilmill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.coilmill.Api;
import org.coilmill.Builds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** What version 0.1.0 offered and wrote, from a frozen copy. Nothing under {@code released} may be edited. */
class ReleaseTest {
    static final Path RELEASE = Path.of("src/test/resources/released/0.1.0");

    @TempDir
    Path folder;

    /** The output folder of a tiny pair with a window. */
    static Path unpacked(Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(RELEASE.resolve("output.zip"));
                Stream<Path> files = Files.walk(zip.getPath("/"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(file.toString().substring(1));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        return folder;
    }

    private static JsonNode report(Path folder) throws IOException {
        return new ObjectMapper().readTree(folder.resolve("report.json").toFile());
    }

    /** Each member after its class, without the names of its parameters. */
    private static List<String> members(String listing) {
        List<String> members = new ArrayList<>();
        String type = "";
        for (String line : listing.lines().filter(each -> !each.startsWith("#")).toList()) {
            type = line.startsWith("org.") ? line : type;
            members.add(line.isEmpty() ? "" : type + line.replaceAll(" \\w+(?=[,)])", ""));
        }
        return members;
    }

    @Test
    void everyClassAndMemberIsStillThere() throws IOException {
        assertThat(members(Api.listing())).containsAll(members(Files.readString(RELEASE.resolve("api.txt"))));
    }

    @Test
    void everyCommandAndFlagIsStillThere() throws IOException {
        Map<String, CommandLine> commands = Main.commandLine(new Main()).getSubcommands();
        for (String line : Files.readAllLines(RELEASE.resolve("flags.txt"))) {
            List<String> words = List.of(line.split(" ", -1));
            assertThat(commands.get(words.get(0)).getCommandSpec().optionsMap().keySet())
                    .containsAll(words.subList(1, words.size()));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "uniform-bz, haas-tm2",
        "gradient-dbz-dy, haas-tm2",
        "transverse-bx, linuxcnc",
        "window, grbl",
        "small, grbl"
    })
    void everyTemplateAndProfileStillMakesACoil(String template, String profile) {
        Run run = Run.of(
                "check",
                RELEASE.resolve("templates/" + template + ".toml"),
                "--set",
                "machine.profile=" + RELEASE.resolve("templates/machines/" + profile + ".toml"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Run.of("new").out()).contains(template, profile);
    }

    @Test
    void aFolderIsVerifiedMappedMeasuredAndNulled() throws IOException {
        Path out = unpacked(folder.resolve("out"));
        double centre = report(out).at("/field/centre_uT_per_A/2").asDouble();
        assertThat(Run.of("verify", out, "--programs-only").status()).isZero();
        assertThat(Double.parseDouble(
                        Run.of("field", out).out().lines().toList().get(31).split(",", -1)[5]))
                .isCloseTo(centre, withinPercentage(0.01));
        assertThat(Run.of("measure", folder.resolve("sweep.csv"), "--example", "--against", out, "--json")
                        .json()
                        .at("/diagnosis/separation_mm/value")
                        .asDouble(9))
                .isCloseTo(0, within(0.05));
        assertThat(Run.of("null", folder.resolve("lab.csv"), out, "--example", "--json")
                        .json()
                        .at("/coils/0/current_A")
                        .asDouble())
                .isCloseTo(-43 / centre, withinPercentage(1));
    }

    @Test
    void aFolderIsBuiltAgainInPlaceWithEveryFileAndKey() throws IOException {
        Path out = unpacked(folder);
        JsonNode before = report(out);
        Set<String> files = Builds.contents(out).keySet();
        assertThat(Run.of("build", out.resolve("inputs/design.toml"), "-o", out).status())
                .isZero();
        assertThat(Builds.contents(out).keySet()).containsAll(files);
        assertHasEveryKey(report(out), before, "");
        // A window now gets a mesh; the release's modes give the release's coil.
        assertThat(Run.of("build", out.resolve("inputs/design.toml"), "-o", out, "--set", "design.basis=fourier")
                        .status())
                .isZero();
        assertThat(report(out).at("/field/strength").asDouble())
                .isCloseTo(before.at("/field/strength").asDouble(), withinPercentage(1));
    }

    private static void assertHasEveryKey(JsonNode now, JsonNode then, String pointer) {
        JsonNode node = then.at(pointer);
        assertThat(now.at(pointer).getNodeType()).as(pointer).isEqualTo(node.getNodeType());
        node.fieldNames().forEachRemaining(key -> assertHasEveryKey(now, then, pointer + "/" + key));
        if (node.has(0)) {
            assertHasEveryKey(now, then, pointer + "/0");
        }
    }
}
