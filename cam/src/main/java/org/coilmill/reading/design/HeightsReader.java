package org.coilmill.reading.design;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.reading.table.Points;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.Refusal;

/** Reads the heights of a sheet's face: a table of x, y and z, or the log of a probing program. */
public final class HeightsReader {
    private static final int MEGABYTES = 10;
    private static final int MOST_POINTS = 20_000;
    private static final String NUMBER = "(-?\\d+\\.?\\d*)";

    /** The line with which a Haas's log opens. */
    private static final Pattern HAAS = Pattern.compile("(?m)^\\s*UNITS\\s+(MM|INCH)\\s*$");

    /** LinuxCNC logs all nine of its axes. */
    private static final Pattern NINE_AXES = Pattern.compile("\\s*" + (NUMBER + "\\s+").repeat(8) + NUMBER + "\\s*");

    private HeightsReader() {}

    /** Reads measured heights, in the sheet's frame. The points of the probing program place a log that is in machine coordinates. */
    public static List<Vec3> read(Path file, List<Vec2> planned, Consumer<String> notes) {
        if (!String.valueOf(file.getFileName()).matches("(?i).*\\.(mat|npy|npz|xls[xm]?|ods)")) {
            TextFile text = TextFile.read(file, MEGABYTES);
            List<String> lines =
                    text.text().lines().filter(line -> !line.isBlank()).toList();
            if (lines.size() > MOST_POINTS) {
                throw new Refusal(
                        text.name(),
                        "it has more than the limit of " + MOST_POINTS
                                + " lines. Keep only the readings of this sheet");
            }
            if (GrblLog.isOne(text)) {
                return new GrblLog(text).heights(planned, notes);
            }
            if (HAAS.matcher(text.text()).find()) {
                return touched(Points.read(file, MEGABYTES, MOST_POINTS, notes), text.name());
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

    static Vec3 point(MatchResult match) {
        return new Vec3(
                Double.parseDouble(match.group(1)),
                Double.parseDouble(match.group(2)),
                Double.parseDouble(match.group(3)));
    }

    /** A Haas records the end of a move that touched nothing, so such readings are all the same, and the lowest. */
    private static List<Vec3> touched(List<Vec3> points, String log) {
        double lowest = points.stream().mapToDouble(Vec3::z).min().orElse(0);
        List<Vec3> same = points.stream().filter(point -> point.z() == lowest).toList();
        if (same.size() > 2 && 2 * same.size() > points.size()) {
            throw new Refusal(
                    log,
                    same.size() + " of the " + points.size() + " readings are exactly alike, from "
                            + Decimals.place(same.get(0).plan())
                            + " on, so the probe did not touch the sheet. Check that the probe is on and that Z0 is on the face, and probe again");
        }
        return points;
    }
}
