package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.coil.Build;
import org.coilmill.coil.Stack;
import org.coilmill.engine.manifest.Item;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.milling.programs.MillJob;
import org.coilmill.panel.Hole;
import org.coilmill.panel.Sheet;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.Machine;
import org.coilmill.spec.Tools;

/** What must be bought to make a milled coil, and to mount any coil. */
public final class Materials {
    /** Wire for each end's lead to the supply, in millimetres. */
    private static final double LEAD = 1000;

    private Materials() {}

    static List<Summary.Row> rows(List<Item> items) {
        return Item.summed(items).stream()
                .map(item -> new Summary.Row(
                        item.used() + item.kept() == 0 ? "" : (item.used() + item.kept() + " " + item.unit()).strip(),
                        item.what()))
                .toList();
    }

    /** The wire, and what fixes the sheets to their boards. */
    public static List<Item> of(Build build) {
        CoilSpec spec = build.spec();
        double wire = build.parts().stream()
                .mapToDouble(part -> build.copies(part) * (1.03 * part.wire().length() + 2 * LEAD))
                .sum();
        List<Item> items = new ArrayList<>(List.of(new Item(
                "enamelled copper wire, " + Decimals.mm(build.mill().copper()) + " bare and at most "
                        + Decimals.mm(spec.clearances().wireDiameter())
                        + " over the enamel, with 3 % to spare and a metre for each lead",
                "m",
                (int) Math.ceil(wire / 1000),
                0)));
        for (Build.Part part : build.parts()) {
            part.pieces().stream()
                    .flatMap(piece -> piece.sheet().holes().stream())
                    .filter(hole -> hole.kind() != Hole.Kind.TIE && !hole.mounts())
                    .forEach(hole -> items.add(Item.of(build.copies(part), fixing(hole, spec))));
            items.add(Item.of(2 * build.copies(part), "nylon tie or lacing cord, for the leads"));
        }
        items.add(Item.of(0, "slow epoxy or varnish that does not craze acrylic, and masking tape"));
        return items;
    }

    private static String fixing(Hole hole, CoilSpec spec) {
        if (hole.kind() == Hole.Kind.DOWEL) {
            return "dowel, " + Decimals.trimmed(hole.diameter(), 2) + " x "
                    + Decimals.mm(Math.floor(spec.stackDepth() - 0.5)) + ", of nylon, PEEK or glass fibre";
        }
        Stack.SheetScrew screw = Stack.of(spec).layers().get(0).screw().orElseThrow();
        return (hole.isCountersunk() ? "countersunk " : "") + "screw with nut, "
                + screw.size().name() + " x " + Decimals.mm(screw.length()) + ", of nylon, PEEK or titanium";
    }

    /** The screws into the frame, with their spacers. */
    static List<Item> of(Stack stack) {
        List<Item> items = new ArrayList<>();
        for (Stack.Bolt bolt : stack.bolts()) {
            items.add(Item.of(
                    stack.sides(),
                    "screw with washer into your frame, " + bolt.size().name() + " x " + Decimals.mm(bolt.length())
                            + ", of unplated brass or titanium; it reaches " + Decimals.trimmed(bolt.engaged(), 1)
                            + " mm into the frame"));
            bolt.spacers()
                    .forEach(spacer -> items.add(Item.of(
                            stack.sides(),
                            "spacer for " + bolt.size().name() + ", " + Decimals.trimmed(spacer.length(), 2)
                                    + " mm long, of nylon or PEEK")));
        }
        return items;
    }

    /** The stock and the tools. */
    public static List<Item> of(MillJob job) {
        List<Item> items = new ArrayList<>();
        for (MillJob.Panel panel : job.panels()) {
            int copies = panel.drawn().copies();
            panel.sheets()
                    .forEach(setup -> items.add(Item.of(
                            copies, "cast acrylic sheet, " + size(setup.piece().sheet(), job.machine()))));
            panel.drawn()
                    .backing()
                    .ifPresent(board -> items.add(
                            Item.of(copies, "backing board of acrylic or glass-epoxy, " + size(board, job.machine()))));
        }
        items.add(Item.of(
                1,
                "offcut of the same acrylic for the coupon, "
                        + size(job.coupon().piece().sheet(), job.machine())));
        Tools tools = job.machine().tools();
        int worn = Double.isFinite(tools.life())
                ? job.panels().stream()
                        .mapToInt(panel -> panel.drawn().copies() * panel.cutters())
                        .sum()
                : 1;
        items.add(new Item(
                tools.cutter().description() + ", flutes at least "
                        + Decimals.mm(job.groove().joinDepth()) + " long; two are spares",
                "",
                worn,
                2));
        job.usedTools().stream()
                .filter(tool -> tool.number() != tools.cutter().number()
                        && !tools.sisters().contains(tool.number()))
                .forEach(tool ->
                        items.add(Item.tool(tool.description() + (tool.equals(tools.outliner()) ? flutes(job) : ""))));
        return items;
    }

    private static String flutes(MillJob job) {
        return ", flutes at least "
                + Decimals.mm(Math.ceil(job.setups().stream()
                        .flatMap(setup -> setup.programs().stream())
                        .flatMap(program -> program.toolpath().operations().stream())
                        .filter(operation ->
                                operation.tool().equals(job.machine().tools().outliner()))
                        .mapToDouble(operation -> -operation.lowest())
                        .max()
                        .orElse(0)))
                + " long";
    }

    private static String size(Sheet sheet, Machine machine) {
        Box box = sheet.stock().grown(sheet.stockMargin(machine));
        return Decimals.trimmed(box.width(), 2) + " x " + Decimals.trimmed(box.height(), 2) + " x "
                + Decimals.mm(sheet.thickness());
    }
}
