package org.coilmill.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Freeform;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.geometry.Window;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * The user's own part, which the grooves go into.
 *
 * @param frame the panel's frame within the part's file
 * @param size of the least box round the part: width, height and thickness
 * @param silhouette its outline, as seen from the face
 * @param features what the part lacks of that box
 */
public record Blank(Frame frame, Vec3 size, List<Vec2> silhouette, List<Feature> features) {
    /** A feature along the edge that reaches in no further than this only widens the margin. */
    private static final double RIM = 15;

    /** A part that fills this share of its box counts as a rectangle. */
    private static final double RECTANGULAR = 0.95;

    /**
     * A hole, pocket or notch, as seen from the face in the panel's frame.
     *
     * @param islands where the part shows through it, as it does within a chamfer all round
     * @param cover the material between it and the face
     */
    public record Feature(List<Vec2> outline, List<List<Vec2>> islands, double cover) {
        public Polygon polygon() {
            GeometryFactory factory = new GeometryFactory();
            Function<List<Vec2>, LinearRing> ring = points -> factory.createLinearRing(
                    points.stream().map(Vec2::coordinate).toArray(Coordinate[]::new));
            return factory.createPolygon(
                    ring.apply(outline), islands.stream().map(ring).toArray(LinearRing[]::new));
        }
    }

    /** The same blank, without the features on the back that are too shallow to matter to grooves of a depth. */
    Blank reaching(double depth) {
        return new Blank(
                frame,
                size,
                silhouette,
                features.stream().filter(feature -> feature.cover < depth).toList());
    }

    static Vec2 turnedOver(Vec2 point) {
        return new Vec2(-point.x(), point.y());
    }

    private boolean isRectangular() {
        return Math.abs(new Polyline(silhouette).area()) > RECTANGULAR * size.x() * size.y();
    }

    Figure shape() {
        return isRectangular()
                ? Box.centred(size.x(), size.y())
                : Freeform.of(new Feature(silhouette, List.of(), 0).polygon().getExteriorRing());
    }

    /** What is flat on both panels, one of which is turned over. */
    Figure commonFace() {
        if (isRectangular()) {
            return shape();
        }
        Geometry face = shape().polygon();
        for (Feature feature : features) {
            face = isRim(feature) ? face.difference(feature.polygon()) : face;
        }
        Geometry common =
                face.intersection(AffineTransformation.scaleInstance(-1, 1).transform(face));
        return Freeform.parts(common).stream()
                .findFirst()
                .<Figure>map(part -> Freeform.of(part.getExteriorRing()))
                .orElseGet(this::shape);
    }

    /** How far in from the box the outline comes, at rounded corners and chamfers. */
    double rim() {
        return features.stream()
                .filter(feature -> isRectangular() && isRim(feature))
                .mapToDouble(this::inset)
                .max()
                .orElse(0);
    }

    /** The other features, each as a window that covers it. */
    List<Window> keepOuts() {
        return features.stream()
                .filter(feature -> !isRim(feature))
                .map(Blank::cover)
                .toList();
    }

    private boolean isRim(Feature feature) {
        Box box = Box.centred(size.x(), size.y());
        Box own = Box.around(feature.outline);
        return feature.outline.stream().anyMatch(point -> box.inset(point) < 0.01)
                && (!isRectangular()
                        || inset(feature) <= RIM
                        || feature.polygon().getArea() < 0.6 * own.width() * own.height());
    }

    private double inset(Feature feature) {
        Box box = Box.centred(size.x(), size.y());
        return Stream.concat(feature.outline.stream(), feature.islands.stream().flatMap(List::stream))
                .mapToDouble(box::inset)
                .max()
                .orElseThrow();
    }

    private static Window cover(Feature feature) {
        Box box = Box.around(feature.outline);
        // To a twentieth of a millimetre, so that the polygons of features that mirror each other give windows that do.
        DoubleUnaryOperator tidy = length -> Math.rint(20 * length) / 20;
        Vec2 centre = new Vec2(
                tidy.applyAsDouble(box.centre().x()),
                tidy.applyAsDouble(box.centre().y()));
        double diameter = 2
                        * tidy.applyAsDouble(feature.outline.stream()
                                .mapToDouble(centre::distance)
                                .max()
                                .orElseThrow())
                + 0.1;
        return Math.PI / 4 * diameter * diameter < box.width() * box.height()
                ? new Window(centre, diameter, diameter, diameter / 2)
                : new Window(
                        centre, tidy.applyAsDouble(box.width()) + 0.2, tidy.applyAsDouble(box.height()) + 0.2, 0.05);
    }

    /** Its features on a sheet. One with islands goes in by halves. */
    public List<List<Vec2>> cutouts(Box sheet) {
        List<List<Vec2>> cutouts = new ArrayList<>();
        GeometryFactory factory = new GeometryFactory();
        for (Feature feature : features) {
            double middle = feature.islands().isEmpty()
                    ? sheet.minX()
                    : Box.around(feature.islands().get(0)).centre().x();
            Geometry own = feature.polygon()
                    .intersection(
                            factory.toGeometry(new Envelope(sheet.minX(), sheet.maxX(), sheet.minY(), sheet.maxY())));
            for (double side : new double[] {-1e5, 1e5}) {
                Geometry half = own.intersection(factory.toGeometry(new Envelope(middle, side, -1e5, 1e5)));
                for (int i = 0; i < half.getNumGeometries(); i++) {
                    if (half.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                        cutouts.add(Arrays.stream(polygon.getExteriorRing().getCoordinates())
                                .map(Vec2::of)
                                .toList());
                    }
                }
            }
        }
        return cutouts;
    }
}
