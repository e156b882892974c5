package org.coilmill.coil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Polyline;
import org.coilmill.input.Design;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.Key;
import org.coilmill.spec.OwnContours;
import org.coilmill.winding.Constraints;
import org.coilmill.winding.Drawing;
import org.coilmill.winding.WoundCoil;

/** Checks, mends and routes a user's own contours. A remedy that it gives has been tried. */
final class OwnCoil {
    /** Mending is not advised for a fault that needs a move of more than so many pitches. */
    private static final double SMALL_FAULT = 2;

    /** An advised distance is a multiple of this. */
    private static final double STEP = 0.05;

    /** A limit right at the greatest move flattens the move's peak, which may not be possible; then these are tried. */
    private static final double[] SPARES = {1.02, 1.15, 1.4};

    /** The findings are in the panel's frame. */
    record Outcome(WoundCoil wound, Optional<Mend> mend, List<Finding> findings) {}

    private final Design design;
    private final CoilSpec spec;
    private final Constraints given;
    private final OwnContours own;
    private final Drawing drawing;

    OwnCoil(Design design, Constraints given) {
        this.design = design;
        spec = design.spec();
        this.given = given;
        own = spec.contours().orElseThrow();
        Drawing asWritten = own.drawing(spec.clearances().turns());
        drawing = spec.goal().map(goal -> asWritten.drivenFor(goal, given)).orElse(asWritten);
    }

    Outcome made(boolean advises, Consumer<String> progress) {
        progress.accept("Checking and routing the contours");
        WoundCoil asDrawn = wound(drawing);
        WoundCoil wound = asDrawn;
        Optional<Mend> mend = Optional.empty();
        List<Finding> findings = new ArrayList<>();
        own.roundingOf(spec.clearances().turns()).ifPresent(findings::add);
        if (own.mend() > 0 && isMendable(asDrawn)) {
            progress.accept("Mending the contours");
            Drawing.Mended mended = drawing.mended(own.mend(), given);
            wound = mended.moved() > 0 ? wound(mended.drawing()) : asDrawn;
            List<Finding> cured = cured(asDrawn, wound);
            if (cured.isEmpty()) {
                wound = asDrawn;
            } else {
                mend = Optional.of(new Mend(
                        asDrawn,
                        cured,
                        mended.moved(),
                        drawing.fieldChangeTo(mended.drawing(), given, spec.goal()),
                        whereCompared()));
                findings.add(mend.get().warning());
            }
        }
        findings.addAll(advises ? advised(wound) : wound.findings());
        return new Outcome(wound, mend, List.copyOf(findings));
    }

    private WoundCoil wound(Drawing lines) {
        return WoundCoil.drawn(lines, given, spec.goal());
    }

    /** A ready-made wire's crossings are meant, and are only warnings. */
    private static boolean isMendable(Finding finding) {
        return !finding.stretches().isEmpty()
                && (finding.is(Finding.Kind.THIN_WALL) || (finding.is(Finding.Kind.CROSSING) && finding.isError()));
    }

    private static boolean isMendable(WoundCoil coil) {
        return coil.findings().stream().anyMatch(OwnCoil::isMendable)
                && coil.findings().stream().noneMatch(finding -> finding.is(Finding.Kind.OPEN_PATH));
    }

    /** The faults of one coil along which another has none. If that one has faults in new places, nothing is cured. */
    private List<Finding> cured(WoundCoil before, WoundCoil after) {
        List<Finding> left = faults(after);
        ArcIndex old = along(faults(before));
        ArcIndex remaining = along(left.stream().filter(OwnCoil::isMendable).toList());
        double near = spec.clearances().pitch();
        return left.stream().allMatch(fault -> old.anyWithin(fault.place(), near))
                ? before.findings().stream()
                        .filter(finding -> isMendable(finding) && !remaining.anyWithin(finding.place(), near))
                        .toList()
                : List.of();
    }

    private static List<Finding> faults(WoundCoil coil) {
        return coil.findings().stream()
                .filter(finding -> isMendable(finding) || finding.is(Finding.Kind.TIGHT_BEND))
                .toList();
    }

    private static ArcIndex along(List<Finding> findings) {
        return new ArcIndex(findings.stream()
                .flatMap(finding -> finding.stretches().stream())
                .map(Polyline::curve)
                .toList());
    }

    private String whereCompared() {
        return spec.goal().isPresent()
                ? "in the target's region"
                : spec.panels().isPair()
                        ? "midway between the panels"
                        : Decimals.mm(Drawing.distanceOfComparison(given)) + " from the panel";
    }

    private List<Finding> advised(WoundCoil wound) {
        Optional<Double> enough = isMendable(wound) ? enough() : Optional.empty();
        List<Finding> curable = enough.map(
                        limit -> cured(wound, wound(drawing.mended(limit, given).drawing())))
                .orElse(List.of());
        return wound.findings().stream()
                .map(finding -> curable.contains(finding)
                        ? advising(
                                finding,
                                "To have coilmill move them",
                                Remedy.of(Key.MEND, Decimals.trimmed(enough.orElseThrow(), 2)))
                        : finding.is(Finding.Kind.SPECIFICATION)
                                ? wound.performance()
                                        .flatMap(fixed -> new Changes(spec).accepting(fixed))
                                        .filter(remedy ->
                                                design.changed().apply(remedy).isPresent())
                                        .map(remedy -> advising(finding, "To accept that", remedy))
                                        .orElse(finding)
                                : finding)
                .toList();
    }

    private static Finding advising(Finding finding, String purpose, Remedy remedy) {
        return finding.advising(purpose + ", set " + remedy + ".", List.of(remedy));
    }

    /** A limit, greater than the design's own, that opens as many faults as any small move can. */
    private Optional<Double> enough() {
        double most = onStep(Math.max(SMALL_FAULT * spec.clearances().pitch(), 2 * own.mend()));
        Drawing.Mended best = drawing.mended(Math.min(most, OwnContours.MOST_MEND), given);
        return best.moved() == 0
                ? Optional.empty()
                : DoubleStream.concat(
                                DoubleStream.of(SPARES).map(spare -> onStep(spare * best.moved() + STEP / 4)),
                                DoubleStream.of(most))
                        .distinct()
                        .filter(limit -> limit > own.mend() && limit <= OwnContours.MOST_MEND)
                        .filter(limit -> drawing.mended(limit, given).faultsLeft() <= best.faultsLeft())
                        .boxed()
                        .findFirst();
    }

    private static double onStep(double distance) {
        return Double.parseDouble(Decimals.fixed(STEP * Math.ceil(distance / STEP), 2));
    }
}
