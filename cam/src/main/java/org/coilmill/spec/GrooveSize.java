package org.coilmill.spec;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilmill.check.Remedy;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Decimals;
import org.coilmill.route.Clearances;
import org.coilmill.route.Packing;

/** Works out a groove from its wire and its number of turns. Whatever the design sets is kept. */
final class GrooveSize {
    static final int MOST_TURNS = 2000;
    static final double WIDEST = 100;
    static final double DEEPEST = 60;

    /** The end mills that a shop stocks. A wider groove than the last is cut in laps, and grows in steps. */
    private static final List<Double> CUTTERS =
            List.of(0.3, 0.4, 0.5, 0.6, 0.8, 1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0);

    private static final double WIDTH_STEP = 0.25;
    private static final double USUAL_WALL = 0.5;

    /** A wall that is not set is no more than so many times as high as it is thick. */
    private static final double SLENDEREST = 8;

    private final Settings settings;
    private final double wire;

    private GrooveSize(Settings settings, double wire) {
        this.settings = settings;
        this.wire = wire;
    }

    /** The thickness is that of the sheet, if that is fixed. */
    static Clearances from(Settings settings, double wire, Optional<Double> thickness) {
        GrooveSize size = new GrooveSize(settings, wire);
        int turns = turns(settings);
        return turns == 1
                ? size.single()
                : size.bundled(turns, thickness).orElseThrow(() -> size.tooMany(turns, thickness));
    }

    /** One, where the search is still to choose. */
    private static int turns(Settings settings) {
        Value value = settings.get(Key.TURNS);
        if (value.is("auto")) {
            return 1;
        }
        if (value.raw() instanceof Number number
                && number.doubleValue() == number.intValue()
                && number.intValue() >= 1
                && number.intValue() <= MOST_TURNS) {
            return number.intValue();
        }
        throw value.malformed();
    }

    /** The largest stock cutter for a groove of several turns. A groove of one is cut with its own width. */
    static double cutter(Clearances groove) {
        return groove.isBundled()
                ? CUTTERS.stream()
                        .filter(size -> size <= groove.joinWidth() + Arc.EPSILON)
                        .reduce(groove.joinWidth(), (smaller, larger) -> larger)
                : groove.width();
    }

    private static double roundedUp(double length) {
        return Math.ceil(20 * length - Arc.EPSILON) / 20;
    }

    private double bend() {
        return settings.number(Key.BEND_RADIUS).orElse(Math.max(1, Math.ceil(14 * wire) / 10));
    }

    /** Unless it is set, the groove is a fifth wider than the wire, to the next 0.05 mm, and as deep as it is wide. */
    private Clearances single() {
        double width = settings.number(Key.GROOVE_WIDTH).orElse(Math.ceil(1.2 * wire * 20) / 20);
        double depth = settings.number(Key.GROOVE_DEPTH).orElse(width);
        if (Math.min(width, depth) < wire) {
            Key key = width < wire ? Key.GROOVE_WIDTH : Key.GROOVE_DEPTH;
            throw settings.conflict(
                    key + " is less than the wire's " + Decimals.mm(wire)
                            + ". Raise it, or leave it out, so that it is calculated from the wire",
                    key);
        }
        return new Clearances(
                wire, bend(), width, depth, settings.number(Key.WALL).orElse(USUAL_WALL));
    }

    /** The narrowest groove that is at least square and fits the sheet; or, if the depth is set, that holds the turns. Its cutter must reach its joins. */
    private Optional<Clearances> bundled(int turns, Optional<Double> thickness) {
        Optional<Double> depth = settings.number(Key.GROOVE_DEPTH);
        return settings.number(Key.GROOVE_WIDTH)
                .map(DoubleStream::of)
                .orElseGet(() -> DoubleStream.concat(
                                CUTTERS.stream().mapToDouble(Double::doubleValue),
                                DoubleStream.iterate(
                                        CUTTERS.get(CUTTERS.size() - 1) + WIDTH_STEP,
                                        width -> width <= WIDEST,
                                        width -> width + WIDTH_STEP))
                        .filter(width ->
                                depth.isPresent() || new Packing(wire, width, 0, turns).columns() >= Math.sqrt(turns)))
                .filter(width -> width >= Clearances.forOneStrand(wire)
                        && Packing.depthFor(wire, width, turns) <= depth.orElse(DEEPEST) + Arc.EPSILON)
                .mapToObj(width -> {
                    double deep = depth.orElse(
                            Math.max(Clearances.forOneStrand(wire), roundedUp(Packing.depthFor(wire, width, turns))));
                    return new Clearances(
                            wire,
                            bend(),
                            width,
                            deep,
                            settings.number(Key.WALL).orElse(Math.max(USUAL_WALL, roundedUp(deep / SLENDEREST))),
                            turns);
                })
                .filter(groove -> settings.has(Key.GROOVE_WIDTH)
                        || groove.joinWidth() < groove.width()
                        || groove.joinDepth() <= Tools.USUAL_REACH * cutter(groove))
                .filter(groove -> thickness
                        .map(most -> groove.joinDepth() + MillSpec.LEAST_FLOOR <= most + Arc.EPSILON)
                        .orElse(true))
                .findFirst();
    }

    private Refusal tooMany(int turns, Optional<Double> thickness) {
        int most = IntStream.iterate(turns - 1, fewer -> fewer > 1, fewer -> fewer - 1)
                .filter(fewer -> bundled(fewer, thickness).isPresent())
                .findFirst()
                .orElse(1);
        List<String> fixed = List.of(Key.GROOVE_WIDTH, Key.GROOVE_DEPTH, Key.THICKNESS, Key.BLANK).stream()
                .filter(settings::has)
                .map(Key::toString)
                .toList();
        Remedy fewer = Remedy.of(Key.TURNS, most);
        return new Refusal(
                settings.get(Key.TURNS).place(),
                turns + " turns of this wire do not fit a groove that can be milled"
                        + (fixed.isEmpty() ? "" : " with this " + String.join(" and ", fixed))
                        + ". The most that fit is " + most
                        + ". Set " + fewer + ", or use thinner wire"
                        + (fixed.isEmpty() ? "" : ", or raise " + fixed.get(fixed.size() - 1)),
                List.of(fewer));
    }
}
