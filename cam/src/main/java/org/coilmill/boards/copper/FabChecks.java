package org.coilmill.boards.copper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.spec.BoardStack;
import org.coilmill.spec.Connector;
import org.coilmill.spec.Fab;
import org.coilmill.spec.Key;
import org.coilmill.spec.Laminate;
import org.coilmill.tiling.SizeLimit;
import org.coilmill.winding.Drive;

/** Holds a board's settings against its fab's rules. A rule of the default fab only warns, since another fab may do better. */
final class FabChecks {
    /** The thinnest film of a flexible circuit, in millimetres. No fab has less between two layers. */
    private static final double THINNEST_ANYWHERE = 0.012;

    private static final double ROUNDING = 1e-9;

    private final BoardStack stack;
    private final Fab fab;
    private final Box panel;
    private final boolean isTiled;
    private final Drive drive;
    private final List<Finding> findings = new ArrayList<>();

    FabChecks(BoardStack stack, Box panel, boolean isTiled, Drive drive) {
        this.stack = stack;
        this.panel = panel;
        this.isTiled = isTiled;
        this.drive = drive;
        fab = stack.fab();
    }

    List<Finding> findings() {
        checkStackUp();
        checkRules();
        checkTiles();
        Connector connector = stack.connector();
        if (drive.stated() && drive.mean(drive.maxCurrent()) > connector.rating) {
            Remedy lugs = Remedy.of(Key.TERMINAL, "lugs");
            findings.add(Finding.Kind.FAB_RULE
                    .warning(
                            Vec2.ZERO,
                            "The drive gives " + Decimals.significant(drive.maxCurrent(), 3) + " A, and "
                                    + connector.description + " usually carries "
                                    + Decimals.significant(connector.rating, 3)
                                    + " A. Choose a part that is rated for more, or set " + lugs + ".")
                    .curedBy(lugs));
        }
        return findings;
    }

    private void breaks(String rule, Remedy remedy) {
        findings.add((fab.isChosen()
                        ? Finding.Kind.FAB_RULE.error(
                                Vec2.ZERO, rule + ". Set " + remedy + ", or name another fab with " + Key.FAB + ".")
                        : Finding.Kind.FAB_RULE.warning(
                                Vec2.ZERO, rule + ". Set " + remedy + ", or make sure that your fab can do better."))
                .curedBy(remedy));
    }

    private static String um(double millimetres) {
        return Decimals.trimmed(1000 * millimetres, 1);
    }

    private static String mm(double value) {
        return Decimals.trimmed(value, 3);
    }

    private void checkStackUp() {
        Laminate laminate = stack.laminate();
        int layers = laminate.layers();
        if (layers > fab.mostLayers()) {
            breaks(
                    "This board has " + layers + " layers, and " + fab.name() + " makes at most " + fab.mostLayers(),
                    layers > stack.layers()
                            ? Remedy.of(Key.SHARED, false)
                            : Remedy.of(Key.BOARD_LAYERS, fab.mostLayers() / 2 * 2));
        } else if (!fab.stacks().isEmpty() && stack.offer().isEmpty()) {
            Fab.Offer nearest = fab.stacks().stream()
                    .min(Comparator.<Fab.Offer>comparingInt(each -> Math.abs(each.layers() - layers))
                            .thenComparingDouble(each -> Math.abs(each.thickness() - laminate.thickness())))
                    .orElseThrow();
            breaks(
                    "No stack-up of " + fab.name() + " has these " + layers + " layers in " + mm(laminate.thickness())
                            + " mm",
                    toMatch(nearest));
        }
        double insulation = laminate.thinnestInsulation();
        if (insulation < fab.insulation() - ROUNDING) {
            double prepreg = Math.max(fab.insulation(), stack.asked().prepreg().orElse(0.0));
            List<Remedy> cure = new ArrayList<>(List.of(Remedy.of(
                    Key.BOARD_THICKNESS,
                    mm(Math.max(
                            laminate.thickness(),
                            Math.ceil(10 * (laminate.copper() + (layers - 1) * prepreg)) / 10)))));
            stack.asked()
                    .prepreg()
                    .filter(asked -> asked < prepreg)
                    .ifPresent(unused -> cure.add(Remedy.of(Key.PREPREG, mm(prepreg))));
            Remedy thicker = Remedy.all(cure);
            String sizes = "The " + layers + " layers hold " + mm(laminate.copper()) + " mm of copper, in a board of "
                    + mm(laminate.thickness()) + " mm. ";
            if (insulation < THINNEST_ANYWHERE) {
                findings.add(Finding.Kind.FAB_RULE
                        .error(
                                Vec2.ZERO,
                                sizes + "That leaves no room for the insulation, so no fab can make it. Set " + thicker
                                        + ", or use fewer layers or thinner copper.")
                        .curedBy(thicker));
            } else {
                breaks(
                        sizes + "That leaves " + mm(insulation) + " mm of insulation between two of them, and "
                                + fab.name() + " needs " + mm(fab.insulation()) + " mm",
                        thicker);
            }
        }
    }

