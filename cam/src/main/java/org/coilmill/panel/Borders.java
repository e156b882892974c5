package org.coilmill.panel;

import java.util.Optional;
import org.coilmill.route.RoutingArea;
import org.coilmill.route.Wire;
import org.coilmill.spec.CoilSpec;
import org.coilmill.winding.Winding;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Finds the border that would let screws alone hold a panel's sheets. */
@Internal
public final class Borders {
    private Borders() {}

    /** In whole millimetres; empty where no border helps, or the sheets would outgrow the machine. */
    public static Optional<Double> forScrews(Winding winding, CoilSpec spec) {
        RoutingArea site = winding.site();
        Wire wire = winding.wire().orElseThrow();
        Geometry edge = site.panel().polygon().getBoundary();
        double free = winding.loops().stream()
                .mapToDouble(loop -> IndexedFacetDistance.distance(edge, loop.lineString(0.2)))
                .min()
                .orElseThrow();
        double more = Math.max(1, Math.ceil(FixingPlaces.bandForScrews(spec) - free + 0.5));
        boolean holds = Tiling.of(
                        new RoutingArea(site.panel().grown(more), site.seams(), site.seamGap(), site.keepOuts()))
                .sheets()
                .parallelStream()
                .allMatch(shape -> Bed.of(spec).takes(shape.bounds())
                        && Sheet.isHeldBy(
                                new FixingPlaces(
                                                shape,
                                                wire.index(),
                                                winding.plate().windows(),
                                                spec)
                                        .holes(wire, Sheet.mountsOn(shape, winding)),
                                shape));
        return Optional.of(spec.panels().border() + more).filter(unused -> holds);
    }
}
