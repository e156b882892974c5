package org.coilmill.input;

import java.util.Optional;
import org.coilmill.design.Planes;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;

/**
 * The panels and their place in the rig.
 *
 * @param separation between the two planes of wire centres
 * @param margin between the loops and the edge
 * @param border plain sheet added all round
 * @param sheets how to split each panel; empty for the fewest that fit the machine
 * @param frame in the rig: width along x, height along y, and the panels at either end of z
 */
public record Panels(
        double width,
        double height,
        double separation,
        double margin,
        double border,
        double thickness,
        Optional<Grid> sheets,
        Frame frame) {

    public record Grid(int columns, int rows) {}

    /** The finished panel, border included. */
    public Box outline() {
        return Box.centred(width, height).grown(border);
    }

    /** Where current may flow. */
    public Planes planes() {
        return new Planes(width - 2 * margin, height - 2 * margin, separation, frame);
    }

    static Panels from(Settings settings) {
        double width = settings.require(Key.WIDTH).number(20, 5000);
        double height = settings.require(Key.HEIGHT).number(20, 5000);
        double margin = settings.number(Key.MARGIN, 0, 2500).orElse(5.0);
        if (2 * margin > Math.min(width, height) - 10) {
            throw settings.conflict(Key.MARGIN + " leaves no room for loops; make it smaller", Key.MARGIN);
        }
        Frame frame =
                switch (settings.find(Key.NORMAL)
                        .map(value -> value.oneOf("x", "y", "z"))
                        .orElse("z")) {
                    case "x" -> new Frame(Vec3.ZERO, Vec3.Y, Vec3.Z);
                    case "y" -> new Frame(Vec3.ZERO, Vec3.X.times(-1), Vec3.Z);
                    default -> Frame.IDENTITY;
                };
        return new Panels(
                width,
                height,
                settings.require(Key.SEPARATION).number(5, 20_000),
                margin,
                settings.number(Key.BORDER, 0, 500).orElse(0.0),
                settings.number(Key.THICKNESS, 0.5, 100).orElse(3.0),
                settings.find(Key.SHEETS)
                        .map(value -> value.items("[2, 2]"))
                        .map(items ->
                                new Grid(items.get(0).whole(1, 20), items.get(1).whole(1, 20))),
                frame);
    }
}
