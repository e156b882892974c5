package org.coilmill.engine.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.coilmill.check.Finding;
import org.coilmill.coil.Analysis;
import org.coilmill.coil.Coil;
import org.coilmill.coil.Mounting;
import org.coilmill.coil.Overlay;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.engine.manifest.ManifestJson;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec3;
import org.coilmill.winding.Performance;
import org.coilmill.winding.Winding;

/** What the commands print as JSON, and the parts of it that the report shares. */
public final class Json {
    private Json() {}

    /** What {@code check --json} prints. */
    public static ObjectNode of(List<Polyline> lines, List<Finding> findings) {
        ObjectNode root = object().put("loops", lines.size())
                .put(
                        "length_m",
                        number(lines.stream().mapToDouble(Polyline::length).sum() / 1000));
        return root.set("findings", ManifestJson.tree(findings(findings)));
    }

    /** The JSON of a coil, with the figures that {@code report.json} would have, if the coil has a conductor. */
    public static ObjectNode of(Coil coil) {
        ObjectNode root = of(Overlay.lines(coil), coil.findings());
        coil.spec().notes().forEach(root.putArray("notes")::add);
        coil.performance()
                .map(Performance::quality)
                .ifPresent(quality -> root.put("strength", number(quality.strength()))
                        .put("deviation_percent", number(100 * quality.deviation())));
        coil.mend()
                .ifPresent(mend -> root.putObject("mending")
                        .put("moved_mm", number(mend.moved()))
                        .put("field_change_percent", number(100 * mend.fieldChange())));
        coil.spec().shield().ifPresent(shield -> root.set("shield", ManifestJson.tree(Manifest.Walls.of(shield))));
        if (coil.wound().series().isPresent()) {
            Analysis analysis = Analysis.of(coil);
            if (coil.spec().panels().isPair()) {
                root.set("field", ManifestJson.tree(JsonFigures.field(coil, analysis)));
            }
            root.set("electrical", ManifestJson.tree(JsonFigures.electrical(coil, analysis)));
            ArrayNode panels = root.putArray("panels");
            for (Mounting mounting : coil.mountings()) {
                Winding winding = coil.windings().get(mounting.placement().winding());
                panels.addObject()
                        .put("name", mounting.name())
                        .put(
                                "wire_length_m",
                                number(winding.conductor().orElseThrow().length() / 1000))
                        .put("loops", winding.loops().size())
                        .put("current_sign", mounting.currentSign())
                        .set("to_rig", ManifestJson.tree(mounting.toRig()));
            }
        }
        return root;
    }

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static double number(double value) {
        return ManifestJson.rounded(value);
    }

    static JsonNode vector(Vec3 vector) {
        return ManifestJson.tree(vector);
    }

    public static List<Manifest.Finding> findings(List<Finding> findings) {
        return findings.stream()
                .map(each -> new Manifest.Finding(
                        each.kind(),
                        each.severity().label(),
                        each.place().x(),
                        each.place().y(),
                        each.message()))
                .toList();
    }
}
