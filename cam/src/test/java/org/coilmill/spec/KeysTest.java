package org.coilmill.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

class KeysTest {
    private static String literal(Object raw) {
        return raw instanceof List<?> list
                ? list.stream().map(KeysTest::literal).collect(Collectors.joining(", ", "[", "]"))
                : raw instanceof String text ? '"' + text + '"' : raw.toString();
    }

    @Test
    void theManualsTablesAreThoseOfTheKeys() throws IOException {
        StringBuilder page = new StringBuilder(
                "# Keys\n\nThis page lists every key of [a design file](design-file.md). The keys of `[machine]` and `[fab]` may also stand in a profile.\nA key's name ends in its unit, so `width_mm = 120` under `[panels]` makes the panels 120 mm wide.\n");
        Arrays.stream(Key.values())
                .collect(Collectors.groupingBy(Key::table, LinkedHashMap::new, Collectors.toList()))
                .forEach((table, keys) -> {
                    page.append(table.contains(".") ? "\n## `[[" + table + "]]`" : "\n## `[" + table + "]`")
                            .append("\n\n| Key | Value | Default | Meaning |\n|---|---|---|---|\n");
                    keys.stream()
                            .filter(key -> key.form() != Form.Plain.TABLES)
                            .forEach(key -> page.append(String.join(
                                    " | ",
                                    "| `" + key.leaf() + "`",
                                    key.form().description().replaceFirst("^a (number from |list of )?", ""),
                                    key.usual()
                                            .raw()
                                            .map(raw -> "`" + literal(raw) + "`")
                                            .orElse(key.usual().words()),
                                    key.help() + " |\n")));
                });
        assertThat(Path.of("../docs/keys.md"))
                .as("copy cam/target/keys.md over it")
                .hasSameTextualContentAs(Files.writeString(Path.of("target/keys.md"), page));
    }

    @Test
    void theHaasProfileShowsTheDefaults() throws IOException {
        TomlParseResult profile = Toml.parse(Path.of("../templates/machines/haas-tm2.toml"));
        assertThat(Arrays.stream(Key.values())
                        .filter(key -> key.table().equals("machine")
                                && key.usual().raw().isPresent()
                                && profile.contains(key.leaf())))
                .hasSizeGreaterThan(30)
                .allSatisfy(key -> assertThat(literal(
                                profile.isArray(key.leaf())
                                        ? profile.getArray(key.leaf()).toList()
                                        : profile.get(key.leaf())))
                        .isEqualTo(literal(key.usual().raw().orElseThrow())));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "panels.width_in | Did you mean panels.width_mm?",
                "wire.gauge | Did you mean wire.gauge_awg?",
                "pannels.border_mm | Did you mean panels.border_mm?",
                "max_wire_m | Did you mean design.max_wire_m?",
                "wire.colour | [wire] has gauge_awg, ",
                "drive.ramp | [drive] has ",
                "cryostat.helium | The tables are output, panels",
                "cryostat.width_mm | The tables are output, panels"
            })
    void onlyANearKeyIsSuggested(String written, String hint) {
        assertThatThrownBy(() -> Value.of(written, 1, "here")).hasMessageContaining(hint);
    }
}
