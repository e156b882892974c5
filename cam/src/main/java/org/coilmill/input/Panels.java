package org.coilmill.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilmill.design.Planes;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.geometry.Window;
import org.coilmill.input.drawing.Tracing;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The panels and their place in the rig.
 *
 * @param separation between the two planes of wire centres; zero for a single panel
 * @param margin between the loops and the edge
 * @param border plain sheet added all round
 * @param backing the thickness of the board that the sheets are fixed to
 * @param sheets how to split each panel; empty for the fewest that fit the machine
 * @param windows through both panels, where the first has them
 * @param frame in the rig: width along x, height along y, and the panels at either end of z
 */
@Internal
public record Panels(
        double width,
        double height,
        double separation,
        double margin,
        double border,
        double thickness,
        double backing,
        Optional<Grid> sheets,
        List<Window> windows,
        Optional<Blank> blank,
        Frame frame) {

    /** What must be left under the deepest groove. */
    public static final double LEAST_FLOOR = 0.5;

    /** Round contours whose panel is sized to hold them: room for leads to turn, and for screws. */
    private static final double DRAWING_MARGIN = 12;

    public record Grid(int columns, int rows) {}

    /** The finished panel, border included. */
    public Box outline() {
        return Box.centred(width, height).grown(border);
    }

    public boolean isPair() {
        return separation > 0;
    }

    /** What a design must keep clear of on both planes. The second panel is turned over, and a blank's features with it. */
    public List<Window> obstacles() {
        Stream<Window> features = blank.stream()
                .flatMap(own -> own.keepOuts().stream())
                .flatMap(window -> Stream.of(window, window.moved(point -> new Vec2(-point.x(), point.y()))));
        return Stream.concat(windows.stream(), features).distinct().toList();
    }

    /** Where current may flow. */
    public Planes planes() {
        return new Planes(width - 2 * margin, height - 2 * margin, separation, frame);
    }

    /** The rig's origin is the centre of the target region. */
    static Panels from(Settings settings, Optional<Blank> blank, Tool outliner) {
        Vec2 size = blank.map(own -> own.size().plan())
                .orElseGet(() -> new Vec2(
                        settings.require(Key.WIDTH).number(20, 5000),
                        settings.require(Key.HEIGHT).number(20, 5000)));
        double margin = settings.number(Key.MARGIN, 0, 2500).orElse(5.0)
                + blank.map(Blank::rim).orElse(0.0);
        if (2 * margin > Math.min(size.x(), size.y()) - 10) {
            throw settings.conflict(Key.MARGIN + " leaves no room for loops; make it smaller", Key.MARGIN);
        }
        Vec3 centre = settings.find(Key.REGION_CENTRE)
                .map(value -> value.vector("[0, 0, 0]", -10_000, 10_000))
                .orElse(Vec3.ZERO);
        Frame frame = new Frame(centre.times(-1), Vec3.X, Vec3.Y)
                .place(facing(settings).orElse(Frame.IDENTITY));
        return of(settings, size, settings.require(Key.SEPARATION).number(5, 20_000), margin, frame, blank, outliner);
    }

    /** The rig's frame is the drawing's own, except that a pair made from one plane straddles its origin. */
    static Panels holding(Drawing drawing, Settings settings, Optional<Blank> blank, Tool outliner) {
        double margin = settings.number(Key.MARGIN, 0, 2500).orElse(DRAWING_MARGIN);
        Box box = drawing.bounds();
        Vec2 size = new Vec2(
                settings.number(Key.WIDTH, 20, 5000)
                        .orElse(Math.ceil(2 * (Math.max(-box.minX(), box.maxX()) + margin) - 1e-6)),
                settings.number(Key.HEIGHT, 20, 5000)
                        .orElse(Math.ceil(2 * (Math.max(-box.minY(), box.maxY()) + margin) - 1e-6)));
        if (Math.max(size.x(), size.y()) > 12_000) {
            throw settings.conflict(
                    "the contours lie too far from the origin for a panel about it; set " + Key.CENTRE + " = true",
                    Key.CENTRE);
        }
        List<Tracing.Plane> planes = drawing.tracing().planes();
        double low = planes.get(0).height();
        double high = planes.get(planes.size() - 1).height();
        Optional<Double> separation = settings.number(Key.SEPARATION, 5, 20_000);
        Frame axes = facing(settings).orElse(drawing.tracing().axes());
        Vec3 origin = separation.isPresent() && planes.size() == 1
                ? Vec3.ZERO
                : drawing.centre().atHeight((low + high) / 2);
        return of(
                settings,
                blank.map(own -> own.size().plan()).orElse(size),
                separation.orElse(high - low),
                margin,
                axes.place(new Frame(origin, Vec3.X, Vec3.Y)),
                blank,
                outliner);
    }

    private static Optional<Frame> facing(Settings settings) {
        return settings.find(Key.NORMAL)
                .map(value -> Frame.facing(Vec3.AXES.get("xyz".indexOf(value.oneOf("x", "y", "z")))));
    }

    private static Panels of(
            Settings settings,
            Vec2 size,
            double separation,
            double margin,
            Frame frame,
            Optional<Blank> blank,
            Tool outliner) {
        double border = settings.number(Key.BORDER, 0, 500).orElse(0.0);
        return new Panels(
                size.x(),
                size.y(),
                separation,
                margin,
                border,
                blank.map(own -> own.size().z())
                        .orElse(settings.number(Key.THICKNESS, 0.5, 100).orElse(3.0)),
                settings.number(Key.BACKING, 1, 100).orElse(6.0),
                settings.find(Key.SHEETS)
                        .map(value -> value.items("[2, 2]"))
                        .map(items ->
                                new Grid(items.get(0).whole(1, 20), items.get(1).whole(1, 20))),
                Windows.from(settings, Box.centred(size.x(), size.y()).grown(border), outliner),
                blank,
                frame);
    }
}
