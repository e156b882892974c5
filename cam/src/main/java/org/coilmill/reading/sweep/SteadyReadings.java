package org.coilmill.reading.sweep;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.geometry.Vec3;
import org.coilmill.measure.Reading;
import org.coilmill.reading.table.Row;

/** Readings at steady currents, which become one ratio of field to current wherever they allow it. */
final class SteadyReadings {
    private static final int MOST = 300_000;
    private static final int FEWEST_SATURATED = 3;

    /** Currents differ if they span more than this share of the greatest. */
    private static final double DIFFERENT = 0.2;

    private record Steady(Vec3 position, int component, double amperes, double field, Row row, Vec3 axis) {
        /** It is the same for all readings of one component at one place. */
        List<Object> sensor() {
            return List.of(position, component, axis);
        }
    }

    private final List<Steady> all = new ArrayList<>();
    private final Set<String> empty = new LinkedHashSet<>();

    /** The sensors that have lost a reading, and with it perhaps their background. */
    private final Set<List<Object>> incomplete = new HashSet<>();

    /** Whether the readings were taken with a coil that is switched. They then mean nothing without their background. */
    private boolean switched;

    static boolean differ(DoubleSummaryStatistics amperes) {
        return amperes.getMax() - amperes.getMin() > DIFFERENT * Math.max(amperes.getMax(), -amperes.getMin());
    }

    void add(Vec3 position, int component, double amperes, double field, Row row, Channels channels) {
        if (all.size() >= MOST) {
            throw row.refused("there are more than the limit of " + MOST
                    + " readings. A time series needs columns t_s, and shunt_V or current_A");
        }
        switched |= channels.hasSwitch() && amperes == 0;
        if (Double.isNaN(field)) {
            empty.add(row.place());
            if (channels.variesTheCurrent()) {
                incomplete.add(List.of(position, component, channels.axis(row)));
            }
        } else {
            all.add(new Steady(position, component, amperes, field, row, channels.axis(row)));
        }
    }

    /** The rows in which a component of the field has no value. */
    List<String> emptyRows() {
        return List.copyOf(empty);
    }

    /**
     * Takes out the positions at which a sensor was at the end of its range, and gives their rows. A slope against
     * current would hide that. Such a reading is an extreme that repeats to the last digit, where no other value does.
     */
    List<String> removeSaturated() {
        Set<List<Object>> saturated = new HashSet<>();
        for (List<Steady> own :
                all.stream().collect(Collectors.groupingBy(Steady::component)).values()) {
            TreeMap<Double, Set<List<Object>>> places = own.stream()
                    .collect(Collectors.groupingBy(
                            Steady::field, TreeMap::new, Collectors.mapping(Steady::sensor, Collectors.toSet())));
            if (places.size() > FEWEST_SATURATED
                    && differ(own.stream().mapToDouble(Steady::amperes).summaryStatistics())
                    && own.stream().noneMatch(each -> each.amperes == 0)
                    && places.values().stream()
                            .skip(1)
                            .limit(places.size() - 2L)
                            .allMatch(same -> same.size() == 1)) {
                Stream.of(places.firstEntry().getValue(), places.lastEntry().getValue())
                        .filter(same -> same.size() >= FEWEST_SATURATED)
                        .forEach(saturated::addAll);
            }
        }
        List<String> rows = all.stream()
                .filter(each -> saturated.contains(each.sensor()))
                .map(each -> each.row.place())
                .distinct()
                .toList();
        all.removeIf(each -> saturated.contains(each.sensor()));
        return rows;
    }

    List<Sweep.Entry> reduced() {
        return all.stream()
                .collect(Collectors.groupingBy(Steady::sensor, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(this::reduced)
                .toList();
    }

    /** Where a position was read at very different currents, the slope against current is free of the background. */
    private Stream<Sweep.Entry> reduced(List<Steady> atOnePlace) {
        DoubleSummaryStatistics amperes =
                atOnePlace.stream().mapToDouble(Steady::amperes).summaryStatistics();
        Steady any = atOnePlace.get(0);
        if (differ(amperes)) {
            ToDoubleFunction<ToDoubleFunction<Steady>> moment = of -> atOnePlace.stream()
                    .mapToDouble(each -> (each.amperes - amperes.getAverage()) * of.applyAsDouble(each))
                    .sum();
            double slope = moment.applyAsDouble(Steady::field) / moment.applyAsDouble(Steady::amperes);
            return Stream.of(new Sweep.Entry(
                    new Reading(any.position, any.component, slope).along(any.axis),
                    atOnePlace.stream().map(each -> each.row.place()).toList()));
        }
        if (incomplete.contains(any.sensor())) {
            return Stream.empty();
        }
        if (any.amperes == 0 || switched) {
            throw any.row.refused("this position has no reading with the coil " + (any.amperes == 0 ? "on" : "off")
                    + ". Add one, or remove the row");
        }
        return atOnePlace.stream()
                .map(each -> new Sweep.Entry(
                        new Reading(each.position, each.component, each.field / each.amperes).along(each.axis),
                        List.of(each.row.place())));
    }
}
