package org.coilmill.engine.report;

import java.util.List;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;

/** A picture of a built panel, of which only the wire's points are known. */
public final class WirePicture {
    private WirePicture() {}

    /** A picture of a wire, as an SVG file. */
    public static String of(List<Vec3> wire, String title) {
        List<Vec2> plan = wire.stream().map(Vec3::plan).toList();
        Svg svg = new Svg(plan);
        svg.group(
                svg.unit() / 8,
                () -> Polyline.through(plan).ifPresent(line -> svg.outline(line.curve(), svg.unit() / 40, "wire")));
        return svg.document(title);
    }
}
