package org.coilmill.gui;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coilmill.engine.report.Resources;
import org.coilmill.gui.Exchange.Denied;
import org.coilmill.spec.Refusal;

/**
 * Serves the live page to one person on this computer. Every address begins with a random token. A cookie would not do,
 * because a browser sends it to every other port of the same host.
 */
public final class PageServer implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    private static final Pattern OWN_FILE = Pattern.compile("(pictures/)?[a-z-]+\\.(html|js|css|png|svg)");
    private static final Pattern BUILT_FILE = Pattern.compile("built/(\\d{1,9})/(.+)");

    private static final String PAGE_POLICY =
            "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /** A report holds its own script and style, and may fetch nothing. */
    private static final String REPORT_POLICY =
            "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; form-action 'none'; frame-ancestors 'self'";

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "svg", "image/svg+xml",
            "png", "image/png");

    private final HttpServer http;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final String token;
    private final Documents documents;
    private final Jobs jobs;

    private PageServer(HttpServer http, Documents documents) {
        this.http = http;
        this.documents = documents;
        jobs = new Jobs(documents.workspace());
        byte[] random = new byte[16];
        new SecureRandom().nextBytes(random);
        token = HexFormat.of().formatHex(random);
    }

    /**
     * Starts to listen. Port 0 stands for any free one.
     *
     * @param input a design file, a template or contours; without it, the page offers the templates
     */
    public static PageServer start(Path folder, Optional<String> input, int port) {
        Documents documents = Documents.of(folder, input);
        // Otherwise each small reply would wait 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            PageServer server = new PageServer(
                    HttpServer.create(new InetSocketAddress(InetAddress.getAllByName(HOST)[0], port), 0), documents);
            server.http.createContext("/", server::handle);
            server.http.setExecutor(server.threads);
            server.http.start();
            return server;
        } catch (IOException e) {
            throw new Refusal(
                    "--port",
                    "coilmill cannot listen on port " + port + " (" + e.getMessage()
                            + "). Choose another, or leave --port out to get a free one.");
        }
    }

    public String address() {
        return "http://" + HOST + ":" + http.getAddress().getPort() + "/" + token + "/";
    }

    private void handle(HttpExchange raw) throws IOException {
        Exchange exchange = new Exchange(raw);
        try (raw) {
            exchange.header("Cache-Control", "no-store");
            exchange.header("X-Content-Type-Options", "nosniff");
            exchange.header("Referrer-Policy", "same-origin");
            exchange.header("Content-Security-Policy", PAGE_POLICY);
            try {
                route(exchange, admitted(exchange));
            } catch (Denied denied) {
                fail(exchange, denied.status, String.valueOf(denied.getMessage()));
            } catch (Refusal refusal) {
                fail(exchange, Exchange.BAD_REQUEST, String.valueOf(refusal.getMessage()));
            } catch (OutOfMemoryError e) {
                fail(
                        exchange,
                        Exchange.FAULT,
                        "coilmill ran out of memory. Start it with more, for example with COILMILL_JAVA_OPTS=-Xmx8g.");
            } catch (RuntimeException e) {
                fail(exchange, Exchange.FAULT, "A fault in coilmill: " + e + ". Please report it, with your design.");
            }
        }
    }

    private static void fail(Exchange exchange, int status, String message) throws IOException {
        if (exchange.hasBegun()) {
            exchange.tell(Map.of("error", message));
        } else {
            exchange.reply(status, Map.of("error", message));
        }
    }

    /** Gives the path after the token. The Host stops a site whose name leads here, and the Origin stops a page of another site. */
    private String admitted(Exchange exchange) {
        int port = http.getAddress().getPort();
        String host = exchange.header("Host").orElse("");
        if (!Set.of(HOST + ":" + port, "localhost:" + port).contains(host)
                || !exchange.header("Origin").orElse("http://" + host).equals("http://" + host)) {
            throw new Denied(Exchange.FORBIDDEN, "coilmill answers only its own page, at the address that it printed.");
        }
        String[] parts = exchange.path().split("/", 3);
        if (parts.length < 3 || !MessageDigest.isEqual(parts[1].getBytes(UTF_8), token.getBytes(UTF_8))) {
            throw new Denied(
                    Exchange.FORBIDDEN,
                    "This address lacks the token. Open the whole address that coilmill gui printed, with its last slash.");
        }
        return parts[2];
    }

    private void route(Exchange exchange, String path) throws IOException {
        switch (exchange.method() + " " + path) {
            case "GET " -> own(exchange, "index.html");
            case "GET shared.js" ->
                exchange.open(type(path)).write(Resources.pictureScripts().getBytes(UTF_8));
            case "GET shared.css" ->
                exchange.open(type(path)).write(Resources.theme().getBytes(UTF_8));
            case "GET start" -> exchange.reply(Exchange.OK, documents.start());
            case "POST open" -> documents.open(exchange);
            case "POST edit" -> documents.edit(exchange);
            case "POST save" -> documents.save(exchange);
            case "POST upload" -> documents.upload(exchange);
            case "POST use" -> documents.use(exchange);
            case "POST design" -> jobs.design(exchange);
            case "POST build" -> jobs.build(exchange);
            case "POST cancel" -> jobs.cancel(exchange);
            default -> file(exchange, path);
        }
    }

    private void file(Exchange exchange, String path) throws IOException {
        Matcher built = BUILT_FILE.matcher(path);
        if (!exchange.method().equals("GET")) {
            throw missing();
        } else if (built.matches()) {
            Path file = jobs.builtFile(Integer.parseInt(built.group(1)), built.group(2))
                    .orElseThrow(PageServer::missing);
            exchange.header("Content-Security-Policy", REPORT_POLICY);
            Files.copy(file, exchange.open(path.endsWith(".html") ? type(path) : "application/octet-stream"));
        } else {
            own(exchange, path);
        }
    }

    private static void own(Exchange exchange, String name) throws IOException {
        try (InputStream file = OWN_FILE.matcher(name).matches() ? PageServer.class.getResourceAsStream(name) : null) {
            if (file == null) {
                throw missing();
            }
            file.transferTo(exchange.open(type(name)));
        }
    }

    private static String type(String name) {
        return TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "application/octet-stream");
    }

    private static Denied missing() {
        return new Denied(Exchange.NOT_FOUND, "There is nothing at this address.");
    }

    @Override
    public void close() {
        jobs.cancelAll();
        http.stop(0);
        threads.shutdown();
    }
}
