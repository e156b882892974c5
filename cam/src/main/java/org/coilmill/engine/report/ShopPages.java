package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.coilmill.geometry.Decimals;
import org.coilmill.milling.programs.MillJob;
import org.coilmill.milling.programs.Setup;
import org.coilmill.milling.sheets.Heights;
import org.coilmill.milling.sheets.MachineWarnings;
import org.coilmill.milling.toolpath.Hours;
import org.coilmill.spec.Control;

/** The parts of {@code report.html} that depend on the machine. Each lies between marks, so that it can be written again alone. */
public final class ShopPages {
    private static final Pattern PART = Pattern.compile("(?s)<!--(cautions|hours|setup|stock)-->.*?<!--/\\1-->");

    private ShopPages() {}

    public static List<Summary.Row> summary(List<Hours> panels) {
        List<Summary.Row> rows = new ArrayList<>();
        for (Hours hours : panels) {
            rows.add(new Summary.Row(
                    "Milling",
                    hours.part() + " has " + hours.sheets() + (hours.sheets() == 1 ? " sheet" : " sheets")
                            + ", and takes " + Summary.duration(hours.minutes())
                            + (hours.copies() > 1 ? ". Make it twice." : ".")));
        }
        panels.stream()
                .max(Comparator.comparingDouble(Hours::minutes))
                .map(Hours::quicker)
                .filter(ways -> !ways.isEmpty())
                .ifPresent(ways -> rows.add(new Summary.Row(
                        "Quicker",
                        ways.entrySet().stream()
                                .map(way -> Summary.duration(way.getValue()) + " with " + way.getKey())
                                .collect(Collectors.joining(", or ", "It would take ", ".")))));
        return rows;
    }

    public static List<Summary.Row> summary(MillJob job) {
        List<Summary.Row> rows = new ArrayList<>(
                summary(job.panels().stream().map(MillJob.Panel::hours).toList()));
        for (Setup setup : job.setups()) {
            setup.piece()
                    .heights()
                    .map(Heights::range)
                    .ifPresent(range -> rows.add(new Summary.Row(
                            "Levelled",
                            setup.piece().path() + " follows one piece of stock, whose face lies from Z"
                                    + Decimals.fixed(range.from(), 2) + " to Z" + Decimals.fixed(range.to(), 2)
                                    + " mm.")));
        }
        rows.add(new Summary.Row(
                "Geometry",
                job.geometryId() + " is the code of these grooves and holes. Sheets with the same code fit together."));
        return rows;
    }

    /** A page with a job's parts in place of those that it has. */
    public static String filled(String page, MillJob job) {
        Map<String, String> parts = Map.of(
                "cautions",
                MachineWarnings.of(job.machine()).stream()
                        .map(warning ->
                                "<p class=\"caution\">" + StringEscapeUtils.escapeHtml4(warning.message()) + "</p>\n")
                        .collect(Collectors.joining()),
                "hours",
                rows(summary(job)),
                "stock",
                rows(Materials.rows(Materials.of(job))),
                "setup",
                Resources.template("setup.html")
                        .execute(Map.of(
                                "setups",
                                SetupSheets.of(job),
                                "unit",
                                job.machine().control().units() == Control.Units.MM ? "mm" : "inches",
                                "tolerances",
                                Tolerances.of(job),
                                "unmade",
                                job.panels().stream()
                                        .filter(panel -> panel.tiles().isEmpty()
                                                && panel.drawn()
                                                        .backing()
                                                        .filter(board ->
                                                                !board.holes().isEmpty())
                                                        .isPresent())
                                        .map(panel -> panel.drawn().name())
                                        .toList())));
        return PART.matcher(PART.matcher(page).find() ? page : marked(page))
                .replaceAll(part -> Matcher.quoteReplacement(
                        "<!--" + part.group(1) + "-->\n" + parts.get(part.group(1)) + "<!--/" + part.group(1) + "-->"));
    }

    static String rows(List<Summary.Row> rows) {
        return rows.stream()
                .map(row -> "<tr><th>" + StringEscapeUtils.escapeHtml4(row.label()) + "</th><td>"
                        + StringEscapeUtils.escapeHtml4(row.text()) + "</td></tr>\n")
                .collect(Collectors.joining());
    }

    /** Release 0.1.0 wrote no marks, and also gave each sheet's time beside its layout. Users' text is escaped, so it cannot match. */
    private static String marked(String page) {
        return page.replaceAll(
                        "<tr><th>(Milling</th><td>|\\d+</th><td>(cast acrylic sheet|backing board of|offcut of|[\\d.]+ mm (flat end mill|drill|countersink))).*\n",
                        "")
                .replace("<th>Milling</th>", "")
                .replaceAll("<td>\\d[\\d.]* (min|h)</td>(?=<td>panel-)", "")
                .replace(" has no program; it is in ", " is in ")
                .replaceFirst("</table>", "<!--hours--><!--/hours-->\n</table>")
                .replaceFirst("(?s)<section id=\"setup\">.*?</section>", "<!--setup--><!--/setup-->")
                .replaceFirst("</table>(?=\n</section>\n<script>)", "<!--stock--><!--/stock-->\n</table>");
    }
}
