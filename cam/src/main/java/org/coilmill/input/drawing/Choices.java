package org.coilmill.input.drawing;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How the user wants a drawing read.
 *
 * @param units where the file does not say
 * @param layers empty for all
 * @param closed whether every line is a loop; empty to judge by the gap between its ends
 * @param direction for the layers that are not listed under one
 * @param shortest loops shorter than this are left out
 */
public record Choices(
        Optional<Unit> units,
        double scale,
        List<String> layers,
        Optional<Boolean> closed,
        Direction direction,
        List<String> clockwiseLayers,
        List<String> anticlockwiseLayers,
        double shortest) {

    public enum Direction {
        AS_WRITTEN,
        CLOCKWISE,
        ANTICLOCKWISE
    }

    boolean takes(List<String> nested) {
        return layers.isEmpty() || nested.stream().anyMatch(layer -> holds(layers, layer));
    }

    /** The innermost layer that is given a direction decides. */
    Direction directionOf(List<String> nested) {
        Direction wanted = direction;
        for (String layer : nested) {
            if (holds(clockwiseLayers, layer)) {
                wanted = Direction.CLOCKWISE;
            } else if (holds(anticlockwiseLayers, layer)) {
                wanted = Direction.ANTICLOCKWISE;
            }
        }
        return wanted;
    }

    Stream<String> namedLayers() {
        return Stream.of(layers, clockwiseLayers, anticlockwiseLayers).flatMap(List::stream);
    }

    static boolean holds(Collection<String> layers, String layer) {
        return layers.stream().anyMatch(layer::equalsIgnoreCase);
    }
}
