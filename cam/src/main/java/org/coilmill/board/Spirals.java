package org.coilmill.board;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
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
 * <p>A loop with one loop inside it has one {@link Station}, on a ladder. Any other has a via there, and a station with a
 * via for each guest. Each of those swaps the layers, so an odd number gets one more that leads only to a via.
 */
final class Spirals {
    private static final int TRIALS = 48;
    private static final int BETWEEN_TRACKS = 24;

    /** A station is sized for tracks of at most this width. */
    private static final double WIDEST = 12;

    private final Sights sights;
    private final Ground ground;
    private final BoardStack stack;
    private final List<Integer> holes;
    private final int upper;
    private final List<Station> stations = new ArrayList<>();
    private Effort effort = Effort.WHOLE_LADDERS;
    private int unjoined = Sights.EDGE;

    /** What a join may give up, in the order in which that is tried. */
    private enum Effort {
        WHOLE_LADDERS,
        BROKEN_LADDERS,
        SHORT_STATIONS
    }

    /** The holes are the numbers to try in each via. */
    Spirals(Sights sights, Ground ground, BoardStack stack, List<Integer> holes, int upper) {
        this.sights = sights;
        this.ground = ground;
        this.stack = stack;
        this.holes = holes;
        this.upper = upper;
    }

    /** The loop for which the routing failed, if it did so at a join between loops. */
    Optional<Integer> unjoined() {
        return Optional.of(unjoined).filter(loop -> loop != Sights.EDGE);
    }

    /** What a way in from the edge has: the vias at which the circuit starts and ends, placed for a sight; empty if they do not fit. */
    interface Entrance {
        Optional<List<Via>> at(Sights.Sight sight);
    }

    /** From one via at the edge to the next. The sights to the edge are tried in order. */
    List<Stretch> route(List<Sights.Sight> ways, Entrance entrance) throws Unroutable {
        List<Via> ends = new ArrayList<>();
        Station root = first(
                ways,
                sight -> entrance.at(sight)
                        .map(vias -> {
                            Station station = station(sight.loop(), sight.at());
                            ends.clear();
                            ends.addAll(vias);
                            return ground.add(upper, vias.get(0).centre(), station.out(), List.of(leaving(station)))
                                    && ground.add(
                                            upper + 1, station.in(), vias.get(1).centre(), List.of(arriving(station)))
                                    && descend(station);
                        })
                        .orElse(false),
                sights.guests(Sights.EDGE).get(0),
                "there is no room for the pads between this loop and the edge, or for a via within it");
        for (int next = 0; next < stations.size(); next++) {
            Station station = stations.get(next);
            if (station.back == null && station.guest == null) {
                branch(station.loop);
            }
        }
        return tour(root, ends.get(0), ends.get(1));
    }

    /** Takes the first sight for which a trial succeeds with the least effort, and gives the first station that it made. */
    private Station first(List<Sights.Sight> ways, Predicate<Sights.Sight> trial, int loop, String failure)
            throws Unroutable {
        int count = stations.size();
        Ground.Mark mark = ground.mark();
        for (Effort next : Effort.values()) {
            effort = next;
            for (int i = 0; i < ways.size(); i += i < TRIALS / 2 ? 1 : 1 + ways.size() / TRIALS) {
                if (trial.test(ways.get(i))) {
                    return stations.get(count);
                }
                stations.subList(count, stations.size()).clear();
                ground.undo(mark);
            }
        }
        throw new Unroutable(sights.loops.get(loop).start().point(), failure);
    }

    /** Long enough to change lane gently, and to leave the tracks their width. */
    private Station station(int loop, double at) {
        Curve line = sights.loops.get(loop);
        double room = Math.min(
                WIDEST,
                Math.min(
                        sights.look(loop, at, 1).length(),
                        sights.look(loop, at, -1).length()));
        double least = Math.max(3.2 * ground.pitch(), stack.viaPad() + ground.pitch());
        Station station = new Station(
                loop,
                line,
                line.wrap(at),
                Math.min(
                        line.length() / 9,
                        Math.max(
                                least,
                                (effort == Effort.SHORT_STATIONS
                                                ? 0.5
                                                : stack.track().isPresent() ? 2.5 : 1.3)
                                        * room)));
        stations.add(station);
        return station;
    }

    private boolean isAlone(Station station) {
        return stations.stream()
                .noneMatch(other -> !other.equals(station)
                        && other.loop == station.loop
                        && station.line.separation(station.at, other.at)
                                < station.half + other.half + 5 * ground.pitch());
    }

    private Ground.Gap arriving(Station station) {
        return new Ground.Gap(station.loop, station.window(2 * ground.pitch(), 0));
    }

    private Ground.Gap leaving(Station station) {
        return new Ground.Gap(station.loop, station.window(0, 2 * ground.pitch()));
    }

