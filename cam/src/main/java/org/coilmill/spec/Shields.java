package org.coilmill.spec;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilmill.field.shield.Shield;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec3;
import org.coilmill.winding.Goal;

/** The shield of a design, and what must lie within it. */
public final class Shields {
    /** The longer a shield is for its width, the more terms its field takes. */
    private static final int LONGEST_BOX = 10;

    private static final int LONGEST_CYLINDER = 20;

    private static final Map<Shield.Shape, List<Key>> KEYS = Map.of(
            Shield.Shape.BOX,
            List.of(Key.SHIELD_SIZE),
            Shield.Shape.CYLINDER,
            List.of(Key.SHIELD_DIAMETER, Key.SHIELD_LENGTH, Key.SHIELD_AXIS),
            Shield.Shape.POLES,
            List.of(Key.SHIELD_GAP, Key.SHIELD_AXIS));

    private Shields() {}

    public static Optional<Shield> from(Settings settings, Consumer<String> notes) {
        if (settings.anyIn("shield").isEmpty()) {
            return Optional.empty();
        }
        Shield.Shape shape = settings.get(Key.SHIELD_SHAPE).choice(Shield.Shape.class);
        Arrays.stream(Key.values())
                .filter(key -> settings.has(key)
                        && KEYS.values().stream().anyMatch(keys -> keys.contains(key))
                        && !requireNonNull(KEYS.get(shape)).contains(key))
                .forEach(key -> notes.accept(key + " is not used for this shape of shield"));
        Vec3 centre = settings.get(Key.SHIELD_CENTRE).vector();
        Vec3 axis = Vec3.axis(settings.get(Key.SHIELD_AXIS).word());
        return Optional.of(
                switch (shape) {
                    case BOX -> {
                        Value size = settings.get(Key.SHIELD_SIZE);
                        if (Collections.max(size.numbers()) > LONGEST_BOX * Collections.min(size.numbers())) {
                            throw size.refused(
                                    "has one side over ten times another. Shorten it, since walls so far away hardly change the field, or use \"poles\"");
                        }
                        yield Shield.box(size.vector(), centre);
                    }
                    case CYLINDER -> {
                        double diameter = settings.get(Key.SHIELD_DIAMETER).number();
                        yield Shield.cylinder(
                                diameter,
                                settings.get(Key.SHIELD_LENGTH).within(1, LONGEST_CYLINDER * diameter),
                                axis,
                                centre);
                    }
                    case POLES -> Shield.poles(settings.get(Key.SHIELD_GAP).number(), axis, centre);
                });
    }

    /** A backing board may be trimmed or left out, so one that does not fit gets only a note. */
    public static void requireRoom(Settings settings, Shield shield, CoilSpec spec, Consumer<String> notes) {
        Function<Stream<Vec3>, Optional<Vec3>> outside = points -> points.min(Comparator.comparingDouble(shield::inset))
                .filter(point -> shield.inset(point) < -Arc.EPSILON);
        Function<Vec3, String> where = point -> " reaches " + Decimals.trimmed(-shield.inset(point), 2)
                + " mm through the shield's wall, at " + Decimals.place(point);
        outside.apply(spec.volumes(0, spec.process().thickness()).stream().flatMap(PanelVolume::corners))
                .ifPresent(point -> {
                    throw settings.conflict(
                            "a panel" + where.apply(point)
                                    + ". Enlarge or move the shield, or make the panels smaller or closer. In a rig, also leave room for the coils that are stacked behind this one",
                            Key.SHIELD_SHAPE);
                });
        outside.apply(spec.goal().map(Goal::target).stream()
                        .flatMap(target -> Stream.concat(
                                target.surface().stream(),
                                target.quiet().stream().flatMap(box -> box.surface(2).stream()))))
                .ifPresent(point -> {
                    throw settings.conflict(
                            "the region or a quiet box" + where.apply(point) + ". Move it, or shrink it",
                            Key.SHIELD_SHAPE);
                });
        outside.apply(spec.envelopes().stream().flatMap(PanelVolume::corners))
                .ifPresent(point -> notes.accept(
                        "a backing board" + where.apply(point) + ". Lower " + Key.BACKING_RIM + " or " + Key.BACKING));
    }
}
