package org.coilmill.export.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import org.coilmill.check.Finding;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec3;

/** JSON with numbers rounded, so that noise in the last digits never changes the bytes. */
public final class Json {
    private Json() {}

    /** What {@code check --json} prints. */
    public static String of(List<Polyline> lines, List<Finding> findings) {
        ObjectNode root = object();
        root.put("loops", lines.size());
        root.put("length_m", number(lines.stream().mapToDouble(Polyline::length).sum() / 1000));
        root.set("findings", findings(findings));
        return text(root);
    }

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static double number(double value) {
        return Math.rint(value * 1e7) / 1e7 + 0.0;
    }

    static ArrayNode numbers(double... values) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        Arrays.stream(values).forEach(value -> array.add(number(value)));
        return array;
    }

    static ArrayNode vector(Vec3 vector) {
        return numbers(vector.x(), vector.y(), vector.z());
    }

    static ArrayNode findings(List<Finding> findings) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        for (Finding finding : findings) {
            array.addObject()
                    .put("kind", finding.kind())
                    .put("severity", finding.severity().label())
                    .put("x_mm", number(finding.place().x()))
                    .put("y_mm", number(finding.place().y()))
                    .put("message", finding.message());
        }
        return array;
    }

    static String text(JsonNode root) {
        return root.toPrettyString().replace("\r\n", "\n") + "\n";
    }
}
