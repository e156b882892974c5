package org.coilmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.coilmill.Builds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginTest {
    @Test
    void theManualsExporterWorksFromAJarOutsideTheProject(@TempDir Path folder) throws IOException {
        String manual = Files.readString(Path.of("../docs/extending.md"));
        Path source = Files.writeString(folder.resolve("JoinsExporter.java"), manual.split("```(java)?", -1)[1]);
        Path classes = folder.resolve("classes");
        Path jar = folder.resolve("joins.jar");
        run("javac", "-cp", System.getProperty("java.class.path"), "-d", classes.toString(), source.toString());
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve("org.coilmill.export.Exporter"),
                "example.JoinsExporter\n");
        run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");

        Path joins = folder.resolve("out/panel-a/joins.csv");
        assertThat(Run.of("build", "small", "-o", folder.resolve("out"), "--plugin", jar)
                        .status())
                .isZero();
        assertThat(Files.readAllLines(joins))
                .hasSize(1 + Builds.small("").parts().get(0).winding().loops().size());
        assertThat(Run.of("build", "small", "-o", folder.resolve("out"), "--plugin", source)
                        .status())
                .isEqualTo(2);
        assertThat(Run.of("build", "small", "-o", folder.resolve("out")).status())
                .isZero();
        assertThat(joins).doesNotExist();
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
