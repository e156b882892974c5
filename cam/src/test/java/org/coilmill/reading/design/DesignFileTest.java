package org.coilmill.reading.design;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coilmill.input.BadInput;
import org.coilmill.input.Design;
import org.coilmill.route.Clearances;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.Control;
import org.coilmill.spec.Machine;
import org.coilmill.spec.PanelSpec;
import org.coilmill.spec.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignFileTest {
    private static final String LEAST = """
            [panels]
            width_mm = 200
            height_mm = 300
            separation_mm = 250
            [target]  # 50 µT
            field = "Bz"
            region_mm = [20, 20, 20]
            """;

    @TempDir
    Path folder;

    private Design read(byte[] bytes, String... overrides) throws IOException {
        return Design.read(Files.write(folder.resolve("coil.toml"), bytes).toString(), List.of(overrides));
    }

    private Design read(String text, String... overrides) throws IOException {
        return read(text.getBytes(UTF_8), overrides);
    }

    @Test
    void theDefaultsAreThoseOfThePaper() throws IOException {
        Design design = read(LEAST);
        assertThat(design.clearances()).isEqualTo(new Clearances(0.701, 1, 0.85, 0.85, 0.5));
        assertThat(design.spec().mill().orElseThrow().copper()).isCloseTo(0.643, within(0.001));
        assertThat(design.spec().mill().orElseThrow().machine().tools().cutter().diameter())
                .isEqualTo(0.85);
        assertThat(design.spec().goal().orElseThrow().maxWire()).isEqualTo(160_000);
    }

    @Test
    void theGrooveFollowsTheWireAndTheCutterTheGroove() throws IOException {
        Design design = read(LEAST, "wire.gauge_awg=18");
        assertThat(design.spec().mill().orElseThrow().copper()).isCloseTo(1.024, within(0.001));
        assertThat(design.clearances().width()).isEqualTo(1.35);
        assertThat(design.spec().mill().orElseThrow().machine().tools().cutter().diameter())
                .isEqualTo(1.35);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void anyUsualEncodingReadsAlike(String charset, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\uFEFF" : "") + LEAST.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
        assertThat(read(bytes).spec().panels()).isEqualTo(read(LEAST).spec().panels());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "width_mm = 200 | widht_mm = 200 | coil.toml:2: \"panels.widht_mm\" is an unknown key. Did you mean panels.width_mm?",
                "height_mm = 300 | height = 300 | Did you mean panels.height_mm?",
                "width_mm = 200 | gauge_awg = 20 | Did you mean wire.gauge_awg?",
                "width_mm = 200 | width_mm = -200 | coil.toml:2: panels.width_mm must be a number from 5 to 5000, not -200",
                "width_mm = 200 | width_mm = nan | panels.width_mm must be a number",
                "width_mm = 200 | width_mm = 200,5 | coil.toml:2: This is not valid TOML",
                "width_mm = 200 | # gone | panels.width_mm is missing",
                "[20, 20, 20] | [20, 20, 260] | coil.toml:7: target.region_mm reaches the panels",
                "[20, 20, 20] | [220, 20, 20] | reaches out from between the panels",
                "[20, 20, 20] | [20, 20] | must be a list of 3 numbers",
                "Bz | Bq | coil.toml:6: target.field must be"
            })
    void aMistakeIsNamedWithItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> read(LEAST.replace(good, bad)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void overridesNeedNoQuotesOrBrackets() throws IOException {
        Design design = read(LEAST, "target.field=dBz/dy", "panels.sheets=2,3", "machine.units=inch");
        assertThat(design.spec().goal().orElseThrow().target().harmonic().name())
                .isEqualTo("dBz/dy");
        assertThat(design.spec().mill().orElseThrow().sheets()).contains(new PanelSpec.Grid(2, 3));
        assertThat(design.spec().mill().orElseThrow().machine().control().units())
                .isEqualTo(Control.Units.INCH);
    }

    @Test
    void aProfileIsFoundBesideTheDesignAndMayBeOverridden() throws IOException {
        String profile = Templates.machine("haas-tm2").orElseThrow().text();
        Files.writeString(folder.resolve("ours.toml"), profile.replace("max_rpm = 4000", "max_rpm = 6000"));
        Machine machine = read(LEAST + "[machine]\nprofile = 'ours.toml'\nchip_load_mm = 0.01")
                .spec()
                .mill()
                .orElseThrow()
                .machine();
        assertThat(machine.tools().cutter().feed()).isCloseTo(6000 * 2 * 0.01, within(1e-9));
    }

    @Property(seed = "5", tries = 400)
    void aDamagedFileGivesOnlyOneLineErrors(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(LEAST);
        String junk = "[]{}=\"'\\.,#\n-e9_ ux";
        for (int i = random.nextInt(1, 6); i > 0; i--) {
            text.setCharAt(random.nextInt(text.length()), junk.charAt(random.nextInt(junk.length())));
        }
        try {
            CoilSpec spec = DesignReader.read(
                    Source.ofText(text.toString(), Path.of("")), List.of(), (step, facing) -> fail("it has no blank"));
            assertThat(spec.goal().orElseThrow().maxWire()).isPositive();
        } catch (Refusal bad) {
            assertThat(bad.getMessage()).startsWith("design.toml").doesNotContain("\n");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026", "1.10", "2026-03-02", "true", "Spule-\u00e4"})
    void aNameStaysAsItWasTyped(String name) throws IOException {
        assertThat(read(LEAST, "output.name=" + name).name()).isEqualTo(name);
    }

    @Test
    void namesThatDifferInALetterGetDifferentFolders() throws IOException {
        assertThat(CoilSpec.fileName(read(LEAST, "output.name=Spule-\u00e4").name()))
                .startsWith("Spule-")
                .isNotEqualTo(CoilSpec.fileName(
                        read(LEAST, "output.name=Spule-\u00f6").name()));
        assertThat(CoilSpec.fileName(read(LEAST, "output.name=../a").name())).isEqualTo("_._a");
    }

    @ParameterizedTest
    @CsvSource({"22, 3", "18, 4", "16, 4", "12, 6"})
    void aThicknessThatIsNotSetFollowsTheWire(int gauge, double thickness) throws IOException {
        assertThat(read(LEAST, "wire.gauge_awg=" + gauge).spec().process().thickness())
                .isEqualTo(thickness);
    }

    @Test
    void aHaasIsNeverGivenM07() {
        assertThatThrownBy(() -> read(LEAST, "machine.air_codes=[\"M07\",\"M09\"]"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("M83");
    }
}
