package org.coilmill.input.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coilmill.geometry.Vec3;
import org.coilmill.input.BadInput;
import org.coilmill.input.drawing.Unit;
import org.coilmill.input.table.Column;
import org.coilmill.input.table.Row;
import org.coilmill.input.table.Table;

/** The columns of a measurement file, each with the factor that takes it to millimetres, seconds, amperes or microtesla. */
record Channels(
        List<Channel> position,
        Optional<Channel> time,
        Optional<Channel> current,
        SortedMap<Integer, Channel> field,
        boolean perAmpere) {
    private static final Map<String, Double> MICROTESLA =
            Map.of("nt", 1e-3, "ut", 1.0, "mt", 1e3, "t", 1e6, "mg", 0.1, "g", 100.0);

    /** One without a column has its factor as its value. */
    record Channel(int column, double factor) {
        double in(Row row) {
            return column < 0 ? factor : row.number(column) * factor;
        }
    }

    static Channels of(Table table, String fileName, Sensors sensors, Consumer<String> notes) {
        List<Column> headings = table.headings(
                line -> line.stream().anyMatch(column -> column.name().matches("b_?[xyz](_.*)?")));
        if (headings.isEmpty()) {
            throw new BadInput(
                    table.name(),
                    "no column is headed Bx, By or Bz; add headings such as x_mm,y_mm,z_mm,t_s,Bz_uT,shunt_V");
        }
        Finder find = new Finder(table.name(), headings, notes);
        List<Channel> position = new ArrayList<>();
        SortedMap<Integer, Channel> field = new TreeMap<>();
        boolean placed = false;
        for (int axis = 0; axis < 3; axis++) {
            String letter = "xyz".substring(axis, axis + 1);
            Optional<Channel> column =
                    find.channel(letter, "mm", unit -> Unit.named(unit).map(Unit::millimetres));
            Matcher named = Pattern.compile("(?i)(?<![a-z])" + letter + "[=_ ]?([-+]?\\d+(\\.\\d+)?)")
                    .matcher(fileName);
            boolean inName = named.find();
            placed |= column.isPresent() || inName;
            position.add(column.orElse(new Channel(-1, inName ? Double.parseDouble(named.group(1)) : 0)));
            int component = axis;
            find.channel(
                            "b_?" + letter + "(_.*)?",
                            "ut",
                            unit -> microtesla(unit.replace("/a", ""), sensors, table.name()))
                    .ifPresent(channel -> field.put(component, channel));
        }
        if (!placed) {
            throw new BadInput(
                    table.name(),
                    "it gives no position; add columns x_mm, y_mm and z_mm, or name the file like x0_y-30_z0.csv");
        }
        Optional<Channel> current = find.channel("current|i", "a", unit -> prefixed(unit, "a"))
                .or(() -> find.channel(
                        "shunt|v_?shunt", "v", unit -> prefixed(unit, "v").map(volts -> volts / sensors.shunt())));
        boolean perAmpere = field.values().stream()
                .anyMatch(channel -> headings.get(channel.column).unit().endsWith("/a"));
        return new Channels(
                position, find.channel("t|time", "s", unit -> prefixed(unit, "s")), current, field, perAmpere);
    }

    private static Optional<Double> prefixed(String unit, String base) {
        return Optional.ofNullable(
                Map.of(base, 1.0, "m" + base, 1e-3, "u" + base, 1e-6).get(unit));
    }

    private static Optional<Double> microtesla(String unit, Sensors sensors, String file) {
        return Optional.ofNullable(MICROTESLA.get(unit))
                .or(
                        () -> prefixed(unit, "v")
                                .map(
                                        volts -> volts
                                                * sensors.microteslaPerVolt()
                                                        .orElseThrow(
                                                                () -> new BadInput(
                                                                        file,
                                                                        "the field is in volts; give the sensor's microtesla to the volt with --scale"))));
    }

    private record Finder(String file, List<Column> headings, Consumer<String> notes) {
        Optional<Channel> channel(String name, String usualUnit, Function<String, Optional<Double>> factor) {
            return IntStream.range(0, headings.size())
                    .filter(i -> headings.get(i).name().matches(name))
                    .boxed()
                    .findFirst()
                    .map(i -> {
                        Column column = headings.get(i);
                        if (column.name().contains("_")
                                && column.name().startsWith("b")
                                && column.name().length() > 3) {
                            throw new BadInput(
                                    file,
                                    "the heading " + BadInput.quote(column.name())
                                            + " has no unit that is known; write it like Bz_uT or Bz (uT/A)");
                        }
                        if (column.unit().isEmpty()) {
                            notes.accept("the column " + column.name() + " has no unit, so it is read in "
                                    + usualUnit
                                            .replace("ut", "uT")
                                            .replace("a", "A")
                                            .replace("v", "V"));
                        }
                        return new Channel(
                                i,
                                factor.apply(column.unit().isEmpty() ? usualUnit : column.unit())
                                        .orElseThrow(() -> new BadInput(
                                                file,
                                                "the unit " + BadInput.quote(column.unit())
                                                        + " does not suit the column " + column.name())));
                    });
        }
    }

    Vec3 position(Row row) {
        return new Vec3(
                position.get(0).in(row),
                position.get(1).in(row),
                position.get(2).in(row));
    }
}