    private boolean join(Station host, Station guest) {
        boolean fits = ground.add(upper, host.in(), guest.out(), List.of(arriving(host), leaving(guest)))
                && ground.add(upper + 1, guest.in(), host.out(), List.of(arriving(guest), leaving(host)));
        host.guest = fits ? guest : null;
        guest.host = host;
        return fits;
    }

    /** Down a ladder as far as it goes, to end in a via. */
    private boolean descend(Station top) {
        Station last = top;
        for (Optional<Integer> child = sights.onlyChild(last.loop);
                child.isPresent();
                child = sights.onlyChild(last.loop)) {
            Ground.Mark mark = ground.mark();
            Station next = station(child.get(), sights.loops.get(child.get()).nearest(last.line.point(last.at)));
            if (!join(last, next)) {
                stations.remove(next);
                ground.undo(mark);
                if (effort == Effort.WHOLE_LADDERS) {
                    return false;
                }
                break;
            }
            last = next;
        }
        last.onward = via(last, -sights.outwards(last.loop), upper);
        return last.onward != null;
    }

    /** To one side of a station, with a leg to it on one layer and a leg from it on the other; null if none fits. */
    private @Nullable Via via(Station station, int side, int arrival) {
        Pose pose = station.line.at(station.at);
        double room = sights.look(station.loop, station.at, side).length();
        double usual = Math.min(room / 2, 0.8 * station.half);
        Ground.Mark mark = ground.mark();
        for (int count : holes) {
            for (double away : distances(usual, room)) {
                for (double along : new double[] {0, -0.7, 0.7}) {
                    Via via = Via.of(
                            new Pose(pose.ahead(along * station.half), pose.heading()).beside(side * away),
                            count,
                            stack);
                    if (away < room
                            && away <= 5 * usual
                            && ground.add(via, List.of(new Ground.Gap(station.loop, station.window(0, 0))))
                            && ground.add(arrival, station.in(), via.centre(), List.of(arriving(station)))
                            && ground.add(
                                    2 * upper + 1 - arrival, via.centre(), station.out(), List.of(leaving(station)))) {
                        return via;
                    }
                    ground.undo(mark);
                }
            }
        }
        return null;
    }

    /** From a loop to its via, the best first; the last are on the far side, where the neighbour is too close. Between another coil's tracks there are few places, so more are tried. */
    private double[] distances(double usual, double room) {
        double least = stack.viaPad() / 2 + ground.pitch() - stack.minTrack() / 2 + 0.03;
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
                                Math.min(0, room - least),
                                Math.min(0, room - 1.3 * least)),
                        IntStream.rangeClosed(1, ground.isShared() ? BETWEEN_TRACKS : 0)
                                .mapToDouble(k -> k * Math.min(room, 3 * usual) / (BETWEEN_TRACKS + 1)))
                .toArray();
    }

    private void branch(int loop) throws Unroutable {
        List<Integer> guests = sights.guests(loop);
        for (int guest : guests) {
            unjoined = guest;
            first(
                    sights.between(guest, loop),
                    sight -> {
                        Station host = station(loop, sight.hostAt());
                        Station top = station(guest, sight.at());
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
        unjoined = Sights.EDGE;
        if (guests.size() % 2 == 1) {
            first(
                    IntStream.range(0, TRIALS)
                            .mapToObj(i -> sights.look(
                                    loop, sights.loops.get(loop).length() * i / TRIALS, -sights.outwards(loop)))
                            .sorted(Comparator.comparingDouble(sight -> -sight.length()))
                            .toList(),
                    sight -> {
                        Station swap = station(loop, sight.at());
                        swap.onward = isAlone(swap) ? via(swap, -sights.outwards(loop), upper) : null;
                        swap.back = swap.onward == null ? null : via(swap, sights.outwards(loop), upper + 1);
                        return swap.back != null;
                    },
                    loop,
                    "there is no room for a change of layers on this loop");
        }
    }

    private List<Stretch> tour(Station root, Via start, Via end) {
        Map<Integer, List<Station>> byLoop = stations.stream().collect(Collectors.groupingBy(station -> station.loop));
        List<Stretch> stretches = new ArrayList<>();
        List<Arc> arcs = new ArrayList<>(List.of(Arc.line(start.centre(), root.out())));
        Via from = start;
        boolean onUpper = true;
        for (Station at = root; ; ) {
            Station left = at;
            Station next = Collections.min(
                    requireNonNull(byLoop.get(at.loop)),
                    Comparator.comparingDouble(station -> left.line.wrap(station.at - left.at - left.half)));
            arcs.addAll(at.line.between(at.at + at.half, next.at - next.half).arcs());
            Station other = onUpper ? next.guest : next.host;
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
