package org.coilmill.field;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.geometry.Vec3;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A map, and a coil's field at its points. Both are in microtesla, have only the components that count, and are about
 * their means if the mean does not count.
 *
 * @param coil at one ampere
 */
@Internal
public record MapMatch(List<Vec3> points, List<Vec3> map, List<Vec3> coil) {
    /** The size of a field over the map's points. Of several components, the peak to peak is that of the widest. */
    public record Size(double rms, double peakToPeak) {}

    /** The target is a table, and the map is its shape with a greatest field. */
    public static MapMatch of(FieldRequirement target, double greatest, Field field) {
        List<Vec3> points = target.surface();
        return new MapMatch(
                points,
                points.stream().map(point -> target.at(point).times(greatest)).toList(),
                target.errors(points, field.at(points), 0));
    }

    /** The current that would leave least, if nothing limited it. */
    public double bestCurrent() {
        return product(map, coil) / product(coil, coil);
    }

    /** What a current leaves at each point. */
    public List<Vec3> left(double amperes) {
        return IntStream.range(0, map.size())
                .mapToObj(i -> map.get(i).minus(coil.get(i).times(amperes)))
                .toList();
    }

    /** The root mean square of what a current leaves, as a share of the map's own. */
    public double share(double amperes) {
        return size(amperes).rms / size(0).rms;
    }

    public Size size(double amperes) {
        List<Vec3> left = left(amperes);
        return new Size(
                Math.sqrt(product(left, left) / left.size()),
                Vec3.AXES.stream()
                        .mapToDouble(axis -> {
                            DoubleSummaryStatistics all =
                                    left.stream().mapToDouble(axis::dot).summaryStatistics();
                            return all.getMax() - all.getMin();
                        })
                        .max()
                        .orElseThrow());
    }

    private static double product(List<Vec3> one, List<Vec3> other) {
        return IntStream.range(0, one.size())
                .mapToDouble(i -> one.get(i).dot(other.get(i)))
                .sum();
    }
}
