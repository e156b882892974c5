package org.coilmill.reading.drawing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coilmill.geometry.Vec3;
import org.coilmill.input.BadInput;
import org.coilmill.measure.Reading;
import org.coilmill.reading.sweep.Hints;
import org.coilmill.reading.sweep.Sweep;
import org.coilmill.reading.table.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that NumPy, SciPy and h5py wrote, by the script that lies with them. */
class PackedFilesTest {
    private static final Path PACKED = Path.of("src/test/resources/packed");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stack.npy",
                "pages.npy",
                "records.npy",
                "series.npz",
                "vectors.npz",
                "cells.mat",
                "structs.mat",
                "nested.mat",
                "pairs.mat",
                "rows.mat",
                "cells73.mat",
                "structs73.mat"
            })
    void everyLayoutGivesTheSameLoops(String name) {
        Drawings.assertAreas(Drawings.open(PACKED.resolve(name)), 1620, -400);
    }

    @Test
    void theVariableIsNamedOrLeftToTheUser() {
        assertThat(Drawings.open(PACKED.resolve("cells.mat")).notes())
                .contains("the data are read from the variable loops_m (3 items)");
        Path two = PACKED.resolve("two.npz");
        assertThatThrownBy(() -> Drawings.open(two))
                .hasMessageContainingAll("contours.variable", "inner (5 x 2), outer (5 x 2)");
        Drawings.assertAreas(Drawings.open(two, "contours.variable=OUTER"), 1620);
        Drawings.assertAreas(Drawings.open(two, "contours.variable=*er"), -400, 1620);
        assertThatThrownBy(() -> Drawings.open(two, "contours.variable=grid")).hasMessageContaining("grid (20 x 30)");
    }

    @Test
    void aPickleIsNeverRead() {
        assertThatThrownBy(() -> Drawings.open(PACKED.resolve("pickled.npy")))
                .hasMessageContainingAll("pickled", "np.savez");
    }

    @Test
    void aWorkbooksSheetIsFoundByItsHeadingsAndItsRowsAreCounted() throws IOException {
        for (String cell : List.of("40", "forty")) {
            Path file = folder.resolve(cell + ".xlsx");
            try (OutputStream stream = Files.newOutputStream(file);
                    var book = new org.dhatim.fastexcel.Workbook(stream, "test", "1.0")) {
                var other = book.newWorksheet("Settings");
                other.value(0, 0, 1);
                other.value(0, 1, 2);
                var sheet = book.newWorksheet("Loops");
                sheet.value(0, 1, "Coil 3");
                List<String> lines = TablesTest.CLEAN
                        .replace("1,0,40", "1,0," + cell)
                        .lines()
                        .toList();
                for (int row = 0; row < lines.size(); row++) {
                    String[] cells = lines.get(row).split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        if (cells[column].matches("[\\d.]+")) {
                            sheet.value(row + 2, column + 1, Double.parseDouble(cells[column]));
                        } else {
                            sheet.value(row + 2, column + 1, cells[column]);
                        }
                    }
                }
            }
        }
        Drawings.assertAreas(Drawings.open(folder.resolve("40.xlsx")), 1620, -400);
        assertThatThrownBy(() -> Drawings.open(folder.resolve("forty.xlsx")))
                .hasMessageContaining("forty.xlsx[Loops]:7: \"forty\"");
    }

    @Test
    void aFileThatUnpacksBeyondTheLimitIsRefused() throws IOException {
        String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (20000000, 2), }\n";
        Path array = Files.writeString(
                folder.resolve("a.npy"), "\u0093NUMPY\1\0" + (char) header.length() + "\0" + header, ISO_8859_1);
        Path book = folder.resolve("a.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(book))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int i = 0; i < 201; i++) {
                zip.write(new byte[1_000_000]);
            }
        }
        assertThat(List.of(array, book))
                .allSatisfy(
                        file -> assertThatThrownBy(() -> Drawings.open(file)).hasMessageContaining("limit of 200 MB"));
    }

    @Property(seed = "21")
    void aDamagedFileIsReadOrRefusedInOneLine(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        for (String name : List.of(
                "stack.npy", "records.npy", "vectors.npz", "structs.mat", "nested.mat", "cells.mat", "cells73.mat")) {
            byte[] bytes = Files.readAllBytes(PACKED.resolve(name));
            for (int i = random.nextInt(1, 5); i > 0; i--) {
                bytes[random.nextInt(bytes.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt(256) : '0' + random.nextInt(10));
            }
            Path file = Files.write(
                    Files.createTempFile("coilmill", name),
                    Arrays.copyOf(bytes, bytes.length - (random.nextInt(5) == 0 ? 9 : 0)));
            try {
                assertThat(Drawings.open(file).length()).isFinite();
            } catch (BadInput bad) {
                assertThat(bad.getMessage()).startsWith(file.toString()).doesNotContain("\n", "Exception");
            } finally {
                Files.delete(file);
            }
        }
    }

    @Test
    void whereNoVariableCanBeChosenNoFlagIsNamed() {
        assertThatThrownBy(() -> Points.read(PACKED.resolve("two.npz"), 1, 100, note -> {}))
                .hasMessageContaining("Save only one, from inner (5 x 2), outer (5 x 2)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"unit.npz", "sparse.mat", "sparse73.mat", "dated.xlsx"})
    void pointsAreReadWhateverLiesBesideThem(String name) {
        assertThat(Points.read(PACKED.resolve(name), 1, 100, note -> {}))
                .hasSize(4)
                .endsWith(new Vec3(100, 110, 120));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "inner-records.npy | records within records",
                "twice.npy | more bytes than its header describes",
                "faces.mat | make each loop one matrix",
                "unsolved.xlsx | never been calculated",
                "error.xlsx | :3: Column 1 holds the spreadsheet's error #DIV/0!",
                "huge.mat | limit of 200 MB"
            })
    void whatCannotBeReadIsRefusedWithItsCause(String name, String cause) {
        assertThatThrownBy(() -> Points.read(PACKED.resolve(name), 1, 100, note -> {}))
                .hasMessageContaining(cause);
    }

    @Test
    void anOldHeaderIsLatin1() {
        assertThat(Sweep.read(PACKED.resolve("micro.npy"), Hints.NONE).readings())
                .extracting(Reading::value)
                .containsExactly(7.0, 8.0);
    }
}
