package org.coilmill.coil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.coilmill.Builds;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.export.OutputFolder;
import org.coilmill.geometry.Decimals;
import org.coilmill.input.BadInput;
import org.coilmill.input.Design;
import org.coilmill.reading.design.Templates;
import org.coilmill.spec.Form;
import org.coilmill.spec.Key;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sets keys at random, within the ranges that they declare. {@code -Dproperty.tries} runs more designs. */
class AnyDesignTest {
    /** They name files, or need the CAD kernel; and the contours' keys have tests of their own. */
    private static final Set<Key> LEFT_OUT =
            EnumSet.of(Key.BLANK, Key.BLANK_FACE, Key.KERNEL, Key.STL, Key.OUTLINE, Key.TARGET_FILE);

    /** What a random design may take of these, so that the test is quick. */
    private static final Map<Key, Double> GREATEST = Map.of(
            Key.WIDTH,
            300.0,
            Key.HEIGHT,
            300.0,
            Key.MAX_WIRE,
            8.0,
            Key.MODES,
            7.0,
            Key.SHEETS,
            3.0,
            Key.REGION,
            40.0,
            Key.DIAMETER,
            300.0,
            Key.REGION_DIAMETER,
            40.0,
            Key.REGION_LENGTH,
            40.0);

    private static final Map<Key, List<String>> SAMPLES = Map.of(
            Key.FIELD,
            List.of("Bx", "By", "Bz"),
            Key.PROFILE,
            Templates.MACHINES,
            Key.AIR_CODES,
            List.of("M07,M09", "M88,M89"),
            Key.FLOOD_CODES,
            List.of("M07,M09", "M08"),
            Key.REGULARISATION,
            List.of("1e-12", "1e-25"),
            Key.WORK_OFFSET,
            List.of("G55", "G154 P9"),
            Key.HOLES,
            List.of("[{centre_mm=[20,-10],diameter_mm=4}]", "[{centre_mm=[0,0],diameter_mm=12}]"),
            Key.QUIET,
            List.of("[{size_mm=[20,20,20],centre_mm=[0,0,150],max_percent=40}]"),
            Key.WINDOWS,
            List.of("[{diameter_mm=14}]", "[{size_mm=[20,8],centre_mm=[25,10]}]"));

    private static String value(Key key, Random random) {
        if (key.form() instanceof Form.Numbers form) {
            double most = GREATEST.getOrDefault(key, form.most());
            return Stream.generate(() -> {
                        double least = form.least() > 0 ? form.least() : most / 1000;
                        double value = most <= 0 || random.nextInt(8) == 0
                                ? (random.nextBoolean() ? form.least() : most)
                                : least * Math.pow(most / least, random.nextDouble());
                        return form.whole() ? String.valueOf(Math.round(value)) : Decimals.significant(value, 3);
                    })
                    .limit(form.count())
                    .collect(Collectors.joining(","));
        }
        List<String> words = key.form() instanceof Form.Choice choice
                ? choice.words()
                : SAMPLES.getOrDefault(
                        key,
                        key.form() == Form.Plain.FLAG ? List.of("true", "false") : List.of("a (b) 100% \u00e9", "7"));
        return words.get(random.nextInt(words.size()));
    }

    /** Keys are added one at a time, and kept if the design is still accepted. */
    private static List<String> accepted(Random random) {
        List<Key> keys = Arrays.stream(Key.values())
                .filter(key -> !LEFT_OUT.contains(key) && !key.table().matches("contours|board|.*\\..*"))
                .toList();
        List<String> overrides = new ArrayList<>();
        for (int i = random.nextInt(3, 16); i > 0; i--) {
            Key key = keys.get(random.nextInt(keys.size()));
            overrides.add(key + "=" + value(key, random));
            try {
                Design.read("small", overrides);
            } catch (BadInput bad) {
                assertThat(bad.getMessage())
                        .containsPattern("[a-z]+\\.[a-z]|[a-z]\\. [A-Z]")
                        .doesNotContain("\n");
                overrides.remove(overrides.size() - 1);
            }
        }
        return overrides;
    }

    /** Whether it builds. */
    private static boolean assertBuildsOrAdvisesTruly(List<String> overrides) throws IOException {
        Coil coil = Coil.of(Design.read("small", overrides), step -> {});

        if (coil.isSound()) {
            Path folder = Files.createTempDirectory("coilmill");
            OutputFolder.write(Build.of(coil), folder);
            assertThat(folder.resolve("panel-a/sheet-1.nc")).isNotEmptyFile();
            Builds.delete(folder);
            return true;
        }
        Finding first =
                coil.findings().stream().filter(Finding::isError).findFirst().orElseThrow();
        assertThat(first.message()).containsPattern("; |\\. [A-Z]");
        for (List<String> way : first.remedies().stream().map(Remedy::overrides).toList()) {
            assertThat(Coil.of(
                                    Design.read(
                                            "small",
                                            Stream.concat(overrides.stream(), way.stream())
                                                    .toList()),
                                    step -> {})
                            .findings())
                    .as("after %s", way)
                    .noneMatch(finding -> finding.isError() && finding.kind().equals(first.kind()));
        }
        return false;
    }

    @Property(seed = "31", shrinking = ShrinkingMode.OFF)
    void anyAcceptedDesignBuildsOrIsRefusedWithARemedyThatWorks(@ForAll long seed) {
        List<String> overrides = accepted(new Random(seed));
        assertThatCode(() -> Statistics.collect(assertBuildsOrAdvisesTruly(overrides)))
                .as("%s", overrides)
                .doesNotThrowAnyException();
        Statistics.coverage(outcomes -> outcomes.check(true).percentage(share -> share >= 25));
    }

    @ParameterizedTest
    @CsvSource({
        "panels.thickness_mm=40 machine.travel_mm=[300;180;40], sheet-too-thick",
        "panels.border_mm=130 design.max_wire_m=0.3, specification"
    })
    void settingsThatClashAreAFinding(String overrides, String kind) {
        assertThat(Coil.of(
                                Design.read(
                                        "small",
                                        List.of(overrides.replace(';', ',').split(" ", -1))),
                                step -> {})
                        .findings())
                .extracting(Finding::kind)
                .contains(kind);
    }
}
