package org.coilmill.gui;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilmill.geometry.Decimals;
import org.coilmill.measure.Reading;
import org.coilmill.reading.sweep.Hints;
import org.coilmill.reading.sweep.Sweep;
import org.coilmill.spec.Key;
import org.coilmill.spec.Refusal;

/** Makes a design of a file that was dropped on the page. A table that holds a field is a map, and anything else is contours. */
final class Dropped {
    private Dropped() {}

    /** The open design takes the file if it has a place for it. Otherwise a new design is begun. */
    static Draft into(Optional<Draft> open, Path file) {
        String name = String.valueOf(file.getFileName());
        Draft fresh = new Draft(name.replaceFirst("(?<=.)\\.[^.]*$", "") + ".toml", "");
        Optional<Draft> single = open.filter(draft -> draft.coils().isEmpty());
        return Refusal.unless(() -> Sweep.read(file, Hints.NONE).readings())
                .map(map -> forMap(
                        single.filter(draft -> has(draft, "panels") && !has(draft, "contours"))
                                .map(draft -> draft.remove("target"))
                                .orElseGet(() -> withPanels(fresh, map)),
                        name,
                        map))
                .orElseGet(() -> single.filter(draft -> has(draft, "contours"))
                        .orElse(fresh)
                        .set(Key.CONTOUR_FILE.toString(), name));
    }

    private static boolean has(Draft draft, String table) {
        return draft.tables().orElse(Map.of()).containsKey(table);
    }

    /** The panels stand clear of the map's points, and are wide enough to shape the field there. */
    private static Draft withPanels(Draft draft, List<Reading> map) {
        double reach =
                map.stream().mapToDouble(each -> each.position().length()).max().orElseThrow();
        double separation = 10 * Math.ceil(0.4 * reach);
        return draft.set(Key.WIDTH.toString(), Decimals.trimmed(2 * separation, 0))
                .set(Key.HEIGHT.toString(), Decimals.trimmed(2 * separation, 0))
                .set(Key.SEPARATION.toString(), Decimals.trimmed(separation, 0));
    }

    /** A map that varies by under a tenth of its mean is a magnet's, so only its variation is wanted. */
    private static Draft forMap(Draft draft, String name, List<Reading> map) {
        DoubleSummaryStatistics field = map.stream().mapToDouble(Reading::value).summaryStatistics();
        Draft mapped = draft.set(Key.TARGET_FILE.toString(), name);
        if (map.stream().anyMatch(each -> each.component() == Reading.MAGNITUDE)) {
            mapped = mapped.set(Key.JUDGE.toString(), "Bz");
        }
        return field.getMax() - field.getMin() < Math.abs(field.getAverage()) / 10
                ? mapped.set(Key.SUBTRACT_MEAN.toString(), "true")
                : mapped;
    }
}
