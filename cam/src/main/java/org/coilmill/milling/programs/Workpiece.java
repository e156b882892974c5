package org.coilmill.milling.programs;

import java.util.List;
import java.util.Optional;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.milling.sheets.Heights;
import org.coilmill.milling.sheets.ProbePoints;
import org.coilmill.panel.Sheet;
import org.coilmill.spec.Machine;

/**
 * A piece of stock as it lies on the bed.
 *
 * @param path of its programs within the output folder, without an ending
 * @param turned whether that is a quarter turn from its place in the panel
 * @param precut the openings that it has already, in its own frame
 * @param location of the whole backing board, for a tile of one
 */
public record Workpiece(
        String path,
        Kind kind,
        Sheet sheet,
        boolean turned,
        int copies,
        List<List<Vec2>> precut,
        Optional<Heights> heights,
        Optional<Location> location) {
    /** The room that a tool's tip needs, to touch the face. */
    private static final double TIP = 1;

    public enum Kind {
        SHEET,
        COUPON,
        BACKING
    }

    public static Workpiece ofPanel(
            String path, Sheet sheet, boolean turned, int copies, List<List<Vec2>> precut, Optional<Heights> heights) {
        return new Workpiece(path, Kind.SHEET, sheet, turned, copies, precut, heights, Optional.empty());
    }

    static Workpiece coupon(Sheet sheet) {
        return new Workpiece(
                "coupon", Kind.COUPON, sheet, sheet.turned(), 1, List.of(), Optional.empty(), Optional.empty());
    }

    static Workpiece tile(String path, Sheet tile, Location location, int copies) {
        return new Workpiece(
                path, Kind.BACKING, tile, tile.turned(), copies, List.of(), Optional.empty(), Optional.of(location));
    }

    public List<Vec2> probePoints() {
        return kind == Kind.SHEET ? ProbePoints.on(sheet, precut) : List.of();
    }

    /** The measured point at which Z is set on a levelled piece. It is one that no cut takes away, if there is one. */
    public Optional<Vec3> datum() {
        return heights.map(Heights::points)
                .map(points -> points.stream()
                        .filter(point -> staysWhole(point.plan()))
                        .findFirst()
                        .orElse(points.get(0)));
    }

    private boolean staysWhole(Vec2 point) {
        return sheet.shape().inset(point) > 0
                && sheet.openings().stream().allMatch(opening -> opening.inset(point) < -TIP)
                && sheet.holes().stream().allMatch(hole -> hole.centre().distance(point) > hole.head() / 2 + TIP)
                && sheet.grooves().stream().allMatch(groove -> {
                    Curve centre = groove.centre();
                    return centre.point(centre.nearest(point)).distance(point) > groove.width() / 2 + TIP;
                });
    }

    /** Cuts follow a measured face. Where that is high, the sheet may be thick and not lifted, so through cuts go so much deeper. */
    public Machine on(Machine machine) {
        return heights.map(face -> machine.deeperBy(Math.max(0, face.range().to())))
                .orElse(machine);
    }
}
