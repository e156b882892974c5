package org.coilmill.occt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.spec.Blank;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Finds the face of a user's part that takes the grooves, and what the part lacks of being a plain block.
 *
 * @param facing the way that the face should look; zero to choose
 */
record BlankSurvey(String step, Vec3 facing) implements Job<Blank> {
    /** How far anything may stand proud of the face. */
    private static final double FLUSH = 1e-3;

    /** The tolerance of the polygons that stand for features. */
    private static final double DEFLECTION = 0.004;

    private static final int MOST_FACES_TRIED = 12;

    @Override
    public Blank run(Consumer<String> progress) {
        try (Shape file = Shape.read(step);
                Shape.Group solids = file.solids()) {
            if (solids.shapes().size() != 1) {
                throw new KernelFailure(
                        "it holds " + solids.shapes().size() + " solids, not one. Export the panel alone, as a solid");
            }
            Shape solid = solids.shapes().get(0);
            if (!solid.isValid()) {
                throw new KernelFailure("its solid is not valid. Repair it, and export it again");
            }
            Frame frame = frame(solid);
            try (Shape placed = solid.movedTo(frame.inverse());
                    Shape.Group features = features(placed, 0)) {
                List<Vec3> bounds = placed.bounds();
                Vec3 size = bounds.get(1).minus(bounds.get(0));
                return new Blank(
                        frame,
                        new Vec3(tidy(size.x()), tidy(size.y()), tidy(size.z())),
                        footprints(placed).findFirst().orElseThrow().outline(),
                        features.shapes().stream()
                                .flatMap(BlankSurvey::footprints)
                                .toList());
            }
        }
    }

    private static double tidy(double length) {
        return Math.rint(length * 1e5) / 1e5;
    }

    /** The solids that a part lacks of the box round it, with a margin at its sides. */
    static Shape.Group features(Shape placed, double margin) {
        List<Vec3> bounds = placed.bounds();
        Vec3 more = new Vec3(margin, margin, 0);
        try (Shape block = Shape.box(bounds.get(0).minus(more), bounds.get(1).plus(more));
                Shape lacking = block.without(List.of(placed))) {
            return lacking.solids();
        }
    }

    /** The frame of the face to be grooved. If two sides are much alike, the one that looks along a positive axis is taken for the front. */
    private Frame frame(Shape solid) {
        List<Shape.FlatFace> faces = solid.flatFaces().stream()
                .filter(face -> facing.length() == 0 || face.normal().dot(facing) > 0.7)
                .sorted(Comparator.comparingDouble(face -> -face.area()))
                .limit(MOST_FACES_TRIED)
                .toList();
        if (faces.isEmpty()) {
            throw new KernelFailure("it has no flat face" + (facing.length() == 0 ? "" : " that looks that way")
                    + ". Grooves can be milled only in a flat one");
        }
        return faces.stream()
                .filter(face -> face.area() >= faces.get(0).area() / 2)
                .sorted(Comparator.comparing(face -> face.normal().dot(new Vec3(1, 2, 4)) < 0))
                .flatMap(face -> centredOn(face, solid).stream())
                .findFirst()
                .orElseThrow(
                        () -> new KernelFailure(
                                "something stands proud of its large flat faces, in the cutter's way. Remove that, or add it afterwards"));
    }

    /** The panel's x runs along the face's longest straight edge or square to it, whichever is nearer the usual x. */
    private static Optional<Frame> centredOn(Shape.FlatFace face, Shape solid) {
        Vec3 z = face.normal();
        Vec3 usual = Math.abs(z.z()) > 0.7 ? Vec3.X : Vec3.Z.cross(z);
        Vec3 edge = face.longestEdge().length() > 0 ? face.longestEdge() : usual;
        Vec3 side = z.cross(edge).unit();
        Vec3 x = Collections.max(
                List.of(side, side.times(-1), z.cross(side), side.cross(z)), Comparator.comparingDouble(usual::dot));
        Frame frame = new Frame(face.centre(), x, z.cross(x));
        try (Shape placed = solid.movedTo(frame.inverse())) {
            List<Vec3> bounds = placed.bounds();
            Vec2 centre = bounds.get(0).plan().towards(bounds.get(1).plan(), 0.5);
            return Optional.of(new Frame(frame.place(centre.atHeight(0)), x, z.cross(x)))
                    .filter(unused -> bounds.get(1).z() < FLUSH);
        }
    }

    private static Stream<Blank.Feature> footprints(Shape feature) {
        List<Vec3> corners = feature.triangles(DEFLECTION);
        GeometryFactory factory = new GeometryFactory();
        List<Geometry> shadows = new ArrayList<>();
        for (int i = 0; i < corners.size(); i += 3) {
            List<Vec2> plan = Stream.of(i, i + 1, i + 2, i)
                    .map(k -> corners.get(k).plan())
                    .toList();
            if (plan.get(1).minus(plan.get(0)).cross(plan.get(2).minus(plan.get(0))) > 1e-9) {
                shadows.add(factory.createPolygon(
                        plan.stream().map(Vec2::coordinate).toArray(Coordinate[]::new)));
            }
        }
        double cover = -feature.bounds().get(1).z();
        Function<LineString, List<Vec2>> points =
                ring -> Arrays.stream(ring.getCoordinates()).map(Vec2::of).toList();
        List<?> polygons = shadows.isEmpty()
                ? List.of()
                : PolygonExtracter.getPolygons(OverlayNGRobust.union(shadows).buffer(1e-4, 1));
        return polygons.stream()
                .map(Polygon.class::cast)
                .map(polygon -> new Blank.Feature(
                        points.apply(polygon.getExteriorRing()),
                        IntStream.range(0, polygon.getNumInteriorRing())
                                .mapToObj(polygon::getInteriorRingN)
                                .map(points)
                                .toList(),
                        cover));
    }
}
