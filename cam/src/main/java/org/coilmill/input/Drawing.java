package org.coilmill.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;
import org.coilmill.input.drawing.Choices;
import org.coilmill.input.drawing.Tracing;
import org.coilmill.input.drawing.Unit;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The user's contours, and how they lie on the panels.
 *
 * @param centre the point of the tracing that is at the centre of a panel
 * @param secondSign for a pair made from one plane of contours: 1 where the second carries the same current, else -1
 */
@Internal
public record Drawing(Tracing tracing, Vec2 centre, int secondSign) implements Source {
    /** The lines of one plane, in the panel's frame. */
    public List<Polyline> lines(int plane) {
        return tracing.planes().get(plane).lines().stream()
                .map(line -> line.moved(point -> point.minus(centre)))
                .toList();
    }

    /** A point of the panel in the file's own coordinates, in millimetres. */
    public Vec2 toInput(Vec2 point) {
        Vec2 drawn = point.plus(centre);
        return tracing.yDown() ? new Vec2(drawn.x(), -drawn.y()) : drawn;
    }

    /** What was assumed or left out. A pair made from one plane of contours does not keep that plane's height. */
    Stream<String> notes(boolean pair) {
        double height = tracing.planes().get(0).height();
        return Stream.concat(
                tracing.notes().stream(),
                pair && tracing.planes().size() == 1 && height != 0
                        ? Stream.of("the contours' height of " + Decimals.mm(height) + " is not used: " + Key.SEPARATION
                                + " places the panels")
                        : Stream.empty());
    }

    /** The least box that holds the lines, in the panel's frame. */
    Box bounds() {
        Box box = bounds(tracing);
        return new Box(
                box.minX() - centre.x(), box.minY() - centre.y(), box.maxX() - centre.x(), box.maxY() - centre.y());
    }

    private static Box bounds(Tracing tracing) {
        return Box.around(
                tracing.lines().stream().flatMap(line -> line.points().stream()).toList());
    }

    /** Contours that are not centred are taken to be in the panel's frame. */
    static Drawing from(Settings settings, Path file, boolean centred) {
        Function<Key, List<String>> names =
                key -> settings.find(key).map(Value::names).orElse(List.of());
        Tracing tracing = Tracing.read(
                file,
                new Choices(
                        settings.find(Key.CONTOUR_UNITS)
                                .map(value -> Unit.named(value.text()).orElseGet(() -> value.choice(Unit.class))),
                        settings.number(Key.SCALE, 1e-6, 1e6).orElse(1.0),
                        names.apply(Key.LAYERS),
                        settings.find(Key.CLOSED).map(Value::flag),
                        settings.find(Key.DIRECTION)
                                .map(value -> value.choice(Choices.Direction.class))
                                .orElse(Choices.Direction.AS_WRITTEN),
                        names.apply(Key.CLOCKWISE_LAYERS),
                        names.apply(Key.ANTICLOCKWISE_LAYERS),
                        settings.number(Key.MIN_LOOP, 0, 10_000).orElse(0.0)));
        Optional<Value> second = settings.find(Key.SECOND_PANEL);
        if (second.isPresent()
                && (tracing.planes().size() > 1 || settings.find(Key.SEPARATION).isEmpty())) {
            throw second.get()
                    .refused(
                            tracing.planes().size() > 1
                                    ? "does not apply, as the file holds both panels; remove it"
                                    : "needs " + Key.SEPARATION + "; add that, or remove this for a single panel");
        }
        return new Drawing(
                tracing,
                centred ? bounds(tracing).centre() : Vec2.ZERO,
                second.map(value -> value.oneOf("equal", "opposite"))
                                .orElse("equal")
                                .equals("equal")
                        ? 1
                        : -1);
    }
}
