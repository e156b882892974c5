package org.coilmill.reading.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.coilmill.geometry.Vec3;
import org.coilmill.input.BadInput;
import org.coilmill.spec.ContourSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TablesTest {
    /** Two squares, anticlockwise and clockwise. */
    static final String CLEAN = """
            loop,x_mm,y_mm
            1,0,0
            1,40.5,0
            1,40.5,40
            1,0,40
            1,0,0
            2,10,10
            2,10,30
            2,30,30
            2,30,10
            2,10,10
            """;

    private static final String BODY = CLEAN.substring(CLEAN.indexOf('\n') + 1);
    private static final String BARE =
            BODY.replace("2,10,10\n2,10,30", "|2,10,10\n2,10,30").replaceAll("(?m)^(\\|?)[12],", "$1");

    @TempDir
    Path folder;

    static Stream<String> spellings() {
        return Stream.of(
                CLEAN,
                BODY,
                "\uFEFFCoil 3, layer 2\n\n# made 2024-01-02\n"
                        + CLEAN.toUpperCase(Locale.ROOT).replace("\n", "\r\n") + "\r\n,,\r\n",
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', '\t').replace("\n", "\r"),
                "# loop x (mm) y (mm)\n" + BODY.replace(",", "   ").replace('.', ','),
                CLEAN.replaceAll("([^,\n]+)", "\"$1\"").replace('.', ','),
                CLEAN.replace("1,0,40\n", "1,0,40\n1,0,40\n\n"),
                CLEAN.replace("1,0,40\n1,0,0\n", "1,0,40\n").replace("2,30,10\n2,10,10\n", "2,30,10\n"),
                "Contour,X,Y\n,mm,mm\n" + BODY.replaceAll("(?m)^1,", "outer,"),
                BODY.replaceAll("(?m)^(\\d),(.*)$", "$2,$1"),
                BODY.replace("\n", ",-530\n"),
                BARE.replace("|", "\n"),
                BARE.replace("|", "NaN,NaN\n"),
                BARE.replace("|", "Loop 2\nx,y\n"),
                BARE.replace("|", ""),
                BARE.replace("|", "").replace("\n", "\n\n"),
                BARE.replace("|", "\n").replace("40.5,40\n", "40.5,40\n# half way\n"),
                CLEAN.replace("1,0,40\n", "1,0,40 # at 50 % height\n"),
                "x,y\n0cm,0cm\n4.05cm,0cm\n4.05cm,4cm\n0cm,4cm\n\n1cm,1cm\n1cm,3cm\n3cm,3cm\n3cm,1cm\n",
                "# units: cm\n0 4.05 4.05 0 0 NaN 1 1 3 3 1\n0 0 4 4 0 NaN 1 3 3 1 1\n",
                "0 40.5 40.5 0 0 NaN 10 10 30 30 10\n0 0 40 40 0 NaN 10 30 30 10 10\n",
                "x [cm],y [cm]\n0,0\n4.05,0\n4.05,4\n0,4\n\n1,1\n1,3\n3e0,3\n3,1\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameLoops(String text) throws IOException {
        Drawings.assertAreas(Drawings.read(folder, "loops.csv", text), 1620, -400);
    }

    @Test
    void aFolderHoldsALoopAFile() throws IOException {
        Files.writeString(folder.resolve("loop-10.sldcrv"), "1cm 1cm 0cm\n1cm 3cm 0cm\n3cm 3cm 0cm\n3cm 1cm 0cm\n");
        Files.writeString(folder.resolve("README.txt"), "Two loops.");
        Files.writeString(folder.resolve("loop-2.txt"), "0 0\n40.5 0\n40.5 40\n0 40\n");
        Drawings.assertAreas(Drawings.open(folder), 1620, -400);
        Drawings.assertAreas(
                Drawings.open(folder, "contours.clockwise_layers=loop-2", "contours.direction=anticlockwise"),
                -1620,
                400);
    }

    @Test
    void aContourMatrixTakesItsDirectionsFromItsLevels() throws IOException {
        String matrix =
                "-1,0,0.04,0.04,0,0,-2,0.01,0.01,0.03,0.03,0.01\n5,0,0,0.04,0.04,0,5,0.01,0.03,0.03,0.01,0.01\n";
        Drawings.assertAreas(Drawings.read(folder, "c.txt", matrix, "contours.units=m"), -1600, -400);
        assertThatThrownBy(() -> Drawings.read(folder, "c.txt", matrix)).hasMessageContaining("--set contours.units=m");
    }

    @Test
    void anAssumedUnitIsSaid() throws IOException {
        assertThat(Drawings.read(folder, "a.csv", BODY).notes()).anyMatch(note -> note.contains("read in mm"));
        assertThat(Drawings.read(folder, "a.csv", CLEAN).notes()).isEmpty();
    }

    @Test
    void pointsOnTwoPlanesAreTwoPanels() throws IOException {
        String table = "loop,x,y,z\n" + BODY.replaceAll("(?m)^(1.*)$", "$1,75").replaceAll("(?m)^(2.*)$", "$1,-25");
        ContourSet contours = Drawings.read(folder, "a.csv", table);
        assertThat(contours.planes()).extracting(ContourSet.Plane::height).containsExactly(-25.0, 75.0);
        Drawings.assertAreas(contours, -400, 1620);
        assertThat(Drawings.read(folder, "a.csv", table.replace("x,y,z", "y,z,x"))
                        .axes()
                        .zAxis())
                .isEqualTo(Vec3.X);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,0,40 | 1,0,4O | a.csv:5: \"4O\" in column 3 is not a number",
                "1,0,40 | 1,0, | a.csv:5: Column 3 has no value",
                "1,0,40 | 1,0,inf | a.csv:5:",
                "1,0,40 | 1,inf,inf | a.csv:5:",
                "40.5 | 40,5 | a.csv:3: This row has more numbers than there are headings",
                "x_mm | x (furlong) | The unit \"furlong\" is unknown",
                "x_mm | x_m | different units",
                "_mm | _m | outside the limits"
            })
    void aFaultIsNamedWithItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> Drawings.read(folder, "a.csv", CLEAN.replace(good, bad)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }
}
