package org.coilmill.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;

/**
 * What the user wrote for a key, and where.
 *
 * @param raw a string, number, boolean or list of them
 */
record Value(Key key, Object raw, String place) {
    BadInput refused(String problem) {
        return new BadInput(place, key + " " + problem);
    }

    private BadInput isNot(String wanted) {
        String written = raw instanceof String text ? BadInput.quote(text) : raw.toString();
        return refused("must be " + wanted + ", not " + (written.length() > 60 ? "such a long list" : written));
    }

    double number(double least, double most) {
        if (raw instanceof Number number && number.doubleValue() >= least && number.doubleValue() <= most) {
            return number.doubleValue();
        }
        throw isNot("a number from " + range(least, most));
    }

    int whole(int least, int most) {
        if (raw instanceof Number number
                && number.doubleValue() == number.intValue()
                && number.intValue() >= least
                && number.intValue() <= most) {
            return number.intValue();
        }
        throw isNot("a whole number from " + range(least, most));
    }

    private static String range(double least, double most) {
        return Decimals.significant(least, 6) + " to " + Decimals.significant(most, 6);
    }

    /** The items of a list, with an example of one for the message. */
    List<Value> items(String example) {
        if (raw instanceof List<?> list && list.size() == example.split(",", -1).length) {
            return list.stream().map(item -> new Value(key, item, place)).toList();
        }
        throw isNot("a list like " + example);
    }

    Vec2 pair(String example, double least, double most) {
        List<Value> items = items(example);
        return new Vec2(items.get(0).number(least, most), items.get(1).number(least, most));
    }

    Vec3 vector(String example, double least, double most) {
        List<Value> items = items(example);
        return new Vec3(
                items.get(0).number(least, most),
                items.get(1).number(least, most),
                items.get(2).number(least, most));
    }

    String text() {
        if (raw instanceof String text) {
            return text;
        }
        throw isNot("text in quotes");
    }

    boolean flag() {
        if (raw instanceof Boolean flag) {
            return flag;
        }
        throw isNot("true or false");
    }

    /** A list of names, or one text with commas between them. */
    List<String> names() {
        Stream<?> items = raw instanceof List<?> list
                ? list.stream()
                : Arrays.stream(raw.toString().replaceAll("^\\[|]$", "").split(",", -1));
        return items.map(item -> item.toString().strip()).toList();
    }

    boolean is(String word) {
        return raw instanceof String text && text.strip().equalsIgnoreCase(word);
    }

    String oneOf(String... words) {
        return Arrays.stream(words)
                .filter(this::is)
                .findFirst()
                .orElseThrow(
                        () -> isNot(Arrays.stream(words).map(BadInput::quote).collect(Collectors.joining(" or "))));
    }

    /** A constant is written in lower case, with hyphens. */
    <E extends Enum<E>> E choice(Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> words = constants.stream()
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return constants.get(words.indexOf(oneOf(words.toArray(String[]::new))));
    }
}
