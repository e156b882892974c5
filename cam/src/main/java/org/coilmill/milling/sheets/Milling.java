package org.coilmill.milling.sheets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.check.Wording;
import org.coilmill.design.Gauge;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.PanelShape;
import org.coilmill.geometry.Window;
import org.coilmill.panel.Groove;
import org.coilmill.route.Clearances;
import org.coilmill.route.RoutingBounds;
import org.coilmill.route.Unroutable;
import org.coilmill.spec.Machine;
import org.coilmill.spec.MillSpec;
import org.coilmill.spec.PanelSpec;
import org.coilmill.spec.SettingKeys;
import org.coilmill.tiling.SeamChecks;
import org.coilmill.tiling.SizeLimit;
import org.coilmill.tiling.Tiling;
import org.coilmill.winding.Conductor;
import org.coilmill.winding.Fabrication;

/** Making a coil by laying wire in milled grooves. */
public record Milling(PanelSpec panels, MillSpec spec) implements Fabrication {

    /** More wall than between grooves is left round a window, whose cutter is heavier. */
    private static final double EXTRA_WALL = 1;

    static final Wording WORDING = Wording.milled(SettingKeys::name);

    @Override
    public Clearances clearances() {
        return spec.clearances();
    }

    @Override
    public double depth() {
        return spec.wireDepth();
    }

    @Override
    public Gauge gauge() {
        return Gauge.plain(
                clearances().turns(),
                clearances().pitch() + Clearances.SLACK,
                Conductor.RESISTIVITY / (Math.PI * spec.copper() * spec.copper() / 4),
                1);
    }

    @Override
    public String finer() {
        return "use thinner wire";
    }

    @Override
    public Wording wording() {
        return WORDING;
    }

    @Override
    public List<Finding> check() {
        return WorkshopChecks.of(this);
    }

    @Override
    public Optional<Conductor> conductor(
            List<Curve> loops, List<Integer> turns, RoutingBounds site, List<Finding> findings) throws Unroutable {
        return LaidWire.along(loops, turns, site, clearances(), spec.copper(), findings);
    }

    @Override
    public double keepOutMargin() {
        return clearances().edgeDistance() + EXTRA_WALL;
    }

    @Override
    public RoutingBounds site(List<Curve> loops, PanelShape plate) {
        Figure outline = panels.blank().isPresent() ? panels.outline() : plate.outline();
        return new RoutingBounds(
                outline,
                tiling(loops, outline, plate.holes()).seams(),
                spec.seamGap(),
                Stream.of(
                                plate.windows(),
                                panels.precut(),
                                plate.holes().stream().map(PanelSpec::keepOut).toList())
                        .<Figure>flatMap(List::stream)
                        .map(window -> window.grown(keepOutMargin()))
                        .toList());
    }

    @Override
    public List<Finding> check(List<Curve> loops, PanelShape plate, RoutingBounds site) {
        return Stream.concat(
                        SeamChecks.of(site, plate).stream(),
                        panels.blank().stream()
                                .flatMap(blank -> WorkshopChecks.of(loops, blank, clearances()).stream()))
                .toList();
    }

    /** Divides a panel into as many sheets as the design asks for, or else the fewest that fit the machine. The seams are moved to where they graze the loops least. */
    Tiling tiling(List<Curve> loops, Figure panel, List<Window> holes) {
        return Tiling.around(
                loops,
                panel,
                holes,
                bed(),
                spec.sheets().orElseGet(() -> bed().fewest(panel.bounds())),
                clearances().edgeDistance() + spec.seamGap() / 2 - Clearances.SLACK,
                spec.seamGap());
    }

    SizeLimit bed() {
        return bed(spec.machine(), clearances(), panels.windows());
    }

    /** The largest sheet that a machine can cut: its travels, less the room for grooves to run out. */
    static SizeLimit bed(Machine machine, Clearances groove, List<Figure> windows) {
        double room = Math.max(
                2 * Groove.runOut(groove.width()) + groove.width(),
                windows.isEmpty() && machine.tabs().isEmpty()
                        ? 0
                        : machine.tools().outliner().diameter() + 0.5);
        return new SizeLimit(machine.travel().x() - room, machine.travel().y() - room);
    }
}
