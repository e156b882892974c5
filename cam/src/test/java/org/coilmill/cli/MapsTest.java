package org.coilmill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.Builds;
import org.coilmill.export.OutputFolder;
import org.coilmill.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Maps as people save them. Each is of Bz = 50 uT + 20 uT/m y, at one ampere. */
class MapsTest {
    @TempDir
    Path folder;

    /** In a row, ~ ends a line, and each name in braces is a value at one position. */
    private Run measure(String headings, String row, String flags) throws IOException {
        StringBuilder text = new StringBuilder(headings.replace('~', '\n') + "\n");
        for (int i = 0; i < 9; i++) {
            double y = 10 * i - 40;
            double b = 50 + 0.02 * y;
            String line = row;
            for (Map.Entry<String, Object> value : Map.<String, Object>of(
                            "i",
                            i,
                            "y",
                            y,
                            "m",
                            y / 1000,
                            "dy",
                            i == 0 ? y : 10,
                            "b",
                            b,
                            "T",
                            b * 1e-6,
                            "G",
                            b / 100,
                            "on",
                            b - 30,
                            "twice",
                            2 * b,
                            "nT",
                            String.format(Locale.US, "%,d", Math.round(1000 * b)))
                    .entrySet()) {
                line = line.replace("{" + value.getKey() + "}", String.valueOf(value.getValue()));
            }
            text.append(line.replace('~', '\n')).append('\n');
        }
        Path file = Files.writeString(folder.resolve("map.csv"), text);
        return Run.of(Stream.concat(
                        Stream.of("measure", file, "--json"),
                        Stream.of(flags.split(" ", -1)).filter(flag -> !flag.isEmpty()))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "y_mm,Bz | {y},{T} | --unit T",
                "y,Bz | {m},{G} | --length-unit m --scale 100",
                "y_mm,Bz (Gauss) | {y},{G} | ''",
                "y_mm,Bz_Tesla | {y},{T} | ''",
                "y,Bz~mm,microtesla | {y},{b} | ''",
                "y_mm,B0_z[mGauss],B0_abs | {y},{b}e1,7 | ''",
                "y_mm,Bz_uT,Coil current (A) | {y},{twice},2 | ''",
                "y_mm,coil,Bz_uT | {y},OFF,-30~{y},on,{on} | ''",
                "y_mm,coil_on,Bz_uT | {y},1,{on}~{y},0,-30 | ''",
                "y_mm,Bz_on_uT,Bz off (uT) | {y},{on},-30 | ''",
                "time,y_mm,Bz_uT,I_A | 176400000{i},{y},{twice},2~176400000{i},{y},{twice},2 | ''",
                "Timestamp y_mm Bz_uT | 2026-03-02 14:0{i}:10 {y} {b} | ''",
                "Date Time y_mm Bz_uT current_A | 3/2/2026 2:0{i}:10 PM {y} {b} 1 | ''",
                "stamp y_mm Bz_uT | Mon Mar 2 14:0{i}:10 2026 {y} {b} | ''",
                "t;y_mm;Bz_uT;current_A | 2026-03-02T14:0{i}:10.5Z;{y};{b};1 | ''",
                "y,Bz | {y} mm,{b} \u00b5T | ''",
                "y Bz | {m} m {G} G | ''",
                "pos_x [mm],pos_y [mm],mag_z [uT] | 0,{y},{b} | ''",
                "i,dx_mm,dy_mm,Bz_uT | {i},0,{dy},{b} | ''",
                "Y position (mm),Field (uT) | {y},{b} | ''",
                "stage,probe1,probe2 | {y},0,{b} | --columns y=1,Bz=probe2",
                "'' | 7,{b},{y} | --columns y=3,Bz=2",
                "y_mm,Bz_uT,Bz_uT | {y},0,{b} | --columns Bz=3",
                "y_mm,Bz_nT | {y},\"{nT}\" | ''"
            })
    void everyHabitGivesTheSameFit(String headings, String row, String flags) throws IOException {
        Run run = measure(headings, row, flags);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().at("/B1_uT_per_A/value").asDouble()).isCloseTo(50, within(1e-5));
        assertThat(run.json().at("/B2_uT_per_Am/value").asDouble()).isCloseTo(20, within(1e-4));
        assertThat(run.json().get("warnings")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "y_mm,Bz_uT,Bz_uT | {y},0,{b} | Both column 2 \"bz_ut\" and column 3 \"bz_ut\" could be Bz. Choose with --columns Bz=2 or Bz=3",
                "y_mm,Bz_nT | {i},\"{nT}\" | map.csv:2: The comma in \"49,200\"",
                "y_mm,coil,Bz_uT | 0,off,-30~{y},on,{on} | no reading with the coil off",
                "a,b2 | {y},{b} | --columns"
            })
    void whatIsAmbiguousIsNamed(String headings, String row, String message) throws IOException {
        assertThat(measure(headings, row, "").errors())
                .singleElement()
                .asString()
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "y_mm,Bz | {y},{T} | '' | --unit T",
                "y,Bz_uT | {m},{b} | --length-unit cm --scale 10 | --scale is not used",
                "y_mm,Bz_uT | {y},{b} | --unit T | --unit is not used",
                "y_mm,Bz_uT | {y},{b} | --shunt 1 | --shunt is not used",
                "y_mm,Bz_uT,I_A | {y},{b},1 | --current 2 | --current is not used"
            })
    void aDoubtfulUnitOrANeedlessFlagIsAWarning(String headings, String row, String flags, String message)
            throws IOException {
        assertThat(measure(headings, row, flags).json().get("warnings"))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void noColumnIsLostInSilenceAndNoDigit() throws IOException {
        JsonNode json =
                measure("y_mm,Z pos (mm),Temp (C),Bz", "{y},5,21,{T}", "").json();
        assertThat(json.at("/readings/0/position_mm/2").asDouble()).isEqualTo(5);
        assertThat(json.get("notes").toString()).contains("not used: column 3");
        assertThat(json.at("/readings/1/value").asDouble()).isCloseTo(4.94e-5, withinPercentage(1e-5));
    }

    @Test
    void aPackedFileServesAsAMap() throws IOException {
        assertThat(Run.of("measure", "src/test/resources/packed/map.npz", "--json")
                        .json()
                        .at("/B2_uT_per_Am/value")
                        .asDouble())
                .isCloseTo(20, within(1e-6));
    }

    @Test
    void tenThousandMagnitudesAreComparedWithTheCoil() throws IOException {
        OutputFolder.write(Builds.small(""), folder.resolve("out"));
        Random random = new Random(1);
        List<Vec3> points = Stream.generate(() ->
                        new Vec3(random.nextDouble(-25, 25), random.nextDouble(-25, 25), random.nextDouble(-25, 25)))
                .limit(10_000)
                .toList();
        List<Vec3> fields = Builds.small("")
                .coil()
                .field()
                .at(points.stream().map(point -> point.minus(Vec3.X)).toList());
        Path map = Files.writeString(
                folder.resolve("a.csv"),
                IntStream.range(0, points.size())
                        .mapToObj(i -> points.get(i).x() + "," + points.get(i).y() + ","
                                + points.get(i).z() + "," + fields.get(i).length())
                        .collect(Collectors.joining("\n", "x_mm,y_mm,z_mm,|B| (uT/A)\n", "\n")));
        assertThat(Run.of("measure", map, "--against", folder.resolve("out"), "--json")
                        .json()
                        .at("/diagnosis/shift_along_x_mm/value")
                        .asDouble())
                .isCloseTo(1, within(0.02));
        assertThat(Run.of("null", map, folder.resolve("out")).errors())
                .singleElement()
                .asString()
                .contains("Measure with the coils off");
    }
}
