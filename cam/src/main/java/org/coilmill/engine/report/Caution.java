package org.coilmill.engine.report;

import org.coilmill.check.Finding;
import org.coilmill.coil.Coil;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;

/**
 * A warning on a page.
 *
 * @param part in whose picture it can be shown, at x and y; empty for one about the whole coil
 */
record Caution(String text, String part, String x, String y) {
    static Caution of(Finding finding) {
        return new Caution(finding.described(), "", "", "");
    }

    static Caution of(Finding finding, Coil coil) {
        Mark mark = Mark.of("", finding, coil);
        Vec2 place = mark.shown().place();
        return mark.hasPlace()
                ? new Caution(
                        finding.described(),
                        mark.part(),
                        Decimals.trimmed(place.x(), 3),
                        Decimals.trimmed(place.y(), 3))
                : of(finding);
    }
}
