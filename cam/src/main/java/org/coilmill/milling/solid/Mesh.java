package org.coilmill.milling.solid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.geometry.Work;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** A solid as triangles. Two faces that share an edge take the same points along it, so the mesh is watertight. */
public final class Mesh {
    /** The most that a chord may stray from its arc. It is under the least distance between two outlines of a solid, so that their polygons do not cross. */
    private static final double SAGITTA = 0.002;

    /** A half circle has this many sides at least, so that both rims of a countersink have the same number. */
    private static final int HALF_CIRCLE = 96;

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** A triangle whose corners run anticlockwise as seen from outside. */
    public record Triangle(Vec3 a, Vec3 b, Vec3 c) {
        public Vec3 normal() {
            Vec3 area = b.minus(a).cross(c.minus(a));
            return area.length() > 0 ? area.unit() : Vec3.ZERO;
        }
    }

    private Mesh() {}

    public static List<Triangle> of(Solid solid) {
        return solid.faces().parallelStream().flatMap(face -> of(face).stream()).toList();
    }

    private static List<Triangle> of(Solid.Face face) {
        Work.checkpoint();
        if (face.surface() instanceof Solid.Plane plane && plane.normal().z() != 0) {
            return floor(face, plane);
        }
        return face.surface() instanceof Solid.Countersink
                ? cone(face.bounds().get(0))
                : wall(face.bounds().get(0));
    }

    /** Both ends included. */
    private static List<Vec3> points(Solid.Use use) {
        Solid.Edge edge = use.edge();
        if (edge.sweep() == 0) {
            return List.of(use.from(), use.to());
        }
        Arc arc = edge.plan();
        int sides = Math.max(Math.abs(edge.sweep()) == Math.PI ? HALF_CIRCLE : 1, arc.chords(SAGITTA));
        return IntStream.rangeClosed(0, sides)
                .mapToObj(k -> k == 0
                        ? use.from()
                        : k == sides
                                ? use.to()
                                : arc.point(arc.length() * (use.forwards() ? k : sides - k) / sides)
                                        .atHeight(edge.start().z()))
                .toList();
    }

    private static List<Triangle> floor(Solid.Face face, Solid.Plane plane) {
        List<LinearRing> rings = face.bounds().stream()
                .map(bound -> GEOMETRY.createLinearRing(Stream.concat(
                                Stream.of(bound.get(0).from()),
                                bound.stream()
                                        .flatMap(use -> points(use).stream().skip(1)))
                        .map(point -> point.plan().coordinate())
                        .toArray(Coordinate[]::new)))
                .toList();
        Geometry pieces = PolygonTriangulator.triangulate(
                GEOMETRY.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new)));
        return IntStream.range(0, pieces.getNumGeometries())
                .mapToObj(i -> Stream.of(pieces.getGeometryN(i).getCoordinates())
                        .map(corner -> Vec2.of(corner).atHeight(plane.point().z()))
                        .toList())
                // JTS gives each triangle clockwise.
                .map(corners -> plane.normal().z() > 0
                        ? new Triangle(corners.get(0), corners.get(2), corners.get(1))
                        : new Triangle(corners.get(0), corners.get(1), corners.get(2)))
                .toList();
    }

    /** Its bound runs along one rim, across, and back along the other. */
    private static List<Triangle> cone(List<Solid.Use> bound) {
        List<Vec3> upper = points(bound.get(0));
        List<Vec3> lower = points(bound.get(2).reversed());
        List<Triangle> triangles = new ArrayList<>();
        for (int k = 1; k < upper.size(); k++) {
            triangles.add(new Triangle(upper.get(k - 1), upper.get(k), lower.get(k)));
            triangles.add(new Triangle(upper.get(k - 1), lower.get(k), lower.get(k - 1)));
        }
        return triangles;
    }

    /** Each side along its top has one right below it. The strip between the two takes in every point on its upright edges. */
    private static List<Triangle> wall(List<Solid.Use> bound) {
        Map<Vec2, List<Vec3>> columns = new HashMap<>();
        Map<List<Vec2>, Double> heights = new LinkedHashMap<>();
        for (Solid.Use use : bound) {
            List<Vec3> points = points(use);
            for (int k = 1; k < points.size(); k++) {
                Vec3 point = points.get(k);
                columns.computeIfAbsent(point.plan(), unused -> new ArrayList<>())
                        .add(point);
                heights.put(List.of(points.get(k - 1).plan(), point.plan()), point.z());
            }
        }
        List<Triangle> triangles = new ArrayList<>();
        heights.forEach((side, top) -> {
            double bottom = requireNonNull(heights.get(List.of(side.get(1), side.get(0))));
            if (top > bottom) {
                List<Vec3> from = between(requireNonNull(columns.get(side.get(0))), top, bottom);
                List<Vec3> to = between(requireNonNull(columns.get(side.get(1))), top, bottom);
                for (int k = 1; k < to.size(); k++) {
                    triangles.add(new Triangle(from.get(0), to.get(k - 1), to.get(k)));
                }
                for (int k = 1; k < from.size(); k++) {
                    triangles.add(new Triangle(to.get(to.size() - 1), from.get(k), from.get(k - 1)));
                }
            }
        });
        return triangles;
    }

    /** The vertices of an upright edge, from the top down. */
    private static List<Vec3> between(List<Vec3> column, double top, double bottom) {
        return column.stream()
                .filter(point -> point.z() <= top && point.z() >= bottom)
                .sorted(Comparator.comparingDouble(point -> -point.z()))
                .toList();
    }
}
