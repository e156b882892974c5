package org.coilmill.reading.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coilmill.geometry.Work;
import org.coilmill.spec.Refusal;

/** A table of numbers, with or without a title, comments and headings. Only its first lines are held in memory. */
public final class Table {
    private static final int SAMPLE_LINES = 400;

    /** So many lines are parsed at a time. */
    private static final int BATCH = 8192;

    /** So many characters of a very long line are enough to tell its dialect. */
    private static final int SAMPLE_WIDTH = 4000;

    private static final Pattern COMMENT_MARK = Pattern.compile("^\\s*(?!" + Row.ERROR + ")(#|%|//|!)+\\s*");

    /** Six points or more, such as x,y,z;x,y,z. Pairs need a decimal point, or they might be numbers with commas. */
    private static final Pattern MANY_POINTS = Pattern.compile(
            "(?:(?:[-+\\d.eE]+, ?){2}[-+\\d.eE]+; ?){5}|(?:[-+]?\\d*\\.[-+\\deE]+, ?[-+\\d.eE]+; ?){5}");

    private static final Pattern STATED_UNIT =
            Pattern.compile("(?i)(?:(?<![a-z])units?\\b\\s*(?:[:=]|are|in)?|\\bin\\b|[(\\[])\\s*([a-z]+)\\b");

    private final String name;
    private final Iterator<String> lines;
    private final List<String> sample = new ArrayList<>();
    private final Dialect dialect;
    private final int firstRow;
    private final long knownRows;

    private Table(String name, Iterator<String> lines, List<Character> separators, long knownRows) {
        this.knownRows = knownRows;
        this.name = name;
        this.lines = lines;
        while (sample.size() < SAMPLE_LINES && lines.hasNext()) {
            sample.add(lines.next());
        }
        List<String> starts = sample.stream()
                .map(line -> withoutComment(line.substring(0, Math.min(line.length(), SAMPLE_WIDTH))))
                .toList();
        for (int i = 0; i < starts.size(); i++) {
            if (MANY_POINTS.matcher(starts.get(i)).lookingAt()) {
                throw new Refusal(
                        name + ":" + (i + 1),
                        "This line holds many points, with semicolons between them. Put each point on a line of its own, and an empty line between loops");
            }
        }
        dialect = Dialect.of(starts, separators, (index, problem) -> new Refusal(name + ":" + (index + 1), problem));
        firstRow = IntStream.range(0, sample.size())
                .filter(i -> isData(dialect.split(starts.get(i))))
                .findFirst()
                .orElse(-1);
    }

    static Table ofText(String name, Iterator<String> lines) {
        return new Table(name, lines, Dialect.SEPARATORS, 0).filled();
    }

    static Table ofTabs(String name, Iterator<String> lines, long knownRows) {
        return new Table(name, lines, List.of('\t'), knownRows).filled();
    }

    static boolean holdsNumbers(List<String> tabbed) {
        return new Table("", tabbed.iterator(), List.of('\t'), 0).firstRow >= 0;
    }

    private Table filled() {
        if (firstRow < 0) {
            throw new Refusal(
                    name,
                    "no row in the first " + SAMPLE_LINES
                            + " lines holds two numbers. Save a table with a point in each row");
        }
        return this;
    }

    /** A title may hold a number or two among its words. */
    private boolean isData(List<String> cells) {
        long numbers = cells.stream()
                .filter(cell -> !Double.isNaN(dialect.number(cell)) || Row.isError(cell))
                .count();
        return numbers >= 2 && (dialect.separator() != ' ' || cells.size() - numbers <= 2);
    }

    private static String withoutComment(String line) {
        String bare = line.stripLeading();
        if (!bare.isEmpty()
                && "#%/!".indexOf(bare.charAt(0)) >= 0
                && COMMENT_MARK.matcher(bare).lookingAt()) {
            return "";
        }
        return line.indexOf(' ') < 0 ? line : before(" # ", before(" % ", line));
    }

    private static String before(String mark, String line) {
        return line.contains(mark) ? line.substring(0, line.indexOf(mark)) : line;
    }

    public String name() {
        return name;
    }

    /** How many rows an array has, so that too many can be refused before they are read. It is zero for text. */
    public long knownRows() {
        return knownRows;
    }

    /** The title, comments and headings above the first row. */
    public List<String> preamble() {
        return List.copyOf(sample.subList(0, firstRow));
    }

    /** The unit of length that a column headed "unit" gives, or a line above the body, such as "units: mm". */
    public Optional<Unit> statedUnit() {
        return unitInColumn().or(this::unitAbove);
    }

