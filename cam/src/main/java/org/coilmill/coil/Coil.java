package org.coilmill.coil;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.coilmill.check.Finding;
import org.coilmill.field.Circuit;
import org.coilmill.field.Field;
import org.coilmill.field.Inductance;
import org.coilmill.input.Design;
import org.coilmill.input.Drawing;
import org.coilmill.input.Drive;
import org.coilmill.input.Goal;
import org.coilmill.panel.WorkshopChecks;
import org.coilmill.route.Wire;

/**
 * A design, routed and checked.
 *
 * @param windings one for each different part
 * @param performance for a coil that was designed to a goal, and has its wire
 * @param findings all of them, the windings' included, in the input's own coordinates
 */
public record Coil(
        Design design,
        List<Winding> windings,
        List<Mounting> mountings,
        Optional<Performance> performance,
        List<Finding> findings) {

    /** Designs or imports, routes and checks. A coil that cannot be made comes back with findings that say why. */
    public static Coil of(Design design, Consumer<String> progress) {
        List<Finding> workshop = WorkshopChecks.of(design);
        if (design.source() instanceof Drawing drawing) {
            progress.accept("Checking and routing the contours");
            return of(design, rig(drawing, design), Optional.empty(), workshop);
        }
        return Finding.anyError(workshop)
                ? refused(design, workshop)
                : new Designer(design, (Goal) design.source(), progress).coil();
    }

    /** With the rig's findings, any others, and warnings about the current that the user means to use. */
    static Coil of(Design design, Rig rig, Optional<Performance> performance, List<Finding> others) {
        List<Finding> findings = new ArrayList<>(others);
        findings.addAll(rig.findings());
        Coil coil = new Coil(design, rig.windings(), rig.mountings(), performance, List.copyOf(findings));
        Drive drive = design.drive();
        Optional<Double> current = drive.stated()
                ? Optional.of(drive.maxCurrent())
                : performance
                        .filter(each -> each.goal().minStrength().isPresent())
                        .map(Performance::current);
        if (coil.isSound()
                && current.isPresent()
                && (performance.isPresent() || design.goal().isEmpty())) {
            findings.addAll(coil.heating().warnings(current.get(), drive));
        }
        if (design.source() instanceof Drawing drawing) {
            findings.replaceAll(finding -> finding.moved(drawing::toInput));
        }
        return new Coil(design, rig.windings(), rig.mountings(), performance, List.copyOf(findings));
    }

    private static Rig rig(Drawing drawing, Design design) {
        Artwork artwork = Artwork.drawn(drawing.lines(0), design);
        Winding first = Winding.of(artwork, design);
        if (drawing.tracing().planes().size() > 1) {
            return Rig.pair(first, Artwork.drawn(drawing.lines(1), design), design);
        }
        return design.panels().isPair()
                ? Rig.pair(first, artwork.carrying(drawing.secondSign()), design)
                : Rig.single(first, design);
    }

    static Coil refused(Design design, List<Finding> findings) {
        return new Coil(design, List.of(), List.of(), Optional.empty(), findings);
    }

    public boolean isSound() {
        return !Finding.anyError(findings);
    }

    /** The field at one ampere, in the rig's frame. Like the resistance, it is only for a coil that has its wire. */
    public Field field() {
        return Field.sum(mountings.stream()
                .map(mounting -> mounting.field(wireOf(mounting)))
                .toList());
    }

    public Wire wireOf(Mounting mounting) {
        return windings.get(mounting.winding()).wire().orElseThrow();
    }

    /** Of all panels in series at 20 C, in ohms. */
    public double resistance() {
        return mountings.stream()
                .mapToDouble(mounting -> resistance(wireOf(mounting)))
                .sum();
    }

    public double resistance(Wire wire) {
        double ohmMillimetres = 1.7241e-5; // annealed copper
        return ohmMillimetres * wire.length() / (Math.PI * Math.pow(design.copper() / 2, 2));
    }

    /** Of all panels in series, in henries. */
    public double inductance() {
        List<Circuit> circuits = coarseCircuits(0.05);
        double first = Inductance.self(circuits.get(0), design.copper());
        if (circuits.size() == 1) {
            return first;
        }
        double second = windings.size() == 1 ? first : Inductance.self(circuits.get(1), design.copper());
        return first + second + 2 * Inductance.mutual(circuits.get(0), circuits.get(1));
    }

    /** Each panel's circuit, within a tolerance. */
    public List<Circuit> coarseCircuits(double tolerance) {
        return mountings.stream()
                .map(mounting -> mounting.field(wireOf(mounting)).coarse(tolerance))
                .toList();
    }

    /** Of the panel that gets warmer. */
    public Heating heating() {
        return windings.stream()
                .map(winding -> winding.wire().orElseThrow())
                .map(wire -> Heating.of(wire, resistance(wire)))
                .max(Comparator.comparingDouble(Heating::flux))
                .orElseThrow();
    }
}
