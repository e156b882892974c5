package org.coilmill.reading.drawing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec3;
import org.coilmill.reading.table.Column;
import org.coilmill.reading.table.Row;
import org.coilmill.reading.table.Table;
import org.coilmill.reading.table.Unit;
import org.coilmill.spec.Key;
import org.coilmill.spec.Refusal;

/** Reads a table of points. Loops are told apart by an id, by empty rows, or by coming back to their first point. */
final class TableReader {
    /** A row with this many cells is a coordinate of many points, not one point. */
    private static final int WIDE = 6;

    private record Group(String id, String layer, double current, OptionalDouble level, double doubtful) {
        /** It is asked for every row, and a record's own comparison is slow. */
        boolean isLike(Group other) {
            return id.equals(other.id)
                    && layer.equals(other.layer)
                    && current == other.current
                    && level.equals(other.level)
                    && doubtful == other.doubtful;
        }
    }

    private final Sketch sketch;
    private final Columns columns;

    private final Map<Group, List<List<Vec3>>> groups = new LinkedHashMap<>();
    /** The first spelling of each name, which stands for those that differ only in case or encoding. */
    private final Map<String, String> spellings = new HashMap<>();

    private final Map<Group, Row> firstRows = new HashMap<>();
    private boolean broken;
    private Group group;
    private List<List<Vec3>> runs = new ArrayList<>();
    private double current = Double.NaN;

    private TableReader(Columns columns, String fileLayer, Sketch sketch) {
        this.columns = columns;

        this.sketch = sketch;
        group = new Group("", fileLayer, 1, OptionalDouble.empty(), 0);
        groups.put(group, runs);
    }

    /** Points that name no layer are on one named after their file. */
    static void read(Table table, String fileLayer, Sketch sketch) {
        sketch.requireRoomFor(table.knownRows());
        List<Row> rows =
                table.firstRows().stream().filter(row -> row.size() > 0).toList();
        if (rows.size() <= 3
                && rows.size() > 1
                && IntStream.range(0, rows.get(0).size())
                                .filter(rows.get(0)::isNumber)
                                .limit(WIDE)
                                .count()
                        == WIDE) {
            readRowsAsCoordinates(rows, table.statedUnit(), fileLayer, sketch);
            return;
        }
        TableReader reader = new TableReader(Columns.of(table, sketch), fileLayer, sketch);
        table.forEachRow(reader::take);
        reader.finish(sketch.scale(reader.columns.unit()));
    }

    private static void readRowsAsCoordinates(List<Row> rows, Optional<Unit> unit, String layer, Sketch sketch) {
        TableReader reader =
                new TableReader(new Columns(0, 1, -1, -1, -1, -1, -1, -1, Optional.empty()), layer, sketch);
        for (int i = 0; i < Math.max(rows.get(0).size(), rows.get(1).size()); i++) {
            if (rows.get(0).isMissing(i) && rows.get(1).isMissing(i)) {
                reader.broken = true;
            } else {
                reader.add(new Vec3(
                        rows.get(0).number(i),
                        rows.get(1).number(i),
                        rows.size() > 2 ? rows.get(2).number(i) : 0));
            }
        }
        reader.finish(sketch.scale(unit));
    }

    private void take(Row row) {
        // A caption such as "Loop 2" has a number where y would be.
        boolean caption =
                columns.x() == 0 && row.isProse(0) && row.text(0).matches("(?i)(loop|contour|curve|path|turn)\\W*");
        if (caption || (row.isProse(columns.x()) && row.isProse(columns.y()))) {
            broken = true;
            return;
        }
        if (!row.unit(columns.x()).isEmpty()
                && !Unit.named(row.unit(columns.x())).equals(columns.unit())) {
            throw row.refused("this row's unit differs from the table's. Use one for all");
        }
        // A spreadsheet may give the id or layer only in a loop's first row.
        Group own = new Group(
                name(row, columns.id(), group.id),
                name(row, columns.layer(), group.layer),
                columns.sign() >= 0 ? current(row) : 1,
                columns.level() < 0 ? OptionalDouble.empty() : OptionalDouble.of(row.number(columns.level())),
                columns.doubtful() >= 0
                                && row.isNumber(columns.doubtful())
                                && (columns.doubtful() != columns.z() || Math.abs(row.number(columns.z())) == 1)
                        ? row.number(columns.doubtful())
                        : 0);
        if (!own.isLike(group)) {
            firstRows.putIfAbsent(own, row);
            group = own;
            runs = groups.computeIfAbsent(group, unused -> new ArrayList<>());
        }
        add(new Vec3(row.number(columns.x()), row.number(columns.y()), columns.z() < 0 ? 0 : row.number(columns.z())));
    }

