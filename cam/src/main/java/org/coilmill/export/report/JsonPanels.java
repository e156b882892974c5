package org.coilmill.export.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import org.coilmill.coil.Build;
import org.coilmill.coil.Modeller;
import org.coilmill.coil.Mounting;
import org.coilmill.export.Names;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.geometry.Window;
import org.coilmill.input.Blank;
import org.coilmill.panel.Hole;
import org.coilmill.panel.Sheet;
import org.coilmill.post.Program;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** The entries of {@code report.json} for panels, sheets and the other pieces. */
final class JsonPanels {
    private JsonPanels() {}

    static void panel(ObjectNode node, Build build, Mounting mounting) {
        Build.Part part = build.partOf(mounting);
        node.put("name", mounting.name())
                .put("wire", Names.wire(part))
                .put("wire_length_m", Json.number(part.wire().length() / 1000))
                .put("loops", part.winding().loops().size())
                .put("moved_mm", Json.number(part.winding().moved()))
                .put("step", Names.assembly(part))
                .put("current_sign", mounting.currentSign());
        Frame frame = mounting.toRig();
        ArrayNode rows = node.putArray("to_rig");
        for (Vec3 row : Vec3.AXES) {
            rows.add(Json.numbers(
                    row.dot(frame.xAxis()), row.dot(frame.yAxis()), row.dot(frame.zAxis()), row.dot(frame.origin())));
        }
        rows.add(Json.numbers(0, 0, 0, 1));
        files(node.putObject("backing_board"), part.board(), build);
        ArrayNode sheets = node.putArray("sheets");
        part.pieces().forEach(piece -> sheet(sheets.addObject(), piece, build));
    }

    static void files(ObjectNode node, Build.Piece piece, Build build) {
        node.put("step", Names.of(piece, "step")).put("dxf", Names.of(piece, "dxf"));
        Box stock = piece.sheet().stock();
        node.set(
                "size_mm",
                Json.numbers(stock.width(), stock.height(), piece.sheet().thickness()));
        // Swept grooves are held to the direct writer's volume; only a blank's features are known to the kernel alone.
        double volume = build.modelOf(piece)
                .filter(unused -> build.design().panels().blank().isPresent())
                .map(Modeller.Model::volume)
                .orElseGet(piece.solid()::volume);
        node.put("volume_mm3", Math.rint(1e3 * volume) / 1e3);
        for (Program program : piece.programs()) {
            if (program.order() == 1) {
                node.put("gcode", Names.program(piece, program))
                        .put("minutes", Math.round(piece.minutes(build.design().machine())));
            } else {
                node.withArray("more_gcode").add(Names.program(piece, program));
            }
        }
    }

    private static void sheet(ObjectNode node, Build.Piece piece, Build build) {
        Sheet sheet = piece.sheet();
        Box bounds = sheet.bounds();
        files(node, piece, build);
        build.design().machine().tabs().ifPresent(tabs -> node.put("tab_height_mm", tabs.height()));
        if (!sheet.label().isEmpty()) {
            Box label = Box.around(sheet.label().stream()
                    .flatMap(stroke -> stroke.points(1).stream())
                    .map(sheet::toPanel)
                    .toList());
            node.set("label_mm", Json.numbers(label.minX(), label.minY(), label.maxX(), label.maxY()));
        }
        node.put("needs_bonding", sheet.needsBonding())
                .put("thickness_mm", sheet.thickness())
                .put("rotation_deg", sheet.turned() ? 90 : 0);
        node.set("bounds_mm", Json.numbers(bounds.minX(), bounds.minY(), bounds.maxX(), bounds.maxY()));
        node.set(
                "origin_mm",
                Json.numbers(sheet.frame().origin().x(), sheet.frame().origin().y()));
        build.design().panels().blank().ifPresent(blank -> node.put("precut", precut(node, blank, bounds)));
        for (Window window : sheet.windows()) {
            ArrayNode polygon = node.withArray("cutouts").addArray();
            window.moved(sheet::toPanel)
                    .outline()
                    .points(0.01)
                    .forEach(point -> polygon.add(Json.numbers(point.x(), point.y())));
        }
        ArrayNode holes = node.putArray("holes");
        for (Hole hole : sheet.holes()) {
            Vec2 centre = sheet.toPanel(hole.centre());
            holes.addObject()
                    .put("x_mm", Json.number(centre.x()))
                    .put("y_mm", Json.number(centre.y()))
                    .put("diameter_mm", hole.diameter())
                    .put("head_mm", Json.number(hole.head()))
                    .put("kind", hole.kind().label());
        }
    }

    /** Lists a blank's own features as the first cutouts, and gives their number. One with islands goes in by halves. */
    private static int precut(ObjectNode node, Blank blank, Box sheet) {
        ArrayNode cutouts = node.withArray("cutouts");
        GeometryFactory factory = new GeometryFactory();
        for (Blank.Feature feature : blank.features()) {
            double middle = feature.islands().isEmpty()
                    ? sheet.minX()
                    : Box.around(feature.islands().get(0)).centre().x();
            Geometry own = feature.polygon()
                    .intersection(
                            factory.toGeometry(new Envelope(sheet.minX(), sheet.maxX(), sheet.minY(), sheet.maxY())));
            for (double side : new double[] {-1e5, 1e5}) {
                Geometry half = own.intersection(factory.toGeometry(new Envelope(middle, side, -1e5, 1e5)));
                for (int i = 0; i < half.getNumGeometries(); i++) {
                    if (half.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                        ArrayNode ring = cutouts.addArray();
                        Arrays.stream(polygon.getExteriorRing().getCoordinates())
                                .forEach(point -> ring.add(Json.numbers(point.x, point.y)));
                    }
                }
            }
        }
        return cutouts.size();
    }
}
