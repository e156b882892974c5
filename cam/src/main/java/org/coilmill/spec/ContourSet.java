package org.coilmill.spec;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilmill.check.Finding;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;

/**
 * A user's contours as read, in millimetres and running with their current.
 *
 * @param axes the file's axes that lie along and across the planes
 * @param planes one or two, the lower first
 * @param yDown whether the file counts y downwards, so that y here is the negative of the file's
 * @param notes what was assumed or left out
 * @param findings what the file says that the lines cannot show, in the lines' coordinates
 */
public record ContourSet(Frame axes, List<Plane> planes, boolean yDown, List<String> notes, List<Finding> findings) {
    /** The lines of one plane, with each line's name in the user's file, which is empty if it has none, and the size of its current or its number of turns. */
    public record Plane(double height, List<Polyline> lines, List<String> names, List<Double> weights) {}

    /** Whole turns stand for a ratio of currents if they are this near to it. No more than so many are taken for that. */
    private static final double CLOSE_ENOUGH = 0.01;

    private static final int MOST_FOR_RATIOS = 100;

    /** How many lines a kind of finding is about. The other kinds are about the whole coil or the file. */
    private static final Map<String, Integer> SUBJECTS = Map.of(
            Finding.Kind.CROSSING.label(), 2,
            Finding.Kind.THIN_WALL.label(), 2,
            Finding.Kind.OPEN_PATH.label(), 1,
            Finding.Kind.CUT_AT_EDGE.label(), 1,
            Finding.Kind.LONG_JUMP.label(), 1,
            Finding.Kind.REVERSED_LOOP.label(), 1,
            Finding.Kind.SHARP_CORNER.label(), 1,
            Finding.Kind.TIGHT_BEND.label(), 1,
            Finding.Kind.OFF_PANEL.label(), 1,
            Finding.Kind.NO_JOIN.label(), 1);

    public List<Polyline> lines() {
        return planes.stream().flatMap(plane -> plane.lines.stream()).toList();
    }

    /** The turns for the heaviest line that give every line a whole number: those of the file, or else the fewest that do. */
    public int wholeTurns() {
        return weights().allMatch(weight -> weight == Math.rint(weight))
                ? (int) Math.min(GrooveSize.MOST_TURNS, heaviest())
                : IntStream.range(1, MOST_FOR_RATIOS)
                        .filter(turns -> roundingError(turns) < CLOSE_ENOUGH)
                        .findFirst()
                        .orElse(MOST_FOR_RATIOS);
    }

    /** The turns of each line of each plane, where the heaviest has so many. */
    List<List<Integer>> turns(int most) {
        double each = heaviest() / most;
        return planes.stream()
                .map(plane -> plane.weights.stream()
                        .map(weight -> whole(weight / each))
                        .toList())
                .toList();
    }

    /** A warning where whole turns are not in the ratios of the file. */
    Optional<Finding> roundingOf(int most) {
        return roundingError(most) < CLOSE_ENOUGH
                ? Optional.empty()
                : Optional.of(Finding.Kind.SEVERAL_TURNS.warning(
                        Vec2.ZERO,
                        "With at most " + most + " turns in a groove, a loop's share of the current is wrong by up to "
                                + Decimals.significant(100 * roundingError(most), 2) + " %. Set " + Key.TURNS
                                + " = \"auto\" to keep the file's ratios."));
    }

    private double roundingError(int most) {
        double each = heaviest() / most;
        return weights()
                .map(weight -> Math.abs(whole(weight / each) * each / weight - 1))
                .max()
                .orElse(0);
    }

    private static int whole(double turns) {
        return (int) Math.max(1, Math.round(turns));
    }

    private DoubleStream weights() {
        return planes.stream().flatMap(plane -> plane.weights.stream()).mapToDouble(Double::doubleValue);
    }

    private double heaviest() {
        return weights().max().orElse(1);
    }

    public double length() {
        return lines().stream().mapToDouble(Polyline::length).sum();
    }

    /** Gives a function that puts the names of its lines before a finding on one plane. Lines with no name are counted from one. */
    UnaryOperator<Finding> naming(int plane, double pitch) {
        Plane own = planes.get(Math.min(plane, planes.size() - 1));
        int before = own.equals(planes.get(0)) ? 0 : planes.get(0).lines.size();
        ArcIndex index = new ArcIndex(own.lines.stream().map(Polyline::curve).toList());
        return finding -> {
            ToDoubleFunction<ArcIndex.Entry> distance = entry -> entry.arc().distance(finding.place());
            List<ArcIndex.Entry> near = index.around(finding.place(), 2 * pitch).stream()
                    .filter(entry -> distance.applyAsDouble(entry) < 2 * pitch)
                    .sorted(Comparator.comparingDouble(distance))
                    .toList();
            // A second line that keeps its distance is innocent: the first then meets itself.
            double reach = near.isEmpty()
                    ? 0
                    : distance.applyAsDouble(near.get(0)) + (finding.is(Finding.Kind.CROSSING) ? pitch / 50 : pitch);
            String names = near.stream()
                    .filter(entry -> distance.applyAsDouble(entry) < reach)
                    .map(ArcIndex.Entry::curve)
                    .distinct()
                    .limit(lines().size() > 1 ? SUBJECTS.getOrDefault(finding.kind(), 0) : 0)
                    .sorted()
                    .map(line -> own.names.get(line).isEmpty() ? "loop " + (before + line + 1) : own.names.get(line))
                    .distinct()
                    .collect(Collectors.joining(" and "));
            return names.isEmpty() ? finding : finding.prefixed("in " + names + ", ");
        };
    }
}
