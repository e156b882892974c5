package org.coilmill.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coilmill.check.Crossings;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Freeform;
import org.coilmill.geometry.Nesting;
import org.coilmill.geometry.PanelShape;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Makes drawn lines into a plate that can be cut. */
public final class Outlines {
    /** Rounding the corners of a window may cost this share of it; more means that the tool does not fit. */
    private static final double MOST_LOST = 0.25;

    private Outlines() {}

    /** The outermost line is the outline, and the others are windows. The plate is centred on the box round it. */
    public static PanelShape from(ContourSet drawing, String file, CornerRule corners) {
        List<Polyline> lines = drawing.lines();
        Function<Vec2, String> place = point -> Decimals.place(drawing.yDown() ? point.yReversed() : point);
        lines.stream()
                .filter(line -> !line.isClosed() || line.points().size() < 4)
                .findFirst()
                .ifPresent(line -> {
                    throw new Refusal(
                            file,
                            "a line is open at " + place.apply(line.end()) + ". Close it, or leave its layer out with "
                                    + Key.OUTLINE_LAYERS);
                });
        Crossings.among(lines).crossings().stream().findFirst().ifPresent(crossing -> {
            throw new Refusal(
                    file,
                    "lines " + crossing.verb() + " at " + place.apply(crossing.place())
                            + ". Draw the outline and each window as one loop, apart from the others");
        });
        Nesting nesting = new Nesting(lines);
        int outer = Collections.max(
                IntStream.range(0, lines.size()).boxed().toList(),
                Comparator.comparingDouble(i -> Math.abs(lines.get(i).area())));
        Figure outline = figure(lines.get(outer));
        List<Figure> windows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Polyline line = lines.get(i);
            if (i != outer && nesting.parent(i) != outer) {
                throw new Refusal(
                        file,
                        "the loop at " + place.apply(line.start())
                                + " lies outside the plate, or within a window. Remove it, or leave its layer out with "
                                + Key.OUTLINE_LAYERS);
            } else if (i != outer) {
                windows.add(cuttable(figure(line), corners.usual())
                        .or(() -> cuttable(figure(line), corners.least()))
                        .orElseThrow(() -> new Refusal(
                                file,
                                "the " + corners.tool() + " does not fit the window at " + place.apply(line.start())
                                        + ". Widen it" + corners.remedy())));
            }
        }
        Vec2 centre = outline.bounds().centre();
        return new PanelShape(outline, windows, List.of()).moved(point -> point.minus(centre));
    }

    private static Figure figure(Polyline ring) {
        Figure figure = Freeform.of(new GeometryFactory().createLinearRing(ring.coordinates()));
        return figure.matches(figure.bounds()) ? figure.bounds() : figure;
    }

    /** A window with its corners rounded for the tool. It becomes a round or rectangular window where it is one. */
    private static Optional<Figure> cuttable(Figure window, double radius) {
        Box box = window.bounds();
        double half = Math.min(box.width(), box.height()) / 2;
        Window round = new Window(box.centre(), box.width(), box.height(), half);
        if (window instanceof Box || window.matches(round)) {
            return half < radius
                    ? Optional.empty()
                    : Optional.of(
                            window instanceof Box
                                    ? new Window(box.centre(), box.width(), box.height(), radius)
                                    : round);
        }
        List<Polygon> reached = Freeform.parts(Freeform.buffered(window.polygon(), -radius));
        return Optional.of(reached)
                .filter(parts -> parts.size() == 1)
                .map(parts ->
                        Freeform.parts(Freeform.buffered(parts.get(0), radius)).get(0))
                .filter(cut ->
                        cut.getArea() > (1 - MOST_LOST) * window.polygon().getArea())
                .map(cut -> Freeform.of(cut.getExteriorRing()));
    }

    /** Where the programs cut the outline, the tool leaves a fillet in each inner corner, which a border must not fill. */
    static Figure reachable(Figure outline, double border, CornerRule corners) {
        double radius = corners.usual() + border;
        if (!corners.cutsOutline() || outline instanceof Box) {
            return outline;
        }
        Polygon wide =
                Freeform.parts(Freeform.buffered(outline.polygon(), radius)).get(0);
        return Freeform.of(
                Freeform.parts(Freeform.buffered(wide.getFactory().createPolygon(wide.getExteriorRing()), -radius))
                        .get(0)
                        .getExteriorRing());
    }
}
