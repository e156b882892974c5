package org.coilmill.reading.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Vec3;
import org.coilmill.measure.Reading;
import org.coilmill.reading.table.Row;
import org.coilmill.reading.table.Table;
import org.coilmill.reading.table.Unit;
import org.coilmill.spec.Refusal;

/** Reads a measurement's rows in millimetres, seconds, amperes and microtesla. */
final class Channels {
    private static final double USUAL_SHUNT = 0.1;
    private static final List<Pattern> STATES = Stream.of(
                    "-|-1(\\.0*)?|reversed?|neg(ative)?",
                    "off|false|no|0(\\.0*)?",
                    "on|true|yes|\\+|\\+?1(\\.0*)?|forward|normal|pos(itive)?")
            .map(words -> Pattern.compile(words, Pattern.CASE_INSENSITIVE))
            .toList();
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))?\\s*([ap]m)?");

    /** Epoch times beyond this count milliseconds, or less. */
    private static final double LATEST_SECOND = 1e11;

    private final Table table;
    private final Hints hints;
    private final Remarks remarks;
    private final Headings headings;
    private final Set<Integer> used = new HashSet<>();
    private final Set<Integer> unitColumns = new HashSet<>();
    private final List<ToDoubleFunction<Row>> position = new ArrayList<>();
    private final SortedMap<Integer, Channel> field = new TreeMap<>();
    private final Map<Integer, Channel> background = new HashMap<>();
    private final List<Integer> normal;
    private final Optional<Channel> time;
    private final Optional<Channel> current;
    private final Optional<Integer> coil;
    private final boolean fieldPerAmpere;
    private final int[] essential;

    Channels(Table table, String fileName, Hints hints, Remarks remarks) {
        this.table = table;
        this.hints = hints;
        this.remarks = remarks;
        headings = new Headings(table, hints.columns());
        List<Optional<ToDoubleFunction<Row>>> axes =
                IntStream.range(0, 3).mapToObj(axis -> along(axis, fileName)).toList();
        if (axes.stream().allMatch(Optional::isEmpty)) {
            throw headings.lacking("neither a column nor a name like x0_y-30_z0.csv gives a position", "y=1");
        }
        axes.forEach(axis -> position.add(axis.orElse(row -> 0)));
        for (Role role : Role.FIELDS) {
            int component = Role.FIELDS.indexOf(role);
            headings.of(role).ifPresent(column -> field.put(component, channel(column, Quantity.FIELD, 1)));
            headings.background(role)
                    .ifPresent(column -> background.put(component, channel(column, Quantity.FIELD, 1)));
        }
        essential = used.stream().mapToInt(Integer::intValue).toArray();
        normal = field.keySet().equals(Set.of(Reading.MAGNITUDE))
                ? Role.NORMALS.stream()
                        .flatMap(role -> headings.of(role).stream())
                        .toList()
                : List.of();
        if (normal.size() % 3 != 0) {
            throw headings.lacking("a sensor's direction needs all of nx, ny and nz", "nx=4,ny=5,nz=6");
        }
        used.addAll(normal);
        fieldPerAmpere = field.values().stream()
                .anyMatch(channel -> headings.unit(channel.column).endsWith("/a"));
        current = headings.of(Role.CURRENT)
                .map(column -> channel(column, Quantity.CURRENT, 1))
                .or(() -> headings.of(Role.SHUNT)
                        .map(column -> channel(
                                column,
                                Quantity.VOLTAGE,
                                1 / remarks.using("--shunt", hints.shunt()).orElse(USUAL_SHUNT))));
        time = headings.of(Role.TIME)
                .filter(unused -> current.isPresent())
                .map(column -> channel(column, Quantity.TIME, 1));
        coil = headings.of(Role.COIL);
        coil.ifPresent(used::add);
        used.addAll(unitColumns);
        if (coil.filter(column -> table.firstRows().stream()
                        .anyMatch(row -> state(row.text(column)).orElse(0) < 0))
                .isPresent()) {
            remarks.note(
                    headings.name(coil.get()) + " is read as the polarity of the current, so the background cancels");
        } else if (coil.isPresent() || !background.isEmpty()) {
            remarks.note("the readings with the coil off are subtracted from those with it on");
        }
        if (!headings.otherThan(used).isEmpty()) {
            remarks.notes.add(Remark.of("not used: " + headings.otherThan(used), "--columns"));
        }
    }

    private Optional<ToDoubleFunction<Row>> along(int axis, String fileName) {
        Role role = Role.POSITIONS.get(axis);
        Optional<ToDoubleFunction<Row>> column = headings.of(role).map(each -> channel(each, Quantity.LENGTH, 1)::in);
        return column.or(() -> headings.of(Role.MOVES.get(axis)).map(each -> {
                    remarks.note("the positions are the sums of the moves, from the origin");
                    Channel move = channel(each, Quantity.LENGTH, 1);
                    double[] sum = {0};
                    return row -> {
                        sum[0] += move.in(row);
                        // Rounded, so that a return to a place finds the same place.
                        return Math.rint(1e6 * sum[0]) / 1e6;
                    };
                }))
                .or(() -> {
                    Matcher named = Pattern.compile(
                                    "(?i)(?<![a-z])" + role.label + "[=_ ]?([-+]?\\d+(\\.\\d+)?) ?(mm|cm|m\\b)?")
                            .matcher(fileName);
                    if (!named.find()) {
                        return Optional.empty();
                    }
                    double place = Double.parseDouble(named.group(1))
                            * factor(
                                    Quantity.LENGTH,
                                    Objects.requireNonNullElse(named.group(3), ""),
                                    "the position in a file's name");
                    return Optional.of(row -> place);
                });
    }

    private Channel channel(int column, Quantity quantity, double times) {
        used.add(column);
        Optional<Integer> units = headings.unitsOf(column, quantity);
        units.ifPresent(unitColumns::add);
        return new Channel(
                column,
                units,
                own -> times
                        * factor(
                                quantity,
                                own.isEmpty() ? headings.unit(column).replace("/a", "") : own,
                                headings.name(column)));
    }

    private double factor(Quantity quantity, String written, String what) {
        String unit = written.isEmpty() ? unwritten(quantity) : written;
        Optional<Double> volts = quantity == Quantity.FIELD ? Quantity.VOLTAGE.factor(unit) : Optional.empty();
        if (volts.isPresent()) {
            return volts.get()
                    * remarks.using("--scale", hints.microteslaPerVolt())
                            .orElseThrow(() -> new Refusal(
                                    table.name(),
                                    "the field is in volts. Give the sensor's microtesla to the volt with --scale"));
        }
        return quantity.factor(unit)
                .orElseThrow(() -> new Refusal(
                        table.name(),
                        "the unit " + Refusal.quote(unit) + " does not suit " + what + ". Write " + quantity.choices
                                + ", or leave the column out with --columns ROLE=none"));
    }

    private String unwritten(Quantity quantity) {
        Optional<String> given =
                switch (quantity) {
                    case LENGTH ->
                        remarks.using("--length-unit", hints.lengthUnit())
                                .or(() -> table.statedUnit().map(Unit::label));
                    case FIELD ->
                        remarks.using("--unit", hints.unit())
                                .or(() -> hints.microteslaPerVolt().map(scale -> "V"));
                    default -> Optional.empty();
                };
        if (given.isEmpty()) {
            remarks.assumed.add(quantity);
            String text = "the "
                    + (quantity == Quantity.LENGTH
                            ? "position"
                            : quantity.name().toLowerCase(Locale.ROOT)) + " has no unit, so it is read in "
                    + quantity.usual;
            remarks.notes.add(
                    switch (quantity) {
                        case LENGTH -> Remark.of(text, "--length-unit");
                        case FIELD -> Remark.of(text, "--unit");
                        default -> Remark.of(text);
                    });
        }
        return given.orElse(quantity.usual);
    }

    /** 1 for a coil that is on, 0 for off and -1 for reversed; empty for a cell that says none of these. */
    static Optional<Integer> state(String cell) {
        return Stream.of(-1, 0, 1)
                .filter(state -> STATES.get(state + 1)
                        .matcher(cell.replace('\u2212', '-'))
                        .matches())
                .findFirst();
    }

    /** Whether a row is neither empty, nor a comment, nor a repeated heading. */
    boolean holdsAReading(Row row) {
        return row.isNumber(essential[0]) || !Arrays.stream(essential).allMatch(row::isProse);
    }

    boolean isTimed() {
        return time.isPresent();
    }

    boolean isPerAmpere() {
        return current.isPresent() || fieldPerAmpere || hints.current().isPresent();
    }

    boolean variesTheCurrent() {
        return coil.isPresent() || current.isPresent();
    }

    boolean hasSwitch() {
        return coil.isPresent();
    }

    /** Once for each row, in order, since moves add up. */
    Vec3 position(Row row) {
        return new Vec3(
                position.get(0).applyAsDouble(row),
                position.get(1).applyAsDouble(row),
                position.get(2).applyAsDouble(row));
    }

    /** The way that a sensor of one axis looks; zero if the table does not say. */
    Vec3 axis(Row row) {
        if (normal.isEmpty()) {
            return Vec3.ZERO;
        }
        Vec3 way = new Vec3(row.number(normal.get(0)), row.number(normal.get(1)), row.number(normal.get(2)));
        if (!(way.length() > 0)) {
            throw row.refused("the sensor's direction is zero. Give nx, ny and nz, or remove the row");
        }
        return way.unit();
    }

    /** A row's time. Only differences count, so of a date only the time of day is read. Not a number if the cell is neither. */
    double seconds(Row row) {
        Channel channel = time.orElseThrow();
        if (row.isNumber(channel.column)) {
            double seconds = channel.in(row);
            while (seconds > LATEST_SECOND) {
                seconds /= 1000;
            }
            return seconds;
        }
        Matcher clock = CLOCK.matcher(row.text(channel.column));
        if (!clock.find()) {
            return Double.NaN;
        }
        int hour = Integer.parseInt(clock.group(1));
        return 3600.0
                        * (clock.group(4) == null
                                ? hour
                                : hour % 12 + (clock.group(4).equalsIgnoreCase("pm") ? 12 : 0))
                + 60.0 * Integer.parseInt(clock.group(2))
                + (clock.group(3) == null
                        ? 0
                        : Double.parseDouble(clock.group(3).replace(',', '.')));
    }

    /** One where nothing gives a current, and zero with the coil off. */
    double amperes(Row row) {
        int state = coil.isEmpty()
                ? 1
                : state(row.text(coil.get()))
                        .orElseThrow(() -> row.refused(
                                "the coil must be on, off or reversed. Correct " + headings.name(coil.get())));
        if (state == 0) {
            return 0;
        }
        double amperes = fieldPerAmpere
                ? 1
                : current.isPresent()
                        ? current.get().in(row)
                        : remarks.using("--current", hints.current()).orElse(1.0);
        // The column of currents may have the sign already.
        return state > 0 ? amperes : current.isPresent() ? -Math.abs(amperes) : -amperes;
    }

    Set<Integer> components() {
        return field.keySet();
    }

    /** One component of a row's field, or NaN where the cell is empty. */
    double field(Row row, int component) {
        Channel channel = requireNonNull(field.get(component));
        Channel off = background.get(component);
        return row.isMissing(channel.column) ? Double.NaN : channel.in(row) - (off == null ? 0 : off.in(row));
    }
}
