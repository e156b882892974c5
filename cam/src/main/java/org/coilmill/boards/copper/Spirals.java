package org.coilmill.boards.copper;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Pose;
import org.coilmill.route.Unroutable;
import org.coilmill.spec.BoardStack;
import org.jspecify.annotations.Nullable;

/**
 * Joins the same loops on two layers into one circuit, which spirals in on the upper and out on the lower. The two links
 * of each join cross, or lie side by side, so that their fields cancel.
 *
 * <p>A loop with one loop inside it has one {@link LoopGap}, on a ladder. Any other has a via there, and a loop gap with a
 * via for each guest. Each of those swaps the layers, so an odd number gets one more that leads only to a via.
 */
final class Spirals {
    private static final int TRIALS = 48;
    private static final int BETWEEN_TRACKS = 24;

    /** A loop gap is sized for tracks of at most this width. */
    private static final double WIDEST = 12;

    /** Shifts of a join along its loop, in halves of a loop gap. */
    private static final double[] IN_LINE = {0};

    private static final double[] LEANING = {0, 0.15, -0.15, 0.3, -0.3, 0.5, -0.5};
    private static final double[] STAGGERED = {0, -0.4, 0.4, -0.8, 0.8};

    private final JoinTree joinTree;
    private final Occupancy occupancy;
    private final BoardStack stack;
    private final List<Integer> holes;
    private final int upper;
    private final List<LoopGap> loopGaps = new ArrayList<>();
    private Effort effort = Effort.WHOLE_LADDERS;
    private int unjoined = JoinTree.EDGE;

    /** What a join may give up, in the order in which that is tried. */
    private enum Effort {
        TIGHT,
        WHOLE_LADDERS,
        BROKEN_LADDERS,
        SHORT_GAPS,
        SHORTEST_GAPS;

        boolean keepsLadders() {
            return compareTo(WHOLE_LADDERS) <= 0;
        }
    }

    /** The holes are the numbers to try in each via. */
    Spirals(JoinTree joinTree, Occupancy occupancy, BoardStack stack, List<Integer> holes, int upper) {
        this.joinTree = joinTree;
        this.occupancy = occupancy;
        this.stack = stack;
        this.holes = holes;
        this.upper = upper;
    }

    /** The loop for which the routing failed, if it did so at a join between loops. */
    Optional<Integer> unjoined() {
        return Optional.of(unjoined).filter(loop -> loop != JoinTree.EDGE);
    }

    /** What a way in from the edge has: the vias at which the circuit starts and ends, placed for a sight; empty if they do not fit. */
    interface Entrance {
        Optional<List<Via>> at(JoinTree.Sight sight);
    }

    /** Routes the track from one via at the edge to the next. The lines of sight to the edge are tried in order. */
    List<Stretch> route(List<JoinTree.Sight> ways, Entrance entrance) throws Unroutable {
        List<Via> ends = new ArrayList<>();
        LoopGap root = first(
                List.of(ways),
                sight -> entrance.at(sight)
                        .map(vias -> {
                            LoopGap loopGap = loopGap(sight.loop(), sight.at());
                            ends.clear();
                            ends.addAll(vias);
                            return occupancy.add(upper, vias.get(0).centre(), loopGap.out(), List.of(leaving(loopGap)))
                                    && occupancy.add(
                                            upper + 1, loopGap.in(), vias.get(1).centre(), List.of(arriving(loopGap)))
                                    && descend(loopGap);
                        })
                        .orElse(false),
                joinTree.guests(JoinTree.EDGE).get(0),
                "there is no room for the pads between this loop and the edge, or for a via within it");
        for (int next = 0; next < loopGaps.size(); next++) {
            LoopGap loopGap = loopGaps.get(next);
            if (loopGap.back == null && loopGap.guest == null) {
                branch(loopGap.loop);
            }
        }
        return tour(root, ends.get(0), ends.get(1));
    }

