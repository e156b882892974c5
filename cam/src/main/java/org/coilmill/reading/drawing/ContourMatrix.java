package org.coilmill.reading.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.coilmill.geometry.Vec3;

/** MATLAB's contour matrix: each contour is a pair (level, count), followed by that many points. */
final class ContourMatrix {
    private ContourMatrix() {}

    /** The lines of a MATLAB contour matrix. There are none unless the counts lead exactly to the end, past a closed contour or several long ones. */
    static List<Stroke> read(List<Vec3> pairs, String layer) {
        List<Stroke> contours = new ArrayList<>();
        boolean anyClosed = false;
        for (int at = 0; at < pairs.size(); ) {
            double count = pairs.get(at).y();
            if (count < 1
                    || count != Math.rint(count)
                    || count >= pairs.size() - at
                    || pairs.get(at).z() != 0) {
                return List.of();
            }
            List<Vec3> points = pairs.subList(at + 1, at + 1 + (int) count);
            anyClosed |= count > 3 && points.get(0).distance(points.get(points.size() - 1)) < 1e-9;
            contours.add(new Stroke(
                    points, List.of(layer), OptionalDouble.of(pairs.get(at).x()), Stroke.Sense.NONE, ""));
            at += 1 + (int) count;
        }
        return anyClosed || (contours.size() > 1 && pairs.size() > 8 * contours.size()) ? contours : List.of();
    }
}
