package org.coilmill.gui;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coilmill.gui.TomlOutline.Kind;
import org.coilmill.gui.TomlOutline.Node;

/** Changes to a valid TOML text that leave its comments, its order and its style as they are. Paths are those of {@link TomlOutline}, in any case. */
final class TomlEdits {
    private static final Pattern COMMENT = Pattern.compile("( +)#");
    private static final Pattern COMMA_AFTER = Pattern.compile("\\s*,[ \\t]*");

    private final String text;
    private final TomlOutline outline;

    private TomlEdits(String text) {
        this.text = text;
        outline = new TomlOutline(text);
    }

    /** The value is written as TOML. */
    static String set(String text, String path, String value) {
        TomlEdits edits = new TomlEdits(text);
        return edits.outline
                .find(lower(path))
                .map(node -> node.kind() == Kind.SECTION
                        ? set(remove(text, path), path, value)
                        : edits.replaced(node, value))
                .orElseGet(() -> edits.outline.find(lower(path) + ".0").isPresent()
                        ? set(remove(text, path), path, value)
                        : edits.inserted(path, value));
    }

    /** Removes a key, an entry of a repeated table, or a whole table. */
    static String remove(String text, String path) {
        String left = text;
        // Removing an entry renumbers those after it, so its parts are found first, and go from the last.
        List<Node> doomed = new TomlOutline(text)
                .sections().stream()
                        .flatMap(section -> outermost(section, lower(path)))
                        .toList();
        for (int i = doomed.size() - 1; i >= 0; i--) {
            left = new TomlEdits(left)
                    .without(doomed.get(i).start(), doomed.get(i).path());
        }
        return left;
    }

    /** Adds an entry to a repeated table. Each of its lines is a key and a value. */
    static String append(String text, String path, List<String> lines) {
        return new TomlEdits(text).appended(path, lines);
    }

    private static Stream<Node> outermost(Node node, String path) {
        return node.isWithin(path)
                ? Stream.of(node)
                : node.children().stream().flatMap(child -> outermost(child, path));
    }

    /** A comment after the value keeps its column, if there is room. */
    private String replaced(Node node, String value) {
        Matcher comment = COMMENT.matcher(text).region(node.end(), text.length());
        if (!comment.lookingAt()) {
            return splice(node.valueStart(), node.end(), value);
        }
        int room = comment.group(1).length() == 1 ? 1 : comment.end(1) - node.valueStart() - value.length();
        return splice(node.valueStart(), comment.end(1), value + " ".repeat(Math.max(1, room)));
    }

    private String inserted(String path, String value) {
        Node table = outline.all()
                .filter(node ->
                        (node.kind() == Kind.SECTION || node.kind() == Kind.INLINE_TABLE) && node.holds(lower(path)))
                .max(Comparator.comparingInt(node -> node.path().length()))
                .orElseThrow();
        String key = path.substring(table.path().isEmpty() ? 0 : table.path().length() + 1);
        if (table.kind() == Kind.INLINE_TABLE) {
            return within(table, key + " = " + value);
        }
        String head = key.substring(0, Math.max(0, key.indexOf('.')));
        Optional<Node> sibling = last(
                table.children().stream().filter(child -> child.isWithin(TomlOutline.join(table.path(), lower(head)))));
        if (table.path().isEmpty() && sibling.isEmpty()) {
            String section = "[" + head + "]\n" + key.substring(head.length() + 1) + " = " + value;
            return last(outline.sections().stream()
                            .takeWhile(node -> !node.isWithin("coils") && !node.isWithin(lower(head))))
                    .filter(node -> node.end() > 0)
                    .map(node -> under(node, "\n" + section))
                    .orElseGet(() -> atEnd(section));
        }
        return under(sibling.orElse(table), key + " = " + value);
    }

    private String appended(String path, List<String> lines) {
        String inline = "{" + String.join(", ", lines) + "}";
        Optional<Node> list = outline.find(lower(path));
        if (list.isPresent()) {
            return list.get().kind() == Kind.LIST
                    ? within(list.get(), inline)
                    : replaced(list.get(), "[" + inline + "]");
        }
        String block = "[[" + path.replaceAll("\\.\\d+", "") + "]]\n" + String.join("\n", lines);
        Optional<Node> earlier = last(outline.sections().stream().filter(node -> node.isWithin(lower(path))));
        if (earlier.isPresent() || !path.contains(".")) {
            return earlier.map(node -> under(node, "\n" + block)).orElseGet(() -> atEnd(block));
        }
        return outline.find(lower(path.substring(0, path.lastIndexOf('.'))))
                .filter(table -> table.kind() == Kind.SECTION)
                .map(table -> under(table, "\n" + block))
                .orElseGet(() -> inserted(path, "[" + inline + "]"));
    }

    private String without(int start, String path) {
        Node node = outline.all()
                .filter(each -> each.start() == start && each.path().equals(path))
                .findFirst()
                .orElseThrow();
        int from = text.lastIndexOf('\n', start - 1) + 1;
        int to = Math.min(text.length(), lineEnd(node.end()) + 1);
        if (node.kind() == Kind.SECTION) {
            return splice(text.startsWith("\n\n", from - 2) ? from - 1 : from, to, "");
        }
        Node parent = outline.all()
                .filter(each -> each.children().contains(node))
                .findFirst()
                .orElseThrow();
        if (parent.kind() == Kind.SECTION) {
            // A line that has a comment becomes one, so that the user's words are not lost.
            return text.substring(node.end(), to).contains("#")
                    ? splice(
                            start, node.end(), text.substring(start, node.end()).replaceAll("(?m)^", "# "))
                    : splice(from, to, "");
        }
        Matcher comma = COMMA_AFTER.matcher(text).region(node.end(), text.length());
        if (comma.lookingAt()) {
            boolean wholeLine = text.substring(from, start).isBlank() && comma.end() == to - 1;
            return wholeLine ? splice(from, to, "") : splice(start, comma.end(), "");
        }
        int index = parent.children().indexOf(node);
        boolean follows = index > 0
                && !text.substring(parent.children().get(index - 1).end(), start)
                        .contains("#");
        return splice(follows ? parent.children().get(index - 1).end() : start, node.end(), "");
    }

    /** Inserts text as the last entry between some brackets. */
    private String within(Node brackets, String entry) {
        Optional<Node> last = last(brackets.children().stream());
        int at = last.map(Node::end).orElse(brackets.valueStart() + 1);
        boolean tall = brackets.kind() == Kind.LIST && lineEnd(brackets.valueStart()) < at;
        return splice(at, at, (last.isEmpty() ? "" : tall ? ",\n  " : ", ") + entry);
    }

    private String under(Node node, String lines) {
        return splice(lineEnd(node.end()), lineEnd(node.end()), "\n" + lines);
    }

    private String atEnd(String lines) {
        return (text.isBlank() ? "" : text.stripTrailing() + "\n\n") + lines + "\n";
    }

    private int lineEnd(int at) {
        return text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
    }

    private String splice(int from, int to, String put) {
        return text.substring(0, from) + put + text.substring(to);
    }

    private static Optional<Node> last(Stream<Node> nodes) {
        return nodes.reduce((earlier, later) -> later);
    }

    private static String lower(String path) {
        return path.toLowerCase(Locale.ROOT);
    }
}
