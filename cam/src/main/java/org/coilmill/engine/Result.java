package org.coilmill.engine;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.check.Finding;
import org.coilmill.coil.Overlay;
import org.coilmill.coil.Rig;
import org.coilmill.engine.manifest.ManifestJson;
import org.coilmill.engine.report.FindingsPage;
import org.coilmill.engine.report.Json;
import org.coilmill.engine.report.RigReport;
import org.coilmill.engine.report.Summary;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.Nullable;

/** A design, routed and checked. A single coil is a rig of one. */
public final class Result {
    private final Rig rig;
    private final List<CoilResult> coils;
    private @Nullable List<List<Double>> inductances;

    Result(Rig rig) {
        this.rig = rig;
        coils = IntStream.range(0, rig.coils().size())
                .mapToObj(i -> new CoilResult(rig.coils().get(i), rig.onBoardOf(i)))
                .toList();
    }

    public String name() {
        return rig.name();
    }

    /** Whether the design has {@code [[coils]]}, so that each coil gets a folder of its own. */
    public boolean isRig() {
        return rig.spec().isRig();
    }

    /** Whether it has no error, and so can be written. */
    public boolean isSound() {
        return rig.isSound();
    }

    /** The findings of all coils. In a rig, each message and remedy names its coil. */
    public List<Finding> findings() {
        return rig.findings();
    }

    /** What was assumed or left out in reading the design. */
    public List<String> notes() {
        return rig.spec().notes();
    }

    /** The coils, in the design's order. There are none if a rig's panels would collide. */
    public List<CoilResult> coils() {
        return coils;
    }

    /** Self and mutual, in millihenries, in the order of the coils. It is empty unless the result is sound. */
    public synchronized List<List<Double>> inductances() {
        if (inductances == null) {
            inductances = isSound() ? rig.inductances() : List.of();
        }
        return inductances;
    }

    /** What {@code coilmill check --json} prints. */
    public String json() {
        if (!isRig()) {
            return ManifestJson.text(coils.get(0).json());
        }
        ObjectNode root = Json.of(
                rig.coils().stream()
                        .flatMap(coil -> Overlay.lines(coil).stream())
                        .toList(),
                findings());
        ArrayNode each = root.putArray("coils");
        coils.forEach(coil -> each.addObject().put("name", coil.name()).setAll(coil.json()));
        if (isSound()) {
            root.setAll(((ObjectNode) ManifestJson.tree(report().manifest()))
                    .<ObjectNode>without(List.of("format", "name", "coils")));
        }
        return ManifestJson.text(root);
    }

    /** What {@code coilmill check --report} writes: a page of HTML that shows each finding. */
    public String page() {
        return FindingsPage.of(rig);
    }

    /** The figures of a rig's coils together. */
    @Internal
    public List<Summary.Row> summary() {
        return isSound() ? report().summary() : List.of();
    }

    @Internal
    public Rig rig() {
        return rig;
    }

    RigReport report() {
        return new RigReport(rig, inductances());
    }
}
