package org.coilmill.milling.toolpath;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coilmill.geometry.Decimals;
import org.coilmill.panel.Hole;
import org.coilmill.panel.Sheet;
import org.coilmill.route.Clearances;
import org.coilmill.spec.Key;
import org.coilmill.spec.Machine;
import org.coilmill.spec.Tool;

/**
 * The time on the mill for one panel.
 *
 * @param quicker for a job of more than a shift, the minutes with each of some other settings
 */
public record Hours(String part, int copies, int sheets, double minutes, Map<String, Double> quicker) {
    public static final double SHIFT = 480;

    private static final int AIR_RPM = 40_000;
    private static final int SPEEDER_RATIO = 5;

    /** A setting is worth naming if it leaves at most this share of the time. */
    private static final double WORTHWHILE = 0.85;

    public static double minutes(List<Sheet> sheets, Machine machine) {
        List<Double> mountings = Hole.mountingDiameters(sheets);
        return Arrays.stream(sheets.parallelStream()
                        .mapToDouble(
                                sheet -> Toolpath.of(sheet, machine, mountings).minutes(machine))
                        .toArray())
                .sum();
    }

    public static Hours of(
            String part, int copies, List<Sheet> sheets, Machine machine, Clearances groove, double minutes) {
        Map<String, Double> quicker = new LinkedHashMap<>();
        if (minutes > SHIFT) {
            ways(machine, groove)
                    .forEach((key, value) -> quicker.put(
                            key + " = " + Decimals.trimmed(value, 3),
                            minutes(sheets, machine.with(key, value, groove))));
            quicker.values().removeIf(each -> each > WORTHWHILE * minutes);
        }
        return new Hours(part, copies, sheets.size(), minutes, quicker);
    }

    private static Map<Key, Double> ways(Machine machine, Clearances groove) {
        Tool cutter = machine.tools().cutter();
        Map<Key, Double> ways = new LinkedHashMap<>();
        if (cutter.holder().ratio() == 1
                && cutter.rpm() < AIR_RPM
                && machine.tools().sisters().isEmpty()) {
            ways.put(Key.AIR_SPINDLE, (double) AIR_RPM);
        }
        if (!cutter.holder().air()
                && cutter.holder().ratio() < SPEEDER_RATIO
                && SPEEDER_RATIO * machine.maxRpm() <= AIR_RPM) {
            ways.put(Key.SPEEDER, (double) SPEEDER_RATIO);
        }
        if (cutter.diameter() < groove.joinWidth()) {
            ways.put(Key.CUTTER_DIAMETER, groove.joinWidth());
        }
        return ways;
    }
}
