package org.coilmill.input;

import java.util.List;
import java.util.function.Supplier;
import org.coilmill.check.Remedy;
import org.coilmill.spec.Refusal;
import org.jetbrains.annotations.ApiStatus.Internal;

/** A fault in what the user gave. The message is one line: the place, the cause, and a way out. */
public final class BadInput extends Refusal {
    private static final long serialVersionUID = 1;

    public BadInput(String place, String problem) {
        super(place, problem);
    }

    private BadInput(Refusal refusal) {
        super(refusal);
    }

    /** The remedies in the message that are exact settings. Each alone would do. */
    @Override
    public List<Remedy> remedies() {
        return super.remedies();
    }

    /** Runs some work, and turns a refusal from any stage into this class, which is the one that the API's callers know. */
    @Internal
    public static <T> T guarding(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw refusal instanceof BadInput own ? own : new BadInput(refusal);
        }
    }
}