    /** Takes the sight of the first group for which a trial succeeds with the least effort, and gives the first loop gap that it made. */
    private LoopGap first(List<List<JoinTree.Sight>> groups, Predicate<JoinTree.Sight> trial, int loop, String failure)
            throws Unroutable {
        int count = loopGaps.size();
        Occupancy.Mark mark = occupancy.mark();
        for (List<JoinTree.Sight> ways : groups) {
            for (Effort next : Effort.values()) {
                effort = next;
                for (JoinTree.Sight way : ways) {
                    if (trial.test(way)) {
                        return loopGaps.get(count);
                    }
                    loopGaps.subList(count, loopGaps.size()).clear();
                    occupancy.undo(mark);
                }
            }
        }
        // The likeliest place that had most room needs least to be changed.
        throw new Unroutable(
                joinTree.loops
                        .get(loop)
                        .point(groups.get(0).stream()
                                .limit(TRIALS)
                                .max(Comparator.comparingDouble(JoinTree.Sight::length))
                                .map(JoinTree.Sight::at)
                                .orElse(0.0)),
                failure);
    }

    private LoopGap loopGap(int loop, double at) {
        return loopGap(loop, at, laneChange(room(loop, at)));
    }

    private LoopGap loopGap(int loop, double at, double half) {
        Curve line = joinTree.loops.get(loop);
        LoopGap loopGap = new LoopGap(loop, line, line.wrap(at), Math.min(line.length() / 9, half));
        loopGaps.add(loopGap);
        return loopGap;
    }

    /** The distance from a place on a loop to the nearer of its neighbours. */
    private double room(int loop, double at) {
        return Math.min(
                WIDEST,
                Math.min(
                        joinTree.look(loop, at, 1).length(),
                        joinTree.look(loop, at, -1).length()));
    }

    /** Half a loop gap. The joins' stray field grows with its square, but a steep change of lane narrows the track. */
    private double laneChange(double room) {
        double pitch = occupancy.pitch();
        double gentle = Math.max(3.2 * pitch, 2 * stack.via().radius() + pitch);
        double steepest = pitch * room / Math.sqrt(Math.max(0, room * room - pitch * pitch));
        return switch (effort) {
            case TIGHT ->
                Math.max(Math.min(gentle, 1.2 * steepest), (stack.track().isPresent() ? 2.5 : 0.8) * room);
            case WHOLE_LADDERS, BROKEN_LADDERS ->
                Math.max(gentle, (stack.track().isPresent() ? 2.5 : 1.3) * room);
            case SHORT_GAPS -> Math.max(gentle, 0.5 * room);
            case SHORTEST_GAPS -> Math.max(viaReach(), Math.min(gentle, 1.2 * steepest));
        };
    }

    private boolean isAlone(LoopGap loopGap) {
        return loopGaps.stream()
                .noneMatch(other -> !other.equals(loopGap)
                        && other.loop == loopGap.loop
                        && loopGap.line.separation(loopGap.at, other.at)
                                < loopGap.half + other.half + 5 * occupancy.pitch());
    }

    private Occupancy.Gap arriving(LoopGap loopGap) {
        return new Occupancy.Gap(
                loopGap.loop,
                loopGap.window(2 * occupancy.pitch(), 0),
                loopGap.line
                        .at(loopGap.at - loopGap.half - occupancy.pitch() / 2)
                        .heading());
    }

    private Occupancy.Gap leaving(LoopGap loopGap) {
        return new Occupancy.Gap(
                loopGap.loop,
                loopGap.window(0, 2 * occupancy.pitch()),
                loopGap.line
                        .at(loopGap.at + loopGap.half + occupancy.pitch() / 2)
                        .heading());
    }

    private boolean join(LoopGap host, LoopGap guest) {
        boolean fits = occupancy.add(upper, host.in(), guest.out(), List.of(arriving(host), leaving(guest)))
                && occupancy.add(upper + 1, guest.in(), host.out(), List.of(arriving(guest), leaving(host)));
        host.guest = fits ? guest : null;
        guest.host = host;
        return fits;
    }

