package org.coilmill.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.engine.manifest.RigManifest;
import org.coilmill.geometry.Work;
import org.coilmill.spec.Refusal;

/**
 * Exchanges the last build's files for new ones. All the old ones move out before any new one moves in, so two builds
 * never mix. Each step is a rename, and the files' places alone say how far it got, so another process can undo it.
 *
 * @param work a folder within the other, which holds the new files and then the old
 */
record Swap(Path folder, Path work) {
    Path fresh() {
        return work.resolve("new");
    }

    private Path old() {
        return work.resolve("old");
    }

    /** It exists once all the old files are out. */
    private Path entering() {
        return work.resolve("entering");
    }

    /** Puts the new files on the disk, so that a power cut after the swap cannot leave an empty or a short program. */
    void force() throws IOException {
        for (String name : FileList.under(fresh())) {
            Work.checkpoint();
            try (FileChannel file = FileChannel.open(fresh().resolve(name), StandardOpenOption.WRITE)) {
                file.force(/* metaData= */ true);
            }
        }
    }

    private static void forceFolder(Path directory) {
        try (FileChannel names = FileChannel.open(directory)) {
            names.force(/* metaData= */ true);
        } catch (IOException e) {
            // Windows cannot open a folder, and journals its names anyway.
        }
    }

    void run() throws IOException {
        List<String> earlier = FileList.read(folder);
        List<String> names = FileList.read(fresh());
        for (String name : names) {
            if (!earlier.contains(name) && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new Refusal(
                        folder.resolve(name).toString(),
                        "coilmill did not write this file, and will not replace it. Move it, or choose another folder");
            }
        }
        Files.createDirectories(old());
        // The report goes out first and comes in after all that it names, so it never describes half a build.
        Comparator<String> reportFirst = Comparator.comparing(
                name -> !("/" + name).endsWith("/" + Manifest.FILE) && !name.equals(RigManifest.FILE));
        for (String name : earlier.stream().sorted(reportFirst).toList()) {
            if (Files.isRegularFile(folder.resolve(name))) {
                move(name, folder, old());
            }
        }
        Files.createFile(entering());
        Comparator<String> listLast = Comparator.comparing(FileList.NAME::equals);
        for (String name : names.stream()
                .sorted(listLast.thenComparing(reportFirst.reversed()))
                .toList()) {
            move(name, fresh(), folder);
        }
        names.stream()
                .map(name -> requireNonNull(folder.resolve(name).getParent()))
                .distinct()
                .forEach(Swap::forceFolder);
        deleteEmptyFolders(earlier);
    }

    /** Undoes a swap that did not finish, and deletes what is aside. The list moves in last, and so marks the finish. */
    void undo() throws IOException {
        if (Files.exists(old()) && Files.exists(fresh().resolve(FileList.NAME))) {
            if (Files.exists(entering())) {
                List<String> names = FileList.read(fresh());
                for (String name : names) {
                    if (!Files.exists(fresh().resolve(name)) && Files.exists(folder.resolve(name))) {
                        move(name, folder, fresh());
                    }
                }
                deleteEmptyFolders(names);
                Files.delete(entering());
            }
            for (String name : FileList.under(old())) {
                move(name, old(), folder);
            }
        }
        Files.deleteIfExists(entering());
        delete(old());
        delete(fresh());
    }

    private static void move(String name, Path from, Path to) throws IOException {
        Path parent = requireNonNull(to.resolve(name).getParent());
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        Files.move(from.resolve(name), to.resolve(name));
    }

    private void deleteEmptyFolders(List<String> files) {
        for (String name : files) {
            Path parent = Path.of(name).getParent();
            while (parent != null && deleteIfEmpty(folder.resolve(parent))) {
                parent = parent.getParent();
            }
        }
    }

    static boolean deleteIfEmpty(Path directory) {
        return Files.isDirectory(directory, LinkOption.NOFOLLOW_LINKS)
                && directory.toFile().delete();
    }

    private static void delete(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
