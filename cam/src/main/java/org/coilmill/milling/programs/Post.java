package org.coilmill.milling.programs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coilmill.geometry.Decimals;
import org.coilmill.milling.toolpath.Operation;
import org.coilmill.milling.toolpath.Toolpath;
import org.coilmill.post.Program;
import org.coilmill.spec.Control;
import org.coilmill.spec.Machine;
import org.coilmill.spec.Tool;

/**
 * Writes a piece's programs. They are made of sections that each set every mode, so that any section can be started
 * from, and a program can end after any.
 */
final class Post {
    private static final int BLOCK_STEP = 10;

    private final Header header;
    private final Machine machine;
    private final Control control;
    private final Workpiece piece;

    Post(Header header) {
        this.header = header;
        machine = header.machine();
        control = machine.control();
        piece = header.piece();
    }

    /** The programs, in running order, and not yet numbered. */
    List<Program> programs(List<Wear.Turn> turns) {
        List<List<Wear.Turn>> groups = new ArrayList<>();
        long bytes = 0;
        for (int i = 0; i < turns.size(); i++) {
            Wear.Turn turn = turns.get(i);
            bytes += turn.section().bytes();
            if (i == 0 || bytes > control.maxBytes() || needsOwnProgram(turns.get(i - 1), turn)) {
                groups.add(new ArrayList<>());
                bytes = (long) Section.HEADER_BYTES + turn.section().bytes();
            }
            groups.get(groups.size() - 1).add(turn);
        }
        return IntStream.range(0, groups.size())
                .mapToObj(i -> program(i + 1, groups.size(), groups.get(i)))
                .toList();
    }

    /** No program that turns the main spindle has a block for an air spindle, so no restart can mix them up. */
    private boolean needsOwnProgram(Wear.Turn last, Wear.Turn next) {
        return (next.refit() && control.touchesOff())
                || (!next.tool().equals(last.tool())
                        && (!control.changesTools() || last.tool().holder().air()));
    }

    private Program program(int order, int count, List<Wear.Turn> turns) {
        Map<Tool, Operation> byTool = new LinkedHashMap<>();
        turns.forEach(
                turn -> byTool.merge(turn.tool(), turn.section().operation().with(turn.tool()), Operation::followedBy));
        Blocks blocks = new Blocks(control.units(), piece.heights());
        List<Program.Restart> restarts = new ArrayList<>();
        double minutes = 0;
        for (int i = 0; i < turns.size(); i++) {
            Wear.Turn turn = turns.get(i);
            Operation operation = turn.section().operation().with(turn.tool());
            restarts.add(new Program.Restart(BLOCK_STEP * (i + 1), minutes, turn.refit(), operation));
            blocks.line("N" + BLOCK_STEP * (i + 1) + " "
                    + Blocks.comment("restart: " + operation.name() + ", " + Math.round(minutes) + " min in"));
            load(blocks, turn, i);
            approach(blocks, operation);
            blocks.line(turn.section().moves());
            boolean changed = i == 0 || !turns.get(i - 1).tool().equals(turn.tool());
            minutes += turn.section().minutes()
                    + (turn.refit() ? Machine.BY_HAND : changed ? machine.minutesToFit(turn.tool()) : 0);
            if (i + 1 == turns.size()
                    || turns.get(i + 1).refit()
                    || !turns.get(i + 1).tool().equals(turn.tool())) {
                leave(blocks);
            }
        }
        blocks.retract(control);
        if (turns.get(0).tool().holder().air()) {
            blocks.stop("stop the air spindle, and take it out by hand");
        }
        blocks.line("M30");
        Toolpath toolpath = new Toolpath(List.copyOf(byTool.values()));
        return new Program(
                0,
                order,
                toolpath,
                minutes,
                restarts,
                control.dialect(),
                header.cutting(count > 1 ? " program " + order + " of " + count : "", toolpath, minutes) + blocks);
    }

    private void load(Blocks blocks, Wear.Turn turn, int index) {
        Tool tool = turn.tool();
        blocks.setModes(control.workOffset());
        blocks.retract(control);
        if (tool.holder().air()) {
            // The one M06 empties the spindle and tells the control which tool it has, before the air spindle goes in.
            blocks.line("M05");
            blocks.line("T" + tool.number() + (index == 0 && !control.touchesOff() ? " M06" : ""));
            if (index == 0 || turn.refit()) {
                blocks.stop(
                        index > 0
                                ? "fit a fresh cutter, measure its length, and start the air spindle"
                                : "fit the air spindle by hand" + (turn.refit() ? " with a fresh cutter" : "")
                                        + ", and start it");
            }
            return;
        }
        if (index == 0 && machine.tools().cutter().holder().air()) {
            blocks.stop("make sure that the air spindle is out");
        }
        blocks.line("T" + tool.number() + (control.touchesOff() ? "" : " M06"));
        if (turn.refit()) {
            blocks.stop(
                    control.touchesOff()
                            ? "a fresh cutter is due: go on only if it is fitted, and its z is set"
                            : machine.tools().sisters().isEmpty()
                                    ? "fit a fresh cutter, and measure its length"
                                    : "fit fresh cutters here and in the sister tools, and measure them");
        }
        if (!control.homes() && control.touchesOff()) {
            // The tool may still rest on the face, where its Z was set.
            blocks.lift(machine.clearance());
        }
        blocks.line("S" + tool.spindleRpm() + " M03");
        if (control.spinUp() > 0) {
            blocks.line("G04 P" + Decimals.pointed(control.spinUp(), 1));
        }
    }

    private void approach(Blocks blocks, Operation operation) {
        if (control.cornerRounding() > 0 && control.dialect() != Control.Dialect.GRBL) {
            blocks.line((control.dialect() == Control.Dialect.HAAS ? "G187 P3 E" : "G64 P")
                    + blocks.number(Math.max(control.cornerRounding(), 0.003)));
        }
        blocks.arrive(
                operation.start(),
                machine.clearance(),
                control.touchesOff() ? "" : "G43 H" + operation.tool().number() + " ",
                control.homes());
        control.coolant().stream().limit(1).forEach(blocks::line);
    }

    private void leave(Blocks blocks) {
        control.coolant().stream().skip(1).forEach(blocks::line);
        blocks.line("M05");
        if (control.changesTools() && !control.homes()) {
            blocks.line("G00 Z" + blocks.number(control.changeHeight()));
        }
    }
}
