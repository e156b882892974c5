package org.coilmill.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coilmill.reading.design.Templates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edits are judged by what the TOML parser reads afterwards. */
class DraftTest {
    private static final List<String> STYLES = Stream.concat(
                    Templates.DESIGNS.stream()
                            .map(name -> Templates.design(name).orElseThrow().text()),
                    Stream.of(
                            "",
                            "# Only a comment",
                            "panels.width_mm = 1 # Dotted\ntarget.field = 'B#z'",
                            "panels = {width_mm = 1, windows = [{diameter_mm = 2}, {diameter_mm = 3}]} # Inline\ndrive = {}\n",
                            "[ \"Panels\" ] # Quoted\n\t'Width_MM'=1\nwindows = [ # Tall\n  {diameter_mm = 2}, # First\n  {diameter_mm = 3} # Last\n]\n",
                            "[output]\nname = \"\"\"a\n[panels]\nwidth_mm = \\\"\"\"\"\n[[panels.windows]]\ndiameter_mm = 2",
                            "[[coils]]\nname = 'a'\n[coils.panels] # Own\nwidth_mm = 1\n[[coils.panels.windows]]\ndiameter_mm = 2\n[[coils]]\nname = 'b'\n[[coils.panels.windows]]\ndiameter_mm = 3\n[drive]\n"))
            .toList();

    private static final List<String> KEYS = List.of(
            "panels.width_mm",
            "panels.separation_mm",
            "target.min_uT",
            "drive.max_current_A",
            "board.layers",
            "groove.turns");

    private static Map<String, String> values(Draft draft) {
        Map<String, String> flat = new TreeMap<>();
        flatten("", draft.tables().orElseThrow(), flat);
        return flat;
    }

    private static void flatten(String path, Object value, Map<String, String> flat) {
        if (value instanceof Map<?, ?> table) {
            table.forEach((key, each) -> flatten(TomlOutline.join(path, key), each, flat));
        } else if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                flatten(TomlOutline.join(path, i), list.get(i), flat);
            }
        } else {
            flat.put(path, value.toString());
        }
    }

    @Property(tries = 300, seed = "31")
    void anEditChangesOneValueAndKeepsEveryComment(@ForAll long seed) {
        Random random = new Random(seed);
        Draft draft = new Draft("a.toml", STYLES.get(random.nextInt(STYLES.size())));
        List<String> comments = Pattern.compile("# .*")
                .matcher(draft.text())
                .results()
                .map(MatchResult::group)
                .toList();
        Map<String, String> expected = values(draft);
        for (int step = 0; step < 8; step++) {
            int coil = random.nextInt(draft.coils().size() + 1) - 1;
            String scope = coil < 0 ? "" : "coils." + coil + ".";
            String path = scope + KEYS.get(random.nextInt(KEYS.size()));
            String number = String.valueOf(random.nextInt(2000));
            String list = scope + "panels.windows";
            long count = expected.keySet().stream()
                    .filter(key -> key.startsWith(list) && key.endsWith("diameter_mm"))
                    .count();
            String last = list + "." + (count - 1);
            switch (random.nextInt(4)) {
                case 0 -> {
                    draft = draft.set(path, number);
                    expected.put(path.toLowerCase(Locale.ROOT), number);
                }
                case 1 -> {
                    draft = draft.remove(path);
                    expected.remove(path.toLowerCase(Locale.ROOT));
                }
                case 2 -> {
                    draft = draft.append(list, Map.of("diameter_mm", number));
                    expected.put(list + "." + count + ".diameter_mm", number);
                }
                default -> {
                    // The comments within a window's own table go with it, so the text is not kept.
                    Map<String, String> fewer = new TreeMap<>(expected);
                    fewer.keySet().removeIf(key -> key.startsWith(last + "."));
                    assertThat(values(draft.remove(last))).as(draft.text()).isEqualTo(fewer);
                }
            }
            assertThat(values(draft)).as(draft.text()).isEqualTo(expected);
        }
        assertThat(comments).allMatch(draft.text()::contains);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "panels.width_mm | 0.0001 | 0.0001",
                "panels.width_mm | 1 # wide | 1",
                "panels.width_mm | 12 mm | \"12 mm\"",
                "target.region_mm | 1, 2.5, 3 | [1, 2.5, 3]",
                "output.name | 2027 | \"2027\"",
                "output.name | a\"b\\c | \"a\\\"b\\\\c\"",
                "groove.turns | auto | \"auto\""
            })
    void whatIsTypedIsWrittenAsOneValue(String path, String typed, String written) {
        assertThat(new Draft("a.toml", "").set(path, typed).text()).endsWith(" = " + written + "\n");
    }
}
