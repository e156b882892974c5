package org.coilmill.verify;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** Holds the moves of one sheet's programs against what should be cut. */
final class Simulation {
    /** A sideways rapid must clear the face by this much: it may dog-leg, and the sheet is never quite flat. */
    static final double CLEAR = 0.2;

    /** Between the points at which cuts and wire are examined: less than any cutter's diameter leaves uncut. */
    private static final double SPACING = 0.3;

    private final List<Motion> motions;
    private final List<Motion> cuts;
    private final ArcIndex index;
    private final Consumer<Fault> faults;
    private final String file;

    Simulation(String file, List<Motion> motions, Consumer<Fault> faults) {
        this.file = file;
        this.motions = motions;
        this.faults = faults;
        cuts = motions.stream()
                .filter(motion -> !motion.rapid() && motion.lowest() < 0)
                .toList();
        index = ArcIndex.ofArcs(cuts.stream().map(Motion::plan).toList());
    }

    /** What can be judged without knowing the part. */
    void checkMoves(Shop shop, Box stock) {
        Envelope span = new Envelope();
        for (Motion motion : motions) {
            Arc plan = motion.plan();
for (int i = 0, chords = plan.chords(0.5); i <= chords; i++) {
span.expandToInclude(plan.point(plan.length() * i / chords).coordinate());
}
            if (span.getWidth() > shop.travel().x()
                    || span.getHeight() > shop.travel().y()
                    || -motion.lowest() > shop.travel().z()) {
                faults.accept(motion.fault("travel", "the moves span more than the machine's travels"));
                break;
            }
        }
        int before = 0;
        for (Motion motion : motions) {
            Vec2 middle = motion.plan().middle().point();
            double z = motion.heightAt(motion.plan().length() / 2);
            if (motion.rapid()) {
                boolean dives =
                        motion.toZ() < Math.min(0, motion.fromZ()) && motion.toZ() < floor(middle, before) + CLEAR;
                if (motion.isUpright() ? dives : motion.lowest() < CLEAR) {
                    faults.accept(motion.fault(
                            "rapid",
                            "a rapid runs into the stock at "
                                    + Decimals.place(motion.plan().end())));
                }
            } else if (motion.lowest() < 0) {
                double bite = -z > motion.tool().stepDown() && !motion.tool().pointed() && stock.inset(middle) > 0
                        ? floor(middle, before) - z
                        : 0;
                if (bite > motion.tool().stepDown() + 0.05
                        && !motion.isUpright()
                        && motion.plan().length() > 3 * motion.tool().radius()) {
                    faults.accept(motion.fault(
                            "step-down",
                            "it cuts " + Decimals.trimmed(bite, 2) + " mm deep in one pass, more than the tool's "
                                    + Decimals.mm(motion.tool().stepDown())));
                }
                before++;
            }
        }
    }

    /** The height that the first so many cuts leave at a point. */
    private double floor(Vec2 point, int count) {
        double floor = 0;
        for (ArcIndex.Entry entry : index.around(point, 0.1)) {
            floor = entry.curve() < count
                    ? Math.min(floor, cuts.get(entry.curve()).floor(point))
                    : floor;
        }
        return floor;
    }

    void checkStrayCuts(Intent intent) {
        for (Motion cut : cuts) {
            int steps = (int) Math.min(20_000, Math.ceil(cut.plan().length() / SPACING / 2));
            for (int i = 0; i <= steps; i++) {
                double position = cut.plan().length() * i / steps;
                Vec2 point = cut.plan().point(position);
                if (!intent.allows(cut.tool(), point, cut.heightAt(position))) {
                    faults.accept(cut.fault(
                            "stray-cut",
                            "it cuts to Z" + Decimals.trimmed(cut.heightAt(position), 3) + " mm at "
                                    + Decimals.place(point) + ", where no groove or hole goes so deep or so wide"));
                    break;
                }
            }
        }
    }

    /** The wire must lie free: under its middle, and at both its sides. One fault is given for each stretch. */
    void checkWire(Intent intent) {
        double side = intent.wireRadius - Intent.TOLERANCE;
        int[] lately = new int[3];
        Vec2 firstBlocked = null;
        double blockedAt = 0;
        double lastBlocked = 0;
        double along = 0;
        for (Intent.Strand strand : intent.strands) {
            int steps = (int) Math.ceil(strand.plan().length() / SPACING);
            for (int i = 0; i < steps; i++, along += strand.plan().length() / steps) {
                Pose pose = strand.plan().at(strand.plan().length() * i / steps);
                double underside = strand.fromZ() + (strand.toZ() - strand.fromZ()) * i / steps + Intent.TOLERANCE;
                boolean free = true;
                for (int lane = 0; lane < 3 && free; lane++) {
                    Vec2 point = pose.beside((lane - 1) * side);
                    free = intent.stock.inset(point) < 0
                            || isCut(point, underside, lately, lane, 4 * intent.wireRadius);
                }
                if (!free) {
                    blockedAt = firstBlocked == null ? along : blockedAt;
                    firstBlocked = firstBlocked == null ? pose.point() : firstBlocked;
                    lastBlocked = along;
                } else if (firstBlocked != null && along - lastBlocked > 3) {
                    blocked(firstBlocked, lastBlocked - blockedAt);
                    firstBlocked = null;
                }
            }
        }
        if (firstBlocked != null) {
            blocked(firstBlocked, lastBlocked - blockedAt);
        }
    }

