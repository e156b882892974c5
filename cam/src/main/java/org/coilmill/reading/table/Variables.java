package org.coilmill.reading.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the tables among a file's variables, in each of the ways that people lay loops and readings out. */
final class Variables {
    static final String OBJECT = "an object, which only MATLAB can read: convert it, as with table2array";

    static final String SPARSE = "a sparse matrix, which is not read";

    private static final List<String> AXES = List.of("x", "y", "z");

    /** A variable as a table. It has no headings where the file names no columns. */
    private record Grid(List<String> headings, List<Block> blocks) {
        int width() {
            return blocks.get(0).columns().size();
        }
    }

    private final List<Candidate> found = new ArrayList<>();

    private Variables() {}

    static List<Candidate> of(Datum.Fields file) {
        Variables variables = new Variables();
        variables.add("", file, "");
        return variables.found;
    }

    private void add(String name, Datum datum, String outerUnit) {
        String unit = unit(name, datum).orElse(outerUnit);
        if (datum instanceof Datum.Fields struct) {
            Datum items = new Datum.Items(zipped(struct));
            Optional<Grid> whole = columns(struct).or(() -> grid(items));
            List<String> taken = whole.map(Grid::headings).orElse(List.of());
            if (!taken.isEmpty()) {
                offer(name.isEmpty() ? String.join("+", taken) : name, datum, whole, unit);
            }
            struct.fields().forEach((field, value) -> {
                if (!taken.contains(field)) {
                    add(name.isEmpty() ? field : name + "." + field, value, unit);
                }
            });
            return;
        }
        Optional<Grid> grid = grid(datum);
        if (grid.isEmpty()
                && datum instanceof Datum.Items list
                && !list.items().isEmpty()
                && list.items().stream().allMatch(Datum.Fields.class::isInstance)) {
            List<Datum.Fields> structs =
                    list.items().stream().map(Datum.Fields.class::cast).toList();
            structs.get(0).fields().keySet().forEach(field -> addAcross(name + "." + field, structs, field, unit));
        } else {
            offer(name, datum, grid, unit);
        }
    }

    /** One field of a struct array. Points keep the level, height or current that their struct gives beside them. */
    private void addAcross(String name, List<Datum.Fields> structs, String field, String outerUnit) {
        List<Datum> values = structs.stream()
                .map(struct -> struct.fields().getOrDefault(field, new Datum.Other("")))
                .toList();
        Datum all = new Datum.Items(values.stream()
                .flatMap(value -> value instanceof Datum.Items inner ? inner.items().stream() : Stream.of(value))
                .toList());
        Optional<Grid> points = stacked(structs.stream()
                .map(struct -> Optional.ofNullable(struct.fields().get(field))
                        .flatMap(Variables::grid)
                        .map(grid -> withScalars(headed(grid), struct)))
                .toList());
        if (points.isPresent()) {
            offer(name, all, points, unit(name, all).orElse(outerUnit));
        } else {
            add(name, all, outerUnit);
        }
    }

    private void offer(String name, Datum datum, Optional<Grid> grid, String unit) {
        found.add(new Candidate(
                name,
                datum instanceof Datum.Fields
                        ? "columns"
                        : datum.description()
                                + (grid.isEmpty() && datum instanceof Datum.Items
                                        ? ", which are not all matrices with the same columns: make each loop one matrix, such as [x(:) y(:)]"
                                        : ""),
                grid.map(each -> () -> lines(each, unit)),
                grid.stream()
                        .flatMap(each -> each.blocks.stream())
                        .mapToLong(Block::filledRows)
                        .sum()));
    }

    private static Stream<String> lines(Grid grid, String unit) {
        boolean several = grid.blocks.size() > 1;
        List<String> headings = (several ? headed(grid) : grid).headings;
        boolean numbered =
                several && !headings.isEmpty() && headings.stream().noneMatch(name -> name.matches("(?i)b.*"));
        Stream<String> above = Stream.of(
                unit.isEmpty() ? "" : "# unit: " + unit, String.join("\t", headings) + (numbered ? "\tloop" : ""));
        // Not flatMap, which would hold a whole block's text at once.
        List<Stream<String>> parts = new ArrayList<>(List.of(above.filter(line -> !line.isEmpty())));
        for (Block block : grid.blocks) {
            parts.add(Stream.concat(
                    (numbered ? block.with(List.of((double) parts.size())) : block).lines(), Stream.of("")));
        }
        return joined(parts);
    }

    private static Stream<String> joined(List<Stream<String>> parts) {
        int half = parts.size() / 2;
        return half == 0
                ? parts.get(0)
                : Stream.concat(joined(parts.subList(0, half)), joined(parts.subList(half, parts.size())));
    }

