package org.coilmill.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;

/** Finds what a sheet's programs should cut, and do not. */
record Omissions(String file, Cuts cuts, ExpectedCuts expected, Consumer<Fault> faults) {
    /** The distance between the points at which the wire is examined. It is less than any cutter's diameter. */
    private static final double SPACING = 0.3;

    /** Stock that is met again within this length of wire is the same fault. */
    private static final double SAME_STRETCH = 3;

    /** More than the radius of any tool that cuts right through. */
    private static final double OUTLINER_REACH = 10;

    /** The part of a window that lies on a sheet may be all tab, or have none, unless it is this far round. */
    private static final double LARGE_WINDOW = 40;

    /** Tabs take at most two thirds of the tool's path. Round a corner they take more of the edge, but never all but this share. */
    private static final double LEAST_THROUGH = 0.1;

    /** Where the wire first meets stock, and the stretch of the wire for which it does. */
    private record Blockage(Vec2 start, Span stretch) {}

    void check() {
        blockages()
                .forEach(blocked -> missing(
                        blocked.start,
                        cuts.floor(blocked.start, cuts.all().size()) < 0 ? "shallow" : "uncut",
                        "the wire meets stock for " + Decimals.trimmed(blocked.stretch.length() + SPACING, 1)
                                + " mm from " + Decimals.place(blocked.start)));
        expected.bores.forEach(this::checkHole);
        expected.windows.forEach(this::checkWindow);
        if (expected.tabHeight > 0) {
            Curve edge = expected.stock.outline();
            (expected.stock instanceof Box ? edge.arcs().stream().map(Curve::of) : Stream.of(edge))
                    .forEach(this::checkSide);
        }
    }

    /** The wire must lie free: under its middle, and at both its sides. */
    private List<Blockage> blockages() {
        Cuts.Probe[] lanes = Stream.generate(
                        () -> cuts.new Probe(Math.max(4 * expected.wireRadius, expected.halfWidth)))
                .limit(3)
                .toArray(Cuts.Probe[]::new);
        List<Blockage> blockages = new ArrayList<>();
        double along = 0;
        for (ExpectedCuts.Strand strand : expected.strands) {
            int steps = (int) Math.ceil(strand.plan().length() / SPACING);
            for (int i = 0; i < steps; i++, along += strand.plan().length() / steps) {
                Pose pose = strand.plan().at(strand.plan().length() * i / steps);
                if (!isFree(pose, strand.fromZ() + (strand.toZ() - strand.fromZ()) * i / steps, lanes)) {
                    int last = blockages.size() - 1;
                    Blockage begun =
                            last >= 0 && along - blockages.get(last).stretch.to() <= SAME_STRETCH
                                    ? blockages.remove(last)
                                    : new Blockage(pose.point(), new Span(along, along));
                    blockages.add(new Blockage(begun.start, new Span(begun.stretch.from(), along)));
                }
            }
        }
        return blockages;
    }

    private boolean isFree(Pose pose, double underside, Cuts.Probe[] lanes) {
        if (lanes[1].clearsLikeTheLast(
                pose.point(), expected.wireRadius - ExpectedCuts.TOLERANCE, underside + ExpectedCuts.TOLERANCE)) {
            return true;
        }
        for (int lane = 0; lane < lanes.length; lane++) {
            Vec2 point = pose.beside((lane - 1) * (expected.wireRadius - ExpectedCuts.TOLERANCE));
            if (!lanes[lane].isCut(point, underside + ExpectedCuts.TOLERANCE) && expected.stock.inset(point) >= 0) {
                return false;
            }
        }
        return true;
    }

