package org.coilmill.verify;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.coilmill.geometry.Vec3;
import org.coilmill.input.BadInput;
import org.coilmill.input.BuiltCoil;
import org.coilmill.input.Control;

/**
 * What {@code report.json} says of the machine and its tools.
 *
 * @param metric whether programs should be in millimetres
 */
record Shop(
        Control.Dialect dialect,
        boolean metric,
        Vec3 travel,
        double maxRpm,
        double maxFeed,
        double maxBytes,
        double cornerRounding,
        Map<Integer, Cutter> tools) {
    /** A pointed tool is taken to have a cone of 90 degrees: a blunter one cuts no less at the same depth. */
    record Cutter(double radius, boolean pointed, double stepDown, double feedPerTurn, double plungePerTurn) {}

    static Shop of(BuiltCoil coil) {
        JsonNode machine = coil.report().path("machine");
        Map<Integer, Cutter> tools = new HashMap<>();
        for (JsonNode tool : coil.report().path("tools")) {
            tools.put(
                    (int) coil.number(tool, "/number"),
                    new Cutter(
                            coil.number(tool, "/diameter_mm") / 2,
                            tool.path("shape").asText().equals("drill"),
                            coil.number(tool, "/max_step_down_mm"),
                            coil.number(tool, "/feed_mm_min") / coil.number(tool, "/rpm"),
                            coil.number(tool, "/plunge_mm_min") / coil.number(tool, "/rpm")));
        }
        return new Shop(
                Arrays.stream(Control.Dialect.values())
                        .filter(dialect -> dialect.name()
                                .equalsIgnoreCase(machine.path("dialect").asText()))
                        .findFirst()
                        .orElseThrow(() -> new BadInput(
                                coil.folder().resolve(BuiltCoil.REPORT).toString(),
                                "its dialect is unknown; build the coil again")),
                !machine.path("units").asText().equals("inch"),
                new Vec3(
                        coil.number(machine, "/travel_mm/0"),
                        coil.number(machine, "/travel_mm/1"),
                        coil.number(machine, "/travel_mm/2")),
                coil.number(machine, "/max_rpm"),
                coil.number(machine, "/max_feed_mm_min"),
                1000 * coil.number(machine, "/max_program_kB"),
                coil.number(machine, "/corner_rounding_mm"),
                tools);
    }
}
