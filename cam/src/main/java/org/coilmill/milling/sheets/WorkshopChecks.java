package org.coilmill.milling.sheets;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.panel.Hole;
import org.coilmill.panel.Sheet;
import org.coilmill.route.Clearances;
import org.coilmill.spec.Blank;
import org.coilmill.spec.Key;
import org.coilmill.spec.Machine;
import org.coilmill.spec.MillSpec;
import org.coilmill.spec.PanelSpec;
import org.coilmill.spec.Tools;
import org.coilmill.tiling.SizeLimit;
import org.locationtech.jts.geom.Geometry;

/** Checks that the machine, its cutter and the stock suit the design. None of them needs the wire. */
public final class WorkshopChecks {
    private WorkshopChecks() {}

    /** The findings of a sheet that exists already, in its own frame. */
    public static List<Finding> of(Sheet sheet, Machine machine, Clearances groove) {
        List<Finding> findings = new ArrayList<>(cutter(machine, groove));
        findings.addAll(through(sheet, machine));
        SizeLimit bed = Milling.bed(machine, groove, sheet.openings());
        if (!bed.takesUpright(sheet.stock())) {
            findings.add(Finding.Kind.SHEET_TOO_LARGE.error(
                    Vec2.ZERO,
                    "a sheet of " + size(sheet.stock().width(), sheet.stock().height()) + " does not fit the "
                            + size(bed.width(), bed.height())
                            + " that machine.travel_mm allows. Use a larger machine, or build again for this one"));
        }
        return findings;
    }

    /** The findings about the cuts that go right through a piece. */
    static List<Finding> through(Sheet sheet, Machine machine) {
        List<Finding> findings = new ArrayList<>();
        Tools tools = machine.tools();
        boolean mills = sheet.tabs(machine).isPresent()
                || !sheet.openings().isEmpty()
                || sheet.holes().stream().anyMatch(hole -> hole.isMilled(tools));
        if (mills && tools.outlinerReach() < sheet.thickness() + machine.breakthrough()) {
            findings.add(
                    Finding.Kind.FLUTES_TOO_SHORT.error(
                            Vec2.ZERO,
                            "the outliner's flutes do not reach through the sheet. Use a longer one, and set machine.outliner_flute_length_mm"));
        }
        sheet.tabs(machine)
                .filter(tabs -> tabs.height() > sheet.thickness() / 2)
                .ifPresent(tabs -> findings.add(Finding.Kind.TABS_TOO_HIGH.error(
                        Vec2.ZERO,
                        "tabs may be at most half as high as the sheet is thick. Lower machine.tab_height_mm")));
        double drill = sheet.holes().stream()
                .filter(hole -> !hole.isMilled(tools))
                .mapToDouble(Hole::diameter)
                .reduce(Math.max(tools.drill().diameter(), tools.dowelDrill().diameter()), Math::max);
        double stroke = sheet.thickness() + drill / 2 + machine.breakthrough() + machine.clearance();
        if (stroke > machine.travel().z()) {
            findings.add(Finding.Kind.SHEET_TOO_THICK.error(
                    Vec2.ZERO,
                    "drilling through the sheet from the clearance height takes " + Decimals.mm(stroke)
                            + " of Z travel. Lower panels.thickness_mm by "
                            + Decimals.mm(Math.ceil(stroke - machine.travel().z())) + ", or use a taller machine"));
        }
        return findings;
    }

    private static List<Finding> cutter(Machine machine, Clearances groove) {
        List<Finding> findings = new ArrayList<>();
        double cutter = machine.tools().cutter().diameter();
        if (cutter > groove.joinWidth() + Arc.EPSILON) {
            findings.add(Finding.Kind.CUTTER_TOO_WIDE.error(
                    Vec2.ZERO,
                    "the " + Decimals.mm(cutter) + " cutter is wider than the " + Decimals.mm(groove.joinWidth())
                            + (groove.joinWidth() < groove.width()
                                    ? " joins. Lower machine.cutter_diameter_mm"
                                    : " groove. Lower machine.cutter_diameter_mm, or raise groove.width_mm")));
        }
        Tools tools = machine.tools();
        if (tools.cutterReach() < groove.joinDepth() - Arc.EPSILON) {
            findings.add(Finding.Kind.FLUTES_TOO_SHORT.error(
                    Vec2.ZERO,
                    "the cutter's " + Decimals.mm(tools.cutterReach()) + " flutes do not reach joins "
                            + Decimals.mm(groove.joinDepth())
                            + " deep. Use a longer cutter, and set machine.cutter_flute_length_mm"));
        }
        findings.addAll(MachineWarnings.of(machine));
        return findings;
    }

