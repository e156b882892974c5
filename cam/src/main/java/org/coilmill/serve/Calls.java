package org.coilmill.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.coilmill.engine.Engine;
import org.coilmill.engine.NullSearch;
import org.coilmill.engine.Request;
import org.coilmill.engine.Result;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.manifest.ManifestJson;
import org.coilmill.engine.manifest.RigManifest;
import org.coilmill.reading.design.Templates;
import org.coilmill.reading.sweep.Hints;
import org.coilmill.spec.Refusal;

/** What each call of the protocol does. The latest designs are held, so that more can be asked about them. */
final class Calls {
    /** Memory stays level however many designs a client makes. It makes a forgotten one again if it needs that. */
    private static final int HELD = 24;

    static final class Forgotten extends RuntimeException {
        private static final long serialVersionUID = 1;

        Forgotten() {
            super("The engine no longer holds this design. Design or load it again.");
        }
    }

    /** The result is empty for a folder that was loaded. */
    private record Held(List<HeldCoil> coils, Optional<Result> result) {}

    /** The designs that are held, from the least recently used. */
    private final Map<String, Held> held = new LinkedHashMap<>();

    JsonNode answer(Engine engine, Arguments given) {
        return switch (given.text("call")) {
            case "design" -> design(engine, given);
            case "templates" -> ManifestJson.tree(Templates.DESIGNS);
            case "load" -> engine.run(() -> load(given.path("folder")));
            case "build" -> build(engine, given);
            case "figures" -> ask(engine, given, coil -> Answers.figures(coil.figures()));
            case "report" -> ask(engine, given, HeldCoil::report);
            case "picture" ->
                ask(
                        engine,
                        given,
                        coil -> Answers.object().put("svg", coil.picture().orElse(null)));
            case "wires" ->
                ask(
                        engine,
                        given,
                        coil -> Answers.list()
                                .addAll(coil.wires().stream()
                                        .map(Answers::vectors)
                                        .toList()));
            case "field" ->
                ask(engine, given, coil -> Answers.vectors(coil.field().at(given.points("points_mm"))));
            case "measure" ->
                Answers.fit(engine.measure(
                        given.path("file"),
                        Optional.of("against").filter(given::has).map(given::path)));
            case "null" -> Answers.fit(engine.nullField(nulling(given)));
            default ->
                throw new Refusal(
                        "request",
                        "There is no call " + Refusal.quote(given.text("call"))
                                + ". The calls are templates, design, load, build, figures, report, picture, wires, field, measure and null");
        };
    }

    private JsonNode design(Engine engine, Arguments given) {
        Request request = given.has("toml")
                ? Request.ofText(given.text("toml"), given.has("folder") ? given.path("folder") : Path.of(""))
                : Request.of(given.text("input"));
        Result result = engine.designOnly(request.with(given.texts("set")));
        return hold(new Held(
                        result.coils().stream()
                                .<HeldCoil>map(HeldCoil.Designed::new)
                                .toList(),
                        Optional.of(result)))
                .put("name", result.name())
                .put("is_rig", result.isRig())
                .put("is_sound", result.isSound())
                .set("findings", Answers.findings(result.findings()));
    }

    private JsonNode load(Path folder) {
        List<HeldCoil> coils = RigManifest.coilsIn(folder).values().stream()
                .<HeldCoil>map(own -> new HeldCoil.Loaded(BuiltCoil.read(own)))
                .toList();
        ObjectNode answer = hold(new Held(coils, Optional.empty()));
        boolean isRig = Files.isRegularFile(folder.resolve(RigManifest.FILE));
        ArrayNode findings = answer.putArray("findings");
        answer.get("coils").forEach(coil -> coil.path("findings").forEach(findings::add));
        return answer.put(
                        "name",
                        isRig
                                ? String.valueOf(
                                        folder.toAbsolutePath().normalize().getFileName())
                                : answer.at("/coils/0/name").asText())
                .put("is_rig", isRig)
                .put("is_sound", true);
    }

    private ObjectNode hold(Held design) {
        // A handle of an engine that has died must not name another design in the next.
        String handle = UUID.randomUUID().toString();
        held.put(handle, design);
        if (held.size() > HELD) {
            held.remove(held.keySet().iterator().next());
        }
        ObjectNode answer = Answers.object().put("handle", handle);
        answer.putArray("coils")
                .addAll(design.coils.stream().map(HeldCoil::outline).toList());
        return answer;
    }

    private Held held(Arguments given) {
        Held design = Optional.ofNullable(held.remove(given.text("handle"))).orElseThrow(Forgotten::new);
        held.put(given.text("handle"), design);
        return design;
    }

    private JsonNode ask(Engine engine, Arguments given, Function<HeldCoil, JsonNode> question) {
        List<HeldCoil> coils = held(given).coils;
        int number = given.request().path("coil").asInt();
        if (number < 0 || number >= coils.size()) {
            throw new Refusal("request", "This design has " + coils.size() + " coils, which are numbered from 0");
        }
        return engine.run(() -> question.apply(coils.get(number)));
    }

    private JsonNode build(Engine engine, Arguments given) {
        Result result = held(given)
                .result
                .filter(Result::isSound)
                .orElseThrow(() -> new Refusal(
                        "request", "Only a sound design can be built. For a folder, design its inputs/design.toml"));
        engine.write(result, given.path("folder"));
        return Answers.object();
    }

    private static NullSearch nulling(Arguments given) {
        if (given.paths("coils").isEmpty()) {
            throw new Refusal("request", "It needs at least one coil to cancel the field with");
        }
        return new NullSearch(
                given.path("file"),
                Hints.NONE,
                given.paths("coils"),
                given.positive("max_current_A"),
                Map.of(),
                Optional.empty(),
                given.flag("keep_mean"),
                given.axis("field_along"));
    }
}
