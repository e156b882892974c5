package org.coilmill.input;

import java.util.stream.Stream;
import org.coilmill.geometry.Vec3;
import org.coilmill.route.Clearances;

/**
 * A mill and how it is used. Lengths are in millimetres and feeds in millimetres a minute, whatever the program's units.
 *
 * @param cornerRounding how far the control may round a corner; zero leaves its own setting alone
 * @param clearance the height of moves between cuts
 * @param outliner the end mill that cuts right through the sheet
 */
public record Machine(
        String name,
        Dialect dialect,
        Units units,
        Vec3 travel,
        int maxRpm,
        double maxFeed,
        double rapid,
        String workOffset,
        int firstProgram,
        Coolant coolant,
        double cornerRounding,
        double clearance,
        Tool cutter,
        Tool drill,
        Tool outliner,
        double rampAngle) {

    public enum Dialect {
        HAAS
    }

    public enum Units {
        MM,
        INCH
    }

    public enum Coolant {
        AIR,
        FLOOD,
        OFF
    }

    static Machine from(Settings settings, Clearances groove) {

        int maxRpm = settings.require(Key.MAX_RPM).whole(100, 100_000);
        double maxFeed = settings.require(Key.MAX_FEED).number(10, 100_000);
        Tool cutter = cutter(settings, groove, maxRpm, maxFeed);
        double drillFeed = Math.min(maxFeed, settings.require(Key.DRILL_FEED).number(1, 5000));
        Tool drill = new Tool(
                settings.require(Key.DRILL_NUMBER).whole(1, 99),
                Tool.Shape.DRILL,
                settings.require(Key.DRILL_DIAMETER).number(1, 10),
                Math.min(maxRpm, settings.require(Key.DRILL_RPM).whole(100, 100_000)),
                drillFeed,
                drillFeed,
                settings.require(Key.DRILL_PECK).number(0.1, 50));
        double outlineFeed = Math.min(
                maxFeed,
                cutter.rpm()
                        * settings.require(Key.OUTLINER_FLUTES).whole(1, 8)
                        * settings.require(Key.OUTLINER_CHIP_LOAD).number(0.001, 1));
        Tool outliner = new Tool(
                settings.require(Key.OUTLINER_NUMBER).whole(1, 99),
                Tool.Shape.FLAT,
                settings.require(Key.OUTLINER_DIAMETER).number(1, 12),
                cutter.rpm(),
                outlineFeed,
                outlineFeed * cutter.plungeFeed() / cutter.feed(),
                settings.require(Key.OUTLINER_STEP_DOWN).number(0.02, 20));
        if (Stream.of(cutter, drill, outliner).map(Tool::number).distinct().count() < 3) {
            throw settings.conflict("two tools have the same number; give each its own", Key.CUTTER_NUMBER);
        }
        return new Machine(
                settings.require(Key.MACHINE_NAME).text(),
                settings.require(Key.DIALECT).choice(Dialect.class),
                settings.require(Key.UNITS).choice(Units.class),
                settings.require(Key.TRAVEL).vector("[1016, 406, 406]", 20, 20_000),
                maxRpm,
                maxFeed,
                settings.require(Key.RAPID).number(10, 200_000),
                settings.require(Key.WORK_OFFSET).oneOf("G54", "G55", "G56", "G57", "G58", "G59"),
                settings.require(Key.FIRST_PROGRAM).whole(1, 89_999),
                settings.require(Key.COOLANT).choice(Coolant.class),
                settings.require(Key.CORNER_ROUNDING).number(0, 1),
                settings.require(Key.CLEARANCE).number(1, 100),
                cutter,
                drill,
                outliner,
                Math.toRadians(settings.require(Key.RAMP_ANGLE).number(0.5, 20)));
    }

    private static Tool cutter(Settings settings, Clearances groove, int maxRpm, double maxFeed) {
        double diameter = settings.number(Key.CUTTER_DIAMETER, 0.1, 20).orElse(groove.width());
        int rpm = settings.find(Key.CUTTER_RPM)
                .map(value -> value.whole(100, maxRpm))
                .orElse(maxRpm);
        double chip = settings.number(Key.CHIP_LOAD, 0.001, 1).orElse(diameter / 40);
        double feed =
                Math.min(maxFeed, rpm * settings.require(Key.CUTTER_FLUTES).whole(1, 8) * chip);
        return new Tool(
                settings.require(Key.CUTTER_NUMBER).whole(1, 99),
                Tool.Shape.FLAT,
                diameter,
                rpm,
                feed,
                feed * settings.require(Key.PLUNGE).number(5, 100) / 100,
                settings.number(Key.STEP_DOWN, 0.02, 20).orElse(Math.min(groove.width() / 2, 0.55 * diameter)));
    }
}
