package org.coilmill.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec3;
import org.coilmill.route.Clearances;
import org.coilmill.route.RoutingBounds;
import org.coilmill.route.Site;
import org.coilmill.route.Wire;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Checks a routed wire as a whole. It does not rely on the router's own tests, but it shares their geometry. */
public final class WireChecks {
    /** A share of the least radius, which allows for measuring it from three points. */
    private static final double KINKED = 0.97;

    private WireChecks() {}

    public static List<Finding> of(Wire wire, Site site) {
        return of(wire, site.area(), Wording.PLAIN);
    }

    public static List<Finding> of(Wire wire, RoutingBounds site, Wording wording) {
        List<Finding> findings = faults(
                wire,
                site,
                wording,
                span -> span.from() > 0 && span.to() < wire.course().length());
        findings.addAll(CurveChecks.grazes(wire.course(), site, wire.clearances(), wording));
        return findings;
    }

    /** The findings for a ready-made wire that has no leads yet, and so no part that belongs off the panel. */
    @Internal
    public static List<Finding> ofBare(Wire wire, RoutingBounds site, Wording wording) {
        return faults(wire, site, wording, span -> true);
    }

    private static List<Finding> faults(
            Wire wire, RoutingBounds site, Wording wording, Predicate<Span> belongsOnPanel) {
        Curve plan = wire.course();
        Clearances clearances = wire.clearances();
        List<Finding> findings = new ArrayList<>(collisions(wire));
        if (wire.isTooCrowded()) {
            findings.add(Finding.Kind.THIN_WALL.error(
                    wire.contacts().get(0).place(),
                    "the wire is too crowded to check to its end. Spread its turns out, or check the units"));
        }
        for (Span span : clearances.thinWalls(wire.contacts().stream())) {
            Encounter encounter = Encounter.of(span, wire.contacts(), plan);
            findings.add(
                    encounter.marking(encounter.thinWall(Finding.Severity.ERROR, clearances, wording), plan, plan));
        }
        findings.addAll(
                clearances.isBundled() ? kinks(wire, wording) : CurveChecks.tightBends(plan, clearances, wording));
        findings.addAll(CurveChecks.trespasses(plan, site));
        CurveChecks.offPanel(plan, site, clearances).stream()
                .filter(belongsOnPanel)
                .forEach(span -> findings.add(CurveChecks.offPanel(plan, span, wording)));
        return findings;
    }

    /** Turns that change places bend in space, so their own points are measured, half a radius apart. One finding stands for all. */
    private static List<Finding> kinks(Wire wire, Wording wording) {
        List<Vec3> points = new ArrayList<>(List.of(wire.points().get(0)));
        for (Vec3 point : wire.points()) {
            if (point.distance(points.get(points.size() - 1))
                    > wire.clearances().bend() / 2) {
                points.add(point);
            }
        }
        return IntStream.range(1, points.size() - 1)
                .filter(i -> {
                    Vec3 before = points.get(i).minus(points.get(i - 1));
                    Vec3 after = points.get(i + 1).minus(points.get(i));
                    return before.length() * after.length() * before.plus(after).length()
                            < 2
                                    * before.cross(after).length()
                                    * KINKED
                                    * wire.clearances().bend();
                })
                .limit(1)
                .mapToObj(i -> Finding.Kind.TIGHT_BEND.error(
                        points.get(i).plan(),
                        "the turns have no room to change places in this loop. Open it out, use fewer turns"
                                + wording.forTightBend()))
                .toList();
    }

    private static List<Finding> collisions(Wire wire) {
        return Encounter.among(wire.collisions(), wire.course()).stream()
                .map(encounter -> encounter.marking(
                        Finding.Kind.CROSSING.error(
                                encounter.place(),
                                "the wire would lie three deep, or pass under wire already laid. Move the crossings here "
                                        + Decimals.trimmed(2 * wire.clearances().ramp(), 0) + " mm apart"),
                        wire.course(),
                        wire.course()))
                .toList();
    }
}
