package org.coilmill.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Pose;

/**
 * The joins along one axis. The return wire runs straight in, underneath, to the innermost loop; from there the wire
 * works outwards, round each loop and over a rung to the next.
 *
 * @param rungs from the outermost: the first leads back to the loop that the axis starts from
 */
record Ladder(Axis axis, Link inward, List<Link> rungs) {
    private static final double[] LANE_ANGLES = {45, 35, 27, 20, 14, 10};

    /** The stretch of a loop that a ladder replaces, from where the wire leaves the loop to where it comes back. */
    record Gap(int loop, double leaves, double length) {
        /** Whether a position on the loop is in the gap or within a margin of it. */
        boolean isNear(Curve curve, double position, double margin) {
            return curve.separation(position, leaves + length / 2) < length / 2 + margin;
        }

        double arrives() {
            return leaves + length;
        }
    }

    /** The link by which the wire leaves the loop at a station. */
    Link leaving(int station) {
        return station == 0 ? inward : rungs.get(station - 1);
    }

    Link arriving(int station) {
        return station == rungs.size() ? inward : rungs.get(station);
    }

    /** The gap that a station crosses. The terminal has none. */
    Gap gap(int station, List<Curve> loops) {
        int loop = axis.station(station).loop();
        double leaves = leaving(station).leaves();
        return new Gap(loop, leaves, loops.get(loop).wrap(arriving(station).arrives() - leaves));
    }

    List<Link> links() {
        return Stream.concat(Stream.of(inward), rungs.stream()).toList();
    }

    /** The ladder along an axis, if all its turns fit. */
    static Optional<Ladder> along(Axis axis, List<Curve> loops, RoutingBounds site, Clearances clearances) {
        Builder builder = new Builder(axis, loops, site, clearances);
        List<Link> rungs = new ArrayList<>();
        for (int index = 1; index <= axis.size(); index++) {
            Optional<Link> rung = builder.rung(index);
            if (rung.isEmpty()) {
                return Optional.empty();
            }
            rungs.add(rung.get());
        }
        return builder.inward().map(inward -> new Ladder(axis, inward, rungs));
    }

    private record Builder(Axis axis, List<Curve> loops, RoutingBounds site, Clearances clearances) {
        Optional<Link> inward() {
            Pose line = axis.line();
            if (axis.station(0).loop() == Axis.TERMINAL) {
                Optional<Link.End> end = onto(axis.size(), line);
                return Link.along(line, end.map(turn -> Link.End.free(-runOut(line.reversed(), -turn.onLine()))), end);
            }
            // Where a lone join is too short for two right angles, its two passes cross as an X.
            return between(0, line, axis.size())
                    .or(() -> axis.size() == 1 ? laneChange(1, /* inwards= */ true) : Optional.empty());
        }

        Optional<Link> rung(int index) {
            if (axis.station(index - 1).loop() == Axis.TERMINAL) {
                return lead();
            }
            boolean wide =
                    clearances.isBundled() || axis.gap(index) > 4 * clearances.joinRadius() + 2 * clearances.pitch();
            Supplier<Optional<Link>> stacked = () -> between(index, axis.line().reversed(), index - 1);
            return wide
                    ? stacked.get().or(() -> laneChange(index, /* inwards= */ false))
                    : laneChange(index, /* inwards= */ false).or(stacked);
        }

        /** The way out to the terminal, beside the return wire. A join between grooves of several turns is deep enough for it to lie on top. */
        private Optional<Link> lead() {
            Pose back = axis.line().reversed();
            double side = Math.signum(axis.station(1).heading().cross(back.heading()));
            Pose line = new Pose(
                    back.beside(clearances.isBundled() ? 0 : side * (clearances.pitch() + Clearances.SLACK)),
                    back.heading());
            Optional<Link.End> start = off(1, line);
            return Link.along(line, start, start.map(turn -> Link.End.free(runOut(line, turn.onLine()))));
        }

        /** How far along a line a lead ends: clear of the panel, so that its groove runs out. */
        private double runOut(Pose line, double turn) {
            return Math.max(site.panel().grown(clearances.joinWidth()).exit(line), turn + clearances.joinWidth());
        }

        /** The steepest that keeps the wall to the next one, or else the first gentle one whose turns fit. */
        private Optional<Link> laneChange(int index, boolean inwards) {
            if (!axis.runsWithPrevious(index)) {
                return Optional.empty();
            }
            return Arrays.stream(LANE_ANGLES)
                    .map(Math::toRadians)
                    .filter(angle -> angle <= Axis.GENTLE
                            || axis.size() == 1
                            || axis.spacing(index, angle) >= clearances.pitch())
                    .mapToObj(angle -> inwards
                            ? between(index - 1, axis.laneChange(index, angle), index)
                            : between(index, axis.laneChange(index, -angle), index - 1))
                    .flatMap(Optional::stream)
                    .findFirst();
        }

        private Optional<Link> between(int from, Pose line, int to) {
            return Link.along(line, off(from, line), onto(to, line));
        }

        private Optional<Link.End> off(int index, Pose line) {
            Axis.LoopGap station = axis.station(index);
            return Link.off(loops.get(station.loop()), station.at(), line, clearances.joinRadius());
        }

        private Optional<Link.End> onto(int index, Pose line) {
            Axis.LoopGap station = axis.station(index);
            return Link.onto(loops.get(station.loop()), station.at(), line, clearances.joinRadius());
        }
    }
}
