package org.coilmill.reading.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.coilmill.geometry.Decimals;
import org.coilmill.spec.Refusal;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The visible sheets of an Excel workbook. A formula counts as the value that was saved with it. */
final class Workbook {
    /** The number of rows that Excel has. */
    private static final int MOST_ROWS = 1 << 20;

    private static final ReadingOptions OPTIONS =
            new ReadingOptions(/* withCellFormat= */ true, /* cellInErrorIfParseError= */ true);
    private static final DateTimeFormatter MOMENT =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSSSSS", Locale.ROOT);

    /** A number format that shows a time of day. */
    private static final Pattern CLOCK = Pattern.compile("(?i)h\\]?:m|m\\]?:s");

    private Workbook() {}

    static List<Candidate> read(Path file) throws IOException {
        measure(file);
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), OPTIONS)) {
            return sheets(book, file);
        } catch (IllegalStateException unknownKindOfCell) {
            try (ReadableWorkbook book = new ReadableWorkbook(withDatesAsText(file), OPTIONS)) {
                return sheets(book, file);
            }
        }
    }

    private static List<Candidate> sheets(ReadableWorkbook book, Path file) throws IOException {
        UnpackBudget budget = new UnpackBudget(file);
        List<Candidate> sheets = new ArrayList<>();
        for (Sheet sheet : book.getSheets()
                .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                .toList()) {
            Set<String> results = new HashSet<>();
            List<String> lines = lines(sheet, budget, results);
            Supplier<Stream<String>> refusal = () -> {
                throw new Refusal(
                        file + "[" + sheet.getName() + "]",
                        "Its formulas have never been calculated, so they have no values yet. Open the workbook in a spreadsheet program, and save it");
            };
            boolean unsolved = !results.isEmpty() && Set.of("", "0").containsAll(results) && asksToBeCalculated(file);
            sheets.add(new Candidate(
                    sheet.getName(),
                    lines.size() + " rows",
                    unsolved
                            ? Optional.of(refusal)
                            : Table.holdsNumbers(lines) ? Optional.of(lines::stream) : Optional.empty(),
                    0));
        }
        return sheets;
    }

    /** A library that writes formulas cannot calculate them, and leaves this request to the next program. */
    private static boolean asksToBeCalculated(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry book = zip.getEntry("xl/workbook.xml");
            return book != null
                    && new String(zip.getInputStream(book).readAllBytes(), ISO_8859_1)
                            .matches("(?s).*fullCalcOnLoad=.(1|true).*");
        }
    }

    /** The reader does not know cells that hold a date as ISO text, so this copy calls them text. */
    private static InputStream withDatesAsText(Path file) throws IOException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(file.toFile());
                ZipOutputStream packed = new ZipOutputStream(copy)) {
            for (ZipEntry entry : zip.stream().toList()) {
                packed.putNextEntry(new ZipEntry(entry.getName()));
                packed.write(new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1)
                        .replace(" t=\"d\"", " t=\"str\"")
                        .getBytes(ISO_8859_1));
            }
        }
        return new ByteArrayInputStream(copy.toByteArray());
    }

    /** Checks a workbook's size by unpacking it, since the sizes that a zip states may be false. */
    private static void measure(Path file) throws IOException {
        UnpackBudget budget = new UnpackBudget(file);
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                try (InputStream stream = zip.getInputStream(entry)) {
                    for (int count; (count = stream.read(buffer)) >= 0; ) {
                        budget.spend(count);
                    }
                }
            }
        }
    }

    /** One for each row, empty or not, so that messages count rows as Excel does. Empty columns at the left go. */
    private static List<String> lines(Sheet sheet, UnpackBudget budget, Set<String> results) throws IOException {
        List<String> lines = new ArrayList<>();
        try (var rows = sheet.openStream()) {
            rows.forEach(row -> {
                while (lines.size() < Math.min(row.getRowNum(), MOST_ROWS) - 1) {
                    lines.add("");
                }
                row.stream()
                        .filter(cell -> cell != null && cell.getFormula() != null && results.size() < 3)
                        .forEach(cell -> results.add(Objects.requireNonNullElse(cell.getRawValue(), "")));
                lines.add(row.stream()
                        .map(Workbook::text)
                        .collect(Collectors.joining("\t"))
                        .stripTrailing());
                budget.spend(lines.get(lines.size() - 1).length());
            });
        }
        int indent = lines.stream()
                .filter(line -> !line.isEmpty())
                .mapToInt(line -> (int) line.chars().takeWhile(c -> c == '\t').count())
                .min()
                .orElse(0);
        return lines.stream()
                .map(line -> line.substring(Math.min(indent, line.length())))
                .toList();
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        double days = Decimals.parse(Objects.requireNonNullElse(cell.getRawValue(), ""), '.');
        if (cell.getType() != CellType.STRING
                && days >= 0
                && days < 1e6
                && CLOCK.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                        .find()) {
            // Excel counts days, which would pass for seconds.
            return LocalDateTime.of(1899, 12, 30, 0, 0)
                    .plus(Math.round(days * 86_400e6), ChronoUnit.MICROS)
                    .format(MOMENT);
        }
        String text = cell.getType() == CellType.NUMBER || cell.getType() == CellType.ERROR
                ? Objects.requireNonNullElse(cell.getRawValue(), "")
                : cell.getText();
        return text.replaceAll("[\t\r\n\"]", " ");
    }
}
