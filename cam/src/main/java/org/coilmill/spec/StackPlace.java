package org.coilmill.spec;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A coil's place among those that a rig stacks on the same two faces.
 *
 * @param windows of all coils in the stack, since each must go through them all; and likewise the holes
 * @param separation empty for the innermost coil, which keeps its own
 * @param layers empty unless the coil shares a circuit board
 */
public record StackPlace(
        List<Opening> windows, List<Opening> holes, Optional<Double> separation, Optional<Layers> layers) {
    /** A window or a mounting hole: its settings, and the table as the user wrote it. */
    public record Opening(Settings table, Object written) {}

    /** The other coils' layers on a shared circuit board. */
    public record Layers(int before, int behind) {}

    /** A place with the openings of some coils, each once. One coil alone is a stack too. */
    public static StackPlace among(List<Settings> coils) {
        return new StackPlace(
                openings(coils, Key.WINDOWS), openings(coils, Key.HOLES), Optional.empty(), Optional.empty());
    }

    private static List<Opening> openings(List<Settings> coils, Key key) {
        List<Opening> all = new ArrayList<>();
        for (Value value :
                coils.stream().flatMap(coil -> coil.find(key).stream()).toList()) {
            List<Settings> tables = value.tables();
            List<Object> earlier = all.stream().map(Opening::written).toList();
            IntStream.range(0, tables.size())
                    .mapToObj(i -> new Opening(tables.get(i), ((List<?>) value.raw()).get(i)))
                    .filter(opening -> !earlier.contains(opening.written))
                    .forEach(all::add);
        }
        return all;
    }

    public StackPlace at(double apart) {
        return new StackPlace(windows, holes, Optional.of(apart), layers);
    }

    public StackPlace between(Layers others) {
        return new StackPlace(windows, holes, separation, Optional.of(others));
    }

    /** The keys with which a design file puts a coil alone in this same place. */
    public Map<Key, Object> asKeys() {
        Map<Key, Object> keys = new EnumMap<>(Key.class);
        Map.of(Key.WINDOWS, windows, Key.HOLES, holes).forEach((key, openings) -> {
            if (!openings.isEmpty()) {
                keys.put(key, openings.stream().map(Opening::written).toList());
            }
        });
        separation.ifPresent(apart -> keys.put(Key.SEPARATION, apart));
        layers.ifPresent(
                others -> keys.putAll(Map.of(Key.LAYERS_BEFORE, others.before, Key.LAYERS_BEHIND, others.behind)));
        return keys;
    }
}
