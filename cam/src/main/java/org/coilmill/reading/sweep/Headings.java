package org.coilmill.reading.sweep;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.reading.table.Column;
import org.coilmill.reading.table.Row;
import org.coilmill.reading.table.Table;
import org.coilmill.spec.Refusal;

/** Which column of a measurement has which role: by the user's word, or else by its heading. */
final class Headings {
    private static final int MOST_NAMED = 12;

    private final Table table;
    private final List<Column> columns;
    private final Map<Role, Integer> roles = new EnumMap<>(Role.class);
    private final Map<Role, Integer> backgrounds = new EnumMap<>(Role.class);

    Headings(Table table, Map<String, String> assigned) {
        this.table = table;
        int width = table.firstRows().get(0).size();
        List<Column> known = table.headings(Headings::namesAField);
        List<Column> line = known.isEmpty()
                ? table.headings(any -> any.size() >= width && !any.stream().allMatch(Headings::isUnit))
                : known;
        columns = IntStream.range(0, Math.max(width, line.size()))
                .mapToObj(i -> i < line.size() ? line.get(i) : Column.of(""))
                .toList();
        Set<Role> settled = EnumSet.noneOf(Role.class);
        assigned.forEach((label, column) -> {
            settled.add(Role.named(label));
            if (!column.strip().equalsIgnoreCase("none")) {
                roles.put(Role.named(label), find(column));
            }
        });
        Set<Integer> taken = Set.copyOf(roles.values());
        for (int i = 0; i < columns.size(); i++) {
            int column = i;
            if (!taken.contains(i)) {
                (isSwitch(i) ? Optional.of(Role.COIL) : Role.of(columns.get(i)))
                        .filter(role -> !settled.contains(role) && suits(role, column))
                        .ifPresent(role -> claim(roles, role, column));
                Role.ofBackground(columns.get(i)).ifPresent(role -> claim(backgrounds, role, column));
            }
        }
        if (Stream.of(Role.BX, Role.BY, Role.BZ).anyMatch(roles::containsKey) && !settled.contains(Role.B)) {
            roles.remove(Role.B);
        }
        if (!roles.containsKey(Role.X)
                && !roles.containsKey(Role.Y)
                && isUnused("r|rho|radius")
                && isUnused("angle|theta|phi|azimuth")) {
            throw new Refusal(
                    table.name(),
                    "Its positions are a radius and an angle, which are not read. Add the columns x_mm = r cos(angle) and y_mm = r sin(angle)");
        }
        backgrounds.keySet().retainAll(roles.keySet());
        if (Role.FIELDS.stream().noneMatch(roles::containsKey)) {
            throw lacking("no column is headed Bx, By, Bz or B", "y=1,Bz=2");
        }
    }

    private boolean isUnused(String names) {
        return IntStream.range(0, columns.size())
                .anyMatch(i -> !roles.containsValue(i) && columns.get(i).name().matches("(" + names + ")(_.*)?"));
    }

    /** The first later column that gives a column's unit row by row, as a meter does that changes its range. */
    Optional<Integer> unitsOf(int column, Quantity quantity) {
        return IntStream.range(column + 1, columns.size())
                .filter(i -> unit(column).isEmpty() || columns.get(i).name().contains("unit"))
                .filter(i -> cells(i).findAny().isPresent()
                        && cells(i).allMatch(cell -> quantity.factor(cell).isPresent()
                                || cell.equals(columns.get(i).text())))
                .boxed()
                .findFirst();
    }

    static boolean namesAField(List<Column> line) {
        return line.stream().flatMap(column -> Role.of(column).stream()).anyMatch(Role.FIELDS::contains);
    }

    private static boolean isUnit(Column column) {
        String unit = column.text().replaceAll("[()\\[\\]]", "");
        return unit.isEmpty()
                || Arrays.stream(Quantity.values())
                        .anyMatch(quantity -> quantity.factor(unit).isPresent());
    }

    private Stream<String> cells(int column) {
        return table.firstRows().stream().map(row -> row.text(column)).filter(cell -> !cell.isEmpty());
    }

    private boolean isSwitch(int column) {
        return cells(column).findAny().isPresent() && cells(column).allMatch(cell -> cell.matches("(?i)on|off"));
    }

    /** A column i may count the rows, and one headed coil may name it. */
    private boolean suits(Role role, int column) {
        if (role == Role.COIL) {
            return cells(column).allMatch(cell -> Channels.state(cell).isPresent());
        }
        List<Row> rows =
                table.firstRows().stream().filter(row -> row.isNumber(column)).toList();
        return !columns.get(column).text().equals("i")
                || !IntStream.range(1, rows.size())
                        .allMatch(i ->
                                rows.get(i).number(column) == rows.get(i - 1).number(column) + 1);
    }

    private void claim(Map<Role, Integer> claims, Role role, int column) {
        Integer other = claims.putIfAbsent(role, column);
        if (other != null && role != Role.TIME) {
            throw new Refusal(
                    table.name(),
                    "both " + name(other) + " and " + name(column) + " could be " + role.label
                            + ". Choose with --columns " + role.label + "=" + (other + 1) + " or " + role.label + "="
                            + (column + 1));
        }
    }

    private int find(String wanted) {
        String text = Column.of(wanted).text();
        int[] found = IntStream.range(0, columns.size())
                .filter(i -> text.matches("\\d+")
                        ? text.equals(String.valueOf(i + 1))
                        : text.equals(columns.get(i).text())
                                || text.equals(columns.get(i).name()))
                .toArray();
        if (found.length != 1) {
            throw new Refusal(
                    table.name(),
                    "--columns names " + Refusal.quote(wanted) + ", which fits " + found.length
                            + " columns. Give a number from " + listed(i -> true));
        }
        return found[0];
    }

    Refusal lacking(String problem, String example) {
        return new Refusal(
                table.name(),
                problem + ". Say which is which, like --columns " + example + ". It has " + listed(i -> true));
    }

    private String listed(IntPredicate wanted) {
        List<String> names = IntStream.range(0, columns.size())
                .filter(wanted)
                .mapToObj(this::name)
                .toList();
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    String name(int column) {
        return "column " + (column + 1)
                + (columns.get(column).text().isEmpty()
                        ? ""
                        : " " + Refusal.quote(columns.get(column).text()));
    }

    String unit(int column) {
        return columns.get(column).unit();
    }

    Optional<Integer> of(Role role) {
        return Optional.ofNullable(roles.get(role));
    }

    Optional<Integer> background(Role role) {
        return Optional.ofNullable(backgrounds.get(role));
    }

    /** Words that name the columns which are not used, or nothing if all are. */
    String otherThan(Set<Integer> used) {
        return listed(i -> !used.contains(i) && cells(i).findAny().isPresent());
    }
}
