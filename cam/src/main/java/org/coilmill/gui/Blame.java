package org.coilmill.gui;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.coilmill.gui.TomlOutline.Node;

/**
 * The field of the form and the line of the text that a refusal is about.
 *
 * @param path is empty if no one key is at fault
 * @param line is 0 if it is not known
 * @param message is the refusal's, without the design's own name and line
 */
record Blame(String path, int line, String message) {
    private static final String KEY = "\\b([a-z]+(?:\\.[a-zA-Z]\\w*)+)";

    static Blame of(String refusal, Draft draft) {
        String place = "(?:" + Pattern.quote(draft.file()) + ")(?::(\\d+))?: ";
        int line = first(place, refusal).map(Integer::parseInt).orElse(0);
        String message = refusal.replaceFirst(place + "(entry \\d+: )?", "");
        if (draft.tables().isEmpty()) {
            return new Blame("", line, message);
        }
        TomlOutline outline = new TomlOutline(draft.text());
        String coil = first("^coil (\\S+): ", refusal)
                .map(name -> "coils." + draft.coils().indexOf(name) + ".")
                .orElse("");
        Optional<Integer> entry = first("entry (\\d+): ", refusal).map(number -> Integer.parseInt(number) - 1);
        List<Node> values = outline.all()
                .filter(node -> node.kind() != TomlOutline.Kind.SECTION
                        && Draft.keyOf(node.path()).isPresent())
                .toList();
        // A message begins with its key if one value is at fault. It begins with a file's name if that file is.
        Optional<String> path = key("^(?:coil \\S+: )?" + KEY, message)
                .map(key -> entry.map(number -> key.replaceFirst("\\.(?=\\w+$)", "." + number + "."))
                        .orElse(key))
                .map(key -> outline.find(coil + key).isPresent()
                                || outline.find(key).isEmpty()
                        ? coil + key
                        : key)
                .or(() -> values.stream()
                        .filter(node -> line == 0 ? names(message, node, draft) : draft.lineOf(node.start()) == line)
                        .map(Node::path)
                        .findFirst())
                .or(() -> key(KEY, message).map(key -> coil + key));
        return new Blame(
                path.orElse(""),
                path.flatMap(outline::find)
                        .map(node -> draft.lineOf(node.start()))
                        .orElse(line),
                message);
    }

    private static boolean names(String message, Node node, Draft draft) {
        String value = draft.text().substring(node.valueStart(), node.end()).replaceAll("[\"']", "");
        return Pattern.compile("(^|[/\\\\ ])" + Pattern.quote(value) + ":")
                        .matcher(message)
                        .find()
                && value.contains(".");
    }

    private static Optional<String> key(String pattern, String message) {
        return Pattern.compile(pattern)
                .matcher(message)
                .results()
                .map(match -> match.group(1).toLowerCase(Locale.ROOT))
                .filter(path -> Draft.keyOf(path).isPresent())
                .findFirst();
    }

    private static Optional<String> first(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().findFirst().map(match -> match.group(1));
    }
}
