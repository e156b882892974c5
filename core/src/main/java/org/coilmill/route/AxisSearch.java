package org.coilmill.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Nesting;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;

/** Proposes axes for ladders: those that gather the most loops for the least return wire come first. */
final class AxisSearch {

    /** Leaning the return wire by half a lane change's angle staggers the rungs, which keeps the wall between them. */
    private static final double[] TILTS = {0, Axis.GENTLE / 2, -Axis.GENTLE / 2};

    /**
     * What it is worth to join one more loop in the same ladder: this much return wire, and half as much again as that
     * loop's shortest join would take. More would give fewer ladders, but their own field grows with their length.
     */
    private static final double WORTH = 4;

    /** The sine of the flattest angle at which an axis may cross a loop or the edge. */
    private static final double ACROSS_LOOP = Math.sin(Math.toRadians(50));

    /** The least distance from a ladder to a seam, in pitches. The lane changes on both sides of the return wire then stay on one sheet. */
    private static final double SEAM_CLEARANCE = 2.4;

    private static final int LOOKOUTS = 24;

    private final ArcIndex index;
    private final List<Curve> loops;
    private final Nesting nesting;
    private final RoutingBounds site;
    private final List<Arc> edges;
    private final Clearances clearances;
    private final Ladders ladders;
    private final Preference preference;

    private final Map<Integer, Double> shortestJoins = new HashMap<>();

    private record Rated(Axis axis, double merit) {}

    /**
     * What makes one ladder better than another.
     *
     * @param length a factor on the worth of joining more loops in one ladder
     * @param balance the cost of a millimetre that adds to the sum of all return wires, and the gain of one that cancels it
     */
    record Preference(double length, double balance) {}

    AxisSearch(
            ArcIndex index,
            Nesting nesting,
            RoutingBounds site,
            Clearances clearances,
            Ladders ladders,
            Preference preference) {
        this.index = index;
        this.loops = index.curves();
        this.nesting = nesting;
        this.site = site;
        this.edges = site.straightEdges();
        this.clearances = clearances;
        this.ladders = ladders;
        this.preference = preference;
    }

    /** Axes from a loop or the terminal through a neighbour, given the neighbour's closest point. */
    List<Axis> axes(int from, int to, Vec2 closest, int places) {
        Curve outer = from == Axis.TERMINAL ? site.panel().outline() : loops.get(from);
        Curve inner = loops.get(to);
        Vec2 heart = Box.around(loops.get(nesting.innermost(to)).points(1)).centre();
        List<Axis> axes = starts(inner, inner.nearest(closest), places).parallelStream()
                .flatMap(position -> {
                    Vec2 through = inner.point(position);
                    Pose shortest = Pose.facing(outer.point(outer.nearest(through)), through);
                    return Stream.concat(
                                    Arrays.stream(TILTS).mapToObj(shortest.heading()::rotated),
                                    Stream.of(heart.minus(through).unit()))
                            .flatMap(heading -> cast(from, to, position, heading).stream());
                })
                .toList();
        return axes.stream()
                .map(this::bestPart)
                .sorted(Comparator.comparingDouble(each -> -each.merit))
                .map(Rated::axis)
                .toList();
    }

    /** The places where a ladder may start: at so many places round the loop, and more densely about its closest point. */
    private List<Double> starts(Curve loop, double closest, int places) {
        List<Double> starts = new ArrayList<>();
        for (int i = 0; i < places; i++) {
            starts.add(loop.wrap(closest + loop.length() * i / places));
        }
        for (double offset : new double[] {-7, -4, -2.5, 2.5, 4, 7}) {
            starts.add(loop.wrap(closest + offset * clearances.pitch()));
        }
        return starts;
    }

