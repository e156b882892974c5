package org.coilmill.measure;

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
}