    private void checkHole(ExpectedCuts.Bore bore) {
        Cuts.Probe probe = cuts.new Probe(2 * bore.headRadius());
        String hole = "the hole at " + Decimals.place(bore.centre());
        Vec2 rim = bore.centre().plus(new Vec2(bore.radius() - ExpectedCuts.TOLERANCE, 0));
        // A drill's real point is blunter than the cone that is simulated, and needs 0.6 of its radius.
        if (!probe.isCut(rim, ExpectedCuts.TOLERANCE - expected.thickness + 0.4 * bore.radius())) {
            missing(bore.centre(), "uncut", hole + " is not through");
        }
        double flare = bore.headRadius() - bore.radius();
        if (flare > 0 && !probe.isCut(bore.centre().plus(new Vec2(bore.radius() + flare / 2, 0)), 0.1 - flare / 2)) {
            missing(bore.centre(), "shallow", hole + " is not countersunk to its depth");
        }
    }

    /** Its edge must be cut down to any tabs, and through between them. A slug must keep a tab. */
    private void checkWindow(Polygon window) {
        Cuts.Probe probe = cuts.new Probe(OUTLINER_REACH);
        List<Vec2> edge = Arrays.stream(Densifier.densify(
                                window.buffer(-3 * ExpectedCuts.TOLERANCE).getBoundary(), 1)
                        .getCoordinates())
                .map(Vec2::of)
                .filter(point -> expected.stock.inset(point) > 0)
                .toList();
        BiPredicate<Vec2, Double> leavesUnder =
                (point, height) -> probe.isCut(point, height + ExpectedCuts.TOLERANCE - expected.thickness);
        Geometry own = window.intersection(expected.stock.polygon());
        boolean isLarge = own.getLength() > LARGE_WINDOW;
        long through =
                edge.stream().filter(point -> leavesUnder.test(point, 0.0)).count();
        // A skin that is too thin to be a tab is a cut that stopped short.
        long skin = edge.stream()
                        .filter(point -> leavesUnder.test(point, expected.slugTabHeight / 2))
                        .count()
                - through;
        boolean isMostlyTab = isLarge && (through < skin || through < LEAST_THROUGH * edge.size());
        edge.stream()
                .filter(point -> !leavesUnder.test(point, isMostlyTab ? 0 : expected.slugTabHeight))
                .findFirst()
                .ifPresent(point -> missing(point, "uncut", "a window is not cut through at " + Decimals.place(point)));
        if (expected.slugTabHeight > 0 && isLarge && !edge.isEmpty() && own instanceof Polygonal) {
            Vec2 middle = Vec2.of(MaximumInscribedCircle.getCenter(own, 0.1).getCoordinate());
            if (!leavesUnder.test(middle, 0.0)
                    && edge.stream().allMatch(point -> leavesUnder.test(point, expected.slugTabHeight / 2))) {
                missing(edge.get(0), "stray-cut", "no tab holds the slug at " + Decimals.place(middle));
            }
        }
    }

    /** Each side must be cut down to its tabs, and keep one, or the sheet comes loose under the cutter. */
    private void checkSide(Curve side) {
        Cuts.Probe probe = cuts.new Probe(OUTLINER_REACH);
        List<Vec2> beside = IntStream.range(0, (int) (2 * side.length()))
                .mapToObj(i -> side.at(i / 2.0).beside(-0.1))
                .filter(point -> expected.stock.inset(point) < 0)
                .toList();
        beside.stream()
                .filter(point -> !probe.isCut(point, expected.tabHeight - expected.thickness + ExpectedCuts.TOLERANCE))
                .findFirst()
                .ifPresent(point -> missing(point, "uncut", "the outline is not cut at " + Decimals.place(point)));
        if (beside.stream().allMatch(point -> probe.isCut(point, expected.tabHeight / 2 - expected.thickness))) {
            missing(
                    side.point(side.length() / 2),
                    "stray-cut",
                    "no tab holds the side at " + Decimals.place(side.point(side.length() / 2)));
        }
    }

    /** What is missing has no line of its own, so the fault names the cut that comes nearest. */
    private void missing(Vec2 place, String kind, String message) {
        faults.accept(cuts.nearest(place)
                .map(cut -> cut.fault(kind, message + ". This line makes the nearest cut"))
                .orElse(new Fault(file, 1, kind, message)));
    }
}
