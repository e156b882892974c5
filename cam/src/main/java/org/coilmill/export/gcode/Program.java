package org.coilmill.export.gcode;

import java.util.List;
import java.util.Locale;
import org.coilmill.coil.Build;
import org.coilmill.input.Design;
import org.coilmill.input.Machine;
import org.coilmill.input.Tool;
import org.coilmill.panel.Sheet;
import org.coilmill.toolpath.Move;
import org.coilmill.toolpath.Operation;

/** One sheet's program: a header for the machinist, then each tool's moves. */
final class Program {
    private final Machine machine;
    private final Blocks blocks;

    private Program(Machine machine) {
        this.machine = machine;
        this.blocks = new Blocks(machine.units());
    }

    static String text(int number, Design design, String panel, Build.Piece piece) {
        Program program = new Program(design.machine());
        Blocks blocks = program.blocks;
        blocks.line("%");
        blocks.line(String.format(Locale.ROOT, "O%05d ", number)
                + Blocks.comment(panel + " " + piece.sheet().name()));
        program.header(design, piece);
        piece.toolpath().operations().forEach(program::operation);
        blocks.line("M30");
        blocks.line("%");
        return blocks.toString();
    }

    private void header(Design design, Build.Piece piece) {
        Sheet sheet = piece.sheet();
        blocks.note("coilmill " + design.name() + " for " + machine.name());
        blocks.note("stock " + blocks.length(sheet.stock().width()) + " x "
                + blocks.length(sheet.stock().height()) + " y " + blocks.length(sheet.thickness()) + " thick, "
                + blocks.unit() + ", cut to size");
        blocks.note("hold it flat on a skimmed spoil board, with no clamp above its face");
        blocks.note("origin " + machine.workOffset() + ": x0 y0 front left corner, z0 top face");
        for (Operation operation : piece.toolpath().operations()) {
            Tool tool = operation.tool();
            double lowest = operation.cycles().stream()
                    .flatMap(List::stream)
                    .mapToDouble(move -> move instanceof Move.Cut cut
                            ? cut.z()
                            : move instanceof Move.Plunge plunge ? plunge.z() : 0)
                    .min()
                    .orElse(0);
            blocks.note("t" + tool.number() + " " + tool.description() + ", " + operation.name() + ", down to z"
                    + blocks.length(lowest));
        }
        blocks.note("about " + Math.round(piece.toolpath().minutes(machine)) + " min");
        blocks.note("not proven on a machine: run it in graphics, then cut a test piece");
    }

    private void operation(Operation operation) {
        Tool tool = operation.tool();
        blocks.note(operation.name());
        blocks.line("G17 G40 G49 G80 G90 G94 " + (machine.units() == Machine.Units.MM ? "G21" : "G20"));
        blocks.line("G53 G00 Z0.");
        blocks.line("T" + tool.number() + " M06");
        blocks.line("S" + tool.rpm() + " M03");
        if (machine.cornerRounding() > 0) {
            blocks.line("G187 P3 E" + blocks.number(Math.max(machine.cornerRounding(), 0.003)));
        }
        Move.Traverse first = (Move.Traverse) operation.cycles().get(0).get(0);
        blocks.arrive(machine.workOffset(), first.to(), tool, machine.clearance());
        coolant("M83", "M08");
        operation.cycles().forEach(cycle -> cycle.forEach(move -> blocks.move(move, tool)));
        coolant("M84", "M09");
        blocks.line("M05");
        blocks.line("G53 G00 Z0.");
    }

    private void coolant(String air, String flood) {
        if (machine.coolant() != Machine.Coolant.OFF) {
            blocks.line(machine.coolant() == Machine.Coolant.AIR ? air : flood);
        }
    }
}
