package org.coilmill.input;

import java.util.List;
import java.util.function.Function;
import org.coilmill.route.Clearances;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The tools in the machine.
 *
 * @param outliner the end mill that cuts right through the sheet
 * @param cutterReach the length of the cutter's flutes
 * @param screwHead the diameter to which screw holes are countersunk; zero for none
 */
@Internal
public record Tools(
        Tool cutter,
        Tool drill,
        Tool outliner,
        Tool countersink,
        Tool dowelDrill,
        double cutterReach,
        double outlinerReach,
        double screwHead) {

    public List<Tool> all() {
        return List.of(cutter, drill, outliner, countersink, dowelDrill);
    }

    static Tools from(Settings settings, Clearances groove, int maxRpm, double maxFeed) {
        double diameter = settings.number(Key.CUTTER_DIAMETER, 0.1, 20).orElse(groove.width());
        int rpm = settings.find(Key.CUTTER_RPM)
                .map(value -> value.whole(100, maxRpm))
                .orElse(maxRpm);
        double plunge = settings.require(Key.PLUNGE).number(5, 100) / 100;
        double chip = settings.number(Key.CHIP_LOAD, 0.001, 1).orElse(diameter / 40);
        double feed =
                Math.min(maxFeed, rpm * settings.require(Key.CUTTER_FLUTES).whole(1, 8) * chip);
        double outlineFeed = Math.min(
                maxFeed,
                rpm
                        * settings.require(Key.OUTLINER_FLUTES).whole(1, 8)
                        * settings.require(Key.OUTLINER_CHIP_LOAD).number(0.001, 1));
        int drillRpm = Math.min(maxRpm, settings.require(Key.DRILL_RPM).whole(100, 100_000));
        double drillFeed = Math.min(maxFeed, settings.require(Key.DRILL_FEED).number(1, 5000));
        double peck = settings.require(Key.DRILL_PECK).number(0.1, 50);
        Function<Key, Integer> number = key -> settings.require(key).whole(1, 99);
        Tool drill = new Tool(
                number.apply(Key.DRILL_NUMBER),
                Tool.Shape.DRILL,
                settings.require(Key.DRILL_DIAMETER).number(1, 10),
                drillRpm,
                drillFeed,
                drillFeed,
                peck);
        double head = settings.number(Key.SCREW_HEAD, 0, 2.3 * drill.diameter())
                .orElse(Math.rint(19 * drill.diameter()) / 10);
        Tools tools = new Tools(
                new Tool(
                        number.apply(Key.CUTTER_NUMBER),
                        Tool.Shape.FLAT,
                        diameter,
                        rpm,
                        feed,
                        feed * plunge,
                        settings.number(Key.STEP_DOWN, 0.02, 20).orElse(Math.min(groove.width() / 2, 0.55 * diameter))),
                drill,
                new Tool(
                        number.apply(Key.OUTLINER_NUMBER),
                        Tool.Shape.FLAT,
                        settings.require(Key.OUTLINER_DIAMETER).number(1, 12),
                        rpm,
                        outlineFeed,
                        outlineFeed * plunge,
                        settings.require(Key.OUTLINER_STEP_DOWN).number(0.02, 20)),
                new Tool(
                        number.apply(Key.COUNTERSINK_NUMBER),
                        Tool.Shape.COUNTERSINK,
                        settings.require(Key.COUNTERSINK_DIAMETER).number(Math.max(1, head), 40),
                        Math.min(maxRpm, settings.require(Key.COUNTERSINK_RPM).whole(100, 100_000)),
                        drillFeed / 2,
                        drillFeed / 2,
                        20),
                new Tool(
                        number.apply(Key.DOWEL_NUMBER),
                        Tool.Shape.DRILL,
                        settings.require(Key.DOWEL_DIAMETER).number(1, 10),
                        drillRpm,
                        drillFeed,
                        drillFeed,
                        peck),
                settings.number(Key.FLUTE_LENGTH, 0.1, 100).orElse(3 * diameter),
                settings.require(Key.OUTLINER_FLUTE_LENGTH).number(1, 200),
                head > drill.diameter() + 0.1 ? head : 0);
        if (tools.all().stream().map(Tool::number).distinct().count()
                < tools.all().size()) {
            throw settings.conflict("two tools have the same number; give each its own", Key.CUTTER_NUMBER);
        }
        return tools;
    }
}
