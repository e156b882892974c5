package org.coilmill.measure;

import java.util.List;
import org.coilmill.field.Field;
import org.coilmill.geometry.Vec3;

/**
 * One component of a field at one place.
 *
 * @param component 0, 1 or 2 for x, y or z
 */
public record Reading(Vec3 position, int component, double value) {
    public double of(Field field) {
        return field.at(position).dot(Vec3.AXES.get(component));
    }

    /** What is left of each reading, once a field is taken from it. */
    static double[] less(List<Reading> readings, Field field) {
        Field known = field.remembered();
        return readings.parallelStream()
                .mapToDouble(reading -> reading.value - reading.of(known))
                .toArray();
    }
}
