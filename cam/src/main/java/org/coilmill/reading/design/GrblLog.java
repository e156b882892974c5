package org.coilmill.reading.design;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.Refusal;

/**
 * The console of a grbl sender, after a probing program. grbl logs machine coordinates, and a work offset in the log
 * may be from before Z0 was set. So heights are taken from the first point, and the levelled programs say where that is.
 */
record GrblLog(TextFile log) {
    private static final String POINT = "(-?\\d+\\.?\\d*),(-?\\d+\\.?\\d*),(-?\\d+\\.?\\d*)";

    /** The last digit says whether the probe touched. */
    private static final Pattern PROBE = Pattern.compile("PRB:" + POINT + "[-\\d.,]*(?::(\\d))?");

    private static final Pattern OFFSET = Pattern.compile("WCO:" + POINT);

    /** How far a reading may lie from its planned point, in millimetres. */
    private static final double NEAR = 0.2;

    /** So many readings may have been removed, as wild ones are. */
    private static final int MOST_MISSING = 2;

    static boolean isOne(TextFile text) {
        return PROBE.matcher(text.text()).find();
    }

    /** The probed heights, in the sheet's frame. */
    List<Vec3> heights(List<Vec2> planned, Consumer<String> notes) {
        List<Vec3> all = readings();
        List<Vec3> run = List.of();
        // The log may also hold the probes that set Z0, or an earlier try. The last whole run counts.
        for (int start = 0; start < all.size(); start++) {
            List<Vec3> next = along(planned, all.subList(start, all.size()));
            run = next.size() >= run.size() ? next : run;
        }
        if (run.isEmpty()) {
            run = offPlan(all, planned.size());
        } else if (run.size() < all.size()) {
            notes.accept("Of the " + all.size() + " readings in " + log.name() + ", the " + run.size()
                    + " of the last run of the probing program are used.");
        }
        Vec3 zero = Vec3.Z.times(run.get(0).z());
        return run.stream().map(point -> point.minus(zero)).toList();
    }

    private List<Vec3> readings() {
        List<Vec3> readings = new ArrayList<>();
        List<String> lines = log.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher probe = PROBE.matcher(lines.get(i));
            // The command $# repeats the last reading, straight after the tool's length.
            if (probe.find() && !(i > 0 && lines.get(i - 1).contains("[TLO:"))) {
                if ("0".equals(probe.group(4))) {
                    throw new Refusal(
                            log.at(i + 1),
                            "The probe did not touch the sheet. Correct that and probe again, or remove this line");
                }
                readings.add(HeightsReader.point(probe));
            }
        }
        return readings;
    }

    /** The readings that follow the planned points in order, if the first is at the first point; else none. */
    private static List<Vec3> along(List<Vec2> planned, List<Vec3> readings) {
        Vec3 shift = readings.get(0).plan().minus(planned.get(0)).atHeight(0);
        List<Vec3> run = new ArrayList<>();
        for (int i = 0; i < planned.size(); i++) {
            if (run.size() < readings.size()
                    && readings.get(run.size()).minus(shift).plan().distance(planned.get(i)) < NEAR) {
                run.add(readings.get(run.size()).minus(shift));
            } else if (i - run.size() >= MOST_MISSING) {
                return List.of();
            }
        }
        return run;
    }

    /** Readings at the user's own points can be placed only by the log's work offset. */
    private List<Vec3> offPlan(List<Vec3> all, int planned) {
        Vec3 offset = OFFSET.matcher(log.text())
                .results()
                .reduce((earlier, later) -> later)
                .map(HeightsReader::point)
                .filter(unused -> !all.isEmpty())
                .orElseThrow(
                        () -> new Refusal(
                                log.name(),
                                "Its " + all.size() + " readings are not at the " + planned
                                        + " points of the probing program. Run that program again, and save the whole console"));
        return all.stream().map(point -> point.minus(offset)).toList();
    }
}
