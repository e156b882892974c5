package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.coil.Coil;
import org.coilmill.geometry.Decimals;
import org.coilmill.winding.Drive;
import org.coilmill.winding.Heating;
import org.coilmill.winding.Limit;
import org.coilmill.winding.Performance;
import org.coilmill.winding.Series;

/**
 * One of the figures that decide, as the top of a report and the live page show it.
 *
 * @param value is for comparing two designs; the text has it rounded
 * @param note gives its limit or its condition, and may be empty
 * @param isOver tells whether it breaks that limit
 */
record Headline(String label, double value, String text, String unit, String note, boolean isOver) {
    Headline(String label, double value, int digits, String unit, String note) {
        this(label, value, Decimals.significant(value, digits), unit, note, /* isOver= */ false);
    }

    /** A coil that could not be routed has none. */
    static List<Headline> of(Coil coil) {
        List<Headline> all = new ArrayList<>();
        coil.performance().ifPresent(routed -> {
            all.add(strength(routed));
            all.add(new Headline("Deviation", 100 * routed.quality().deviation(), 3, "%", "")
                    .against(Limit.DEVIATION, coil));
        });
        coil.wound().series().ifPresent(wired -> {
            double amperes = coil.shownCurrent();
            all.add(new Headline("Current", amperes, 3, "A", coil.hasWorkingCurrent() ? "" : "none is set")
                    .against(Limit.CURRENT, coil));
            all.add(new Headline(
                            coil.spec().drive().rate() > 0 ? "Peak voltage" : "Voltage",
                            amperes * wired.impedance(),
                            3,
                            "V",
                            Decimals.significant(amperes * amperes * wired.resistance(), 3) + " W")
                    .against(Limit.VOLTAGE, coil));
            all.add(rise(wired, coil.spec().drive(), amperes));
            all.add(new Headline(
                    coil.spec().board().isPresent() ? "Track" : "Wire",
                    wired.longestWire() / 1000,
                    3,
                    "m",
                    "for each panel"));
        });
        return all;
    }

    static Headline strength(Performance routed) {
        return routed.match()
                .map(match ->
                        new Headline("Left of the map", 100 * match.share(routed.current()), 3, "%", "of its rms"))
                .orElseGet(() -> new Headline(
                        "Strength",
                        routed.quality().strength(),
                        4,
                        routed.goal().target().harmonic().unitPerAmpere(),
                        routed.goal().target().harmonic().name()));
    }

    Headline named(String other) {
        return new Headline(other, value, text, unit, note, isOver);
    }

    private static Headline rise(Series wired, Drive drive, double amperes) {
        double rise = Math.min(Heating.BEYOND_ESTIMATE, wired.heating().rise(drive.mean(amperes)));
        return new Headline(
                "Temperature rise",
                rise,
                (rise < Heating.BEYOND_ESTIMATE ? "" : "over ") + Decimals.significant(rise, rise < 100 ? 2 : 3),
                "K",
                "limit " + Decimals.significant(drive.maxRise(), 6) + " K",
                rise > drive.maxRise() * (1 + 1e-6));
    }

    private Headline against(Limit limit, Coil coil) {
        return coil.performance()
                .filter(unused -> limit != Limit.CURRENT || coil.hasWorkingCurrent())
                .flatMap(routed -> routed.goal()
                        .limit(limit)
                        .map(most -> new Headline(
                                label,
                                value,
                                text,
                                unit,
                                "limit " + limit.text(most),
                                routed.missed().contains(limit))))
                .orElse(this);
    }
}
