package org.coilmill.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Contact;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Proximity;
import org.coilmill.geometry.Span;
import org.coilmill.route.Clearances;
import org.coilmill.route.RoutingBounds;

/** Checks that need only one curve, be it a loop or a whole wire. Each gives one finding a stretch. */
final class CurveChecks {
    /** A groove may run beside a sheet's edge for less than 10 mm. */
    private static final double LONGEST_GRAZE = 9.5;

    private CurveChecks() {}

    static List<Finding> tightBends(Curve curve, Clearances clearances, Wording wording) {
        double least = clearances.turnRadius() * (1 - 1e-3);
        List<Span> tight = IntStream.range(0, curve.arcs().size())
                .filter(i -> curve.radiusFrom(i) < least)
                .mapToObj(i -> new Span(
                        curve.radiusFrom(i) > 0 ? curve.startOf(i) : curve.startOf(i + 1), curve.startOf(i + 1)))
                .toList();
        return curve.merge(tight, 3 * least).stream()
                .map(span -> Finding.Kind.TIGHT_BEND
                        .error(
                                curve.point(span.middle()),
                                "a bend has no room to be rounded to a radius of "
                                        + Decimals.mm(clearances.turnRadius()) + ". Open it out"
                                        + wording.forTightBend())
                        .along(curve, span))
                .toList();
    }

    /** The stretches whose groove does not lie wholly on the panel. */
    static List<Span> offPanel(Curve curve, RoutingBounds site, Clearances clearances) {
        List<Span> on = site.panel().grown(-clearances.width() / 2).spansOf(curve);
        return curve.merge(new Span(0, curve.length()).without(on), 0);
    }

    static Finding offPanel(Curve curve, Span span, Wording wording) {
        return Finding.Kind.OFF_PANEL
                .error(
                        curve.point(span.middle()),
                        Decimals.trimmed(span.length(), 1) + " mm of " + wording.lane()
                                + " lie off the panel. Enlarge the panel, add " + wording.name(Setting.BORDER)
                                + ", or for your own contours set " + wording.name(Setting.CENTRED) + " = true")
                .along(curve, span);
    }

    static List<Finding> trespasses(Curve curve, RoutingBounds site) {
        return site.trespasses(curve).stream()
                .map(span -> Finding.Kind.KEEP_OUT
                        .error(
                                curve.point(span.middle()),
                                "the wire runs through a window or a hole, or too near it. Move one or the other")
                        .along(curve, span))
                .toList();
    }

    /** One finding for each edge that is grazed, at the longest stretch. */
    static List<Finding> grazes(Curve curve, RoutingBounds site, Clearances clearances, Wording wording) {
        List<Finding> findings = new ArrayList<>();
        for (Curve edge : site.edges()) {
            boolean seam = site.seams().contains(edge.arcs().get(0));
            Stream<Contact> beside = Proximity.between(
                            curve,
                            new ArcIndex(List.of(edge)),
                            clearances.edgeDistance() + (seam ? site.seamGap() / 2 : 0) - Clearances.SLACK)
                    .stream()
                    .filter(contact -> contact.isAbreast(RoutingBounds.GRAZING));
            List<Span> spans = Proximity.stretches(beside, 0.6).stream()
                    .filter(span -> span.length() > LONGEST_GRAZE)
                    .toList();
            spans.stream()
                    .max(Comparator.comparingDouble(Span::length))
                    .ifPresent(longest -> findings.add(Finding.Kind.SEAM_GRAZE
                            .warning(
                                    curve.point(longest.middle()),
                                    "a groove runs along a sheet's edge for " + Decimals.trimmed(longest.length(), 0)
                                            + " mm"
                                            + (spans.size() > 1
                                                    ? " (and " + (spans.size() - 1) + " more along this edge)"
                                                    : "")
                                            + ", so the wall there is too thin. "
                                            + (seam
                                                    ? "Try other " + wording.name(Setting.SHEETS)
                                                    : "Add " + wording.name(Setting.BORDER))
                                            + ", or glue the wire there once the sheets are mounted")
                            .along(curve, longest)));
        }
        return findings;
    }
}
