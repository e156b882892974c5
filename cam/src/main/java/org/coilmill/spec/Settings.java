package org.coilmill.spec;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Keys with their values, from one file or from the command line. */
public final class Settings {
    private final String name;
    private final Map<Key, Value> values = new EnumMap<>(Key.class);

    /** A later value for a key wins. */
    public Settings(String name, Collection<Value> values) {
        this.name = name;
        values.forEach(value -> this.values.put(value.key(), value));
    }

    /** These settings, with the others' values where both have one. */
    public Settings overriddenBy(Settings others) {
        return new Settings(
                name,
                Stream.concat(values.values().stream(), others.values.values().stream())
                        .toList());
    }

    /** These settings, with the others' values where these have none. */
    public Settings withDefaults(Settings others) {
        return new Settings(name, others.overriddenBy(this).values.values());
    }

    public Settings without(Key key) {
        return new Settings(
                name,
                values.values().stream().filter(value -> value.key() != key).toList());
    }

    /** The value that the user gave, without any default. */
    public Optional<Value> find(Key key) {
        return Optional.ofNullable(values.get(key));
    }

    public boolean has(Key key) {
        return values.containsKey(key);
    }

    /** What the user gave, or else the key's default; one of the two is needed. */
    public Value get(Key key) {
        return find(key)
                .or(() -> key.usual().raw().map(raw -> new Value(key, raw, name)))
                .orElseThrow(() -> new Refusal(name, key + " is missing. Add it under [" + key.table() + "]"));
    }

    /** Any value under a table. */
    public Optional<Value> anyIn(String table) {
        return values.values().stream()
                .filter(value -> value.key().table().equals(table))
                .findFirst();
    }

    Optional<Double> number(Key key) {
        return find(key).map(Value::number);
    }

    List<Settings> tables(Key key) {
        return find(key).map(Value::tables).orElse(List.of());
    }

    /** A fault that involves several keys: it is placed at the first of them that the user set. */
    public Refusal conflict(String problem, Key... keys) {
        return new Refusal(
                Arrays.stream(keys)
                        .flatMap(key -> find(key).stream())
                        .map(Value::place)
                        .findFirst()
                        .orElse(name),
                problem);
    }
}
