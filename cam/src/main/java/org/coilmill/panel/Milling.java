package org.coilmill.panel;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.check.Wording;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Plate;
import org.coilmill.route.Clearances;
import org.coilmill.route.RoutingArea;
import org.coilmill.route.Unroutable;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.Panels;
import org.coilmill.winding.Conductor;
import org.coilmill.winding.Fabrication;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Making a coil by laying wire in milled grooves. */
@Internal
public record Milling(CoilSpec spec) implements Fabrication {

    /** More wall than between grooves is left round a window, whose cutter is heavier. */
    private static final double EXTRA_WALL = 1;

    @Override
    public Clearances clearances() {
        return spec.clearances();
    }

    @Override
    public double depth() {
        return spec.wireDepth();
    }

    @Override
    public String finer() {
        return "use thinner wire";
    }

    @Override
    public Wording wording() {
        return Wording.MILLED;
    }

    @Override
    public List<Finding> check() {
        return WorkshopChecks.of(spec);
    }

    @Override
    public Optional<Conductor> conductor(List<Curve> loops, RoutingArea site, List<Finding> findings)
            throws Unroutable {
        return LaidWire.along(loops, site, clearances(), spec.copper(), findings);
    }

    @Override
    public double keepOutMargin() {
        return clearances().edgeDistance() + EXTRA_WALL;
    }

    @Override
    public RoutingArea site(List<Curve> loops, Plate plate) {
        Figure outline = spec.panels().blank().isPresent() ? spec.panels().outline() : plate.outline();
        return new RoutingArea(
                outline,
                Tiling.around(loops, outline, plate.holes(), spec).seams(),
                spec.panels().seamGap(),
                Stream.of(
                                plate.windows(),
                                spec.panels().precut(),
                                plate.holes().stream().map(Panels::keepOut).toList())
                        .<Figure>flatMap(List::stream)
                        .map(window -> window.grown(keepOutMargin()))
                        .toList());
    }

    @Override
    public List<Finding> check(List<Curve> loops, Plate plate, RoutingArea site) {
        return Stream.concat(
                        WorkshopChecks.ofSeams(site, plate).stream(),
                        spec.panels().blank().stream()
                                .flatMap(blank -> WorkshopChecks.of(loops, blank, clearances()).stream()))
                .toList();
    }
}
