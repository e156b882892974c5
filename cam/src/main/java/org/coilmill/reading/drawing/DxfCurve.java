package org.coilmill.reading.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;

/** The points of one DXF entity. Curves are sampled after they are placed, so mirrors and scales need no special care. */
final class DxfCurve {
    private record Vertex(Vec3 point, double bulge) {}

    private final DxfFile.Entity entity;
    private final UnaryOperator<Vec3> toWorld;
    private final Sketch sketch;
    private final List<Vec3> points = new ArrayList<>();

    DxfCurve(DxfFile.Entity entity, UnaryOperator<Vec3> toWorld, Sketch sketch) {
        this.entity = entity;
        this.toWorld = toWorld;
        this.sketch = sketch;
    }

    /** The plane in which a flat entity is drawn, by the "arbitrary axis" rule of the DXF reference. */
    static Frame plane(DxfFile.Entity entity) {
        Vec3 normal = new Vec3(entity.number(210, 0), entity.number(220, 0), entity.number(230, 1));
        Vec3 z = normal.length() > 0 ? normal.unit() : Vec3.Z;
        Vec3 x = (Math.abs(z.x()) < 1.0 / 64 && Math.abs(z.y()) < 1.0 / 64 ? Vec3.Y : Vec3.Z)
                .cross(z)
                .unit();
        return new Frame(Vec3.ZERO, x, z.cross(x));
    }

    /** The entity's points, or empty if it is not a curve. */
    Optional<List<Vec3>> points() {
        switch (entity.type()) {
            case "LINE" ->
                polyline(
                        List.of(new Vertex(entity.point(10), 0), new Vertex(entity.point(11), 0)),
                        Frame.IDENTITY,
                        /* closed= */ false);
            case "CIRCLE" -> arc(0, 0);
            case "ARC" -> arc(Math.toRadians(entity.number(50, 0)), Math.toRadians(entity.number(51, 0)));
            case "ELLIPSE" ->
                ellipse(
                        entity.point(10),
                        entity.point(11),
                        plane(entity).zAxis().cross(entity.point(11)).times(entity.number(40, 1)),
                        entity.number(41, 0),
                        entity.number(42, 0));
            case "LWPOLYLINE" -> polyline(lightVertices(), plane(entity), entity.has(1));
            case "POLYLINE" -> {
                if (entity.has(16 | 64)) {
                    return Optional.empty();
                }
                polyline(heavyVertices(), entity.has(8) ? Frame.IDENTITY : plane(entity), entity.has(1));
            }
            case "SPLINE" -> spline();
            default -> {
                return Optional.empty();
            }
        }
        return Optional.of(points);
    }

    private void arc(double from, double to) {
        Frame plane = plane(entity);
        double radius = entity.number(40, 0);
        ellipse(
                plane.turn(entity.point(10)),
                plane.xAxis().times(radius),
                plane.yAxis().times(radius),
                from,
                to);
    }

    /** Equal angles make a whole turn. */
    private void ellipse(Vec3 centre, Vec3 major, Vec3 minor, double from, double to) {
        double part = to - from - 2 * Math.PI * Math.floor((to - from) / (2 * Math.PI));
        double sweep = part < 1e-6 ? 2 * Math.PI : part;
        trace(
                t -> centre.plus(major.times(Math.cos(from + t * sweep))).plus(minor.times(Math.sin(from + t * sweep))),
                8);
    }

    private List<Vertex> lightVertices() {
        List<Vertex> vertices = new ArrayList<>();
        double elevation = entity.number(38, 0);
        for (DxfFile.Group group : entity.groups()) {
            int last = vertices.size() - 1;
            if (group.code() == 10) {
                vertices.add(new Vertex(new Vec3(entity.number(group), 0, elevation), 0));
            } else if (group.code() == 20 && last >= 0) {
                vertices.set(
                        last,
                        new Vertex(
                                new Vec3(vertices.get(last).point.x(), entity.number(group), elevation),
                                vertices.get(last).bulge));
            } else if (group.code() == 42 && last >= 0) {
                vertices.set(last, new Vertex(vertices.get(last).point, entity.number(group)));
            }
        }
        return vertices;
    }

    /** The vertices of an old-style polyline, without the control points of a spline-fitted polyline. */
    private List<Vertex> heavyVertices() {
        return entity.vertices().stream()
                .filter(vertex -> !vertex.has(16))
                .map(vertex -> new Vertex(
                        entity.has(8)
                                ? vertex.point(10)
                                : vertex.point(10).plan().atHeight(entity.number(30, 0)),
                        vertex.number(42, 0)))
                .toList();
    }

    private void polyline(List<Vertex> vertices, Frame plane, boolean closed) {
        for (int i = 0; i < vertices.size() - (closed ? 0 : 1); i++) {
            Vec3 from = vertices.get(i).point;
            Vec3 to = vertices.get((i + 1) % vertices.size()).point;
            double sweep = 4 * Math.atan(vertices.get(i).bulge);
            if (sweep != 0
                    && Math.abs(sweep) < 2 * Math.PI - 1e-6
                    && from.plan().distance(to.plan()) > 0) {
                Arc arc = new Arc(from.plan(), to.plan(), sweep);
                trace(t -> plane.turn(arc.point(t * arc.length()).atHeight(from.z())), 2);
            } else {
                trace(t -> plane.turn(t < 1 ? from.plus(to.minus(from).times(t)) : to), 1);
            }
        }
    }

    private void spline() {
        List<Vec3> controls = vectors(10);
        Spline spline;
        if (controls.isEmpty()) {
            sketch.note(
                    "a spline has only fit points. It passes through them, but may differ from your CAD system's between them");
            spline = Spline.through(vectors(11), entity.has(1)).orElseThrow(() -> entity.refused("has too few points"));
        } else {
            spline = Spline.of((int) entity.number(71, 3), entity.numbers(40), controls, entity.numbers(41))
                    .orElseThrow(() -> entity.refused("has knots or weights that do not match its control points"));
        }
        spline.spans().forEach(span -> trace(span, 4));
    }

    private List<Vec3> vectors(int code) {
        double[] xs = entity.numbers(code);
        double[] ys = entity.numbers(code + 10);
        double[] zs = entity.numbers(code + 20);
        if (xs.length != ys.length) {
            throw entity.refused("has a point without both x and y");
        }
        return IntStream.range(0, xs.length)
                .mapToObj(i -> new Vec3(xs[i], ys[i], zs.length == xs.length ? zs[i] : 0))
                .toList();
    }

    private void trace(DoubleFunction<Vec3> curve, int pieces) {
        if (points.isEmpty()) {
            sketch.countVertices(1);
            points.add(toWorld.apply(curve.apply(0)));
        }
        sketch.sample(t -> toWorld.apply(curve.apply(t)), pieces, points);
    }
}
