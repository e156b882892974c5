package org.coilmill.export.step;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec3;

/** The text of a STEP file: a header, numbered entities, and a closing. */
final class StepFile implements AutoCloseable {
    private final Writer text;
    private final Map<Vec3, String> directions = new HashMap<>();
    private int count;

    /** The header has no time, so that the same solid gives the same bytes. */
    StepFile(OutputStream stream, String title) {
        text = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII), 1 << 16);
        write("""
                ISO-10303-21;
                HEADER;
                FILE_DESCRIPTION(('grooved coil panel'),'2;1');
                FILE_NAME(%s,'1970-01-01T00:00:00',(''),(''),'coilmill','coilmill','');
                FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));
                ENDSEC;
                DATA;
                """.formatted(string(title)));
    }

    /** Adds an entity, and returns the reference to it. */
    String add(String type, String... attributes) {
        String reference = "#" + ++count;
        write(reference + "=" + type + "(" + String.join(",", attributes) + ");\n");
        return reference;
    }

    /** Adds the entities of another file under new numbers, and returns them so. */
    String include(String step) {
        int base = count;
        String data = step.substring(step.indexOf("\nDATA;") + "\nDATA;".length(), step.lastIndexOf("ENDSEC;"))
                .stripLeading();
        String entities = Pattern.compile("'[^']*'|#(\\d+)").matcher(data).replaceAll(match -> {
            if (match.group(1) == null) {
                return "$0";
            }
            int number = base + Integer.parseInt(match.group(1));
            count = Math.max(count, number);
            return "#" + number;
        });
        write(entities);
        return entities;
    }

    String point(Vec3 point) {
        return add("CARTESIAN_POINT", "''", triple(point));
    }

    String direction(Vec3 direction) {
        return directions.computeIfAbsent(direction, unused -> add("DIRECTION", "''", triple(direction)));
    }

    String placement(Vec3 origin, Vec3 zAxis, Vec3 xAxis) {
        return add("AXIS2_PLACEMENT_3D", "''", point(origin), direction(zAxis), direction(xAxis));
    }

    private static String triple(Vec3 vector) {
        return "(" + real(vector.x()) + "," + real(vector.y()) + "," + real(vector.z()) + ")";
    }

    /** With fewer decimals, a kernel sees tangent edges cross. */
    static String real(double value) {
        return Decimals.pointed(value, 9);
    }

    static String logical(boolean value) {
        return value ? ".T." : ".F.";
    }

    /** Long lists are broken into lines, which some readers limit. */
    static String list(List<String> references) {
        StringBuilder list = new StringBuilder("(");
        for (int i = 0; i < references.size(); i++) {
            list.append(i == 0 ? "" : i % 10 == 0 ? ",\n" : ",").append(references.get(i));
        }
        return list.append(')').toString();
    }

    static String string(String plain) {
        StringBuilder quoted = new StringBuilder("'");
        plain.codePoints().forEach(each -> {
            if (each == '\'' || each == '\\') {
                quoted.append((char) each).append((char) each);
            } else if (each >= ' ' && each <= '~') {
                quoted.append((char) each);
            } else {
                quoted.append(
                        String.format(Locale.ROOT, each <= 0xFFFF ? "\\X2\\%04X\\X0\\" : "\\X4\\%08X\\X0\\", each));
            }
        });
        return quoted.append('\'').toString();
    }

    private void write(String piece) {
        try {
            text.write(piece);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        try (text) {
            text.write("ENDSEC;\nEND-ISO-10303-21;\n");
        }
    }
}
