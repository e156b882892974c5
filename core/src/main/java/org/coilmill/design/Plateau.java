package org.coilmill.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;

/**
 * Keep-outs over which the stream function has one value, so that no contour enters them.
 *
 * <p>A design makes the function nearly level there. What is left is blended away over a few pitches round each.
 *
 * @param anchor where that value is read; empty for zero, where the blend would reach the edge of the plane
 */
record Plateau(List<Window> windows, Optional<Vec2> anchor, double blend) {
    /** A window within another's blend shares its plateau. */
    static List<Plateau> over(List<Window> keepOuts, Box plane, double blend) {
        List<List<Window>> groups = new ArrayList<>();
        for (Window window : keepOuts) {
            List<Window> group = new ArrayList<>(List.of(window));
            Predicate<List<Window>> meets = others -> others.stream().anyMatch(other -> other.distance(window) < blend);
            groups.stream().filter(meets).forEach(group::addAll);
            groups.removeIf(meets);
            groups.add(group);
        }
        return groups.stream()
                .map(group -> new Plateau(
                        group,
                        Optional.of(group.get(0).centre())
                                .filter(unused -> group.stream()
                                        .flatMap(window -> window.bounds().corners().stream())
                                        .allMatch(corner -> plane.inset(corner) > blend)),
                        blend))
                .toList();
    }

    /** Points at which to hold the function level: round each window, and on a ring within it. */
    List<Vec2> points(double spacing) {
        List<Vec2> points = new ArrayList<>();
        for (Window window : windows) {
            Curve outline = window.outline();
            int count = 4 * (int) Math.max(3, Math.ceil(outline.length() / spacing / 4));
            for (int i = 0; i < count; i++) {
                Vec2 point = outline.point(outline.length() * i / count);
                points.add(point);
                points.add(point.towards(window.centre(), 0.5));
            }
        }
        return points;
    }

    /** A sample of the function, drawn towards a level by a smooth step. */
    StreamFunction.Sample blended(Vec2 point, StreamFunction.Sample sample, double level) {
        StreamFunction.Sample blended = sample;
        for (Window window : windows) {
            double share = window.distance(point) / blend;
            if (share <= 0) {
                return new StreamFunction.Sample(level, Vec2.ZERO);
            }
            if (share < 1) {
                double kept = share * share * (3 - 2 * share);
                double excess = blended.value() - level;
                Vec2 rise = window.away(point).unit().times(6 * share * (1 - share) / blend);
                blended = new StreamFunction.Sample(
                        level + kept * excess, blended.gradient().times(kept).plus(rise.times(excess)));
            }
        }
        return blended;
    }
}
