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
public final class Resources {
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

    private Resources() {}

    static String styles() {
        return theme() + text("report.css") + text("print.css");
    }

    /** The colours, the controls and the look of pictures, which the live page shares. */
    public static String theme() {
        return text("picture.css") + text("theme.css");
    }

    static String scripts() {
        return pictureScripts() + text("report.js") + text("guide.js");
    }

    /** D3 with its licence, and the scripts that zoom and turn pictures. The live page shares them. */
    public static String pictureScripts() {
        return "/* D3\n" + text(D3 + "LICENSE") + "*/\n"
                + Stream.of(D3 + "dist/d3.min.js", "zoom.js", "scene.js")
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
