package org.coilmill.spec;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.check.Sentences;

/** A fault in what the user gave. The message is one line: the place, the cause, and a way out. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Remedy> remedies;

    public Refusal(String place, String problem) {
        this(place, problem, List.of());
    }

    public Refusal(String place, Finding finding) {
        this(place, finding.message(), finding.remedies());
    }

    public Refusal(String place, String problem, List<Remedy> remedies) {
        super((place + ": " + Sentences.of(problem)).replaceAll("[\\p{Cntrl}\\u0085\\u2028\\u2029]+", " "));
        this.remedies = remedies;
    }

    public List<Remedy> remedies() {
        return remedies;
    }

    protected Refusal(Refusal other) {
        super(other.getMessage(), other.getCause());
        remedies = other.remedies;
        setStackTrace(other.getStackTrace());
    }

    /** A file that could not be read or written, with the system's reason in plain words. */
    public static Refusal of(Path file, String attempt, IOException cause) {
        return of(file, attempt, cause, "");
    }

    public static Refusal of(Path file, String attempt, IOException cause, String remedy) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "there is no such file";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission is denied";
        } else if (cause instanceof FileAlreadyExistsException taken) {
            reason = taken.getFile() + " is in the way";
        } else if (cause instanceof FileSystemException system && system.getReason() != null) {
            reason = system.getReason();
        } else {
            reason = String.valueOf(cause.getMessage());
        }
        Refusal bad = new Refusal(file.toString(), "coilmill cannot " + attempt + ": " + reason + remedy);
        bad.initCause(cause);
        return bad;
    }

    /** A user's text, cut short enough to quote. */
    public static String quote(String text) {
        return '"' + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + '"';
    }

    /** What a reader gives; empty if it refuses. */
    public static <T> Optional<T> unless(Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (Refusal refused) {
            return Optional.empty();
        }
    }
}
