package org.coilmill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.coilmill.Api;
import org.coilmill.Builds;
import org.coilmill.Java;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's Java, today's and as it was released, compiled and run as it stands. */
class ExtendingTest {
    @TempDir
    Path folder;

    static Stream<Path> pages() {
        return Stream.concat(Stream.of(Path.of("../docs")), ReleaseTest.releases())
                .map(docs -> docs.resolve("extending.md"));
    }

    /** Compiles an example, which may use only the API. */
    private Path compiled(Path page, String name) throws IOException {
        String code = Stream.of(Files.readString(page).split("```(java)?", -1))
                .filter(block -> block.contains("class " + name + " "))
                .findFirst()
                .orElseThrow();
        return compiled(name, code);
    }

    private Path compiled(String name, String code) throws IOException {
        Path source = Files.writeString(folder.resolve(name + ".java"), code);
        Path classes = folder.resolve("classes");
        tool("javac", "-cp", System.getProperty("java.class.path"), "-d", classes.toString(), source.toString());
        assertThat(Api.internalsUsedBy(classes)).isEmpty();
        return source;
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    private Path plugin(String exporter) throws IOException {
        Path classes = folder.resolve("classes");
        Path jar = folder.resolve("plugin.jar");
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve("org.coilmill.export.Exporter"),
                exporter + "\n");
        tool("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }

    @Test
    void anExporterThatFailsIsNamedAndNothingIsWritten() throws IOException {
        compiled("Faulty", """
                public class Faulty implements org.coilmill.export.Exporter {
                    public void export(org.coilmill.coil.Build build, org.coilmill.export.Output output) {
                        build.parts().get(7);
                    }
                }
                """);
        Run run = Run.of("build", "small", "-o", folder.resolve("out"), "--plugin", plugin("Faulty"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.errors()).singleElement().asString().contains("plugin.jar: Faulty failed", "OutOfBounds");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theExporterWorksFromAJarOutsideTheProject(Path page) throws IOException {
        Path source = compiled(page, "JoinsExporter");
        Path jar = plugin("example.JoinsExporter");
        Path joins = folder.resolve("out/panel-a/joins.csv");
        assertThat(Run.of("build", "small", "-o", folder.resolve("out"), "--plugin", jar)
                        .status())
                .isZero();
        assertThat(Files.readAllLines(joins))
                .hasSize(1 + Builds.small("").parts().get(0).winding().loops().size());
        assertThat(Run.of("build", "small", "-o", folder.resolve("out"), "--plugin", jar, "--plugin", jar)
                        .errors())
                .singleElement()
                .asString()
                .contains("panel-a/joins.csv: Two exporters");
        assertThat(Run.of("build", "small", "-o", folder.resolve("out"), "--plugin", source)
                        .status())
                .isEqualTo(2);
        assertThat(Run.of("build", "small", "-o", folder.resolve("out")).status())
                .isZero();
        assertThat(joins).doesNotExist();
    }

    @Test
    void theEngineBuildsARigOfBothKinds() throws IOException, InterruptedException {
        assertThat(Java.run(
                        folder,
                        compiled(Path.of("../docs/extending.md"), "RigExample").toString()))
                .contains("bias: {strength=", "trim: {strength=");
        assertThat(Builds.contents(folder.resolve("out/rig")))
                .containsKeys("rig.json", "bias/panel-a/sheet-1.nc", "trim/panel-a/board-1.zip");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theLibraryBuildsACoil(Path page) throws IOException, InterruptedException {
        assertThat(Java.run(folder, compiled(page, "Example").toString())).contains("uT/A");
        assertThat(folder.resolve("out/example/panel-a/sheet-1.nc")).exists();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theCoreAloneRoutesAWireThatGivesTheDesignedField(Path page) throws IOException, InterruptedException {
        String[] words =
                Java.run(folder, compiled(page, "CoreExample").toString()).split(" ", -1);
        assertThat(Double.parseDouble(words[3])).isCloseTo(Double.parseDouble(words[0]), withinPercentage(2));
    }
}
