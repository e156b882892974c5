package org.coilmill.reading.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coilmill.reading.table.Column;
import org.coilmill.spec.Refusal;

/** What a column of a measurement is for, with its name in {@code --columns} and the headings that mean it. */
enum Role {
    X("x", ""),
    Y("y", ""),
    Z("z", ""),
    DX("dx", move("x")),
    DY("dy", move("y")),
    DZ("dz", move("z")),
    NX("nx", normal("x")),
    NY("ny", normal("y")),
    NZ("nz", normal("z")),
    BX("Bx", field("x")),
    BY("By", field("y")),
    BZ("Bz", field("z")),
    B(
            "B",
            "\\|?b\\|?|b0|(b0?|(mag(netic)?_?)?field|flux_?density)?_?(mag|magnitude|mod|abs|tot|total|norm|strength)|(abs(olute)?_?|total_?)?(mag(netic)?_?|b_?)?(field|flux_?density)"),
    TIME("t", "t|time|time_?stamp|date_?time|epoch|unix_?time|elapsed(_?time)?|seconds"),
    CURRENT("current", "((coil|drive|supply)_?)?(current|i)(_?(coil|drive|supply))?|amps"),
    SHUNT("shunt", "([vu]_?)?shunt(_?voltage)?"),
    COIL("coil", "(coils?|power|drive|supply)(_?(on|state|status))?|state|on_?off|on|switch|polarity|sign");

    static final List<Role> POSITIONS = List.of(X, Y, Z);
    static final List<Role> NORMALS = List.of(NX, NY, NZ);
    static final List<Role> MOVES = List.of(DX, DY, DZ);

    /** The roles of the field, in the order of a reading's components. */
    static final List<Role> FIELDS = List.of(BX, BY, BZ, B);

    /** How a heading ends that holds the field with the coil off, beside one with it on. */
    private static final Pattern OFF = Pattern.compile("_?(coil_?)?(off|bg|background|ambient)$");

    private static final Pattern FILLER = Pattern.compile(
            "^(mean|ave?g?|average|measured)_|_(mean|ave?g?|average|meas|measured|value)$|(?<=b_?[xyz]?)_?(coil_?)?on$");

    final String label;
    private final String headings;

    Role(String label, String headings) {
        this.label = label;
        this.headings = headings;
    }

    private static String move(String axis) {
        return "(d|delta_?|\u03b4|move_?|step_?)" + axis + "|" + axis + "_?(move|step)";
    }

    private static String normal(String axis) {
        return "(n|normal|ori(entation)?|dir(ection)?)_?" + axis;
    }

    private static String field(String axis) {
        String field = "(b0?|m|mag|(mag(netic)?_?|b_?)?field|magnetometer|magnetic|flux(_?density)?)";
        return field + "_?" + axis + "|" + axis + "_?" + field;
    }

    static Optional<Role> of(Column column) {
        String name = FILLER.matcher(words(column)).replaceAll("");
        for (int axis = 0; axis < 3; axis++) {
            if (column.isAlong(POSITIONS.get(axis).label)) {
                // A magnetometer's log heads its components X, Y and Z.
                return Optional.of((Quantity.FIELD.factor(column.unit()).isPresent() ? FIELDS : POSITIONS).get(axis));
            }
        }
        // A column T (C) is a temperature.
        return Arrays.stream(values())
                .filter(role -> !role.headings.isEmpty() && name.matches(role.headings))
                .filter(role -> role != TIME || !column.unit().matches("\\W?(deg\\W?)?[ck]"))
                .findFirst();
    }

    /** The component whose background a column holds. */
    static Optional<Role> ofBackground(Column column) {
        Matcher off = OFF.matcher(words(column));
        return off.find() ? of(new Column(off.replaceFirst(""), "", "")).filter(FIELDS::contains) : Optional.empty();
    }

    private static String words(Column column) {
        return column.name().replaceAll("[ ./-]+", "_");
    }

    static Role named(String label) {
        return Arrays.stream(values())
                .filter(role -> role.label.equalsIgnoreCase(label.strip()))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "--columns",
                        Refusal.quote(label) + " is not a role. Choose from "
                                + Arrays.stream(values())
                                        .map(role -> role.label)
                                        .collect(Collectors.joining(", "))));
    }
}
