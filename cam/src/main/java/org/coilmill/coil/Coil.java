package org.coilmill.coil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.coilmill.check.Finding;
import org.coilmill.field.Field;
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
 * @param series empty where a finding stopped the routing
 * @param performance for a coil that was designed to a goal, and has its wire
 * @param findings all of them, the windings' included, in the input's own coordinates
 */
public record Coil(
        Design design,
        List<Winding> windings,
        List<Mounting> mountings,
        Optional<Series> series,
        Optional<Performance> performance,
        List<Finding> findings) {
    /** Designs or imports, routes and checks. A coil that cannot be made comes back with findings that say why. */
    public static Coil of(Design design, Consumer<String> progress) {
        List<Finding> workshop = WorkshopChecks.of(design);
        if (design.source() instanceof Drawing drawing) {
            progress.accept("Checking and routing the contours");
            return of(design, Rig.of(drawing, design), workshop, series -> Optional.empty());
        }
        return Finding.anyError(workshop)
                ? refused(design, workshop)
                : new Designer(design, (Goal) design.source(), progress).coil();
    }

    /** A rig without errors is judged against its goal, if it has one, and against the current that it is meant for. */
    static Coil of(Design design, Rig rig, List<Finding> earlier, Function<Series, Optional<Performance>> judge) {
        List<Finding> findings = new ArrayList<>(earlier);
        findings.addAll(rig.findings());
        Optional<Series> series =
                Finding.anyError(findings) ? Optional.empty() : Optional.of(new Series(rig, design.copper()));
        Optional<Performance> performance = series.flatMap(judge);
        performance.ifPresent(each -> findings.addAll(0, each.shortfalls()));
        if (!Finding.anyError(findings)) {
            meantCurrent(design.drive(), performance)
                    .ifPresent(amperes ->
                            findings.addAll(series.orElseThrow().heating().warnings(amperes, design.drive())));
        }
        if (design.source() instanceof Drawing drawing) {
            findings.replaceAll(finding -> finding.moved(drawing::toInput));
        }
        return new Coil(design, rig.windings(), rig.mountings(), series, performance, List.copyOf(findings));
    }

    private static Optional<Double> meantCurrent(Drive drive, Optional<Performance> performance) {
        return drive.stated()
                ? Optional.of(drive.maxCurrent())
                : performance
                        .filter(each -> each.goal().minStrength().isPresent())
                        .map(Performance::current);
    }

    static Coil refused(Design design, List<Finding> findings) {
        return new Coil(design, List.of(), List.of(), Optional.empty(), Optional.empty(), findings);
    }

    public boolean isSound() {
        return !Finding.anyError(findings);
    }

    /**
     * The panels' wires in series.
     *
     * @throws IllegalStateException if a finding stopped the routing; so do the figures below
     */
    public Series wired() {
        return series.orElseThrow(() -> new IllegalStateException("the coil has no wire; see its findings"));
    }

    /** At one ampere, in the rig's frame. */
    public Field field() {
        return wired().field();
    }

    /** Of all panels in series at 20 C, in ohms. */
    public double resistance() {
        return wired().resistance();
    }

    /** Of all panels in series, in henries. */
    public double inductance() {
        return wired().inductance();
    }

    /** In amperes: what the goal's strength takes, or else the drive's greatest. */
    public double current() {
        return performance.map(Performance::current).orElse(design.drive().maxCurrent());
    }

    public Wire wireOf(Mounting mounting) {
        return windings.get(mounting.winding()).wire().orElseThrow();
    }
}
