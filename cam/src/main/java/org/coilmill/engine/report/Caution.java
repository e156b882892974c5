package org.coilmill.engine.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.coilmill.check.Finding;
import org.coilmill.coil.Coil;
import org.coilmill.coil.Rig;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;

/**
 * A warning on a page.
 *
 * @param coil names the folder whose page can show it; it is empty if this page can
 * @param part is the panel in whose picture it lies, at x and y; it is empty for a warning about the whole coil
 */
record Caution(String kind, String text, String coil, String part, String x, String y) {
    /** The warnings of one kind. Several are folded under one line. */
    record Group(String kind, int count, boolean isFolded, List<Caution> cautions) {}

    static Caution of(Finding finding, Coil coil) {
        return of(finding, Mark.of("", finding, coil), "");
    }

    static Caution of(Finding finding, Rig rig) {
        return rig.coils().stream()
                .flatMap(coil -> coil.findings().stream()
                        .filter(own -> own.place().equals(finding.place())
                                && rig.spec().about(coil.spec(), own).equals(finding))
                        .map(own ->
                                of(finding, Mark.of("", own, coil), coil.spec().name())))
                .findFirst()
                .orElse(new Caution(finding.kind(), finding.message(), "", "", "", ""));
    }

    private static Caution of(Finding finding, Mark mark, String coil) {
        Vec2 place = mark.shown().place();
        return mark.hasPlace()
                ? new Caution(
                        finding.kind(),
                        finding.described(),
                        coil,
                        mark.part(),
                        Decimals.trimmed(place.x(), 3),
                        Decimals.trimmed(place.y(), 3))
                : new Caution(finding.kind(), finding.message(), "", "", "", "");
    }

    /** A group lists at most so many. */
    static List<Group> grouped(List<Caution> cautions, int most) {
        return cautions.stream()
                .collect(Collectors.groupingBy(Caution::kind, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(all -> new Group(
                        all.get(0).kind,
                        all.size(),
                        all.size() > 1,
                        all.stream().limit(most).toList()))
                .toList();
    }
}