    static List<Finding> of(Milling milling) {
        Clearances groove = milling.clearances();
        PanelSpec panels = milling.panels();
        List<Finding> findings = new ArrayList<>(cutter(milling.spec().machine(), groove));
        findings.addAll(through(
                Sheet.inOwnFrame(
                        1,
                        panels.outline(),
                        /* turned= */ false,
                        milling.spec().thickness(),
                        List.of(),
                        panels.holes().stream().map(Hole::mounting).toList(),
                        panels.windows(),
                        List.of()),
                milling.spec().machine()));
        double needed = groove.joinDepth() + MillSpec.LEAST_FLOOR;
        if (milling.spec().thickness() < needed - Arc.EPSILON) {
            findings.add(Finding.Kind.JOIN_TOO_DEEP
                    .error(
                            Vec2.ZERO,
                            "joins " + Decimals.mm(groove.joinDepth()) + " deep leave less than "
                                    + Decimals.mm(MillSpec.LEAST_FLOOR)
                                    + " of floor. Raise panels.thickness_mm to " + Decimals.trimmed(needed, 3)
                                    + " or more, or use thinner wire")
                    .curedBy(Remedy.of(Key.THICKNESS, Decimals.trimmed(needed, 3))));
        }

        SizeLimit bed = milling.bed();
        Box coupon = Coupon.of(milling).stock();
        if (!bed.takesUpright(coupon)) {
            findings.add(
                    Finding.Kind.SHEET_TOO_LARGE.error(
                            Vec2.ZERO,
                            "the test coupon of " + size(coupon.width(), coupon.height()) + " does not fit the "
                                    + size(bed.width(), bed.height())
                                    + " that the machine can cut. Check machine.travel_mm, or use a finer pitch or a tighter bend"));
        }
        if (milling.spec().backing() == 0
                && milling.tiling(List.of(), panels.outline(), panels.holes())
                                .cells()
                                .size()
                        > 1) {
            Remedy board = Remedy.of(Key.BACKING, Key.BACKING.usual().raw().orElseThrow());
            findings.add(Finding.Kind.NO_BACKING
                    .error(
                            Vec2.ZERO,
                            "This panel is made of several sheets, and only a backing board holds them together. Set "
                                    + board + ".")
                    .curedBy(board));
        }
        PanelSpec.Grid fewest = bed.fewest(milling.panels().outline().bounds());
        milling.tiling(List.of(), panels.outline(), panels.holes()).cells().stream()
                .filter(sheet -> !bed.takes(sheet))
                .findFirst()
                .ifPresent(sheet -> findings.add(Finding.Kind.SHEET_TOO_LARGE
                        .error(
                                sheet.centre(),
                                "a sheet of " + size(sheet.width(), sheet.height()) + " does not fit the "
                                        + size(bed.width(), bed.height())
                                        + " that the machine can cut. Set panels.sheets = ["
                                        + fewest.columns() + ", " + fewest.rows() + "]")
                        .curedBy(Remedy.of(Key.SHEETS, List.of(fewest.columns(), fewest.rows())))));
        return findings;
    }

    /** The keep-outs round a blank's features say nothing of its outline, which need not be a rectangle. */
    static List<Finding> of(List<Curve> loops, Blank blank, Clearances clearances) {
        List<Finding> findings = new ArrayList<>();
        for (Blank.Feature feature : blank.features()) {
            Geometry near = feature.polygon().buffer(clearances.edgeDistance());
            loops.stream()
                    .map(loop -> loop.lineString(0.02))
                    .filter(near::intersects)
                    .findFirst()
                    .ifPresent(loop -> findings.add(Finding.Kind.OFF_PANEL.error(
                            Vec2.of(loop.intersection(near).getCoordinate()),
                            "a groove runs off the blank, or into one of its features. Move one or the other")));
        }
        return findings;
    }

    private static String size(double width, double height) {
        return Decimals.trimmed(width, 1) + " x " + Decimals.trimmed(height, 1) + " mm";
    }
}
