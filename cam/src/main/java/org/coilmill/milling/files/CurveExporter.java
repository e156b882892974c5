package org.coilmill.milling.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.coilmill.coil.Build;
import org.coilmill.export.Exporter;
import org.coilmill.export.Output;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.route.Wire;

/**
 * The wire's centre line as SOLIDWORKS curve files, in the panel's frame and in laying order.
 *
 * <p>SOLIDWORKS fits a spline through the points, which overshoots where a long step follows a short one. So the steps
 * grow gradually, and the wire is split into curves that are short enough to sweep.
 */
public final class CurveExporter implements Exporter {
    private static final int MOST_POINTS = 2000;
    private static final double SHORTEST_STEP = 0.2;
    private static final double LONGEST_STEP = 8;

    /** How quickly the step may grow with the distance from a bend. */
    private static final double GROWTH = 0.4;

    public CurveExporter() {}

    @Override
    public void export(Build build, Output output) throws IOException {
        for (Build.Part part : build.parts()) {
            List<Vec3> points = points(part.wire());
            for (int from = 0, number = 1; from < points.size() - 1; from += MOST_POINTS - 1, number++) {
                StringBuilder text = new StringBuilder();
                for (Vec3 point : points.subList(from, Math.min(points.size(), from + MOST_POINTS))) {
                    Decimals.appendFixed(text, point.x(), 4).append("mm ");
                    Decimals.appendFixed(text, point.y(), 4).append("mm ");
                    Decimals.appendFixed(text, point.z(), 4).append("mm\r\n");
                }
                output.write(String.format(Locale.ROOT, "%s/curves/wire-%03d.sldcrv", part.name(), number), text);
            }
        }
    }

    private static List<Vec3> points(Wire wire) {
        Curve plan = wire.plan();
        List<Vec3> points = new ArrayList<>();
        double step = SHORTEST_STEP;
        for (double at = 0; at < plan.length() - SHORTEST_STEP / 2; at += step) {
            points.add((wire.offset(at) == 0 ? plan.point(at) : plan.at(at).beside(wire.offset(at)))
                    .atHeight(wire.height(at)));
            step = Math.min(LONGEST_STEP, (1 + GROWTH) * step);
            while (step > SHORTEST_STEP && bends(wire, at, at + step / GROWTH)) {
                step /= 1 + GROWTH / 2;
            }
        }
        points.add(plan.end().point().atHeight(wire.height(plan.length())));
        return points;
    }

    /** Whether a stretch turns by more than a tenth of a radian, or changes its place in the groove. */
    private static boolean bends(Wire wire, double from, double to) {
        Vec2 heading = wire.plan().at(from).heading();
        double height = wire.height(from);
        for (int i = 6; i > 0; i--) {
            double at = from + (to - from) * i / 6;
            if (wire.plan().at(at).heading().distance(heading) > 0.1
                    || Math.hypot(wire.height(at) - height, wire.offset(at) - wire.offset(from)) > 0.1) {
                return true;
            }
        }
        return false;
    }
}
