package org.coilmill.serve;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.coilmill.engine.Engine;
import org.coilmill.engine.Listener;
import org.coilmill.spec.Refusal;

/** Reads one request a line, and answers each in turn. It goes on reading meanwhile, so that a request can be cancelled. */
public final class Server {
    /** It is raised only when an earlier client would misread a reply. */
    private static final int PROTOCOL = 1;

    /** Cancelled work is given this long to put its folder in order, in seconds. */
    private static final int PATIENCE = 10;

    private final ObjectMapper json = new ObjectMapper();
    private final Calls calls = new Calls();
    private final PrintWriter out;
    private final ExecutorService worker = Executors.newSingleThreadExecutor();

    /** The engines of the requests that have not been answered, by their ids. */
    private final Map<String, Engine> engines = new ConcurrentHashMap<>();

    public Server(PrintWriter out) {
        this.out = out;
    }

    /** Answers requests until the input ends. */
    public void serve(BufferedReader in, String version) throws IOException, InterruptedException {
        send(json.createObjectNode().put("protocol", PROTOCOL).put("version", version));
        try {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                if (!line.isBlank()) {
                    accept(line);
                }
            }
        } finally {
            stop();
        }
    }

    /** Cancels all work, and waits for it to end. */
    public void stop() throws InterruptedException {
        engines.values().forEach(Engine::cancel);
        worker.shutdown();
        worker.awaitTermination(PATIENCE, TimeUnit.SECONDS);
    }

    private void accept(String line) {
        JsonNode request;
        try {
            request = json.readTree(line);
        } catch (JsonProcessingException e) {
            send(failure(json.nullNode(), new Refusal("request", "This line is not JSON: " + e.getOriginalMessage())));
            return;
        }
        if (request.has("cancel")) {
            engines.computeIfPresent(request.get("cancel").toString(), (id, engine) -> {
                engine.cancel();
                return engine;
            });
            return;
        }
        JsonNode id = request.has("id") ? request.get("id") : json.nullNode();
        Engine engine = new Engine(listener(id));
        engines.put(id.toString(), engine);
        worker.execute(() -> {
            ObjectNode reply = reply(id, engine, request);
            engines.remove(id.toString(), engine);
            send(reply);
        });
    }

    private ObjectNode reply(JsonNode id, Engine engine, JsonNode request) {
        try {
            return about(id).set("result", calls.answer(engine, new Arguments(request)));
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            return failure(id, e);
        }
    }

    private ObjectNode failure(JsonNode id, Throwable cause) {
        ObjectNode reply = about(id);
        ObjectNode error = reply.putObject("error");
        if (cause instanceof Refusal refusal) {
            error.put("kind", "bad-input")
                    .put("message", refusal.getMessage())
                    .set("remedies", Answers.remedies(refusal.remedies()));
        } else if (cause instanceof CancellationException) {
            error.put("kind", "cancelled").put("message", "The request was cancelled.");
        } else if (cause instanceof Calls.Forgotten) {
            error.put("kind", "forgotten").put("message", cause.getMessage());
        } else if (cause instanceof OutOfMemoryError) {
            error.put("kind", "fault")
                    .put(
                            "message",
                            "The engine ran out of memory. Allow it more, for example with COILMILL_JAVA_OPTS=-Xmx8g.");
        } else {
            error.put("kind", "fault")
                    .put("message", "A fault in coilmill: " + cause + ". Please report it, with your input.");
        }
        return reply;
    }

    private Listener listener(JsonNode id) {
        return new Listener() {
            @Override
            public void step(String step) {
                send(about(id).put("step", step));
            }

            @Override
            public void note(String note) {
                send(about(id).put("note", note));
            }

            @Override
            public void warning(String warning) {
                send(about(id).put("warning", warning));
            }
        };
    }

    private ObjectNode about(JsonNode id) {
        return json.createObjectNode().set("id", id);
    }

    private synchronized void send(ObjectNode message) {
        out.print(message + "\n");
        out.flush();
    }
}
