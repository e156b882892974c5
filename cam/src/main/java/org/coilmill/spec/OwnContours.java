package org.coilmill.spec;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.winding.Drawing;

/**
 * The user's contours, and how they lie on the panels.
 *
 * @param centre the point of the tracing that is at the centre of a panel
 * @param secondSign for a pair made from one plane of contours: 1 where the second carries the same current, else -1
 * @param mend how far a point may be moved to cure a fault
 */
public record OwnContours(ContourSet contours, Vec2 centre, int secondSign, double mend) {
    public static final double MOST_MEND = 20;

    /** The lines in the panel's frame, with so many turns in the fullest groove. */
    public Drawing drawing(int turns) {
        return new Drawing(
                contours.planes().stream()
                        .map(plane -> plane.lines().stream()
                                .map(line -> line.moved(point -> point.minus(centre)))
                                .toList())
                        .toList(),
                contours.turns(turns),
                secondSign);
    }

    public Optional<Finding> roundingOf(int turns) {
        return contours.roundingOf(turns);
    }

    /** A point of the panel in the file's own coordinates, in millimetres. */
    public Vec2 toInput(Vec2 point) {
        Vec2 drawn = point.plus(centre);
        return contours.yDown() ? drawn.yReversed() : drawn;
    }

    /** The reverse of {@link #toInput}. */
    public Vec2 toPanel(Vec2 point) {
        return (contours.yDown() ? point.yReversed() : point).minus(centre);
    }

    /** What was assumed or left out. A pair made from one plane of contours does not keep that plane's height. */
    Stream<String> notes(boolean pair) {
        double height = contours.planes().get(0).height();
        return Stream.concat(
                contours.notes().stream(),
                pair && contours.planes().size() == 1 && height != 0
                        ? Stream.of("the contours' height of " + Decimals.mm(height) + " is not used, because "
                                + Key.SEPARATION + " places the panels")
                        : Stream.empty());
    }

    /** The least box that holds the lines, in the panel's frame. */
    Box bounds() {
        Box box = bounds(contours);
        return new Box(
                box.minX() - centre.x(), box.minY() - centre.y(), box.maxX() - centre.x(), box.maxY() - centre.y());
    }

    /** The radius of the least circle about the panel's centre that holds the lines. */
    double radius() {
        return contours.lines().stream()
                .flatMap(line -> line.points().stream())
                .mapToDouble(centre::distance)
                .max()
                .orElseThrow();
    }

    private static Box bounds(ContourSet contours) {
        return Box.around(contours.lines().stream()
                .flatMap(line -> line.points().stream())
                .toList());
    }

    /** Contours that are not centred are taken to be in the panel's frame. */
    public static OwnContours from(Settings settings, ContourSet contours, boolean centred) {
        Optional<Value> second = settings.find(Key.SECOND_PANEL);
        if (second.isPresent() && (contours.planes().size() > 1 || !settings.has(Key.SEPARATION))) {
            throw second.get()
                    .refused(
                            contours.planes().size() > 1
                                    ? "does not apply, as the file holds both panels. Remove it"
                                    : "needs " + Key.SEPARATION + ". Add that, or remove this for a single panel");
        }
        return new OwnContours(
                contours,
                centred ? bounds(contours).centre() : Vec2.ZERO,
                settings.get(Key.SECOND_PANEL).word().equals("equal") ? 1 : -1,
                settings.get(Key.MEND).number());
    }

    /** The file's own findings, and then those of the panels, all in the file's coordinates and with their lines' names. */
    public List<Finding> located(List<Finding> onPanel, Predicate<Finding> isOnSecond, double pitch) {
        if (onPanel.isEmpty() && contours.findings().isEmpty()) {
            return List.of();
        }
        // Where the reader knows why lines are open, they have its one finding between them, with the remedy that
        // suits.
        boolean explained = contours.findings().stream()
                .anyMatch(finding -> finding.is(Finding.Kind.CUT_AT_EDGE) || finding.is(Finding.Kind.OPEN_PATH));
        UnaryOperator<Finding> first = contours.naming(0, pitch);
        UnaryOperator<Finding> second = contours.planes().size() > 1 ? contours.naming(1, pitch) : first;
        return Stream.concat(
                        contours.findings().stream()
                                .map(finding -> finding.is(Finding.Kind.OPEN_PATH)
                                                || contours.planes().size() > 1
                                        ? finding
                                        : first.apply(finding)),
                        onPanel.stream()
                                .filter(finding -> !(explained && finding.is(Finding.Kind.OPEN_PATH)))
                                .map(finding ->
                                        (isOnSecond.test(finding) ? second : first).apply(finding.moved(centre::plus))))
                .map(finding -> finding.moved(point -> toInput(point.minus(centre))))
                .toList();
    }
}
