package org.coilmill.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coilmill.Builds;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.engine.report.JsonReport;
import org.coilmill.export.Exporter;
import org.coilmill.export.OutputFolder;
import org.coilmill.export.WireExporter;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Vec3;
import org.coilmill.input.BadInput;
import org.coilmill.milling.files.GcodeExporter;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.Control;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault is planted in a sound program, as a shop's edit might. */
class VerificationTest {
    private static final String PROGRAM = "panel-a/sheet-1.nc";

    @TempDir
    static Path folder;

    private static String sound = "";

    @BeforeAll
    static void build() throws IOException {
        OutputFolder.write(Builds.small("panels.windows=[{diameter_mm=20}]"), folder);
        sound = Files.readString(folder.resolve(PROGRAM));
    }

    private static List<Fault> faultsOf(String program) throws IOException {
        Files.writeString(folder.resolve(PROGRAM), program);
        return Verification.of(folder).faults();
    }

    @ParameterizedTest(name = "{2}: {1}")
    @CsvSource(
            delimiter = '|',
            value = {
                "(?m)^G00 Z3.$ | G00 Z3.~G00 X30. Y3.~G01 Z-0.4 F50.~G00 Z3. | stray-cut | 2",
                "Z-1.7 | Z-2.1 | stray-cut | 0",
                "G01 Z-3.25 | G01 Z-4.5 | stray-cut | 0",
                "(?m)^G00 Z0.5$ | G00 Z-0.5 | rapid | 0",
                "(?m)^G00 Z3.\\n(?=G00 X) | G00 X5. Y5.~ | rapid | 0",
                "(?m)^G53 G00 Z0.$ | G28 Z0. | rapid | 0",
                "(?m)^G00 Z3.$ | G00 Z3.~G00 Y500. | travel | 1",
                "(?m)^G00 Z3.$ | G00 Z3 | dialect | 0",
                "H1 | H2 | dialect | 0",
                "M03 | M03 M08 | dialect | 0",
                "G21 | G20 | dialect | 0",
                "O01001 | O09001 | dialect | 0",
                " I(-?)(\\d) | ' I$11$2' | dialect | 0",
                "S4000 | S9000 | limit | 0",
                "F170. | F2000. | limit | 0",
                "G53 G00 Z0. | G53 G00 Z-400. | rapid | 0",
                "G43 H1 Z3. | Z3. | dialect | 0",
                "P3 E0.01 | P1 E2. | dialect | 0",
                "(?m)^G00 Z3.$ | /G00 Z3. | unreadable | 0",
                "F170. | F6000. | limit | 0",
                "(?m)^M83$ | G41 D1 | unreadable | 0",
                "(?m)^M83$ | G01 X#100 | unreadable | 0"
            })
    void aPlantedFaultIsFoundOnItsLine(String pattern, String edit, String kind, int linesLater) throws IOException {
        Matcher first = Pattern.compile(pattern.startsWith("Z-1.7") ? "(?<=\\d )Z-1.7" : pattern)
                .matcher(sound);
        assertThat(first.find()).isTrue();
        int line = (int) sound.substring(0, first.start())
                        .chars()
                        .filter(c -> c == '\n')
                        .count()
                + 1
                + linesLater;
        assertThat(faultsOf(first.replaceFirst(edit.replace('~', '\n'))))
                .anyMatch(fault -> fault.kind().equals(kind) && fault.file().equals(PROGRAM) && fault.line() == line);
    }

