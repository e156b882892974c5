package org.coilmill.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.geometry.Work;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.Control;
import org.coilmill.spec.Refusal;

/** Follows a program's modes and moves. A G code or an axis that it cannot follow is a fault. */
final class Interpreter {
    /** The height of the machine's home, and of a tool whose place is not yet known. */
    static final double HOME = 1000;

    /** What a control allows between an arc's two radii. */
    private static final double RADIUS_TOLERANCE = 0.01;

    private static final double LOOSEST_CORNER = 0.05;

    /** A shop may tune its feeds, but so many times the profile's chip would break a small cutter. */
    private static final double HEAVIEST_CHIP = 3;

    private static final Set<Double> HARMLESS =
            Set.of(4.0, 17.0, 40.0, 61.0, 64.0, 91.1, 94.0, 98.0, 99.0, 187.0, 28.0, 53.0);
    private static final Set<Double> CYCLES = Set.of(73.0, 81.0, 82.0, 83.0);

    record Run(List<Motion> motions, String workOffset) {}

    private final String file;
    private final Shop shop;
    private final List<Motion> motions = new ArrayList<>();
    private final Consumer<Fault> faults;
    private final Set<Double> seen = new HashSet<>();
    private final Spindle spindle;
    private int line;
    private Vec3 at = new Vec3(Double.NaN, Double.NaN, HOME);
    private double mode = -1;
    private double scale;
    private String workOffset = "";
    private boolean workOffsetSet;
    private boolean modesSet;
    private boolean relative;

    private boolean offset;

    private double feed;

    private Vec2 cycle = new Vec2(Double.NaN, Double.NaN);

    private Interpreter(String file, Shop shop, Consumer<Fault> faults) {
        this.file = file;
        this.shop = shop;

        this.faults = faults;
        spindle = new Spindle(shop, this::fault);
        scale = shop.metric() ? 1 : 25.4;
    }

    /** A sheet's programs must all use one work offset: each is given the one before's, or none. */
    static Run run(TextFile text, Shop shop, String workOffset, Consumer<Fault> faults) {
        Interpreter control = new Interpreter(text.name(), shop, faults);
        control.workOffset = workOffset;
        Rules.whole(text, shop, (line, message) -> faults.accept(new Fault(text.name(), line, "dialect", message)));
        for (String each : text.text().lines().toList()) {
            Work.checkpoint();
            control.line++;
            Block block = new Block(each.strip().equals("%") ? "" : each);
            Rules.line(each, block, shop, message -> control.fault("dialect", message));
            if (block.has('N') && each.toUpperCase(Locale.ROOT).contains("RESTART")) {
                control.forgetModes();
            }
            if (each.stripLeading().startsWith("/")
                    && block.words().stream().anyMatch(word -> word.letter() != 'M' && word.letter() != 'N')) {
                control.fault(
                        "unreadable",
                        "what this block does depends on the block delete switch. Remove the slash, or the block");
            }
            control.obey(block);
            if (block.has('M', 30) || block.has('M', 2)) {
                return new Run(control.motions, control.workOffset);
            }
        }
        control.line = Math.max(1, control.line);
        control.fault("dialect", "the program has no M30. It may have been cut short");
        return new Run(control.motions, control.workOffset);
    }

    private void fault(String kind, String message) {
        faults.accept(new Fault(file, line, kind, message));
    }

    /** A restart block promises that what follows needs nothing that came before. */
    private void forgetModes() {
        seen.clear();
        mode = -1;
        workOffsetSet = false;
        spindle.forget();
        modesSet = false;
        offset = false;
        feed = 0;
    }

