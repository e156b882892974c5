package org.coilmill.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.coilmill.engine.CoilResult;
import org.coilmill.engine.Quantity;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.engine.manifest.ManifestJson;
import org.coilmill.engine.report.WirePicture;
import org.coilmill.field.Field;
import org.coilmill.geometry.Vec3;
import org.coilmill.spec.Refusal;

/** A coil that a client may ask about, whether it has just been designed or was read from a folder. */
sealed interface HeldCoil {
    /** Its name, its findings, and its strength and deviation if it has a target. These cost nothing more. */
    ObjectNode outline();

    Map<String, Quantity> figures();

    JsonNode report();

    List<List<Vec3>> wires();

    Field field();

    Optional<String> picture();

    record Designed(CoilResult result) implements HeldCoil {
        @Override
        public ObjectNode outline() {
            ObjectNode outline = Answers.object().put("name", result.name());
            result.coil()
                    .performance()
                    .ifPresent(routed -> outline.put(
                                    "strength",
                                    ManifestJson.rounded(routed.quality().strength()))
                            .put(
                                    "strength_unit",
                                    routed.goal().target().harmonic().unitPerAmpere())
                            .put(
                                    "deviation_percent",
                                    ManifestJson.rounded(100 * routed.quality().deviation())));
            result.coil().spec().notes().forEach(outline.putArray("notes")::add);
            return outline.set("findings", Answers.findings(result.coil().findings()));
        }

        @Override
        public Map<String, Quantity> figures() {
            return result.figures();
        }

        @Override
        public JsonNode report() {
            return result.json();
        }

        @Override
        public List<List<Vec3>> wires() {
            return result.wires();
        }

        @Override
        public Field field() {
            if (result.coil().wound().series().isEmpty()) {
                throw new Refusal(result.name(), "This coil could not be routed, so it has no field");
            }
            return result.coil().field();
        }

        @Override
        public Optional<String> picture() {
            return result.picture();
        }
    }

    record Loaded(BuiltCoil built, JsonNode report, Field field) implements HeldCoil {
        Loaded(BuiltCoil built) {
            this(built, built.json(), built.field());
        }

        @Override
        public ObjectNode outline() {
            ObjectNode outline = Answers.object()
                    .put("name", report.path("name").asText())
                    .put("folder", built.folder().toString());
            List.of("strength", "strength_unit", "deviation_percent")
                    .forEach(key -> outline.set(key, report.path("field").get(key)));
            outline.set("notes", report.get("notes"));
            return outline.set("findings", report.get("warnings"));
        }

        @Override
        public Map<String, Quantity> figures() {
            Map<String, Quantity> figures = new LinkedHashMap<>();
            JsonNode field = report.path("field");
            if (field.has("strength")) {
                figures.put(
                        "strength",
                        new Quantity(
                                field.get("strength").asDouble(),
                                field.path("strength_unit").asText()));
                figures.put(
                        "deviation",
                        new Quantity(field.path("deviation_percent").asDouble(), "%"));
            }
            Manifest.Electrical drive = built.common().electrical();
            figures.put("current", new Quantity(drive.current(), "A"));
            figures.put("voltage", new Quantity(drive.voltage(), "V"));
            figures.put("power", new Quantity(drive.power(), "W"));
            figures.put(
                    "temperature_rise",
                    new Quantity(Optional.ofNullable(drive.rise()).orElse(Double.POSITIVE_INFINITY), "K"));
            figures.put("resistance", new Quantity(drive.resistanceOhm(), "ohm"));
            figures.put("inductance", new Quantity(drive.inductance(), "mH"));
            List<JsonNode> panels = StreamSupport.stream(report.path("panels").spliterator(), /* parallel= */ false)
                    .toList();
            figures.put(
                    "wire_length",
                    new Quantity(
                            panels.stream()
                                    .mapToDouble(
                                            panel -> panel.path("wire_length_m").asDouble())
                                    .max()
                                    .orElseThrow(),
                            "m"));
            built.milled()
                    .ifPresent(unused -> figures.put(
                            "milling_time",
                            new Quantity(
                                    panels.stream()
                                            .mapToDouble(panel -> panel.path("sheets").findValues("minutes").stream()
                                                    .mapToDouble(JsonNode::asDouble)
                                                    .sum())
                                            .max()
                                            .orElseThrow(),
                                    "min")));
            return figures;
        }

        @Override
        public List<List<Vec3>> wires() {
            return built.panels().stream()
                    .map(panel -> BuiltCoil.closed(
                            panel.wire(), panel.entry().toRig(), panel.entry().currentSign()))
                    .toList();
        }

        @Override
        public Optional<String> picture() {
            return Optional.of(WirePicture.of(
                    built.panels().get(0).wire(), report.path("name").asText()));
        }
    }
}
