package org.coilmill.check;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.geometry.Contact;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Span;
import org.coilmill.route.Clearances;
import org.coilmill.route.Site;
import org.coilmill.route.Wire;

/** Checks a routed wire as a whole, trusting nothing that routing promised. */
public final class WireChecks {
    private WireChecks() {}

    public static List<Finding> of(Wire wire, Site site) {
        Curve plan = wire.plan();
        Clearances clearances = wire.clearances();
        List<Finding> findings = new ArrayList<>(collisions(wire));
        for (Span span : clearances.thinWalls(wire.contacts().stream())) {
            findings.add(Encounter.of(span, wire.contacts(), plan).thinWall(Finding.Severity.ERROR, clearances));
        }
        findings.addAll(CurveChecks.tightBends(plan, clearances));
        CurveChecks.offPanel(plan, site, clearances).stream()
                .filter(span -> span.from() > 0 && span.to() < plan.length())
                .forEach(span -> findings.add(CurveChecks.offPanel(plan, span)));
        findings.addAll(CurveChecks.grazes(plan, site, clearances));
        return findings;
    }

    /** Where a later strand would have to pass through an earlier one, or under it. */
    private static List<Finding> collisions(Wire wire) {
        double diameter = wire.clearances().wire();
        List<Contact> blocked = wire.contacts().stream()
                .filter(contact -> {
                    double above = Math.max(0, wire.height(contact.otherAt()) - wire.height(contact.at()));
                    return Math.hypot(contact.distance(), above) < diameter - 1e-3;
                })
                .toList();
        return Encounter.among(blocked, wire.plan()).stream()
                .map(encounter -> Finding.error(
                        "crossing",
                        encounter.place(),
                        "the wire would lie three deep, or pass under wire already laid; move the crossings here "
                                + Decimals.trimmed(2 * wire.clearances().ramp(), 0) + " mm apart"))
                .toList();
    }
}