    private void obey(Block block) {
        if (!block.unread().isEmpty()) {
            fault("unreadable", Refusal.quote(block.unread()) + " is not plain G-code, so it cannot be simulated");
            return;
        }
        spindle.obey(block);
        int loaded = spindle.loaded();
        for (Block.Word word : block.words()) {
            switch (word.letter()) {
                case 'M' -> machine((int) word.value());
                case 'G' -> prepare(word.value(), block);
                case 'A', 'B', 'C', 'U', 'V', 'W', 'K', 'L' ->
                    fault("unreadable", "the word " + word.letter() + " cannot be simulated");
                default -> {}
            }
        }
        feed = block.has('F') ? block.value('F') * scale : feed;
        if (block.has('F') && feed > 1.001 * shop.machine().maxFeedMmMin()) {
            fault(
                    "limit",
                    "the feed is more than the machine's "
                            + Math.round(shop.machine().maxFeedMmMin()) + " mm/min");
        }
        if ((block.has('H') && block.value('H') != loaded)
                || (block.has('G', 43) && !block.has('H') && shop.dialect() == Control.Dialect.HAAS)) {
            fault("dialect", "G43 must take the length of the tool in the spindle: H" + loaded);
        }
        double rounding = scale * block.value(block.has('G', 187) ? 'E' : 'P');
        if ((block.has('G', 187) || block.has('G', 64))
                && !(rounding <= Math.max(LOOSEST_CORNER, shop.machine().cornerRoundingMm() + 0.003))) {
            fault(
                    "dialect",
                    "this lets the control round corners by more than " + Decimals.mm(LOOSEST_CORNER)
                            + ", out of the groove");
        }
        if (block.has('G', 53) || block.has('G', 28)) {
            home(block);
        } else if (!block.has('G', 4)
                && (block.has('X') || block.has('Y') || block.has('Z') || block.has('I') || block.has('J'))) {
            move(block);
        }
    }

    private void machine(int code) {
        switch (code) {
            case 6 -> offset = false;
            case 97, 98, 99 -> fault("unreadable", "subprograms cannot be simulated");
            default -> {}
        }
    }

    private void prepare(double code, Block block) {
        seen.add(code);
        if (code == 0 || code == 1 || code == 2 || code == 3 || code == 80 || CYCLES.contains(code)) {
            mode = code == 80 && !CYCLES.contains(mode) ? mode : code;
        } else if (code == 20 || code == 21) {
            scale = code == 20 ? 25.4 : 1;
            if (shop.dialect() == Control.Dialect.HAAS && shop.metric() != (code == 21)) {
                fault("dialect", "these are not the units that the control is set to");
            }
        } else if (code == 90 || code == 91) {
            relative = code == 91;
        } else if (code == 43 || code == 49) {
            offset = code == 43;
        } else if (code >= 54 && code <= 59) {
            selectOffset("G" + (int) code);
        } else if (code == 154
                && shop.dialect() == Control.Dialect.HAAS
                && block.value('P') >= 1
                && block.value('P') <= 99) {
            selectOffset("G154 P" + (int) block.value('P'));
        } else if (!HARMLESS.contains(code)) {
            fault("unreadable", "G" + Decimals.trimmed(code, 1) + " cannot be simulated");
        }
    }

    private void selectOffset(String code) {
        if (!workOffset.isEmpty() && !code.equals(workOffset)) {
            fault(
                    "dialect",
                    "the work offset changes from " + workOffset + " to " + code + ", which would shift what follows");
        }
        workOffset = workOffset.isEmpty() ? code : workOffset;
        workOffsetSet = true;
    }

    /** Machine coordinates are unknown here, so only moves that start with Z at home can be judged safe. */
    private void home(Block block) {
        boolean sideways = block.has('X') || block.has('Y');
        if (block.has('G', 28) && !relative && block.has('Z')) {
            fault("rapid", "without G91, G28 first rapids to that Z on the work");
        } else if (block.has('Z')
                && (block.has('G', 53) ? !shop.isHome(block.value('Z') * scale) : block.value('Z') < 0)) {
            fault("rapid", "only the height of machine.home_z_mm is known to be safe in machine coordinates");
        } else if (sideways && at.z() < HOME) {
            fault("rapid", "the table moves in machine coordinates before Z is home");
        }
        at = new Vec3(sideways ? Double.NaN : at.x(), sideways ? Double.NaN : at.y(), HOME);
    }

    private double coordinate(Block block, char letter, double present) {
        return block.has(letter) ? block.value(letter) * scale + (relative ? present : 0) : present;
    }

