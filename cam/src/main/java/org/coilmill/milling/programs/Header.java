package org.coilmill.milling.programs;

import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.milling.toolpath.Operation;
import org.coilmill.milling.toolpath.Toolpath;
import org.coilmill.panel.Sheet;
import org.coilmill.spec.Ascii;
import org.coilmill.spec.Control;
import org.coilmill.spec.Machine;
import org.coilmill.spec.Tool;

/** The comments with which a piece's programs open. */
record Header(String coil, String geometryId, Machine machine, Workpiece piece) {
    /** So much of the coil's name leaves room for the piece's in the title. */
    private static final int LONGEST_NAME = 24;

    Blocks opening(Control.Units units, String suffix) {
        Blocks blocks = new Blocks(units);
        Sheet sheet = piece.sheet();
        double margin = sheet.stockMargin(machine);
        Box stock = sheet.stock().grown(margin);
        String title = Ascii.of(coil);
        blocks.note(title.substring(0, Math.min(title.length(), LONGEST_NAME)) + " "
                + piece.path().replace('/', ' ') + suffix);
        blocks.note("coilmill " + coil + " for " + machine.name());
        blocks.note("geometry id " + geometryId);
        if (piece.location().isPresent()) {
            Vec2 corner = sheet.fromPanel(Vec2.ZERO);
            Box board = piece.location().get().board().bounds();
            blocks.note("board in " + blocks.unit() + ": x" + blocks.length(board.width()) + " y"
                    + blocks.length(board.height()) + " z" + blocks.length(sheet.thickness())
                    + (sheet.turned() ? ", turned clockwise" : ""));
            blocks.note("origin " + machine.control().workOffset() + ": the drawing origin is at x"
                    + blocks.length(corner.x()) + " y" + blocks.length(corner.y()));
            piece.location()
                    .get()
                    .hole()
                    .ifPresent(hole -> blocks.note("pick up the earlier hole at x"
                            + blocks.length(hole.centre().x()) + " y"
                            + blocks.length(hole.centre().y())));
            blocks.note("top face is z0");
        } else {
            blocks.note("stock in " + blocks.unit() + ": x" + blocks.length(stock.width()) + " y"
                    + blocks.length(stock.height()) + " z" + blocks.length(sheet.thickness())
                    + (margin > 0
                            ? ", or wider and longer"
                            : sheet.place() instanceof Box ? ", cut to size" : ", cut to shape"));
            blocks.note("origin " + machine.control().workOffset()
                    + (sheet.place() instanceof Box || margin > 0
                            ? ": front left corner is "
                            : ": front left of its box is ")
                    + (margin > 0 ? "x" + blocks.length(-margin) + " y" + blocks.length(-margin) : "x0 y0")
                    + (piece.heights().isEmpty() ? ", top face is z0" : ""));
        }
        blocks.note("hold: " + machine.workholding());
        return blocks;
    }

    String cutting(String suffix, Toolpath toolpath, double minutes) {
        Blocks blocks = opening(machine.control().units(), suffix);
        piece.heights().ifPresent(face -> {
            blocks.note("levelled for one piece of stock, from z"
                    + blocks.length(face.range().from()) + " to z"
                    + blocks.length(face.range().to()));
            Vec3 datum = piece.datum().orElseThrow();
            String place = "x" + blocks.length(datum.x()) + " y" + blocks.length(datum.y());
            blocks.note("do not move the stock");
            blocks.note(
                    machine.control().touchesOff()
                            ? "touch this tool on the face at " + place + " and set z" + blocks.length(datum.z())
                                    + " there"
                            : "the face at " + place + " must be at z" + blocks.length(datum.z()));
        });
        if (machine.control().touchesOff() && piece.heights().isEmpty()) {
            blocks.note("set z0 again for this tool");
        }
        for (Operation operation : toolpath.operations()) {
            Tool tool = operation.tool();
            blocks.note("t" + tool.number() + " " + tool.description() + ", " + operation.name() + ", to z"
                    + blocks.length(operation.lowest()));
            if (tool.holder().air()) {
                blocks.note("air spindle at " + tool.rpm() + " rpm: never turn the main spindle");
                blocks.note("start with it out, and no tool in its pocket");
            } else if (tool.holder().ratio() > 1) {
                blocks.note("in a speeder of ratio "
                        + Decimals.trimmed(tool.holder().ratio(), 2));
            } else if (tool.shape() == Tool.Shape.COUNTERSINK) {
                blocks.note("countersink z0 is the point of its cone, even if the tip is flat");
            }
        }
        blocks.note("about " + Math.max(1, Math.round(minutes)) + " min. restart only at an n block");
        blocks.note("not proven on a machine: run it in graphics, and cut the coupon first");
        return blocks.toString();
    }
}
