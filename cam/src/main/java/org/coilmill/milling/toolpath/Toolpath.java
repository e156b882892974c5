package org.coilmill.milling.toolpath;

import java.util.List;
import java.util.stream.Stream;
import org.coilmill.panel.Sheet;
import org.coilmill.spec.Machine;
import org.coilmill.spec.Tools;

/** All that is done to one sheet. Cuts right through come last, so that a vacuum table keeps its grip for the grooves. */
public record Toolpath(List<Operation> operations) {
    /** The diameters are those of all the coil's mounting holes, so that each keeps its drill's number from sheet to sheet. */
    public static Toolpath of(Sheet sheet, Machine machine, List<Double> mountings) {
        return new Toolpath(Stream.of(
                        List.of(Grooving.of(sheet, machine)),
                        Drilling.of(sheet, machine, mountings),
                        List.of(Cutouts.of(sheet, machine)))
                .flatMap(List::stream)
                .filter(operation -> !operation.cycles().isEmpty())
                .toList());
    }

    /** The whole time, with acceleration, and the fitting of each tool. */
    double minutes(Machine machine) {
        Tools tools = machine.tools();
        return operations.stream()
                .mapToDouble(operation -> machine.minutesToFit(operation.tool())
                        + operation.minutes(machine)
                        + (operation.tool().equals(tools.cutter()) && Double.isFinite(tools.life())
                                ? operation.length()
                                        / tools.life()
                                        * (tools.sisters().isEmpty()
                                                ? Machine.BY_HAND
                                                : machine.minutesToFit(tools.cutter()))
                                : 0))
                .sum();
    }
}
