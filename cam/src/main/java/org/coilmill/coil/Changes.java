package org.coilmill.coil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.coilmill.check.Remedy;
import org.coilmill.design.Cost;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Figure;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.Goals;
import org.coilmill.spec.Key;
import org.coilmill.spec.SettingKeys;
import org.coilmill.winding.Goal;
import org.coilmill.winding.Limit;
import org.coilmill.winding.Performance;

/** Guesses, from the nearest coil to a goal, at the changes that would meet it. */
final class Changes {
    /** The steps of a change go this far beyond what the nearest coil seems to need. The last is for joins that spoil all the others. */
    private static final double[] BEYOND = {1.04, 1.2, 1.6, 4};

    /** The search gives up early on a hopeless target, so a coil may exist that is this much stronger than its nearest one. */
    private static final double HOPE = 1.4;

    /** The steps of a change whose effect cannot be foreseen. */
    private static final double[] BLIND = {1.25, 1.6};

    /** Panels that change by more than this factor would be another design. */
    private static final double MOST_RESIZING = 2;

    /** More drive is not advised for a coil that is too weak by more than this factor. */
    private static final double MOST_DRIVE = 20;

    /** A limit on the temperature rise is not advised beyond this, in kelvins, which enamel and FR-4 bear. */
    private static final double HOTTEST = 100;

    /** The copper weights that fabs offer, in micrometres. */
    private static final int[] COPPERS = {18, 35, 70, 105, 140, 210, 280, 420};

    /** Six gauges halve a wire's diameter. */
    private static final double GAUGES_TO_HALVE = 6;

    private final CoilSpec spec;
    private final Goal goal;

    Changes(CoilSpec spec) {
        this.spec = spec;
        goal = spec.goal().orElseThrow();
    }

    /** The changes that may lead to a sound coil. More turns in a groove come first if the panel is full. Those that accept the nearest coil follow, since they are the likeliest to work. Then come the smallest. */
    List<Change> towards(Performance nearest) {
        boolean isWeak = nearest.missed().stream().anyMatch(nearest::isDemand);
        boolean isOnlyWeak = isWeak && nearest.missed().stream().allMatch(nearest::isDemand);
        Stream<Change> accepting = Stream.concat(
                Stream.of(nearest)
                        .filter(unused -> !nearest.missed().isEmpty() && !(isWeak && shortfall(nearest) > MOST_DRIVE))
                        .map(this::looser),
                Stream.of(nearest).filter(unused -> isWeak).map(this::weaker));
        Stream<Change> others = isOnlyWeak ? stronger(nearest) : Stream.of(larger(), longer(BLIND[0]));
        Stream<Change> deeper = Stream.of(nearest)
                .filter(unused -> isOnlyWeak
                        && spec.mill().isPresent()
                        && nearest.binding().contains(Cost.Kind.CROWDING))
                .map(this::shortfall)
                .map(this::moreTurns);
        return Stream.of(deeper, accepting, others.sorted(Comparator.comparingDouble(Change::size)))
                .flatMap(each -> each)
                .toList();
    }

    /** The limits that a coil with fixed loops would keep, if they are not far from its own. */
    Optional<Remedy> accepting(Performance fixed) {
        return fixed.missed().isEmpty() || (goal.minStrength().isPresent() && shortfall(fixed) > MOST_DRIVE)
                ? Optional.empty()
                : Optional.of(Remedy.all(fixed.missed().stream()
                        .map(limit -> allowing(fixed, limit, 1))
                        .toList()));
    }

    /** Where no loops were found, or none could be joined. */
    List<Change> blind(boolean hasLoops) {
        return Stream.of(
                        Stream.of(ofLimits(
                                        2,
                                        DoubleStream.of(2, 6, 20, 100),
                                        more -> raising(Limit.WIRE, more * goal.maxWire())))
                                .filter(unused -> !hasLoops),
                        Stream.of(larger()),
                        spec.board().stream()
                                .map(unused -> ofPanels(
                                        2,
                                        DoubleStream.of(2, 5),
                                        more -> Change.raising(
                                                Key.BORDER, spec.panels().border() + more))),
                        goal.limit(Limit.DEVIATION).stream()
                                .map(now -> ofLimits(
                                        2, DoubleStream.of(2, 6), more -> raising(Limit.DEVIATION, more * now))))
                .flatMap(each -> each)
                .toList();
    }

    private Change looser(Performance nearest) {
        List<Remedy> demands = nearest.missed().stream()
                .filter(nearest::isDemand)
                .map(limit -> allowing(nearest, limit, BEYOND[0]))
                .toList();
        return ofLimits(
                        nearest.missed().stream()
                                .mapToDouble(nearest::share)
                                .max()
                                .orElseThrow(),
                        Arrays.stream(BEYOND),
                        more -> Remedy.all(nearest.missed().stream()
                                .map(limit -> allowing(nearest, limit, more))
                                .toList()))
                .after(Stream.of(Remedy.all(demands))
                        .filter(unused -> !demands.isEmpty() && missesOthersSlightly(nearest)));
    }

    /** Whether a full search would probably keep the limits that do not depend on the strength. */
    private static boolean missesOthersSlightly(Performance nearest) {
        return nearest.missed().stream().allMatch(limit -> nearest.isDemand(limit) || nearest.share(limit) < BEYOND[1]);
    }

    /** A coil that would be too hot can still be pulsed. */
    private Remedy allowing(Performance nearest, Limit limit, double more) {
        return limit == Limit.HEAT && nearest.used(limit) > HOTTEST
                ? Change.lowering(Key.DUTY, 100 * spec.drive().duty() / (more * nearest.share(limit)))
                : raising(limit, more * nearest.used(limit));
    }