    @ParameterizedTest(name = "{2}: {0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "Z-0\\.85\\b | Z-0.7 | shallow",
                "Z-1\\.7\\b | Z-1.5 | shallow",
                "(?s)N20 .*?(?=N30 ) | '' | uncut",
                "Z-4\\.9\\b | Z-3.2 | uncut",
                "Z-3\\.2\\b | Z-2.9 | uncut",
                "Z-0\\.425\\b | Z-0.8 | step-down",
                "S4000 M03 | S4000 | tool",
                "S4000 | S40 | limit",
                "M83 | M00 | tool",
                "(?s)(N20 .*?)G54 | $1 | dialect",
                "(?s)(N20 .*?)G54 | $1G57 | dialect",
                "(?s)(N20 .*?)T1 M06 | $1 | tool",
                "(?s)(N20 .*?)T1 M06 | $1T1 | tool",
                "G54\\n | '' | dialect",
                "Z-3\\.25 | Z-2. | shallow",
                "(?s)(N20 [^\\n]*).*?G187 | $1 G187 | dialect",
                "(?<=[TH])1\\b | 3 | stray-cut",
                "(?s)(N20 .*?)S4000 M03 | $1M03 | tool",
                "(?s)(N20 .*?)G53 G00 Z0\\.(.*?)G00 X | $1$2X | dialect",
                "(?s)N30 .* | '' | dialect"
            })
    void aFaultThroughoutIsFound(String pattern, String edit, String kind) throws IOException {
        assertThat(faultsOf(sound.replaceAll(pattern, edit)))
                .extracting(Fault::kind)
                .contains(kind);
    }

    @Test
    void anOutlineMustBeCutAndKeepItsTabs(@TempDir Path out) throws IOException {
        OutputFolder.write(
                Builds.small("machine.cut_outline=true machine.profile=linuxcnc machine.retract=clearance"), out);
        String text = Files.readString(out.resolve(PROGRAM));
        assertThat(text).as("room to change tools").containsPattern("M05\nG00 Z50.\n");
        Files.writeString(out.resolve(PROGRAM), text.replaceAll("Z-2\\.2\\b", "Z-3.2"));
        assertThat(Verification.of(out).faults())
                .anyMatch(fault -> fault.message().startsWith("no tab holds"));
        Files.writeString(out.resolve(PROGRAM), text.replaceAll("(?s)T3 M06.*M30", "M30"));
        assertThat(Verification.of(out).faults())
                .anyMatch(fault -> fault.message().startsWith("the outline is not cut"));
    }

    @Test
    void aShopsHarmlessEditsPass() throws IOException {
        String edited = sound.replace("F170.", "F120.")
                .replace("G54", "G55")
                .replace("M83", "M08 (OUR AIR)")
                .replace("G53 G00 Z0.", "G28 G91 Z0.\nG90")
                .replaceAll("G01 Z-3.25 (F\\S+)", "G98 G82 Z-3.25 R0.5 P0.2 $1\nG80")
                .replaceAll("(?m)^G0([0-3]) X", "G$1 X")
                .replace("\n", "\r\n");
        assertThat(edited).contains("G82");
        assertThat(faultsOf(edited)).isEmpty();
    }

    @Test
    void aRenumberedToolPassesOnceTheReportHasItsNumber(@TempDir Path out) throws IOException {
        OutputFolder.write(Builds.small(""), out);
        for (String program : List.of(PROGRAM, "coupon.nc")) {
            Files.writeString(
                    out.resolve(program), Files.readString(out.resolve(program)).replaceAll("(?<=[TH])1\\b", "7"));
        }
        assertThat(Verification.of(out).faults().get(0).message()).contains("T7", "report.json");
        Path report = out.resolve("report.json");
        Files.writeString(report, Files.readString(report).replaceFirst("(?s)(\"tools\".*?\"number\" ?: )1", "$17"));
        assertThat(Verification.of(out).faults()).isEmpty();
    }

    @Test
    void aBuildWhoseProgramFailsWritesNothing(@TempDir Path empty) {
        Exporter shallow = (build, output) -> {
            for (Map.Entry<String, String> file :
                    Builds.written(new GcodeExporter(), build).entrySet()) {
                output.write(file.getKey(), file.getValue().replace("Z-0.85", "Z-0.6"));
            }
        };
        assertThatThrownBy(() -> OutputFolder.write(
                        Builds.small(""), empty, List.of(shallow, new WireExporter(), new JsonReport())))
                .hasMessageContaining("fails the simulation, so nothing was written: panel-a/sheet-1.nc:");
        assertThat(empty).isEmptyDirectory();
    }

    @Property(seed = "15", tries = 200)
    void anyDamageGivesFaultsAndNeverACrash(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text =
                new StringBuilder(Builds.small("").coupon().programs().get(0).text());
        String junk = "GXYZIJRMT0123-.( \n%";
        for (int i = 0; i < 6; i++) {
            text.setCharAt(random.nextInt(text.length()), junk.charAt(random.nextInt(junk.length())));
        }
        Shop shop = new Shop(
                new Manifest.Machine(
                        "",
                        Control.Dialect.HAAS,
                        Control.Units.MM,
                        "G54",
                        1000,
                        0.01,
                        4000,
                        5080,
                        new Vec3(1016, 406, 406),
                        null,
                        null),
                Map.of(1, new Shop.Cutter(0.425, false, 0.425, 0.04, 0.014, 0)));
        List<Fault> faults = new ArrayList<>();
        List<Motion> motions = Interpreter.run(new TextFile("a.nc", text.toString()), shop, "", faults::add)
                .motions();
        Hazards hazards = new Hazards(motions, new Cuts(motions), faults::add);
        hazards.checkTravel(shop);
        hazards.checkDepths(Box.centred(99, 99));
        assertThat(faults)
                .allMatch(fault -> fault.line() >= 1
                        && fault.line() <= text.toString().lines().count());
    }

    @Test
    void aSheetsProgramsShareOneOffsetAndOneWayOfSettingLength(@TempDir Path out) throws IOException {
        OutputFolder.write(Builds.small("machine.profile=linuxcnc machine.tool_change=separate-programs"), out);
        Path second = out.resolve("panel-a/sheet-1.2.nc");
        String text = Files.readString(second);
        assertThat(text).contains("SET Z0 AGAIN").doesNotContain("M06", "G43");
        Files.writeString(second, text.replace("G54", "G55"));
        assertThat(Verification.of(out).faults())
                .anyMatch(fault -> fault.message().contains("from G54 to G55"));
        Files.writeString(second, text.replace("G00 Z3.", "G00 G43 H5 Z3."));
        assertThat(Verification.of(out).faults())
                .anyMatch(fault -> fault.message().contains("stored length"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"width_mm\" | \"wide\" | width_mm",
                "\"tools\" : \\[ | \"tools\" : [ null, | tools",
                "\"coupon\" | \"c\" | coupon",
                "\"haas\" | \"fanuc\" | /machine/dialect",
                "\"format\" : 1 | \"format\" : 2 | A later version of coilmill",
                "\"origin_mm\" : \\[[^]]* | \"origin_mm\" : [1 | /panels/0/sheets/0"
            })
    void aDamagedReportIsRefusedWithItsKey(String pattern, String edit, String message, @TempDir Path out)
            throws IOException {
        OutputFolder.write(Builds.small(""), out);
        Files.writeString(
                out.resolve("report.json"),
                Files.readString(out.resolve("report.json")).replaceFirst(pattern, edit));
        assertThatThrownBy(() -> Verification.of(out))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }
}
