package org.coilmill.reading.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.coilmill.geometry.Decimals;
import org.coilmill.spec.Refusal;

/**
 * How a table's cells are separated, and how its numbers are written.
 *
 * @param separator a space stands for any run of blanks
 * @param thousands whether other cells have shown that the comma in "48,100" groups digits
 */
record Dialect(char separator, char decimalMark, boolean thousands) {
    static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',', ' ');
    private static final Pattern BLANKS = Pattern.compile("\\h+");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ]\\d{3})+");

    private static final String UNITS = "mm|cm|m|in|[u\u00b5\u03bc]m|[num\u00b5\u03bc]?T|m?G|gauss|m?V|m?A|m?s";
    private static final Pattern UNIT = Pattern.compile("(?i)(?<=[\\d.])\\h?(" + UNITS + ")$");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+");

    /** What is one cell although it holds blanks: a date with its time, or a number with its unit. */
    private static final Pattern PHRASE = Pattern.compile(
            "(?i)(?:(?:\\d+[-./]\\w+[-./]\\d+|(?:[a-z]{3},?\\h+)?(?:[a-z]{3}\\h+\\d\\d?|\\d\\d?\\h+[a-z]{3})(?:,?\\h+\\d{4})?)\\h+)?"
                    + "\\d\\d?:\\d\\d[\\d:.,]*(?:\\h+[ap]m\\b)?(?:\\h+(?:utc|gmt|[a-z]{1,2}[sd]t)\\b)?(?:\\h+(?:19|20)\\d\\d(?!\\S))?(?!\\H)"
                    + "|\\H*\\d[\\h&&[^\\t]](?:" + UNITS + ")(?!\\H)|\\H+");

    /** The separator that makes most of the sample numbers, and the decimal mark that most of them use. */
    static Dialect of(List<String> sample, List<Character> separators, BiFunction<Integer, String, Refusal> refusal) {
        Dialect best = new Dialect(separators.size() == 1 ? separators.get(0) : ',', '.', /* thousands= */ false);
        double bestScore = 0;
        for (char separator : separators) {
            Dialect points = new Dialect(separator, '.', /* thousands= */ false);
            Dialect commas = new Dialect(separator, ',', /* thousands= */ false);
            List<List<String>> rows = sample.stream()
                    .map(points::split)
                    .filter(row -> row.size() > 1)
                    .toList();
            for (Dialect dialect : List.of(points, commas)) {
                double score = rows.stream().mapToDouble(dialect::numericShare).sum();
                if (score > bestScore) {
                    best = dialect;
                    bestScore = score;
                }
            }
        }
        return best.separator == ';' ? best : best.settled(sample, refusal);
    }

    /** A spreadsheet quotes "48,100" whether it means 48100 or 48.1; only other cells can tell. */
    private Dialect settled(List<String> sample, BiFunction<Integer, String, Refusal> refusal) {
        for (int i = 0; i < sample.size(); i++) {
            String line = sample.get(i);
            Optional<String> doubtful = split(line).stream()
                    .filter(cell -> THOUSANDS.matcher(cell).matches() && line.contains('"' + cell))
                    .findFirst();
            if (doubtful.isPresent()) {
                List<String> cells =
                        sample.stream().flatMap(each -> split(each).stream()).toList();
                if (cells.stream()
                        .anyMatch(cell -> cell.matches("[-+]?\\d*,\\d+")
                                && !THOUSANDS.matcher(cell).matches())) {
                    return new Dialect(separator, ',', /* thousands= */ false);
                }
                if (cells.stream().anyMatch(cell -> cell.matches("[-+]?([\\d,]*\\.\\d+|\\d+(,\\d{3}){2,})"))) {
                    return new Dialect(separator, '.', /* thousands= */ true);
                }
                throw refusal.apply(
                        i,
                        "the comma in " + Refusal.quote(doubtful.get())
                                + " may mark decimals or thousands. Save the numbers with a decimal point, and without separators of thousands");
            }
        }
        return this;
    }

    private double numericShare(List<String> row) {
        List<String> filled =
                row.stream().filter(cell -> !cell.isEmpty()).limit(50).toList();
        long numbers =
                filled.stream().filter(cell -> !Double.isNaN(number(cell))).count();
        return numbers < 2 ? 0 : (double) numbers / filled.size();
    }

    /** The cells, trimmed, without the empty ones at the end. */
    List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        if (line.indexOf('"') >= 0) {
            cells.addAll(quoted(line));
        } else if (separator == ' ') {
            boolean plain = line.chars().allMatch(c -> (c <= '9' || c == 'e' || c == 'E'));
            cells.addAll(
                    plain
                            ? List.of(BLANKS.split(trimmed(line), -1))
                            : PHRASE.matcher(trimmed(line))
                                    .results()
                                    .map(MatchResult::group)
                                    .toList());
        } else {
            for (int from = 0, to; from <= line.length(); from = to + 1) {
                to = line.indexOf(separator, from);
                to = to < 0 ? line.length() : to;
                cells.add(line.substring(from, to));
            }
        }
        cells.replaceAll(Dialect::trimmed);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private List<String> quoted(String line) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(true)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.stream()
                    .flatMap(CSVRecord::stream)
                    .filter(cell -> separator != ' ' || !cell.isEmpty())
                    .toList();
        } catch (IOException | UncheckedIOException unbalanced) {
            return List.of(line);
        }
    }

    /** Strips a cell, also of no-break and zero-width spaces. */
    private static String trimmed(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isBlank(cell.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    /** The unit that is written after a number, as SOLIDWORKS does; empty if there is none. */
    static String unitOf(String cell) {
        if (cell.isEmpty() || !Character.isLetter(cell.charAt(cell.length() - 1))) {
            return "";
        }
        Matcher unit = UNIT.matcher(cell);
        return unit.find() ? unit.group(1) : "";
    }

    /** A cell's number, or NaN unless it is a finite one in this dialect.  */
    double number(String cell) {
        double plain = Decimals.parse(cell, decimalMark);
        if (!Double.isNaN(plain) || cell.isEmpty() || cell.length() > 60) {
            return plain;
        }
        String tidy = UNIT.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC))
                .replaceFirst("")
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replaceFirst("(?<=[\\d.])[dD](?=[-+]?\\d)", "e");
        if (thousands && THOUSANDS.matcher(tidy).matches()) {
            return Decimals.parse(tidy.replace(",", ""), '.');
        }
        int mark = tidy.indexOf(decimalMark);
        if (mark > 0 && GROUPED.matcher(tidy.substring(0, mark)).matches()) {
            tidy = tidy.substring(0, mark).replaceAll("[.,' ]", "") + tidy.substring(mark);
        }
        return Decimals.parse(tidy, decimalMark);
    }
}
