package org.coilmill.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Vec2;

/** The copper of a board as a file draws it, in millimetres with y upwards. Each item has its line in the file, and each layer its height, if the file tells it. */
public record CopperDrawing(
        List<Trace> traces, List<Spot> spots, List<Fill> fills, List<String> unread, Map<String, Double> heights) {
    public record Trace(String layer, Arc line, double width, int row) {}

    /** A round via or pad. One with no layer is on all of them. */
    public record Spot(Optional<String> layer, Vec2 centre, double diameter, int row) {}

    public record Fill(String layer, List<Vec2> corners, int row) {}

    public CopperDrawing() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new HashMap<>());
    }
}