    private Change weaker(Performance nearest) {
        Key strength = Goals.strengthKey(goal.target().harmonic());
        return ofLimits(
                        shortfall(nearest),
                        Arrays.stream(BEYOND),
                        more -> Remedy.all(Stream.concat(
                                        Stream.of(Change.lowering(strength, nearest.reach() / more)),
                                        nearest.missed().stream()
                                                .filter(limit -> !nearest.isDemand(limit))
                                                .map(limit -> allowing(nearest, limit, more)))
                                .toList()))
                .after(DoubleStream.of(HOPE, 1 / BEYOND[0])
                        .filter(factor -> missesOthersSlightly(nearest)
                                && factor * BEYOND[1] < Math.max(BEYOND[1], shortfall(nearest)))
                        .mapToObj(factor -> Change.lowering(strength, factor * nearest.reach())));
    }

    private double shortfall(Performance nearest) {
        return goal.minStrength().orElseThrow() / nearest.reach();
    }

    /** The field falls about as the separation grows, and rises somewhat more slowly than the wire. */
    private Stream<Change> stronger(Performance nearest) {
        double wanted = shortfall(nearest);
        double worst =
                nearest.missed().stream().mapToDouble(nearest::share).max().orElseThrow();
        boolean lacksCurrent = nearest.missed().contains(Limit.CURRENT);
        boolean isTooHot = !nearest.missed().equals(List.of(Limit.CURRENT));
        List<Change> changes = new ArrayList<>();
        if (nearest.binding().contains(Cost.Kind.WIRE)) {
            changes.add(longer(Math.pow(worst, 1.1)));
        }
        if (nearest.binding().contains(Cost.Kind.DEVIATION) && wanted < BLIND[1]) {
            goal.limit(Limit.DEVIATION)
                    .ifPresent(now -> changes.add(ofLimits(
                            Math.pow(wanted, 4),
                            Arrays.stream(BLIND),
                            more -> raising(Limit.DEVIATION, now * more * Math.pow(wanted, 4)))));
        }
        if (wanted < MOST_RESIZING) {
            changes.add(ofPanels(
                    wanted,
                    Arrays.stream(BEYOND, 0, 2),
                    more -> Change.lowering(Key.SEPARATION, spec.panels().separation() / (more * wanted))));
        }
        spec.board().ifPresent(stack -> {
            changes.add(ofPanels(
                    worst,
                    Arrays.stream(BEYOND, 0, 2),
                    more -> Remedy.of(Key.BOARD_LAYERS, 2 * (int) Math.ceil(more * worst * stack.layers() / 2))));
            if (!lacksCurrent) {
                changes.add(new Change(
                        worst,
                        Arrays.stream(COPPERS)
                                .filter(um -> um > 1000 * stack.copper() * worst)
                                .limit(2)
                                .mapToObj(um -> Remedy.of(Key.COPPER, um))
                                .toList(),
                        /* keepsPanels= */ false));
            }
        });
        // Thinner wire makes room for more turns, and thicker wire makes less heat.
        if (lacksCurrent != isTooHot && (isTooHot || nearest.binding().contains(Cost.Kind.CROWDING))) {
            spec.mill()
                    .ifPresent(mill -> changes.add(ofPanels(
                            wanted * wanted,
                            Arrays.stream(BEYOND, 0, 2),
                            more -> Remedy.of(
                                    Key.GAUGE,
                                    mill.gauge()
                                            + (isTooHot ? -1 : 2)
                                                    * (int) Math.ceil(GAUGES_TO_HALVE
                                                            * Math.log(more * wanted)
                                                            / Math.log(2))))));
        }
        return changes.stream();
    }

    /** Square numbers of turns fill a groove best. It is a small change, since it leaves the panels' size and the drive alone. */
    private Change moreTurns(double wanted) {
        double side = Math.sqrt(spec.clearances().turns());
        return ofPanels(
                BEYOND[0],
                DoubleStream.of(side + 2, Math.max(side + 4, side * Math.sqrt(2 * wanted))),
                more -> Remedy.of(Key.TURNS, (int) Math.pow(Math.rint(more), 2)));
    }

    private Change longer(double factor) {
        return ofLimits(
                factor,
                DoubleStream.of(BEYOND[0], BEYOND[2]),
                more -> raising(Limit.WIRE, more * factor * goal.maxWire()));
    }

    private Change larger() {
        Figure shape = spec.panels().shape();
        Box box = shape.bounds();
        return ofPanels(
                BLIND[0],
                DoubleStream.concat(Arrays.stream(BLIND), DoubleStream.of(MOST_RESIZING)),
                more -> shape instanceof Box
                        ? Remedy.all(List.of(
                                Change.raising(Key.WIDTH, more * box.width()),
                                Change.raising(Key.HEIGHT, more * box.height())))
                        : Change.raising(Key.DIAMETER, more * box.width()));
    }

    private static Remedy raising(Limit limit, double value) {
        return Change.raising(SettingKeys.of(limit.setting), limit.toKey(value));
    }

    private static Change ofLimits(double size, DoubleStream steps, DoubleFunction<Remedy> step) {
        return new Change(size, steps.mapToObj(step).distinct().toList(), /* keepsPanels= */ true);
    }

    private static Change ofPanels(double size, DoubleStream steps, DoubleFunction<Remedy> step) {
        return new Change(size, steps.mapToObj(step).distinct().toList(), /* keepsPanels= */ false);
    }
}
