package org.coilmill.reading.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Vec2;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.Refusal;

/** Reads the copper of a KiCad board or footprint, of versions 5 to 9. Places are from its auxiliary origin, if it has one. */
public final class KicadReader {
    private static final Pattern TRACK = Pattern.compile("\\(start ");
    private static final Set<String> SHAPES = Set.of("segment", "line", "arc", "circle", "rect", "poly", "curve");

    private final CopperDrawing copper = new CopperDrawing();

    /** The names of the copper layers, from the front. It is empty for a footprint, which has no table of layers. */
    private final List<String> layers = new ArrayList<>();

    private KicadReader() {}

    public static CopperDrawing read(TextFile file) {
        CopperDrawing.requireFew(file, TRACK, 1);
        Expression board = Expression.parse(file);
        if (!board.word(0).matches("kicad_pcb|footprint|module")) {
            throw new Refusal(file.name(), "this is not a KiCad board. Name the .kicad_pcb or .kicad_mod file");
        }
        KicadReader reader = new KicadReader();
        reader.readStack(board);
        Vec2 origin = board.find("setup")
                .flatMap(setup -> setup.find("aux_axis_origin"))
                .map(Expression::point)
                .orElse(Vec2.ZERO);
        board.lists().forEach(item -> reader.add(item, point -> point.minus(origin)));
        return reader.copper;
    }

    private void readStack(Expression board) {
        // Version 5 writes copper layers by the names that their user gave them, and numbers them up to 31.
        boolean renamed = board.find("version")
                .map(version -> version.word(1).compareTo("2020") < 0)
                .orElse(true);
        board.find("layers").stream()
                .flatMap(table -> table.lists().stream())
                .filter(layer -> layer.word(1).endsWith(".Cu")
                        || (renamed && layer.word(0).matches("[12]?\\d|3[01]")))
                .forEach(layer -> layers.add(layer.word(1)));
        double depth = 0;
        Map<String, Double> depths = new LinkedHashMap<>();
        for (Expression sheet : board.find("setup")
                .flatMap(setup -> setup.find("stackup"))
                .map(Expression::lists)
                .orElse(List.of())) {
            // A dielectric of several sublayers has a thickness for each.
            double thickness = sheet.lists().stream()
                    .filter(each -> each.word(0).equals("thickness"))
                    .mapToDouble(each -> each.number(1))
                    .sum();
            if (layers.contains(sheet.word(1))) {
                depths.put(sheet.word(1), depth + thickness / 2);
            }
            depth += thickness;
        }
        if (!layers.isEmpty() && depths.keySet().containsAll(layers)) {
            double front = Collections.min(depths.values());
            depths.forEach((layer, own) -> copper.heights().put(layer, front - own));
        } else {
            board.find("general")
                    .flatMap(general -> general.find("thickness"))
                    .ifPresent(thickness -> layers.forEach(layer -> copper.heights()
                            .put(
                                    layer,
                                    -thickness.number(1) * layers.indexOf(layer) / Math.max(1, layers.size() - 1))));
        }
    }

    private boolean isCopper(String layer) {
        return layer.endsWith(".Cu") || layers.contains(layer);
    }

    /** Version 9 lists a track's solder mask beside its copper. */
    private List<String> copperOf(Expression item) {
        return item.find("layer").or(() -> item.find("layers")).stream()
                .flatMap(list -> list.words().stream().skip(1))
                .filter(this::isCopper)
                .toList();
    }

    private void add(Expression item, UnaryOperator<Vec2> place) {
        String kind = item.word(0)
                .substring(item.word(0).startsWith("gr_") || item.word(0).startsWith("fp_") ? 3 : 0);
        List<String> on = copperOf(item);
        if (kind.equals("footprint") || kind.equals("module")) {
            Expression at = item.get("at");
            double turn = at.word(3).matches("-?[\\d.]+") ? Math.toRadians(at.number(3)) : 0;
            item.lists()
                    .forEach(part -> add(part, point -> place.apply(at.point().plus(point.rotated(turn)))));
        } else if (kind.equals("net")) {
            copper.nets().put(item.word(1), item.word(2));
        } else if (kind.equals("via")) {
            via(item, on, place);
        } else if (kind.equals("pad")) {
            pad(item, on, place);
        } else if (kind.equals("zone") && item.find("keepout").isEmpty() && !on.isEmpty()) {
            copper.unread().add("zone at line " + item.row());
        } else if (SHAPES.contains(kind) && !on.isEmpty()) {
            shape(item, kind, on.get(0), place);
        } else if (item.word(0).matches("segment|arc")) {
            copper.unread().add("track off the copper layers at line " + item.row());
        }
    }

    private void shape(Expression item, String kind, String layer, UnaryOperator<Vec2> place) {
        // Version 5 fills every polygon, and does not say so.
        boolean filled =
                item.find("fill").map(fill -> !fill.word(1).matches("none|no")).orElse(kind.equals("poly"));
        if (filled && kind.matches("circle|rect|poly")) {
            copper.unread().add("filled " + kind + " at line " + item.row());
            return;
        }
        double width = item.find("stroke")
                .orElse(item)
                .find("width")
                .map(each -> each.number(1))
                .orElse(0.0);
        String net = item.find("net").map(each -> each.word(1)).orElse("");
        KicadShapes.arcs(item, kind)
                .forEach(arc -> copper.traces()
                        .add(new CopperDrawing.Trace(
                                layer,
                                new Arc(place.apply(arc.start()), place.apply(arc.end()), arc.sweep()),
                                width,
                                net,
                                item.row())));
    }

    /** A blind or buried via names the two layers between which it runs. */
    private void via(Expression via, List<String> ends, UnaryOperator<Vec2> place) {
        int[] span = ends.stream().mapToInt(layers::indexOf).sorted().toArray();
        double size = via.get("size").number(1);
        copper.spots()
                .add(new CopperDrawing.Spot(
                        CopperDrawing.Spot.Kind.VIA,
                        span.length == 2 && span[0] >= 0
                                ? List.copyOf(layers.subList(span[0], span[1] + 1))
                                : List.of(),
                        place.apply(via.get("at").point()),
                        size,
                        size,
                        via.row()));
    }

    private void pad(Expression pad, List<String> on, UnaryOperator<Vec2> place) {
        Vec2 centre = pad.get("at").point();
        Optional<Expression> shapes =
                pad.find("primitives").filter(each -> !each.lists().isEmpty());
        Optional<Expression> corners =
                shapes.flatMap(each -> each.find("gr_poly")).flatMap(shape -> shape.find("pts"));
        if (pad.word(2).equals("np_thru_hole") || on.isEmpty()) {
            return;
        }
        if (corners.isPresent()) {
            copper.fills()
                    .add(new CopperDrawing.Fill(
                            on.get(0),
                            KicadShapes.points(corners.get()).stream()
                                    .map(corner -> place.apply(centre.plus(corner)))
                                    .toList(),
                            pad.row()));
            return;
        }
        shapes.ifPresent(unused -> copper.unread().add("custom pad at line " + pad.row()));
        Expression size = pad.get("size");
        double other = size.number(size.word(2).isEmpty() ? 1 : 2);
        boolean through = pad.word(2).equals("thru_hole");
        copper.spots()
                .add(new CopperDrawing.Spot(
                        through ? CopperDrawing.Spot.Kind.HOLE : CopperDrawing.Spot.Kind.SURFACE,
                        through ? List.of() : on,
                        place.apply(centre),
                        Math.min(size.number(1), other),
                        Math.max(size.number(1), other),
                        pad.row()));
    }
}
