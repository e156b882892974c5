package org.coilmill.input.drawing;

import java.util.List;
import java.util.OptionalDouble;
import org.coilmill.geometry.Vec3;

/**
 * A line as a file gives it.
 *
 * @param level the value of the stream function along it, where that is what gives its direction
 */
record Stroke(List<Vec3> points, String layer, OptionalDouble level) {
    Stroke(List<Vec3> points, String layer) {
        this(points, layer, OptionalDouble.empty());
    }
}
