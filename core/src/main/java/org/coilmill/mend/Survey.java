package org.coilmill.mend;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;
import org.coilmill.route.Clearances;
import org.coilmill.route.RoutingBounds;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;

/** Finds the gaps beside each piece of a strand. Only the pieces that are asked for cost any time. */
final class Survey {
    /** Gaps are measured at so many points of each piece. */
    private static final int POINTS = 12;

    /** One loop lies within another if most of so many of its points do. */
    private static final int VOTES = 101;

    /** Kept beyond the pitch, for the bends between two points and for rounding the mended line. */
    static final double SPARE = 0.01;

    /** A small step for slopes, and for telling what lies inside a loop. */
    private static final double FINE = 0.01;

    /** Two parts of one line lie side by side if the cosine of the angle between them is over this. */
    private static final double ABREAST = 0.7;

    private record Nearest(int curve, double at, double distance) {}

    private final List<Strand> strands;
    private final ArcIndex index;
    private final RoutingBounds site;
    private final Clearances clearances;
    private final double reach;
    private final ArcIndex bridges;
    private final Map<Strand.Piece, List<Gap>> gaps = new HashMap<>();
    private final Map<List<Strand>, Boolean> within = new HashMap<>();

    /**
     * @param limit how far any point may move
     * @param bridges the places where an open line is meant to cross itself
     */
    Survey(
            List<Strand> strands,
            ArcIndex index,
            RoutingBounds site,
            Clearances clearances,
            double limit,
            List<Vec2> bridges) {
        this.strands = strands;
        this.index = index;
        this.site = site;
        this.clearances = clearances;
        this.bridges = ArcIndex.marking(bridges);
        reach = clearances.pitch() + 2 * limit;
    }

    int piecesSeen() {
        return gaps.size();
    }

    List<Gap> beside(Strand.Piece piece) {
        return gaps.computeIfAbsent(piece, unused -> {
            List<Gap> found = new ArrayList<>();
            IntStream.range(0, POINTS).forEach(k -> measure(piece.strand(), piece.at((k + 0.5) / POINTS), found));
            return found;
        });
    }

    private void measure(Strand strand, double at, List<Gap> found) {
        Pose here = strand.curve.at(at);
        for (Nearest near : neighbours(strand, at, here)) {
            Strand other = strands.get(near.curve);
            Pose there = other.curve.at(near.at);
            boolean isOnLeft = there.across(here.point()) > 0;
            boolean hasCrossed = isOnLeft != belongsOnLeft(strand, at, other, near.at, isOnLeft);
            Vec2 away = there.heading().left().times(isOnLeft == hasCrossed ? -1 : 1);
            found.add(new Gap(
                    strand.grip(at),
                    other.grip(near.at),
                    away,
                    hasCrossed ? -near.distance : near.distance,
                    clearances.pitch() + SPARE));
        }
        List<ToDoubleFunction<Vec2>> rooms =
                new ArrayList<>(List.of(point -> site.panel().inset(point) - clearances.edgeDistance()));
        site.keepOuts().forEach(keepOut -> rooms.add(point -> -keepOut.inset(point)));
        for (ToDoubleFunction<Vec2> room : rooms) {
            double width = room.applyAsDouble(here.point());
            if (width < reach) {
                Vec2 slope = new Vec2(
                        room.applyAsDouble(here.point().plus(new Vec2(FINE, 0))) - width,
                        room.applyAsDouble(here.point().plus(new Vec2(0, FINE))) - width);
                found.add(new Gap(strand.grip(at), null, slope.times(1 / FINE), width, Math.min(width, 0)));
            }
        }
    }

    /** The nearest point of each other line, and of the strand's own on either side. */
    private List<Nearest> neighbours(Strand strand, double at, Pose here) {
        Map<Integer, Nearest> nearest = new TreeMap<>();
        for (ArcIndex.Entry entry : index.around(here.point(), reach)) {
            double along = entry.arc().nearest(here.point());
            Pose there = entry.arc().at(along);
            Nearest near = new Nearest(
                    entry.curve(), entry.start() + along, there.point().distance(here.point()));
            boolean isOwn = strands.get(entry.curve()).equals(strand);
            if (near.distance < reach && (!isOwn || isAnotherPart(strand.curve, at, here, near, there))) {
                nearest.merge(
                        isOwn && here.across(there.point()) > 0 ? -1 : entry.curve(),
                        near,
                        (one, two) -> one.distance <= two.distance ? one : two);
            }
        }
        return List.copyOf(nearest.values());
    }

    private boolean isAnotherPart(Curve curve, double at, Pose here, Nearest near, Pose there) {
        return curve.separation(at, near.at) > 2 * (near.distance + clearances.pitch())
                && Math.abs(here.heading().dot(there.heading())) > ABREAST
                && Math.abs(there.along(here.point())) < FINE
                && !bridges.anyWithin(here.point(), Clearances.LONGEST_THIN_WALL / 2);
    }

    /** Where lines have crossed, their places do not say on which side of the other each belongs; their wholes do. */
    private boolean belongsOnLeft(Strand strand, double at, Strand other, double otherAt, boolean isOnLeft) {
        if (!other.curve.isClosed()) {
            return isOnLeft;
        }
        boolean isInside = strand.equals(other)
                ? isWaist(strand.curve, at, otherAt)
                : within.computeIfAbsent(List.of(strand, other), unused -> liesWithin(strand.curve, other.curve));
        return isInside == other.curve.area() > 0;
    }

    /** A cut across a waist leaves two loops that run the same way. A cut across a mouth leaves a loop and its hole. */
    private static boolean isWaist(Curve loop, double from, double to) {
        Curve part = loop.between(from, to);
        double area = part.area() + part.end().point().cross(part.start().point()) / 2;
        return area * (loop.area() - area) > 0;
    }

    private static boolean liesWithin(Curve inner, Curve outer) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(
                new GeometryFactory().createLinearRing(outer.lineString(FINE).getCoordinates()));
        return Math.abs(inner.area()) < Math.abs(outer.area())
                && IntStream.range(0, VOTES)
                                .filter(k -> locator.locate(inner.point(inner.length() * k / VOTES)
                                                .coordinate())
                                        == Location.INTERIOR)
                                .count()
                        > VOTES / 2;
    }
}
