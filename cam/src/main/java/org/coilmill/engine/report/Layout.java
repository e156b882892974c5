package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.coilmill.check.Crossings;
import org.coilmill.check.Finding;
import org.coilmill.coil.Build;
import org.coilmill.coil.Coil;
import org.coilmill.coil.Overlay;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Proximity;
import org.coilmill.geometry.Span;
import org.coilmill.panel.Sheet;
import org.coilmill.route.RoutingBounds;
import org.coilmill.route.Wire;
import org.coilmill.spec.CoilSpec;
import org.coilmill.winding.Winding;

/** Pictures of a panel as seen on its grooved face. Loops are coloured by the way that their current runs. */
public final class Layout {
    /** More marks than this would hide the picture. */
    private static final int MOST_MARKS = 5000;

    private final Winding winding;
    private final Svg svg;

    /** The lines are drawn in a style. */
    private Layout(Winding winding, CoilSpec spec, String style) {
        this.winding = winding;
        RoutingBounds site = winding.site();
        svg = new Svg(Stream.concat(Stream.of(site.panel().outline()), winding.loops().stream())
                .flatMap(curve -> curve.points(1).stream())
                .toList());
        svg.group(svg.unit() / 8, () -> svg.curve(site.panel().outline(), "panel"));
        svg.group(
                svg.unit() / 8,
                () -> Stream.concat(winding.plate().windows().stream(), spec.panels().precut().stream())
                        .forEach(window -> svg.curve(window.outline(), "window")));
        double stroke = spec.clearances().width();
        svg.styled(style, () -> {
            winding.wire()
                    .ifPresentOrElse(
                            this::wire,
                            () -> svg.group(
                                    stroke, () -> winding.loops().forEach(loop -> svg.curve(loop, sense(loop)))));
            arrows();
        });
        svg.group(svg.unit() / 6, () -> site.seamsWithin().forEach(seam -> svg.curve(seam, "seam")));
    }

    /** One of a coil's windings with its findings numbered, whether or not it could be routed. */
    static Svg marked(Coil coil, int winding) {
        List<Mark> marks = Stream.concat(Mark.of(coil).stream(), Mark.cured(coil).stream())
                .filter(mark -> mark.hasPlace() && mark.winding() == winding)
                .limit(MOST_MARKS)
                .toList();
        Svg svg = new Layout(coil.windings().get(winding), coil.spec(), marks.isEmpty() ? "plain" : "faint").svg;
        for (Mark mark : marks) {
            svg.styled(mark.style(), () -> {
                mark.shown().stretches().forEach(line -> {
                    svg.group(1.8 * svg.unit(), () -> svg.polyline(line.points(), "halo"));
                    if (!mark.isMended()) {
                        svg.group(coil.spec().clearances().width(), () -> svg.polyline(line.points(), "fault"));
                    }
                });
                svg.group(
                        svg.unit() / 4,
                        () -> svg.circle(
                                mark.shown().place(),
                                1.5 * svg.unit(),
                                "ring",
                                mark.told().described()));
            });
        }
        List<Mark> labelled = marks.stream().limit(FindingsPage.MOST).toList();
        Badges badges = new Badges(
                svg,
                1.9 * svg.unit(),
                labelled.stream().map(mark -> mark.shown().place()).toList());
        labelled.forEach(mark -> badges.add(mark.shown().place(), mark.label(), mark.style()));
        return svg;
    }

    public static String of(Overlay overlay) {
        Svg svg = new Svg(Stream.concat(overlay.first().stream(), overlay.second().stream())
                .flatMap(line -> line.points().stream())
                .toList());
        svg.group(svg.unit() / 12, () -> {
            overlay.first().forEach(line -> svg.polyline(line.points(), "anticlockwise"));
            overlay.second().forEach(line -> svg.polyline(line.points(), "clockwise"));
            Crossings.between(overlay.first(), overlay.second()).crossings().stream()
                    .limit(MOST_MARKS)
                    .forEach(crossing -> svg.circle(crossing.place(), svg.unit() / 2, "ring error", "crossing"));
        });
        return svg.document("two coils on one panel");
    }

