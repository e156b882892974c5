package org.coilmill.input.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.coilmill.geometry.Vec3;
import org.coilmill.input.BadInput;
import org.coilmill.input.TextFile;
import org.coilmill.input.drawing.Unit;

/**
 * A table of points in space, in millimetres.
 *
 * @param unitAssumed whether the file's headings gave no unit
 */
public record Points(List<Vec3> points, boolean unitAssumed) {
    /** The columns are those headed x, y and z, or else the first three. */
    public static Points read(Path file, int megabytes, int most) {
        try (BufferedReader reader = TextFile.open(file, megabytes)) {
            Table table = new Table(file.toString(), reader);
            List<Column> headings = table.headings(
                    line -> line.stream().map(Column::name).toList().containsAll(List.of("x", "y", "z")));
            List<String> names = headings.isEmpty()
                    ? List.of("x", "y", "z")
                    : headings.stream().map(Column::name).toList();
            int[] columns = Stream.of("x", "y", "z").mapToInt(names::indexOf).toArray();
            List<String> units = Arrays.stream(columns)
                    .mapToObj(i -> headings.isEmpty() ? "" : headings.get(i).unit())
                    .toList();
            double[] scales = units.stream()
                    .mapToDouble(unit -> Unit.named(unit.isEmpty() ? "mm" : unit)
                            .orElseThrow(() -> new BadInput(
                                    file.toString(),
                                    "the unit " + BadInput.quote(unit) + " is unknown; use mm, cm, m or inch"))
                            .millimetres())
                    .toArray();
            List<Vec3> points = new ArrayList<>();
            table.forEachRow(row -> {
                if (row.size() > Math.max(3, headings.size()) && row.isNumber(row.size() - 1)) {
                    throw row.refused(
                            "cannot tell which columns are x, y and z; give each a heading, such as x_mm,y_mm,z_mm");
                }
                if (!Arrays.stream(columns).allMatch(row::isProse)) {
                    points.add(new Vec3(
                            row.number(columns[0]) * scales[0],
                            row.number(columns[1]) * scales[1],
                            row.number(columns[2]) * scales[2]));
                }
                if (points.size() > most) {
                    throw row.refused("there are more than the limit of " + most + " points; split the file");
                }
            });
            return new Points(points, units.contains(""));
        } catch (IOException e) {
            throw BadInput.of(file, "read it", e);
        }
    }
}
