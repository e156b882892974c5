package org.coilmill.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.engine.Fit;
import org.coilmill.engine.Quantity;
import org.coilmill.engine.manifest.ManifestJson;
import org.coilmill.engine.report.Json;
import org.coilmill.geometry.Vec3;

/** The engine's values as JSON. A number that is not finite is null. */
public final class Answers {
    private Answers() {}

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static ArrayNode list() {
        return JsonNodeFactory.instance.arrayNode();
    }

    /** Each is some keys with their values, as they would be written after {@code --set}. */
    public static ArrayNode remedies(List<Remedy> remedies) {
        ArrayNode all = list();
        remedies.forEach(remedy -> remedy.settings().forEach(all.addObject()::put));
        return all;
    }

    /** Findings as in {@code report.json}, with their remedies. */
    static ArrayNode findings(List<Finding> findings) {
        ArrayNode all = (ArrayNode) ManifestJson.tree(Json.findings(findings));
        for (int i = 0; i < findings.size(); i++) {
            ((ObjectNode) all.get(i)).set("remedies", remedies(findings.get(i).remedies()));
        }
        return all;
    }

    /** Rounded as the commands round them. */
    static ObjectNode figures(Map<String, Quantity> figures) {
        ObjectNode all = object();
        figures.forEach((name, figure) -> all.putObject(name)
                .put(
                        "value",
                        Double.isFinite(figure.value()) ? Double.valueOf(ManifestJson.rounded(figure.value())) : null)
                .put("unit", figure.unit()));
        return all;
    }

    /** Vectors in one flat list. */
    static ArrayNode vectors(List<Vec3> vectors) {
        ArrayNode flat = list();
        vectors.forEach(vector -> Vec3.AXES.forEach(
                axis -> flat.add(Double.isFinite(vector.length()) ? Double.valueOf(axis.dot(vector)) : null)));
        return flat;
    }

    static JsonNode fit(Fit fit) {
        ObjectNode answer = object().put("text", fit.text()).put("json", fit.json());
        fit.warnings().forEach(answer.putArray("warnings")::add);
        return answer.set("figures", figures(fit.figures()));
    }
}
