package org.coilmill.reading.drawing;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilmill.reading.table.Column;
import org.coilmill.reading.table.Unit;
import org.coilmill.route.Clearances;
import org.coilmill.spec.Key;
import org.coilmill.spec.Settings;
import org.coilmill.spec.Value;

/**
 * How the user wants a drawing read.
 *
 * @param units where the file does not say
 * @param layers empty for all
 * @param closed whether every line is a loop; empty to judge by the gap between its ends
 * @param direction for the layers that are not listed under one
 * @param shortest loops shorter than this are left out
 * @param variables which of a packed file's tables to read
 * @param clearances what counts as a blemish follows from these
 * @param weighs whether loops may differ in their turns or currents
 * @param unitsKey the key that sets the units, for messages
 */
public record Choices(
        Optional<Unit> units,
        double scale,
        List<String> layers,
        Optional<Boolean> closed,
        Direction direction,
        List<String> clockwiseLayers,
        List<String> anticlockwiseLayers,
        double shortest,
        boolean closeAlongEdge,
        List<String> variables,
        CopperChoice copper,
        Clearances clearances,
        boolean weighs,
        Key unitsKey) {
    public enum Direction {
        AS_WRITTEN,
        CLOCKWISE,
        ANTICLOCKWISE
    }

    public static Choices from(Settings settings, Clearances clearances) {
        Function<Key, List<String>> names =
                key -> settings.find(key).map(Value::names).orElse(List.of());
        return new Choices(
                settings.find(Key.CONTOUR_UNITS).map(Choices::unit),
                settings.get(Key.SCALE).number(),
                names.apply(Key.LAYERS),
                settings.find(Key.CLOSED).map(Value::flag),
                settings.get(Key.DIRECTION).choice(Direction.class),
                names.apply(Key.CLOCKWISE_LAYERS),
                names.apply(Key.ANTICLOCKWISE_LAYERS),
                settings.get(Key.MIN_LOOP).number(),
                settings.get(Key.CLOSE_ALONG_EDGE).flag(),
                names.apply(Key.VARIABLE),
                CopperChoice.from(settings),
                clearances,
                clearances.isBundled()
                        || (settings.get(Key.TURNS).is("auto")
                                && settings.anyIn("board").isEmpty()),
                Key.CONTOUR_UNITS);
    }

    public static Choices forOutline(Settings settings, Clearances clearances) {
        return new Choices(
                settings.find(Key.OUTLINE_UNITS).map(Choices::unit),
                1,
                settings.find(Key.OUTLINE_LAYERS).map(Value::names).orElse(List.of()),
                Optional.empty(),
                Direction.AS_WRITTEN,
                List.of(),
                List.of(),
                0,
                /* closeAlongEdge= */ false,
                List.of(),
                CopperChoice.NONE,
                clearances,
                /* weighs= */ false,
                Key.OUTLINE_UNITS);
    }

    private static Unit unit(Value value) {
        return Unit.named(value.text()).orElseGet(() -> value.choice(Unit.class));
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
        return layers.stream().map(Column::plain).anyMatch(Column.plain(layer)::equals);
    }
}