    private Optional<Axis> cast(int from, int to, double position, Vec2 heading) {
        Pose pose = loops.get(to).at(position);
        Pose line = new Pose(pose.point(), heading);
        Optional<Axis.LoopGap> first = origin(line, from);
        if (first.isEmpty() || first.get().loop() != from || !crosses(line, first.get())) {
            return Optional.empty();
        }
        List<Axis.LoopGap> stations = new ArrayList<>(List.of(first.get()));
        Set<Integer> seen = new HashSet<>();
        Optional<Axis.LoopGap> next = Optional.of(new Axis.LoopGap(to, 0, position, pose.heading()));
        for (; next.isPresent(); next = next(line, next.get().along())) {
            Axis.LoopGap station = next.get();
            Arc stretch = Arc.line(line.ahead(stations.get(stations.size() - 1).along()), line.ahead(station.along()));
            if (ladders.reach(station.loop())
                    || !seen.add(station.loop())
                    || !crosses(line, station)
                    || RoutingBounds.follows(stretch, edges, SEAM_CLEARANCE * clearances.pitch())
                    || !site.trespasses(Curve.of(stretch)).isEmpty()) {
                break;
            }
            stations.add(station);
        }
        return stations.size() > 1 ? Optional.of(new Axis(line, stations)) : Optional.empty();
    }

    /** What lies behind a line's point: another loop, or else the edge. */
    private Optional<Axis.LoopGap> origin(Pose line, int from) {
        Optional<Axis.LoopGap> behind = next(line.reversed(), 0)
                .map(hit -> new Axis.LoopGap(hit.loop(), -hit.along(), hit.at(), hit.heading()));
        if (behind.isPresent() || from != Axis.TERMINAL) {
            return behind;
        }
        double along = -site.panel().exit(line.reversed());
        Curve edge = site.panel().outline();
        Vec2 side = edge.at(edge.nearest(line.ahead(along))).heading();
        return along < -Clearances.SLACK
                ? Optional.of(new Axis.LoopGap(Axis.TERMINAL, along, 0, side))
                : Optional.empty();
    }

    /** The first loop beyond a distance along a line. */
    private Optional<Axis.LoopGap> next(Pose line, double beyond) {
        return index.firstHit(
                        line, new Span(beyond + Clearances.SLACK, site.panel().exit(line)), 2 * clearances.pitch())
                .map(hit -> new Axis.LoopGap(
                        hit.curve(),
                        hit.along(),
                        hit.at(),
                        loops.get(hit.curve()).at(hit.at()).heading()));
    }

    private static boolean crosses(Pose line, Axis.LoopGap station) {
        return Math.abs(line.heading().cross(station.heading())) >= ACROSS_LOOP;
    }

    /** The axis, cut short where going on is not worth the wire. A rung that thins a wall is worth less. */
    private Rated bestPart(Axis axis) {
        double merit = 0;
        Rated best = new Rated(axis, Double.NEGATIVE_INFINITY);
        for (int i = 1; i <= axis.size(); i++) {
            boolean pinched = axis.runsWithPrevious(i) && axis.spacing(i, Axis.GENTLE) < clearances.pitch();
            // The way to the terminal counts twice: its leads lie side by side, so their fields cancel less well.
            merit += (pinched ? WORTH / 4 : WORTH) * preference.length
                    + (i > 1
                            ? (1 + 0.5 * preference.length)
                                    * shortestJoin(axis.station(i).loop())
                            : 0)
                    - axis.gap(i) * (axis.station(i - 1).loop() == Axis.TERMINAL ? 2 : 1);
            Vec2 net = ladders.returnWire();
            double balanced = merit
                    - (net.length() == 0
                            ? 0
                            : preference.balance
                                    * (net.plus(axis.shortened(i).reach()).length() - net.length()));
            if (balanced > best.merit) {
                best = new Rated(axis.shortened(i), balanced);
            }
        }
        return best;
    }

    /** The narrowest gap outside a loop, as seen from a few places round it. */
    private double shortestJoin(int number) {
        return shortestJoins.computeIfAbsent(number, unused -> {
            Curve loop = loops.get(number);
            double outwards = -Math.copySign(Math.PI / 2, loop.area());
            return IntStream.range(0, LOOKOUTS)
                    .parallel()
                    .mapToObj(i -> loop.at(loop.length() * i / LOOKOUTS).turned(outwards))
                    .flatMap(line -> next(line, 0).stream())
                    .mapToDouble(Axis.LoopGap::along)
                    .min()
                    .orElse(0);
        });
    }
}