    private Optional<Unit> unitInColumn() {
        Predicate<Column> named = column -> column.name().matches("units?");
        List<Column> headings =
                headings(line -> line.size() > 2 && line.stream().anyMatch(named));
        Optional<Unit> found = Optional.empty();
        for (Row row : headings.isEmpty() ? List.<Row>of() : firstRows()) {
            for (int i = 0; i < headings.size(); i++) {
                Optional<Unit> own = named.test(headings.get(i)) ? Unit.named(row.text(i)) : Optional.empty();
                if (own.isPresent() && found.isPresent() && !own.equals(found)) {
                    throw row.refused(
                            "This row's unit of length differs from the one above it. Use one unit for all rows");
                }
                found = found.or(() -> own);
            }
        }
        return found;
    }

    private Optional<Unit> unitAbove() {
        return preamble().stream()
                .flatMap(line -> STATED_UNIT.matcher(line).results())
                .flatMap(match -> Unit.named(match.group(1))
                        .filter(unit -> !match.group(1).equalsIgnoreCase("in")
                                || !match.group().startsWith("in"))
                        .stream())
                .findFirst();
    }

    /** The lowest line above the body that a test takes for headings. A line of units may follow it. Empty if none. */
    public List<Column> headings(Predicate<List<Column>> recognised) {
        List<Column> below = List.of();
        for (int i = firstRow - 1; i >= 0; i--) {
            String line = COMMENT_MARK.matcher(sample.get(i)).replaceFirst("");
            String joined = dialect.separator() == ' '
                    ? line.replaceAll("\\h+(?=[(\\[])|(?i)(?<=\\bdate)\\h+(?=time\\b)", "")
                            .replace(',', ' ')
                    : line;
            List<String> cells = dialect.split(joined);
            // Where blanks separate the columns, a heading of several words is set off by wider gaps.
            List<String> wide = List.of(line.strip().split("\\h{2,}|\\t", -1));
            int width = row(firstRow, sample.get(firstRow)).size();
            if (dialect.separator() == ' ' && cells.size() > width) {
                // A unit after a blank has become part of its number's cell.
                cells = cells.stream()
                        .filter(cell -> !cell.matches("(?i)units?"))
                        .toList();
            }
            boolean spaced = dialect.separator() == ' ' && cells.size() > width && wide.size() == width;
            List<Column> columns = new ArrayList<>(
                    (spaced ? wide : cells).stream().map(Column::of).toList());
            if (recognised.test(columns)) {
                for (int k = 0; k < Math.min(columns.size(), below.size()); k++) {
                    String unit = below.get(k).text().replaceAll("[()\\[\\]]", "");
                    if (columns.get(k).unit().isEmpty() && unit.matches("[a-z]{1,10}(/a)?")) {
                        columns.set(
                                k,
                                new Column(
                                        columns.get(k).name(),
                                        unit,
                                        columns.get(k).text()));
                    }
                }
                return columns;
            }
            below = columns.size() > 1 ? columns : below;
        }
        return List.of();
    }

    /** The first rows of the body, for telling what the columns are. */
    public List<Row> firstRows() {
        return IntStream.range(firstRow, sample.size())
                .mapToObj(i -> row(i, sample.get(i)))
                .toList();
    }

    /** Every row of the body, once. A comment is a row without cells. */
    public void forEachRow(Consumer<Row> action) {
        // One batch is parsed on another core, while this one reads the next and acts on the last.
        List<Row> parsed = firstRows();
        int index = sample.size();
        for (List<String> batch = nextBatch(); !batch.isEmpty(); ) {
            ForkJoinTask<List<Row>> parsing =
                    ForkJoinTask.adapt(rows(index, batch)).fork();
            index += batch.size();
            parsed.forEach(action);
            batch = nextBatch();
            parsed = parsing.join();
        }
        parsed.forEach(action);
    }

    private List<String> nextBatch() {
        Work.checkpoint();
        List<String> batch = new ArrayList<>();
        while (batch.size() < BATCH && lines.hasNext()) {
            batch.add(lines.next());
        }
        return batch;
    }

    private Callable<List<Row>> rows(int first, List<String> batch) {
        return () -> IntStream.range(0, batch.size())
                .parallel()
                .mapToObj(i -> row(first + i, batch.get(i)))
                .toList();
    }

    private Row row(int index, String line) {
        return new Row(name, index + 1, dialect.split(withoutComment(line)), dialect);
    }
}