    private static Grid headed(Grid grid) {
        return grid.headings.isEmpty() && grid.width() <= 3
                ? new Grid(AXES.subList(0, grid.width()), grid.blocks)
                : grid;
    }

    /** The unit of length, from a name such as loops_mm, or from a field such as units = 'mm'. */
    private static Optional<String> unit(String name, Datum datum) {
        Stream<String> stated = datum instanceof Datum.Fields struct
                ? struct.fields().entrySet().stream()
                        .filter(field -> field.getKey().matches("(?i)units?"))
                        .map(field -> field.getValue() instanceof Datum.Text text ? text.text() : "")
                : Stream.empty();
        return Stream.concat(
                        stated,
                        Stream.of(Column.of(name.replaceFirst("_?\\d+$", "")).unit()))
                .filter(unit -> !unit.equals("in"))
                .flatMap(unit -> Unit.named(unit).stream())
                .map(Unit::label)
                .findFirst();
    }

    private static Optional<Grid> grid(Datum datum) {
        if (datum instanceof Datum.Numbers numbers) {
            return Optional.of(Block.of(numbers))
                    .filter(blocks -> !blocks.isEmpty())
                    .map(blocks -> new Grid(List.of(), blocks));
        }
        if (datum instanceof Datum.Items list) {

            return stacked(list.items().stream()
                    .filter(item -> !(item instanceof Datum.Numbers numbers && numbers.values.length == 0))
                    .map(Variables::grid)
                    .toList());
        }
        return datum instanceof Datum.Fields struct ? columns(struct) : Optional.empty();
    }

    /** Several parts as one table. It is empty unless every part is a table with the same columns, since none may be left out. */
    private static Optional<Grid> stacked(List<Optional<Grid>> parts) {
        List<Grid> grids = parts.stream().flatMap(Optional::stream).toList();
        return grids.size() == parts.size()
                        && grids.stream()
                                        .map(grid -> List.of(grid.headings, grid.width()))
                                        .distinct()
                                        .count()
                                == 1
                ? Optional.of(new Grid(
                        grids.get(0).headings,
                        grids.stream().flatMap(grid -> grid.blocks.stream()).toList()))
                : Optional.empty();
    }

    /** The fields that have the shape of one named for an axis; or, if none is, of the first vector. */
    private static Optional<Grid> columns(Datum.Fields struct) {
        Map<String, Datum.Numbers> arrays = numbers(struct, array -> array.values.length > 1);
        arrays.keySet().stream()
                .filter(name -> Column.of(name).name().matches("[xyz]s?"))
                .findFirst()
                .or(() -> arrays.keySet().stream()
                        .filter(name -> requireNonNull(arrays.get(name)).shape.size() == 1)
                        .findFirst())
                .map(arrays::get)
                .ifPresentOrElse(
                        model -> arrays.values().removeIf(array -> !array.shape.equals(model.shape)), arrays::clear);
        return arrays.size() < 2
                ? Optional.empty()
                : Optional.of(withScalars(
                        new Grid(List.copyOf(arrays.keySet()), Block.sideBySide(List.copyOf(arrays.values()))),
                        struct));
    }

    private static Grid withScalars(Grid grid, Datum.Fields struct) {
        Map<String, Datum.Numbers> scalars = numbers(struct, array -> array.values.length == 1);
        List<Double> values =
                scalars.values().stream().map(scalar -> scalar.values[0]).toList();
        return grid.headings.isEmpty()
                ? grid
                : new Grid(
                        Stream.concat(grid.headings.stream(), scalars.keySet().stream())
                                .toList(),
                        grid.blocks.stream().map(block -> block.with(values)).toList());
    }

    private static Map<String, Datum.Numbers> numbers(Datum.Fields struct, Predicate<Datum.Numbers> wanted) {
        Map<String, Datum.Numbers> arrays = new LinkedHashMap<>();
        struct.fields().forEach((name, value) -> {
            if (value instanceof Datum.Numbers array && wanted.test(array)) {
                arrays.put(name, array);
            }
        });
        return arrays;
    }

    /** A struct of equally long lists, as a list of structs. */
    static List<Datum> zipped(Datum.Fields struct) {
        Map<String, List<Datum>> lists = new LinkedHashMap<>();
        struct.fields().forEach((name, value) -> {
            if (value instanceof Datum.Items list) {
                lists.put(name, list.items());
            }
        });
        List<Integer> sizes = lists.values().stream().map(List::size).distinct().toList();
        return IntStream.range(0, sizes.size() == 1 ? sizes.get(0) : 0)
                .<Datum>mapToObj(i -> {
                    Map<String, Datum> fields = new LinkedHashMap<>();
                    lists.forEach((name, items) -> fields.put(name, items.get(i)));
                    return new Datum.Fields(fields);
                })
                .toList();
    }
}