    /** Down a ladder, which leans to one side if the vias of other layers are in its way. */
    private boolean descend(LoopGap top) {
        int count = loopGaps.size();
        Occupancy.Mark mark = occupancy.mark();
        for (double lean : upper > stack.before() || occupancy.isShared() ? LEANING : IN_LINE) {
            if (descend(top, lean)) {
                return true;
            }
            loopGaps.subList(count, loopGaps.size()).clear();
            occupancy.undo(mark);
        }
        return false;
    }

    /** Routes the track inwards as far as the ladder goes, to end in a via. */
    private boolean descend(LoopGap top, double lean) {
        LoopGap last = top;
        for (Optional<Integer> child = joinTree.onlyChild(last.loop);
                child.isPresent();
                child = joinTree.onlyChild(last.loop)) {
            Optional<LoopGap> next = joined(last, child.get(), lean);
            if (next.isEmpty()) {
                if (effort.keepsLadders()) {
                    return false;
                }
                break;
            }
            last = next.get();
        }
        last.onward = via(last, -joinTree.outwards(last.loop), upper);
        return last.onward != null;
    }

    /** The next rung of a ladder: in line, or else staggered, which makes one of its links steeper and the other longer. */
    private Optional<LoopGap> joined(LoopGap host, int loop, double lean) {
        double inLine = joinTree.loops.get(loop).nearest(host.line.point(host.at));
        Occupancy.Mark mark = occupancy.mark();
        for (double aside : DoubleStream.concat(
                        DoubleStream.of(lean), Arrays.stream(effort.keepsLadders() ? IN_LINE : STAGGERED))
                .distinct()
                .toArray()) {
            LoopGap next = loopGap(loop, inLine + aside * host.half);
            if (join(host, next)) {
                return Optional.of(next);
            }
            loopGaps.remove(next);
            occupancy.undo(mark);
        }
        return Optional.empty();
    }

    /** A via to one side of a loop gap, with a leg to it on one layer and a leg from it on the other; null if none fits. */
    private @Nullable Via via(LoopGap loopGap, int side, int arrival) {
        Pose pose = loopGap.line.at(loopGap.at);
        double room = joinTree.look(loopGap.loop, loopGap.at, side).length();
        double usual = Math.min(room / 2, 0.8 * loopGap.half);
        Occupancy.Mark mark = occupancy.mark();
        for (int count : holes) {
            for (double away : distances(usual, room)) {
                for (double along : new double[] {0, -0.7, 0.7}) {
                    Via via = Via.of(
                            new Pose(pose.ahead(along * loopGap.half), pose.heading()).beside(side * away),
                            count,
                            stack);
                    if (away < room
                            && away <= 5 * usual
                            && occupancy.add(
                                    via, List.of(new Occupancy.Gap(loopGap.loop, loopGap.window(0, 0), pose.heading())))
                            && occupancy.add(arrival, loopGap.in(), via.centre(), List.of(arriving(loopGap)))
                            && occupancy.add(
                                    2 * upper + 1 - arrival, via.centre(), loopGap.out(), List.of(leaving(loopGap)))) {
                        return via;
                    }
                    occupancy.undo(mark);
                }
            }
        }
        return null;
    }

    /** From a loop to its via, the best first; the last are on the far side, where the neighbour is too close. Between another coil's tracks there are few places, so more are tried. */
    private double[] distances(double usual, double room) {
        double least = viaReach();
        return DoubleStream.concat(
                        DoubleStream.of(
                                usual,
                                room / 4,
                                0,
                                room / 2,
                                least,
                                2 * usual,
                                3 * usual,
                                5 * usual,
                                Math.min(4 * usual, room - least),
                                Math.min(4 * usual, room - 1.12 * least),
                                Math.min(0, room - 1.3 * least)),
                        IntStream.rangeClosed(1, occupancy.isShared() ? BETWEEN_TRACKS : 0)
                                .boxed()
                                .flatMapToDouble(k -> DoubleStream.of(
                                        k * Math.min(room, 4 * usual) / (BETWEEN_TRACKS + 1),
                                        -k * 4 * least / BETWEEN_TRACKS)))
                .toArray();
    }

