package org.coilmill.route;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Proximity;
import org.coilmill.geometry.Span;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A panel of any outline, as routing sees it.
 *
 * @param seams the straight lines along which sheets meet: a join may cross one, but never run along it
 * @param seamGap that is left along each, half on either side
 * @param keepOuts where no centre line may pass
 */
@Internal
public record RoutingBounds(Figure panel, List<Arc> seams, double seamGap, List<Figure> keepOuts) {
    /** A groove runs along an edge if it meets it at less than this angle. */
    public static final double GRAZING = Math.toRadians(16);
    /** The stretches of a curve that lie in a keep-out. */
    public List<Span> trespasses(Curve curve) {
        List<Span> spans = new ArrayList<>();
        for (Figure keepOut : keepOuts) {
            // The distance cannot shrink faster than we move.
            for (double at = 0, away; at < curve.length(); at += Math.max(Proximity.STEP, away)) {
                away = -keepOut.inset(curve.point(at));
                if (away < -Clearances.SLACK) {
                    spans.add(new Span(at, at));
                }
            }
        }
        return curve.merge(spans, 1);
    }

    /** The seams, and the sides of a rectangle. */
    public List<Arc> straightEdges() {
        return Stream.concat(seams.stream(), panel instanceof Box ? panel.outline().arcs().stream() : Stream.empty())
                .toList();
    }

    /** The edges of the sheets. For a panel that is no rectangle, they are the seams and the whole rim. */
    public List<Curve> edges() {
        return Stream.concat(
                        straightEdges().stream().map(Curve::of),
                        panel instanceof Box ? Stream.empty() : Stream.of(panel.outline()))
                .toList();
    }

    /** Whether a straight stretch comes within a clearance of an edge, at less than 30 degrees to it. */
    static boolean follows(Arc stretch, List<Arc> edges, double clearance) {
        for (Arc edge : edges) {
            Pose line = edge.middle();
            double start = line.across(stretch.start());
            double end = line.across(stretch.end());
            if (Math.abs(line.heading().cross(stretch.middle().heading())) < 0.5
                    && (start * end < 0 || Math.min(Math.abs(start), Math.abs(end)) < clearance)) {
                return true;
            }
        }
        return false;
    }

    /** The parts of the seams that lie on the panel. */
    public List<Curve> seamsWithin() {
        return seams.stream()
                .map(Curve::of)
                .flatMap(seam -> panel instanceof Box
                        ? Stream.of(seam)
                        : panel.spansOf(seam).stream()
                                .filter(span -> span.length() > Proximity.STEP)
                                .map(seam::between))
                .toList();
    }
}
