package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.check.Sentences;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Vec2;
import org.coilmill.milling.programs.Location;
import org.coilmill.milling.programs.MillJob;
import org.coilmill.milling.programs.Setup;
import org.coilmill.milling.programs.Workpiece;
import org.coilmill.milling.sheets.Coupon;
import org.coilmill.milling.sheets.MachineWarnings;
import org.coilmill.milling.toolpath.Cutouts;
import org.coilmill.milling.toolpath.Move;
import org.coilmill.milling.toolpath.Operation;
import org.coilmill.panel.Sheet;
import org.coilmill.post.Program;
import org.coilmill.spec.Control;
import org.coilmill.spec.Key;
import org.coilmill.spec.Machine;
import org.coilmill.spec.MillSpec;
import org.coilmill.spec.Tool;

/** What the machinist needs beside each program. */
final class SetupSheets {
    /** @param scale at which it fits one sheet of paper */
    record Page(
            String job,
            String scale,
            String section,
            String file,
            List<String> others,
            String number,
            String picture,
            List<Summary.Row> facts,
            List<List<String>> tools,
            List<Holes> holes,
            Restarts restarts) {}

    /** One of the tables that stand side by side. */
    record Holes(List<List<String>> rows) {}

    private static final int HOLE_TABLES = 3;

    /** Rows of holes that fit on the paper, under all else. */
    private static final int ROWS_THAT_FIT = 16;

    /** The height of all else, in such rows. */
    private static final int ROWS_ABOVE = 58;

    private final MillJob job;
    private final Machine machine;
    private final Setup setup;
    private final Workpiece piece;
    private final Sheet sheet;
    private final double margin;

    private SetupSheets(MillJob job, Setup setup) {
        this.job = job;
        this.setup = setup;
        machine = job.machine();
        piece = setup.piece();
        sheet = piece.sheet();
        margin = sheet.stockMargin(machine);
    }

    static List<Page> of(MillJob job) {
        return job.setups().stream()
                .flatMap(setup -> setup.programs().stream().map(new SetupSheets(job, setup)::page))
                .toList();
    }

    private Page page(Program program) {
        Map<String, String> facts = new LinkedHashMap<>();

        facts.put(
                "Warning",
                MachineWarnings.of(machine).stream().map(Finding::message).collect(Collectors.joining(" ")));
        facts.put(
                "Quantity",
                piece.heights().isPresent() && piece.copies() > 1
                        ? "1. Measure and level the other sheet for itself."
                        : String.valueOf(piece.copies()));
        facts.put("Stock", stock());
        facts.put("Thickness", thickness(program));
        facts.put("Overhang", piece.location().map(this::overhang).orElse(""));
        facts.put("Workholding", workholding(program));
        facts.put("Origin", origin());
        facts.put("Levelling", program.order() == 1 ? levelling() : "");
        facts.put("Spindle", spindle(program));
        facts.put(
                "Countersink",
                program.toolpath().operations().stream()
                                .anyMatch(each -> each.tool().shape() == Tool.Shape.COUNTERSINK)
                        ? "the countersink's Z0 is the point of its cone. If the tip is ground flat, that point lies half the flat's width below it"
                        : "");
        facts.put(
                "Time",
                Summary.duration(program.minutes())
                        + (setup.programs().size() > 1
                                ? ". This is program " + program.order() + " of "
                                        + setup.programs().size() + ", so do not move the stock between them"
                                : ""));
        facts.put(
                "Restart",
                machine.control().dialect() == Control.Dialect.HAAS
                        ? "start only at an N block, with Setting 36 off"
                        : "");
        facts.put("Then", program.order() == 1 ? then() : "");
        facts.values().removeIf(String::isEmpty);
        List<Holes> holes = program.order() < setup.programs().size() ? List.of() : holes();
        Restarts restarts =
                Restarts.of(program, sheet, "cuts-" + setup.file(program).replaceAll("\\W", "-"), this::number);
        int rows = holes.stream().mapToInt(table -> table.rows.size()).max().orElse(0)
                + (restarts.drawn() ? 0 : restarts.blocks().size());
        return new Page(
                job.name() + ", geometry " + job.geometryId(),
                Decimals.trimmed(Math.min(1, (double) (ROWS_ABOVE + ROWS_THAT_FIT) / (ROWS_ABOVE + rows)), 2),
                piece.kind() == Workpiece.Kind.BACKING
                        ? ""
                        : JoinSection.of(job.groove(), sheet.thickness(), this::size),
                setup.file(program),
                otherFiles(),
                machine.control().dialect() == Control.Dialect.HAAS
                        ? String.format(Locale.ROOT, "O%05d", program.number())
                        : "",
                piece.location()
                        .map(location -> CutPicture.of(sheet, location, program))
                        .orElseGet(() -> CutPicture.of(sheet, sheet.stock().grown(margin), program)),
                facts.entrySet().stream()
                        .map(fact -> new Summary.Row(
                                fact.getKey(),
                                List.of("Quantity", "Time").contains(fact.getKey())
                                        ? fact.getValue()
                                        : Sentences.of(fact.getValue())))
                        .toList(),
                program.toolpath().operations().stream().map(this::tool).toList(),
                holes,
                restarts);
    }

