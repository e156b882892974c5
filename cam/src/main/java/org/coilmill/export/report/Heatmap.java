package org.coilmill.export.report;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;

/** A map of a quantity over a rectangle, as SVG: blue below zero, red above. */
final class Heatmap {
    private static final Box ROOM = new Box(64, 34, 400, 270);

    private Heatmap() {}

    /** With so many points a side, the outermost on the rectangle's edge. */
    static String of(String title, String axes, String unit, Box area, int count, ToDoubleFunction<Vec2> quantity) {
        IntFunction<Vec2> share =
                k -> new Vec2((double) (k % count) / (count - 1), Math.floor((double) k / count) / (count - 1));
        double[] values = IntStream.range(0, count * count)
                .parallel()
                .mapToObj(share)
                .mapToDouble(at -> quantity.applyAsDouble(
                        new Vec2(area.minX() + at.x() * area.width(), area.minY() + at.y() * area.height())))
                .map(value -> Double.isFinite(value) ? value : 0)
                .toArray();
        double low = Math.min(0, Arrays.stream(values).min().orElseThrow());
        double high = Math.max(0, Arrays.stream(values).max().orElseThrow());
        double greatest = Math.max(1e-12, Math.max(high, -low));
        double scale = Math.min(ROOM.width() / area.width(), ROOM.height() / area.height());
        Vec2 size = new Vec2(area.width(), area.height()).times(scale);
        Vec2 foot = new Vec2(ROOM.centre().x() - size.x() / 2, ROOM.centre().y() + size.y() / 2);
        Vec2 cell = size.times(1.0 / count);
        StringBuilder svg = new StringBuilder(Chart.OPENING + "<g shape-rendering=\"crispEdges\">");
        for (int k = 0; k < values.length; k++) {
            Vec2 at = share.apply(k);
            svg.append(patch(
                    foot.plus(new Vec2(at.x() * (size.x() - cell.x()), -cell.y() - at.y() * (size.y() - cell.y()))),
                    cell,
                    values[k] / greatest));
        }
        for (int k = 0; k < 20; k++) {
            svg.append(patch(
                    new Vec2(420, ROOM.minY() + k * ROOM.height() / 20),
                    new Vec2(14, ROOM.height() / 20),
                    (high + (low - high) * k / 19) / greatest));
        }
        svg.append("</g>\n").append(Chart.text(new Vec2(260, 18), "middle", "#000", title));
        svg.append(label(new Vec2(440, ROOM.minY() + 10), "start", high))
                .append(label(new Vec2(440, ROOM.maxY()), "start", low));
        svg.append(Chart.text(new Vec2(440, ROOM.centre().y()), "start", "#222", unit));
        svg.append(label(foot.plus(new Vec2(0, 15)), "start", area.minX()))
                .append(label(foot.plus(new Vec2(size.x(), 15)), "end", area.maxX()));
        svg.append(label(foot.plus(new Vec2(-5, 0)), "end", area.minY()))
                .append(label(foot.plus(new Vec2(-5, 10 - size.y())), "end", area.maxY()));
        svg.append(Chart.text(foot.plus(new Vec2(size.x() / 2, 28)), "middle", "#222", axes.charAt(0) + ", mm"));
        svg.append(Chart.text(foot.plus(new Vec2(-5, -size.y() / 2)), "end", "#222", axes.charAt(1) + ", mm"));
        return svg.append("</svg>\n").toString();
    }

    private static String label(Vec2 at, String anchor, double value) {
        return Chart.text(at, anchor, "#222", Decimals.significant(Math.rint(value * 1e6) / 1e6, 3));
    }

    private static String patch(Vec2 corner, Vec2 size, double share) {
        Vec3 pale = new Vec3(246, 245, 242);
        Vec3 colour = pale.plus((share > 0 ? new Vec3(180, 50, 20) : new Vec3(20, 90, 180))
                .minus(pale)
                .times(Math.abs(share)));
        return "<path fill=\"#"
                + HexFormat.of().formatHex(new byte[] {
                    (byte) Math.round(colour.x()), (byte) Math.round(colour.y()), (byte) Math.round(colour.z())
                })
                + "\" d=\"M" + Decimals.trimmed(corner.x(), 1) + " " + Decimals.trimmed(corner.y(), 1) + "h"
                + Decimals.trimmed(size.x() + 0.2, 1) + "v"
                + Decimals.trimmed(size.y() + 0.2, 1) + "H" + Decimals.trimmed(corner.x(), 1) + "\"/>";
    }
}
