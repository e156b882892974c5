package org.coilmill.contour;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;

/** Takes out the points of a polyline that say nothing of its shape, by Douglas and Peucker's method. */
final class Noise {
    /** Detail below this is noise in the coordinates. */
    static final double SIZE = 0.003;

    /** Longer stretches are halved first, because the method alone, as JTS has it, takes quadratic time on a spiral. */
    private static final int LONGEST_STRETCH = 64;

    private Noise() {}

    static List<Vec2> takenFrom(Polyline line) {
        List<Vec2> points = new ArrayList<>(List.of(line.start()));
        keepCorners(line.points(), points);
        return points.size() < 4 ? line.points() : new Polyline(points).points();
    }

    /** Adds the points after the first that stand out. */
    private static void keepCorners(List<Vec2> stretch, List<Vec2> kept) {
        int last = stretch.size() - 1;
        int split = last / 2;
        if (last <= LONGEST_STRETCH && stretch.get(0).distance(stretch.get(last)) > 0) {
            Arc chord = Arc.line(stretch.get(0), stretch.get(last));
            double furthest = SIZE;
            split = 0;
            for (int i = 1; i < last; i++) {
                double distance = chord.distance(stretch.get(i));
                if (distance > furthest) {
                    furthest = distance;
                    split = i;
                }
            }
        }
        if (split == 0) {
            kept.add(stretch.get(last));
        } else {
            keepCorners(stretch.subList(0, split + 1), kept);
            keepCorners(stretch.subList(split, last + 1), kept);
        }
    }
}
