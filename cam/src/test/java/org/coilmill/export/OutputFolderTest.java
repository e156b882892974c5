package org.coilmill.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.coilmill.Builds;
import org.coilmill.Java;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.input.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @Test
    void aFailedFirstBuildLeavesNoFolder() {
        Path fresh = folder.resolve("fresh");
        assertThatThrownBy(() -> OutputFolder.write(Builds.small(""), fresh, List.of(file("../a.nc", "new"))))
                .hasMessageContaining("may not write");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/new.nc", "b/new.nc", "z/new.nc"})
    void aSwapThatWasKilledIsUndoneByTheNextBuild(String blocked) throws IOException {
        write(file("a.nc", "old"), file("c/c.nc", "old"));
        Files.writeString(folder.resolve(blocked.substring(0, 1)), "a file where a folder is needed");
        Map<String, String> before = Builds.contents(folder);

        // The swap stops at the blocked file, and nothing undoes it: that is what a kill leaves.
        Swap swap = new Swap(folder, folder.resolve(BuiltCoil.WORK));
        for (String name : List.of("a.nc", "d/d.nc", blocked)) {
            Files.createDirectories(swap.fresh().resolve(name).getParent());
            Files.writeString(swap.fresh().resolve(name), "new");
        }
        FileList.write(swap.fresh());
        assertThatThrownBy(swap::run).isInstanceOf(IOException.class);
        assertThat(folder.resolve("c/c.nc")).doesNotExist();
        assertThatThrownBy(() -> BuiltCoil.read(folder)).hasMessageContaining("was killed");

        assertThatThrownBy(() -> write(file("../a.nc", "new"))).hasMessageContaining("may not write");
        assertThat(Builds.contents(folder)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBuildThatIsStoppedOrKilledLeavesTheEarlierOutput(boolean killed) throws IOException, InterruptedException {
        write(file("a.nc", "old"));
        Map<String, String> before = Builds.contents(folder);
        Process build =
                Java.command(StalledBuild.class.getName(), folder.toString()).start();
        try {
            assertThat(build.inputReader().readLine()).isEqualTo("writing");
            assertThatThrownBy(() -> write(file("a.nc", "other"))).hasMessageContaining("Another build");
        } finally {
            if (killed) {
                build.destroyForcibly();
            } else {
                build.destroy();
            }
            build.waitFor();
        }
        Map<String, String> after = Builds.contents(folder);
        assertThat(after.keySet().removeIf(name -> name.startsWith(BuiltCoil.WORK)))
                .isEqualTo(killed);
        assertThat(after).isEqualTo(before);
        write(file("b.nc", "new"));
        assertThat(Builds.contents(folder)).containsOnlyKeys("files.txt", "b.nc");
    }

    /** Writes a file, says so, and waits to be ended. */
    static final class StalledBuild {
        private StalledBuild() {}

        public static void main(String[] arguments) {
            OutputFolder.write(Builds.small(""), Path.of(arguments[0]), List.of((build, output) -> {
                output.write("a.nc", "new");
                System.out.println("writing");
                new Semaphore(0).acquireUninterruptibly();
            }));
        }
    }

    /** NFS leaves such a file in place of one that was deleted while open. */
    @Test
    void aWorkFolderThatCannotBeTidiedAwayIsNoError() throws IOException {
        write(
                file("a.nc", "new"),
                (build, output) ->
                        Files.createFile(folder.resolve(BuiltCoil.WORK).resolve(".nfs0001")));
        write(file("a.nc", "newer"));
        assertThat(folder.resolve("a.nc")).hasContent("newer");
    }
}
