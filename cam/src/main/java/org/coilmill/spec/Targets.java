package org.coilmill.spec;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.field.FieldRequirement;
import org.coilmill.field.Harmonic;
import org.coilmill.field.Region;
import org.coilmill.field.Surroundings;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.measure.Reading;

/** What field a design wants, where, and where not. */
public final class Targets {
    /** The fewest points of a map. With fewer, any coil would do, and more than the most would only be slow. */
    private static final int FEWEST_POINTS = 4;

    private static final int MOST_POINTS = 5000;

    /**
     * A target, with the strength that it names itself.
     *
     * @param strength for a table, its greatest field
     */
    public record Wanted(FieldRequirement field, Optional<Double> strength) {}

    private Targets() {}

    /** A table's readings are in microtesla. */
    public static Wanted from(Settings settings, PanelSpec panels, Optional<List<Reading>> table, Surroundings around) {
        List<FieldRequirement.Quiet> quiet = settings.tables(Key.QUIET).stream()
                .map(box -> quiet(box, panels))
                .toList();
        String judge = settings.get(Key.JUDGE).word();
        List<Vec3> judged = judge.equals("all") ? Vec3.AXES : List.of(Vec3.AXES.get(judge.charAt(1) - 'x'));
        Wanted wanted = table.map(readings -> tabulated(settings, readings, judged, quiet))
                .orElseGet(() -> new Wanted(
                        new FieldRequirement(
                                harmonic(settings),
                                region(settings)
                                        .orElseGet(() -> new Region.Cuboid(
                                                settings.get(Key.REGION).vector())),
                                judged,
                                quiet),
                        Optional.empty()));
        if (!(wanted.field.greatest() > 0)) {
            throw settings.conflict(
                    "the target has no " + judge + ". Set " + Key.JUDGE + " to a component that it has", Key.JUDGE);
        }
        Value place = settings.get(Stream.of(Key.REGION_DIAMETER, Key.REGION, Key.TARGET_FILE)
                .filter(settings::has)
                .findFirst()
                .orElseThrow());
        Frame back = panels.frame().inverse();
        List<Vec3> points = wanted.field.surface().stream().map(back::place).toList();
        if (points.stream().anyMatch(point -> 2 * Math.abs(point.z()) >= panels.separation())) {
            throw place.refused("reaches the panels, which are " + Decimals.mm(panels.separation())
                    + " apart. Shrink it, or raise " + Key.SEPARATION);
        }
        if (points.stream().anyMatch(point -> panels.shape().bounds().inset(point.plan()) < -Arc.EPSILON)) {
            throw place.refused("reaches out from between the panels. Shrink it, or enlarge them");
        }
        FieldRequirement field = wanted.field.in(
                around,
                settings.find(Key.OPPOSED)
                        .map(value ->
                                opposed(value, wanted.field, panels.frame().zAxis())));
        if (!(field.reversed().map(FieldRequirement::greatest).orElse(1.0) > 0)) {
            throw settings.conflict(Key.OPPOSED + " has no " + judge + ". Judge a component that it has", Key.JUDGE);
        }
        return new Wanted(field, wanted.strength);
    }

    private static Harmonic opposed(Value value, FieldRequirement target, Vec3 normal) {
        Predicate<Harmonic> opposes =
                other -> !target.isTabulated() && target.harmonic().opposes(other, normal);
        List<Harmonic> possible = Stream.of(
                        "Bx", "By", "Bz", "dBz/dx", "dBz/dy", "dBz/dz", "dBx/dy", "dBx/dx", "dBy/dy")
                .flatMap(name -> Harmonic.named(name).stream())
                .filter(opposes)
                .toList();
        return Harmonic.named(value.text())
                .filter(opposes)
                .orElseThrow(() -> value.refused("cannot be " + Refusal.quote(value.text()) + " for panels that make "
                        + target.harmonic().name() + ". "
                        + (possible.isEmpty()
                                ? "Remove it"
                                : "Use " + possible.stream().map(Harmonic::name).collect(Collectors.joining(" or ")))));
    }

    private static Harmonic harmonic(Settings settings) {
        Optional<Value> numbered = settings.find(Key.HARMONIC);
        if (numbered.isPresent()) {
            if (settings.has(Key.FIELD)) {
                throw numbered.get().refused("and " + Key.FIELD + " are both given. Keep one");
            }
            Vec2 orders = numbered.get().pair();
            if (orders.x() < 1 || Math.abs(orders.y()) > orders.x()) {
                throw numbered.get().refused("must be [n, m], with n from 1 and m from -n to n");
            }
            return Harmonic.of((int) orders.x(), (int) orders.y());
        }
        Value field = settings.get(Key.FIELD);
        return Harmonic.named(field.text())
                .orElseThrow(() -> field.refused("must be \"Bx\", \"By\", \"Bz\" or a gradient such as \"dBz/dy\", not "
                        + Refusal.quote(field.text())));
    }

