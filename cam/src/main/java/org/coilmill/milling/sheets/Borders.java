package org.coilmill.milling.sheets;

import java.util.Optional;
import org.coilmill.panel.Sheet;
import org.coilmill.route.RoutingBounds;
import org.coilmill.route.Wire;
import org.coilmill.tiling.Tiling;
import org.coilmill.winding.Winding;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Finds the border that would let screws alone hold a panel's sheets. */
public final class Borders {
    private Borders() {}

    /** The border that lets screws alone hold the sheets, in whole millimetres. It is empty where no border helps, or the sheets would outgrow the machine. */
    public static Optional<Double> forScrews(Winding winding, Milling milling) {
        RoutingBounds site = winding.site();
        Wire wire = winding.wire().orElseThrow();
        Geometry edge = site.panel().polygon().getBoundary();
        double free = winding.loops().stream()
                .mapToDouble(loop -> IndexedFacetDistance.distance(edge, loop.lineString(0.2)))
                .min()
                .orElseThrow();
        double more = Math.max(1, Math.ceil(FixingPlaces.bandForScrews(milling) - free + 0.5));
        boolean holds = Tiling.of(
                        new RoutingBounds(site.panel().grown(more), site.seams(), site.seamGap(), site.keepOuts()))
                .sheets()
                .parallelStream()
                .allMatch(shape -> milling.bed().takes(shape.bounds())
                        && Sheet.isHeldBy(
                                new FixingPlaces(
                                                shape,
                                                wire.index(),
                                                winding.plate().windows(),
                                                milling)
                                        .holes(wire, Sheets.mountsOn(shape, winding)),
                                shape));
        return Optional.of(milling.panels().border() + more).filter(unused -> holds);
    }
}
