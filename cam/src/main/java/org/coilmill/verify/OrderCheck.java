package org.coilmill.verify;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.manifest.Manifest;

/** The fab gets a board's zip, so that must hold the very files that were checked. */
final class OrderCheck {
    private OrderCheck() {}

    static List<Fault> of(BuiltCoil coil, Manifest.BoardFiles board) {
        List<String> names = Stream.of(
                        board.gerbers().values().stream(),
                        Stream.ofNullable(board.drill()),
                        Stream.ofNullable(board.job()),
                        Stream.ofNullable(board.unplatedDrill()))
                .flatMap(each -> each)
                .toList();
        List<Fault> missing = Stream.concat(names.stream(), Stream.of(board.kicad(), board.zip()))
                .filter(name -> !Files.isRegularFile(coil.file(name)))
                .map(name -> new Fault(name, 1, "missing", "the file is not in the folder. Build the coil again"))
                .toList();
        if (!missing.isEmpty()) {
            return missing;
        }
        List<Fault> faults = new ArrayList<>();
        try (ZipFile zip = new ZipFile(coil.file(board.zip()).toFile())) {
            for (String name : names) {
                Path file = coil.file(name);
                Optional<? extends ZipEntry> entry = zip.stream()
                        .filter(each -> each.getName().endsWith(String.valueOf(file.getFileName())))
                        .findFirst();
                if (entry.isEmpty() || !holds(zip, entry.get(), Files.readAllBytes(file))) {
                    faults.add(new Fault(
                            board.zip(),
                            1,
                            "stale",
                            "it does not hold " + name
                                    + " as that is now. Zip the files again, or build the coil again"));
                }
            }
        } catch (IOException e) {
            faults.add(new Fault(board.zip(), 1, "unreadable", "it cannot be read as a zip. Build the coil again"));
        }
        return faults;
    }

    private static boolean holds(ZipFile zip, ZipEntry entry, byte[] expected) throws IOException {
        try (InputStream stream = zip.getInputStream(entry)) {
            return Arrays.equals(stream.readNBytes(expected.length + 1), expected);
        }
    }
}
