package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Vec2;
import org.coilmill.route.Clearances;

/** A cut across a join and the plain grooves beside it, to scale, with the wire in place. */
final class JoinSection {
    private JoinSection() {}

    static String of(Clearances groove, double thickness, DoubleFunction<String> size) {
        return groove.isBundled() ? along(groove, thickness, size) : across(groove, thickness, size);
    }

    /** For several turns the cut runs along the join, so that it shows a full groove with the return wire under it. */
    private static String along(Clearances groove, double thickness, DoubleFunction<String> size) {
        double half = groove.width() / 2 + groove.wall();
        double letter = Math.max(half / 4, groove.joinDepth() / 7);
        double bottom = -Math.min(thickness, groove.joinDepth() + groove.wall() + letter);
        double reach = Math.max(half + 6 * letter, 9 * letter);
        Svg svg = new Svg(new Box(-reach, bottom - 2 * letter, reach, 1.5 * letter).corners());
        double radius = groove.wireDiameter() / 2;
        svg.group(letter / 15, () -> {
            svg.curve(new Box(-half, bottom, half, 0).outline(), "material");
            svg.curve(new Box(-groove.width() / 2, -groove.depth(), groove.width() / 2, 0).outline(), "spacer");
            svg.curve(new Box(-half, -groove.joinDepth(), half, -groove.depth()).outline(), "spacer");
        });
        svg.group(
                2 * radius,
                () -> svg.polyline(
                        List.of(
                                new Vec2(radius - half, radius - groove.joinDepth()),
                                new Vec2(half - radius, radius - groove.joinDepth())),
                        "deep"));
        groove.packing().places().forEach(place -> svg.circle(place, radius, "wire", "wire"));
        svg.text(
                new Vec2(0, letter),
                letter,
                size.apply(groove.width()) + " wide. Walls from " + size.apply(groove.wall()));
        svg.line(new Vec2(half + letter / 2, letter / 3 - groove.depth()), letter, size.apply(-groove.depth()), "");
        svg.line(
                new Vec2(half + letter / 2, -groove.joinDepth() - letter / 2),
                letter,
                size.apply(-groove.joinDepth()),
                "");
        svg.text(
                new Vec2(0, bottom - letter),
                letter,
                size.apply(thickness - groove.joinDepth()) + " of floor under a join");
        return svg.element("a section through a groove at a join");
    }

    private static String across(Clearances groove, double thickness, DoubleFunction<String> size) {
        double half = 1.5 * groove.pitch() + groove.wall();
        double letter = half / 5.5;
        double bottom = -Math.min(thickness, groove.joinDepth() + groove.pitch());
        Svg svg = new Svg(new Box(-2.3 * half, bottom - 2 * letter, 2.3 * half, 1.5 * letter).corners());
        List<Vec2> edge = new ArrayList<>(List.of(new Vec2(-half, bottom), new Vec2(-half, 0)));
        for (int lane = -1; lane <= 1; lane++) {
            double left = lane * groove.pitch() - groove.width() / 2;
            double floor = -(lane == 0 ? groove.joinDepth() : groove.depth());
            edge.addAll(List.of(
                    new Vec2(left, 0),
                    new Vec2(left, floor),
                    new Vec2(left + groove.width(), floor),
                    new Vec2(left + groove.width(), 0)));
        }
        edge.addAll(List.of(new Vec2(half, 0), new Vec2(half, bottom), new Vec2(-half, bottom)));
        svg.group(letter / 15, () -> {
            svg.polyline(edge, "material");
            svg.polyline(
                    List.of(new Vec2(groove.pitch(), -groove.depth()), new Vec2(1.1 * half, -groove.depth())), "seam");
            svg.polyline(List.of(new Vec2(0, -groove.joinDepth()), new Vec2(1.1 * half, -groove.joinDepth())), "seam");
        });
        double radius = groove.wireDiameter() / 2;
        for (int lane = -1; lane <= 1; lane++) {
            svg.circle(new Vec2(lane * groove.pitch(), radius - groove.depth()), radius, "wire", "wire");
        }
        svg.circle(new Vec2(0, radius - groove.joinDepth()), radius, "deep", "return wire");
        svg.text(
                new Vec2(0, letter),
                letter,
                size.apply(groove.width()) + " wide. Walls from " + size.apply(groove.wall()));
        svg.text(new Vec2(1.7 * half, -groove.depth()), letter, size.apply(-groove.depth()));
        svg.text(new Vec2(1.7 * half, -groove.joinDepth()), letter, size.apply(-groove.joinDepth()));
        svg.text(
                new Vec2(0, bottom - letter),
                letter,
                size.apply(thickness - groove.joinDepth()) + " of floor under a join");
        return svg.element("a section through a join");
    }
}
