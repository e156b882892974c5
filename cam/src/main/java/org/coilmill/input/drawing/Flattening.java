package org.coilmill.input.drawing;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;

/** Strokes sorted into the one or two parallel planes on which they lie, in the coordinates of those planes. */
record Flattening(Frame axes, SortedMap<Double, List<Stroke>> planes) {
    /** A wire may be lifted this far from its plane, where it crosses itself. */
    private static final double LIFT = 5;

    static Flattening of(Sketch sketch) {
        return Stream.of(Vec3.Z, Vec3.X, Vec3.Y)
                .flatMap(normal -> along(Frame.facing(normal), sketch.strokes()).stream())
                .findFirst()
                .orElseThrow(
                        () -> sketch.refused(
                                "its lines do not each lie on one of two planes at constant x, y or z; give flat contours with headings x, y and z, and an empty row where the plane changes"));
    }

    private static Optional<Flattening> along(Frame axes, List<Stroke> strokes) {
        Vec3 normal = axes.zAxis();
        DoubleSummaryStatistics range = heights(strokes, normal).summaryStatistics();
        Predicate<Stroke> isLow =
                stroke -> heights(List.of(stroke), normal).allMatch(height -> height <= range.getMin() + LIFT);
        Map<Boolean, List<Stroke>> sides = strokes.stream().collect(Collectors.partitioningBy(isLow));
        if (heights(requireNonNull(sides.get(false)), normal).anyMatch(height -> height < range.getMax() - LIFT)) {
            return Optional.empty();
        }
        Frame back = axes.inverse();
        SortedMap<Double, List<Stroke>> planes = new TreeMap<>();
        sides.values().stream().filter(side -> !side.isEmpty()).forEach(side -> {
            double[] sorted = heights(side, normal).sorted().toArray();
            planes.put(
                    sorted[sorted.length / 2],
                    axes.equals(Frame.IDENTITY)
                            ? side
                            : side.stream()
                                    .map(stroke -> stroke.through(stroke.points().stream()
                                            .map(back::turn)
                                            .toList()))
                                    .toList());
        });
        return Optional.of(new Flattening(axes, planes));
    }

    private static DoubleStream heights(List<Stroke> strokes, Vec3 normal) {
        return strokes.stream().flatMap(stroke -> stroke.points().stream()).mapToDouble(normal::dot);
    }
}
