package org.coilmill.measure;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilmill.field.Field;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Vec3;

/**
 * One component of a field at one place.
 *
 * @param component 0, 1 or 2 for x, y or z; or {@link #MAGNITUDE}, or {@link #TILTED}
 * @param axis of a tilted sensor, and else zero
 */
public record Reading(Vec3 position, int component, double value, Vec3 axis) {
    public static final int MAGNITUDE = 3;
    public static final int TILTED = 4;

    public Reading(Vec3 position, int component, double value) {
        this(position, component, value, Vec3.ZERO);
    }

    /** The reading of a sensor that looks some way. Along a coordinate axis it is a plain component, and a zero direction changes nothing. */
    public Reading along(Vec3 way) {
        return IntStream.range(0, 3)
                .filter(i -> Math.abs(way.dot(Vec3.AXES.get(i))) == 1)
                .mapToObj(i -> new Reading(position, i, value * way.dot(Vec3.AXES.get(i))))
                .findFirst()
                .orElse(way.equals(Vec3.ZERO) ? this : new Reading(position, TILTED, value, way));
    }

    /** Bx, By or Bz; or B for the magnitude. */
    public static String name(int component) {
        return component == MAGNITUDE ? "B" : "B" + "xyz".charAt(component);
    }

    double of(Field field) {
        return in(field.at(position));
    }

    private double in(Vec3 field) {
        return component == MAGNITUDE
                ? field.length()
                : field.dot(component == TILTED ? axis : Vec3.AXES.get(component));
    }

    /** What the same sensors would read in a field. */
    public static List<Reading> of(Field field, List<Reading> readings) {
        List<Vec3> places = readings.stream().map(Reading::position).distinct().toList();
        List<Vec3> fields = field.at(places);
        Map<Vec3, Vec3> known =
                IntStream.range(0, places.size()).boxed().collect(Collectors.toMap(places::get, fields::get));
        return readings.stream()
                .map(each -> new Reading(
                        each.position, each.component, each.in(requireNonNull(known.get(each.position))), each.axis))
                .toList();
    }

    /** What is left of each reading, once a field is taken from it. */
    static double[] less(List<Reading> readings, Field field) {
        List<Reading> expected = of(field, readings);
        return IntStream.range(0, readings.size())
                .mapToDouble(i -> readings.get(i).value - expected.get(i).value)
                .toArray();
    }

    /** The sum of the squares of what a field leaves of some readings. */
    static double sumOfSquares(List<Reading> readings, Field field) {
        double[] left = less(readings, field);
        return Rows.dot(left, left);
    }
}
