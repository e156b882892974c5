package org.coilmill.coil;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.field.Field;
import org.coilmill.input.Design;
import org.coilmill.input.Drawing;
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
        Design design, List<Winding> windings, List<Mounting> mountings, Optional<Performance> performance, List<Finding> findings) {

    /** Designs or imports, routes and checks. A coil that cannot be made comes back with findings that say why. */
    public static Coil of(Design design, Consumer<String> progress) {
        List<Finding> workshop = WorkshopChecks.of(design);
        if (design.source() instanceof Drawing drawing) {
            progress.accept("Checking and routing the contours");
            Rig rig = rig(drawing, design);
            List<Finding> findings = Stream.concat(workshop.stream(), rig.findings().stream())
                    .map(finding -> finding.moved(drawing::toInput))
                    .toList();
            return new Coil(design, rig.windings(), rig.mountings(), Optional.empty(), findings);
        }
        return Finding.anyError(workshop) ? refused(design, workshop) : new Designer(design, (Goal) design.source(), progress).coil();
    }

    private static Rig rig(Drawing drawing, Design design) {
        Artwork artwork = Artwork.drawn(drawing.lines(0), design.clearances());
        Winding first = Winding.of(artwork, design);
        if (drawing.tracing().planes().size() > 1) {
            return Rig.pair(first, Artwork.drawn(drawing.lines(1), design.clearances()), design);
        }
        return design.panels().isPair() ? Rig.pair(first, artwork.carrying(drawing.secondSign()), design) : Rig.single(first, design);
    }

    static Coil refused(Design design, List<Finding> findings) {
        return new Coil(design, List.of(), List.of(), Optional.empty(), findings);
    }

    public boolean isSound() {
        return !Finding.anyError(findings);
    }

    /** The field at one ampere, in the rig's frame. Like the resistance, it is only for a coil that has its wire. */
    public Field field() {
        return Field.sum(mountings.stream().map(mounting -> mounting.field(wireOf(mounting))).toList());
    }

    public Wire wireOf(Mounting mounting) {
        return windings.get(mounting.winding()).wire().orElseThrow();
    }

    /** Of all panels in series at 20 C, in ohms. */
    public double resistance() {
        return mountings.stream().mapToDouble(mounting -> resistance(wireOf(mounting))).sum();
    }

    public double resistance(Wire wire) {
        double ohmMillimetres = 1.7241e-5; // annealed copper
        return ohmMillimetres * wire.length() / (Math.PI * Math.pow(design.copper() / 2, 2));
    }
}
