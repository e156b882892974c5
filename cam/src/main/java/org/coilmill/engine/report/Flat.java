package org.coilmill.engine.report;

import java.util.stream.Stream;
import org.coilmill.field.Region;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;

/**
 * A drawing that lies in a plane of the rig. Without perspective, any view of it is an SVG transform.
 *
 * @param layer by which the page can hide it
 * @param bounds of the drawing, in its own plane
 */
record Flat(String layer, Frame frame, Box bounds, String content) {
    /** The region of a map that was measured in a plane has no thickness, but an outline needs one. */
    private static final double THINNEST = 0.01;

    /** One closed line. */
    static Flat of(String layer, Frame frame, Curve line) {
        Svg svg = new Svg(line.points(1));
        svg.curve(line, layer);
        return new Flat(layer, frame, Box.around(line.points(1)), svg.content());
    }

    /** The edges of a solid, or for a round one its sections. */
    static Stream<Flat> outlining(String layer, Region region, Vec3 centre) {
        return Vec3.AXES.stream().flatMap(axis -> {
            Frame facing = Frame.facing(axis);
            double width = Math.abs(region.size().dot(facing.xAxis()));
            boolean side = region instanceof Region.Cylinder cylinder
                    && !cylinder.axis().equals(axis);
            boolean round = region instanceof Region.Sphere || (region instanceof Region.Cylinder && !side);
            Curve line = round
                    ? Curve.circle(Vec2.ZERO, width / 2)
                    : Box.centred(
                                    Math.max(THINNEST, width),
                                    Math.max(THINNEST, Math.abs(region.size().dot(facing.yAxis()))))
                            .outline();
            return (side || region instanceof Region.Sphere ? Stream.of(0.0) : Stream.of(-0.5, 0.5))
                    .map(share -> of(
                            layer,
                            new Frame(
                                    centre.plus(axis.times(share * region.size().dot(axis))),
                                    facing.xAxis(),
                                    facing.yAxis()),
                            line));
        });
    }

    Stream<Vec3> corners() {
        return bounds.corners().stream().map(corner -> frame.place(corner.atHeight(0)));
    }
}
