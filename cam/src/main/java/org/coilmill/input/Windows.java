package org.coilmill.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;

/** Reads the windows of a panel: each is a {@code [[panels.windows]]} table. */
final class Windows {
    private static final int MOST = 100;
    private static final List<String> KEYS = List.of("centre_mm", "diameter_mm", "size_mm", "corner_radius_mm");

    /** What must be left between a window and the panel's edge, or the next window. */
    private static final double LEAST_WEB = 2;

    private Windows() {}

    static List<Window> from(Settings settings, Box panel, Tool tool) {
        Optional<Value> value = settings.find(Key.WINDOWS);
        if (value.isEmpty()) {
            return List.of();
        }
        if (!(value.get().raw() instanceof List<?> tables) || tables.size() > MOST) {
            throw value.get().refused("must be up to " + MOST + " tables; start each with [[panels.windows]]");
        }
        List<Window> windows = new ArrayList<>();
        for (Object table : tables) {
            Value own = new Value(Key.WINDOWS, table, value.get().place() + ": window " + (windows.size() + 1));
            Window window = window(own, tool.diameter() / 2 + 0.1);
            if (window.bounds().corners().stream().anyMatch(corner -> panel.inset(corner) < LEAST_WEB)
                    || windows.stream().anyMatch(other -> other.distance(window) < LEAST_WEB)) {
                throw own.refused("must stay " + Decimals.mm(LEAST_WEB)
                        + " from the panel's edge and from each other; move this one");
            }
            windows.add(window);
        }
        return List.copyOf(windows);
    }

    /** A corner can be no sharper than the tool that cuts it. */
    private static Window window(Value value, double leastRadius) {
        if (!(value.raw() instanceof Map<?, ?> table)
                || table.containsKey("diameter_mm") == table.containsKey("size_mm")) {
            throw value.refused("each need either diameter_mm, or size_mm = [width, height]");
        }
        table.keySet().stream().filter(key -> !KEYS.contains(key)).findFirst().ifPresent(key -> {
            throw value.refused(
                    "have no key " + BadInput.quote(key.toString()) + "; choose from " + String.join(", ", KEYS));
        });
        Function<String, Optional<Value>> find = key ->
                Optional.ofNullable(table.get(key)).map(raw -> new Value(Key.WINDOWS, raw, value.place() + ", " + key));
        Vec2 centre = find.apply("centre_mm")
                .map(each -> each.pair("[0, 0]", -5000, 5000))
                .orElse(Vec2.ZERO);
        Optional<Double> diameter = find.apply("diameter_mm").map(each -> each.number(2 * leastRadius, 5000));
        if (diameter.isPresent()) {
            return new Window(centre, diameter.get(), diameter.get(), diameter.get() / 2);
        }
        Vec2 size = find.apply("size_mm").orElseThrow().pair("[40, 20]", 2 * leastRadius, 5000);
        double radius = find.apply("corner_radius_mm")
                .map(each -> each.number(leastRadius, Math.min(size.x(), size.y()) / 2))
                .orElse(leastRadius);
        return new Window(centre, size.x(), size.y(), radius);
    }
}
