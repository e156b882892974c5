package org.coilmill.gui;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import org.coilmill.engine.Engine;
import org.coilmill.engine.Listener;
import org.coilmill.engine.Request;
import org.coilmill.engine.Result;
import org.coilmill.engine.report.Glance;
import org.coilmill.export.OutputFolder;
import org.coilmill.serve.Answers;
import org.coilmill.spec.Refusal;

/** The designs and builds that pages ask for. Each is answered in lines of JSON: its steps, and then its results. */
final class Jobs {
    /** Requests may overtake each other, so the page numbers them. */
    private record Job(long number, Engine engine) {}

    private final Workspace workspace;

    /** A page has one lane for designs and one for builds. Only the newest job of a lane runs. */
    private final Map<String, Job> lanes = new ConcurrentHashMap<>();

    private final List<Path> built = new CopyOnWriteArrayList<>();

    Jobs(Workspace workspace) {
        this.workspace = workspace;
    }

    /** What decides comes first, and what takes longer follows. */
    void design(Exchange exchange) throws IOException {
        run(exchange, (engine, request) -> {
            Result result = engine.designOnly(request);
            exchange.tell(Map.of("result", engine.run(() -> Glance.of(result.rig()))));
            exchange.tell(Map.of("plots", engine.run(() -> Glance.plots(result.rig()))));
            exchange.tell(Map.of(
                    "summaries",
                    engine.run(() -> result.coils().stream()
                            .map(coil -> coil.coil().isSound() ? coil.summary() : List.of())
                            .toList())));
        });
    }

    void build(Exchange exchange) throws IOException {
        run(exchange, (engine, request) -> {
            Result result = engine.designToWrite(request);
            if (!result.isSound()) {
                exchange.tell(Map.of("error", "This design fails its checks, so nothing was written."));
                return;
            }
            Path folder = workspace.output(result.name());
            engine.write(result, folder);
            built.add(folder);
            exchange.tell(
                    Map.of("folder", folder.toString(), "report", "built/" + built.indexOf(folder) + "/report.html"));
        });
    }

    void cancel(Exchange exchange) throws IOException {
        cancel(exchange.json().path("lane").asText());
        exchange.reply(Exchange.OK, Map.of());
    }

    private void cancel(String lane) {
        Optional.ofNullable(lanes.get(lane)).ifPresent(job -> job.engine.cancel());
    }

    void cancelAll() {
        lanes.keySet().forEach(this::cancel);
    }

    /** Only what coilmill wrote into a folder that the page built can be fetched. */
    Optional<Path> builtFile(int number, String name) throws IOException {
        if (number >= built.size() || !OutputFolder.files(built.get(number)).contains(name)) {
            return Optional.empty();
        }
        return Optional.of(workspace.admit(built.get(number).resolve(name))).filter(Files::isRegularFile);
    }

    private void run(Exchange exchange, BiConsumer<Engine, Request> work) throws IOException {
        JsonNode given = exchange.json();
        Draft draft = Documents.draft(given);
        Path file = workspace.design(draft.file());
        String lane = given.path("lane").asText();
        Job job = new Job(given.path("number").asLong(), new Engine(listener(exchange)));
        lanes.merge(lane, job, (one, other) -> {
            (one.number > other.number ? other : one).engine.cancel();
            return one.number > other.number ? one : other;
        });
        try {
            work.accept(job.engine, Request.ofText(draft.text(), file, workspace::admit));
        } catch (CancellationException e) {
            exchange.tell(Map.of("cancelled", true));
        } catch (Refusal refusal) {
            exchange.tell(Map.of(
                    "refusal",
                            Blame.of(
                                    String.valueOf(refusal.getMessage()).replace(file.toString(), draft.file()), draft),
                    "remedies", Answers.remedies(refusal.remedies())));
        } finally {
            lanes.remove(lane, job);
        }
    }

    /** Work stops at its next step if the page has been closed. */
    private static Listener listener(Exchange exchange) {
        return new Listener() {
            @Override
            public void step(String step) {
                if (!exchange.tell(Map.of("step", step))) {
                    throw new CancellationException("the page has gone");
                }
            }

            @Override
            public void warning(String warning) {
                exchange.tell(Map.of("warning", warning));
            }
        };
    }
}
