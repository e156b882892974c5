package org.coilmill.check;

import java.util.regex.Pattern;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Messages are put together from clauses, any of which may come first or last. */
@Internal
public final class Sentences {
    /** A plain word, and not a key, a file, an axis or a name that is always written small. */
    private static final Pattern WORD =
            Pattern.compile("(?!coilmill|grbl|d?B[xyz]|[xyz]\\b|n[xyz]\\b)[a-z]+(?:'s)?[,:]? ");

    private Sentences() {}

    /** Gives a message its capital and its full stop, unless it has them. */
    public static String of(String clauses) {
        String begun = WORD.matcher(clauses).lookingAt()
                ? Character.toUpperCase(clauses.charAt(0)) + clauses.substring(1)
                : clauses;
        return begun.isEmpty() || begun.endsWith(".") || begun.endsWith("?") ? begun : begun + ".";
    }
}
