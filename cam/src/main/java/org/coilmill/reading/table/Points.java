package org.coilmill.reading.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coilmill.geometry.Vec3;
import org.coilmill.spec.Refusal;

/** A table of points in space, in millimetres. */
public final class Points {
    private static final List<String> AXES = List.of("x", "y", "z");

    /** The axes are unit vectors from the columns nx, ny and nz, and are empty if the table has none. */
    public record Sensors(List<Vec3> places, List<Vec3> axes) {}

    private Points() {}

    /** The columns are those headed x, y and z, or else the first three. */
    public static List<Vec3> read(Path file, int megabytes, int most, Consumer<String> notes) {
        return sensors(file, List.of(), "", megabytes, most, notes).places;
    }

    /** The same, from the variables or sheets that the user chose with a setting. */
    public static Sensors sensors(
            Path file, List<String> variables, String setting, int megabytes, int most, Consumer<String> notes) {
        List<Vec3> points = new ArrayList<>();
        List<Vec3> axes = new ArrayList<>();
        Selection selection =
                new Selection(variables, setting, table -> !headings(table).isEmpty(), /* series= */ false);
        Tables.read(file, megabytes, selection, notes, (name, table) -> {
            if (table.knownRows() > most) {
                throw new Refusal(table.name(), tooMany(most));
            }
            List<Column> headings = headings(table);
            int[] columns = IntStream.range(0, 3)
                    .map(axis -> headings.isEmpty() ? axis : Column.along(headings, AXES.get(axis)))
                    .toArray();
            double[] scales = Arrays.stream(columns)
                    .mapToDouble(
                            i -> scale(headings.isEmpty() ? "" : headings.get(i).unit(), table, notes))
                    .toArray();
            int[] ways = AXES.stream()
                    .flatMapToInt(axis -> IntStream.range(0, headings.size())
                            .filter(i -> headings.get(i).text().strip().matches("(?i)(n|ori)[ _]?" + axis))
                            .limit(1))
                    .toArray();
            table.forEachRow(row -> {
                if (row.size() > Math.max(3, headings.size()) && row.isNumber(row.size() - 1)) {
                    throw row.refused(
                            "coilmill cannot tell which columns are x, y and z. Give each a heading, such as x_mm,y_mm,z_mm");
                }
                if (!Arrays.stream(columns).allMatch(row::isProse)) {
                    IntToDoubleFunction along = axis -> row.number(columns[axis])
                            * (row.unit(columns[axis]).isEmpty()
                                    ? scales[axis]
                                    : scale(row.unit(columns[axis]), table, notes));
                    points.add(new Vec3(along.applyAsDouble(0), along.applyAsDouble(1), along.applyAsDouble(2)));
                    if (ways.length == AXES.size()) {
                        axes.add(axis(row, ways));
                    }
                }
                if (points.size() > most) {
                    throw row.refused(tooMany(most));
                }
            });
        });
        return new Sensors(points, axes);
    }

    private static Vec3 axis(Row row, int[] columns) {
        Vec3 way = new Vec3(row.number(columns[0]), row.number(columns[1]), row.number(columns[2]));
        if (way.length() == 0) {
            throw row.refused("This sensor has no direction, as nx, ny and nz are all zero. Give it one");
        }
        return way.unit();
    }

    private static String tooMany(int most) {
        return "there are more than the limit of " + most + " points. Split the file";
    }

    private static List<Column> headings(Table table) {
        return table.headings(line -> AXES.stream().allMatch(axis -> Column.along(line, axis) >= 0));
    }

    private static double scale(String unit, Table table, Consumer<String> notes) {
        if (unit.isEmpty()
                && table.statedUnit().isEmpty()
                && table.firstRows().get(0).unit(0).isEmpty()) {
            notes.accept("the points have no unit, so they are read in mm. Head the columns x_m,y_m,z_m for metres");
        }
        return unit.isEmpty()
                ? table.statedUnit().orElse(Unit.MM).millimetres()
                : Unit.named(unit)
                        .orElseThrow(() -> new Refusal(
                                table.name(), "the unit " + Refusal.quote(unit) + " is unknown. Use mm, cm, m or inch"))
                        .millimetres();
    }
}