    /** For each lane of points, it remembers the cut that served last: the next point is nearly always in that or its neighbour. */
private boolean isCut(Vec2 point, double z, int[] lately, int lane, double reach) {
for (int step = 0; step < 3; step++) {
int cut = lately[lane] + (step == 2 ? -1 : step);
if (cut >= 0 && cut < cuts.size() && cuts.get(cut).floor(point) <= z) {
lately[lane] = cut;
return true;
}
}
for (ArcIndex.Entry entry : index.around(point, reach)) {
if (cuts.get(entry.curve()).floor(point) <= z) {
lately[lane] = entry.curve();
return true;
}
}
return false;
}

private void blocked(Vec2 start, double length) {
        missing(
                start,
                floor(start, cuts.size()) < 0 ? "shallow" : "uncut",
                "the wire meets stock for " + Decimals.trimmed(length + SPACING, 1) + " mm from "
                        + Decimals.place(start));
    }

    void checkThrough(Intent intent) {
        double through = Intent.TOLERANCE - intent.thickness;
        for (Intent.Bore bore : intent.bores) {
            Vec2 rim = bore.centre().plus(new Vec2(bore.radius() - Intent.TOLERANCE, 0));
            // A drill's real point is blunter than the cone that is simulated, and needs 0.6 of its radius.
            if (!isCut(rim, through + 0.4 * bore.radius(), new int[1], 0, 2 * bore.radius())) {
                missing(bore.centre(), "uncut", "the hole at " + Decimals.place(bore.centre()) + " is not through");
            }
            double flare = bore.headRadius() - bore.radius();
            Vec2 slope = bore.centre().plus(new Vec2(bore.radius() + flare / 2, 0));
            if (flare > 0 && !isCut(slope, 0.1 - flare / 2, new int[1], 0, 2 * bore.headRadius())) {
                missing(
                        bore.centre(),
                        "shallow",
                        "the hole at " + Decimals.place(bore.centre()) + " is not countersunk to its depth");
            }
        }
        for (Polygon window : intent.windows) {
            Arrays.stream(window.buffer(-3 * Intent.TOLERANCE).getCoordinates())
                    .map(Vec2::of)
                    .filter(point -> intent.stock.inset(point) > 0 && !isCut(point, through, new int[1], 0, 10))
                    .findFirst()
                    .ifPresent(point ->
                            missing(point, "uncut", "a window is not cut through at " + Decimals.place(point)));
        }
    }

    /** Each side must be cut down to its tabs, and keep one, or the sheet comes loose under the cutter. */
    void checkOutline(Intent intent) {
        int[] lately = new int[2];
        for (Arc side : intent.tabHeight > 0 ? intent.stock.outline().arcs() : List.<Arc>of()) {
            List<Vec2> beside = IntStream.range(0, (int) (2 * side.length()))
                    .mapToObj(i -> side.at(i / 2.0).beside(-0.1))
                    .toList();
            double tabTop = intent.tabHeight - intent.thickness + Intent.TOLERANCE;
            beside.stream()
                    .filter(point -> !isCut(point, tabTop, lately, 0, 10))
                    .findFirst()
                    .ifPresent(point -> missing(point, "uncut", "the outline is not cut at " + Decimals.place(point)));
            if (beside.stream()
                    .allMatch(point -> isCut(point, intent.tabHeight / 2 - intent.thickness, lately, 1, 10))) {
                missing(
                        side.middle().point(),
                        "stray-cut",
                        "no tab holds the side at "
                                + Decimals.place(side.middle().point()));
            }
        }
    }

    /** What is missing has no line of its own, so the fault names the deepest of the cuts that come nearest. */
    private void missing(Vec2 place, String kind, String message) {
        List<Motion> nearby =
                index.around(place, 5).stream().map(entry -> cuts.get(entry.curve())).toList();
        faults.accept((nearby.isEmpty() ? cuts : nearby)
                .stream()
                        .min(Comparator.<Motion>comparingLong(
                                        cut -> Math.round(10 * cut.plan().distance(place)))
                                .thenComparingDouble(Motion::lowest))
                        .map(cut -> cut.fault(kind, message + "; this line cuts nearest"))
                        .orElse(new Fault(file, 1, kind, message)));
    }
}
