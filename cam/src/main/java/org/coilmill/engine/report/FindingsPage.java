package org.coilmill.engine.report;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.coilmill.check.Finding;
import org.coilmill.check.Sentences;
import org.coilmill.coil.Coil;
import org.coilmill.coil.Rig;
import org.coilmill.geometry.Decimals;
import org.coilmill.winding.WoundCoil;

/** The page of {@code check --report}: each coil's layout, and each finding with its number and a close-up. */
public final class FindingsPage {
    /** More close-ups than this would make a page that nobody reads. */
    static final int MOST = 100;

    record Figure(String picture, String caption) {}

    /** The part is empty for a finding about the whole coil. */
    record Card(
            String label,
            String style,
            String heading,
            String text,
            List<Figure> figures,
            String part,
            String x,
            String y) {}

    record Panel(String name, String picture) {}

    record Section(
            String name,
            List<Summary.Row> figures,
            List<Panel> panels,
            List<Card> cards,
            List<Card> cured,
            String more) {}

    private FindingsPage() {}

    public static String of(Rig rig) {
        long errors = rig.findings().stream().filter(Finding::isError).count();
        boolean isRig = rig.spec().isRig();
        return Resources.template("findings.html")
                .execute(Map.of(
                        "name", rig.name(),
                        "style", Resources.styles(),
                        "script", Resources.scripts(),
                        "troubled", errors > 0,
                        "verdict",
                                (isRig ? "This rig" : "This coil")
                                        + (errors > 0 ? " cannot be made as it is." : " can be made.") + " Errors: "
                                        + errors + ". Warnings: "
                                        + (rig.findings().size() - errors) + ".",
                        "notes", rig.spec().notes().stream().map(Sentences::of).toList(),
                        "shared",
                                rig.findings().stream()
                                        .filter(finding -> finding.is(Finding.Kind.COLLISION)
                                                || finding.is(Finding.Kind.NO_ROOM_FOR_SCREWS))
                                        .map(Finding::message)
                                        .toList(),
                        "coils",
                                rig.coils().stream()
                                        .map(coil -> section(
                                                coil, isRig ? coil.spec().name() : ""))
                                        .toList()));
    }

    private static Section section(Coil coil, String name) {
        String prefix = name.isEmpty() ? "" : name + ": ";
        List<Mark> marks = Mark.of(coil);
        return new Section(
                name,
                coil.isSound() ? Summary.of(coil) : List.of(),
                IntStream.range(0, coil.windings().size())
                        .mapToObj(i -> new Panel(
                                prefix + WoundCoil.part(i),
                                Layout.marked(coil, i).element(WoundCoil.part(i) + ": layout and findings")))
                        .toList(),
                cards(coil, marks, prefix),
                cards(coil, Mark.cured(coil), prefix),
                marks.size() > MOST ? String.valueOf(marks.size() - MOST) : "");
    }

    /** What mending has cured, before and after. */
    static List<Card> cured(Coil coil) {
        return cards(coil, Mark.cured(coil), "");
    }

    static List<Card> cards(Coil coil, List<Mark> marks, String prefix) {
        CloseUps closeUps = new CloseUps(coil);
        return marks.stream()
                .limit(MOST)
                .map(mark -> card(mark, prefix, closeUps.of(mark)))
                .toList();
    }

    /** The card for a finding about a whole rig, which has no number and no picture. */
    static Card card(Finding finding) {
        String style = finding.severity().label();
        return new Card(
                "",
                style,
                StringUtils.capitalize(style) + ": " + finding.kind(),
                finding.message(),
                List.of(),
                "",
                "",
                "");
    }

    private static Card card(Mark mark, String prefix, List<Svg> closeUps) {
        List<String> captions = mark.isMended() ? List.of("Before", "After") : List.of("");
        return new Card(
                mark.label(),
                mark.style(),
                mark.heading(),
                mark.text(),
                IntStream.range(0, closeUps.size())
                        .mapToObj(i ->
                                new Figure(closeUps.get(i).element("Close-up of " + mark.label()), captions.get(i)))
                        .toList(),
                closeUps.isEmpty() ? "" : prefix + mark.part(),
                Decimals.trimmed(mark.shown().place().x(), 3),
                Decimals.trimmed(mark.shown().place().y(), 3));
    }
}
