package org.coilmill.spec;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.coilmill.geometry.Vec3;
import org.coilmill.route.Clearances;

/**
 * A mill and how it is used. Lengths are in millimetres and feeds in millimetres a minute, whatever the program's units.
 *
 * @param clearance the height of moves between cuts
 * @param breakthrough how far a tool's full diameter goes into the spoil board
 * @param acceleration in millimetres a second squared
 * @param settings that it was made from
 * @param tabs present where each sheet is cut out of oversize stock
 */
public record Machine(
        String name,
        Vec3 travel,
        int maxRpm,
        double maxFeed,
        double rapid,
        double acceleration,
        double clearance,
        double rampAngle,
        double breakthrough,
        String workholding,
        Optional<Tabs> tabs,
        Control control,
        Tools tools,
        Settings settings) {

    /** Minutes for a change of tool. */
    public static final double BY_HAND = 2;

    /**
     * What holds a sheet in its stock once the outline is cut.
     *
     * @param stockMargin how far the stock reaches beyond the sheet on every side
     */
    public record Tabs(double width, double height, double spacing, double stockMargin) {}

    public static Machine from(Settings settings, Clearances groove) {
        int maxRpm = settings.get(Key.MAX_RPM).whole();
        double maxFeed = settings.get(Key.MAX_FEED).number();
        Tools tools = Tools.from(settings, groove, maxRpm, maxFeed);
        Supplier<Tabs> tabs = () -> tabSize(
                settings, settings.get(Key.STOCK_MARGIN).within(tools.outliner().diameter() + 2, 200));
        return new Machine(
                settings.get(Key.MACHINE_NAME).text(),
                settings.get(Key.TRAVEL).vector(),
                maxRpm,
                maxFeed,
                settings.get(Key.RAPID).number(),
                settings.get(Key.ACCELERATION).number(),
                settings.get(Key.CLEARANCE).number(),
                Math.toRadians(settings.get(Key.RAMP_ANGLE).number()),
                settings.get(Key.BREAKTHROUGH).number(),
                settings.get(Key.WORKHOLDING).text(),
                settings.get(Key.CUT_OUTLINE).flag() ? Optional.of(tabs.get()) : Optional.empty(),
                Control.from(settings),
                tools,
                settings);
    }

    /** The size of the outline's tabs, and of the tabs that hold a window's slug. */
    public Tabs tabSize() {
        return tabs.orElseGet(() -> tabSize(settings, 0));
    }

    private static Tabs tabSize(Settings settings, double stockMargin) {
        return new Tabs(
                settings.get(Key.TAB_WIDTH).number(),
                settings.get(Key.TAB_HEIGHT).number(),
                settings.get(Key.TAB_SPACING).number(),
                stockMargin);
    }

    /** The same machine, with another value for one key. */
    public Machine with(Key key, Object value, Clearances groove) {
        return from(settings.overriddenBy(new Settings("", List.of(new Value(key, value, "")))), groove);
    }

    /** Cutting so much further into the spoil board. */
    public Machine deeperBy(double more) {
        return new Machine(
                name,
                travel,
                maxRpm,
                maxFeed,
                rapid,
                acceleration,
                clearance,
                rampAngle,
                breakthrough + more,
                workholding,
                tabs,
                control,
                tools,
                settings);
    }

    public double minutesToFit(Tool tool) {
        return Math.max(
                settings.get(Key.CHANGE_TIME).number() / 60,
                tool.holder().air() || !control.changesTools() ? BY_HAND : 0);
    }
}
