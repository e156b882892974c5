package org.coilmill.engine.manifest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One line of a bill of materials.
 *
 * @param unit empty for pieces
 * @param used how many are used up, which adds from coil to coil
 * @param kept how many more serve all coils alike, as tools and spares do
 */
public record Item(String what, String unit, int used, int kept) {
    public static Item of(int count, String what) {
        return new Item(what, "", count, 0);
    }

    public static Item tool(String what) {
        return new Item(what, "", 0, 1);
    }

    /** Each kind once, in the order in which they first come. */
    public static List<Item> summed(List<Item> items) {
        Map<String, Item> kinds = new LinkedHashMap<>();
        items.forEach(item -> kinds.merge(
                item.what,
                item,
                (one, other) -> new Item(one.what, one.unit, one.used + other.used, Math.max(one.kept, other.kept))));
        return List.copyOf(kinds.values());
    }
}
