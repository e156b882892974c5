package org.coilmill.toolpath;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Vec2;
import org.coilmill.input.Machine;
import org.coilmill.input.Tool;
import org.coilmill.panel.Groove;
import org.coilmill.panel.Sheet;

/**
 * Cuts the grooves, the deep ones first and then always the nearest. Each is finished to its depth, to and fro, before
 * the next. The cutter plunges where the way is open, beside the sheet or in a deep groove, and elsewhere ramps in.
 */
final class Grooving {
    /** A cutter this little under the groove's width cuts it in one lane. */
    private static final double SAME_WIDTH = 0.005;

    /** The most that neighbouring lanes lie apart, in cutter diameters. */
    private static final double STEP_OVER = 0.9;

    private final Sheet sheet;
    private final Machine machine;
    private final Tool cutter;
    private final List<List<Move>> cycles = new ArrayList<>();
    private ArcIndex deeper = new ArcIndex(List.of());
    private Vec2 at = Vec2.ZERO;

    private Grooving(Sheet sheet, Machine machine) {
        this.sheet = sheet;
        this.machine = machine;
        this.cutter = machine.cutter();
    }

    static Operation of(Sheet sheet, Machine machine) {
        Grooving grooving = new Grooving(sheet, machine);
        NavigableMap<Double, List<Curve>> byDepth = sheet.grooves().stream()
                .collect(Collectors.groupingBy(
                        Groove::depth, TreeMap::new, Collectors.mapping(Groove::centre, Collectors.toList())));
        byDepth.descendingMap().forEach((depth, centres) -> {
            grooving.cutAll(centres, depth);
            grooving.deeper = new ArcIndex(centres);
        });
        return new Operation("grooves", machine.cutter(), grooving.cycles);
    }

    private void cutAll(List<Curve> centres, double depth) {
        List<Curve> left = new ArrayList<>(centres);
        while (!left.isEmpty()) {
            Curve next =
                    Collections.min(left, Comparator.comparingDouble(each -> Math.min(toStart(each), toEnd(each))));
            left.remove(next);
            cut(toStart(next) <= toEnd(next) ? next : next.reversed(), depth);
        }
    }

    private double toStart(Curve curve) {
        return at.distance(curve.arcs().get(0).start());
    }

    private double toEnd(Curve curve) {
        return at.distance(curve.arcs().get(curve.arcs().size() - 1).end());
    }

    private void cut(Curve centre, double depth) {
        int passes = (int) Math.ceil(depth / cutter.stepDown() - 1e-9);
        List<Move> moves = new ArrayList<>();
        Curve way = centre;
        for (int pass = 1; pass <= passes; pass++) {
            double floor = -depth * pass / passes;
            List<Curve> lanes = lanes(way);
            Curve first = lanes.get(0);
            if (pass == 1) {
                at = first.start().point();
                moves.add(new Move.Traverse(at));
                moves.add(new Move.Lift(Operation.APPROACH));
            }
            stepAcross(first, -depth * (pass - 1) / passes, moves);
            if (isOpen(way.start().point())) {
                moves.add(new Move.Plunge(floor));
            } else {
                ramp(first, -depth * (pass - 1) / passes, floor, moves);
            }
            for (Curve lane : lanes) {
                stepAcross(lane, floor, moves);
                lane.arcs().forEach(arc -> moves.add(new Move.Cut(arc, floor)));
                at = lane.end().point();
            }
            way = first.isClosed() ? way : way.reversed();
        }
        moves.add(new Move.Lift(machine.clearance()));
        cycles.add(moves);
    }

    /** The centre line; or, for a narrower cutter, laps round it that end at the walls, in climb milling. */
    private List<Curve> lanes(Curve centre) {
        double spare = sheet.grooveWidth() - cutter.diameter();
        if (spare < SAME_WIDTH) {
            return List.of(centre);
        }
        int laps = (int) Math.ceil((spare / (STEP_OVER * cutter.diameter()) + 1) / 2);
        return IntStream.rangeClosed(1, laps)
                .mapToObj(lap -> centre.outline(spare / 2 * (2 * lap - 1) / (2 * laps - 1)))
                .toList();
    }

    private void stepAcross(Curve lane, double z, List<Move> moves) {
        if (toStart(lane) > SAME_WIDTH) {
            moves.add(new Move.Cut(Arc.line(at, lane.start().point()), z));
        }
        at = lane.start().point();
    }

    private boolean isOpen(Vec2 end) {
        return sheet.stock().inset(end) < -sheet.grooveWidth() / 2 || deeper.anyWithin(end, SAME_WIDTH);
    }

    /** Zigzags down along the start of a lane, and ends where it began. */
    private void ramp(Curve lane, double top, double floor, List<Move> moves) {
        if (top == 0) {
            moves.add(new Move.Plunge(0));
        }
        double run = (top - floor) / Math.tan(machine.rampAngle());
        Curve leg = lane.between(0, Math.min(run / 2, 0.9 * lane.length()));
        int trips = (int) Math.ceil(run / 2 / leg.length() - 1e-6);
        double done = 0;
        for (int trip = 0; trip < trips; trip++) {
            for (Arc arc : Curve.joining(List.of(leg, leg.reversed())).arcs()) {
                done += arc.length();
                moves.add(new Move.Cut(arc, top + (floor - top) * done / (2 * trips * leg.length())));
            }
        }
    }
}
