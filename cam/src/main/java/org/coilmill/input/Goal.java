package org.coilmill.input;

import java.util.List;
import java.util.Optional;
import org.coilmill.design.Mode;
import org.coilmill.field.Harmonic;
import org.coilmill.field.Target;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec3;

/**
 * The field that is wanted, and how to design for it.
 *
 * @param minStrength at the greatest current, in the target's unit
 * @param maxDeviation over the region, as a fraction
 * @param regularisation gamma; empty to choose the best
 * @param maxWire for each panel, in millimetres
 */
public record Goal(
        Target target,
        Optional<Double> minStrength,
        Optional<Double> maxDeviation,
        List<Mode> modes,
        Optional<Double> regularisation,
        double maxWire) implements Source {

    static Goal from(Settings settings, Panels panels) {
        Value field = settings.require(Key.FIELD);
        Harmonic harmonic = Harmonic.named(field.text())
                .orElseThrow(() -> field.refused("must be \"Bx\", \"By\", \"Bz\" or a gradient such as \"dBz/dy\", not "
                        + BadInput.quote(field.text())));
        Target target = new Target(harmonic, region(settings.require(Key.REGION), panels));
        Key strength = harmonic.order() == 1 ? Key.MIN_FIELD : Key.MIN_GRADIENT;
        settings.find(harmonic.order() == 1 ? Key.MIN_GRADIENT : Key.MIN_FIELD).ifPresent(wrong -> {
            throw wrong.refused("does not suit " + harmonic.name() + "; use " + strength);
        });
        settings.find(Key.METHOD).ifPresent(method -> method.oneOf("least-squares"));
        List<Integer> orders = settings.find(Key.MODES)
                .map(value -> value.items("[10, 10]").stream()
                        .map(item -> item.whole(1, 30))
                        .toList())
                .orElse(List.of(10, 10));
        List<Mode> modes = Mode.making(target, panels.planes(), orders.get(0), orders.get(1));
        if (modes.isEmpty()) {
            throw settings.conflict(
                    Key.MODES + " are too few to make " + harmonic.name() + "; use [2, 2] or more", Key.MODES);
        }
        return new Goal(
                target,
                settings.number(strength, 1e-6, 1e9),
                settings.number(Key.MAX_DEVIATION, 1e-3, 100).map(percent -> percent / 100),
                modes,
                settings.find(Key.REGULARISATION)
                        .filter(value -> !value.is("auto"))
                        .map(Goal::gamma),
                1000 * settings.number(Key.MAX_WIRE, 0.1, 2000).orElse(160.0));
    }

    private static double gamma(Value value) {
        if (value.raw() instanceof Number gamma && gamma.doubleValue() >= 1e-60 && gamma.doubleValue() <= 1e30) {
            return gamma.doubleValue();
        }
        throw value.refused("must be \"auto\", or a positive number such as 1e-20");
    }

    private static Vec3 region(Value value, Panels panels) {
        List<Double> sides = value.items("[60, 60, 60]").stream()
                .map(item -> item.number(0.1, 20_000))
                .toList();
        Vec3 size = new Vec3(sides.get(0), sides.get(1), sides.get(2));
        Vec3 local = panels.frame().inverse().turn(size);
        if (Math.abs(local.z()) >= panels.separation()) {
            throw value.refused("reaches the panels, which are " + Decimals.mm(panels.separation())
                    + " apart; shrink it, or raise " + Key.SEPARATION);
        }
        if (Math.abs(local.x()) > panels.width() || Math.abs(local.y()) > panels.height()) {
            throw value.refused("reaches out from between the panels; shrink it, or enlarge them");
        }
        return size;
    }
}