    private String name(Row row, int column, String before) {
        return column < 0 || row.text(column).isEmpty() || row.text(column).equals(before)
                ? before
                : spellings.computeIfAbsent(Column.plain(row.text(column)), unused -> row.text(column));
    }

    /** A row's current. Only its sign counts, unless loops may have turns of their own. */
    private double current(Row row) {
        if (row.isMissing(columns.sign()) && !Double.isNaN(current)) {
            return group.current;
        }
        double value = row.text(columns.sign()).matches("[-+]")
                ? Double.parseDouble(row.text(columns.sign()) + "1")
                : row.number(columns.sign());
        if (sketch.weighs()) {
            if (!(Math.abs(value) > 0 && Double.isFinite(value))) {
                throw row.refused("This row has no turns and no current. Remove its loop, or give it some");
            }
            current = Math.abs(value);
            return value;
        }
        if (Math.abs(Math.abs(value) - current) > 1e-3 * current) {
            throw row.refused(
                    "the currents differ in size, " + Decimals.significant(current, 4) + " and "
                            + Decimals.significant(Math.abs(value), 4)
                            + ", and one wire cannot carry both. For a milled coil, set " + Key.TURNS
                            + " = \"auto\" to give each loop its own number of turns. Or build each current as a coil of its own");
        }
        current = Math.abs(value);
        return value < 0 ? -1 : 1;
    }

    private void add(Vec3 point) {
        sketch.countVertices(1);
        if (runs.isEmpty() || broken) {
            runs.add(new ArrayList<>());
        }
        broken = false;
        runs.get(runs.size() - 1).add(point);
    }

    /** A row that alone has its layer, or that alone differs from the rest of its loop, is most likely mistyped. */
    private void requireNoStrayRow() {
        Map<String, Long> ofLayer =
                groups.keySet().stream().collect(Collectors.groupingBy(Group::layer, Collectors.counting()));
        Map<String, Long> ofId =
                groups.keySet().stream().collect(Collectors.groupingBy(Group::id, Collectors.counting()));
        groups.forEach((own, points) -> {
            Row row = firstRows.get(own);
            boolean lone = row != null
                    && groups.size() > 1
                    && points.size() == 1
                    && points.get(0).size() == 1;
            if (lone && columns.layer() >= 0 && ofLayer.getOrDefault(own.layer, 0L) == 1) {
                throw requireNonNull(row)
                        .refused("No other row is on the layer " + Refusal.quote(own.layer)
                                + ". Correct its spelling, or remove the row");
            }
            if (lone && !own.id.isEmpty() && ofId.getOrDefault(own.id, 0L) == 2 && ofLayer.size() == 1) {
                throw requireNonNull(row)
                        .refused("This row's current or level differs from that of the rest of loop " + own.id
                                + ". Correct it, or remove the row");
            }
        });
    }