    private void move(Block block) {
        modesSet = modesSet
                || (seen.containsAll(List.of(17.0, 40.0, 80.0, 90.0)) && (seen.contains(20.0) || seen.contains(21.0)));
        if (!modesSet || mode < 0 || mode == 80) {
            fault("dialect", "a move comes before G17 G40 G80 G90, the units and a kind of move are set");
        }
        if (!workOffsetSet) {
            fault("dialect", "a move comes before the work offset is set, at the start or after a restart block");
        }
        if (block.has('Z') && offset == shop.touchesOff()) {
            fault(
                    "dialect",
                    offset
                            ? "G43 adds a stored length, but Z0 is set for each tool"
                            : "Z moves without the tool's length: G43 is missing");
        }
        Vec3 to = new Vec3(
                coordinate(block, 'X', at.x()), coordinate(block, 'Y', at.y()), coordinate(block, 'Z', at.z()));
        if (CYCLES.contains(mode)) {
            cycle = new Vec2(coordinate(block, 'R', cycle.x()), coordinate(block, 'Z', cycle.y()));
            if (relative || Double.isNaN(cycle.length())) {
                fault("unreadable", "a canned cycle can be simulated only in G90, with R and Z");
                return;
            }
            double initial = block.has('G', 98) ? at.z() : cycle.x();
            go(to.plan().atHeight(at.z()), 0, /* rapid= */ true);
            go(to.plan().atHeight(cycle.x()), 0, /* rapid= */ true);
            go(to.plan().atHeight(cycle.y()), 0, /* rapid= */ false);
            go(to.plan().atHeight(Math.max(initial, cycle.x())), 0, /* rapid= */ true);
        } else if (mode == 2 || mode == 3) {
            arc(block, to, mode == 3 ? 1 : -1);
        } else {
            go(to, 0, mode == 0);
        }
    }

    private void arc(Block block, Vec3 to, int way) {
        Vec2 from = at.plan();
        double chord = from.distance(to.plan());
        if (block.has('R') && chord > 0) {
            double radius = block.value('R') * scale;
            double small = 2 * Math.asin(Math.min(1, chord / 2 / Math.abs(radius)));
            if (chord / 2 > Math.abs(radius) + RADIUS_TOLERANCE) {
                fault("dialect", "the arc's radius is too small to reach its end");
            }
            go(to, way * (radius > 0 ? small : 2 * Math.PI - small), /* rapid= */ false);
            return;
        }
        Vec2 centre = from.plus(
                new Vec2(block.has('I') ? block.value('I') : 0, block.has('J') ? block.value('J') : 0).times(scale));
        Vec2 arm = from.minus(centre);
        if (!(arm.length() > 0 && Math.abs(to.plan().distance(centre) - arm.length()) <= RADIUS_TOLERANCE)) {
            fault("dialect", "the arc's ends are not equally far from its centre");
            go(to, 0, /* rapid= */ false);
            return;
        }
        double angle = way * arm.angleTo(to.plan().minus(centre));
        double sweep = way * (angle > 0 ? angle : angle + 2 * Math.PI);
        if (Math.abs(sweep) > 1.1 * Math.PI) {
            sweep /= 2;
            go(centre.plus(arm.rotated(sweep)).atHeight((at.z() + to.z()) / 2), sweep, /* rapid= */ false);
        }
        go(to, sweep, /* rapid= */ false);
    }

    private void go(Vec3 to, double sweep, boolean rapid) {
        Vec3 from = at;
        at = to;
        int loaded = spindle.loaded();
        Shop.Cutter tool = shop.tools().get(loaded);
        boolean inStock = Math.min(from.z(), to.z()) < 0;
        if (Double.isNaN(from.plan().length() + to.plan().length())) {
            if (Math.min(from.z(), to.z()) < Hazards.CLEAR) {
                fault("rapid", "the tool is at the stock before its X and Y are known");
            }
        } else if (tool == null) {
            fault(
                    "tool",
                    loaded == 0
                            ? "no tool is loaded. The start and each restart block must call theirs"
                            : "T" + loaded
                                    + " is not one of this build's tools. If you renumbered one, change its number under \"tools\" in report.json too");
        } else {
            double rpm = inStock && !rapid ? spindle.cutting(tool) : 0;
            if (inStock && !rapid && !(rpm > 0 && feed > 0)) {
                fault("tool", "it cuts without the spindle turning clockwise, or without a feed");
            }
            boolean plunges = from.plan().distance(to.plan()) <= Motion.UPRIGHT;
            double fastest = HEAVIEST_CHIP * rpm * (plunges ? tool.plungePerTurn() : tool.feedPerTurn());
            if (to.z() < 0 && rpm > 0 && feed > fastest) {
                fault(
                        "limit",
                        Math.round(feed) + " mm/min is more than " + Math.round(fastest) + ", which at "
                                + Math.round(rpm) + " rpm is three times the profile's chip");
            }
            Arc plan = from.plan().distance(to.plan()) > Motion.UPRIGHT
                    ? new Arc(from.plan(), to.plan(), sweep)
                    : Arc.line(from.plan(), from.plan().plus(new Vec2(Motion.UPRIGHT, 0)));
            motions.add(new Motion(file, line, tool, rapid, plan, from.z(), to.z()));
        }
    }
}
