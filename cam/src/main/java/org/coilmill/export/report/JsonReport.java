package org.coilmill.export.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import org.coilmill.coil.Analysis;
import org.coilmill.coil.Build;
import org.coilmill.coil.Coil;
import org.coilmill.coil.Heating;
import org.coilmill.coil.Modeller;
import org.coilmill.coil.Mounting;
import org.coilmill.coil.Performance;
import org.coilmill.export.Exporter;
import org.coilmill.export.Names;
import org.coilmill.export.Output;
import org.coilmill.field.Content;
import org.coilmill.field.Field;
import org.coilmill.field.Quality;
import org.coilmill.field.Target;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.geometry.Window;
import org.coilmill.input.Blank;
import org.coilmill.input.BuiltCoil;
import org.coilmill.input.Design;
import org.coilmill.input.Drive;
import org.coilmill.input.Machine;
import org.coilmill.input.Tool;
import org.coilmill.panel.Hole;
import org.coilmill.panel.Sheet;
import org.coilmill.post.Program;
import org.coilmill.route.Clearances;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Writes {@code report.json}: the index of an output folder, and its figures. */
public final class JsonReport implements Exporter {
    public JsonReport() {}

    @Override
    public void export(Build build, Output output) throws IOException {
        Design design = build.design();
        Clearances clearances = design.clearances();
        ObjectNode root = Json.object().put("format", BuiltCoil.FORMAT).put("name", design.name());
        root.putObject("groove")
                .put("width_mm", clearances.width())
                .put("depth_mm", clearances.depth())
                .put("join_depth_mm", 2 * clearances.depth())
                .put("min_wall_mm", clearances.wall());
        root.putObject("wire")
                .put("copper_diameter_mm", Json.number(design.copper()))
                .put("outer_diameter_mm", clearances.wire())
                .put("min_bend_radius_mm", clearances.bend());
        machine(root, design.machine());
        if (design.panels().isPair()) {
            field(root.putObject("field"), build);
        }
        design.notes().forEach(root.putArray("notes")::add);
        electrical(root.putObject("electrical"), build);
        root.set("warnings", Json.findings(build.coil().findings()));
        ArrayNode panels = root.putArray("panels");
        build.coil().mountings().forEach(mounting -> panel(panels.addObject(), build, mounting));
        files(root.putObject("coupon"), build.coupon(), build);
        output.write("report.json", Json.text(root));
    }

    private static void machine(ObjectNode root, Machine machine) {
        root.putObject("machine")
                .put("name", machine.name())
                .put("dialect", word(machine.control().dialect()))
                .put("units", word(machine.control().units()))
                .put("work_offset", machine.control().workOffset())
                .put("max_program_kB", machine.control().maxBytes() / 1000)
                .put("corner_rounding_mm", machine.control().cornerRounding())
                .put("max_rpm", machine.maxRpm())
                .put("max_feed_mm_min", machine.maxFeed())
                .set("travel_mm", Json.vector(machine.travel()));
        ArrayNode tools = root.putArray("tools");
        for (Tool tool : machine.tools().all()) {
            tools.addObject()
                    .put("number", tool.number())
                    .put("diameter_mm", tool.diameter())
                    .put("shape", tool.shape() == Tool.Shape.FLAT ? "flat" : "drill")
                    .put("description", tool.description())
                    .put("rpm", tool.rpm())
                    .put("feed_mm_min", Json.number(tool.feed()))
                    .put("plunge_mm_min", Json.number(tool.plungeFeed()))
                    .put("max_step_down_mm", Json.number(tool.stepDown()));
        }
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static void electrical(ObjectNode node, Build build) {
        Coil coil = build.coil();
        Drive drive = build.design().drive();
        double current = coil.performance().map(Performance::current).orElse(drive.maxCurrent());
        Heating heating = coil.wired().heating();
        node.put("resistance_ohm", Json.number(coil.resistance()))
                .put("inductance_mH", Json.number(1000 * build.analysis().inductance()))
                .put("time_constant_ms", Json.number(1000 * build.analysis().inductance() / coil.resistance()))
                .put("max_current_A", drive.maxCurrent())
                .put("current_A", Json.number(current))
                .put("voltage_V", Json.number(current * coil.resistance()))
                .put("power_W", Json.number(current * current * coil.resistance()))
                .put(
                        "continuous_current_A",
                        Json.number(Math.min(drive.wireRating(), heating.current(drive.maxRise()))));
        if (Double.isFinite(heating.rise(current))) {
            node.put("temperature_rise_K", Json.number(heating.rise(current)));
        }
    }

    private static void field(ObjectNode node, Build build) {
        Coil coil = build.coil();
        Field field = coil.field();
        node.set("centre_uT_per_A", Json.vector(field.at(Vec3.ZERO)));
        ArrayNode gradient = node.putArray("gradient_uT_per_Am");
        field.gradient(Vec3.ZERO).forEach(row -> gradient.add(Json.vector(row)));
        coil.performance().ifPresent(performance -> performance(node, performance));
        for (Content content : build.analysis().harmonics()) {
            node.withArray("harmonics")
                    .addObject()
                    .put("harmonic", content.harmonic().name())
                    .put("strength", Json.number(content.strength()))
                    .put("unit", content.harmonic().unitPerAmpere())
                    .put("share_percent", Json.number(100 * content.share()));
        }
        for (Analysis.AssemblyError error : build.analysis().assembly()) {
            node.withArray("assembly")
                    .addObject()
                    .put("error", error.error())
                    .put("strength_change_percent", Json.number(100 * error.strengthChange()))
                    .put("deviation_change_percent", Json.number(100 * error.deviationChange()));
        }
    }

    private static void performance(ObjectNode field, Performance performance) {
        Quality quality = performance.quality();
        Target target = performance.goal().target();
        field.put("target", target.harmonic().name())
                .put("strength", Json.number(quality.strength()))
                .put("strength_unit", target.harmonic().unitPerAmpere())
                .put("deviation_percent", Json.number(100 * quality.deviation()))
                .set("region_mm", Json.vector(target.size()));
        quality.deviationAlongY().ifPresent(along -> field.put("deviation_along_y_percent", Json.number(100 * along)));
    }

    private static void panel(ObjectNode node, Build build, Mounting mounting) {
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

    private static void files(ObjectNode node, Build.Piece piece, Build build) {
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
