package org.coilmill.milling.sheets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.spec.Control;
import org.coilmill.spec.Key;
import org.coilmill.spec.Machine;
import org.coilmill.spec.Tool;
import org.coilmill.spec.Tools;

/** What is doubtful in a machine's profile, whatever it is to cut. */
public final class MachineWarnings {
    /** The greatest feed for each tooth, in diameters. These are twice the default chip and pass, and so four times the force that bends the tool. */
    private static final double HEAVIEST_CHIP = 1.0 / 20;

    private static final double DEEPEST_PASS = 1;

    /** The least feed for each tooth, in millimetres. A thinner chip is smaller than the rounding of a tool's edge, which then rubs. */
    private static final double LIGHTEST_CHIP = 0.002;

    /** The greatest advance of a drill, in diameters for each turn. */
    private static final double FASTEST_DRILLING = 1.0 / 12;

    private MachineWarnings() {}

    /** Whether a kind of finding comes from here, so that posting for another machine replaces it. */
    public static boolean covers(String kind) {
        return kind.equals(Finding.Kind.CUTTING_DATA.label()) || kind.equals(Finding.Kind.COOLANT_CODE.label());
    }

    public static List<Finding> of(Machine machine) {
        Tools tools = machine.tools();
        return Stream.of(
                        chip(machine, tools.cutter(), Key.CUTTER_FLUTES, Key.CHIP_LOAD),
                        pass(tools.cutter(), Key.STEP_DOWN),
                        chip(machine, tools.outliner(), Key.OUTLINER_FLUTES, Key.OUTLINER_CHIP_LOAD),
                        pass(tools.outliner(), Key.OUTLINER_STEP_DOWN),
                        drilling(
                                tools.drill().diameter() < tools.dowelDrill().diameter()
                                        ? tools.drill()
                                        : tools.dowelDrill()),
                        coolant(machine.control()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Finding> chip(Machine machine, Tool tool, Key flutes, Key key) {
        double chip = tool.feed() / tool.rpm() / machine.settings().get(flutes).number();
        String cause = "The " + tool.description() + " takes " + Decimals.significant(chip, 2) + " mm a tooth";
        Remedy usual = Remedy.of(key, Decimals.significant(tool.diameter() / 40, 2));
        if (chip > HEAVIEST_CHIP * tool.diameter()) {
            return warning(cause + ", which is likely to snap it.", usual);
        }
        String rubs = cause + ", so it will rub, melt the sheet and clog.";
        return chip >= LIGHTEST_CHIP
                ? Optional.empty()
                : tool.feed() < machine.maxFeed()
                        ? warning(rubs, usual)
                        : Optional.of(Finding.Kind.CUTTING_DATA.warning(
                                Vec2.ZERO, rubs + " Lower its speed, or raise " + Key.MAX_FEED + "."));
    }

    private static Optional<Finding> pass(Tool tool, Key key) {
        return tool.stepDown() <= DEEPEST_PASS * tool.diameter()
                ? Optional.empty()
                : warning(
                        "The " + tool.description() + " cuts up to " + Decimals.mm(tool.stepDown())
                                + " deep in one pass, which is likely to snap it.",
                        Remedy.of(key, Decimals.significant(tool.diameter() / 2, 2)));
    }

    private static Optional<Finding> drilling(Tool drill) {
        double perTurn = drill.feed() / drill.rpm();
        return perTurn <= FASTEST_DRILLING * drill.diameter()
                ? Optional.empty()
                : warning(
                        "The " + drill.description() + " advances " + Decimals.significant(perTurn, 2)
                                + " mm a turn, which is likely to crack the sheet.",
                        Remedy.of(Key.DRILL_FEED, Decimals.significant(drill.rpm() * drill.diameter() / 60, 2)));
    }

    private static Optional<Finding> warning(String cause, Remedy remedy) {
        return Optional.of(Finding.Kind.CUTTING_DATA
                .warning(Vec2.ZERO, cause + " Set " + remedy + ".")
                .curedBy(remedy));
    }

    private static Optional<Finding> coolant(Control control) {
        return control.coolant().stream()
                .filter(code -> control.dialect() == Control.Dialect.GRBL && !code.matches("M0*[89]"))
                .findFirst()
                .map(
                        code -> Finding.Kind.COOLANT_CODE.warning(
                                Vec2.ZERO,
                                "stock grbl stops at " + code
                                        + ". Unless yours is built for it, wire the air to M08 and set machine.coolant = \"flood\""));
    }
}
