package org.coilmill.gui;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.util.Objects;
import java.util.Optional;

/** One request of the page, and its reply. */
final class Exchange {
    static final int OK = 200;
    static final int BAD_REQUEST = 400;
    static final int FORBIDDEN = 403;
    static final int NOT_FOUND = 404;
    static final int CONFLICT = 409;
    static final int TOO_LARGE = 413;
    static final int FAULT = 500;

    private static final int JSON_MEGABYTES = 3;
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A request that is not served. */
    static final class Denied extends RuntimeException {
        private static final long serialVersionUID = 1;

        final int status;

        Denied(int status, String message) {
            super(message);
            this.status = status;
        }
    }

    private final HttpExchange http;

    Exchange(HttpExchange http) {
        this.http = http;
    }

    String method() {
        return http.getRequestMethod();
    }

    String path() {
        return Objects.requireNonNullElse(http.getRequestURI().getPath(), "");
    }

    String query() {
        return URLDecoder.decode(Objects.requireNonNullElse(http.getRequestURI().getRawQuery(), ""), UTF_8);
    }

    Optional<String> header(String name) {
        return Optional.ofNullable(http.getRequestHeaders().get(name)).map(all -> String.join(", ", all));
    }

    byte[] body(int megabytes) throws IOException {
        int most = megabytes * 1_000_000;
        if (header("Content-Length")
                .filter(length -> Long.parseLong(length) > most)
                .isEmpty()) {
            byte[] body = http.getRequestBody().readNBytes(most + 1);
            if (body.length <= most) {
                return body;
            }
        }
        throw new Denied(TOO_LARGE, "This is larger than the limit of " + megabytes + " MB.");
    }

    JsonNode json() throws IOException {
        try {
            return JSON.readTree(body(JSON_MEGABYTES));
        } catch (JsonProcessingException e) {
            throw new Denied(BAD_REQUEST, "This request is not JSON.");
        }
    }

    void header(String name, String value) {
        http.getResponseHeaders().set(name, value);
    }

    /** Begins a reply whose length is not known yet. */
    OutputStream open(String type) throws IOException {
        header("Content-Type", type);
        http.sendResponseHeaders(OK, 0);
        return http.getResponseBody();
    }

    void reply(int status, Object value) throws IOException {
        byte[] body = JSON.writeValueAsBytes(value);
        header("Content-Type", "application/json");
        http.sendResponseHeaders(status, body.length);
        http.getResponseBody().write(body);
    }

    /** Sends a line of JSON at once, as one of many. It tells whether the page is still listening. */
    synchronized boolean tell(Object value) {
        try {
            OutputStream lines = hasBegun() ? http.getResponseBody() : open("application/x-ndjson");
            lines.write((JSON.writeValueAsString(value) + "\n").getBytes(UTF_8));
            lines.flush();
            return true;
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        } catch (IOException gone) {
            return false;
        }
    }

    boolean hasBegun() {
        return http.getResponseCode() > 0;
    }
}
