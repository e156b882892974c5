package org.coilmill.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.coilmill.field.Circuit;
import org.coilmill.field.Field;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;
import org.coilmill.input.table.Points;
import org.jetbrains.annotations.ApiStatus.Internal;

/** The wire of an output folder, as it sits in the rig. */
@Internal
public record BuiltCoil(Path folder, JsonNode report, List<Panel> panels) {
    /** The newest format of {@code report.json}. It is raised only when an earlier reader would misread a new file. */
    public static final int FORMAT = 1;

    public static final String REPORT = "report.json";

    /** The hidden folder in which a build stages its files, and keeps the old ones while it swaps them. */
    public static final String WORK = ".coilmill-work";

    private static final int MEGABYTES = 200;

    /** With its wire in its own frame, in laying order. */
    public record Panel(JsonNode entry, List<Vec3> wire, Frame toRig, int currentSign) {
        public Circuit circuit() {
            return new Circuit(wire.stream().map(toRig::place).toList(), currentSign);
        }
    }

    /**
     * Reads {@code report.json} and the wires that it names.
     *
     * @throws BadInput if the folder is not one that coilmill built, or is damaged
     */
    public static BuiltCoil read(Path folder) {
        Path file = folder.resolve(REPORT);
        if (!Files.isRegularFile(file)) {
            throw new BadInput(
                    folder.toString(),
                    Files.exists(folder.resolve(WORK))
                            ? "a build here is unfinished, or was killed; let it finish, or build again"
                            : (Files.isRegularFile(folder) ? "this is a file" : "it has no report.json")
                                    + "; name a folder that 'coilmill build' wrote");
        }
        JsonNode report;
        try {
            report = new ObjectMapper().readTree(TextFile.read(file, 20).text());
        } catch (IOException e) {
            throw damaged(folder, "valid JSON");
        }
        if (report.path("format").asInt() > FORMAT) {
            throw new BadInput(file.toString(), "a later coilmill wrote this; update yours");
        }
        Map<Path, List<Vec3>> wires = new HashMap<>();
        List<Panel> panels = new ArrayList<>();
        for (JsonNode panel : report.path("panels")) {
            JsonNode rows = panel.path("to_rig");
            IntFunction<Vec3> column = k -> new Vec3(
                    number(folder, rows, "/0/" + k), number(folder, rows, "/1/" + k), number(folder, rows, "/2/" + k));
            panels.add(new Panel(
                    panel,
                    wires.computeIfAbsent(file(folder, panel.path("wire")), BuiltCoil::wire),
                    new Frame(column.apply(3), column.apply(0), column.apply(1)),
                    (int) number(folder, panel, "/current_sign")));
        }
        if (panels.isEmpty()) {
            throw damaged(folder, "panels");
        }
        return new BuiltCoil(folder, report, panels);
    }

    /** At one ampere. */
    public Field field() {
        return Field.sum(panels.stream().map(Panel::circuit).toList());
    }

    /** The number at a JSON pointer within a part of the report. */
    public double number(JsonNode node, String pointer) {
        return number(folder, node, pointer);
    }

    /** A file that the report names. It cannot lie outside the folder. */
    public Path file(JsonNode name) {
        return file(folder, name);
    }

    private static double number(Path folder, JsonNode node, String pointer) {
        if (!node.at(pointer).isNumber()) {
            throw damaged(folder, "a number at " + pointer);
        }
        return node.at(pointer).asDouble();
    }

    private static Path file(Path folder, JsonNode name) {
        if (!name.asText().matches("\\w[\\w.-]*(/\\w[\\w.-]*)*")) {
            throw damaged(folder, "a plain file name in place of " + BadInput.quote(name.asText()));
        }
        return folder.resolve(name.asText());
    }

    private static BadInput damaged(Path folder, String lacking) {
        return new BadInput(folder.resolve(REPORT).toString(), "it lacks " + lacking + "; build the coil again");
    }

    private static List<Vec3> wire(Path file) {
        List<Vec3> wire = Points.read(file, MEGABYTES, Integer.MAX_VALUE).points();
        if (wire.size() < 3) {
            throw new BadInput(file.toString(), "it has too few points; build the coil again");
        }
        return wire;
    }
}
