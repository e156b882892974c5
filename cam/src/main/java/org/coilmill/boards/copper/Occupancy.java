package org.coilmill.boards.copper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.coilmill.route.RoutingBounds;
import org.coilmill.spec.BoardStack;

/** What is on a board already, and whether a link or a via fits among it. Vias go through every layer. */
final class Occupancy {
    /** Kept beyond a gap, for the rounding of a file's coordinates. */
    private static final double SPARE = 0.002;

    /** A link's ends stay this far from a seam, so that no ladder runs along one. */
    private static final double FROM_SEAM = 2.5;

    /** The cosine of the sharpest turn from a track into a link. Beyond it, their copper would run together. */
    private static final double SHARPEST_TURN = -0.6;

    /** A part of a loop that does not count against what is being placed, and the way that the current runs where a link meets it. */
    record Gap(int loop, Span span, Vec2 heading) {}

    record Link(int layer, Arc line) {}

    /** The links and vias of all the coils of a board. */
    record Taken(List<Link> links, List<Via> vias) {
        Taken() {
            this(new ArrayList<>(), new ArrayList<>());
        }

        /** Whether no pad lies within a distance of a place. */
        boolean isFree(Vec2 place, double reach) {
            return vias.stream()
                    .noneMatch(via ->
                            via.kind() == Via.Kind.TERMINAL && via.centre().distance(place) < reach);
        }
    }

    /** How much had been placed at some time. */
    record Mark(int links, int vias) {}

    private final BoardStack stack;
    private final RoutingBounds site;
    private final ArcIndex loops;
    private final ArcIndex others;
    private final ArcIndex nearJoints;
    private final List<Link> links;
    private final List<Via> vias;

    /** The other loops are those of coils on other layers. */
    Occupancy(BoardStack stack, RoutingBounds site, ArcIndex loops, ArcIndex others, Taken taken) {
        this.stack = stack;
        this.site = site;
        this.loops = loops;
        this.others = others;
        nearJoints = Joints.kept(loops.curves(), site, stack);
        links = taken.links;
        vias = taken.vias;
    }

    /** The least distance between centre lines. At a join a track may narrow to the least. */
    double pitch() {
        return stack.minTrack() + stack.gap();
    }

    boolean isShared() {
        return !others.curves().isEmpty();
    }

    Mark mark() {
        return new Mark(links.size(), vias.size());
    }

    void undo(Mark mark) {
        links.subList(mark.links, links.size()).clear();
        vias.subList(mark.vias, vias.size()).clear();
    }

    /** Adds a straight link if it fits. It may start or end on a via. */
    boolean add(int layer, Vec2 from, Vec2 to, List<Gap> gaps) {
        if (from.distance(to) < pitch()
                || gaps.stream().anyMatch(gap -> gap.heading.dot(to.minus(from).unit()) < SHARPEST_TURN)) {
            return false;
        }
        Arc line = Arc.line(from, to);
        double fromEdge = stack.edge() + stack.minTrack() / 2;
        boolean fits = isClear(line, pitch(), gaps)
                && isOffJoints(line, 0)
                && crossesAlone(layer, line)
                && links.stream().noneMatch(link -> link.layer == layer && isNear(link.line, line, pitch()))
                && vias.stream()
                        .allMatch(via -> via.centre().equals(from)
                                || via.centre().equals(to)
                                || line.distance(via.centre()) >= reach(via))
                && IntStream.rangeClosed(0, 8).allMatch(k -> site.panel().inset(from.towards(to, k / 8.0)) > fromEdge)
                && (site.trespasses(Curve.of(line)).isEmpty()
                        || IntStream.rangeClosed(0, 50)
                                .allMatch(k -> line.length() < 10
                                        && isOffWindows(from.towards(to, k / 50.0), stack.minTrack() / 2 + 0.05)))
                && site.seams().stream()
                        .allMatch(seam -> Math.min(seam.distance(from), seam.distance(to))
                                        > (seam.meets(line).isEmpty() ? FROM_SEAM : Joints.linkEnd(stack))
                                && (seam.meets(line).isEmpty()
                                        || Math.abs(seam.middle()
                                                        .heading()
                                                        .cross(line.middle().heading()))
                                                > 0.7));
        return fits && links.add(new Link(layer, line));
    }

    /** The loops go on beneath a gap where there are more layers than two. */
    boolean add(Via via, List<Gap> gaps) {
        Vec2 centre = via.centre();
        boolean fits = others.around(centre, reach(via)).stream()
                        .allMatch(entry -> entry.arc().distance(centre) >= reach(via))
                && isClear(
                        Arc.line(centre, centre.plus(new Vec2(1e-6, 0))),
                        reach(via),
                        stack.layers() > 2 ? List.of() : gaps)
                && links.stream().allMatch(link -> link.line.distance(centre) >= reach(via))
                && vias.stream()
                        .allMatch(other ->
                                other.centre().distance(centre) >= via.radius() + other.radius() + stack.gap() + 0.01)
                && site.panel().inset(centre) >= via.radius() + stack.edge()
                && isOffWindows(centre, via.radius())
                && isOffJoints(Arc.line(centre, centre.plus(new Vec2(1e-6, 0))), via.radius())
                && site.seams().stream().allMatch(seam -> seam.distance(centre) >= via.radius() + FROM_SEAM);
        return fits && vias.add(via);
    }

    /** Whether a link keeps away from those of other pairs of layers where it crosses a seam, so that each has room for its holes. */
    private boolean crossesAlone(int layer, Arc line) {
        return site.seams().stream()
                .flatMap(seam -> line.meets(seam).stream())
                .map(line::point)
                .allMatch(place -> links.stream()
                        .noneMatch(link ->
                                link.layer / 2 != layer / 2 && link.line.distance(place) < Joints.betweenJoins(stack)));
    }

    private boolean isOffJoints(Arc line, double radius) {
        double reach = radius + Joints.halfWidth(stack) + pitch();
        return nearJoints.around(line, reach).stream()
                .allMatch(entry -> entry.arc().distance(line) >= reach);
    }

    private double reach(Via via) {
        return via.radius() + stack.gap() + stack.minTrack() / 2 + 0.005;
    }

    private boolean isOffWindows(Vec2 point, double radius) {
        return site.keepOuts().stream()
                .allMatch(keepOut -> Printing.intoKeepOuts(stack) - keepOut.inset(point) >= radius);
    }

    private boolean isClear(Arc line, double distance, List<Gap> gaps) {
        for (ArcIndex.Entry entry : loops.around(line, distance + SPARE)) {
            double round = loops.curves().get(entry.curve()).length();
            Arc arc = entry.arc();
            List<Span> gone = gaps.stream()
                    .filter(gap -> gap.loop == entry.curve())
                    .flatMap(gap -> Stream.of(-round, 0.0, round)
                            .map(shift -> new Span(
                                            gap.span.from() + shift - entry.start(),
                                            gap.span.to() + shift - entry.start())
                                    .clamped(arc.length())))
                    .filter(span -> span.length() > 0)
                    .toList();
            if (new Span(0, arc.length())
                    .without(gone).stream()
                            .anyMatch(span -> span.length() > 1e-6
                                    && isNear(arc.between(span.from(), span.to()), line, distance))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isNear(Arc one, Arc other, double distance) {
        return one.mayComeWithin(other, distance + SPARE) && one.distance(other) < distance + SPARE;
    }
}
