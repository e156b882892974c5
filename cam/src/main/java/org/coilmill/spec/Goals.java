package org.coilmill.spec;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.coilmill.design.Problem;
import org.coilmill.field.FieldRequirement;
import org.coilmill.field.Harmonic;
import org.coilmill.geometry.Vec2;
import org.coilmill.winding.Drive;
import org.coilmill.winding.Goal;
import org.coilmill.winding.Limit;
import org.coilmill.winding.PanelPair;

/** What a design asks of its field and its supply. */
public final class Goals {

    /** More unknowns than this take minutes. */
    private static final int MOST_MODES = 450;

    /** The key of the least strength, by the harmonic's order. */
    private static final List<Key> STRENGTHS =
            List.of(Key.MIN_FIELD, Key.MIN_GRADIENT, Key.MIN_ORDER_3, Key.MIN_ORDER_4);

    private static final double ANY_LENGTH = 2e6;

    private Goals() {}

    public static Goal goal(Settings settings, PanelSpec panels, ProcessSpec process, Targets.Wanted wanted) {
        FieldRequirement target = wanted.field();
        Goal.Method method = settings.get(Key.METHOD).choice(Goal.Method.class);
        Optional<Double> least = leastStrength(settings, wanted);
        if (method.isFrugal() && least.isEmpty()) {
            throw settings.conflict(
                    "this method needs a strength to reach. Add " + strengthKey(target.harmonic()), Key.METHOD);
        }
        Optional<Value> gamma = settings.find(Key.REGULARISATION).filter(value -> !value.is("auto"));
        if (gamma.isPresent() && method != Goal.Method.LEAST_SQUARES) {
            throw gamma.get().refused("applies only to least squares. Set it to \"auto\"");
        }

        Map<Limit, Double> limits = limits(settings, wanted);
        if (!process.paysForLength()
                && !settings.has(Key.MAX_WIRE)
                && (method != Goal.Method.STRONGEST || settings.has(Key.MAX_VOLTAGE))) {
            limits.put(Limit.WIRE, ANY_LENGTH);
        }
        return new Goal(
                target,
                least,
                map(settings, wanted),
                method,
                modes(settings, panels.plates(), target, panels.isTooFullFor(process)),
                gamma.map(Goals::gamma),
                limits);
    }

    /** Whether a design with contours also has a target to judge them by. It may set limits, but nothing that designs. */
    public static boolean judgesContours(Settings settings, PanelSpec panels, Consumer<String> notes) {
        Stream.of(Key.METHOD, Key.BASIS, Key.MODES, Key.REGULARISATION)
                .flatMap(key -> settings.find(key).stream())
                .forEach(value -> {
                    throw value.refused(
                            "is for designing a coil, but this design has its own contours. Remove this key, or remove [contours]");
                });
        Optional<Value> target = settings.anyIn("target");
        if (target.isPresent() && !panels.isPair()) {
            throw target.get()
                    .refused("describes a target between two panels, but these contours make only one panel. Add "
                            + Key.SEPARATION);
        }
        if (target.isEmpty()) {
            settings.anyIn("design").ifPresent(value -> {
                throw value.refused("is a limit for contours that have a [target]. Add one, or remove this");
            });
            settings.find(Key.MAX_VOLTAGE)
                    .ifPresent(unused -> notes.accept(
                            Key.MAX_VOLTAGE + " is not used, because your contours fix the number of turns"));
        }
        return target.isPresent();
    }

    /** Its method is never used, and its wire has no limit unless the design sets one. */
    public static Goal forContours(Settings settings, Targets.Wanted wanted) {
        Map<Limit, Double> limits = limits(settings, wanted);
        if (!settings.has(Key.MAX_WIRE)) {
            limits.remove(Limit.WIRE);
        }
        return new Goal(
                wanted.field(),
                leastStrength(settings, wanted),
                map(settings, wanted),
                Goal.Method.STRONGEST,
                Optional.empty(),
                Optional.empty(),
                limits);
    }

    /** A table with a strength of the user's own is only a shape, like any other target. */
    private static Optional<Double> map(Settings settings, Targets.Wanted wanted) {
        return wanted.strength().filter(unused -> !settings.has(Key.MIN_FIELD));
    }

    private static Optional<Double> leastStrength(Settings settings, Targets.Wanted wanted) {
        Harmonic harmonic = wanted.field().harmonic();
        Key strength = strengthKey(harmonic);
        STRENGTHS.stream()
                .filter(key -> key != strength)
                .flatMap(key -> settings.find(key).stream())
                .forEach(wrong -> {
                    throw wrong.refused("does not suit " + harmonic.name() + ". Use " + strength);
                });
        return settings.number(strength).or(wanted::strength);
    }

    /** A map would take all the current that it can get, so the usual limit on heat holds for it too. */
    private static Map<Limit, Double> limits(Settings settings, Targets.Wanted wanted) {
        Map<Limit, Double> limits = new EnumMap<>(Limit.class);
        for (Limit limit : Limit.values()) {
            Key key = SettingKeys.of(limit.setting);
            if (settings.has(key)
                    || limit == Limit.CURRENT
                    || limit == Limit.WIRE
                    || (limit == Limit.HEAT && map(settings, wanted).isPresent())) {
                limits.put(limit, limit.fromKey(settings.get(key).number()));
            }
        }
        return limits;
    }

    public static Key strengthKey(Harmonic harmonic) {
        return STRENGTHS.get(harmonic.order() - 1);
    }

    /** The numbers of Fourier modes, or empty for a mesh. */
    private static Optional<Goal.Modes> modes(
            Settings settings, PanelPair plates, FieldRequirement target, boolean losesCorners) {
        if (settings.find(Key.BASIS)
                .map(basis -> basis.word().equals("mesh"))
                .orElse(!plates.isRectangular() || !plates.obstacles().isEmpty() || losesCorners)) {
            return Optional.empty();
        }
        if (!plates.isRectangular()) {
            throw settings.conflict(
                    "Fourier modes need a rectangle, with round or rectangular windows. Set " + Key.BASIS
                            + " = \"mesh\"",
                    Key.BASIS);
        }
        Vec2 orders = settings.get(Key.MODES).pair();
        int count = Problem.unknowns(plates.planes(), target, (int) orders.x(), (int) orders.y(), plates.obstacles());
        if (count == 0 || count > MOST_MODES) {
            throw settings.conflict(
                    Key.MODES
                            + (count == 0
                                    ? " are too few to make "
                                            + target.harmonic().name() + ". Use [2, 2] or more"
                                    : " give " + count + " unknowns without symmetry, over the limit of " + MOST_MODES
                                            + ". Use fewer"),
                    Key.MODES);
        }
        return Optional.of(new Goal.Modes((int) orders.x(), (int) orders.y()));
    }

    private static double gamma(Value value) {
        if (value.raw() instanceof Number gamma && gamma.doubleValue() >= 1e-60 && gamma.doubleValue() <= 1e30) {
            return gamma.doubleValue();
        }
        throw value.malformed();
    }

    public static Drive drive(Settings settings, ProcessSpec process) {
        return new Drive(
                settings.get(Key.MAX_CURRENT).number(),
                settings.has(Key.MAX_CURRENT),
                process.currentRating(),
                settings.get(Key.MAX_RISE).number(),
                settings.get(Key.DUTY).number() / 100,
                settings.get(Key.COOLING).number(),
                settings.number(Key.RISE_TIME).map(ms -> 1000 / ms).orElse(0.0));
    }
}
