package org.coilmill.coil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilmill.check.Finding;
import org.coilmill.check.LoopChecks;
import org.coilmill.check.WireChecks;
import org.coilmill.geometry.Curve;
import org.coilmill.panel.Tiling;
import org.coilmill.route.Clearances;
import org.coilmill.route.Router;
import org.coilmill.route.Site;
import org.coilmill.route.Unroutable;
import org.coilmill.route.Wire;

/**
 * The loops of one panel, and the wire that joins them.
 *
 * @param wire empty where a finding stopped the routing
 */
public record Winding(List<Curve> loops, Tiling tiling, Optional<Wire> wire, List<Finding> findings) {
    /** Checks the loops, joins them if they are sound, and checks the wire. */
    static Winding of(List<Curve> loops, Tiling tiling, Clearances clearances) {
        Site site = tiling.site();
        List<Finding> findings = new ArrayList<>(LoopChecks.of(loops, site, clearances));
        if (Finding.anyError(findings)) {
            return new Winding(loops, tiling, Optional.empty(), findings);
        }
        try {
            Wire wire = Router.route(loops, site, clearances);
            findings.addAll(WireChecks.of(wire, site));
            return new Winding(loops, tiling, Optional.of(wire), findings);
        } catch (Unroutable e) {
            findings.add(Finding.error(
                    "no-join",
                    e.place(),
                    e.getMessage() + "; move its neighbours away, or use thinner wire or a tighter bend"));
            return new Winding(loops, tiling, Optional.empty(), findings);
        }
    }

    public double loopLength() {
        return loops.stream().mapToDouble(Curve::length).sum();
    }
}
