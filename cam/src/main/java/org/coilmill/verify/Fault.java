package org.coilmill.verify;

import org.coilmill.check.Sentences;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * Something wrong with a program, a solid or a board's copper.
 *
 * @param line counted from one
 */
public record Fault(String file, int line, String kind, String message) {
    @Internal
    public Fault {}

    @Override
    public String toString() {
        return file + ":" + line + ": " + kind + ": " + Sentences.of(message);
    }
}
