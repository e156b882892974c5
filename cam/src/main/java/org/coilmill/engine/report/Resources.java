package org.coilmill.engine.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report's templates, styles and scripts. */
final class Resources {
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

    private Resources() {}

    static String styles() {
        return text("report.css") + text("print.css") + text("picture.css");
    }

    /** D3 with its licence, and then the page's own scripts. */
    static String scripts() {
        return "/* D3\n" + text(D3 + "LICENSE") + "*/\n"
                + Stream.of(D3 + "dist/d3.min.js", "zoom.js", "scene.js", "guide.js")
                        .map(Resources::text)
                        .collect(Collectors.joining("\n"));
    }

    static String text(String name) {
        try (InputStream stream = requireNonNull(Resources.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** It escapes all text, except between three braces. */
    static Template template(String name) {
        return Mustache.compiler()
                .emptyStringIsFalse(true)
                .withLoader(part -> new StringReader(text(part)))
                .compile(text(name));
    }
}
