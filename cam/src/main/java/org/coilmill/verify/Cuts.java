package org.coilmill.verify;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Vec2;

/** What a sheet's programs remove, in the order in which they do it. */
final class Cuts {
    /** A pass this close beside an earlier one takes only a thin strip, whatever its depth. */
    private static final double BESIDE = 0.16;

    private final List<Motion> all;
    private final ArcIndex index;

    Cuts(List<Motion> motions) {
        all = motions.stream().filter(Motion::cuts).toList();
        index = ArcIndex.ofArcs(all.stream().map(Motion::plan).toList());
    }

    List<Motion> all() {
        return all;
    }

    /** The height that the first so many cuts leave at a point. */
    double floor(Vec2 point, int count) {
        double floor = 0;
        for (ArcIndex.Entry entry : index.around(point, BESIDE)) {
            floor = entry.curve() < count
                    ? Math.min(floor, all.get(entry.curve()).floor(point))
                    : floor;
        }
        return floor;
    }

    /** The deepest of those that come nearest a place. */
    Optional<Motion> nearest(Vec2 place) {
        List<Motion> nearby = index.around(place, 5).stream()
                .map(entry -> all.get(entry.curve()))
                .toList();
        return (nearby.isEmpty() ? all : nearby)
                .stream()
                        .min(Comparator.<Motion>comparingLong(
                                        cut -> Math.round(10 * cut.plan().distance(place)))
                                .thenComparingDouble(Motion::lowest));
    }

    /** Asks about points along a line. It remembers the cut that served last, since that or its neighbour nearly always does again. */
    final class Probe {
        private final double reach;
        private int last;

        /** It finds cuts whose centre lines pass within a reach. */
        Probe(double reach) {
            this.reach = reach;
        }

        boolean isCut(Vec2 point, double z) {
            if (serves(last, point, z) || serves(last + 1, point, z) || serves(last - 1, point, z)) {
                return true;
            }
            for (ArcIndex.Entry entry : index.around(point, reach)) {
                if (serves(entry.curve(), point, z)) {
                    return true;
                }
            }
            return false;
        }

        /** A quick answer for a whole disc, which is nearly always yes; no says nothing. */
        boolean clearsLikeTheLast(Vec2 centre, double radius, double z) {
            return last < all.size() && all.get(last).clears(centre, radius, z);
        }

        private boolean serves(int cut, Vec2 point, double z) {
            boolean serves = cut >= 0 && cut < all.size() && all.get(cut).floor(point) <= z;
            last = serves ? cut : last;
            return serves;
        }
    }
}
