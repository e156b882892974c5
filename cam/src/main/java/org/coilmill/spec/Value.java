package org.coilmill.spec;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;

/**
 * What the user wrote for a key, and where. It is held to the key's form when it is used.
 *
 * @param raw a string, number or boolean, or a list or map of them
 */
public record Value(Key key, Object raw, String place) {
    private static final int MOST_TABLES = 100;

    public static Value of(String path, Object raw, String place) {
        return new Value(KeyNames.find(path, Optional.empty(), place), raw, place);
    }

    public Refusal refused(String problem) {
        return new Refusal(place, key + " " + problem);
    }

    Refusal malformed() {
        String written = raw instanceof String text ? Refusal.quote(text) : raw.toString();
        return refused("must be " + key.form().description() + ", not "
                + (written.length() > 60 ? "such a long list" : written));
    }

    List<Double> numbers() {
        Form.Numbers form = (Form.Numbers) key.form();
        List<?> items = raw instanceof List<?> list && form.count() > 1 ? list : List.of(raw);
        List<Double> numbers = items.stream()
                .map(item -> item instanceof Number number ? number.doubleValue() : Double.NaN)
                .toList();
        if (numbers.size() != form.count()
                || !numbers.stream()
                        .allMatch(each -> each >= form.least()
                                && each <= form.most()
                                && (!form.whole() || each == Math.rint(each)))) {
            throw malformed();
        }
        return numbers;
    }

    public double number() {
        return numbers().get(0);
    }

    /** A number within a range, for a key whose range other keys narrow. */
    double within(double least, double most) {
        if (!numbers().stream().allMatch(each -> each >= least && each <= most)) {
            throw refused("must be from " + Decimals.significant(least, 6) + " to " + Decimals.significant(most, 6)
                    + " with these settings, not " + raw);
        }
        return number();
    }

    int whole() {
        return (int) number();
    }

    public Vec2 pair() {
        return new Vec2(numbers().get(0), numbers().get(1));
    }

    Vec3 vector() {
        return pair().atHeight(numbers().get(2));
    }

    /** A name such as 2026 needs no quotes. */
    public String text() {
        if (raw instanceof List || raw instanceof Map) {
            throw malformed();
        }
        return raw.toString();
    }

    public boolean flag() {
        if (raw instanceof Boolean flag) {
            return flag;
        }
        throw malformed();
    }

    /** A list of names, or one text with commas between them. */
    public List<String> names() {
        Stream<?> items = raw instanceof List<?> list
                ? list.stream()
                : Arrays.stream(raw.toString().replaceAll("^\\[|]$", "").split(",", -1));
        return items.map(item -> item.toString().strip()).toList();
    }

    public boolean is(String word) {
        return raw instanceof String text && text.strip().equalsIgnoreCase(word);
    }

    /** One of the key's choices, as the key spells it. */
    public String word() {
        return ((Form.Choice) key.form())
                .words().stream().filter(this::is).findFirst().orElseThrow(this::malformed);
    }

    /** A constant is written in lower case, with hyphens. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        return Enum.valueOf(type, word().toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** The settings of each of a repeated table's entries. */
    List<Settings> tables() {
        if (!(raw instanceof List<?> list)
                || list.size() > MOST_TABLES
                || !list.stream().allMatch(Map.class::isInstance)) {
            throw refused("must be " + key.form().description() + ". Start each with [[" + key + "]]");
        }
        return IntStream.range(0, list.size())
                .mapToObj(i -> {
                    String own = place + ": entry " + (i + 1);
                    return new Settings(
                            own,
                            ((Map<?, ?>) list.get(i))
                                    .entrySet().stream()
                                            .map(entry -> new Value(
                                                    KeyNames.find(key + "." + entry.getKey(), Optional.of(key), own),
                                                    entry.getValue(),
                                                    own))
                                            .toList());
                })
                .toList();
    }
}
