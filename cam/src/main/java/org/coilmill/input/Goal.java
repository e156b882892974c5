package org.coilmill.input;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.coilmill.design.Mode;
import org.coilmill.field.Harmonic;
import org.coilmill.field.Target;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The field that is wanted, and how to design for it.
 *
 * @param minStrength at the greatest current, in the target's unit
 * @param maxDeviation over the region, as a fraction
 * @param regularisation gamma, for least squares; empty to choose the best
 * @param maxWire for each panel, in millimetres
 * @param maxInductance of the pair, in henries
 * @param maxPower of the pair in watts, at the current that gives the least strength, or else at the greatest
 */
@Internal
public record Goal(
        Target target,
        Optional<Double> minStrength,
        Optional<Double> maxDeviation,
        Method method,
        int maxNx,
        int maxNy,
        Optional<Double> regularisation,
        double maxWire,
        Optional<Double> maxInductance,
        Optional<Double> maxPower)
        implements Source {

    /** More unknowns than this take minutes. */
    private static final int MOST_MODES = 450;

    /** The key of the least strength, by the harmonic's order. */
    private static final List<Key> STRENGTHS =
            List.of(Key.MIN_FIELD, Key.MIN_GRADIENT, Key.MIN_ORDER_3, Key.MIN_ORDER_4);

    public enum Method {
        LEAST_SQUARES,
        STRONGEST,
        SHORTEST
    }

    static Goal from(Settings settings, Panels panels) {
        Harmonic harmonic = harmonic(settings);
        Target target = new Target(harmonic, region(settings.require(Key.REGION), panels));
        Key strength = STRENGTHS.get(harmonic.order() - 1);
        STRENGTHS.stream()
                .filter(key -> key != strength)
                .flatMap(key -> settings.find(key).stream())
                .forEach(wrong -> {
                    throw wrong.refused("does not suit " + harmonic.name() + "; use " + strength);
                });
        Method method = settings.find(Key.METHOD)
                .map(value -> value.choice(Method.class))
                .orElse(Method.LEAST_SQUARES);
        if (method == Method.SHORTEST && settings.find(strength).isEmpty()) {
            throw settings.conflict("the shortest coil needs a strength to reach; add " + strength, Key.METHOD);
        }
        Optional<Value> gamma = settings.find(Key.REGULARISATION).filter(value -> !value.is("auto"));
        if (gamma.isPresent() && method != Method.LEAST_SQUARES) {
            throw gamma.get().refused("applies only to least squares; set it to \"auto\"");
        }
        List<Integer> orders = settings.find(Key.MODES)
                .map(value -> value.items("[10, 10]").stream()
                        .map(item -> item.whole(1, 30))
                        .toList())
                .orElse(List.of(10, 10));
        int modes = Mode.making(target, panels.planes(), panels.obstacles(), orders.get(0), orders.get(1))
                .size();
        if (modes == 0 || modes > MOST_MODES) {
            throw settings.conflict(
                    Key.MODES
                            + (modes == 0
                                    ? " are too few to make " + harmonic.name() + "; use [2, 2] or more"
                                    : " give " + modes + " unknowns without symmetry, over the limit of " + MOST_MODES
                                            + "; use fewer"),
                    Key.MODES);
        }
        return new Goal(
                target,
                settings.number(strength, 1e-6, 1e12),
                settings.number(Key.MAX_DEVIATION, 1e-3, 100).map(percent -> percent / 100),
                method,
                orders.get(0),
                orders.get(1),
                gamma.map(Goal::gamma),
                1000 * settings.number(Key.MAX_WIRE, 0.1, 2000).orElse(160.0),
                settings.number(Key.MAX_INDUCTANCE, 1e-4, 1e5).map(millihenries -> millihenries / 1000),
                settings.number(Key.MAX_POWER, 1e-6, 1e6));
    }

    private static Harmonic harmonic(Settings settings) {
        Optional<Value> numbered = settings.find(Key.HARMONIC);
        if (numbered.isPresent()) {
            if (settings.find(Key.FIELD).isPresent()) {
                throw numbered.get().refused("and " + Key.FIELD + " are both given; keep one");
            }
            List<Value> items = numbered.get().items("[2, -1]");
            int order = items.get(0).whole(1, Harmonic.HIGHEST_ORDER);
            return Harmonic.of(order, items.get(1).whole(-order, order));
        }
        Value field = settings.require(Key.FIELD);
        return Harmonic.named(field.text())
                .orElseThrow(() -> field.refused("must be \"Bx\", \"By\", \"Bz\" or a gradient such as \"dBz/dy\", not "
                        + BadInput.quote(field.text())));
    }

    private static double gamma(Value value) {
        if (value.raw() instanceof Number gamma && gamma.doubleValue() >= 1e-60 && gamma.doubleValue() <= 1e30) {
            return gamma.doubleValue();
        }
        throw value.refused("must be \"auto\", or a positive number such as 1e-20");
    }

    private static Vec3 region(Value value, Panels panels) {
        Vec3 size = value.vector("[60, 60, 60]", 0.1, 20_000);
        Frame back = panels.frame().inverse();
        ToDoubleFunction<Vec3> reach = axis ->
                Math.abs(back.turn(size).dot(axis)) + 2 * Math.abs(back.origin().dot(axis));
        if (reach.applyAsDouble(Vec3.Z) >= panels.separation()) {
            throw value.refused("reaches the panels, which are " + Decimals.mm(panels.separation())
                    + " apart; shrink it, or raise " + Key.SEPARATION);
        }
        if (reach.applyAsDouble(Vec3.X) > panels.width() || reach.applyAsDouble(Vec3.Y) > panels.height()) {
            throw value.refused("reaches out from between the panels; shrink it, or enlarge them");
        }
        return size;
    }
}
