package org.coilmill.winding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilmill.check.Finding;
import org.coilmill.check.LoopChecks;
import org.coilmill.check.Setting;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.PanelShape;
import org.coilmill.route.Clearances;
import org.coilmill.route.RoutingBounds;
import org.coilmill.route.Unroutable;
import org.coilmill.route.Wire;

/**
 * The loops of one panel, and the wire that joins them.
 *
 * @param loops closed, or else one ready-made wire
 * @param moved the furthest that rounding moved a point of the user's contours
 * @param conductor empty where a finding stopped the routing
 * @param findings in the panel's frame
 */
public record Winding(
        List<Curve> loops,
        double moved,
        PanelShape plate,
        RoutingBounds site,
        Optional<Conductor> conductor,
        List<Finding> findings) {
    /** The wire of a coil that is wound by hand. It is empty for a circuit board. */
    public Optional<Wire> wire() {
        return conductor.flatMap(Conductor::laid);
    }

    /** Checks the curves, makes them one wire if they are sound, and checks the wire. */
    static Winding of(PanelCurves pattern, Constraints given) {
        RoutingBounds site = given.fabrication().site(pattern.curves(), pattern.plate());
        Clearances clearances = given.clearances();
        List<Finding> findings = new ArrayList<>(pattern.findings());
        findings.addAll(given.fabrication().check(pattern.curves(), pattern.plate(), site));
        if (!pattern.isReadyMade()) {
            findings = LoopChecks.after(
                    findings,
                    pattern.curves(),
                    site,
                    clearances,
                    given.fabrication().wording());
        }
        Optional<Conductor> conductor;
        try {
            conductor = given.fabrication().conductor(pattern.curves(), pattern.turns(), site, findings);
        } catch (Unroutable e) {
            findings.add(Finding.Kind.NO_JOIN.error(
                    e.place(),
                    e.getMessage() + ". Make room round it, "
                            + given.fabrication().finer()
                            + ". If it is a small loop of your own contours, you can drop it with "
                            + given.fabrication().wording().name(Setting.SHORTEST_LOOP)));
            conductor = Optional.empty();
        }
        return new Winding(pattern.curves(), pattern.moved(), pattern.plate(), site, conductor, List.copyOf(findings));
    }
}