    /** A tile of a backing board has no drawing of its own. */
    private List<String> otherFiles() {
        String drawn = piece.kind() == Workpiece.Kind.BACKING
                ? piece.path().replaceFirst("/.*", "/backing-board")
                : piece.path();
        List<String> files = new ArrayList<>(List.of(drawn + ".step", drawn + ".dxf"));
        setup.probe().ifPresent(unused -> files.addAll(List.of(setup.probeFile(), setup.gridFile())));
        piece.heights().ifPresent(unused -> files.add(setup.heightsFile()));
        return files;
    }

    private List<Holes> holes() {
        List<List<String>> rows = sheet.holes().stream()
                .map(hole -> List.of(
                        hole.label(),
                        number(hole.centre().x()),
                        number(hole.centre().y()),
                        number(hole.diameter()),
                        hole.isCountersunk() ? number(hole.head()) : ""))
                .toList();
        int each = Math.max(4, (rows.size() + HOLE_TABLES - 1) / HOLE_TABLES);
        return IntStream.iterate(0, from -> from < rows.size(), from -> from + each)
                .mapToObj(from -> new Holes(rows.subList(from, Math.min(rows.size(), from + each))))
                .toList();
    }

    private String number(double millimetres) {
        return size(millimetres).replaceFirst(" .*", "");
    }

    private String stock() {
        if (piece.location().isPresent()) {
            Figure board = piece.location().get().board();
            return "the whole backing board, of acrylic or glass-epoxy, "
                    + size(board.bounds().width()) + " along X by "
                    + size(board.bounds().height()) + " along Y, " + size(sheet.thickness()) + " thick, "
                    + (board instanceof Box ? "cut to size" : "cut to the outline in its DXF file")
                    + (sheet.turned() ? ". It lies a quarter turn clockwise from its drawing" : "");
        }
        Box stock = sheet.stock().grown(margin);
        boolean own = job.ownBlank() && piece.kind() == Workpiece.Kind.SHEET;
        return (own ? "your own part, as " + piece.path() + ".step shows it: " : "cast acrylic, ") + size(stock.width())
                + " along X by " + size(stock.height()) + " along Y, " + size(sheet.thickness()) + " thick. "
                + (margin > 0
                        ? "Tabs hold the sheet once its outline is cut"
                        : own
                                ? "This program does not cut its holes or outline"
                                : sheet.place() instanceof Box
                                        ? "Cut it to size first, with true edges"
                                        : "Cut it first to the outline in " + piece.path() + ".dxf, with true edges");
    }

    private String workholding(Program program) {
        double under = -sheet.thickness()
                - program.toolpath().operations().stream()
                        .mapToDouble(Operation::lowest)
                        .min()
                        .orElse(0);
        return machine.workholding() + (under > 0 ? ". Tools go " + size(under) + " into the spoil board" : "");
    }

    private String origin() {
        return machine.control().workOffset() + ": "
                + (piece.location().isPresent()
                        ? located(piece.location().get())
                        : "X0 Y0 " + (margin > 0 ? size(margin) + " from both edges at" : "on")
                                + " the front left corner"
                                + (margin > 0 || sheet.place() instanceof Box ? "" : " of the box round it"))
                + ". " + zero();
    }

