package org.coilmill.boards.copper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.coilmill.route.RoutingBounds;
import org.coilmill.route.Unroutable;
import org.coilmill.spec.BoardStack;
import org.coilmill.spec.JointSize;

/**
 * Ends a circuit in a plated hole on either side of each seam that it crosses. Every layer has the same loops, and a hole
 * goes through them all. So before a seam the layers' tracks move apart, each to a lane of its own.
 */
final class Joints {
    /** The board that is left between a joint's pad and the seam, beyond the fab's rule. */
    private static final double WEB = 0.3;

    /** A track moves aside over this many times the distance. */
    private static final double RAMP = 1.5;

    private static final double STEP = 0.1;
    private static final double SHORTEST = 0.3;
    private static final double LONGEST_LINK = 60;

    /** A loop that crosses a seam aslant needs more room along it, and so designs get this much more than the least. */
    private static final double SPARE = 1.12;

    /** Where a stretch is too near a seam for a hole, about one crossing or several. The place is that of the first. */
    private record Crossing(int stretch, Span span, Vec2 place) {}

    /** The stretch of track from where the track leaves its loop, through its corners, to its hole. */
    private record Leg(double leaves, List<Vec2> points, Via hole) {}

    private record Cut(Crossing crossing, Leg before, Leg after) {}

    private final List<Stretch> stretches;
    private final ArcIndex loops;
    private final RoutingBounds site;
    private final BoardStack stack;

    private Joints(List<Stretch> stretches, ArcIndex loops, RoutingBounds site, BoardStack stack) {
        this.stretches = stretches;
        this.loops = loops;
        this.site = site;
        this.stack = stack;
    }

    private static JointSize tightest(BoardStack stack) {
        return stack.joints().get(stack.joints().size() - 1);
    }

    /** The distance from a seam to the first row of holes. */
    private static double depth(JointSize size, BoardStack stack) {
        return stack.edge() + WEB + size.radius();
    }

    /** The least distance between loops that leaves room for their joints. */
    static double pitch(BoardStack stack) {
        return stack.joints().isEmpty()
                ? 0
                : SPARE * stack.layers() * tightest(stack).spacing();
    }

    /** The distance from a loop to the far side of its outermost hole, at the least. */
    static double halfWidth(BoardStack stack) {
        return stack.joints().isEmpty()
                ? 0
                : (stack.layers() - 1) / 2.0 * tightest(stack).spacing()
                        + tightest(stack).radius();
    }

    /** The distance from a seam to either end of a link that crosses it. */
    static double linkEnd(BoardStack stack) {
        return stack.joints().isEmpty()
                ? 1
                : depth(tightest(stack), stack) + tightest(stack).stagger() + 2 * SHORTEST;
    }

    /** The least distance between the places where the links of two different joins cross a seam. Each join has two links, side by side. */
    static double betweenJoins(BoardStack stack) {
        return stack.joints().isEmpty() ? 0 : 3 * tightest(stack).stagger();
    }

    /** The parts of some loops that their joints need, and where no join may be. */
    static ArcIndex kept(List<Curve> loops, RoutingBounds site, BoardStack stack) {
        if (stack.joints().isEmpty()) {
            return new ArcIndex(List.of());
        }
        double reach = linkEnd(stack) + tightest(stack).spacing() + RAMP * halfWidth(stack);
        return new ArcIndex(loops.stream()
                .flatMap(loop -> meetings(loop, site)
                        .filter(unused -> loop.length() > 2 * reach)
                        .map(at -> loop.between(loop.wrap(at - reach), loop.wrap(at - reach) + 2 * reach)))
                .toList());
    }

    private static Stream<Double> meetings(Curve line, RoutingBounds site) {
        return IntStream.range(0, line.arcs().size())
                .boxed()
                .flatMap(i -> site.seams().stream()
                        .flatMap(seam -> line.arcs().get(i).meets(seam).stream())
                        .map(at -> line.startOf(i) + at));
    }

    /** The same circuit, in stretches that each lie on one tile. The holes are added to the vias. */
    static List<Stretch> cut(
            List<Stretch> stretches, ArcIndex loops, List<Via> vias, RoutingBounds site, BoardStack stack)
            throws Unroutable {
        if (site.seams().isEmpty() || stack.joints().isEmpty()) {
            return stretches;
        }
        Joints joints = new Joints(stretches, loops, site, stack);
        List<Cut> cuts = new ArrayList<>();
        for (List<Crossing> group : joints.groups()) {
            cuts.addAll(joints.cuts(group, vias));
        }
        List<Stretch> parts = new ArrayList<>();
        for (int i = 0; i < stretches.size(); i++) {
            int own = i;
            parts.addAll(parts(
                    stretches.get(i),
                    cuts.stream()
                            .filter(cut -> cut.crossing.stretch == own)
                            .sorted(Comparator.comparingDouble(cut -> cut.crossing.span.from()))
                            .toList()));
        }
        return parts;
    }

