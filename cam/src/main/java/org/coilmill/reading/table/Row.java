package org.coilmill.reading.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.coilmill.spec.Refusal;

/** One line of a table's body. */
public final class Row {
    /** What a spreadsheet shows for a formula that failed, such as #DIV/0! or #WERT!. */
    static final String ERROR = "#(?:N/?[AV]\\b|[\\p{Lu}/0\u00a1\u00bf]{3,9}[!?])";

    private static final Pattern ERROR_CELL = Pattern.compile(ERROR);
    private static final Set<String> MISSING = Set.of("", "nan", "-nan", "na", "n/a", "#n/a", "null", "none");

    private final String file;
    private final int line;
    private final List<String> cells;
    private final Dialect dialect;
    private final double[] numbers;

    Row(String file, int line, List<String> cells, Dialect dialect) {
        this.file = file;
        this.line = line;
        this.cells = cells;
        this.dialect = dialect;
        numbers = new double[cells.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = dialect.number(cells.get(i));
        }
    }

    static boolean isError(String cell) {
        return cell.startsWith("#") && ERROR_CELL.matcher(cell).matches();
    }

    /** The file and the line, for a message. */
    public String place() {
        return file + ":" + line;
    }

    public int size() {
        return cells.size();
    }

    /** A cell's text, which is empty beyond the end of the row. */
    public String text(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public boolean isNumber(int column) {
        return column < numbers.length && !Double.isNaN(numbers[column]);
    }

    /** Whether the cell is empty, or says so with NaN or the like. */
    public boolean isMissing(int column) {
        return !isNumber(column) && MISSING.contains(text(column).toLowerCase(Locale.ROOT));
    }

    /** Whether the cell holds no value at all, as in an empty row, a comment or a repeated heading. */
    public boolean isProse(int column) {
        return !isNumber(column)
                && (isMissing(column)
                        || (Character.isLetter(text(column).charAt(0))
                                && !text(column).regionMatches(/* ignoreCase= */ true, 0, "inf", 0, 3)));
    }

    /** The unit written after the number in a cell; empty if there is none. */
    public String unit(int column) {
        return Dialect.unitOf(text(column));
    }

    public double number(int column) {
        if (isError(text(column))) {
            throw refused("Column " + (column + 1) + " holds the spreadsheet's error " + text(column)
                    + ". Correct its formula, or remove the row");
        }
        if (!isNumber(column)) {
            throw refused(
                    isMissing(column)
                            ? "column " + (column + 1) + " has no value. Fill it in, or remove the row"
                            : Refusal.quote(text(column)) + " in column " + (column + 1)
                                    + " is not a number with the decimal "
                                    + (dialect.decimalMark() == '.' ? "point" : "comma")
                                    + " that the file uses elsewhere. Correct it");
        }
        return numbers[column];
    }

    public Refusal refused(String problem) {
        return new Refusal(place(), problem);
    }
}
