package org.coilmill.spec;

import java.util.List;
import java.util.stream.Collectors;
import org.coilmill.geometry.Decimals;

/** The type of a key, with its range. */
public sealed interface Form {
    /** What a value must be, in words. */
    String description();

    /** One number, or a list of so many. */
    record Numbers(int count, double least, double most, boolean whole) implements Form {
        @Override
        public String description() {
            return (count == 1 ? "a " : "a list of " + count + " ") + (whole ? "whole " : "")
                    + (count == 1 ? "number" : "numbers") + " from " + Decimals.significant(least, 6) + " to "
                    + Decimals.significant(most, 6);
        }

        Numbers times(int many) {
            return new Numbers(many, least, most, whole);
        }
    }

    record Choice(List<String> words) implements Form {
        @Override
        public String description() {
            return words.stream().map(Refusal::quote).collect(Collectors.joining(" or "));
        }
    }

    enum Plain implements Form {
        TEXT("text in quotes"),
        FLAG("true or false"),
        NAMES("a list of names"),
        GAMMA("\"auto\", or a positive number such as 1e-20"),
        TURNS("\"auto\", or a whole number from 1 to " + GrooveSize.MOST_TURNS),
        TABLES("up to 100 tables");

        private final String description;

        Plain(String description) {
            this.description = description;
        }

        @Override
        public String description() {
            return description;
        }
    }

    static Numbers number(double least, double most) {
        return new Numbers(1, least, most, /* whole= */ false);
    }

    static Numbers whole(int least, int most) {
        return new Numbers(1, least, most, /* whole= */ true);
    }

    static Choice oneOf(String... words) {
        return new Choice(List.of(words));
    }
}
