package org.coilmill.design.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Freeform;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Work;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;

/** Nearly equilateral triangles over an area, finer towards tight curves of its edge. */
public final class Mesh {
    /** How far a side may stray from a curved edge. */
    private static final double SAGITTA = 0.04;

    /** The most that an edge turns along one side; any more at a point makes a corner. */
    static final double TURN = Math.toRadians(22);

    /** How quickly triangles grow away from a tight curve. */
    private static final double GROWTH = 1.5;

    /** No node is nearer another than this share of its own size. */
    private static final double CROWDED = 0.7;

    final List<Vec2> nodes = new ArrayList<>();

    /** The corners of each, anticlockwise. */
    final List<int[]> triangles = new ArrayList<>();

    /** The first nodes lie on the edge. Each has the poses in which the edge arrives there, and leaves. */
    final List<List<Pose>> edge = new ArrayList<>();

    private final double size;
    private final Map<Long, List<Integer>> buckets = new HashMap<>();

    /** Rounding error can defeat the triangulation where nodes lie in a row; slightly smaller triangles put them elsewhere. */
    public static Mesh of(Geometry area, double size) {
        for (int attempt = 0; ; attempt++) {
            try {
                return new Mesh(area, size * (1 - 0.01 * attempt));
            } catch (LocateFailureException e) {
                if (attempt == 9) {
                    throw e;
                }
            }
        }
    }

    private Mesh(Geometry area, double size) {
        this.size = size;
        for (Polygon part : Freeform.parts(area)) {
            addEdge(Freeform.of(part.getExteriorRing()).outline());
            IntStream.range(0, part.getNumInteriorRing())
                    .forEach(i -> addEdge(
                            Freeform.of(part.getInteriorRingN(i)).outline().reversed()));
        }
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
        IndexedFacetDistance toEdge = new IndexedFacetDistance(area.getBoundary());
        BiConsumer<Vec2, Double> offer = (point, own) -> {
            if (locator.locate(point.coordinate()) == Location.INTERIOR
                    && nodes.stream().noneMatch(node -> node.distance(point) < CROWDED * own)
                    && toEdge.distance(area.getFactory().createPoint(point.coordinate())) > CROWDED * CROWDED * own) {
                nodes.add(point);
            }
        };
        addLayers(offer);
        Envelope box = area.getEnvelopeInternal();
        double rise = size * Math.sqrt(0.75);
        for (int row = 1; row * rise < box.getHeight(); row++) {
            for (double column = row % 2 == 0 ? 1 : 0.5; column * size < box.getWidth(); column++) {
                offer.accept(new Vec2(box.getMinX() + column * size, box.getMinY() + row * rise), size);
            }
        }
        triangulate(point -> locator.locate(point.coordinate()) == Location.INTERIOR);
    }

    /** Evenly between corners, with the area on the left. */
    private void addEdge(Curve ring) {
        List<Arc> arcs = ring.arcs();
        IntFunction<Arc> arc = i -> arcs.get(Math.floorMod(i, arcs.size()));
        IntFunction<Pose> arrival = i -> arc.apply(i - 1).at(arc.apply(i - 1).length());
        IntToDoubleFunction kink = i ->
                Math.abs(arrival.apply(i).heading().angleTo(arc.apply(i).at(0).heading()));
        IntToDoubleFunction sides = i -> Math.max(
                arc.apply(i).length() / size,
                Math.max(
                        Math.abs(arc.apply(i).sweep()) / TURN,
                        Math.sqrt(Math.abs(arc.apply(i).sweep()) * arc.apply(i).length() / (8 * SAGITTA))));
        int[] found = IntStream.range(0, arcs.size())
                .filter(i -> kink.applyAsDouble(i) > Math.min(TURN, 8 * SAGITTA / size))
                .toArray();
        int[] corners = found.length > 0 ? found : new int[] {0};
        for (int c = 0; c < corners.length; c++) {
            int from = corners[c];
            double total = IntStream.range(from, c + 1 < corners.length ? corners[c + 1] : corners[0] + arcs.size())
                    .mapToDouble(sides)
                    .sum();
            int count = (int) Math.ceil(total - 1e-6);
            double passed = 0;
            for (int k = 0, i = from; k < count; k++) {
                while (passed + sides.applyAsDouble(i) < total * k / count) {
                    passed += sides.applyAsDouble(i++);
                }
                Pose pose =
                        arc.apply(i).at(arc.apply(i).length() * (total * k / count - passed) / sides.applyAsDouble(i));
                if (nodes.isEmpty() || nodes.get(nodes.size() - 1).distance(pose.point()) > SAGITTA) {
                    nodes.add(pose.point());
                    edge.add(List.of(k == 0 ? arrival.apply(from) : pose, pose));
                }
            }
        }
    }

