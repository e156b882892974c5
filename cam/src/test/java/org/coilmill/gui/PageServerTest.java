package org.coilmill.gui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.coilmill.reading.design.Templates;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the server refuses. A browser cannot send every such request, so they are written by hand. */
class PageServerTest {
    private static final String SMALL = Templates.design("small").orElseThrow().text();
    private static final String LOOP = "x_mm,y_mm\n0,0\n70,0\n70,50\n0,50\n0,0\n";

    @TempDir
    Path outside;

    private Path folder;
    private PageServer server;
    private URI address;

    @BeforeEach
    void start() throws IOException {
        folder = Files.createDirectory(outside.resolve("work"));
        server = PageServer.start(folder, Optional.empty(), 0);
        address = URI.create(server.address());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private Socket begin(String line, String headers, String body) throws IOException {
        Socket socket = new Socket(address.getHost(), address.getPort());
        socket.getOutputStream().write((line + " HTTP/1.0\r\n" + headers + "\r\n\r\n" + body).getBytes(UTF_8));
        return socket;
    }

    private static String reply(Socket socket) throws IOException {
        try (socket) {
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private String host() {
        return "Host: " + address.getAuthority();
    }

    private String get(String path, String headers) throws IOException {
        return reply(begin("GET " + path, headers, ""));
    }

    private Socket post(String path, Object body) throws IOException {
        String text = body instanceof String plain ? plain : new ObjectMapper().writeValueAsString(body);
        return begin(
                "POST " + address.getPath() + path,
                host() + "\r\nContent-Length: " + text.getBytes(UTF_8).length,
                text);
    }

    @Test
    void onlyItsOwnPageWithTheTokenIsAnswered() throws IOException {
        String start = address.getPath() + "start";
        assertThat(server.address()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
        assertThat(get(start, host() + "\r\nOrigin: http://" + address.getAuthority()))
                .startsWith("HTTP/1.1 200");
        for (String path : new String[] {"/", "/start", "/" + "0".repeat(32) + "/start", "/main.js"}) {
            assertThat(get(path, host())).startsWith("HTTP/1.1 403");
        }
        for (String headers : new String[] {
            "Accept: */*",
            "Host: coils.example:" + address.getPort(),
            "Host: 127.0.0.1:1",
            host() + "\r\nOrigin: http://coils.example",
            host() + "\r\nOrigin: null",
            host() + "\r\nOrigin: http://127.0.0.1:1"
        }) {
            assertThat(get(start, headers)).as(headers).startsWith("HTTP/1.1 403");
        }
        assertThatThrownBy(() -> PageServer.start(folder, Optional.empty(), address.getPort()))
                .hasMessageContaining("leave --port out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[contours]\nfile = '../loops.csv'", "[contours]\nfile = 'link.csv'", "[contours]\nfile = 'links'",
                "[contours]\nfile = 'missing/../link.csv'", "[contours]\nfile = '..'",
                        "[panels]\noutline = '../loops.csv'",
                "[machine]\nprofile = '../loops.csv'", "[board]\nfab = '../loops.csv'",
                        "[panels]\nblank = '../loops.csv'",
                "[[coils]]\nname = 'a'\ncontours.file = '../loops.csv'"
            })
    void aDesignCannotNameAFileElsewhere(String design) throws IOException {
        Path secret = Files.writeString(outside.resolve("loops.csv"), LOOP);
        Files.createSymbolicLink(folder.resolve("link.csv"), secret);
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("links")).resolve("a.csv"), secret);
        assertThat(reply(post("design", Map.of("file", "a.toml", "text", design))))
                .contains("outside the folders");
    }

    @Test
    void nothingIsOpenedOrWrittenElsewhere() throws IOException {
        Path secret = Files.writeString(outside.resolve("secret.toml"), "# secret");
        Files.createSymbolicLink(folder.resolve("link.toml"), secret);
        Files.createSymbolicLink(folder.resolve("broken.toml"), outside.resolve("new.toml"));
        Files.createSymbolicLink(folder.resolve("out"), outside);
        for (String name :
                new String[] {"../secret.toml", secret.toString(), "link.toml", "broken.toml", "notes.txt"}) {
            assertThat(reply(post("open", Map.of("file", name))))
                    .startsWith("HTTP/1.1 400")
                    .doesNotContain("# secret");
            assertThat(reply(post("save", Map.of("file", name, "text", "", "saved", "# secret"))))
                    .startsWith("HTTP/1.1 400");
        }
        assertThat(reply(post("build", Map.of("file", "a.toml", "text", SMALL))))
                .contains("outside the folders");
        assertThat(reply(post("upload?..%2Fup.csv", LOOP))).startsWith("HTTP/1.1 200");
        assertThat(get(address.getPath() + "../gui/Jobs.class", host())).doesNotContain(" 200 ");
        assertThat(outside.toFile().list()).containsExactlyInAnyOrder("work", "secret.toml");
        assertThat(secret).hasContent("# secret");
    }

    @Test
    void onlyTheFilesOfABuildAreServed() throws IOException {
        assertThat(reply(post("build", Map.of("file", "a.toml", "text", SMALL))))
                .contains("built/0/report.html");
        Files.writeString(folder.resolve("out/a/notes.txt"), "mine");
        assertThat(get(address.getPath() + "built/0/panel-a/sheet-1.nc", host()))
                .contains("G54");
        assertThat(get(address.getPath() + "built/0/notes.txt", host())).startsWith("HTTP/1.1 404");
    }

    @Test
    void anUploadHasALimitAndReplacesNothing() throws IOException {
        assertThat(reply(begin(
                        "POST " + address.getPath() + "upload?a.csv", host() + "\r\nContent-Length: 50000001", "")))
                .startsWith("HTTP/1.1 413")
                .contains("50 MB");
        assertThat(reply(post("upload?a.sh", LOOP))).startsWith("HTTP/1.1 400");
        assertThat(reply(post("upload?a.csv", LOOP))).contains("\"a.csv\"");
        assertThat(reply(post("upload?a.csv", LOOP))).contains("\"a.csv\"");
        assertThat(reply(post("upload?a.csv", LOOP + "\n"))).contains("\"a-2.csv\"");
        assertThat(folder.resolve("a.csv")).hasContent(LOOP);
    }

    @Test
    void aNewerDesignCancelsTheOneBefore() throws IOException {
        String slow = Templates.design("shielded-room").orElseThrow().text();
        try (Socket first = post("design", Map.of("file", "a.toml", "text", slow, "lane", "one", "number", 1))) {
            BufferedReader lines = new BufferedReader(new InputStreamReader(first.getInputStream(), UTF_8));
            assertThat(lines.readLine()).contains("200");
            assertThat(reply(post("design", Map.of("file", "a.toml", "text", SMALL, "lane", "one", "number", 2))))
                    .contains("\"verdict\"");
            assertThat(lines.lines().toList()).last().isEqualTo("{\"cancelled\":true}");
        }
    }
}
