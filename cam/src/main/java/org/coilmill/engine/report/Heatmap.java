package org.coilmill.engine.report;

import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coilmill.contour.Terraces;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;

/** A map of a quantity over a rectangle, as SVG: bands between contour lines, blue below zero and red above, with a scale. */
final class Heatmap {
    private static final Box ROOM = new Box(64, 34, 400, 270);
    private static final Box SCALE = new Box(420, 40, 434, 270);
    private static final int BANDS = 14;
    private static final int TRACED_CELLS = 48;

    private final StringBuilder svg = new StringBuilder(Chart.OPENING);
    private final Axis levels;
    private final int bands;
    private final Box plot;

    private Heatmap(Box area, DoubleSummaryStatistics range) {
        levels = Axis.over(range.getMin(), Math.max(range.getMax(), range.getMin() + 1e-6), BANDS);
        bands = (int) levels.ticks().count() - 1;
        double scale = Math.min(ROOM.width() / area.width(), ROOM.height() / area.height());
        plot = Box.centred(scale * area.width(), scale * area.height()).moved(ROOM.centre()::plus);
    }

    /** The quantity is computed at so many points a side, the outermost on the rectangle's edge, and interpolated. */
    static String of(String title, String axes, String unit, Box area, int count, ToDoubleFunction<Vec2> quantity) {
        Interpolation smooth = new Interpolation(
                count - 1,
                at -> quantity.applyAsDouble(
                        new Vec2(area.minX() + at.x() * area.width(), area.minY() + at.y() * area.height())));
        Heatmap map = new Heatmap(area, smooth.range());
        map.svg.append("<g stroke=\"#000\" stroke-opacity=\"0.35\" stroke-width=\"0.5\" fill-rule=\"evenodd\">");
        Terraces.of(smooth, TRACED_CELLS, map.levels.from(), map.levels.step())
                .headMap(map.bands)
                .forEach(map::band);
        map.scale();
        map.svg.append("</g>\n");
        map.labels(title, axes, unit, area);
        return map.svg.append("</svg>\n").toString();
    }

    private void band(int band, List<List<Vec2>> rings) {
        fill(
                band,
                rings.stream()
                        .map(ring -> ring.stream()
                                .map(at -> new Vec2(
                                        plot.minX() + at.x() * plot.width(), plot.maxY() - at.y() * plot.height()))
                                .toList())
                        .toList());
    }

    private void scale() {
        for (int band = 0; band < bands; band++) {
            fill(band, List.of(new Box(SCALE.minX(), onScale(band + 1), SCALE.maxX(), onScale(band)).corners()));
        }
    }

    private double onScale(int level) {
        return SCALE.maxY() - SCALE.height() * level / bands;
    }

    private void fill(int band, List<List<Vec2>> rings) {
        double share = (levels.from() + (band + 0.5) * levels.step()) / Math.max(levels.to(), -levels.from());
        svg.append("<path fill=\"").append(colour(share)).append("\" d=\"");
        for (List<Vec2> ring : rings) {
            svg.append('M');
            ring.forEach(point -> svg.append(Decimals.trimmed(point.x(), 1))
                    .append(',')
                    .append(Decimals.trimmed(point.y(), 1))
                    .append(' '));
            svg.append('Z');
        }
        svg.append("\"/>\n");
    }

    /** A colour from blue at -1 to red at 1. */
    static String colour(double share) {
        Vec3 pale = new Vec3(250, 249, 246);
        Vec3 colour = pale.plus((share > 0 ? new Vec3(190, 60, 25) : new Vec3(25, 95, 180))
                .minus(pale)
                .times(Math.min(1, Math.abs(share))));
        return "#"
                + HexFormat.of().formatHex(new byte[] {
                    (byte) Math.round(colour.x()), (byte) Math.round(colour.y()), (byte) Math.round(colour.z())
                });
    }

    private void labels(String title, String axes, String unit, Box area) {
        svg.append(Chart.text(new Vec2(260, 18), "middle", "#000", title));
        int stride = 1 + bands / 9;
        for (int level = Math.floorMod(Math.round(levels.from() / levels.step()), stride);
                level <= bands;
                level += stride) {
            label(SCALE.maxX() + 5, onScale(level) + 4, "start", levels.label(levels.from() + level * levels.step()));
        }
        label(SCALE.minX(), SCALE.maxY() + 22, "start", unit);
        for (int k = 0; k <= 2; k++) {
            label(
                    plot.minX() + plot.width() * k / 2,
                    plot.maxY() + 15,
                    "middle",
                    length(area.minX() + area.width() * k / 2));
            label(
                    plot.minX() - 5,
                    plot.maxY() - (plot.height() - 8) * k / 2,
                    "end",
                    length(area.minY() + area.height() * k / 2) + (k == 2 ? " mm" : ""));
        }
        label(plot.centre().x(), plot.maxY() + 32, "middle", axes.charAt(0) + ", mm");
        label(plot.minX() - 30, plot.centre().y() + 4, "end", axes.substring(1));
    }

    private void label(double x, double y, String anchor, String text) {
        svg.append(Chart.text(new Vec2(x, y), anchor, "#222", text));
    }

    private static String length(double value) {
        return Decimals.significant(Math.rint(value * 1e6) / 1e6, 3);
    }
}
