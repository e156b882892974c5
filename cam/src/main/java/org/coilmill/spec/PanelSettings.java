package org.coilmill.spec;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Freeform;
import org.coilmill.geometry.PanelShape;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.route.Clearances;
import org.coilmill.winding.PanelPair;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Geometry;

/**
 * Works out the panels from a design's keys.
 *
 * @param drawn the outline that a drawing gave, centred on the origin
 */
public record PanelSettings(Settings settings, Optional<PanelShape> drawn, ProcessSpec process, StackPlace place) {
    private static final double USUAL_MARGIN = 5;

    /** Panels narrower than this get a tenth of their width as a margin. */
    private static final double SMALL = 20;

    /** The margin round contours whose panel is sized to hold them. It leaves room for leads to turn, and for screws. */
    private static final double CONTOURS_MARGIN = 12;

    /** Whether the design says what shape the panels have. */
    public static boolean giveAShape(Settings settings) {
        return Stream.of(Key.WIDTH, Key.DIAMETER, Key.OUTLINE, Key.BLANK).anyMatch(settings::has);
    }

    /** The rig's origin is the centre of the target region. */
    public PanelSpec forTarget() {
        Figure shape = given().orElseGet(() -> Box.centred(
                settings.get(Key.WIDTH).number(), settings.get(Key.HEIGHT).number()));
        double width = Math.min(shape.bounds().width(), shape.bounds().height());
        double margin = settings.number(Key.MARGIN).orElse(width < SMALL ? width / 10 : USUAL_MARGIN)
                + process.blank().map(Blank::rim).orElse(0.0);
        Frame frame = aboutRegion(facing().orElse(Frame.IDENTITY));
        PanelSpec panels = of(
                shape,
                place.separation().orElseGet(() -> settings.get(Key.SEPARATION).number()),
                margin,
                frame);
        requireRoom(panels.plates());
        return panels;
    }

    /** A loop needs a band at least a pitch wide, somewhere. One of several turns may be the only loop, and fill that band. */
    private void requireRoom(PanelPair plates) {
        Clearances size = process.clearances();
        Geometry free = plates.face().polygon();
        for (Figure window : plates.obstacles()) {
            free = free.difference(window.polygon());
        }
        if (plates.face()
                .polygon()
                .buffer(-plates.margin() - (size.isBundled() ? 0 : size.turnRadius()))
                .intersection(free.buffer(size.isBundled() ? -size.edgeDistance() : -2 * size.pitch()))
                .isEmpty()) {
            MaximumInscribedCircle widest = new MaximumInscribedCircle(free, 0.1);
            throw settings.conflict(
                    "the panel leaves no room for loops: its widest part, at "
                            + Decimals.place(Vec2.of(widest.getCenter().getCoordinate())) + ", is "
                            + Decimals.trimmed(2 * widest.getRadiusLine().getLength(), 1)
                            + " mm across. Enlarge it, lower " + Key.MARGIN
                            + ", or use thinner wire and a tighter bend",
                    Key.MARGIN,
                    Key.OUTLINE,
                    Key.DIAMETER,
                    Key.WIDTH);
        }
    }

    /** The rig's frame is the drawing's own, except that a pair made from one plane straddles its origin. A target's centre then moves it. */
    public PanelSpec holding(OwnContours own) {
        double margin = settings.number(Key.MARGIN).orElse(CONTOURS_MARGIN);
        List<ContourSet.Plane> planes = own.contours().planes();
        double low = planes.get(0).height();
        double high = planes.get(planes.size() - 1).height();
        Optional<Double> separation = place.separation().or(() -> settings.number(Key.SEPARATION));
        Vec3 origin = separation.isPresent() && planes.size() == 1
                ? Vec3.ZERO
                : own.centre().atHeight((low + high) / 2);
        Figure shape =
                isRound() && !settings.has(Key.DIAMETER) && process.blank().isEmpty() && drawn.isEmpty()
                        ? disc(Math.ceil(2 * (own.radius() + margin)))
                        : given().orElseGet(() -> {
                            Box box = own.bounds();
                            DoubleUnaryOperator side = reach -> Math.ceil(2 * (reach + margin) - 1e-6);
                            return Box.centred(
                                    settings.number(Key.WIDTH)
                                            .orElse(side.applyAsDouble(Math.max(-box.minX(), box.maxX()))),
                                    settings.number(Key.HEIGHT)
                                            .orElse(side.applyAsDouble(Math.max(-box.minY(), box.maxY()))));
                        });
        if (Math.max(shape.bounds().width(), shape.bounds().height()) > 12_000) {
            throw settings.conflict(
                    "the contours lie too far from the origin to fit on a panel that is centred there. Set "
                            + Key.CENTRE + " = true",
                    Key.CENTRE);
        }
        return of(
                shape,
                separation.orElse(high - low),
                margin,
                aboutRegion(facing().orElse(own.contours().axes()).place(new Frame(origin, Vec3.X, Vec3.Y))));
    }

    private Frame aboutRegion(Frame frame) {
        return new Frame(settings.get(Key.REGION_CENTRE).vector().times(-1), Vec3.X, Vec3.Y).place(frame);
    }

    private boolean isRound() {
        return settings.find(Key.SHAPE)
                .map(shape -> shape.word().equals("round"))
                .orElse(settings.has(Key.DIAMETER));
    }

    /** The outline that the design gives, or empty for a rectangle. Another shape wins over a width and a height, so that it can be set on top of a template. */
    private Optional<Figure> given() {
        List<Key> ways = Stream.of(
                        Key.BLANK, Key.OUTLINE, isRound() && !settings.has(Key.DIAMETER) ? Key.SHAPE : Key.DIAMETER)
                .filter(settings::has)
                .toList();
        if (ways.size() > 1 || (settings.has(Key.DIAMETER) && !isRound())) {
            throw settings.get(ways.get(0))
                    .refused("and " + (ways.size() > 1 ? ways.get(1) : Key.SHAPE) + " give different shapes. Keep one");
        }
        return process.blank()
                .map(Blank::shape)
                .or(() -> drawn.map(plate -> Outlines.reachable(
                        plate.outline(), settings.get(Key.BORDER).number(), process.corners())))
                .or(() ->
                        isRound() ? Optional.of(disc(settings.get(Key.DIAMETER).number())) : Optional.empty());
    }

    private static Figure disc(double diameter) {
        return Freeform.of(Curve.circle(Vec2.ZERO, diameter / 2));
    }

    private Optional<Frame> facing() {
        return settings.find(Key.NORMAL).map(value -> Frame.facing(Vec3.axis(value.word())));
    }

    private PanelSpec of(Figure shape, double separation, double margin, Frame frame) {
        double border = settings.get(Key.BORDER).number();

        List<Figure> windows = Windows.from(
                settings,
                place.windows(),
                drawn.map(PanelShape::windows).orElse(List.of()),
                shape.grown(border),
                process.corners());
        return new PanelSpec(
                shape,
                separation,
                margin,
                border,
                windows,
                MountingHoles.from(place.holes(), shape.grown(border), windows, process.rim()),
                process.blank(),
                frame);
    }
}
