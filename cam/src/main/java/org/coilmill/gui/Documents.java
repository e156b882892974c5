package org.coilmill.gui;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.coilmill.gui.Exchange.Denied;
import org.coilmill.reading.design.Source;
import org.coilmill.reading.design.Templates;
import org.coilmill.spec.Key;
import org.jspecify.annotations.Nullable;

/** Opens, edits and saves designs for the page. The page holds the text, and sends it with each request. */
final class Documents {
    static final int UPLOAD_MEGABYTES = 50;

    /**
     * A design as the page gets it.
     *
     * @param saved is the text of its file, or null if it has none
     * @param tables is null if the text is not TOML
     */
    record Document(
            String file,
            String text,
            @Nullable String saved,
            @Nullable Map<String, Object> tables) {
        static Document of(Draft draft, Optional<String> saved) {
            return new Document(
                    draft.file(),
                    draft.text(),
                    saved.orElse(null),
                    draft.tables().orElse(null));
        }
    }

    private final Workspace workspace;
    private final Optional<Document> first;

    /** Tells the page whether what it remembers is from this run. */
    private final String run = UUID.randomUUID().toString();

    private Documents(Workspace workspace, Optional<Document> first) {
        this.workspace = workspace;
        this.first = first;
    }

    static Documents of(Path folder, Optional<String> input) {
        if (input.isEmpty()) {
            return new Documents(new Workspace(folder, folder), Optional.empty());
        }
        Source source = Source.of(input.get());
        if (!source.isContours() && !Files.isRegularFile(source.path())) {
            return new Documents(new Workspace(folder, folder), Optional.of(template(input.get())));
        }
        Path path = source.path().endsWith(".") || source.path().endsWith("..")
                ? source.path().toAbsolutePath().normalize()
                : source.path();
        String text = source.text().text();
        return new Documents(
                new Workspace(folder, Objects.requireNonNullElse(path.getParent(), folder)),
                Optional.of(
                        source.isContours()
                                ? Document.of(Dropped.into(Optional.empty(), path), Optional.empty())
                                : Document.of(new Draft(String.valueOf(path.getFileName()), text), Optional.of(text))));
    }

    Workspace workspace() {
        return workspace;
    }

    /** What the page needs before it can show anything. */
    Map<String, Object> start() throws IOException {
        Map<String, Object> start = new HashMap<>(Map.of(
                "run", run,
                "uploadMegabytes", UPLOAD_MEGABYTES,
                "designs", workspace.designs(),
                "keys", Arrays.stream(Key.values()).map(FormField::of).toList(),
                "templates",
                        Templates.DESIGNS.stream()
                                .map(name -> Map.of("name", name, "title", Templates.title(name)))
                                .toList()));
        first.ifPresent(document -> start.put("first", document));
        return start;
    }

    private static Document template(String name) {
        String text = Templates.design(name)
                .orElseThrow(() -> new Denied(Exchange.NOT_FOUND, "There is no such template."))
                .text();
        return Document.of(new Draft(name + ".toml", text), Optional.empty());
    }

    /** The page also opens its file every second, to see whether an editor has changed it. */
    void open(Exchange exchange) throws IOException {
        JsonNode request = exchange.json();
        exchange.reply(
                Exchange.OK,
                request.has("template")
                        ? template(request.get("template").asText())
                        : stored(request.path("file").asText()));
    }

    private Document stored(String name) {
        Optional<String> text = workspace.read(name);
        return Document.of(new Draft(name, text.orElse("")), text);
    }

    void edit(Exchange exchange) throws IOException {
        JsonNode request = exchange.json();
        Draft draft = draft(request);
        for (JsonNode edit : request.path("edits")) {
            draft = edited(draft, edit);
        }
        exchange.reply(Exchange.OK, Document.of(draft, Optional.empty()));
    }

    private static Draft edited(Draft draft, JsonNode edit) {
        String path = edit.path("path").asText();
        JsonNode value = edit.path("value");
        return switch (edit.path("kind").asText()) {
            case "set" -> draft.set(path, value.asText());
            case "assign" -> draft.assign(path, value.asText());
            case "remove" -> draft.remove(path);
            case "append" -> {
                Map<String, String> entry = new LinkedHashMap<>();
                value.properties()
                        .forEach(
                                each -> entry.put(each.getKey(), each.getValue().asText()));
                yield draft.append(path, entry);
            }
            default -> throw new Denied(Exchange.BAD_REQUEST, "There is no such edit.");
        };
    }

    /** After a conflict, the reply holds the file as it is now. */
    void save(Exchange exchange) throws IOException {
        JsonNode request = exchange.json();
        Draft draft = draft(request);
        boolean written =
                workspace.save(draft, Optional.ofNullable(request.path("saved").textValue()));
        exchange.reply(written ? Exchange.OK : Exchange.CONFLICT, stored(draft.file()));
    }

    void upload(Exchange exchange) throws IOException {
        Path file = workspace.keep(exchange.query(), exchange.body(UPLOAD_MEGABYTES));
        exchange.reply(Exchange.OK, Map.of("name", String.valueOf(file.getFileName())));
    }

    /** Puts an uploaded file of contours, or a map, into a design. */
    void use(Exchange exchange) throws IOException {
        JsonNode request = exchange.json();
        Path file = workspace.beside(request.path("name").asText());
        Optional<Draft> open =
                Optional.of(request).filter(given -> given.has("text")).map(Documents::draft);
        exchange.reply(Exchange.OK, Document.of(Dropped.into(open, file), Optional.empty()));
    }

    static Draft draft(JsonNode request) {
        return new Draft(
                request.path("file").asText(), request.path("text").asText().replace("\r\n", "\n"));
    }
}
