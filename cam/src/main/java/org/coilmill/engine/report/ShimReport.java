package org.coilmill.engine.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.coilmill.engine.manifest.ManifestJson;
import org.coilmill.geometry.Decimals;
import org.coilmill.measure.Nulling;
import org.coilmill.measure.Shimming;
import org.coilmill.reading.sweep.Sweep;

/** The currents that even out a map of one component, and its spread before and after. */
public record ShimReport(Sweep sweep, Shimming shimming, List<Nulling.Coil> coils) {
    private static final int DIGITS = 4;

    /** Parts per million of the mean say something only where the mean is this many times the spread. */
    private static final double STRONG = 5;

    private boolean hasPpm() {
        return Math.abs(shimming.before().mean()) > STRONG * shimming.before().peakToPeak();
    }

    private double ppm(double microtesla) {
        return 1e6 * microtesla / Math.abs(shimming.before().mean());
    }

    public String text() {
        List<String> lines = new ArrayList<>(NullReport.currents(shimming.currents(), coils, DIGITS));
        lines.add("At the map's " + sweep.readings().size() + " points:");
        lines.add(row("", "mean", "rms about the mean", "peak to peak"));
        lines.add(row("Before", shimming.before()));
        lines.add(row("After", shimming.after()));
        return String.join("\n", lines) + "\n";
    }

    private String row(String name, Shimming.Spread spread) {
        return row(
                name,
                Decimals.significant(spread.mean(), 7) + " uT",
                size(spread.aboutMean()),
                size(spread.peakToPeak()));
    }

    private static String row(String name, String mean, String rms, String peaks) {
        return String.format(Locale.ROOT, "  %-7s %14s %24s %24s", name, mean, rms, peaks);
    }

    private String size(double microtesla) {
        return Decimals.significant(microtesla, 3) + " uT"
                + (hasPpm() ? ", " + Decimals.significant(ppm(microtesla), 3) + " ppm" : "");
    }

    public String json() {
        ObjectNode root = Json.object().put("keep_mean", shimming.keepsMean());
        NullReport.putCurrents(root, shimming.currents(), coils, sweep);
        state(root.putObject("before"), shimming.before());
        state(root.putObject("after"), shimming.after());
        return ManifestJson.text(root);
    }

    private void state(ObjectNode node, Shimming.Spread spread) {
        double rms = shimming.keepsMean() ? spread.aboutMean() : spread.aboutZero();
        node.put("rms_uT", Json.number(rms))
                .put("peak_to_peak_uT", Json.number(spread.peakToPeak()))
                .put("mean_uT", Json.number(spread.mean()));
        if (hasPpm()) {
            node.put("rms_ppm", Json.number(ppm(rms))).put("peak_to_peak_ppm", Json.number(ppm(spread.peakToPeak())));
        }
    }
}