    public static String of(Build.Part part, CoilSpec spec) {
        Layout layout = new Layout(part.winding(), spec, "plain");
        Svg svg = layout.svg;
        for (Build.Piece piece : part.pieces()) {
            Sheet sheet = piece.sheet();
            sheet.holes()
                    .forEach(hole ->
                            svg.circle(sheet.toPanel(hole.centre()), hole.head() / 2, hole.label(), hole.label()));
            svg.group(0.5, () -> sheet.label().forEach(stroke -> svg.curve(stroke.moved(sheet::toPanel), "label")));
            if (part.pieces().size() > 1) {
                svg.text(sheet.bounds().centre(), 4 * svg.unit(), String.valueOf(sheet.number()));
            }
        }
        return layout.ringed().element(part.name() + ": wire, joins, seams and holes");
    }

    private Svg ringed() {
        svg.group(
                svg.unit() / 4,
                () -> winding.findings().stream()
                        .sorted(Comparator.comparing(Finding::severity))
                        .limit(MOST_MARKS)
                        .forEach(finding -> svg.circle(
                                finding.place(),
                                1.5 * svg.unit(),
                                "ring " + finding.severity().label(),
                                finding.kind() + ": " + finding.message())));
        return svg;
    }

    private static String sense(Curve loop) {
        return !loop.isClosed() ? "wire" : loop.area() > 0 ? "anticlockwise" : "clockwise";
    }

    private void wire(Wire wire) {
        Curve plan = wire.plan();
        svg.group(
                wire.clearances().joinWidth(),
                () -> wire.deep().forEach(span -> svg.curve(plan.between(span), "deep")));
        if (wire.clearances().isBundled()) {
            wire.channels().stream()
                    .filter(channel -> channel.depth() == wire.clearances().depth())
                    .forEach(channel ->
                            svg.group(channel.width(), () -> svg.curve(channel.centre(), sense(channel.centre()))));
        } else {
            shallow(wire);
        }
        wire.joins().forEach(join -> svg.circle(join.place(), wire.clearances().joinWidth() / 4, "join", "join"));
        svg.text(plan.start().ahead(-2.5 * svg.unit()), 2 * svg.unit(), "T");
    }

    /** A single wire takes the colour of the loop that it follows. */
    private void shallow(Wire wire) {
        Curve plan = wire.plan();
        double width = wire.clearances().width();
        ArcIndex loops = new ArcIndex(winding.loops());
        List<String> senses = winding.loops().stream().map(Layout::sense).toList();
        svg.group(width, () -> {
            for (Span span : new Span(0, plan.length()).without(wire.deep())) {
                List<Arc> run = new ArrayList<>();
                String style = "wire";
                for (Arc arc : plan.between(span).arcs()) {
                    String own = loops.around(arc, 0).stream()
                            .filter(entry -> entry.arc().distance(arc.middle().point()) < Proximity.STEP)
                            .map(entry -> senses.get(entry.curve()))
                            .findFirst()
                            .orElse(style);
                    if (!own.equals(style) && !run.isEmpty()) {
                        svg.curve(new Curve(run), style);
                        run.clear();
                    }
                    style = own;
                    run.add(arc);
                }
                svg.curve(new Curve(run), style);
            }
        });
    }

    /** One on each loop, staggered so that those of neighbours do not overlap; several along a ready-made wire. */
    private void arrows() {
        for (int i = 0; i < winding.loops().size(); i++) {
            Curve loop = winding.loops().get(i);
            int count = loop.isClosed() ? 1 : (int) Math.min(60, 1 + loop.length() / (100 * svg.unit()));
            for (int k = 0; k < count; k++) {
                Pose pose = loop.at(loop.length() * (k + (0.382 * (i + 1)) % 1) / count);
                svg.arrow(pose, Math.min(0.7 * svg.unit(), loop.length() / 20), sense(loop) + " arrow");
            }
        }
    }
}
