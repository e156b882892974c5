package org.coilmill.milling.sheets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.field.Region;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.spec.Refusal;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The measured face of a sheet on the bed, in its own frame. */
public final class Heights {
    /** A face that is this far from Z0 was measured from somewhere else, or in another unit. */
    private static final double FURTHEST = 2;

    /** A reading is wild if it lies this far from the surface through the others, and several times as far as is usual. */
    private static final double WILD = 0.08;

    private static final double TIMES_USUAL = 8;

    /** With fewer readings than this, a faulty one cannot be told from a bow. */
    private static final int FEWEST_TO_JUDGE = 9;

    /** How far the sheet may reach beyond its readings, and how far it may be from any. */
    private static final double OVERHANG = 20;

    private static final double WIDEST_GAP = 150;

    /** The number of cells along the table in which the surface is kept. It follows a bow to a micrometre. */
    private static final int CELLS = 80;

    private final List<Vec3> points;
    private final Box area;
    private final double[][] table = new double[CELLS + 1][CELLS + 1];

    private Heights(List<Vec3> points, HeightSpline spline, Box area) {
        this.points = points;
        this.area = area;
        IntStream.rangeClosed(0, CELLS)
                .parallel()
                .forEach(i -> Arrays.setAll(
                        table[i],
                        j -> spline.at(new Vec2(
                                area.minX() + area.width() * i / CELLS, area.minY() + area.height() * j / CELLS))));
    }

    /**
     * Readings at one place are averaged.
     *
     * @throws Refusal if they do not cover the sheet, or one is wild
     */
    public static Heights of(List<Vec3> readings, Figure sheet, String file) {
        List<Vec3> points = readings.stream()
                .collect(Collectors.groupingBy(
                        each -> new Vec2(tidy(each.x(), 10), tidy(each.y(), 10)),
                        LinkedHashMap::new,
                        Collectors.averagingDouble(Vec3::z)))
                .entrySet()
                .stream()
                .map(each -> each.getKey().atHeight(tidy(each.getValue(), 1e4)))
                .toList();
        points.stream()
                .filter(point -> Math.abs(point.z()) > FURTHEST)
                .findFirst()
                .ifPresent(point -> {
                    throw new Refusal(
                            file,
                            reading(point) + " is more than " + Decimals.mm(FURTHEST)
                                    + " from Z0. Measure it again, from the Z0 on the top face");
                });
        requireCover(points, sheet, file);
        List<Vec3> sample = new Region.Points(points).surface(6);
        HeightSpline spline = new HeightSpline(sample);
        requireTame(sample, spline, file);
        Heights heights = new Heights(points, spline, sheet.bounds().grown(2));
        points.stream()
                .filter(point ->
                        sheet.inset(point.plan()) >= 0 && Math.abs(heights.at(point.plan()) - point.z()) > WILD)
                .findFirst()
                .ifPresent(point -> {
                    throw wild(file, point, point.z() - heights.at(point.plan()));
                });
        return heights;
    }

    private static double tidy(double value, double steps) {
        return Math.rint(value * steps) / steps + 0.0;
    }

    private static void requireCover(List<Vec3> points, Figure sheet, String file) {
        GeometryFactory factory = new GeometryFactory();
        Geometry all = factory.createMultiPointFromCoords(
                points.stream().map(point -> point.plan().coordinate()).toArray(Coordinate[]::new));
        Geometry hull = all.convexHull();
        Box box = sheet.bounds();
        double overhang = Math.min(OVERHANG, Math.min(box.width(), box.height()) / 4);
        ToDoubleFunction<Vec2> excess = place -> {
            Geometry point = factory.createPoint(place.coordinate());
            return hull.getArea() == 0
                    ? 1
                    : Math.max(hull.distance(point) - overhang, all.distance(point) - WIDEST_GAP);
        };
        Stream<Vec2> within = IntStream.range(0, 100)
                .mapToObj(k -> new Vec2(
                        box.minX() + box.width() * (k % 10 + 0.5) / 10,
                        box.minY() + box.height() * (Math.floorDiv(k, 10) + 0.5) / 10))
                .filter(place -> sheet.inset(place) > 0);
        Vec2 worst = Stream.concat(sheet.outline().points(1).stream(), within)
                .max(Comparator.comparingDouble(excess))
                .orElseThrow();
        if (excess.applyAsDouble(worst) > 0) {
            throw new Refusal(
                    file,
                    "the " + points.size() + " readings do not cover the sheet at " + Decimals.place(worst)
                            + ". Measure there too, in mm from the sheet's front left corner");
        }
    }

    private static void requireTame(List<Vec3> points, HeightSpline spline, String file) {
        if (points.size() < FEWEST_TO_JUDGE) {
            return;
        }
        int oddest = spline.oddest();
        if (Math.abs(spline.surprise(oddest)) > WILD) {
            HeightSpline others = new HeightSpline(points.stream()
                    .filter(point -> !point.equals(points.get(oddest)))
                    .toList());
            double[] usual = IntStream.range(0, points.size() - 1)
                    .mapToDouble(others::surprise)
                    .map(Math::abs)
                    .sorted()
                    .toArray();
            if (Math.abs(spline.surprise(oddest)) > TIMES_USUAL * usual[usual.length / 2]) {
                throw wild(file, points.get(oddest), spline.surprise(oddest));
            }
        }
    }

    private static String reading(Vec3 point) {
        return "the reading of " + Decimals.mm(point.z()) + " at " + Decimals.place(point.plan());
    }

    private static Refusal wild(String file, Vec3 point, double by) {
        return new Refusal(
                file,
                reading(point) + " lies " + Decimals.trimmed(Math.abs(by), 2) + " mm " + (by > 0 ? "above" : "below")
                        + " the surface through the others. Clean the sheet there and measure it again, or remove that row");
    }

    public List<Vec3> points() {
        return points;
    }

    /** Beyond the sheet, that of its nearest edge. */
    public double at(Vec2 point) {
        double u = CELLS * Math.max(0, Math.min(1, (point.x() - area.minX()) / area.width()));
        double v = CELLS * Math.max(0, Math.min(1, (point.y() - area.minY()) / area.height()));
        int i = Math.min(CELLS - 1, (int) u);
        int j = Math.min(CELLS - 1, (int) v);
        return (i + 1 - u) * ((j + 1 - v) * table[i][j] + (v - j) * table[i][j + 1])
                + (u - i) * ((j + 1 - v) * table[i + 1][j] + (v - j) * table[i + 1][j + 1]);
    }

    /** The face's heights, from the lowest to the highest. */
    public Span range() {
        DoubleSummaryStatistics all =
                Arrays.stream(table).flatMapToDouble(Arrays::stream).summaryStatistics();
        return new Span(all.getMin(), all.getMax());
    }

    /** An arc in parts, along each of which the height changes evenly to within a tolerance. */
    public List<Arc> evenParts(Arc arc, double tolerance) {
        double from = at(arc.start());
        double rise = at(arc.end()) - from;
        if (arc.length() < 1
                || IntStream.range(1, 6)
                        .allMatch(k ->
                                Math.abs(at(arc.point(arc.length() * k / 6)) - from - rise * k / 6) <= tolerance)) {
            return List.of(arc);
        }
        return Stream.of(arc.between(0, arc.length() / 2), arc.between(arc.length() / 2, arc.length()))
                .flatMap(half -> evenParts(half, tolerance).stream())
                .toList();
    }
}
