package org.coilmill.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Which of some closed curves, none of which cross, lie inside which. Curves are known by their number. */
@Internal
public final class Nesting {
    /** The parent of the outermost curves. */
    public static final int OUTSIDE = -1;

    private final int[] parents;
    private final Map<Integer, List<Integer>> children = new HashMap<>();

    /** Most rings are asked about one point only, so an index is built only for those that are asked often. */
    private static final class Ring {
        private static final int OFTEN = 16;

        private final LinearRing ring;
        private final IndexedPointInAreaLocator index;
        private int asked;

        Ring(Polyline line) {
            ring = new GeometryFactory().createLinearRing(line.coordinates());
            index = new IndexedPointInAreaLocator(ring);
        }

        boolean holds(Coordinate point) {
            return (++asked < OFTEN ? PointLocation.locateInRing(point, ring.getCoordinates()) : index.locate(point))
                    == Location.INTERIOR;
        }
    }

    public Nesting(List<Polyline> rings) {
        parents = new int[rings.size()];
        double[] areas =
                rings.stream().mapToDouble(ring -> Math.abs(ring.area())).toArray();
        Ring[] outlines = rings.stream().map(Ring::new).toArray(Ring[]::new);
        HPRtree boxes = new HPRtree();
        for (int i = 0; i < parents.length; i++) {
            boxes.insert(outlines[i].ring.getEnvelopeInternal(), i);
        }
        for (int i = 0; i < parents.length; i++) {
            double area = areas[i];
            Coordinate point = rings.get(i).start().coordinate();
            List<Integer> around = new ArrayList<>();
            boxes.query(new Envelope(point), item -> around.add((Integer) item));
            parents[i] = around.stream()
                    .filter(other -> areas[other] > area)
                    .sorted(Comparator.comparingDouble(other -> areas[other]))
                    .filter(other -> outlines[other].holds(point))
                    .findFirst()
                    .orElse(OUTSIDE);
            children.computeIfAbsent(parents[i], parent -> new ArrayList<>()).add(i);
        }
    }

    /** The tolerance must be less than the least gap between the curves. */
    public static Nesting of(List<Curve> curves, double tolerance) {
        return new Nesting(curves.stream()
                .map(curve -> new Polyline(curve.points(tolerance)))
                .toList());
    }

    /** The smallest curve round this one, or {@link #OUTSIDE}. */
    public int parent(int curve) {
        return parents[curve];
    }

    public List<Integer> children(int curve) {
        return Collections.unmodifiableList(children.getOrDefault(curve, List.of()));
    }

    /** The most deeply nested curve within this one; itself if it is empty. */
    public int innermost(int curve) {
        List<Integer> level = List.of(curve);
        while (true) {
            List<Integer> next =
                    level.stream().flatMap(each -> children(each).stream()).toList();
            if (next.isEmpty()) {
                return level.get(0);
            }
            level = next;
        }
    }
}
