package org.coilmill.milling.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Pen;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;
import org.coilmill.panel.Groove;
import org.coilmill.panel.Hole;
import org.coilmill.panel.Sheet;
import org.coilmill.route.Clearances;

/** A test piece, which is cut before any sheet. */
public final class Coupon {

    private static final double RIM = 5;

    private Coupon() {}

    /** The widths of the coupon's plain grooves, from the front: the design's, and a little more. */
    public static List<Double> widths(Clearances clearances) {
        return Stream.of(0.0, 0.05, 0.1).map(more -> clearances.width() + more).toList();
    }

    /** A few minutes' proof of cutter and wire: three widths, the tightest bend, a join at the least pitch, a screw hole and a dowel hole. */
    public static Sheet of(Milling milling) {
        Clearances size = milling.clearances();
        if (size.isBundled()) {
            return forSeveralTurns(milling);
        }
        double gap = 4 * size.pitch();
        double length = 10 * size.pitch() + 2 * size.turnRadius();
        Function<Double, Pen> fromEdge = y -> new Pen(new Pose(new Vec2(-size.width(), y), new Vec2(1, 0)));
        List<Groove> grooves = new ArrayList<>();
        double y = gap;
        for (double width : widths(size)) {
            grooves.add(new Groove(fromEdge.apply(y).ahead(length).curve(), width, size.depth()));
            y += gap;
        }
        Pen hairpin = fromEdge.apply(y)
                .ahead(length)
                .turn(Math.PI / 2, size.turnRadius())
                .turn(Math.PI / 2, size.turnRadius())
                .ahead(length);
        grooves.add(new Groove(hairpin.curve(), size.width(), size.depth()));
        y += 2 * size.turnRadius() + gap;
        double angle = Math.toRadians(20);
        double slant = (size.pitch() - 2 * size.turnRadius() * (1 - Math.cos(angle))) / Math.sin(angle);
        for (int lane = 0; lane < 3; lane++) {
            Pen pen = fromEdge.apply(y + lane * (size.pitch() + Clearances.SLACK) / Math.cos(angle))
                    .ahead(length / 2);
            grooves.add(new Groove(
                    pen.turn(angle, size.turnRadius())
                            .ahead(slant)
                            .turn(-angle, size.turnRadius())
                            .ahead(length / 2)
                            .curve(),
                    size.width(),
                    size.depth()));
        }
        double across = length / 2 - size.width() + Math.max(0, slant) / 2;
        double top = y + 4 * size.pitch() + gap;
        grooves.add(new Groove(
                Curve.of(Arc.line(new Vec2(across, y - gap / 2), new Vec2(across, top + size.width()))),
                size.width(),
                size.joinDepth()));
        return withHoles(grooves, 5 * Math.ceil((length + Math.max(0, slant) + 2 * gap) / 5), top, gap, milling);
    }

    /** Two grooves with the least wall between them, and a join across both. */
    private static Sheet forSeveralTurns(Milling milling) {
        Clearances size = milling.clearances();
        double length = 5 * Math.ceil(size.joinWidth() + 3);
        double first = RIM + size.width() / 2;
        double top = Math.max(4 * RIM, 2 * first + size.pitch());
        List<Groove> grooves = new ArrayList<>();
        for (double y : List.of(first, first + size.pitch())) {
            grooves.add(new Groove(
                    Curve.of(Arc.line(new Vec2(-size.width(), y), new Vec2(length, y))), size.width(), size.depth()));
        }
        grooves.add(new Groove(
                Curve.of(Arc.line(new Vec2(length / 2, first), new Vec2(length / 2, top + size.width()))),
                size.joinWidth(),
                size.joinDepth()));
        return withHoles(grooves, length + 5 * Math.ceil(size.width() / 10), top, 0, milling);
    }

    /** The holes lie to the right of the grooved part, of which a spare width is bare. */
    private static Sheet withHoles(List<Groove> grooves, double grooved, double top, double spare, Milling milling) {
        Hole screw = FixingPlaces.screw(milling);
        double rim = screw.head() / 2 + FixingPlaces.WEB;
        Hole dowel = FixingPlaces.dowel(milling);
        double dowelRim = dowel.diameter() / 2 + FixingPlaces.WEB;
        Box stock = new Box(0, 0, grooved + 5 * Math.ceil((2 * Math.max(rim, dowelRim) - spare) / 5), Math.floor(top));
        double x = stock.width() - Math.max(rim, dowelRim);
        return new Sheet(
                0,
                stock,
                /* turned= */ false,
                milling.spec().thickness(),
                grooves.stream().flatMap(groove -> groove.on(stock)).toList(),
                stock.height() < 2 * (rim + dowelRim)
                        ? List.of()
                        : List.of(screw.at(new Vec2(x, stock.height() - rim)), dowel.at(new Vec2(x, dowelRim))),
                List.of(),
                List.of());
    }
}
