package org.coilmill.export.dxf;

import java.util.LinkedHashSet;
import java.util.Set;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;

/** A drawing in DXF R12, which every CAM system reads, in millimetres. Arcs are bulges of polylines. */
final class Dxf {
    private final StringBuilder entities = new StringBuilder();
    private final Set<String> layers = new LinkedHashSet<>();

    /** A size as part of a layer's name, where a point is not allowed. */
    static String size(double millimetres) {
        return Decimals.trimmed(millimetres, 3).replace('.', '_');
    }

    void curve(String layer, Curve curve) {
        layers.add(layer);
        groups(entities, 0, "POLYLINE", 8, layer, 66, 1, 10, 0.0, 20, 0.0, 30, 0.0, 70, curve.isClosed() ? 1 : 0);
        curve.arcs().forEach(arc -> vertex(layer, arc.start(), Math.tan(arc.sweep() / 4)));
        if (!curve.isClosed()) {
            vertex(layer, curve.end().point(), 0);
        }
        groups(entities, 0, "SEQEND", 8, layer);
    }

    private void vertex(String layer, Vec2 point, double bulge) {
        groups(entities, 0, "VERTEX", 8, layer, 10, point.x(), 20, point.y(), 42, bulge);
    }

    void circle(String layer, Vec2 centre, double diameter) {
        layers.add(layer);
        groups(entities, 0, "CIRCLE", 8, layer, 10, centre.x(), 20, centre.y(), 40, diameter / 2);
    }

    String text() {
        StringBuilder text = new StringBuilder();
        groups(text, 0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009", 9, "$INSUNITS", 70, 4, 0, "ENDSEC");
        groups(text, 0, "SECTION", 2, "TABLES", 0, "TABLE", 2, "LTYPE", 70, 1);
        groups(text, 0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid line", 72, 65, 73, 0, 40, 0.0, 0, "ENDTAB");
        groups(text, 0, "TABLE", 2, "LAYER", 70, layers.size());
        int colour = 0;
        for (String layer : layers) {
            groups(text, 0, "LAYER", 2, layer, 70, 0, 62, ++colour, 6, "CONTINUOUS");
        }
        groups(text, 0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
        groups(text.append(entities), 0, "ENDSEC", 0, "EOF");
        return text.toString();
    }

    /** Codes and values in turn, a line each. */
    private static void groups(StringBuilder text, Object... items) {
        for (Object item : items) {
            text.append(item instanceof Double number ? Decimals.trimmed(number, 8) : item)
                    .append('\n');
        }
    }
}
