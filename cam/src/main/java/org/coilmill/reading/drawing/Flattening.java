package org.coilmill.reading.drawing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec3;

/** Strokes sorted into the one or two parallel planes on which they lie, in the coordinates of those planes. */
record Flattening(Frame axes, SortedMap<Double, List<Stroke>> planes) {
    /** A wire may be lifted this far from its plane, where it crosses itself. */
    private static final double LIFT = 5;

    /** Heights that differ by less are one. */
    private static final double LEVEL = 0.05;

    /** No more than this share of a line is lifted for its crossings. */
    private static final double LIFTED_SHARE = 0.25;

    static Flattening of(Sketch sketch) {
        return Stream.of(Vec3.Z, Vec3.X, Vec3.Y)
                .flatMap(normal -> along(Frame.facing(normal), sketch).stream())
                .findFirst()
                .orElseThrow(
                        () -> sketch.refused(
                                "its lines do not each lie on one of two planes at constant x, y or z. Give flat contours with headings x, y and z, and an empty row where the plane changes"));
    }

    private static Optional<Flattening> along(Frame axes, Sketch sketch) {
        Vec3 normal = axes.zAxis();
        Span range = Stroke.extent(sketch.strokes(), normal);
        Map<Boolean, List<Stroke>> sides = sketch.strokes().stream()
                .collect(Collectors.partitioningBy(
                        stroke -> stroke.extent(normal).to() <= range.from() + LIFT));
        if (requireNonNull(sides.get(false)).stream()
                .anyMatch(stroke -> stroke.extent(normal).from() < range.to() - LIFT)) {
            return Optional.empty();
        }
        Frame back = axes.inverse();
        SortedMap<Double, List<Stroke>> planes = new TreeMap<>();
        sides.values().stream()
                .filter(side -> !side.isEmpty())
                .forEach(side -> planes.put(
                        height(side, axes, sketch),
                        axes.equals(Frame.IDENTITY)
                                ? side
                                : side.stream()
                                        .map(stroke -> stroke.through(stroke.points().stream()
                                                .map(back::turn)
                                                .toList()))
                                        .toList()));
        return Optional.of(new Flattening(axes, planes));
    }

    /** The median. Lines that leave it are reported. */
    private static double height(List<Stroke> strokes, Frame axes, Sketch sketch) {
        Vec3 normal = axes.zAxis();
        Span range = Stroke.extent(strokes, normal);
        if (range.length() == 0) {
            return range.from();
        }
        double[] sorted = strokes.stream()
                .flatMap(stroke -> stroke.points().stream())
                .mapToDouble(normal::dot)
                .sorted()
                .toArray();
        double height = sorted[sorted.length / 2];
        for (Stroke stroke : strokes) {
            List<Vec3> off = stroke.points().stream()
                    .filter(point -> Math.abs(point.dot(normal) - height) > LEVEL)
                    .toList();
            if (off.size() > LIFTED_SHARE * stroke.points().size()) {
                sketch.report(
                        Finding.Kind.SEVERAL_HEIGHTS.warning(
                                axes.inverse().turn(off.get(0)).plan(),
                                "lines lie at heights from " + Decimals.trimmed(range.from(), 3) + " to "
                                        + Decimals.mm(range.to()) + ", but all are milled at " + Decimals.mm(height)
                                        + ", which changes the field. Build each height as a panel of its own if that matters"));
                break;
            } else if (!off.isEmpty()) {
                sketch.note("where a line is lifted from its plane for a short way, its height is not used");
            }
        }
        return height;
    }
}
