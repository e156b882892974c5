package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilmill.geometry.Decimals;
import org.coilmill.measure.Diagnosis;
import org.coilmill.measure.Movement;
import org.coilmill.measure.ShieldMismatch;

/** A diagnosis in words, a sentence for each finding. */
final class Explanation {
    private Explanation() {}

    static List<String> of(Diagnosis diagnosis, ShieldMismatch shield) {
        List<String> lines = new ArrayList<>();
        if (shield == ShieldMismatch.ABSENT) {
            lines.add(
                    "The readings fit this coil in free space, as on a bench, and not in the shield that it was designed for. That explains what follows.");
        }
        diagnosis
                .background()
                .ifPresent(
                        field -> lines.add(
                                "A uniform background of " + Decimals.place(field)
                                        + " uT/A explains the difference best. Subtract a map with the coil off, or read each position at two currents."));
        if (diagnosis.unexplained()) {
            lines.add(
                    "No wiring or movement accounts for these readings, or they are very noisy, so trust what follows little. Check the axes, the units and the background.");
        }
        wiring(diagnosis.wiring()).ifPresent(lines::add);
        if (diagnosis.otherWiring()) {
            lines.add(
                    "Another wiring fits these readings as well. To tell them apart, read some points nearer one panel.");
        }
        diagnosis
                .movements()
                .forEach((movement, estimate) -> lines.add("The best-fitting " + movement.label()
                        + (movement == Movement.SEPARATION ? " differs from the design's by " : " of the coil is ")
                        + estimate
                        + " mm"
                        + (Math.abs(estimate.value()) > estimate.twoSigma() ? "." : ", which may be zero.")));
        diagnosis
                .scale()
                .ifPresent(percent -> lines.add("A scale error of " + percent
                        + " % in the sensor or the shunt explains the readings at least as well"
                        + (diagnosis.movements().containsKey(Movement.SEPARATION)
                                ? ", so they cannot tell it from a change of separation."
                                : ".")));
        if (shield != ShieldMismatch.NONE
                && shield != ShieldMismatch.ABSENT
                && diagnosis.background().isEmpty()
                && diagnosis.wiring().stream().distinct().count() == 1) {
            lines.add(
                    shield == ShieldMismatch.UNFORESEEN
                            ? "The prediction is for free space. A shield or iron nearby would also change the field, mostly making it stronger. If there is one, add [shield] to the design."
                            : "The shield may also differ from the design's: check its size and centre. Openings, or walls of low permeability, weaken its effect.");
        }
        if (!diagnosis.unseen().isEmpty()) {
            lines.add(diagnosis.unseen().stream()
                    .map(Movement::label)
                    .collect(Collectors.joining(
                            " or the ",
                            "These readings cannot show the ",
                            ". That takes other positions or components.")));
        }
        return lines;
    }

    private static Optional<String> wiring(List<Integer> signs) {
        if (signs.stream().allMatch(sign -> sign < 0)) {
            return Optional.of(
                    "The whole field is reversed: the supply, the shunt or the sensor is the other way round.");
        }
        return Optional.of(IntStream.range(0, signs.size())
                        .filter(p -> signs.get(p) < 1)
                        .mapToObj(p ->
                                "panel " + (char) ('a' + p) + (signs.get(p) < 0 ? " reversed" : " carrying no current"))
                        .collect(Collectors.joining(" and ")))
                .filter(faults -> !faults.isEmpty())
                .map(faults -> "The readings fit best with " + faults + ". Check the connections against the report.");
    }
}
