package org.coilmill.reading.sweep;

import java.util.Optional;

/**
 * A note or a warning about a measurement.
 *
 * @param flag the option that would change it, if there is one; a file that is read without options has no use for it
 * @param value for that option, if the file suggests one
 */
public record Remark(String text, Optional<String> flag, Optional<String> value) {
    static Remark of(String text) {
        return new Remark(text, Optional.empty(), Optional.empty());
    }

    static Remark of(String text, String flag) {
        return new Remark(text, Optional.of(flag), Optional.empty());
    }

    static Remark of(String text, String flag, String value) {
        return new Remark(text, Optional.of(flag), Optional.of(value));
    }

    /** The remark with its advice. */
    @Override
    public String toString() {
        return text
                + flag.map(option -> value.map(suggested -> ". If so, add " + option + " " + suggested)
                                .orElse((option.equals("--columns")
                                                ? ". To say what a column holds, give "
                                                : ". To change that, give ")
                                        + option))
                        .orElse("");
    }
}
