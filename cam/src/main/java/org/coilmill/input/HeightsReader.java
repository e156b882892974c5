package org.coilmill.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.spec.Refusal;
import org.coilmill.table.Points;
import org.coilmill.table.TextFile;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Reads the heights of a sheet's face: a table of x, y and z, or the log of a probing program. */
@Internal
public final class HeightsReader {
    private static final int MEGABYTES = 10;
    private static final int MOST_POINTS = 20_000;
    private static final String NUMBER = "(-?\\d+\\.?\\d*)";
    private static final String POINT = NUMBER + "," + NUMBER + "," + NUMBER;

    /** What grbl says of a probe, in machine coordinates, with whether it touched; and of the work offset. */
    private static final Pattern PROBE = Pattern.compile("PRB:" + POINT + "[-\\d.,]*(?::(\\d))?");

    private static final Pattern OFFSET = Pattern.compile("WCO:" + POINT);

    /** LinuxCNC logs all nine of its axes. */
    private static final Pattern NINE_AXES = Pattern.compile("\\s*" + (NUMBER + "\\s+").repeat(8) + NUMBER + "\\s*");

    private HeightsReader() {}

    /** In the sheet's frame. The points of the probing program place a log that is in machine coordinates. */
    public static List<Vec3> read(Path file, List<Vec2> planned, Consumer<String> notes) {
        if (!String.valueOf(file.getFileName()).matches("(?i).*\\.(mat|npy|npz|xls[xm]?|ods)")) {
            TextFile text = TextFile.read(file, MEGABYTES);
            List<String> lines =
                    text.text().lines().filter(line -> !line.isBlank()).toList();
            if (lines.size() > MOST_POINTS) {
                throw new Refusal(
                        text.name(),
                        "it has more than the limit of " + MOST_POINTS
                                + " lines; keep only the readings of this sheet");
            }
            if (PROBE.matcher(text.text()).find()) {
                return fromGrbl(text, planned, notes);
            }
            if (!lines.isEmpty() && lines.stream().allMatch(NINE_AXES.asMatchPredicate())) {
                return lines.stream()
                        .flatMap(line -> NINE_AXES.matcher(line).results())
                        .map(HeightsReader::point)
                        .toList();
            }
        }
        return Points.read(file, MEGABYTES, MOST_POINTS, notes);
    }

    private static Vec3 point(MatchResult match) {
        return new Vec3(
                Double.parseDouble(match.group(1)),
                Double.parseDouble(match.group(2)),
                Double.parseDouble(match.group(3)));
    }

    private static List<Vec3> fromGrbl(TextFile log, List<Vec2> planned, Consumer<String> notes) {
        List<MatchResult> probes = PROBE.matcher(log.text()).results().toList();
        probes.stream().filter(probe -> "0".equals(probe.group(4))).findFirst().ifPresent(probe -> {
            throw new Refusal(
                    log.at((int)
                            log.text().substring(0, probe.start() + 1).lines().count()),
                    "the probe did not touch; mend that and probe again, or remove the line");
        });
        // A console's log may begin with the probes that set Z0.
        List<Vec3> all = probes.stream().map(HeightsReader::point).toList();
        List<Vec3> last = all.subList(Math.max(0, all.size() - planned.size()), all.size());
        Vec2 shift = last.get(0).plan().minus(planned.get(0));
        boolean asPlanned = last.size() == planned.size()
                && IntStream.range(0, last.size())
                        .allMatch(i -> last.get(i).plan().minus(shift).distance(planned.get(i)) < 0.2);
        Optional<Vec3> stated = OFFSET.matcher(log.text())
                .results()
                .reduce((earlier, later) -> later)
                .map(HeightsReader::point);
        Vec3 offset = stated.orElse(
                asPlanned && shift.length() > 0.01 ? shift.atHeight(last.get(0).z()) : Vec3.ZERO);
        if (stated.isEmpty()) {
            notes.accept("grbl logs machine coordinates, and " + log.name() + " gives no WCO; "
                    + (offset.equals(Vec3.ZERO)
                            ? "they are taken to be the sheet's too"
                            : "Z0 is taken to be at the first point, " + Decimals.place(planned.get(0))));
        }
        return (asPlanned ? last : all)
                .stream().map(point -> point.minus(offset)).toList();
    }
}