    private void finish(double scale) {
        groups.values().removeIf(List::isEmpty);
        requireNoStrayRow();
        double[] doubtful =
                groups.keySet().stream().mapToDouble(Group::doubtful).distinct().toArray();
        boolean signs = doubtful.length == 2 && doubtful[0] == -doubtful[1];
        if (signs) {
            sketch.note("column " + (columns.doubtful() + 1) + " holds only plus and minus "
                    + Decimals.significant(Math.abs(doubtful[0]), 4) + ", so it is read as the current instead");
        }
        groups.forEach((group, runs) -> {
            boolean backwards = group.current < 0 || (signs && group.doubtful < 0);
            if (backwards) {
                sketch.note("loops whose current is negative are reversed");
            }
            for (Stroke stroke : strokes(
                    group,
                    signs && columns.doubtful() == columns.id() ? "" : group.id,
                    runs,
                    backwards ? Stroke.Sense.NEGATED : Stroke.Sense.AS_DRAWN)) {
                List<Vec3> points = new ArrayList<>(stroke.points());
                if (signs && columns.doubtful() == columns.z()) {
                    points.replaceAll(point -> point.plan().atHeight(0));
                }
                if (scale != 1) {
                    points.replaceAll(point -> point.times(scale));
                }
                if (backwards) {
                    Collections.reverse(points);
                }
                sketch.add(stroke.through(points).weighing(Math.abs(group.current)));
            }
        });
    }

    /** NumPy writes loop 1 as 1.000000000000000000e+00. */
    private static String plain(String id) {
        return id.matches("-?\\d\\.\\d+[eE][-+]?\\d\\d?")
                ? new BigDecimal(id).stripTrailingZeros().toPlainString()
                : id;
    }

    private static List<Stroke> strokes(Group group, String id, List<List<Vec3>> runs, Stroke.Sense sense) {
        List<Stroke> contours = runs.size() == 1 ? ContourMatrix.read(runs.get(0), group.layer) : List.of();
        return !contours.isEmpty()
                ? contours
                : mended(runs).stream()
                        .flatMap(run -> splitAtClosures(run).stream())
                        .map(points -> new Stroke(
                                points,
                                List.of(group.layer),
                                group.level,
                                sense,
                                id.isEmpty() ? "" : "loop " + plain(id)))
                        .toList();
    }

    /** An empty row or a comment within a loop is no break: the run before it is far from closed, and the next carries on. */
    private static List<List<Vec3>> mended(List<List<Vec3>> runs) {
        if (runs.size() == 1) {
            return runs;
        }
        List<List<Vec3>> mended = new ArrayList<>();
        boolean doubleSpaced = runs.stream().allMatch(run -> run.size() < 3);
        double longest = 0;
        for (List<Vec3> run : runs) {
            List<Vec3> before = mended.isEmpty() ? List.of() : mended.get(mended.size() - 1);
            double side = IntStream.range(1, run.size())
                    .mapToDouble(i -> run.get(i).distance(run.get(i - 1)))
                    .max()
                    .orElse(0);
            if (!before.isEmpty()
                    && (doubleSpaced || carriesOn(before, run, Loops.LAST_SIDE * Math.max(longest, side)))) {
                before.addAll(run);
                longest = Math.max(longest, side);
            } else {
                mended.add(new ArrayList<>(run));
                longest = side;
            }
        }
        return mended;
    }

    private static boolean carriesOn(List<Vec3> before, List<Vec3> run, double reach) {
        Vec3 end = before.get(before.size() - 1);
        boolean closesIt = run.get(run.size() - 1).equals(before.get(0)) && !end.equals(before.get(0));
        return closesIt
                || (end.distance(run.get(0)) <= reach && (before.size() < 3 || end.distance(before.get(0)) > reach));
    }

    /** Loops written one after another, each ending on its first point. Anything else stays in one piece. */
    private static List<List<Vec3>> splitAtClosures(List<Vec3> points) {
        List<List<Vec3>> loops = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < points.size(); i++) {
            boolean repeated = i + 1 < points.size() && points.get(i + 1).equals(points.get(i));
            if (i > start + 2 && !repeated && points.get(i).distance(points.get(start)) < 1e-9) {
                loops.add(points.subList(start, i + 1));
                start = i + 1;
            }
        }
        return start == points.size() ? loops : List.of(points);
    }
}
