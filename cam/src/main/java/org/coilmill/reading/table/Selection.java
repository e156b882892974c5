package org.coilmill.reading.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coilmill.spec.Refusal;

/**
 * Which variables or sheets of a file to read.
 *
 * @param names the user's choice, in which * stands for any text; empty to take what can be meant
 * @param setting how the user makes that choice; empty if there is no way
 * @param headed whether a table has the headings that its reader looks for
 * @param series whether variables numbered like loop_1 and loop_2 belong together
 */
public record Selection(List<String> names, String setting, Predicate<Table> headed, boolean series) {
    private static final int MOST_LISTED = 20;

    List<Candidate> among(List<Candidate> all, String file, String noun) {
        List<Candidate> tables =
                all.stream().filter(each -> each.lines().isPresent()).toList();
        if (!names.isEmpty()) {
            return names.stream()
                    .flatMap(name -> {
                        List<Candidate> named = tables.stream()
                                .filter(each -> matches(name, each.name()))
                                .toList();
                        if (named.isEmpty()) {
                            throw new Refusal(
                                    file,
                                    "no " + noun + " " + Refusal.quote(name) + " holds a table. Set " + setting
                                            + " to one that does. It has " + listed(all));
                        }
                        return named.stream();
                    })
                    .distinct()
                    .toList();
        }
        if (tables.isEmpty()) {
            throw new Refusal(
                    file,
                    "no " + noun + " holds a table. Save a matrix with a point in each row. It has " + listed(all));
        }
        if (tables.size() == 1
                || (series
                        && !noun.equals("sheet")
                        && tables.stream()
                                        .map(each -> each.name().replaceAll("\\d+", "#"))
                                        .distinct()
                                        .count()
                                == 1)) {
            return tables;
        }
        List<Candidate> likely =
                tables.stream().filter(each -> headed.test(each.table(file))).toList();
        // A list of loops gets its headings from the reader, so only a sheet's or a map's say which was meant.
        if (likely.size() == 1 && (!series || noun.equals("sheet"))) {
            return likely;
        }
        throw new Refusal(
                file,
                "several " + noun + "s could be meant. "
                        + (setting.isEmpty() ? "Save only one" : "Choose one with " + setting) + ", from "
                        + listed(tables));
    }

    private static boolean matches(String wanted, String name) {
        return name.toLowerCase(Locale.ROOT)
                .matches(Arrays.stream(wanted.toLowerCase(Locale.ROOT).split("\\*+", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*")));
    }

    static String listed(List<Candidate> all) {
        return all.isEmpty()
                ? "nothing"
                : all.stream().limit(MOST_LISTED).map(Candidate::toString).collect(Collectors.joining(", "))
                        + (all.size() > MOST_LISTED ? " and " + (all.size() - MOST_LISTED) + " more" : "");
    }
}
