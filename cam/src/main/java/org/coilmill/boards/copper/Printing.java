package org.coilmill.boards.copper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.check.Wording;
import org.coilmill.design.Gauge;
import org.coilmill.geometry.Arc;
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
        List<Arc> seams = bare().seams();
        return new Gauge(
                stack.layers(),
                Math.max(clearances().pitch(), seams.isEmpty() ? 0 : Joints.pitch(stack)) + Clearances.SLACK,
                Conductor.RESISTIVITY / stack.copper(),
                stack.narrowest(),
                stack.track().orElse(Widths.widest(bare())),
                stack.gap(),
                2,
                seams);
    }

    private RoutingBounds bare() {
        return site(List.of(), panels.plates().first());
    }

    /** The settings that would give up the room for large vias, and then for the holes of joints too, of those that the design leaves open. */
    public List<Remedy> withLessRoom() {
        List<Remedy> changes = new ArrayList<>();
        if (stack.via().fewest() > 1 && !stack.stated().contains(Key.VIA_HOLES)) {
            changes.add(Remedy.of(Key.VIA_HOLES, 1));
        }
        if (stack.allLayers() == 2
                && !bare().seams().isEmpty()
                && !stack.stated().contains(Key.JOINT)) {
            changes.add(Remedy.of(Key.JOINT, "pads"));
        }
        return IntStream.rangeClosed(1, changes.size())
                .mapToObj(count -> Remedy.all(changes.subList(0, count)))
                .toList();
    }

    /** Loops that run along a seam stay half this further from it, for the joints of others. */
    private double seamRoom() {
        return stack.joints().isEmpty() ? 3 : 2 * Joints.linkEnd(stack);
    }

    @Override
    public double widthAt(Vec2 point, RoutingBounds site) {
        return 2
                * site.keepOuts().stream()
                        .mapToDouble(keepOut -> intoKeepOuts(stack) - keepOut.inset(point))
                        .reduce(site.panel().inset(point) - stack.edge(), Math::min);
    }

    /** The innermost loop holds a via. A loop's area over its length is at most the radius of the widest circle within it. */
    @Override
    public boolean canJoin(Curve loop) {
        double needed = stack.via().radius() + clearances().pitch();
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
        return Math.max(clearances().edgeDistance(), stack.edge() + stack.narrowest());
    }

    @Override
    public double keepOutMargin() {
        return stack.edge() + intoKeepOuts(stack);
    }

    /** Loops leave this much room round a window, for the via of the innermost. */
    static double intoKeepOuts(BoardStack stack) {
        return stack.narrowest() / 2 + stack.gap() + 2 * stack.via().radius() + 0.1;
    }

    @Override
    public RoutingBounds site(List<Curve> loops, PanelShape plate) {
        return new RoutingBounds(
                plate.outline(),
                stack.largest()
                        .map(size -> Tiling.seamsForPiecesWithin(
                                size, loops, plate, clearances().edgeDistance() + seamRoom() / 2))
                        .orElse(List.of()),
                seamRoom(),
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
                                        "a board is made from closed loops, which it joins itself. Give those, or remove [board] to mill this wire")));
        return findings;
    }

    @Override
    public List<Finding> check() {
        return new FabChecks(stack, panels.outline().bounds(), !bare().seams().isEmpty(), drive).findings();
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
