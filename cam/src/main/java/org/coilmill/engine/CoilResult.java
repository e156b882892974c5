package org.coilmill.engine;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.coilmill.coil.Coil;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.manifest.ManifestJson;
import org.coilmill.engine.report.FindingsPicture;
import org.coilmill.engine.report.Json;
import org.coilmill.engine.report.Summary;
import org.coilmill.geometry.Vec3;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.Nullable;

/** One coil of a result. A coil that could not be routed has its findings and its picture, but no figures or wires. */
public final class CoilResult {
    private final Coil coil;
    private final CoilProcess process;
    private final List<Coil> neighbours;
    private CoilProcess.@Nullable Preview preview;

    CoilResult(Coil coil, List<Coil> neighbours) {
        this.coil = coil;
        this.neighbours = neighbours;
        process = CoilProcess.of(coil.spec());
    }

    /** The coil itself, with its field, its findings, and its panels' places. */
    public Coil coil() {
        return coil;
    }

    public String name() {
        return coil.spec().name();
    }

    /**
     * The coil's figures with their units. It has those that apply of {@code strength}, {@code deviation}, {@code current}, {@code voltage}, {@code power}, {@code temperature_rise}, {@code resistance}, {@code inductance}, {@code wire_length} and {@code milling_time}. The last two are for one panel, and the current is the working current. The temperature rise
     * is infinite where the heat would run away.
     */
    public Map<String, Quantity> figures() {
        Map<String, Quantity> figures = new LinkedHashMap<>();
        coil.performance().ifPresent(routed -> {
            figures.put(
                    "strength",
                    new Quantity(
                            routed.quality().strength(),
                            routed.goal().target().harmonic().unitPerAmpere()));
            figures.put("deviation", new Quantity(100 * routed.quality().deviation(), "%"));
        });
        coil.wound().series().ifPresent(wired -> {
            double current = coil.current();
            figures.put("current", new Quantity(current, "A"));
            figures.put("voltage", new Quantity(current * wired.resistance(), "V"));
            figures.put("power", new Quantity(current * current * wired.resistance(), "W"));
            figures.put(
                    "temperature_rise",
                    new Quantity(wired.heating().rise(coil.spec().drive().mean(current)), "K"));
            figures.put("resistance", new Quantity(wired.resistance(), "ohm"));
            figures.put("inductance", new Quantity(1000 * wired.inductance(), "mH"));
            figures.put("wire_length", new Quantity(wired.longestWire() / 1000, "m"));
        });
        preview().minutes().ifPresent(minutes -> figures.put("milling_time", new Quantity(minutes, "min")));
        return figures;
    }

    /** Each panel's conductor in the rig's frame, in millimetres. It runs with the current, and ends on its first point. */
    public List<List<Vec3>> wires() {
        return coil.mountings().stream()
                .flatMap(mounting -> coil.windings().get(mounting.placement().winding()).conductor().stream()
                        .map(conductor ->
                                BuiltCoil.closed(conductor.points(), mounting.toRig(), mounting.currentSign())))
                .toList();
    }

    /** The layout as SVG, with its findings numbered and shown close up. It is empty if the coil has no loops. */
    public Optional<String> picture() {
        return FindingsPicture.of(coil);
    }

    /** The lines that {@code check} prints. The coil must be sound. */
    @Internal
    public List<Summary.Row> summary() {
        return Stream.concat(Summary.of(coil).stream(), preview().rows().stream())
                .toList();
    }

    /** What {@code check --json} gives for this coil. */
    @Internal
    public ObjectNode json() {
        ObjectNode root = Json.of(coil);
        new TreeMap<>(process.entries()).forEach((key, value) -> root.set(key, ManifestJson.tree(value)));
        preview().minutes().ifPresent(minutes -> root.put("minutes", ManifestJson.rounded(minutes)));
        return root;
    }

    /** A build does this work as it makes the parts, so it is done only when it is asked for. */
    synchronized CoilProcess.Preview preview() {
        if (preview == null) {
            preview = neighbours.stream().allMatch(Coil::isSound)
                    ? process.preview(coil, neighbours)
                    : new CoilProcess.Preview(List.of(), Optional.empty());
        }
        return preview;
    }

    CoilProcess.Parts make(Set<Integer> taken, Consumer<String> progress) {
        return process.make(coil, neighbours, taken, progress);
    }
}
