package org.coilmill.boards.copper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.check.Wording;
import org.coilmill.design.Gauge;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Freeform;
import org.coilmill.geometry.PanelShape;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;
import org.coilmill.route.Clearances;
import org.coilmill.route.RoutingBounds;
import org.coilmill.route.Unroutable;
import org.coilmill.spec.BoardStack;
import org.coilmill.spec.Key;
import org.coilmill.spec.PanelSpec;
import org.coilmill.spec.SettingKeys;
import org.coilmill.tiling.SeamChecks;
import org.coilmill.tiling.Tiling;
import org.coilmill.winding.Conductor;
import org.coilmill.winding.Drive;
import org.coilmill.winding.Fabrication;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;

/** Making a coil as tracks on a circuit board. */
public record Printing(PanelSpec panels, Drive drive, BoardStack stack) implements Fabrication {
    /** Loops that run along a seam stay half this further from it, for the solder pads of others. */
    private static final double SEAM_ROOM = 3;

    @Override
    public Clearances clearances() {
        return stack.clearances();
    }

    @Override
    public double depth() {
        return stack.wireDepth();
    }

    @Override
    public Gauge gauge() {
        return new Gauge(
                stack.layers(),
                clearances().pitch() + Clearances.SLACK,
                Conductor.RESISTIVITY / stack.copper(),
                stack.narrowest(),
                stack.track().orElse(Widths.WIDEST),
                stack.gap(),
                2);
    }

    @Override
    public double widthAt(Vec2 point, RoutingBounds site) {
        return 2
                * site.keepOuts().stream()
                        .mapToDouble(keepOut -> intoKeepOuts(stack) - keepOut.inset(point))
                        .reduce(site.panel().inset(point) - BoardStack.EDGE, Math::min);
    }

    /** The innermost loop holds a via. A loop's area over its length is at most the radius of the widest circle within it. */
    @Override
    public boolean canJoin(Curve loop) {
        double needed = stack.viaPad() / 2 + clearances().pitch();
        return Math.abs(loop.area()) / loop.length() > needed
                || new MaximumInscribedCircle(Freeform.of(loop).polygon(), needed / 20)
                                .getRadiusLine()
                                .getLength()
                        > needed;
    }

    @Override
    public List<Window> reserved() {
        return Terminal.reserved(panels, stack);
    }

    @Override
    public Wording wording() {
        return new Wording(
                "track",
                "gap",
                ", or lower " + Key.BOARD_GAP + " or " + (stack.track().isPresent() ? Key.TRACK : Key.MIN_TRACK),
                "",
                SettingKeys::name);
    }

    @Override
    public String finer() {
        return "add panels.border_mm, lower board.min_track_mm, board.gap_mm or board.via_drill_mm";
    }

    @Override
    public double edgeMargin() {
        return Math.max(clearances().edgeDistance(), BoardStack.EDGE + stack.narrowest());
    }

    @Override
    public double keepOutMargin() {
        return BoardStack.EDGE + intoKeepOuts(stack);
    }

    /** Loops leave this much room round a window, for the via of the innermost. */
    static double intoKeepOuts(BoardStack stack) {
        return stack.narrowest() / 2 + stack.gap() + stack.viaPad() + 0.1;
    }

    @Override
    public RoutingBounds site(List<Curve> loops, PanelShape plate) {
        return new RoutingBounds(
                plate.outline(),
                stack.largest()
                        .map(size -> Tiling.seamsForPiecesWithin(
                                size, loops, plate, clearances().edgeDistance() + SEAM_ROOM / 2))
                        .orElse(List.of()),
                SEAM_ROOM,
                Stream.concat(plate.windows().stream(), plate.holes().stream().map(PanelSpec::keepOut))
                        .map(window -> window.grown(keepOutMargin()))
                        .toList());
    }

    @Override
    public List<Finding> check(List<Curve> loops, PanelShape plate, RoutingBounds site) {
        List<Finding> findings = new ArrayList<>(SeamChecks.of(site, plate));
        loops.stream()
                .filter(loop -> !loop.isClosed())
                .findFirst()
                .ifPresent(
                        open -> findings.add(
                                Finding.Kind.OPEN_PATH.error(
                                        open.start().point(),
                                        "a board is made from closed loops, which it joins itself; give those, or remove [board] to mill this wire")));
        return findings;
    }

    @Override
    public List<Finding> check() {
        return stack.allLayers() > 2
                        && !site(List.of(), panels.plates().first()).seams().isEmpty()
                ? List.of(Finding.Kind.SHEET_TOO_LARGE.error(
                        Vec2.ZERO,
                        "the panel is larger than board.max_size_mm, and inner layers cannot be soldered across a seam; raise that, or "
                                + (stack.layers() > 2 ? "set board.layers = 2" : "give each coil a board of its own")))
                : List.of();
    }

    @Override
    public Optional<Conductor> conductor(
            List<Curve> loops, List<Integer> turns, RoutingBounds site, List<Finding> findings) throws Unroutable {
        return Finding.anyError(findings)
                ? Optional.empty()
                : Optional.of(Copper.along(List.of(new Copper.Pattern(loops, stack, drive)), site)
                        .get(0));
    }
}
