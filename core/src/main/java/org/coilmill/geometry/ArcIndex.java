package org.coilmill.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds the arcs of many curves that lie near a place. Safe to share between threads. */
@Internal
public final class ArcIndex {
    /** An arc, with the number of its curve and the position at which it starts there. */
    public record Entry(int curve, double start, Arc arc) {}

    /** A probe meets a curve: the position on the probe, the curve's number and the position on it. */
    public record Hit(double along, int curve, double at) {}

    /** Of each node of the tree. Neighbouring loops' boxes overlap much, so few are quicker than many. */
    private static final int BRANCHES = 6;

    private final List<Curve> curves;
    private final List<Entry> entries = new ArrayList<>();
    private final HPRtree tree = new HPRtree(BRANCHES);

    public ArcIndex(List<Curve> curves) {
        this.curves = List.copyOf(curves);
        for (int c = 0; c < curves.size(); c++) {
            Curve curve = curves.get(c);
            for (int i = 0; i < curve.arcs().size(); i++) {
                Entry entry = new Entry(c, curve.startOf(i), curve.arcs().get(i));
                entries.add(entry);
                tree.insert(entry.arc.envelope(), entry);
            }
        }
        tree.build();
    }

    /** Each arc is a curve of its own. */
    public static ArcIndex ofArcs(List<Arc> arcs) {
        return new ArcIndex(arcs.stream().map(Curve::of).toList());
    }

    public List<Curve> curves() {
        return curves;
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** Every arc within reach of the given one, and some that are not. */
    public List<Entry> around(Arc arc, double reach) {
        return around(arc.envelope(), reach);
    }

    public List<Entry> around(Vec2 point, double reach) {
        return around(new Envelope(point.x(), point.x(), point.y(), point.y()), reach);
    }

    private List<Entry> around(Envelope envelope, double reach) {
        envelope.expandBy(reach);
        List<Entry> found = new ArrayList<>();
        tree.query(envelope, item -> found.add((Entry) item));
        return found;
    }

    public boolean anyWithin(Vec2 point, double reach) {
        for (Entry entry : around(point, reach)) {
            if (entry.arc.distance(point) < reach) {
                return true;
            }
        }
        return false;
    }

    /** Where a probe meets the curves, in order along it. A hit at the joint of two arcs comes twice. */
    public List<Hit> hits(Arc probe) {
        List<Hit> hits = new ArrayList<>();
        for (Entry entry : around(probe, Arc.EPSILON)) {
            if (entry.arc.distance(probe.middle().point()) > probe.length() / 2 + 20 * Arc.EPSILON) {
                continue;
            }
            for (double along : probe.meets(entry.arc)) {
                hits.add(new Hit(along, entry.curve, entry.start + entry.arc.nearest(probe.point(along))));
            }
        }
        hits.sort(Comparator.comparingDouble(Hit::along));
        return hits;
    }

    /** The arc nearest a point, if any is within reach. */
    public Optional<Arc> nearest(Vec2 point, double reach) {
        Arc nearest = null;
        double least = reach;
        for (Entry entry : around(point, reach)) {
            double distance = entry.arc.distance(point);
            if (distance < least) {
                nearest = entry.arc;
                least = distance;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** An index of places, for asking whether any is near. */
    public static ArcIndex marking(List<Vec2> places) {
        return ofArcs(places.stream()
                .map(place -> Arc.line(place, place.plus(new Vec2(1e-4, 0))))
                .toList());
    }
}
