package org.coilmill.engine.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.coil.Coil;
import org.coilmill.coil.Rig;
import org.coilmill.winding.Drive;
import org.coilmill.winding.Limit;

/**
 * What is said first of a coil that can be made.
 *
 * @param troubles sentences on why it may not do its job; they come before all else
 * @param praise follows the troubles
 */
public record Verdict(List<String> troubles, String praise) {
    public static Verdict of(Coil coil) {
        List<String> troubles = troubles(coil).toList();
        String made = coil.spec().process().choose(mill -> "can be milled and wound.", stack -> "can be ordered.");
        return new Verdict(
                troubles,
                !troubles.isEmpty()
                        ? "It " + made
                        : "This coil " + (isSpecified(coil) ? "meets its specification, and " : "") + made);
    }

    static Verdict of(Rig rig) {
        return new Verdict(
                rig.coils().stream()
                        .flatMap(coil ->
                                troubles(coil).map(trouble -> coil.spec().name() + ": " + trouble))
                        .toList(),
                "These coils fit together, and each can be made.");
    }

    /** Heat counts only at the working current, and not at the most that the supply could give. */
    private static Stream<String> troubles(Coil coil) {
        Drive drive = coil.spec().drive();
        return coil.findings().stream()
                .filter(finding -> finding.is(Finding.Kind.LARGE_DEVIATION)
                        || (finding.is(Finding.Kind.OVERHEATING)
                                && coil.wired().heating().rise(drive.mean(coil.current())) > drive.maxRise()))
                .map(Finding::message);
    }

    /** Whether the user set a limit on the field. The strength of a map is the map's own, and is no such limit. */
    static boolean isSpecified(Coil coil) {
        return coil.spec()
                .goal()
                .filter(goal -> (goal.minStrength().isPresent() && goal.map().isEmpty())
                        || goal.limit(Limit.DEVIATION).isPresent())
                .isPresent();
    }

    String text() {
        return Stream.concat(troubles.stream(), Stream.of(praise)).collect(Collectors.joining(" "));
    }
}
