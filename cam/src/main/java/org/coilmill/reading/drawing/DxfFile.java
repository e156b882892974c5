package org.coilmill.reading.drawing;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coilmill.geometry.Vec3;
import org.coilmill.spec.Refusal;

/**
 * The parts of an ASCII DXF file that place lines.
 *
 * @param units the header's $INSUNITS; zero if it has none
 * @param hiddenLayers those that are off or frozen, in upper case like the blocks' names
 */
record DxfFile(int units, Set<String> hiddenLayers, Map<String, Block> blocks, List<Entity> entities) {
    record Group(int code, String value) {}

    record Block(Vec3 base, List<Entity> entities) {}

    /** An object with its groups; for a POLYLINE, also its vertices. */
    record Entity(String type, String file, int line, List<Group> groups, List<Entity> vertices) {
        String text(int code, String otherwise) {
            return groups.stream()
                    .filter(group -> group.code == code)
                    .map(Group::value)
                    .findFirst()
                    .orElse(otherwise);
        }

        double number(int code, double otherwise) {
            for (Group group : groups) {
                if (group.code == code) {
                    return number(group);
                }
            }
            return otherwise;
        }

        double number(Group group) {
            try {
                double value = Double.parseDouble(group.value.replace(',', '.'));
                if (Double.isFinite(value)) {
                    return value;
                }
            } catch (NumberFormatException e) {
                // Refused below, like a value that is not finite.
            }
            throw refused("has " + Refusal.quote(group.value) + " where a number belongs");
        }

        double[] numbers(int code) {
            return groups.stream()
                    .filter(group -> group.code == code)
                    .mapToDouble(this::number)
                    .toArray();
        }

        /** The point whose x has a code. */
        Vec3 point(int code) {
            return new Vec3(number(code, 0), number(code + 10, 0), number(code + 20, 0));
        }

        boolean has(int flag) {
            return ((int) number(70, 0) & flag) != 0;
        }

        Refusal refused(String problem) {
            return new Refusal(file + ":" + line, "this " + type + " " + problem + ". Export the drawing again");
        }
    }

    static DxfFile read(String name, BufferedReader reader) throws IOException {
        int units = 0;
        Set<String> hidden = new HashSet<>();
        Map<String, Block> blocks = new HashMap<>();
        List<Entity> entities = new ArrayList<>();
        List<Entity> into = new ArrayList<>();
        for (Entity entity : objects(name, reader)) {
            switch (entity.type) {
                case "SECTION" -> {
                    into = entity.text(2, "").equalsIgnoreCase("ENTITIES") ? entities : new ArrayList<>();
                    int at = entity.groups.indexOf(new Group(9, "$INSUNITS"));
                    units = at >= 0 && at + 1 < entity.groups.size()
                            ? (int) entity.number(entity.groups.get(at + 1))
                            : units;
                }
                case "LAYER" -> {
                    if (entity.has(1) || entity.number(62, 0) < 0) {
                        hidden.add(entity.text(2, "").toUpperCase(Locale.ROOT));
                    }
                }
                case "BLOCK" -> {
                    into = new ArrayList<>();
                    blocks.put(entity.text(2, "").toUpperCase(Locale.ROOT), new Block(entity.point(10), into));
                }
                case "ENDBLK", "ENDSEC" -> into = new ArrayList<>();
                case "VERTEX" -> (into.isEmpty() ? into : into.get(into.size() - 1).vertices).add(entity);
                case "SEQEND" -> {}
                default -> into.add(entity);
            }
        }
        return new DxfFile(units, hidden, blocks, entities);
    }

    /** A file that stops before its end marker may have lost loops, so it is refused. */
    private static List<Entity> objects(String name, BufferedReader reader) throws IOException {
        List<Entity> objects = new ArrayList<>();
        int line = 0;
        for (String code = reader.readLine(); code != null; code = reader.readLine()) {
            line++;
            if (code.isBlank()) {
                continue;
            }
            int number;
            try {
                number = Integer.parseInt(code.strip());
            } catch (NumberFormatException e) {
                throw new Refusal(
                        name + ":" + line,
                        Refusal.quote(code) + " is not a DXF group code. Export the drawing as ASCII DXF");
            }
            String value = Objects.requireNonNullElse(reader.readLine(), "").strip();
            line++;
            if (number == 0 && value.equalsIgnoreCase("EOF")) {
                return objects;
            } else if (number == 0) {
                objects.add(
                        new Entity(value.toUpperCase(Locale.ROOT), name, line, new ArrayList<>(), new ArrayList<>()));
            } else if (!objects.isEmpty() && (number < 100 || (number >= 210 && number < 240))) {
                objects.get(objects.size() - 1).groups.add(new Group(number, unescaped(value)));
            }
        }
        if (objects.isEmpty() || !objects.get(objects.size() - 1).type.equals("ENDSEC")) {
            throw new Refusal(name + ":" + Math.max(1, line), "the file stops before its end. Export or copy it again");
        }
        return objects;
    }

    /** Before AutoCAD 2007, a letter outside the file's code page is written as its number. */
    private static String unescaped(String text) {
        return text.indexOf('\\') < 0
                ? text
                : Pattern.compile("\\\\[Uu]\\+(\\p{XDigit}{4})")
                        .matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
