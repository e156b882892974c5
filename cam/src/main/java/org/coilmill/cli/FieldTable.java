package org.coilmill.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.coilmill.engine.FieldMap;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec3;

/** What {@code field} prints, as CSV. */
final class FieldTable {
    private static final int OF_A_LENGTH = 4;
    private static final int OF_A_FIELD = 7;

    private record Column(String heading, int decimals, IntToDoubleFunction value) {}

    private final FieldMap map;
    private final List<Vec3> sensors;
    private final List<Column> columns = new ArrayList<>();

    /** The sensors are the unit vectors along which the points are read, if they have any. */
    FieldTable(FieldMap map, List<Vec3> sensors) {
        this.map = map;
        this.sensors = sensors;
        addComponents("", "_mm", OF_A_LENGTH, map.points()::get);
    }

    String summed(ToDoubleFunction<String> currents) {
        List<Vec3> fields = map.fields(currents);
        addComponents("B", "_uT", OF_A_FIELD, fields::get);
        if (!sensors.isEmpty()) {
            addReadings("B_uT", fields);
        }
        return text();
    }

    String each() {
        map.coils().forEach((name, fields) -> {
            String prefix = name.isEmpty() ? "B" : name + "_B";
            if (sensors.isEmpty()) {
                addComponents(prefix, "_uT_per_A", OF_A_FIELD, fields::get);
            } else {
                addReadings(prefix + "_uT_per_A", fields);
            }
        });
        return text();
    }

    private void addComponents(String before, String after, int decimals, IntFunction<Vec3> vectors) {
        Vec3.AXES.forEach(axis -> columns.add(new Column(
                before + axis.letter() + after,
                decimals,
                row -> vectors.apply(row).dot(axis))));
    }

    private void addReadings(String heading, List<Vec3> fields) {
        columns.add(new Column(heading, OF_A_FIELD, row -> fields.get(row).dot(sensors.get(row))));
    }

    private String text() {
        StringBuilder csv =
                new StringBuilder(columns.stream().map(Column::heading).collect(Collectors.joining(",", "", "\n")));
        for (int row = 0; row < map.points().size(); row++) {
            for (int c = 0; c < columns.size(); c++) {
                double value = columns.get(c).value.applyAsDouble(row);
                csv.append(Double.isFinite(value) ? Decimals.trimmed(value, columns.get(c).decimals) : "NaN")
                        .append(c + 1 < columns.size() ? ',' : '\n');
            }
        }
        return csv.toString();
    }
}
