package org.coilmill.reading.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.geometry.Vec2;
import org.coilmill.reading.table.Column;
import org.coilmill.reading.table.Row;
import org.coilmill.reading.table.Table;
import org.coilmill.reading.table.Unit;
import org.coilmill.spec.Key;
import org.coilmill.spec.Refusal;

/**
 * Which columns of a table hold what, counted from zero.
 *
 * @param z negative, like the other columns, where there is none
 * @param sign a current or direction, or a number of turns
 * @param doubtful an unheaded column that is read as a height or an id, unless it turns out to hold only signs
 */
record Columns(int x, int y, int z, int id, int layer, int sign, int level, int doubtful, Optional<Unit> unit) {

    private static final String ID =
            "((loop|contour|path|curve|turn|wire|ring|line|group|segment|part)([ _.-]?(id|index|idx|no|nr|num|number|#)\\.?)?|id)";

    private static final String SIGN =
            "sign|direction|polarity|turns|windings|weight|(coil[ _])?(current|i)([ _]?(direction|sign|orientation))?|amps";

    static Columns of(Table table, Sketch sketch) {
        List<Row> rows = table.firstRows().stream()
                .filter(row -> row.size() > 1 && (row.isNumber(0) || row.isNumber(1)))
                .toList();
        List<Column> headings = headings(table);
        if (rows.isEmpty() && headings.isEmpty()) {
            throw new Refusal(
                    table.name(),
                    "coilmill cannot tell which columns are x and y. Add a line of headings, such as loop,x_mm,y_mm");
        }
        Optional<Unit> stated = table.statedUnit();
        if (headings.isEmpty()) {
            return guessed(rows, stated, sketch);
        }
        Columns columns = named(headings, table, stated);
        if (columns.sign >= 0
                && !sketch.weighs()
                && headings.get(columns.sign).name().matches("turns|windings|weight")
                && rows.stream()
                        .anyMatch(row -> row.isNumber(columns.sign) && Math.abs(row.number(columns.sign)) != 1)) {
            sketch.report(Finding.Kind.SEVERAL_TURNS.warning(
                    Vec2.ZERO,
                    "the column "
                            + Refusal.quote(headings.get(columns.sign).text())
                            + " is not 1, but each loop is wound once. Raise the current to match, or set " + Key.TURNS
                            + " = \"auto\""));
        }
        columns.unused(headings)
                .forEach(heading -> sketch.note("the column " + Refusal.quote(heading) + " is not used"));
        return columns;
    }

    static List<Column> headings(Table table) {
        return table.headings(line -> Column.along(line, "x") >= 0 && Column.along(line, "y") >= 0);
    }

    /** The first few: a note for each of very many would hide the other notes. */
    private Stream<String> unused(List<Column> headings) {
        List<Integer> used = List.of(x, y, z, id, layer, sign, level);
        return IntStream.range(0, headings.size())
                .filter(i -> !used.contains(i))
                .mapToObj(i -> headings.get(i).name())
                .filter(name -> !name.matches("|units?"))
                .limit(5);
    }

