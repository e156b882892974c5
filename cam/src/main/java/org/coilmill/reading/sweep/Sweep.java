package org.coilmill.reading.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Vec3;
import org.coilmill.measure.Reading;
import org.coilmill.measure.Screening;
import org.coilmill.reading.table.Tables;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.Refusal;

/**
 * A measurement, reduced to one value for each position and component.
 *
 * @param entries in microtesla per ampere; or in microtesla, if nothing gave a current
 * @param frequency of the drive in hertz; empty for a map
 * @param notes what was assumed or left out
 * @param warnings of readings that are left out or doubtful, or of a flag that had no effect
 */
public record Sweep(
        List<Entry> entries,
        boolean perAmpere,
        Optional<Double> frequency,
        List<Vec3> saturated,
        List<Remark> notes,
        List<Remark> warnings) {
    private static final int MOST_LISTED = 12;

    /** A reading, with the rows that it comes from, each as its file and line. */
    public record Entry(Reading reading, List<String> rows) {}

    public List<Reading> readings() {
        return entries.stream().map(Entry::reading).toList();
    }

    /** Leaves out the readings that do not belong with the others, and warns of them. */
    public Sweep screened() {
        Screening screening = Screening.of(readings());
        List<String> more = new ArrayList<>();
        Set<Integer> out = new HashSet<>();
        screening.strays().forEach((cause, indices) -> {
            out.addAll(indices);
            more.add(cause.words + " Left out: "
                    + listed(indices.stream()
                            .sorted()
                            .flatMap(i -> entries.get(i).rows.stream())
                            .distinct()
                            .toList()) + ".");
        });
        if (screening.twoKinds()) {
            more.add(
                    "Readings at the same position differ, and by the same amount throughout, as if two polarities or currents were mixed."
                            + " The fit is of their mean. Add a column current_A, or a column state of 1 and -1.");
        }
        return new Sweep(
                        IntStream.range(0, entries.size())
                                .filter(i -> !out.contains(i))
                                .mapToObj(entries::get)
                                .toList(),
                        perAmpere,
                        frequency,
                        saturated,
                        notes,
                        warnings)
                .warning(more);
    }

    /** The same sweep, with more warnings. */
    public Sweep warning(List<String> more) {
        return new Sweep(
                entries,
                perAmpere,
                frequency,
                saturated,
                notes,
                Stream.concat(warnings.stream(), more.stream().map(Remark::of)).toList());
    }

    /** Some rows in words, such as "map.csv:4, 9, 12". A file is named only once. */
    static String listed(List<String> rows) {
        List<String> words = new ArrayList<>();
        String file = "";
        for (String row : rows.subList(0, Math.min(rows.size(), MOST_LISTED))) {
            String own = row.substring(0, row.lastIndexOf(':') + 1);
            words.add(own.equals(file) ? row.substring(own.length()) : row);
            file = own;
        }
        return String.join(", ", words)
                + (rows.size() > MOST_LISTED ? " and " + (rows.size() - MOST_LISTED) + " more rows" : "");
    }

    /**
     * Reads a file, or every table in a folder. Only one position's record is in memory at a time.
     *
     * @throws Refusal if it cannot be read
     */
    public static Sweep read(Path path, Hints hints) {
        SweepReader reader = new SweepReader(hints);
        (Files.isDirectory(path) ? TextFile.inFolder(path, Tables.ENDINGS) : List.of(path)).forEach(reader::read);
        return reader.sweep();
    }
}
