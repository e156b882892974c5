package org.coilmill.drawing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Vec2;
import org.coilmill.spec.Refusal;
import org.coilmill.table.TextFile;

/** Reads the copper of a KiCad board, of versions 5 to 9. Places are from its auxiliary origin, if it has one. */
public final class KicadReader {
    private static final double USUAL_THICKNESS = 1.6;

    private static final Set<String> STROKES = Set.of("segment", "line", "arc", "circle");

    private final CopperDrawing copper = new CopperDrawing();

    /** From the front. */
    private final Set<String> layers = new LinkedHashSet<>();

    private KicadReader() {}

    public static CopperDrawing read(TextFile file) {
        Expression board = Expression.parse(file);
        if (!board.word(0).equals("kicad_pcb")) {
            throw new Refusal(file.name(), "this is not a KiCad board; name the .kicad_pcb file");
        }
        KicadReader reader = new KicadReader();
        // Version 5 writes copper layers by the names that their user gave them.
        board.find("layers")
                .ifPresent(table -> table.lists().stream()
                        .filter(layer -> layer.word(2).matches("signal|power|mixed|jumper"))
                        .forEach(layer -> reader.layers.add(layer.word(1))));
        if (reader.layers.isEmpty()) {
            reader.layers.addAll(List.of("F.Cu", "B.Cu"));
        }
        double thickness = board.find("general")
                .flatMap(general -> general.find("thickness"))
                .map(each -> each.number(1))
                .orElse(USUAL_THICKNESS);
        reader.layers.forEach(layer -> reader.copper
                .heights()
                .put(layer, -thickness * reader.copper.heights().size() / Math.max(1, reader.layers.size() - 1)));
        Vec2 origin = board.find("setup")
                .flatMap(setup -> setup.find("aux_axis_origin"))
                .map(Expression::point)
                .orElse(Vec2.ZERO);
        board.lists().forEach(item -> reader.add(item, point -> point.minus(origin)));
        return reader.copper;
    }

    private void add(Expression item, UnaryOperator<Vec2> place) {
        String layer = item.find("layer").map(each -> each.word(1)).orElse("");
        String kind = item.word(0)
                .substring(item.word(0).startsWith("gr_") || item.word(0).startsWith("fp_") ? 3 : 0);
        if (kind.equals("footprint") || kind.equals("module")) {
            Expression at = item.get("at");
            double turn = at.word(3).matches("-?[\\d.]+") ? Math.toRadians(at.number(3)) : 0;
            item.lists()
                    .forEach(part -> add(part, point -> place.apply(at.point().plus(point.rotated(turn)))));
        } else if (kind.equals("via")) {
            copper.spots()
                    .add(new CopperDrawing.Spot(
                            Optional.empty(),
                            place.apply(item.get("at").point()),
                            item.get("size").number(1),
                            item.row()));
        } else if (kind.equals("pad")) {
            pad(item, place);
        } else if (layers.contains(layer) && STROKES.contains(kind)) {
            double width = item.find("stroke")
                    .orElse(item)
                    .find("width")
                    .map(each -> each.number(1))
                    .orElse(0.0);
            arcs(item, kind)
                    .forEach(arc -> copper.traces()
                            .add(new CopperDrawing.Trace(
                                    layer,
                                    new Arc(place.apply(arc.start()), place.apply(arc.end()), arc.sweep()),
                                    width,
                                    item.row())));
        } else if (kind.equals("zone") || (layers.contains(layer) && kind.matches("poly|rect|curve"))) {
            copper.unread().add(kind + " at line " + item.row());
        }
    }

    private void pad(Expression pad, UnaryOperator<Vec2> place) {
        Vec2 centre = pad.get("at").point();
        String layer = pad.find("layers").map(each -> each.word(1)).orElse("");
        Optional<Expression> corners =
                pad.find("primitives").flatMap(shapes -> shapes.find("gr_poly")).flatMap(shape -> shape.find("pts"));
        if (corners.isPresent()) {
            copper.fills()
                    .add(new CopperDrawing.Fill(
                            layer,
                            corners.get().lists().stream()
                                    .filter(each -> each.word(0).equals("xy"))
                                    .map(corner -> place.apply(centre.plus(corner.point())))
                                    .toList(),
                            pad.row()));
        } else if (!pad.word(2).equals("np_thru_hole")) {
            copper.spots()
                    .add(new CopperDrawing.Spot(
                            Optional.of(layer).filter(unused -> !pad.word(2).equals("thru_hole")),
                            place.apply(centre),
                            pad.get("size").number(1),
                            pad.row()));
        }
    }

    /** Version 5 gives an arc by its centre, its start and its angle, clockwise on the page. */
    private static List<Arc> arcs(Expression item, String kind) {
        Vec2 end = item.get("end").point();
        Vec2 start = item.get(kind.equals("circle") ? "center" : "start").point();
        if (start.distance(end) < 1e-6) {
            return List.of();
        }
        if (kind.equals("circle") || (kind.equals("arc") && item.find("mid").isEmpty())) {
            double half = -Math.toRadians(
                            kind.equals("circle")
                                    ? -360
                                    : Math.max(
                                            -360,
                                            Math.min(360, item.get("angle").number(1))))
                    / 2;
            Vec2 middle = start.plus(end.minus(start).rotated(half));
            return middle.distance(end) < 1e-6
                    ? List.of()
                    : List.of(
                            new Arc(end, middle, half),
                            new Arc(middle, start.plus(end.minus(start).rotated(2 * half)), half));
        }
        Vec2 middle = kind.equals("arc") ? item.get("mid").point() : start.towards(end, 0.5);
        double sweep = 2 * middle.minus(start).angleTo(end.minus(middle));
        return List.of(new Arc(start, end, Math.abs(sweep) < 2 * Math.PI - 1e-6 ? sweep : 0));
    }
}
