package org.coilmill.export.report;

import org.coilmill.coil.Build;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Span;
import org.coilmill.panel.Sheet;
import org.coilmill.route.Site;
import org.coilmill.route.Wire;

/** A panel as seen on its grooved face. */
final class Layout {
    private Layout() {}

    static String of(Build.Part part) {
        Site site = part.winding().tiling().site();
        Wire wire = part.wire();
        Svg svg = new Svg(
                site.panel().grown(Math.max(site.panel().width(), site.panel().height()) / 20));
        double width = wire.clearances().width();
        svg.group(svg.unit() / 8, () -> svg.curve(site.panel().outline(), "panel"));
        svg.group(width, () -> wire.deep().forEach(span -> svg.curve(wire.plan().between(span), "deep")));
        svg.group(
                0.7 * wire.clearances().wire(),
                () -> new Span(0, wire.plan().length())
                        .without(wire.deep())
                        .forEach(span -> svg.curve(wire.plan().between(span), "wire")));
        svg.group(svg.unit() / 5, () -> site.seams().forEach(seam -> svg.curve(Curve.of(seam), "seam")));
        wire.joins()
                .forEach(
                        join -> svg.circle(join.place(), width / 2, "join", "join at " + Decimals.place(join.place())));
        for (Build.Piece piece : part.pieces()) {
            Sheet sheet = piece.sheet();
            sheet.holes()
                    .forEach(hole ->
                            svg.circle(sheet.toPanel(hole.centre()), hole.diameter() / 2, "hole", "screw hole"));
            svg.text(sheet.bounds().centre(), 4 * svg.unit(), String.valueOf(sheet.number()));
        }
        svg.text(wire.plan().start().ahead(-2.5 * svg.unit()), 2 * svg.unit(), "T");
        svg.group(
                svg.unit() / 4,
                () -> part.winding()
                        .findings()
                        .forEach(finding -> svg.circle(
                                finding.place(),
                                1.5 * svg.unit(),
                                finding.severity().label(),
                                finding.message())));
        return svg.element(part.name() + ": wire, joins and seams");
    }
}
