package org.coilmill.input.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.coilmill.geometry.Decimals;

/** How a table's cells are separated, and how its numbers are written. A space stands for any run of blanks. */
record Dialect(char separator, char decimalMark) {
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',', ' ');
    private static final Pattern BLANKS = Pattern.compile("\\h+");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ]\\d{3})+");
    private static final Pattern UNIT = Pattern.compile("(?i)(?<=[\\d.]) ?(mm|cm|m|in)$");

    /** The separator that makes most of the sample numbers, and the decimal mark that most of them use. */
    static Dialect of(List<String> sample) {
        Dialect best = new Dialect(',', '.');
        double bestScore = 0;
        for (char separator : SEPARATORS) {
            Dialect points = new Dialect(separator, '.');
            Dialect commas = new Dialect(separator, ',');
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
        return best;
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
            cells.addAll(List.of(BLANKS.split(trimmed(line), -1)));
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

    /** Also takes off no-break and zero-width spaces. */
    private static String trimmed(String cell) {
        IntPredicate blank =
                c -> c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
        int from = 0;
        int to = cell.length();
        while (from < to && blank.test(cell.charAt(from))) {
            from++;
        }
        while (from < to && blank.test(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    /** The unit that is written after a number, as SOLIDWORKS does; empty if there is none. */
    static String unitOf(String cell) {
        if (cell.isEmpty() || !Character.isLetter(cell.charAt(cell.length() - 1))) {
            return "";
        }
        Matcher unit = UNIT.matcher(cell);
        return unit.find() ? unit.group(1) : "";
    }

    /** Not a number unless the cell is a finite one in this dialect. "1,234" is never read as a thousand and more. */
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
        int mark = tidy.indexOf(decimalMark);
        if (mark > 0 && GROUPED.matcher(tidy.substring(0, mark)).matches()) {
            tidy = tidy.substring(0, mark).replaceAll("[.,' ]", "") + tidy.substring(mark);
        }
        return Decimals.parse(tidy, decimalMark);
    }
}
