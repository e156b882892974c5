package org.coilmill.gui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where each table and value stands in a valid TOML text. The parser that reads designs does not say where a value ends.
 *
 * <p>A path is in lower case, with dots between its names and a number for each entry of a list, as in
 * {@code coils.1.panels.windows.0.diameter_mm}.
 */
final class TomlOutline {
    private static final Pattern BLANK = Pattern.compile("(?:\\s++|#[^\\n]*+)*+");
    private static final Pattern NAME = Pattern.compile("[ \\t]*+(?:([\\w-]++)|\"([^\"]*+)\"|'([^']*+)')[ \\t]*+");
    private static final Pattern SCALAR =
            Pattern.compile("(?s)\"{3}(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"{3,5}|'{3}.*?'{3,5}"
                    + "|\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+'|[^\\s,\\]}#]++(?: \\d[^\\s,\\]}#]*+)?");

    enum Kind {
        /** What stands before the first header, or a header with the lines under it. */
        SECTION,
        INLINE_TABLE,
        LIST,
        SCALAR
    }

    /**
     * @param start of its key or its header, or of its value if it is an entry of a list
     * @param end of its value, or of a section's last value
     */
    record Node(String path, Kind kind, int start, int valueStart, int end, List<Node> children) {
        Stream<Node> all() {
            return Stream.concat(Stream.of(this), children.stream().flatMap(Node::all));
        }

        boolean isWithin(String other) {
            return path.equals(other) || path.startsWith(other + ".");
        }

        boolean holds(String other) {
            return path.isEmpty() || other.startsWith(path + ".");
        }
    }

    private final String text;
    private final List<Node> sections = new ArrayList<>();

    /** The number of the latest entry of each repeated table. */
    private final Map<String, Integer> latest = new HashMap<>();

    private int at;

    TomlOutline(String text) {
        this.text = text;
        sections.add(section("", 0));
        while (at < text.length()) {
            int start = at;
            boolean repeated = text.startsWith("[[", at);
            at += repeated ? 2 : 1;
            String path = numbered(names());
            at += repeated ? 2 : 1;
            sections.add(section(
                    repeated ? join(path, latest.merge(path, 0, (last, unused) -> last + 1)) : path, start));
        }
    }

    List<Node> sections() {
        return sections;
    }

    Stream<Node> all() {
        return sections.stream().flatMap(Node::all);
    }

    Optional<Node> find(String path) {
        return all().filter(node -> node.path.equals(path)).findFirst();
    }

    static String join(String path, Object name) {
        return path.isEmpty() ? name.toString() : path + "." + name;
    }

    /** A header means the latest entry of each repeated table that it passes through. */
    private String numbered(List<String> names) {
        String path = "";
        for (String name : names) {
            path = join(latest.containsKey(path) ? join(path, latest.get(path)) : path, name);
        }
        return path;
    }

    private Node section(String path, int start) {
        int end = at;
        int body = at;
        List<Node> entries = new ArrayList<>();
        for (take(BLANK); at < text.length() && text.charAt(at) != '['; take(BLANK)) {
            entries.add(entry(path));
            end = at;
        }
        return new Node(path, Kind.SECTION, start, body, end, entries);
    }

    private Node entry(String table) {
        int start = at;
        String path = join(table, String.join(".", names()));
        at++;
        take(BLANK);
        return value(path, start);
    }

    private List<String> names() {
        List<String> names = new ArrayList<>();
        do {
            Matcher name = take(NAME);
            names.add(name.group(name.group(1) != null ? 1 : name.group(2) != null ? 2 : 3)
                    .toLowerCase(Locale.ROOT));
        } while (skip('.'));
        return names;
    }

    private Node value(String path, int start) {
        int from = at;
        List<Node> children = new ArrayList<>();
        Kind kind = skip('{') ? Kind.INLINE_TABLE : skip('[') ? Kind.LIST : Kind.SCALAR;
        if (kind == Kind.SCALAR) {
            take(SCALAR);
        } else {
            for (take(BLANK); !skip(kind == Kind.LIST ? ']' : '}'); take(BLANK)) {
                if (!skip(',')) {
                    children.add(kind == Kind.LIST ? value(join(path, children.size()), at) : entry(path));
                }
            }
        }
        return new Node(path, kind, start, from, at, children);
    }

    private boolean skip(char mark) {
        boolean found = at < text.length() && text.charAt(at) == mark;
        at += found ? 1 : 0;
        return found;
    }

    private Matcher take(Pattern token) {
        Matcher matcher = token.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            throw new IllegalArgumentException("the design's text cannot be followed at character " + at);
        }
        at = matcher.end();
        return matcher;
    }
}
