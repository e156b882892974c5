package org.coilmill.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Freeform;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.panel.Groove;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** What should be cut from one sheet, in its own frame, from the wire and from {@code report.json}. */
final class ExpectedCuts {
    /** How far a cut may stray: a few times what rounding the wire and the program can explain. */
    static final double TOLERANCE = 0.02;

    /** A label may be no deeper than this. */
    private static final double LABEL_DEPTH = 0.3;

    /** A straight piece of the wire, with the height of its underside at either end. */
    record Strand(Arc plan, double fromZ, double toZ) {}

    record Bore(Vec2 centre, double radius, double headRadius) {}

    final Figure stock;
    final double thickness;
    final double wireRadius;

    /** The height of the outline's tabs, or zero if the programs do not cut the outline. */
    final double tabHeight;

    /** The height of a slug's tabs. It is zero where no tab is meant to hold a slug, as in the programs of earlier releases. */
    final double slugTabHeight;

    final List<Strand> strands = new ArrayList<>();
    final List<Bore> bores = new ArrayList<>();
    final List<Polygon> windows = new ArrayList<>();

    private final boolean standsFree;
    final double halfWidth;
    private final double depth;
    private final double joinDepth;
    private final Optional<Box> label;
    private final ArcIndex index;

    /** Several turns do not show where their groove's walls are, so those come from the sheet's drawing. Otherwise this is empty. */
    private final List<Groove> drawn;

    private final ArcIndex drawnIndex;

    /** The strand that explained the last cut: the next is nearly always beside it. */
    private int last;

    /** A piece without a wire is a tile of a board, which goes on beyond it. */
    ExpectedCuts(Manifest report, List<Vec3> wire, Manifest.Sheet sheet, List<Groove> drawn) {
        this.drawn = drawn;
        drawnIndex = new ArcIndex(drawn.stream().map(Groove::centre).toList());
        standsFree = !wire.isEmpty();
        halfWidth = report.groove().widthMm() / 2;
        depth = report.groove().depthMm();
        joinDepth = report.groove().joinDepthMm();
        wireRadius = report.wire().outerDiameterMm() / 2;
        thickness = sheet.thicknessMm();
        tabHeight = Objects.requireNonNullElse(sheet.tabHeightMm(), 0.0);
        slugTabHeight = Objects.requireNonNullElse(sheet.slugTabHeightMm(), 0.0);
        UnaryOperator<Vec2> local = sheet::local;
        UnaryOperator<Box> box =
                given -> Box.around(given.corners().stream().map(local).toList());
        stock = Polyline.through(sheet.outlineMm().stream().map(local).toList())
                .filter(ring -> ring.points().size() > 3)
                .<Figure>map(ring -> Freeform.of(
                        new GeometryFactory().createLineString(ring.closed().coordinates())))
                .orElseGet(() -> box.apply(sheet.boundsMm()));
        label = Optional.ofNullable(sheet.labelMm()).map(box);
        sheet.holes()
                .forEach(hole -> bores.add(
                        new Bore(local.apply(new Vec2(hole.x(), hole.y())), hole.diameterMm() / 2, hole.headMm() / 2)));
        for (int i = Math.max(0, Objects.requireNonNullElse(sheet.precut(), 0));
                i < sheet.cutouts().size();
                i++) {
            List<Vec2> corners = sheet.cutouts().get(i).stream().map(local).toList();
            Polyline.through(corners)
                    .filter(ring -> ring.points().size() > 3)
                    .ifPresent(ring -> windows.add(
                            new GeometryFactory().createPolygon(ring.closed().coordinates())));
        }
        for (int i = 1; i < wire.size(); i++) {
            Vec2 from = local.apply(wire.get(i - 1).plan());
            Vec2 to = local.apply(wire.get(i).plan());
            if (from.distance(to) > 0 && stock.inset(from) > -from.distance(to) - 4 * halfWidth - 1) {
                strands.add(new Strand(
                        Arc.line(from, to),
                        wire.get(i - 1).z() - wireRadius,
                        wire.get(i).z() - wireRadius));
            }
        }
        index = ArcIndex.ofArcs(strands.stream().map(Strand::plan).toList());
    }

    /** Whether a tool with its tip at a place removes only what should go. */
    boolean allows(Shop.Cutter tool, Vec2 at, double z) {
        double radius = tool.pointed() ? Math.min(tool.radius(), -z) : tool.radius();
        if (z > -TOLERANCE || (!tool.pointed() && inGroove(at, radius, z))) {
            return true;
        }
        if (z < -thickness - (tool.pointed() ? tool.radius() : 0) - 2.5) {
            return false;
        }
        return (standsFree && outside(at) >= radius - TOLERANCE)
                || (z >= -LABEL_DEPTH
                        && label.filter(box -> box.inset(at) > -TOLERANCE).isPresent())
                || bores.stream().anyMatch(bore -> inBore(bore, tool, at, z))
                || windows.stream().anyMatch(window -> {
                    Geometry point = window.getFactory().createPoint(at.coordinate());
                    return window.contains(point) && window.getExteriorRing().distance(point) >= radius - TOLERANCE;
                });
    }

    /** A point's distance from the sheet. Round a rectangle's corner, that is more than its inset says. */
    private double outside(Vec2 at) {
        Curve edge = stock.outline();
        return stock.inset(at) >= 0 ? 0 : edge.point(edge.nearest(at)).distance(at);
    }

    private static boolean inBore(Bore bore, Shop.Cutter tool, Vec2 at, double z) {
        double off = at.distance(bore.centre);
        return off + tool.radius() <= bore.radius + TOLERANCE
                || (tool.pointed() && off - z <= bore.headRadius + TOLERANCE);
    }

    private boolean inGroove(Vec2 at, double radius, double z) {
        if (!drawn.isEmpty()) {
            return drawnIndex.around(at, halfWidth).stream().anyMatch(entry -> {
                Groove groove = drawn.get(entry.curve());
                return z >= -groove.depth() - TOLERANCE
                        && entry.arc().distance(at) + radius <= groove.width() / 2 + TOLERANCE;
            });
        }
        double play = halfWidth - radius + TOLERANCE;
        if (play < 0 || z < -joinDepth - TOLERANCE || !isBeside(at, play)) {
            return false;
        }
        // Below the plain depth, the wire must be sunk here, or about to be.
        return z >= -depth - TOLERANCE
                || index.around(at, play + 0.5).stream()
                        .map(entry -> strands.get(entry.curve()))
                        .anyMatch(strand -> Math.min(strand.fromZ, strand.toZ) < -depth - 2e-4
                                && strand.plan.distance(at) < play + 0.5);
    }

    private boolean isBeside(Vec2 at, double play) {
        for (int step = 0; step < 7; step++) {
            int near = last + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
            if (near >= 0 && near < strands.size() && strands.get(near).plan.distance(at) <= play) {
                last = near;
                return true;
            }
        }
        for (ArcIndex.Entry entry : index.around(at, play)) {
            if (entry.arc().distance(at) <= play) {
                last = entry.curve();
                return true;
            }
        }
        return false;
    }
}