    /** Ever coarser rows of nodes, within the parts of the edge that are finely divided. */
    private void addLayers(BiConsumer<Vec2, Double> offer) {
        double[] own = IntStream.range(0, edge.size())
                .mapToDouble(i -> nodes.get(i).distance(nodes.get(i == 0 ? 1 : i - 1)))
                .toArray();
        double[] depth = new double[own.length];
        while (Arrays.stream(own).anyMatch(each -> each < CROWDED * size)) {
            for (int i = 0; i < own.length; i++) {
                if (own[i] < CROWDED * size) {
                    own[i] *= GROWTH;
                    depth[i] += Math.sqrt(0.75) * own[i];
                    offer.accept(edge.get(i).get(1).beside(depth[i]), own[i]);
                }
            }
        }
    }

    private void triangulate(Predicate<Vec2> inside) {
        Map<Vec2, Integer> numbers = new HashMap<>();
        IntStream.range(0, nodes.size()).forEach(i -> numbers.put(nodes.get(i), i));
        List<Coordinate> sites =
                new ArrayList<>(nodes.stream().map(Vec2::coordinate).toList());
        // Far corners keep the edge off the hull, where the triangulation is least robust.
        Box box = Box.around(nodes);
        box.grown(box.width() + box.height()).corners().forEach(corner -> sites.add(corner.coordinate()));
        DelaunayTriangulationBuilder delaunay = new DelaunayTriangulationBuilder();
        delaunay.setSites(sites);
        for (Object ring : delaunay.getSubdivision().getTriangleCoordinates(/* includeFrame= */ false)) {
            int[] corners = Arrays.stream((Coordinate[]) ring)
                    .limit(3)
                    .mapToInt(corner -> numbers.getOrDefault(Vec2.of(corner), -1))
                    .toArray();
            if (Arrays.stream(corners).allMatch(corner -> corner >= 0)
                    && inside.test(centre(corners))
                    && !isFlat(corners)) {
                triangles.add(corners);
                Box own = Box.around(Arrays.stream(corners).mapToObj(nodes::get).toList());
                for (long column = cell(own.minX()); column <= cell(own.maxX()); column++) {
                    for (long row = cell(own.minY()); row <= cell(own.maxY()); row++) {
                        buckets.computeIfAbsent(key(column, row), unused -> new ArrayList<>())
                                .add(triangles.size() - 1);
                    }
                }
            }
        }
    }

    /** Three nodes in a row along the edge make no triangle. */
    private boolean isFlat(int[] corners) {
        double longest = IntStream.range(0, 3)
                .mapToDouble(k -> nodes.get(corners[k]).distance(nodes.get(corners[(k + 1) % 3])))
                .max()
                .orElseThrow();
        return area(corners) < 0.01 * longest * longest
                && Arrays.stream(corners).allMatch(corner -> corner < edge.size());
    }

    private long cell(double coordinate) {
        return (long) Math.floor(2 * coordinate / size);
    }

    private static long key(long column, long row) {
        return column * 1_000_003 + row;
    }

    Vec2 centre(int[] corners) {
        return nodes.get(corners[0])
                .plus(nodes.get(corners[1]))
                .plus(nodes.get(corners[2]))
                .times(1.0 / 3);
    }

    double area(int[] corners) {
        Vec2 first = nodes.get(corners[0]);
        return nodes.get(corners[1]).minus(first).cross(nodes.get(corners[2]).minus(first)) / 2;
    }

    /** The slope of the linear function that is one at a corner, and zero at the other two. */
    Vec2 slope(int[] corners, int k) {
        return nodes.get(corners[(k + 2) % 3])
                .minus(nodes.get(corners[(k + 1) % 3]))
                .left()
                .times(0.5 / area(corners));
    }

    /** The triangle that holds a point; negative if none does. */
    int locate(Vec2 point) {
        Work.checkpoint();
        for (int triangle : buckets.getOrDefault(key(cell(point.x()), cell(point.y())), List.of())) {
            int[] corners = triangles.get(triangle);
            boolean inside = true;
            for (int k = 0; k < 3 && inside; k++) {
                Vec2 from = nodes.get(corners[k]);
                inside = nodes.get(corners[(k + 1) % 3]).minus(from).cross(point.minus(from)) >= -1e-9;
            }
            if (inside) {
                return triangle;
            }
        }
        return -1;
    }
}