    private String zero() {
        boolean touchesOff = machine.control().touchesOff();
        return piece.datum()
                        .map(datum -> {
                            String place = " at X" + number(datum.x()) + " Y" + number(datum.y());
                            return touchesOff
                                    ? "Touch each tool on the face" + place + ", and set Z" + number(datum.z())
                                            + " there"
                                    : "The face" + place + " must be at Z" + number(datum.z());
                        })
                        .orElse("Z0 is the top face" + (touchesOff ? ", again for each tool" : ""))
                + (touchesOff
                        ? ". No stored length is applied"
                        : ". Each tool's length comes from the control's table, by G43 H");
    }

    /** The corner of a large board is out of reach, so a later tile is set from a hole of an earlier one. */
    private String located(Location location) {
        Box board = location.board().bounds();
        Vec2 nearest = Collections.max(
                board.corners(),
                Comparator.comparingDouble(
                        each -> Math.min(0, Math.rint(sheet.stock().inset(each)))));
        String corner = "the " + (nearest.y() > board.minY() ? "back" : "front")
                + (nearest.x() > board.minX() ? " right" : " left") + " corner of the board"
                + (location.board() instanceof Box ? "" : "'s box") + " lies at X" + number(nearest.x()) + " Y"
                + number(nearest.y());
        return location.hole()
                .map(hole -> "keep the board's edges along the axes, and pick up the " + size(hole.diameter())
                        + " hole P of an earlier tile, at X"
                        + number(hole.centre().x()) + " Y"
                        + number(hole.centre().y()) + ". Then " + corner)
                .orElse(corner
                        + (sheet.stock().inset(nearest) < -1
                                ? ". If that is out of reach, mark X0 Y0 on the board from its edges"
                                : ""));
    }

    private String overhang(Location location) {
        Box board = location.board().bounds();
        Box tile = sheet.stock();
        List<String> sides = Stream.of(
                        Map.entry(" to the left", tile.minX() - board.minX()),
                        Map.entry(" to the right", board.maxX() - tile.maxX()),
                        Map.entry(" to the front", tile.minY() - board.minY()),
                        Map.entry(" to the back", board.maxY() - tile.maxY()))
                .filter(side -> side.getValue() > 1)
                .map(side -> size(side.getValue()) + side.getKey())
                .toList();
        return sides.isEmpty()
                ? ""
                : "the board reaches past this tile by " + String.join(" and ", sides)
                        + ". Support it level, and check that it clears the column and the guards over the whole travel";
    }

    /** Cast sheet is often a tenth thicker or thinner than it is sold as. */
    private String thickness(Program program) {
        if (program.toolpath().operations().stream().allMatch(each -> each.lowest() > -sheet.thickness())) {
            return "";
        }
        Optional<Double> tabs = Stream.concat(
                        Cutouts.slugTabs(sheet, machine).stream(),
                        sheet.tabs(machine).map(Machine.Tabs::height).stream())
                .min(Double::compare);
        double floored = MillSpec.LEAST_FLOOR
                + sheet.holes().stream()
                        .mapToDouble(hole -> (hole.head() - hole.diameter()) / 2)
                        .reduce(
                                piece.kind() == Workpiece.Kind.BACKING
                                        ? 0
                                        : job.groove().joinDepth(),
                                Math::max);
        double thinnest = Math.min(
                sheet.thickness(),
                Math.max(
                        floored,
                        tabs.map(height -> sheet.thickness() - height / 2).orElse(0.0)));
        return "measure the stock. This program cuts through " + number(thinnest) + " to "
                + size(sheet.thickness() + machine.breakthrough())
                + ". For thicker stock, run coilmill post, and add the excess to " + Key.BREAKTHROUGH
                + (tabs.isPresent() && thinnest > floored
                        ? ". For thinner, add what it lacks to " + Key.TAB_HEIGHT
                        : "");
    }

