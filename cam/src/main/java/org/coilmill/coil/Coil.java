package org.coilmill.coil;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.coilmill.check.Finding;
import org.coilmill.input.Design;
import org.coilmill.panel.Tiling;
import org.coilmill.panel.WorkshopChecks;

/**
 * A design, routed and checked.
 *
 * @param windings one for each different part
 * @param performance empty unless every panel has its wire
 * @param findings all of them, the windings' included
 */
public record Coil(
        Design design,
        List<Winding> windings,
        List<Mounting> mountings,
        Optional<Performance> performance,
        List<Finding> findings) {

    /** Designs, routes and checks. A coil that cannot be made comes back with findings that say why. */
    public static Coil of(Design design, Consumer<String> progress) {
        Tiling tiling = Tiling.of(design);
        List<Finding> workshop = WorkshopChecks.of(design, tiling);
        return Finding.anyError(workshop) ? refused(design, workshop) : new Designer(design, tiling, progress).coil();
    }

    static Coil refused(Design design, List<Finding> findings) {
        return new Coil(design, List.of(), List.of(), Optional.empty(), findings);
    }

    public boolean isSound() {
        return !Finding.anyError(findings);
    }

    /** The resistance of all panels in series at 20 C, in ohms. Only for a coil that has its wire. */
    public double resistance() {
        return mountings.stream()
                .mapToDouble(mounting -> resistance(windings.get(mounting.winding())))
                .sum();
    }

    public double resistance(Winding winding) {
        double ohmMillimetres = 1.7241e-5; // annealed copper
        return ohmMillimetres * winding.wire().orElseThrow().length() / (Math.PI * Math.pow(design.copper() / 2, 2));
    }
}