    private static Optional<Region> region(Settings settings) {
        if (settings.has(Key.REGION_LENGTH) || settings.has(Key.REGION_AXIS)) {
            return Optional.of(new Region.Cylinder(
                    settings.get(Key.REGION_DIAMETER).number(),
                    settings.get(Key.REGION_LENGTH).number(),
                    Vec3.axis(settings.get(Key.REGION_AXIS).word())));
        }
        return settings.number(Key.REGION_DIAMETER)
                .<Region>map(Region.Sphere::new)
                .or(() -> settings.find(Key.REGION).map(sides -> new Region.Cuboid(sides.vector())));
    }

    private static FieldRequirement.Quiet quiet(Settings box, PanelSpec panels) {
        FieldRequirement.Quiet quiet = new FieldRequirement.Quiet(
                box.get(Key.QUIET_CENTRE).vector(),
                box.get(Key.QUIET_SIZE).vector(),
                box.get(Key.QUIET_LIMIT).number() / 100);
        Frame back = panels.frame().inverse();
        Vec3 centre = back.place(quiet.centre());
        Vec3 size = back.turn(quiet.size());
        Box plate = panels.shape().bounds();
        if (Math.abs(Math.abs(centre.z()) - panels.separation() / 2) <= Math.abs(size.z()) / 2
                && Math.abs(centre.x()) <= plate.maxX() + Math.abs(size.x()) / 2
                && Math.abs(centre.y()) <= plate.maxY() + Math.abs(size.y()) / 2) {
            throw box.conflict("this quiet box reaches through a panel. Move it, or shrink it");
        }
        return quiet;
    }

    /** Only the components that the table has at every point count. A magnitude counts as the one that is judged. */
    private static Wanted tabulated(
            Settings settings, List<Reading> readings, List<Vec3> judged, List<FieldRequirement.Quiet> quiet) {
        Value file = settings.get(Key.TARGET_FILE);
        if (settings.has(Key.FIELD) || settings.has(Key.HARMONIC)) {
            throw file.refused(
                    "and " + (settings.has(Key.FIELD) ? Key.FIELD : Key.HARMONIC) + " are both given. Keep one");
        }
        if (readings.stream().anyMatch(reading -> reading.component() == Reading.TILTED)) {
            throw file.refused("holds tilted sensors. Give Bx, By or Bz");
        }
        if (judged.size() > 1 && readings.stream().anyMatch(reading -> reading.component() == Reading.MAGNITUDE)) {
            throw file.refused("holds only a magnitude. Say which way the field points, with " + Key.JUDGE
                    + " = \"Bz\" or the like");
        }
        Function<Reading, Vec3> axisOf = reading ->
                reading.component() == Reading.MAGNITUDE ? judged.get(0) : Vec3.AXES.get(reading.component());
        Optional<Region> region = region(settings);
        Map<Vec3, Map<Vec3, Double>> means = readings.stream()
                .filter(reading -> judged.contains(axisOf.apply(reading))
                        && region.map(within -> within.holds(reading.position()))
                                .orElse(true))
                .collect(Collectors.groupingBy(
                        Reading::position,
                        LinkedHashMap::new,
                        Collectors.groupingBy(axisOf, Collectors.averagingDouble(Reading::value))));
        List<Vec3> axes = judged.stream()
                .filter(axis -> means.values().stream().anyMatch(at -> at.containsKey(axis)))
                .toList();
        if (means.size() < FEWEST_POINTS
                || means.size() > MOST_POINTS
                || means.values().stream().anyMatch(at -> at.size() < axes.size())) {
            throw file.refused("gives " + means.size() + " points that count. It needs " + FEWEST_POINTS + " to "
                    + MOST_POINTS + ", all with the same components. Check the region and " + Key.JUDGE);
        }
        Map<Vec3, Vec3> table = new LinkedHashMap<>();
        means.forEach((point, at) -> table.put(
                point,
                axes.stream()
                        .map(axis -> axis.times(requireNonNull(at.get(axis))))
                        .reduce(Vec3.ZERO, Vec3::plus)));
        if (settings.get(Key.SUBTRACT_MEAN).flag()) {
            Vec3 mean = table.values().stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / table.size());
            table.replaceAll((point, field) -> field.minus(mean));
        }
        double greatest =
                table.values().stream().mapToDouble(Vec3::length).max().orElseThrow();
        if (greatest < 1e-12) {
            throw file.refused("holds no field at all. Check its columns");
        }
        return new Wanted(
                FieldRequirement.tabulated(
                        table, axes, quiet, settings.get(Key.SUBTRACT_MEAN).flag()),
                Optional.of(greatest));
    }
}
