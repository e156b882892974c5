package org.coilmill.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coilmill.Builds;
import org.coilmill.input.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path folder;

    private void write(Exporter... exporters) {
        OutputFolder.write(Builds.small(""), folder, List.of(exporters));
    }

    private static Exporter file(String path, String text) {
        return (build, output) -> output.write(path, text);
    }

    @Test
    void aRebuildRemovesItsOwnStaleFilesAndNoOthers() throws IOException {
        write(file("panel-a/sheet-1.nc", "old"), file("panel-a/sheet-2.nc", "old"), file("panel-b/sheet-1.nc", "old"));
        Files.writeString(folder.resolve("panel-a/notes.nc"), "mine");
        write(file("panel-a/sheet-1.nc", "new"));
        assertThat(Builds.contents(folder))
                .containsOnlyKeys("files.txt", "panel-a/sheet-1.nc", "panel-a/notes.nc")
                .containsEntry("panel-a/sheet-1.nc", "new");
        assertThat(folder.resolve("panel-b")).doesNotExist();
    }

    @Test
    void aFullDiskLeavesTheEarlierOutput() throws IOException {
        write(file("a.nc", "old"));
        Map<String, String> before = Builds.contents(folder);
        assertThatThrownBy(() -> write(file("a.nc", "new"), (build, output) -> {
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("No space left");
        assertThat(Builds.contents(folder)).isEqualTo(before);
    }

    @Test
    void aSwapThatFailsHalfWayIsUndone() throws IOException {
        write(file("a.nc", "old"), file("c.nc", "old"));
        Files.writeString(folder.resolve("b"), "a file where a folder is needed");
        Map<String, String> before = Builds.contents(folder);
        assertThatThrownBy(() -> write(file("a.nc", "new"), file("b/b.nc", "new")))
                .isInstanceOf(BadInput.class);
        assertThat(Builds.contents(folder)).isEqualTo(before);
    }

    @Test
    void someoneElsesFileIsNeverReplaced() throws IOException {
        Files.writeString(folder.resolve("report.html"), "mine");
        assertThatThrownBy(() -> write(file("report.html", "new"))).hasMessageContaining("did not write this");
        assertThat(Builds.contents(folder)).isEqualTo(Map.of("report.html", "mine"));
    }
}
