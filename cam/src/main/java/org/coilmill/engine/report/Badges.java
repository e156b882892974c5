package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Vec2;

/** Labels places in a picture. Each label stands on a short line, where it covers no other label and no labelled place. */
final class Badges {
    private static final int DIRECTIONS = 12;
    private static final int RINGS = 6;

    private final Svg svg;
    private final double radius;
    private final List<Vec2> taken;

    Badges(Svg svg, double radius, List<Vec2> places) {
        this.svg = svg;
        this.radius = radius;
        taken = new ArrayList<>(places);
    }

    /** Outwards from the picture's middle, if there is room. */
    void add(Vec2 place, String label, String style) {
        Box room = svg.view().grown(-radius);
        double outwards = Math.atan2(
                place.y() - room.centre().y(), place.x() - room.centre().x());
        Vec2 centre = IntStream.range(0, RINGS * DIRECTIONS)
                .mapToObj(k -> place.plus(Vec2.polar(
                        radius * (2.6 + 2 * Math.floorDiv(k, DIRECTIONS)),
                        outwards
                                + (k % 2 == 0 ? -1 : 1)
                                        * Math.floorDiv(k % DIRECTIONS + 1, 2)
                                        * 2
                                        * Math.PI
                                        / DIRECTIONS)))
                .filter(each ->
                        room.inset(each) >= 0 && taken.stream().allMatch(other -> other.distance(each) > 2.1 * radius))
                .findFirst()
                .orElse(place);
        taken.add(centre);
        Vec2 offset = centre.minus(place);
        svg.pinned(place, "badge " + style, () -> {
            svg.group(radius / 7, () -> svg.polyline(List.of(Vec2.ZERO, offset), "leader"));
            svg.dot(offset, radius);
            svg.text(offset, radius * Math.min(1.2, 2.0 / label.length()), label);
        });
    }
}
