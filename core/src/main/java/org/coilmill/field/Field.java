package org.coilmill.field;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;
import org.jetbrains.annotations.ApiStatus.Internal;

/** A magnetic field: microtesla at a point in millimetres. */
@FunctionalInterface
public interface Field {
    /** The permeability of free space over 4 pi, in microtesla millimetres per ampere. */
    @Internal
    double MU0_OVER_4PI = 100;

    Vec3 at(Vec3 point);

    default List<Vec3> at(List<Vec3> points) {
        return points.parallelStream().map(this::at).toList();
    }

    /** The rows (dBx/dx, dBx/dy, dBx/dz), (dBy/dx, ...) and (dBz/dx, ...), in microtesla per metre. */
    default List<Vec3> gradient(Vec3 point) {
        double step = 0.05;
        List<Vec3> columns = Vec3.AXES.stream()
                .map(axis -> at(point.plus(axis.times(step)))
                        .minus(at(point.minus(axis.times(step))))
                        .times(500 / step))
                .toList();
        return Vec3.AXES.stream()
                .map(row -> new Vec3(row.dot(columns.get(0)), row.dot(columns.get(1)), row.dot(columns.get(2))))
                .toList();
    }

    /** The same field, worked out only once at each point. */
    @Internal
    default Field remembered() {
        Map<Vec3, Vec3> known = new ConcurrentHashMap<>();
        return point -> known.computeIfAbsent(point, this::at);
    }

    static Field sum(List<? extends Field> fields) {
        return new Sum(List.copyOf(fields));
    }

    /** This field, with its source moved from the origin to a frame. */
    default Field movedTo(Frame frame) {
        Frame back = frame.inverse();
        return point -> frame.turn(at(back.place(point)));
    }
}
