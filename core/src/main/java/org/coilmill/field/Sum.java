package org.coilmill.field;

import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.geometry.Vec3;

/** Fields added together, each keeping its own way with many points. */
record Sum(List<Field> terms) implements Field {
    @Override
    public Vec3 at(Vec3 point) {
        Vec3 total = Vec3.ZERO;
        for (Field term : terms) {
            total = total.plus(term.at(point));
        }
        return total;
    }

    @Override
    public List<Vec3> at(List<Vec3> points) {
        List<List<Vec3>> each = terms.stream().map(term -> term.at(points)).toList();
        return IntStream.range(0, points.size())
                .mapToObj(i -> each.stream().map(fields -> fields.get(i)).reduce(Vec3.ZERO, Vec3::plus))
                .toList();
    }
}
