package org.coilmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.coilmill.Builds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void aCopiedTemplateBuildsEveryFileThatItsReportNames() throws IOException {
        Path design = folder.resolve("<b>mine (1).toml");
        Path out = folder.resolve("out");
        assertThat(Run.of("new", "small", design).status()).isZero();
        assertThat(Run.of("new", "uniform-bz", design).status())
                .as("never overwrites")
                .isEqualTo(2);
        Run build = Run.of("build", design, "-o", out);
        assertThat(build.status()).isZero();
        assertThat(build.out())
                .contains("uT/A", "Specification  It is met", "Milling", "report.html")
                .doesNotContain("...");
        JsonNode report = new ObjectMapper().readTree(out.resolve("report.json").toFile());
        assertThat(Stream.of("wire", "step", "gcode")
                        .flatMap(key -> report.get("panels").findValuesAsText(key).stream()))
                .hasSize(14)
                .allMatch(name -> Files.isRegularFile(out.resolve(name)));
        assertThat(out.resolve("report.html"))
                .content()
                .contains("<svg", "&lt;b&gt;mine")
                .doesNotContain("<b>mine");
        assertThat(Run.of("verify", out, "--programs-only"))
                .matches(run -> run.status() == 0 && !run.out().contains("warning"));
        Files.move(out.resolve("panel-a/sheet-1.nc"), out.resolve("panel-a/OURS.NC"));
        assertThat(Run.of("verify", out, "--programs-only"))
                .matches(run -> run.status() == 1 && run.out().contains("panel-a/sheet-1.nc:1: missing"))
                .matches(run -> run.out().contains("OURS.NC was NOT simulated"));
    }

    @Test
    void theSameInputGivesTheSameBytesInAnyLocale() throws IOException {
        Run.of("build", "small", "-o", folder.resolve("first"));
        Locale usual = Locale.getDefault();
        for (String language : List.of("de-DE", "tr-TR", "ar-EG")) {
            Locale.setDefault(Locale.forLanguageTag(language));
            try {
                assertThat(Run.of("build", "small", "-o", folder.resolve(language))
                                .status())
                        .isZero();
            } finally {
                Locale.setDefault(usual);
            }
            assertThat(Builds.contents(folder.resolve(language)).equals(Builds.contents(folder.resolve("first"))))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "groove.widht_mm=1 | 2 | Did you mean groove.width_mm",
                "panels.width_mm=-5 | 2 | must be a number",
                "target.region_mm=10,10,200 | 2 | reaches the panels",
                "target.min_uT=1e6 | 1 | The target of 1000000 uT needs"
            })
    void aFailedBuildGivesOneLineAndLeavesTheEarlierOutput(String override, int status, String cause)
            throws IOException {
        Run.of("build", "small", "-o", folder);
        Map<String, String> before = Builds.contents(folder);
        Run run = Run.of("build", "small", "-o", folder, "--set", override);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.errors()).singleElement().asString().contains(cause);
        assertThat(run.out()).isEmpty();
        assertThat(before).isNotEmpty().isEqualTo(Builds.contents(folder));
    }

    @Test
    void checkPrintsFindingsAsJson() throws IOException {
        Run run = Run.of("check", "small", "--json", "--set", "target.min_uT=1e6");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("length_m").asDouble()).isBetween(2.0, 3.0);
        assertThat(run.json().at("/findings/0").fieldNames())
                .toIterable()
                .containsExactly("kind", "severity", "x_mm", "y_mm", "message");
    }

    @Test
    void helpHasExamplesAndMisuseIsBadInput() {
        for (String command :
                List.of("new", "build", "check", "verify", "field", "tradeoff", "measure", "null", "occt")) {
            assertThat(Run.of(command, "--help").out()).contains("Examples:", "  coilmill " + command);
        }
        assertThat(Run.of("biuld").err()).contains("build");
        assertThat(List.of(Run.of(), Run.of("build"), Run.of("build", "nothing.toml")))
                .allMatch(run -> run.status() == 2);
    }

    @Test
    void everyTemplateIsListed() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../templates"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> file.getFileName().toString().replace(".toml", "")))
                    .containsExactlyInAnyOrderElementsOf(Run.of("new")
                            .out()
                            .lines()
                            .map(line -> line.split(" ", 2)[0])
                            .toList());
        }
    }
}
