package org.coilmill.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.coilmill.geometry.Vec3;
import org.coilmill.spec.Refusal;

/** The members of a request. One that is missing or of the wrong type is refused by its name. */
record Arguments(JsonNode request) {
    private static final int MOST_POINTS = 1_000_000;

    boolean has(String name) {
        return request.hasNonNull(name);
    }

    private Refusal needs(String name, String what) {
        return new Refusal("request", "It needs " + Refusal.quote(name) + ", as " + what);
    }

    String text(String name) {
        if (!request.path(name).isTextual()) {
            throw needs(name, "text");
        }
        return request.get(name).textValue();
    }

    Path path(String name) {
        return path(name, text(name));
    }

    private Path path(String name, String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw needs(name, "a file's name that this system can spell");
        }
    }

    List<Path> paths(String name) {
        return texts(name).stream().map(text -> path(name, text)).toList();
    }

    /** A list of texts, which is empty if the request leaves it out. One text stands for a list of one, since MATLAB writes it so. */
    List<String> texts(String name) {
        JsonNode list = request.path(name);
        if (!has(name) || list.isTextual()) {
            return has(name) ? List.of(text(name)) : List.of();
        }
        List<JsonNode> items =
                StreamSupport.stream(list.spliterator(), /* parallel= */ false).toList();
        if (!list.isArray() || !items.stream().allMatch(JsonNode::isTextual)) {
            throw needs(name, "a list of texts");
        }
        return items.stream().map(JsonNode::textValue).toList();
    }

    Optional<Double> positive(String name) {
        if (has(name) && !(request.get(name).isNumber() && request.get(name).doubleValue() > 0)) {
            throw needs(name, "a positive number");
        }
        return Optional.of(name)
                .filter(this::has)
                .map(unused -> request.get(name).doubleValue());
    }

    boolean flag(String name) {
        return request.path(name).asBoolean();
    }

    /** A direction, such as "x" or "-z". */
    Optional<Vec3> axis(String name) {
        if (has(name) && !text(name).matches("[-+]?[xyz]")) {
            throw needs(name, "an axis such as x or -z");
        }
        return Optional.of(name)
                .filter(this::has)
                .map(this::text)
                .map(way -> Vec3.axis(way.substring(way.length() - 1)).times(way.startsWith("-") ? -1 : 1));
    }

    /** Points from one flat list: x, y and z of the first, then of the second, and so on. */
    List<Vec3> points(String name) {
        JsonNode flat = request.path(name);
        if (!flat.isArray()
                || flat.size() % 3 != 0
                || flat.size() > 3 * MOST_POINTS
                || !StreamSupport.stream(flat.spliterator(), /* parallel= */ false)
                        .allMatch(value -> value.isNumber() && Math.abs(value.doubleValue()) < 1e9)) {
            throw needs(name, "one list of x, y and z in turn, for at most " + MOST_POINTS + " points");
        }
        return IntStream.range(0, flat.size() / 3)
                .mapToObj(i -> new Vec3(
                        flat.get(3 * i).doubleValue(),
                        flat.get(3 * i + 1).doubleValue(),
                        flat.get(3 * i + 2).doubleValue()))
                .toList();
    }
}
