package org.coilmill.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Contact;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Pen;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Proximity;
import org.coilmill.geometry.Vec2;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * Takes a ready-made wire to a terminal. The lead at its end goes straight to the edge. The lead at its start comes in
 * beside that one and then across to the start, underneath whatever is in the way, so the two enclose little area.
 */
@Internal
public final class Leads {
    private static final double[] TILTS = {0, 12, -12, 25, -25, 40, -40};

    /** How far a lead may run on before it turns, in pitches. */
    private static final double[] RUN_ONS = {0, 3, 8};

    /** Leads further apart than this are not one terminal. */
    private static final double WIDEST_TERMINAL = 20;

    /** The pairs of leads that are tried on the whole wire, which is slow. */
    private static final int FULL_TRIALS = 12;

    /** What crossing a strand costs, as a length of lead: much more for the last lead, which must sink that strand. */
    private static final double UNDER = 1;

    private static final double OVER = 25;

    /** A lead, from the wire outwards. */
    private record Lead(Curve curve, int crossings) {}

    private record Terminal(Lead in, Lead out) {
        double cost() {
            double width = in.curve.end().point().distance(out.curve.end().point());
            return in.curve.length()
                    + out.curve.length() * (1 + width / 10)
                    + UNDER * in.crossings
                    + OVER * out.crossings;
        }
    }

    private final Curve path;
    private final boolean reversed;
    private final RoutingBounds site;
    private final Clearances clearances;
    private final ArcIndex index;
    private final double radius;

    private Leads(Wire bare, RoutingBounds site) {
        this.path = bare.plan();
        this.reversed = bare.currentSign() < 0;
        this.site = site;
        this.clearances = bare.clearances();
        this.index = new ArcIndex(List.of(path));
        this.radius = clearances.joinRadius();
    }

    /** An open curve as a wire without leads, laid from its start and from its end. */
    public static List<Wire> bothWays(Curve path, Clearances clearances) {
        return List.of(
                new SingleWire(path, List.of(), clearances, /* reversed= */ false),
                new SingleWire(path.reversed(), List.of(), clearances, /* reversed= */ true));
    }

    /** The best of the given ways to lay a wire, with leads: the one that needs the least deep groove. */
    public static Wire addedToBest(List<Wire> ways, RoutingBounds site) throws Unroutable {
        return ways.stream()
                .flatMap(bare -> new Leads(bare, site).wire().stream())
                .min(Comparator.comparingDouble(wire -> wire.deep().stream()
                        .mapToDouble(span -> span.length() + OVER)
                        .sum()))
                .orElseThrow(() -> new Unroutable(
                        ways.get(0).plan().start().point(), "there is no room for leads to the wire's ends"));
    }

    private Optional<Wire> wire() {
        List<Terminal> terminals = new ArrayList<>();
        for (int side = 0; side < 4; side++) {
            for (double tilt : TILTS) {
                Vec2 heading = Vec2.polar(1, Math.toRadians(90 * side + tilt));
                starts(path.end())
                        .flatMap(start -> lead(toEdge(start, heading), path.length()).stream())
                        .findFirst()
                        .ifPresent(out -> beside(out).forEach(in -> terminals.add(new Terminal(in, out))));
            }
        }
        return terminals.stream()
                .sorted(Comparator.comparingDouble(Terminal::cost))
                .filter(terminal -> isClear(Proximity.between(
                        terminal.in.curve, new ArcIndex(List.of(terminal.out.curve)), clearances.pitch())))
                .limit(FULL_TRIALS)
                .<Wire>map(terminal -> new SingleWire(
                        Curve.joining(List.of(terminal.in.curve.reversed(), path, terminal.out.curve)),
                        List.of(),
                        clearances,
                        reversed))
                .filter(Wire::isClear)
                .findFirst();
    }

    private boolean isClear(List<Contact> contacts) {
        return clearances.thinWalls(contacts.stream()).isEmpty();
    }

    /** Leads to the wire's start that end beside another lead: parallel all the way, or joining it from across. */
    private List<Lead> beside(Lead out) {
        Pose line = out.curve.arcs().get(out.curve.arcs().size() - 1).at(0);
        List<Function<Pen, Optional<Pen>>> courses = new ArrayList<>();
        courses.add(pen -> Optional.of(pen));
        for (double offset : new double[] {1.02, -1.02, 3, -3}) {
            Pose lane = new Pose(line.beside(offset * clearances.pitch()), line.heading());
            courses.add(pen -> pen.via(lane, radius));
        }
        return courses.stream()
                .flatMap(course -> starts(path.start().reversed())
                        .flatMap(pen -> course.apply(pen).stream())
                        .map(pen -> toEdge(pen, line.heading()))
                        .filter(curve -> {
                            double apart =
                                    curve.end().point().distance(out.curve.end().point());
                            return apart >= clearances.pitch()
                                    && apart <= Math.max(WIDEST_TERMINAL, 1.5 * clearances.pitch());
                        })
                        .flatMap(curve -> lead(curve, 0).stream())
                        .findFirst()
                        .stream())
                .toList();
    }

    private Stream<Pen> starts(Pose end) {
        return Arrays.stream(RUN_ONS).mapToObj(pitches -> new Pen(end).ahead(pitches * clearances.pitch()));
    }

    private Curve toEdge(Pen pen, Vec2 heading) {
        Pen turned = pen.turn(pen.pose().heading().angleTo(heading), radius);
        return turned.ahead(Math.max(
                        clearances.width(),
                        site.panel().grown(clearances.width()).exit(turned.pose())))
                .curve();
    }

    /** The curve as a lead from a position on the wire, if it keeps its walls and stays off the seams. */
    private Optional<Lead> lead(Curve curve, double from) {
        List<Arc> arcs = curve.arcs();
        if (!site.trespasses(curve).isEmpty()
                || arcs.stream()
                        .anyMatch(arc -> arc.isLine()
                                && arc.length() > 6
                                && RoutingBounds.follows(arc, site.straightEdges(), clearances.pitch()))
                || arcs.stream().anyMatch(arc -> site.panel().inset(arc.start()) < clearances.width())) {
            return Optional.empty();
        }
        List<Contact> contacts = Proximity.between(curve, index, clearances.pitch()).stream()
                .filter(contact -> contact.at() + Math.abs(contact.otherAt() - from) > 2 * clearances.pitch())
                .toList();
        int crossings = Proximity.stretches(contacts.stream().filter(contact -> contact.distance() < Proximity.STEP), 0)
                .size();
        return isClear(contacts) ? Optional.of(new Lead(curve, crossings)) : Optional.empty();
    }
}
