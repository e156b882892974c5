package org.coilmill.milling.toolpath;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Vec2;
import org.coilmill.panel.Groove;
import org.coilmill.panel.Sheet;
import org.coilmill.spec.Machine;
import org.coilmill.spec.Tool;

/**
 * Cuts the grooves, the deep ones first and then always the nearest. Each is finished to its depth, to and fro, before
 * the next. The cutter plunges where the way is open, beside the sheet or in a deep groove, and elsewhere ramps in.
 */
final class Grooving {
    /** A cutter this little under the groove's width cuts it in one lane. A second lap would only rub. */
    private static final double SAME_WIDTH = 0.02;

    /** A groove starts in a deeper one if its end is this near to that one's centre line. */
    private static final double SAME_PLACE = 0.005;

    /** The most that neighbouring lanes lie apart, in cutter diameters. */
    private static final double STEP_OVER = 0.9;

    /** The widest strip that one pass may take at the groove's full depth: in millimetres, and in cutter diameters. */
    private static final double THIN_STRIP = 0.15;

    private static final double THIN_SHARE = 0.2;

    private static final double FASTEST_SKIM = 2.8;

    /** So many cycles at least fit a cutter's life, so that little of it is wasted. */
    private static final int CYCLES_A_LIFE = 8;

    /** Generous for one move of a program. It keeps a cycle small enough for the control's memory. */
    private static final int BYTES_PER_MOVE = 150;

    private final Figure shape;
    private final Machine machine;
    private final Tool cutter;
    private final List<List<Move>> cycles = new ArrayList<>();
    private ArcIndex deeper = new ArcIndex(List.of());
    private double deeperWidth;
    private Vec2 at = Vec2.ZERO;

    private Grooving(Sheet sheet, Machine machine) {
        this.shape = sheet.shape();
        this.machine = machine;
        this.cutter = machine.tools().cutter();
    }

    static Operation of(Sheet sheet, Machine machine) {
        Grooving grooving = new Grooving(sheet, machine);
        NavigableMap<Double, List<Groove>> byDepth = sheet.grooves().stream()
                .flatMap(grooving::inLengths)
                .collect(Collectors.groupingBy(Groove::depth, TreeMap::new, Collectors.toList()));
        byDepth.descendingMap().forEach((depth, grooves) -> {
            grooving.cutAll(grooves);
            grooving.deeperWidth =
                    grooves.stream().mapToDouble(Groove::width).min().orElseThrow();
            grooving.deeper = new ArcIndex(grooves.stream().map(Groove::centre).toList());
        });
        sheet.label()
                .forEach(stroke -> grooving.cut(new Groove(stroke, grooving.cutter.diameter(), Sheet.LABEL_DEPTH)));
        return new Operation(
                sheet.label().isEmpty() ? "grooves" : "grooves and label", grooving.cutter, grooving.cycles);
    }

    /** A program can restart or be split only between cycles, so a long groove is cut a length at a time. */
    private Stream<Groove> inLengths(Groove groove) {
        Curve centre = groove.centre();
        int passes = Cycle.floors(groove.depth(), cutter.stepDown()).size();
        double traversals = isSkimmed(groove) ? passes + 1.0 : passes * Math.max(1.0, 2 * laps(groove));
        double byTime =
                centre.length() * traversals / cutter.feed() / machine.control().restartMinutes();
        double bySize = (centre.arcs().size() + centre.length() / 20)
                * traversals
                * BYTES_PER_MOVE
                / machine.control().maxBytes();
        double byLife =
                centre.length() * traversals * CYCLES_A_LIFE / machine.tools().life();
        int count = (int) Math.ceil(Math.max(byLife, Math.max(byTime, bySize)));
        return IntStream.range(0, count)
                .mapToObj(i -> groove.following(
                        centre.between(centre.length() * i / count, centre.length() * (i + 1) / count)));
    }

    private void cutAll(List<Groove> grooves) {
        UncutGrooves left = new UncutGrooves(grooves);
        for (int i = 0; i < grooves.size(); i++) {
            cut(left.takeNearest(at));
        }
    }

    private void cut(Groove groove) {
        Cycle cycle = isSkimmed(groove) ? slotAndSkim(groove) : inLaps(groove);
        at = cycle.at();
        cycles.add(cycle.finish());
    }

    private boolean isSkimmed(Groove groove) {
        return laps(groove) > 0
                && groove.width() - cutter.diameter() <= Math.min(THIN_STRIP, THIN_SHARE * cutter.diameter());
    }

    /** A slot along one wall, to and fro; and then the other wall in one pass of climb milling, as fast as gives a slot's mean chip. */
    private Cycle slotAndSkim(Groove groove) {
        List<Double> floors = Cycle.floors(groove.depth(), cutter.stepDown());
        double spare = groove.width() - cutter.diameter();
        boolean even = floors.size() % 2 == 0;
        List<Arc> round = (even ? groove.centre() : groove.centre().reversed())
                .outline(spare / 2)
                .arcs();
        int side = round.size() / 2;
        Curve last = new Curve(round.subList(side, round.size() - 1));
        Curve way = even ? last.reversed() : last;
        Cycle cycle = new Cycle(way.start().point(), machine);
        for (int pass = 0; pass < floors.size(); pass++) {
            cycle.enter(
                    way,
                    floors.get(pass),
                    isOpen(
                            (pass % 2 == 0
                                            ? groove.centre().start()
                                            : groove.centre().end())
                                    .point(),
                            groove));
            cycle.follow(way);
            way = way.reversed();
        }
        cycle.skim(
                Curve.joining(List.of(Curve.of(round.get(round.size() - 1)), new Curve(round.subList(0, side)))),
                Math.min(FASTEST_SKIM, 2 / Math.PI / Math.sqrt(spare / cutter.diameter())));
        return cycle;
    }

    private Cycle inLaps(Groove groove) {
        Curve way = groove.centre();
        Cycle cycle = new Cycle(lanes(way, groove).get(0).start().point(), machine);
        for (double floor : Cycle.floors(groove.depth(), cutter.stepDown())) {
            List<Curve> lanes = lanes(way, groove);
            cycle.enter(lanes.get(0), floor, isOpen(way.start().point(), groove));
            lanes.forEach(cycle::follow);
            way = laps(groove) > 0 ? way : way.reversed();
        }
        return cycle;
    }

    private int laps(Groove groove) {
        double spare = groove.width() - cutter.diameter();
        return spare < SAME_WIDTH - Arc.EPSILON
                ? 0
                : (int) Math.ceil((spare / (STEP_OVER * cutter.diameter()) + 1) / 2);
    }

    /** The centre line; or, for a narrower cutter, laps round it that end at the walls, in climb milling. */
    private List<Curve> lanes(Curve centre, Groove groove) {
        int laps = laps(groove);
        return laps == 0
                ? List.of(centre)
                : IntStream.rangeClosed(1, laps)
                        .mapToObj(lap -> centre.outline(
                                (groove.width() - cutter.diameter()) / 2 * (2 * lap - 1) / (2 * laps - 1)))
                        .toList();
    }

    private boolean isOpen(Vec2 end, Groove groove) {
        return (machine.tabs().isEmpty() && shape.inset(end) < -groove.width() / 2)
                || (groove.width() <= deeperWidth && deeper.anyWithin(end, SAME_PLACE));
    }
}
