package org.coilmill.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Straight pieces through points, none repeated. It is closed if it ends where it starts. */
public record Polyline(List<Vec2> points) {
    public Polyline {
        List<Vec2> distinct = new ArrayList<>(points.size());
        for (Vec2 point : points) {
            if (distinct.isEmpty() || point.distance(distinct.get(distinct.size() - 1)) > Arc.EPSILON) {
                distinct.add(point);
            }
        }
        if (distinct.size() < 2) {
            throw new IllegalArgumentException("a polyline needs two different points");
        }
        points = Collections.unmodifiableList(distinct);
    }

    public Vec2 start() {
        return points.get(0);
    }

    public Vec2 end() {
        return points.get(points.size() - 1);
    }

    public boolean isClosed() {
        return start().distance(end()) <= Arc.EPSILON;
    }

    public Coordinate[] coordinates() {
        return points.stream().map(Vec2::coordinate).toArray(Coordinate[]::new);
    }
}
