package org.coilmill.post;

import java.util.List;
import java.util.Locale;
import org.coilmill.geometry.Vec2;
import org.coilmill.input.Control;
import org.coilmill.input.Tool;
import org.coilmill.toolpath.Toolpath;

/**
 * One file of G-code.
 *
 * @param order among the sheet's programs, from one
 * @param toolpath the part of the sheet's that it holds
 * @param body all that follows its number
 */
public record Program(int number, int order, Toolpath toolpath, List<Restart> restarts, Control.Dialect dialect, String body) {
    /** A Haas keeps these numbers for its own macros. */
    private static final int FIRST_RESERVED = 9000;

    private static final int LAST_RESERVED = 9999;

    /**
     * A block from which the program can safely be started.
     *
     * @param minutes into the program
     * @param place where its first cut begins
     */
    public record Restart(int block, Tool tool, double minutes, Vec2 place) {}

    /** With the first number that is free, from a given one. */
    public Program numberedFrom(int wanted) {
        return new Program(wanted >= FIRST_RESERVED && wanted <= LAST_RESERVED ? LAST_RESERVED + 1 : wanted, order, toolpath, restarts, dialect, body);
    }

    public String text() {
        return switch (dialect) {
            case HAAS -> "%\n" + String.format(Locale.ROOT, "O%05d ", number) + body + "%\n";
            case LINUXCNC -> "%\n" + body + "%\n";
            case GRBL -> body;
        };
    }
}