    /** The crossings of different layers that lie on each other, or nearly. */
    private List<List<Crossing>> groups() {
        List<List<Crossing>> groups = new ArrayList<>();
        double together = 2 * (linkEnd(stack) + RAMP * halfWidth(stack));
        for (int i = 0; i < stretches.size(); i++) {
            Stretch stretch = stretches.get(i);
            for (Span span : Span.merge(
                    meetings(stretch.line(), site).map(at -> new Span(at, at)).toList(), together)) {
                Crossing crossing = new Crossing(i, span, stretch.line().point(span.from()));
                groups.stream()
                        .filter(group -> group.stream()
                                        .noneMatch(other ->
                                                stretches.get(other.stretch).layer() == stretch.layer())
                                && group.get(0).place.distance(crossing.place)
                                        < tightest(stack).stagger())
                        .min(Comparator.comparingDouble(
                                group -> group.get(0).place.distance(crossing.place)))
                        .ifPresentOrElse(
                                group -> group.add(crossing), () -> groups.add(new ArrayList<>(List.of(crossing))));
            }
        }
        return groups;
    }

    /** The cuts of a group of tracks at a seam, with the roomiest holes that fit. */
    private List<Cut> cuts(List<Crossing> group, List<Via> vias) throws Unroutable {
        Pose first =
                stretches.get(group.get(0).stretch).line().at(group.get(0).span.from());
        List<Crossing> fromTheRight = group.stream()
                .sorted(Comparator.comparingDouble(each -> Math.rint(100 * first.across(each.place))))
                .toList();
        for (JointSize size : stack.joints()) {
            List<Cut> cuts = new ArrayList<>();
            for (int k = 0;
                    k < group.size()
                            && (size.equals(tightest(stack)) || hasRoom(fromTheRight.get(k), group.size(), size));
                    k++) {
                Crossing crossing = fromTheRight.get(k);
                double way = Math.signum(stretches
                        .get(crossing.stretch)
                        .line()
                        .at(crossing.span.from())
                        .heading()
                        .dot(first.heading()));
                Lane lane = new Lane(crossing, size, group.size(), k, way);
                lane.leg(-1)
                        .ifPresent(
                                before -> lane.leg(1).ifPresent(after -> cuts.add(new Cut(crossing, before, after))));
            }
            List<Via> holes = cuts.stream()
                    .flatMap(cut -> Stream.of(cut.before.hole, cut.after.hole))
                    .toList();
            if (cuts.size() == group.size()
                    && cuts.stream()
                            .allMatch(cut -> cut.before.hole.centre().distance(cut.after.hole.centre()) < LONGEST_LINK)
                    && holes.stream().allMatch(hole -> fits(hole, Stream.concat(vias.stream(), holes.stream())))) {
                vias.addAll(holes);
                return cuts;
            }
        }
        throw new Unroutable(
                first.point(), "there is no room for the holes of the joints where this loop crosses a seam");
    }

    /** Whether other loops stay out of the lanes. */
    private boolean hasRoom(Crossing crossing, int lanes, JointSize size) {
        double room = SPARE * lanes * size.spacing();
        return loops.around(crossing.place, room).stream()
                        .filter(entry -> entry.arc().distance(crossing.place) < room)
                        .map(ArcIndex.Entry::curve)
                        .distinct()
                        .count()
                <= 1;
    }

    private boolean fits(Via hole, Stream<Via> others) {
        Vec2 centre = hole.centre();
        return site.panel().inset(centre) >= hole.radius() + stack.edge()
                && site.keepOuts().stream()
                        .allMatch(keepOut -> Printing.intoKeepOuts(stack) - keepOut.inset(centre) >= hole.radius())
                && others.allMatch(other -> other.equals(hole)
                        || other.centre().distance(centre) >= other.radius() + hole.radius() + stack.gap() + 0.01);
    }

    private double fromSeams(Vec2 point) {
        return site.seams().stream()
                .mapToDouble(seam -> seam.distance(point))
                .min()
                .orElseThrow();
    }

    /** One layer's place among those of a group. */
    private final class Lane {
        private final Crossing crossing;
        private final Curve line;
        private final JointSize size;
        private final int lanes;
        private final int own;

        /** 1 if it runs the way that the lanes are counted by, and -1 if against that. */
        private final double way;

        Lane(Crossing crossing, JointSize size, int lanes, int own, double way) {
            this.crossing = crossing;
            this.size = size;
            this.lanes = lanes;
            this.own = own;
            this.way = way;
            line = stretches.get(crossing.stretch).line();
        }

