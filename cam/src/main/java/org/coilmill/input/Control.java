package org.coilmill.input;

import java.util.List;
import java.util.Locale;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * What a machine's control expects of a program.
 *
 * @param coolant the M codes that turn it on and off; empty for none
 * @param cornerRounding how far the control may round a corner; zero leaves its own setting alone
 * @param homes whether the machine knows its own Z zero, and can retract to it
 * @param changesTools whether it obeys M06; if not, each tool gets its own program
 * @param changeHeight above the work, for a change of tool on a machine that does not home
 * @param spinUp seconds to wait for the spindle
 */
@Internal
public record Control(
        Dialect dialect,
        Units units,
        String workOffset,
        int firstProgram,
        List<String> coolant,
        double cornerRounding,
        boolean homes,
        boolean changesTools,
        double changeHeight,
        double spinUp,
        int maxBytes,
        double restartMinutes) {

    public enum Dialect {
        HAAS,
        LINUXCNC,
        GRBL
    }

    public enum Units {
        MM,
        INCH
    }

    static Control from(Settings settings) {
        Dialect dialect = settings.require(Key.DIALECT).choice(Dialect.class);
        boolean changesTools = settings.require(Key.TOOL_CHANGE)
                .oneOf("m06", "separate-programs")
                .equals("m06");
        if (changesTools && dialect == Dialect.GRBL) {
            throw settings.conflict(
                    "grbl has no M06; set " + Key.TOOL_CHANGE + " = \"separate-programs\"", Key.TOOL_CHANGE);
        }
        String coolant = settings.require(Key.COOLANT).oneOf("air", "flood", "off");
        return new Control(
                dialect,
                settings.require(Key.UNITS).choice(Units.class),
                settings.require(Key.WORK_OFFSET).oneOf("G54", "G55", "G56", "G57", "G58", "G59"),
                settings.require(Key.FIRST_PROGRAM).whole(1, 89_999),
                coolant.equals("off")
                        ? List.of()
                        : codes(settings.require(coolant.equals("air") ? Key.AIR_CODES : Key.FLOOD_CODES)),
                settings.require(Key.CORNER_ROUNDING).number(0, 1),
                settings.require(Key.RETRACT).oneOf("home", "clearance").equals("home"),
                changesTools,
                settings.require(Key.CHANGE_HEIGHT).number(5, 500),
                settings.require(Key.SPIN_UP).number(0, 120),
                1000 * settings.require(Key.MAX_PROGRAM).whole(20, 1_000_000),
                settings.require(Key.RESTART).number(1, 600));
    }

    private static List<String> codes(Value value) {
        List<String> codes = value.items("[\"M08\", \"M09\"]").stream()
                .map(item -> item.text().toUpperCase(Locale.ROOT))
                .toList();
        if (!codes.stream().allMatch(code -> code.matches("M\\d{1,3}") && !code.matches("M0*([0-6]|30|9[7-9])"))) {
            throw value.refused("must be two M codes that switch coolant, such as [\"M08\", \"M09\"]");
        }
        return codes;
    }
}
