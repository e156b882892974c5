package org.coilmill.gui;

import java.util.List;
import java.util.Locale;
import org.coilmill.reading.design.Templates;
import org.coilmill.spec.Form;
import org.coilmill.spec.Key;
import org.jspecify.annotations.Nullable;

/**
 * A declared key, as the form needs it.
 *
 * @param kind is numbers, choice, flag, tables or some kind of text
 * @param words are the choices, or for text some suggestions
 * @param usual is the default's value, or else words about it
 * @param allowed says what a value must be
 */
record FormField(
        String table,
        String leaf,
        String kind,
        Form.@Nullable Numbers numbers,
        List<String> words,
        Object usual,
        String allowed,
        String help) {
    private static final List<String> FIELDS =
            List.of("Bx", "By", "Bz", "dBz/dx", "dBz/dy", "dBz/dz", "dBx/dx", "dBx/dy", "dBy/dy");

    static FormField of(Key key) {
        Form form = key.form();
        return new FormField(
                key.table(),
                key.leaf(),
                form instanceof Form.Plain plain
                        ? plain.name().toLowerCase(Locale.ROOT)
                        : form instanceof Form.Choice ? "choice" : "numbers",
                form instanceof Form.Numbers numbers ? numbers : null,
                form instanceof Form.Choice choice ? choice.words() : suggestions(key),
                key.usual().raw().orElse(key.usual().words()),
                form.description(),
                key.help());
    }

    private static List<String> suggestions(Key key) {
        return switch (key) {
            case FIELD, OPPOSED -> FIELDS;
            case PROFILE -> Templates.MACHINES;
            case FAB -> Templates.FABS;
            case TURNS, REGULARISATION -> List.of("auto");
            default -> List.of();
        };
    }
}