        private double aside(int lane) {
            return way * (lane - (lanes - 1) / 2.0) * size.spacing();
        }

        /** How far from the crossing a lane's hole lies: backwards along the circuit for -1, and onwards for 1. */
        private double holeAt(int lane, int side, double limit) {
            double wanted = depth(size, stack) + (lane % size.rows()) * size.stagger();
            double along = 0;
            while (along < limit
                    && !isBeyondSeams(
                            at(side, along).beside(aside(lane)), at(side, along).point(), wanted)) {
                along += STEP;
            }
            return along;
        }

        /** A lane that lies aslant may reach over a seam that its loop has not. */
        private boolean isBeyondSeams(Vec2 point, Vec2 onLoop, double depth) {
            return fromSeams(point) >= depth
                    && fromSeams(onLoop) > STEP
                    && (point.equals(onLoop)
                            || site.seams().stream()
                                    .allMatch(seam ->
                                            seam.meets(Arc.line(onLoop, point)).isEmpty()));
        }

        private double position(int side, double along) {
            return (side < 0 ? crossing.span.from() : crossing.span.to()) + side * along;
        }

        private Pose at(int side, double along) {
            return line.at(position(side, along));
        }

        /** The distance to the nearest corner or end of the line, beyond which a lane would not lie beside it. */
        private double toCorner(int side) {
            return IntStream.rangeClosed(0, line.arcs().size())
                    .filter(i -> i == 0 || i == line.arcs().size() || line.radiusFrom(i - 1) == 0)
                    .mapToDouble(i ->
                            side * ((i == line.arcs().size() ? line.length() : line.startOf(i)) - position(side, 0)))
                    .filter(away -> away > 0)
                    .min()
                    .orElse(0);
        }

        /** Half the way to the line's next crossing, which needs the other half. */
        private double toNext(int side) {
            return meetings(line, site)
                    .mapToDouble(at -> side * (at - position(side, 0)) / 2)
                    .filter(away -> away > STEP)
                    .min()
                    .orElse(LONGEST_LINK);
        }

        /** The track from the loop to its hole, or empty if there is no room for it. Only the tightest may have a steeper ramp than the usual. */
        Optional<Leg> leg(int side) {
            double limit = Math.min(Math.min(toCorner(side), toNext(side)), LONGEST_LINK);
            double hole = holeAt(own, side, limit);
            if (hole > limit - SHORTEST) {
                return Optional.empty();
            }
            Vec2 centre = at(side, hole).beside(aside(own));
            Via via = new Via(Via.Kind.JOINT, centre, size.radius(), size.drill(), List.of(centre));
            if (aside(own) == 0) {
                return Optional.of(new Leg(position(side, hole), List.of(centre), via));
            }
            double passed = IntStream.range(0, lanes)
                            .mapToDouble(lane -> holeAt(lane, side, limit))
                            .max()
                            .orElseThrow()
                    + tightest(stack).spacing();
            double gentle = passed + Math.max(SHORTEST, RAMP * Math.abs(aside(own)));
            if (gentle > limit && !size.equals(tightest(stack))) {
                return Optional.empty();
            }
            double leaves = Math.min(limit, gentle);
            Vec2 start = at(side, leaves).point();
            return Optional.of(new Leg(
                    position(side, leaves),
                    passed > leaves - SHORTEST
                            ? List.of(start, centre)
                            : List.of(start, at(side, passed).beside(aside(own)), centre),
                    via));
        }
    }

    private static List<Stretch> parts(Stretch whole, List<Cut> cuts) {
        List<Stretch> parts = new ArrayList<>();
        Leg from = new Leg(0, List.of(whole.from().centre()), whole.from());
        for (Cut cut : cuts) {
            parts.add(between(whole, from, cut.before));
            from = cut.after;
        }
        parts.add(
                cuts.isEmpty()
                        ? whole
                        : between(
                                whole,
                                from,
                                new Leg(
                                        whole.line().length(),
                                        List.of(whole.to().centre()),
                                        whole.to())));
        return parts;
    }

    private static Stretch between(Stretch whole, Leg from, Leg to) {

        List<Arc> arcs = new ArrayList<>();
        for (int i = from.points.size() - 1; i > 0; i--) {
            arcs.add(Arc.line(from.points.get(i), from.points.get(i - 1)));
        }
        if (to.leaves - from.leaves > Arc.EPSILON) {
            arcs.addAll(whole.line().between(from.leaves, to.leaves).arcs());
        }
        for (int i = 1; i < to.points.size(); i++) {
            arcs.add(Arc.line(to.points.get(i - 1), to.points.get(i)));
        }
        return new Stretch(whole.layer(), new Curve(arcs), from.hole, to.hole);
    }
}
