package org.coilmill.verify;

/**
 * Something wrong with a program.
 *
 * @param line counted from one
 */
public record Fault(String file, int line, String kind, String message) {
    @Override
    public String toString() {
        return file + ":" + line + ": " + kind + ": " + message;
    }
}
