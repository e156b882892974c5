package org.coilmill.coil;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.check.Finding;
import org.coilmill.field.Quality;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.input.Design;
import org.coilmill.input.Goal;

/**
 * How well the wire as routed meets its goal, at one ampere.
 *
 * @param regularisation the gamma that the design used
 */
public record Performance(Goal goal, Quality quality, double regularisation) {
    /** Why the coil misses its specification; empty if it meets it. */
    List<Finding> shortfalls(Design design) {
        
        String unit = " " + goal.target().harmonic().unit();
        double reached = quality.strength() * design.maxCurrent();
        List<Finding> findings = new ArrayList<>();
        goal.minStrength()
                .filter(wanted -> reached < wanted)
                .ifPresent(wanted -> findings.add(Finding.error(
                        "specification",
                        Vec2.ZERO,
                        "the coil reaches " + Decimals.significant(reached, 4) + unit + " at "
                                + Decimals.significant(design.maxCurrent(), 4)
                                + " A, short of " + Decimals.significant(wanted, 6) + unit
                                + "; allow more current, wire or deviation, or bring the panels closer")));
        goal.maxDeviation()
                .filter(limit -> quality.deviation() > limit)
                .ifPresent(limit -> findings.add(Finding.error(
                        "specification",
                        Vec2.ZERO,
                        "the field deviates by " + Decimals.significant(100 * quality.deviation(), 3)
                                + " % over the region, more than " + Decimals.significant(100 * limit, 6)
                                + " %; shrink the region, enlarge the panels, or allow more wire")));
        return findings;
    }
}
