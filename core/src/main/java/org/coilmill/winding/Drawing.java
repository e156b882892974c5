package org.coilmill.winding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilmill.contour.Rounding;
import org.coilmill.field.Circuit;
import org.coilmill.field.Field;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec3;
import org.coilmill.mend.Mending;

/**
 * The user's own lines, in the panel's frame and running with their current.
 *
 * @param planes one or two, both as seen from the first panel's side
 * @param turns of each line of each plane
 * @param secondSign for a pair made from one plane: 1 where the second carries the same current, else -1
 */
public record Drawing(List<List<Polyline>> planes, List<List<Integer>> turns, int secondSign) {
    /** The change of field is sought on a grid of so many points each way. */
    private static final int GRID = 9;

    /** Fine enough that a change of a tenth of a millimetre is not lost in it. */
    private static final double SAGITTA = 0.001;

    /** A share of the field that the joins alone could make. */
    private static final double TRACE = 0.02;

    /** Lines that have been mended, the furthest that any point of them was moved, and the number of faults that stay. */
    public record Mended(Drawing drawing, double moved, int faultsLeft) {}

    /** The same drawing, with the current whichever way makes a goal's field positive. */
    public Drawing drivenFor(Goal goal, Constraints given) {
        return goal.target().strength(field(given).at(goal.target().core())) < 0
                ? new Drawing(
                        planes.stream()
                                .map(lines ->
                                        lines.stream().map(Polyline::reversed).toList())
                                .toList(),
                        turns,
                        secondSign)
                : this;
    }

    /** Whether a goal's field is more than a trace in this one, so that its strength and deviation mean something. */
    boolean makesAnyOf(Goal goal, Constraints given) {
        Field field = field(given);
        return goal.target().strength(field.at(goal.target().core()))
                        * goal.target().greatest()
                > TRACE
                        * field.at(goal.target().region().surface(GRID / 2 + 1)).stream()
                                .mapToDouble(Vec3::length)
                                .max()
                                .orElseThrow();
    }

    /** The same drawing, with every thin wall and slight crossing opened that can be, by moving no point more than a limit. */
    public Mended mended(double limit, Constraints given) {
        List<List<Polyline>> all = new ArrayList<>();
        double moved = 0;
        int left = 0;
        for (List<Polyline> lines : planes) {
            List<Curve> curves = curves(lines, given);
            Mending mending = Mending.of(
                    curves, given.fabrication().site(curves, given.plates().first()), given.clearances(), limit);
            all.add(IntStream.range(0, lines.size())
                    .mapToObj(i -> mending.line(i).orElse(lines.get(i)))
                    .toList());
            moved = Math.max(moved, mending.furthest());
            left += mending.faultsLeft();
        }
        return new Mended(new Drawing(all, turns, secondSign), moved, left);
    }

    /** How far from the first plane the fields of two drawings are compared, where they have no goal. */
    public static double distanceOfComparison(Constraints given) {
        Box face = given.plates().face().bounds();
        return given.plates().separation() > 0
                ? given.plates().separation() / 2
                : Math.ceil(Math.min(face.width(), face.height()) / 4);
    }

    /** The greatest difference from another's field, as a share of this one's greatest: over a goal's region, or else across the panel. */
    public double fieldChangeTo(Drawing other, Constraints given, Optional<Goal> goal) {
        List<Vec3> points =
                goal.map(each -> each.target().region().surface(GRID / 2 + 1)).orElseGet(() -> grid(given));
        List<Vec3> before = rounded(given).field(given).at(points);
        List<Vec3> after = other.rounded(given).field(given).at(points);
        return IntStream.range(0, points.size())
                        .mapToDouble(i -> after.get(i).distance(before.get(i)))
                        .max()
                        .orElseThrow()
                / before.stream().mapToDouble(Vec3::length).max().orElseThrow();
    }

    /** The drawing as the wire will follow it. */
    private Drawing rounded(Constraints given) {
        return new Drawing(
                planes.stream()
                        .map(lines -> curves(lines, given).stream()
                                .map(curve -> new Polyline(curve.points(SAGITTA)))
                                .toList())
                        .toList(),
                turns,
                secondSign);
    }

    private static List<Curve> curves(List<Polyline> lines, Constraints given) {
        return lines.parallelStream()
                .map(line -> Rounding.of(line, given.clearances().turnRadius()))
                .toList();
    }

    private static List<Vec3> grid(Constraints given) {
        Box face = given.plates().face().bounds();
        double height = distanceOfComparison(given) - given.plates().separation() / 2;
        return IntStream.range(0, GRID * GRID)
                .mapToObj(k -> new Vec3(
                        face.minX() + face.width() * (k % GRID + 0.5) / GRID,
                        face.minY() + face.height() * (Math.floorDiv(k, GRID) + 0.5) / GRID,
                        height))
                .map(given.plates().frame()::place)
                .toList();
    }

    /** The field of the lines alone, with no joins. */
    private Field field(Constraints given) {
        double half = given.plates().separation() / 2;
        List<Circuit> circuits = new ArrayList<>(List.of(circuit(0, -half, 1, given)));
        if (half > 0) {
            circuits.add(circuit(planes.size() - 1, half, planes.size() > 1 ? 1 : secondSign, given));
        }
        return given.surroundings().fieldOf(circuits);
    }

    /** One path that goes out to each line and straight back, so that the links cancel. */
    private Circuit circuit(int plane, double height, int amperes, Constraints given) {
        List<Polyline> lines = planes.get(plane);
        List<Vec3> path = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            path.add(lines.get(0).start().atHeight(height));
            Collections.nCopies(turns.get(plane).get(i), lines.get(i).closed())
                    .forEach(lap -> lap.points().forEach(point -> path.add(point.atHeight(height))));
        }
        return new Circuit(path, amperes).placed(given.plates().frame());
    }
}
