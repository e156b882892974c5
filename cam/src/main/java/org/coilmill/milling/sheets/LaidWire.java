package org.coilmill.milling.sheets;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.check.WireChecks;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec3;
import org.coilmill.route.BundledWire;
import org.coilmill.route.Clearances;
import org.coilmill.route.Leads;
import org.coilmill.route.Router;
import org.coilmill.route.RoutingBounds;
import org.coilmill.route.Unroutable;
import org.coilmill.route.Wire;
import org.coilmill.spec.Key;
import org.coilmill.winding.Conductor;
import org.coilmill.winding.Drive;
import org.coilmill.winding.Heating;

/** Round copper wire of a diameter, in grooves. */
record LaidWire(Wire wire, double diameter) implements Conductor {
    /** Makes one wire from closed loops or one ready-made path. Empty if a finding, which is added to the others, stops it. */
    static Optional<Conductor> along(
            List<Curve> curves,
            List<Integer> turns,
            RoutingBounds site,
            Clearances clearances,
            double copper,
            List<Finding> findings)
            throws Unroutable {
        boolean isReadyMade = curves.size() == 1 && !curves.get(0).isClosed();
        if (isReadyMade && clearances.isBundled()) {
            Remedy once = Remedy.of(Key.TURNS, 1);
            findings.add(Finding.Kind.OPEN_PATH
                    .error(
                            curves.get(0).end().point(),
                            "A wire that is already joined can be laid only once. Give closed loops, or set " + once
                                    + ".")
                    .curedBy(once));
            return Optional.empty();
        }
        Optional<Wire> wire = isReadyMade
                ? led(curves.get(0), site, clearances, findings)
                : Finding.anyError(findings)
                        ? Optional.empty()
                        : Optional.of(Router.route(curves, turns, site, clearances));
        wire.ifPresent(routed -> findings.addAll(WireChecks.of(routed, site, Milling.WORDING)));
        return wire.map(routed -> new LaidWire(routed, copper));
    }

    /** A ready-made wire is laid from whichever end works. If neither does, the lesser faults are reported. */
    private static Optional<Wire> led(Curve path, RoutingBounds site, Clearances clearances, List<Finding> findings)
            throws Unroutable {
        Map<Wire, List<Finding>> faults = new LinkedHashMap<>();
        Leads.bothWays(path, clearances).forEach(way -> faults.put(way, WireChecks.ofBare(way, site, Milling.WORDING)));
        List<Finding> fewest = Collections.min(faults.values(), Comparator.comparingInt(List::size));
        if (fewest.isEmpty()) {
            faults.values().removeIf(each -> !each.isEmpty());
            return Optional.of(Leads.addedToBest(List.copyOf(faults.keySet()), site));
        }
        // A crossing that cannot be sunk is an error, in place of its warning.
        ArcIndex blocked = ArcIndex.marking(fewest.stream()
                .filter(fault -> fault.is(Finding.Kind.CROSSING))
                .map(Finding::place)
                .toList());
        findings.removeIf(finding ->
                finding.is(Finding.Kind.CROSSING) && blocked.anyWithin(finding.place(), clearances.wireDiameter()));
        findings.addAll(fewest);
        return Optional.empty();
    }

    @Override
    public Optional<Wire> laid() {
        return Optional.of(wire);
    }

    @Override
    public List<Vec3> points() {
        return wire.points();
    }

    @Override
    public double length() {
        return wire.length();
    }

    @Override
    public int currentSign() {
        return wire.currentSign();
    }

    @Override
    public double resistance() {
        return RESISTIVITY * length() / (Math.PI * diameter * diameter / 4);
    }

    @Override
    public Heating heating(Drive drive) {
        double ohms = resistance() / wire.plan().length();
        Clearances groove = wire.clearances();
        if (!groove.isBundled()) {
            return Heating.of(wire.plan().arcs(), arc -> ohms, drive.overStillAir());
        }
        // The plan follows the groove's middle, and would gather the heat of a wide groove into one line.
        List<Arc> spread = new Polyline(wire.points().stream().map(Vec3::plan).toList())
                .curve()
                .arcs();
        return Heating.of(spread, arc -> ohms, drive.overStillAir())
                .under(groove.turns() * ohms, groove.width(), groove.depth());
    }

    @Override
    public String sizes() {
        Clearances groove = wire.clearances();
        return wire instanceof BundledWire bundled
                ? ", with "
                        + (bundled.coilings().stream().allMatch(loop -> loop.turns() == groove.turns()) ? "" : "up to ")
                        + groove.turns() + " turns in each groove, which is " + Decimals.trimmed(groove.width(), 2)
                        + " mm wide and "
                        + Decimals.mm(groove.depth()) + " deep"
                : "";
    }
}
