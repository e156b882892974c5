package org.coilmill.input.drawing;

import java.util.List;
import java.util.OptionalDouble;
import org.coilmill.geometry.Vec3;

/**
 * A line as a file gives it.
 *
 * @param layers those that it is on, the outermost first: groups may nest
 * @param level the value of the stream function along it, where that is what gives its direction
 */
record Stroke(List<Vec3> points, List<String> layers, OptionalDouble level) {
    Stroke(List<Vec3> points, String layer) {
        this(points, List.of(layer), OptionalDouble.empty());
    }

    Stroke through(List<Vec3> others) {
        return new Stroke(others, layers, level);
    }
}