    private static int find(List<Column> headings, String pattern) {
        return IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).name().matches(pattern))
                .findFirst()
                .orElse(-1);
    }

    private static Columns named(List<Column> headings, Table table, Optional<Unit> stated) {
        table.firstRows().stream()
                .filter(row -> row.size() > headings.size() && row.isNumber(headings.size()))
                .findFirst()
                .ifPresent(row -> {
                    throw row.refused(
                            "this row has more numbers than there are headings. If commas are both separators and decimal marks, save it with semicolons");
                });
        int[] axes = Stream.of("x", "y", "z")
                .mapToInt(axis -> Column.along(headings, axis))
                .toArray();
        List<Unit> units = Arrays.stream(axes)
                .filter(column -> column >= 0 && !headings.get(column).unit().isEmpty())
                .mapToObj(column -> Unit.named(headings.get(column).unit())
                        .orElseThrow(() -> new Refusal(
                                table.name(),
                                "the unit "
                                        + Refusal.quote(headings.get(column).unit())
                                        + " is unknown. Use mm, cm, m, inch or um")))
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw new Refusal(table.name(), "x, y and z are in different units. Use one for all");
        }
        List<Row> rows =
                table.firstRows().stream().filter(row -> row.isNumber(axes[0])).toList();
        int id = IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).name().matches(ID) && !changesEveryRow(rows, i))
                .findFirst()
                .orElse(-1);
        // A column i may count the rows.
        int[] signs = IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).name().matches(SIGN)
                        && !(headings.get(i).text().equals("i") && changesEveryRow(rows, i)))
                .toArray();
        if (signs.length > 1) {
            throw new Refusal(
                    table.name(),
                    "both " + Refusal.quote(headings.get(signs[0]).text()) + " and "
                            + Refusal.quote(headings.get(signs[1]).text())
                            + " could give the loops' currents. Keep one, or their product");
        }
        int level = find(headings, "(contour[ _]?)?level|potential|psi");
        return new Columns(
                axes[0],
                axes[1],
                axes[2],
                id,
                find(headings, "layer"),
                signs.length > 0 ? signs[0] : -1,
                level >= 0 && rows.stream().allMatch(row -> row.isNumber(level)) && !changesEveryRow(rows, level)
                        ? level
                        : -1,
                -1,
                units.stream()
                        .findFirst()
                        .or(() -> rows.stream().findFirst().flatMap(row -> Unit.named(row.unit(axes[0]))))
                        .or(() -> stated));
    }

    private static boolean changesEveryRow(List<Row> rows, int column) {
        return rows.size() > 1 && runs(rows, column) == rows.size();
    }

    /** Two columns are x and y. Of three or four, one that holds whole numbers or names in runs tells the loops apart. */
    private static Columns guessed(List<Row> rows, Optional<Unit> stated, Sketch sketch) {
        Row first = rows.get(0);
        int width = first.size();
        boolean idFirst = width > 2
                && isId(rows, 0)
                && (width > 3 || !isId(rows, 2) || runs(rows, 0) < runs(rows, 2))
                && (width > 3 || runs(rows, 2) > 2 || !first.isNumber(0));
        boolean idLast = !idFirst
                && width > 2
                && (isId(rows, width - 1)
                        || (width == 4
                                && rows.stream()
                                        .allMatch(row -> row.text(3)
                                                .replaceFirst("^[-+]", "")
                                                .equals(first.text(3).replaceFirst("^[-+]", "")))))
                && (width > 3 || countsUp(rows, 2));
        if (width > 4 || (width == 4 && !idFirst && !idLast)) {
            throw first.refused("coilmill cannot tell which of " + width
                    + " columns are x and y. Add a line of headings, such as loop,x_mm,y_mm");
        }
        int x = idFirst ? 1 : 0;
        int id = idFirst ? 0 : idLast ? width - 1 : -1;
        int z = width - (id < 0 ? 0 : 1) > 2 ? x + 2 : -1;
        sketch.note("the columns have no headings, so they are read as " + (idFirst ? "loop, " : "") + "x, y"
                + (z < 0 ? "" : ", z") + (idLast ? ", loop" : ""));
        return new Columns(
                x,
                x + 1,
                z,
                id,
                -1,
                -1,
                -1,
                width == 4 || idLast ? width - 1 : -1,
                Unit.named(first.unit(x)).or(() -> stated));
    }

    private static boolean isId(List<Row> rows, int column) {
        return 3 * runs(rows, column) <= rows.size()
                && rows.stream()
                        .allMatch(row -> !row.isNumber(column) || row.number(column) == Math.rint(row.number(column)));
    }

    /** Loop numbers start at 0 or 1; a plane's z seldom does and then goes up by one. */
    private static boolean countsUp(List<Row> rows, int column) {
        return !rows.get(0).isNumber(column)
                || rows.get(0).number(column) == 1
                || (rows.get(0).number(column) == 0
                        && rows.stream()
                                .allMatch(row ->
                                        row.isNumber(column) && Math.abs(row.number(column)) < runs(rows, column)));
    }

    private static long runs(List<Row> rows, int column) {
        return 1
                + IntStream.range(1, rows.size())
                        .filter(i ->
                                !rows.get(i).text(column).equals(rows.get(i - 1).text(column)))
                        .count();
    }
}
