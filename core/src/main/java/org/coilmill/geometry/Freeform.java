package org.coilmill.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** A figure of any outline, as lines and arcs. One that is grown knows its distances exactly, and draws its outline when asked. */
@Internal
public final class Freeform implements Figure {
    /** How far the polygon that stands for an outline strays from it. */
    static final double SAMPLING = 0.001;

    /** Nearer the outline than this, the polygon cannot tell inside from outside. */
    private static final double NEAR = 0.01;

    private final Curve base;
    private final Polygon polygon;
    private final IndexedPointInAreaLocator locator;
    private final double margin;
    private volatile @Nullable Curve outline;

    private Freeform(Curve base, Polygon polygon, IndexedPointInAreaLocator locator, double margin) {
        this.base = base;
        this.polygon = polygon;
        this.locator = locator;
        this.margin = margin;
        outline = margin == 0 ? base : null;
    }

    /** The area within a closed curve that does not cross itself, whichever way it runs. */
    public static Freeform of(Curve curve) {
        Polygon polygon =
                new GeometryFactory().createPolygon(curve.lineString(SAMPLING).getCoordinates());
        return new Freeform(
                curve.area() > 0 ? curve : curve.reversed(), polygon, new IndexedPointInAreaLocator(polygon), 0);
    }

    /** The area within a ring, whose finely sampled arcs become arcs again. */
    public static Freeform of(LineString ring) {
        return of(ArcFit.of(
                new Polyline(Arrays.stream(ring.getCoordinates()).map(Vec2::of).toList())));
    }

    /** Each separate part of an area, the largest first. */
    public static List<Polygon> parts(Geometry area) {
        return IntStream.range(0, area.getNumGeometries())
                .mapToObj(area::getGeometryN)
                .filter(part -> part instanceof Polygon && part.getArea() > NEAR * NEAR)
                .map(Polygon.class::cast)
                .sorted(Comparator.comparingDouble(part -> -part.getArea()))
                .toList();
    }

    /** An area with a margin, as finely sampled as a figure's polygon. */
    public static Geometry buffered(Geometry area, double margin) {
        BufferParameters fine =
                new BufferParameters(4 + (int) (Math.PI / 2 * Math.sqrt(Math.abs(margin) / (8 * SAMPLING))));
        fine.setSimplifyFactor(0);
        return BufferOp.bufferOp(area, margin, fine);
    }

    /** The outline. If the figure has shrunk into several parts, it is that of the largest. */
    @Override
    public Curve outline() {
        Curve known = outline;
        if (known == null) {
            known = of(parts(buffered(polygon, margin)).get(0).getExteriorRing()).base;
            outline = known;
        }
        return known;
    }

    @Override
    public Box bounds() {
        List<Vec2> extremes = new ArrayList<>();
        for (Arc arc : base.arcs()) {
            extremes.add(arc.start());
            for (int side = 0; side < 4 && !arc.isLine(); side++) {
                extremes.add(arc.point(arc.nearest(arc.centre().plus(Vec2.polar(arc.radius(), side * Math.PI / 2)))));
            }
        }
        return Box.around(extremes).grown(margin);
    }

    @Override
    public double inset(Vec2 point) {
        Arc nearest = base.arcs().get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Arc arc : base.arcs()) {
            double distance = arc.distance(point);
            if (distance < least) {
                least = distance;
                nearest = arc;
            }
        }
        boolean inside = least < NEAR
                ? nearest.at(nearest.nearest(point)).across(point) > 0
                : locator.locate(point.coordinate()) == Location.INTERIOR;
        return (inside ? least : -least) + margin;
    }

    @Override
    public Figure grown(double more) {
        return more * margin < 0 ? of(outline()).grown(more) : new Freeform(base, polygon, locator, margin + more);
    }

    @Override
    public Figure moved(UnaryOperator<Vec2> motion) {
        return of(outline().moved(motion));
    }
}