    private String levelling() {
        return piece.heights()
                .map(face -> "these programs follow " + setup.heightsFile() + ". Do not move the stock")
                .orElse(
                        setup.probe().isEmpty()
                                ? ""
                                : "if the face is not flat enough, run " + setup.probeFile() + " with T"
                                        + machine.tools().probe() + ", or fill in " + setup.gridFile()
                                        + ". Then run coilmill post . --heights " + piece.path() + "=FILE"
                                        + (machine.control().dialect() == Control.Dialect.HAAS
                                                        && machine.control().hasTouchProbe()
                                                ? ". Setting 261 says where DPRNT writes that file"
                                                : ""));
    }

    private static String spindle(Program program) {
        Tool tool = program.toolpath().operations().get(0).tool();
        return tool.holder().air()
                ? "the air spindle is fitted and taken out by hand when the program stops. Start without it, and keep T"
                        + tool.number()
                        + "'s pocket empty. Never turn the main spindle, or change tools, while it is in"
                : tool.holder().ratio() > 1
                        ? "T" + tool.number() + " is in a speeder. The main spindle turns at " + tool.spindleRpm()
                                + " rpm"
                        : "";
    }

    private String then() {
        if (piece.kind() == Workpiece.Kind.COUPON && job.groove().isBundled()) {
            return "lay " + job.groove().turns()
                    + " short pieces of your wire in one groove, and one more under them in the join. They should lie below the face,"
                    + " the wall stay whole, a screw's head lie flush, and a dowel push in by hand. If they stand proud, raise "
                    + Key.GROOVE_DEPTH + " and build again";
        }
        if (piece.kind() == Workpiece.Kind.COUPON) {
            return "press your wire into each groove. From the front they are "
                    + Coupon.widths(job.groove()).stream().map(Decimals::mm).collect(Collectors.joining(", "))
                    + " wide. Then come the tightest bend, and a join. The wire should lie below the face, the walls stay whole, a screw's head lie flush, and a dowel push in by hand."
                    + " If only a wider groove takes the wire, set groove.width_mm to that and machine.cutter_diameter_mm to your cutter, and build again";
        }
        List<String> steps = new ArrayList<>();
        if (Cutouts.slugTabs(sheet, machine).isPresent()) {
            steps.add("tabs hold each window's slug: when all is cut, saw through them and file them flush");
        }
        if (piece.kind() == Workpiece.Kind.SHEET && sheet.label().isEmpty()) {
            steps.add("no label is cut: write " + sheet.number() + " on the sheet, with an arrow along "
                    + (piece.turned() ? "+X" : "+Y") + " to the panel's top");
        }
        return steps.stream().map(Sentences::of).collect(Collectors.joining(" "));
    }

    private List<String> tool(Operation operation) {
        Tool tool = operation.tool();
        return List.of(
                "T" + tool.number(),
                tool.description(),
                operation.name(),
                tool.rpm() + " rpm",
                feeds(operation) + (tool.shape() == Tool.Shape.FLAT ? ", plunge " + feed(tool.plungeFeed()) : ""),
                tool.shape() == Tool.Shape.COUNTERSINK ? "" : size(tool.stepDown()),
                size(operation.lowest()),
                Summary.duration(operation.minutes(machine)));
    }

    /** Shallow passes go faster than the tool's own feed, and tight bends slower. */
    private String feeds(Operation operation) {
        Tool tool = operation.tool();
        List<String> feeds = operation.cycles().stream()
                .flatMap(List::stream)
                .flatMap(move -> move instanceof Move.Cut cut ? Stream.of(cut.feed(tool, machine)) : Stream.empty())
                .sorted()
                .map(this::feed)
                .distinct()
                .toList();
        return feeds.isEmpty() ? feed(tool.feed()) : String.join(", ", feeds).replaceAll(" \\w+/min,", ",");
    }

    private String size(double millimetres) {
        return size(millimetres, machine);
    }

    static String size(double millimetres, Machine machine) {
        return machine.control().units() == Control.Units.MM
                ? Decimals.mm(millimetres)
                : Decimals.trimmed(millimetres / Control.Units.INCH.millimetres(), 4) + " in";
    }

    private String feed(double rate) {
        return machine.control().units() == Control.Units.MM
                ? Decimals.trimmed(rate, 0) + " mm/min"
                : Decimals.trimmed(rate / Control.Units.INCH.millimetres(), 1) + " in/min";
    }
}
