package org.coilmill.input;

import java.util.Optional;
import org.coilmill.geometry.Vec3;
import org.coilmill.route.Clearances;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A mill and how it is used. Lengths are in millimetres and feeds in millimetres a minute, whatever the program's units.
 *
 * @param clearance the height of moves between cuts
 * @param breakthrough how far a tool's full diameter goes into the spoil board
 * @param tabs present where each sheet is cut out of oversize stock
 */
@Internal
public record Machine(
        String name,
        Vec3 travel,
        int maxRpm,
        double maxFeed,
        double rapid,
        double clearance,
        double rampAngle,
        double breakthrough,
        String workholding,
        Optional<Tabs> tabs,
        Control control,
        Tools tools) {

    /**
     * What holds a sheet in its stock once the outline is cut.
     *
     * @param stockMargin how far the stock reaches beyond the sheet on every side
     */
    public record Tabs(double width, double height, double spacing, double stockMargin) {}

    static Machine from(Settings settings, Clearances groove) {
        int maxRpm = settings.require(Key.MAX_RPM).whole(100, 100_000);
        double maxFeed = settings.require(Key.MAX_FEED).number(10, 100_000);
        Tools tools = Tools.from(settings, groove, maxRpm, maxFeed);
        Tabs tabs = new Tabs(
                settings.require(Key.TAB_WIDTH).number(1, 30),
                settings.require(Key.TAB_HEIGHT).number(0.1, 10),
                settings.require(Key.TAB_SPACING).number(50, 2000),
                settings.require(Key.STOCK_MARGIN).number(tools.outliner().diameter() + 2, 200));
        return new Machine(
                settings.require(Key.MACHINE_NAME).text(),
                settings.require(Key.TRAVEL).vector("[1016, 406, 406]", 20, 20_000),
                maxRpm,
                maxFeed,
                settings.require(Key.RAPID).number(10, 200_000),
                settings.require(Key.CLEARANCE).number(1, 100),
                Math.toRadians(settings.require(Key.RAMP_ANGLE).number(0.5, 20)),
                settings.require(Key.BREAKTHROUGH).number(0.05, 2),
                settings.require(Key.WORKHOLDING).text(),
                Optional.of(tabs)
                        .filter(unused -> settings.require(Key.CUT_OUTLINE).flag()),
                Control.from(settings),
                tools);
    }
}
