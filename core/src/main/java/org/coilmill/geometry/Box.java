package org.coilmill.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.locationtech.jts.geom.Envelope;

/** An upright rectangle. */
public record Box(double minX, double minY, double maxX, double maxY) implements Figure {
    public static Box centred(double width, double height) {
        return new Box(-width / 2, -height / 2, width / 2, height / 2);
    }

    /** The smallest box that holds some points; there must be one at least. */
    @Internal
    public static Box around(List<Vec2> points) {
        Envelope envelope = new Envelope();
        points.forEach(point -> envelope.expandToInclude(point.x(), point.y()));
        return new Box(envelope.getMinX(), envelope.getMinY(), envelope.getMaxX(), envelope.getMaxY());
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    public Vec2 centre() {
        return new Vec2((minX + maxX) / 2, (minY + maxY) / 2);
    }

    @Override
    @Internal
    public Box grown(double margin) {
        return new Box(minX - margin, minY - margin, maxX + margin, maxY + margin);
    }

    /** How far inside a point lies; negative outside. */
    @Override
    @Internal
    public double inset(Vec2 point) {
        return Math.min(Math.min(point.x() - minX, maxX - point.x()), Math.min(point.y() - minY, maxY - point.y()));
    }

    /** How far ahead a line that passes through the box leaves it. */
    @Override
    @Internal
    public double exit(Pose line) {
        Vec2 from = line.point();
        Vec2 way = line.heading();
        return Math.min(
                (way.x() > 0 ? maxX - from.x() : from.x() - minX) / Math.abs(way.x()),
                (way.y() > 0 ? maxY - from.y() : from.y() - minY) / Math.abs(way.y()));
    }

    /** The corners, anticlockwise from the lower left. */
    public List<Vec2> corners() {
        return List.of(new Vec2(minX, minY), new Vec2(maxX, minY), new Vec2(maxX, maxY), new Vec2(minX, maxY));
    }

    @Override
    public Curve outline() {
        return Curve.polygon(corners());
    }

    /** The stretches of a curve that lie inside. */
    @Override
    public List<Span> spansOf(Curve curve) {
        NavigableSet<Double> cuts = new TreeSet<>(List.of(curve.length()));
        for (int i = 0; i < curve.arcs().size(); i++) {
            Arc arc = curve.arcs().get(i);
            if (Math.abs(inset(arc.start())) > 1.001 * arc.length()) {
                continue;
            }
            for (Arc side : outline().arcs()) {
                for (double position : arc.meets(side)) {
                    cuts.add(curve.startOf(i) + position);
                }
            }
        }
        List<Span> inside = new ArrayList<>();
        double from = 0;
        for (double to : cuts) {
            if (to > from && inset(curve.point((from + to) / 2)) >= 0) {
                inside.add(new Span(from, to));
            }
            from = to;
        }
        return Span.merge(inside, Arc.EPSILON);
    }

    @Override
    @Internal
    public Box bounds() {
        return this;
    }

    @Override
    @Internal
    public Box moved(UnaryOperator<Vec2> motion) {
        return around(corners().stream().map(motion).toList());
    }
}