    /** The distance from a via's centre to that of the nearest track, with a little to spare. */
    private double viaReach() {
        return stack.via().radius() + occupancy.pitch() - stack.minTrack() / 2 + 0.03;
    }

    /** Its links lie side by side, and the area between them adds to the field. They change no lane, so they may lie close. */
    private boolean isUTurn(JoinTree.Sight sight) {
        return joinTree.loops
                        .get(sight.loop())
                        .at(sight.at())
                        .heading()
                        .dot(joinTree.loops.get(sight.host()).at(sight.hostAt()).heading())
                < 0;
    }

    private void branch(int loop) throws Unroutable {
        List<Integer> guests = joinTree.guests(loop);
        for (int guest : guests) {
            unjoined = guest;
            first(
                    joinTree.byHarm(joinTree.between(guest, loop)),
                    sight -> {
                        double narrow = Math.max(
                                1.2 * occupancy.pitch(),
                                Math.min(room(loop, sight.hostAt()), room(guest, sight.at())) / 4);
                        boolean tight = effort == Effort.TIGHT && isUTurn(sight);
                        LoopGap host = tight ? loopGap(loop, sight.hostAt(), narrow) : loopGap(loop, sight.hostAt());
                        LoopGap top = tight ? loopGap(guest, sight.at(), narrow) : loopGap(guest, sight.at());
                        host.back = isAlone(host) && join(host, top)
                                ? via(
                                        host,
                                        host.line.at(host.at).across(top.line.point(top.at)) > 0 ? -1 : 1,
                                        upper + 1)
                                : null;
                        return host.back != null && descend(top);
                    },
                    guest,
                    "there is no room for a join and its vias at this loop");
        }
        // With one guest fewer, a loop needs no change of layers.
        if (guests.size() % 2 == 1) {
            first(
                    List.of(IntStream.range(0, TRIALS)
                            .mapToObj(i -> joinTree.look(
                                    loop, joinTree.loops.get(loop).length() * i / TRIALS, -joinTree.outwards(loop)))
                            .sorted(Comparator.comparingDouble(sight -> -sight.length()))
                            .toList()),
                    sight -> {
                        LoopGap swap = loopGap(loop, sight.at());
                        swap.onward = isAlone(swap) ? via(swap, -joinTree.outwards(loop), upper) : null;
                        swap.back = swap.onward == null ? null : via(swap, joinTree.outwards(loop), upper + 1);
                        return swap.back != null;
                    },
                    loop,
                    "there is no room for a change of layers on this loop");
        }
        unjoined = JoinTree.EDGE;
    }

    private List<Stretch> tour(LoopGap root, Via start, Via end) {
        Map<Integer, List<LoopGap>> byLoop = loopGaps.stream().collect(Collectors.groupingBy(loopGap -> loopGap.loop));
        List<Stretch> stretches = new ArrayList<>();
        List<Arc> arcs = new ArrayList<>(List.of(Arc.line(start.centre(), root.out())));
        Via from = start;
        boolean onUpper = true;
        for (LoopGap at = root; ; ) {
            LoopGap left = at;
            LoopGap next = Collections.min(
                    requireNonNull(byLoop.get(at.loop)),
                    Comparator.comparingDouble(loopGap -> left.line.wrap(loopGap.at - left.at - left.half)));
            arcs.addAll(at.line.between(at.at + at.half, next.at - next.half).arcs());
            LoopGap other = onUpper ? next.guest : next.host;
            if (other != null) {
                arcs.add(Arc.line(next.in(), other.out()));
                at = other;
                continue;
            }
            Via via = Objects.requireNonNullElse(onUpper ? next.onward : next.back, end);
            arcs.add(Arc.line(next.in(), via.centre()));
            stretches.add(new Stretch(onUpper ? upper : upper + 1, new Curve(arcs), from, via));
            if (via.equals(end)) {
                return stretches;
            }
            arcs = new ArrayList<>(List.of(Arc.line(via.centre(), next.out())));
            from = via;
            onUpper = !onUpper;
            at = next;
        }
    }
}
