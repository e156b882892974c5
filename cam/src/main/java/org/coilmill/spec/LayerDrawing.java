package org.coilmill.spec;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;

/** Lines and circles on named layers, exactly as a DXF file holds them. */
public record LayerDrawing(List<Line> lines, List<Circle> circles) {
    /** Each vertex has, as its height, the bulge of the arc that starts there. */
    public record Line(String layer, List<Vec3> vertices, boolean closed) {
        public static Line of(String layer, Curve curve) {
            Stream<Vec3> starts =
                    curve.arcs().stream().map(arc -> rounded(arc.start()).atHeight(rounded(Math.tan(arc.sweep() / 4))));
            return new Line(
                    layer,
                    Stream.concat(
                                    starts,
                                    curve.isClosed()
                                            ? Stream.empty()
                                            : Stream.of(
                                                    rounded(curve.end().point()).atHeight(0)))
                            .toList(),
                    curve.isClosed());
        }

        public Curve curve() {
            return new Curve(IntStream.range(0, vertices.size() - (closed ? 0 : 1))
                    .filter(i -> !vertices.get(i).plan().equals(after(i)))
                    .mapToObj(i -> new Arc(
                            vertices.get(i).plan(),
                            after(i),
                            4 * Math.atan(vertices.get(i).z())))
                    .toList());
        }

        private Vec2 after(int vertex) {
            return vertices.get((vertex + 1) % vertices.size()).plan();
        }
    }

    public record Circle(String layer, Vec2 centre, double radius) {
        public static Circle of(String layer, Vec2 centre, double diameter) {
            return new Circle(layer, rounded(centre), rounded(diameter / 2));
        }
    }

    private static Vec2 rounded(Vec2 point) {
        return new Vec2(rounded(point.x()), rounded(point.y()));
    }

    /** Rounds a length to the eight decimals of the file. */
    private static double rounded(double value) {
        return Math.rint(value * 1e8) / 1e8 + 0.0;
    }
}
