package org.coilmill.export.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Locale;
import org.coilmill.coil.Analysis;
import org.coilmill.coil.Build;
import org.coilmill.coil.Coil;
import org.coilmill.coil.Heating;
import org.coilmill.coil.Performance;
import org.coilmill.export.Exporter;
import org.coilmill.export.Output;
import org.coilmill.field.Content;
import org.coilmill.field.Field;
import org.coilmill.field.Quality;
import org.coilmill.field.Target;
import org.coilmill.geometry.Vec3;
import org.coilmill.input.BuiltCoil;
import org.coilmill.input.Design;
import org.coilmill.input.Drive;
import org.coilmill.input.Machine;
import org.coilmill.input.Tool;
import org.coilmill.route.Clearances;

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
        build.coil().mountings().forEach(mounting -> JsonPanels.panel(panels.addObject(), build, mounting));
        JsonPanels.files(root.putObject("coupon"), build.coupon(), build);
        output.write(BuiltCoil.REPORT, Json.text(root));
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
        double current = coil.current();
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
}
