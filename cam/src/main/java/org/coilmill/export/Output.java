package org.coilmill.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Where an exporter writes. Nothing appears in the user's folder until every exporter has finished. */
@FunctionalInterface
public interface Output {
    /** Opens a new file by its path within the folder, with {@code /} between names. */
    OutputStream open(String path) throws IOException;

    default void write(String path, CharSequence text) throws IOException {
        try (OutputStream stream = open(path)) {
            stream.write(text.toString().getBytes(UTF_8));
        }
    }
}
