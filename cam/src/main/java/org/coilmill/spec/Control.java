package org.coilmill.spec;

import java.util.List;
import java.util.Locale;

/**
 * What a machine's control expects of a program.
 *
 * @param coolant the M codes that turn it on and off; empty for none
 * @param cornerRounding how far the control may round a corner; zero leaves its own setting alone
 * @param homes whether the machine knows its own Z zero, and can retract to it
 * @param homeHeight in machine coordinates, where it retracts to
 * @param changesTools whether it obeys M06; if not, each tool gets its own program
 * @param changeHeight above the work, for a change of tool on a machine that does not home
 * @param spinUp seconds to wait for the spindle
 */
public record Control(
        Dialect dialect,
        Units units,
        String workOffset,
        int firstProgram,
        List<String> coolant,
        double cornerRounding,
        boolean homes,
        double homeHeight,
        boolean changesTools,
        double changeHeight,
        double spinUp,
        int maxBytes,
        double restartMinutes,
        boolean hasTouchProbe) {

    /** Stock grbl's machine zero is where the switch trips, so it must stay below that. */
    private static final double GRBL_HOME = -2;

    public enum Dialect {
        HAAS,
        LINUXCNC,
        GRBL
    }

    public enum Units {
        MM,
        INCH;

        public double millimetres() {
            return this == MM ? 1 : 25.4;
        }
    }

    static Control from(Settings settings) {
        Dialect dialect = settings.get(Key.DIALECT).choice(Dialect.class);
        boolean changesTools = settings.get(Key.TOOL_CHANGE).word().equals("m06");
        if (changesTools && dialect == Dialect.GRBL) {
            throw settings.conflict(
                    "grbl has no M06. Set " + Key.TOOL_CHANGE + " = \"separate-programs\"", Key.TOOL_CHANGE);
        }
        String coolant = settings.get(Key.COOLANT).word();
        return new Control(
                dialect,
                settings.get(Key.UNITS).choice(Units.class),
                workOffset(settings.get(Key.WORK_OFFSET), dialect),
                settings.get(Key.FIRST_PROGRAM).whole(),
                coolant.equals("off")
                        ? List.of()
                        : codes(settings.get(coolant.equals("air") ? Key.AIR_CODES : Key.FLOOD_CODES), dialect),
                settings.get(Key.CORNER_ROUNDING).number(),
                settings.get(Key.RETRACT).word().equals("home"),
                settings.number(Key.HOME_HEIGHT).orElse(dialect == Dialect.GRBL ? GRBL_HOME : 0),
                changesTools,
                settings.get(Key.CHANGE_HEIGHT).number(),
                settings.get(Key.SPIN_UP).number(),
                1000 * settings.get(Key.MAX_PROGRAM).whole(),
                settings.get(Key.RESTART).number(),
                settings.find(Key.PROBE)
                        .map(probe -> probe.word().equals("touch"))
                        .orElse(dialect != Dialect.HAAS));
    }

    /** Whether Z0 is set on the face for each tool, with no M06 and no stored length. A Haas always stores lengths. */
    public boolean touchesOff() {
        return !changesTools && dialect != Dialect.HAAS;
    }

    private static List<String> codes(Value value, Dialect dialect) {
        List<String> codes = value.names().stream()
                .map(code -> code.toUpperCase(Locale.ROOT))
                .toList();
        if (codes.size() != 2
                || !codes.stream()
                        .allMatch(code -> code.matches("M\\d{1,3}") && !code.matches("M0*([0-6]|30|9[7-9])"))) {
            throw value.refused("must be two M codes that switch coolant, such as [\"M08\", \"M09\"]");
        }
        if (dialect == Dialect.HAAS && codes.stream().anyMatch(code -> code.matches("M0*7"))) {
            throw value.refused("has M07, which a Haas lacks. Its air gun is [\"M83\", \"M84\"]");
        }
        return codes;
    }

    private static String workOffset(Value value, Dialect dialect) {
        String code = value.text().toUpperCase(Locale.ROOT).replace(" ", "");
        if (code.matches("G5[4-9]") || (dialect == Dialect.HAAS && code.matches("G154P(0?[1-9]|[1-9]\\d)"))) {
            return code.replaceFirst("P0?", " P");
        }
        throw value.refused("must be G54 to G59, or on a Haas G154 P1 to G154 P99, not " + Refusal.quote(value.text()));
    }
}
