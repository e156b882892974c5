package org.coilmill.verify;

import java.util.List;
import java.util.function.Consumer;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Vec2;
import org.locationtech.jts.geom.Envelope;

/** Finds the moves of one sheet's programs that would harm the machine, a tool or the sheet. */
record Hazards(List<Motion> motions, Cuts cuts, Consumer<Fault> faults) {
    /** A sideways rapid must clear the face by this much: it may dog-leg, and the sheet is never quite flat. */
    static final double CLEAR = 0.2;

    /** The distance between the points at which a cut is examined. */
    private static final double SPACING = 0.6;

    void checkTravel(Shop shop) {
        Envelope span = new Envelope();
        for (Motion motion : motions) {
            Arc plan = motion.plan();
            for (int i = 0, chords = plan.chords(0.5); i <= chords; i++) {
                span.expandToInclude(plan.point(plan.length() * i / chords).coordinate());
            }
            if (span.getWidth() > shop.machine().travelMm().x()
                    || span.getHeight() > shop.machine().travelMm().y()
                    || -motion.lowest() > shop.machine().travelMm().z()) {
                faults.accept(motion.fault("travel", "the moves span more than the machine's travels"));
                return;
            }
        }
    }

    /** Each move is held against what the cuts before it have left. */
    void checkDepths(Figure stock) {
        int before = 0;
        for (Motion motion : motions) {
            if (motion.rapid()) {
                checkRapid(motion, before);
            } else if (motion.cuts()) {
                checkBite(motion, before++, stock);
            }
        }
    }

    private void checkRapid(Motion rapid, int before) {
        boolean dives = rapid.toZ() < Math.min(0, rapid.fromZ())
                && rapid.toZ() < cuts.floor(rapid.plan().middle().point(), before) + CLEAR;
        if (rapid.isUpright() ? dives : rapid.lowest() < CLEAR) {
            faults.accept(rapid.fault(
                    "rapid",
                    "a rapid runs into the stock at "
                            + Decimals.place(rapid.plan().end())));
        }
    }

    private void checkBite(Motion cut, int before, Figure stock) {
        Shop.Cutter tool = cut.tool();
        Vec2 middle = cut.plan().middle().point();
        double z = cut.heightAt(cut.plan().length() / 2);
        if (-z > tool.stepDown() + 0.05
                && !tool.pointed()
                && cut.plan().length() > 3 * tool.radius()
                && stock.inset(middle) > 0) {
            double bite = cuts.floor(middle, before) - z;
            if (bite > tool.stepDown() + 0.05) {
                faults.accept(cut.fault(
                        "step-down",
                        "it cuts " + Decimals.trimmed(bite, 2) + " mm deep in one pass, more than the tool's "
                                + Decimals.mm(tool.stepDown())));
            }
        }
    }

    void checkStrayCuts(ExpectedCuts expected) {
        for (Motion cut : cuts.all()) {
            int steps = (int) Math.min(20_000, Math.ceil(cut.plan().length() / SPACING));
            for (int i = 0; i <= steps; i++) {
                double position = cut.plan().length() * i / steps;
                Vec2 point = cut.plan().point(position);
                if (!expected.allows(cut.tool(), point, cut.heightAt(position))) {
                    faults.accept(cut.fault(
                            "stray-cut",
                            "it cuts to Z" + Decimals.trimmed(cut.heightAt(position), 3) + " mm at "
                                    + Decimals.place(point) + ", where no groove or hole goes so deep or so wide"));
                    break;
                }
            }
        }
    }
}