    private Remedy toMatch(Fab.Offer offer) {
        List<Remedy> changes = new ArrayList<>();
        if (offer.layers() != stack.allLayers()) {
            changes.add(Remedy.of(Key.BOARD_LAYERS, offer.layers()));
        }
        if (offer.thickness() != stack.thickness()) {
            changes.add(Remedy.of(Key.BOARD_THICKNESS, mm(offer.thickness())));
        }
        offer.inner()
                .filter(unused -> stack.asked().inner().isPresent())
                .ifPresent(inner -> changes.add(Remedy.of(Key.INNER_COPPER, um(inner))));
        offer.prepreg()
                .filter(unused -> stack.asked().prepreg().isPresent())
                .ifPresent(prepreg -> changes.add(Remedy.of(Key.PREPREG, mm(prepreg))));
        return Remedy.all(changes);
    }

    private void checkRules() {
        Fab.Rules rules = stack.rules();
        double copper = stack.asked().heaviest();
        if (copper > rules.copper()) {
            breaks(
                    "This board has " + um(copper) + " um of copper, and " + fab.name() + " offers at most "
                            + um(rules.copper()) + " um",
                    Remedy.of(stack.asked().outer() == copper ? Key.COPPER : Key.INNER_COPPER, um(rules.copper())));
        }
        String needs = " mm, and with " + um(copper) + " um of copper " + fab.name() + " needs ";
        if (stack.gap() < rules.gap()) {
            breaks(
                    "The gap is " + mm(stack.gap()) + needs + mm(rules.gap()) + " mm",
                    Remedy.of(Key.BOARD_GAP, mm(rules.gap())));
        }
        if (stack.minTrack() < rules.track()) {
            List<Remedy> wider = new ArrayList<>(List.of(Remedy.of(Key.MIN_TRACK, mm(rules.track()))));
            stack.track()
                    .filter(width -> width < rules.track())
                    .ifPresent(unused -> wider.add(Remedy.of(Key.TRACK, mm(rules.track()))));
            breaks(
                    "The narrowest track is " + mm(stack.minTrack()) + needs + mm(rules.track()) + " mm",
                    Remedy.all(wider));
        }
        double hole = Math.max(rules.hole(), Math.ceil(100 * stack.thickness() / fab.aspect() - ROUNDING) / 100);
        if (stack.via().drill() < hole - ROUNDING) {
            breaks(
                    "The vias' holes are " + mm(stack.via().drill()) + " mm, and through " + mm(stack.thickness())
                            + " mm of board " + fab.name() + " needs " + mm(hole) + " mm",
                    Remedy.of(Key.VIA_DRILL, mm(hole)));
        }
    }

    private void checkTiles() {
        Vec2 most = fab.largest();
        SizeLimit allowed = new SizeLimit(most.x(), most.y());
        Box piece = stack.largest()
                .filter(unused -> isTiled)
                .map(size -> {
                    SizeLimit asked = new SizeLimit(size.x(), size.y());
                    return Box.centred(
                            Math.min(asked.width(), Math.max(panel.width(), panel.height())),
                            Math.min(asked.height(), Math.max(panel.width(), panel.height())));
                })
                .orElse(panel);
        // A size that the design states is that of the user's own fab.
        if (!allowed.takes(piece) && (fab.isChosen() || stack.largest().isEmpty())) {
            breaks(
                    "A board may be " + mm(piece.width()) + " x " + mm(piece.height()) + " mm, and " + fab.name()
                            + " makes at most " + mm(most.x()) + " x " + mm(most.y()) + " mm",
                    Remedy.of(Key.MAX_SIZE, "[" + mm(most.x()) + ", " + mm(most.y()) + "]"));
        }
        if (isTiled && stack.allLayers() > stack.layers()) {
            Remedy apart = Remedy.of(Key.SHARED, false);
            findings.add(Finding.Kind.SHEET_TOO_LARGE
                    .error(
                            Vec2.ZERO,
                            "A board that several coils share cannot be tiled, since one coil's joints would cut the others' tracks. Raise "
                                    + Key.MAX_SIZE + ", or set " + apart + ".")
                    .curedBy(apart));
        } else if (isTiled && stack.joints().isEmpty() && stack.layers() > 2) {
            Remedy holes = Remedy.of(Key.JOINT, "holes");
            findings.add(Finding.Kind.SHEET_TOO_LARGE
                    .error(Vec2.ZERO, "Inner layers have no pads to solder across a seam. Set " + holes + ".")
                    .curedBy(holes));
        } else if (isTiled && stack.joints().isEmpty()) {
            findings.add(
                    Finding.Kind.CLOSE_JOINTS.warning(
                            Vec2.ZERO,
                            "The joints between tiles are pads that lie only " + mm(stack.gap())
                                    + " mm apart, and solder bridges them easily. Fewer turns, with more current, leave room for plated holes."));
        }
    }
}
