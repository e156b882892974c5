package org.coilmill.spec;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilmill.route.Clearances;

/**
 * The tools in the machine.
 *
 * @param outliner the end mill that cuts right through the sheet
 * @param cutterReach the length of the cutter's flutes
 * @param screwHead the diameter to which screw holes are countersunk; zero for none
 * @param life the length of cut that a cutter is good for
 * @param sisters the numbers of spare cutters
 * @param givenDrills the numbers that the user gave the drills for mounting holes
 */
public record Tools(
        Tool cutter,
        Tool drill,
        Tool outliner,
        Tool countersink,
        Tool dowelDrill,
        double cutterReach,
        double outlinerReach,
        double screwHead,
        double life,
        List<Integer> sisters,
        Optional<Integer> givenProbe,
        List<Integer> givenDrills) {
    /** The length of a stock cutter's flutes, in its diameters. */
    static final double USUAL_REACH = 3;

    /** The drills for mounting holes have the numbers after this. */
    private static final int USUAL_PROBE = 6;

    /** A tool whose usual number is taken moves on by so many, clear of the usual numbers of the others. */
    private static final int DISPLACED = 10;

    public List<Tool> all() {
        return List.of(cutter, drill, outliner, countersink, dowelDrill);
    }

    private List<Integer> numbers() {
        return Stream.of(all().stream().map(Tool::number), sisters.stream(), givenProbe.stream(), givenDrills.stream())
                .flatMap(each -> each)
                .toList();
    }

    public int probe() {
        return givenProbe.orElseGet(() -> usual(USUAL_PROBE));
    }

    /** One of the drills for mounting holes, counted from zero. */
    public Tool furtherDrill(int index, double diameter) {
        return drill.like(
                index < givenDrills.size() ? givenDrills.get(index) : usual(USUAL_PROBE + 1 + index), diameter);
    }

    /** A tool keeps its usual number whatever the others have, unless one of them has taken that. */
    private int usual(int number) {
        int free = number;
        while (numbers().contains(free)) {
            free += DISPLACED;
        }
        return free;
    }

    private static Tool.Holder holder(Settings settings) {
        Tool.Holder holder = new Tool.Holder(
                settings.get(Key.SPEEDER).number(),
                settings.get(Key.AIR_SPINDLE).whole() > 0);
        if (holder.air() && holder.ratio() > 1) {
            throw settings.conflict(
                    "the cutter cannot be in both a speeder and an air spindle. Set " + Key.SPEEDER + " = 1, or "
                            + Key.AIR_SPINDLE + " = 0",
                    Key.SPEEDER);
        }
        return holder;
    }

    private static List<Integer> listed(Settings settings, Key key) {
        List<String> names = settings.find(key).map(Value::names).orElse(List.of()).stream()
                .filter(name -> !name.isEmpty())
                .toList();
        if (names.size() > 20 || !names.stream().allMatch(name -> name.matches("[1-9]\\d?"))) {
            throw settings.get(key).refused("must be up to 20 tool numbers, such as [11, 12]");
        }
        return names.stream().map(Integer::valueOf).toList();
    }

    private static List<Integer> sisters(Settings settings, Tool.Holder holder) {
        List<Integer> numbers = listed(settings, Key.SISTERS);
        if (!numbers.isEmpty() && holder.air()) {
            throw settings.get(Key.SISTERS)
                    .refused("cannot be used with an air spindle, whose cutter is changed by hand. Set it to []");
        }
        return numbers;
    }

    static Tools from(Settings settings, Clearances groove, int maxRpm, double maxFeed) {
        double diameter = settings.number(Key.CUTTER_DIAMETER).orElse(GrooveSize.cutter(groove));
        Tool.Holder holder = holder(settings);
        int fastest = (int) (maxRpm * holder.ratio());
        int geared = settings.find(Key.CUTTER_RPM)
                .map(value -> (int) value.within(100, fastest))
                .orElse(fastest);
        int rpm = holder.air() ? (int) settings.get(Key.AIR_SPINDLE).within(1000, 200_000) : geared;
        int outlineRpm = Math.min(maxRpm, geared);
        Value life = settings.get(Key.CUTTER_LIFE);
        double plunge = settings.get(Key.PLUNGE).number() / 100;
        double chip = settings.number(Key.CHIP_LOAD).orElse(diameter / 40);
        double feed = Math.min(maxFeed, rpm * settings.get(Key.CUTTER_FLUTES).whole() * chip);
        double outlineFeed = Math.min(
                maxFeed,
                outlineRpm
                        * settings.get(Key.OUTLINER_FLUTES).whole()
                        * settings.get(Key.OUTLINER_CHIP_LOAD).number());
        int drillRpm = Math.min(maxRpm, settings.get(Key.DRILL_RPM).whole());
        double drillFeed = Math.min(maxFeed, settings.get(Key.DRILL_FEED).number());
        double peck = settings.get(Key.DRILL_PECK).number();
        Function<Key, Integer> number = key -> settings.get(key).whole();
        Tool drill = new Tool(
                number.apply(Key.DRILL_NUMBER),
                Tool.Shape.DRILL,
                settings.get(Key.DRILL_DIAMETER).number(),
                drillRpm,
                drillFeed,
                drillFeed,
                peck);
        double head = settings.find(Key.SCREW_HEAD)
                .map(value -> value.within(0, 2.3 * drill.diameter()))
                .orElse(Math.rint(19 * drill.diameter()) / 10);
        Tools tools = new Tools(
                new Tool(
                        number.apply(Key.CUTTER_NUMBER),
                        Tool.Shape.FLAT,
                        diameter,
                        rpm,
                        feed,
                        feed * plunge,
                        settings.number(Key.STEP_DOWN).orElse(Math.min(groove.width() / 2, 0.55 * diameter)),
                        holder),
                drill,
                new Tool(
                        number.apply(Key.OUTLINER_NUMBER),
                        Tool.Shape.FLAT,
                        settings.get(Key.OUTLINER_DIAMETER).number(),
                        outlineRpm,
                        outlineFeed,
                        outlineFeed * plunge,
                        settings.get(Key.OUTLINER_STEP_DOWN).number()),
                new Tool(
                        number.apply(Key.COUNTERSINK_NUMBER),
                        Tool.Shape.COUNTERSINK,
                        settings.get(Key.COUNTERSINK_DIAMETER).within(head, 40),
                        Math.min(maxRpm, settings.get(Key.COUNTERSINK_RPM).whole()),
                        drillFeed / 2,
                        drillFeed / 2,
                        20),
                new Tool(
                        number.apply(Key.DOWEL_NUMBER),
                        Tool.Shape.DRILL,
                        settings.get(Key.DOWEL_DIAMETER).number(),
                        drillRpm,
                        drillFeed,
                        drillFeed,
                        peck),
                settings.number(Key.FLUTE_LENGTH).orElse(USUAL_REACH * diameter),
                settings.number(Key.OUTLINER_FLUTE_LENGTH)
                        .orElse(Math.max(
                                12, 6 * settings.get(Key.OUTLINER_DIAMETER).number())),
                head > drill.diameter() + 0.1 ? head : 0,
                life.number() == 0 ? Double.POSITIVE_INFINITY : 1000 * life.within(1, 100_000),
                sisters(settings, holder),
                settings.find(Key.PROBE_NUMBER).map(Value::whole),
                listed(settings, Key.MOUNTING_DRILLS));
        if (Set.copyOf(tools.numbers()).size() < tools.numbers().size()) {
            throw settings.conflict(
                    "two tools have the same number, "
                            + tools.numbers().stream()
                                    .filter(each -> Collections.frequency(tools.numbers(), each) > 1)
                                    .findFirst()
                                    .orElseThrow()
                            + ". Give each its own, with " + Key.CUTTER_NUMBER + " and the keys like it",
                    Key.SISTERS,
                    Key.PROBE_NUMBER,
                    Key.MOUNTING_DRILLS,
                    Key.CUTTER_NUMBER);
        }
        return tools;
    }
}
