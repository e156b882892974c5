package org.coilmill.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Proximity;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A wire that goes round each loop several times. It makes the same tour as a single one. The first turn lies on the
 * floor, and any branch leaves from it, so that later turns pass over the branch. The other turns follow just before the
 * wire leaves the loop, from the top. It then comes down to the floor of the next groove.
 */
@Internal
public final class BundledWire extends Wire {
    /** A steep descent bends with this many of the wire's least radius. */
    private static final double STEEPEST = 1.1;

    /** A move across the groove takes at least this many times its own size. */
    private static final double RUN = 5;

    /** Outer turns bulge more between their points than the groove's middle does. */
    private static final double FINER = 0.6;

    /**
     * One loop as it is wound.
     *
     * @param second where its second turn starts
     * @param end where the wire leaves it
     */
    public record Coiling(int turns, double first, double second, double end) {}

    private final List<Curve> loops;
    private final Packing packing;
    private final Curve course;
    private final ArcIndex index;
    private final List<Curve> parts = new ArrayList<>();
    private final List<Span> deep = new ArrayList<>();
    private final List<Curve> rungs = new ArrayList<>();
    private final List<Coiling> coilings = new ArrayList<>();
    private final Shifts offsets = new Shifts(0);
    private final Shifts heights;
    private final Curve plan;
    private final double[] positions;
    private final double[] asides;
    private final List<Vec3> points;
    private final double length;

    /** So much of the plan has been laid; and from here on, the wire is on the floor. */
    private double laid;

    private double settled;

    BundledWire(List<Tour.Leg> legs, List<Curve> loops, List<Integer> turns, List<Join> joins, Clearances clearances) {
        super(joins, clearances);
        this.loops = loops;
        packing = clearances.packing();
        heights = new Shifts(sunk());
        course = Tour.joined(legs);
        index = new ArcIndex(List.of(course));
        double[] firsts = new double[loops.size()];
        for (Tour.Leg leg : legs) {
            leg.round().ifPresent(round -> {
                firsts[leg.from()] = firsts[leg.from()] == 0 ? laid : firsts[leg.from()];
                double curvature = 1 / loops.get(leg.from()).leastRadius();
                if (leg.isInward()) {
                    branchOff(round, turns.get(leg.from()), curvature);
                } else {
                    finish(round, leg, turns.get(leg.from()), firsts[leg.from()], curvature);
                }
            });
            if (leg.isInward()) {
                dive(leg.link().path());
            } else {
                descend(leg.link().path(), loops.get(leg.from()));
            }
        }
        plan = Curve.joining(parts);
        positions = positions(
                plan,
                FINER * SAGITTA,
                DoubleStream.concat(offsets.positions(FINER * SAGITTA), heights.positions(SAGITTA)));
        asides = offsets.at(positions);
        double[] levels = heights.at(positions);
        points = IntStream.range(0, positions.length)
                .parallel()
                .mapToObj(i -> pose(i).beside(asides[i]).atHeight(levels[i]))
                .toList();
        length = IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i).distance(points.get(i - 1)))
                .sum();
    }

    private Pose pose(int point) {
        return point + 1 < positions.length ? plan.at(positions[point]) : plan.end();
    }

    private double sunk() {
        return clearances().wireDiameter() / 2 - clearances().joinDepth();
    }

    private void lay(Curve part) {
        parts.add(part);
        laid += part.length();
    }

    /** The length for a move across the groove. It is longer in a loop with tight bends, whose inner side is short. */
    private double across(double from, double to, double curvature) {
        double distance = Math.abs(to - from);
        return Math.max(clearances().ramp(distance), RUN * distance)
                / (1 - curvature * Math.max(Math.abs(from), Math.abs(to)));
    }

    /** Part of the first turn, which ends in the groove's middle, ready to sink. It goes to the wall only if it has the length. */
    private void branchOff(Curve round, int turns, double curvature) {
        double wall = packing.offset(0, turns);
        double move = across(0, wall, curvature);
        lay(round);
        double due = laid - clearances().ramp();
        if (due - settled > 2 * move) {
            offsets.moveTo(wall, settled, move);
            offsets.moveTo(0, due - move, move);
        }
    }

    /** The rest of the first turn, and all the others. */
    private void finish(Curve round, Tour.Leg leg, int turns, double first, double curvature) {
        lay(round);
        double wall = packing.offset(0, turns);
        if (turns > 1 && laid - settled > across(0, wall, curvature)) {
            offsets.moveTo(wall, settled, across(0, wall, curvature));
        }
        Curve loop = loops.get(leg.from());
        double start = leg.link().leaves();
        Curve lap = Curve.joining(List.of(
                loop.between(start, start + loop.length() / 2), loop.between(start + loop.length() / 2, start)));
        double second = laid;
        for (int turn = 1; turn < turns; turn++) {
            double from = Math.max(laid, settled);
            offsets.moveTo(
                    packing.offset(turn, turns), from, across(offsets.last(), packing.offset(turn, turns), curvature));
            heights.moveTo(
                    packing.height(turn),
                    from,
                    clearances().ramp(packing.height(turn) - heights.last())
                            / (1 - curvature * Math.abs(offsets.last())));
            lay(lap);
        }
        double back = across(offsets.last(), 0, curvature);
        offsets.moveTo(0, laid - back, back);
        coilings.add(new Coiling(turns, first, second, laid));
    }

    private void dive(Curve link) {
        double ramp = clearances().ramp();
        heights.moveTo(sunk(), laid - ramp, ramp);
        deep.add(new Span(Math.max(0, laid - ramp), laid + link.length() + ramp));
        lay(link);
        heights.moveTo(packing.height(0), laid, ramp);
        settled = laid + ramp;
    }

    /** Takes the wire down from the top of one groove, once it is clear of that. It is down before the next groove if the straight between them allows. */
    private void descend(Curve link, Curve from) {
        double clear = link.arcs().get(0).length();
        while (clear < link.length() && !isOutside(link.point(clear), from)) {
            clear += Proximity.STEP;
        }
        Arc last = link.arcs().get(link.arcs().size() - 1);
        double straight = link.length() - clear - (last.isLine() ? 0 : Math.max(clear, last.length()));
        double drop = heights.last() - packing.height(0);
        double gentle = clearances().ramp(drop);
        double run =
                straight > Math.PI * Math.sqrt(drop * STEEPEST * clearances().bend() / 2)
                        ? Math.min(gentle, straight)
                        : gentle;
        heights.moveTo(packing.height(0), laid + clear, run);
        settled = Math.max(laid + link.length(), laid + clear + run);
        rungs.add(link);
        lay(link);
    }

    private boolean isOutside(Vec2 point, Curve loop) {
        return loop.point(loop.nearest(point)).distance(point) > clearances().width() / 2;
    }

    /** The loops' windings, in the order in which they are finished. */
    public List<Coiling> coilings() {
        return List.copyOf(coilings);
    }

    /** Its points if the turns in every groove lay further towards the inside of their loop, or higher, by some distances. */
    public List<Vec3> settledBy(double inwards, double upwards) {
        ArcIndex grooves = new ArcIndex(loops);
        List<Double> insides =
                loops.stream().map(loop -> Math.signum(loop.area())).toList();
        return IntStream.range(0, points.size())
                .parallel()
                .mapToObj(i -> {
                    Pose pose = pose(i);
                    return grooves.around(pose.point(), SAGITTA).stream()
                            .filter(entry -> entry.arc().distance(pose.point()) < SAGITTA)
                            .findFirst()
                            .map(entry -> pose.beside(asides[i] + inwards * insides.get(entry.curve()))
                                    .atHeight(points.get(i).z() + upwards))
                            .orElse(points.get(i));
                })
                .toList();
    }

    @Override
    public Curve plan() {
        return plan;
    }

    @Override
    public Curve course() {
        return course;
    }

    @Override
    public ArcIndex index() {
        return index;
    }

    @Override
    public List<Span> deep() {
        return Span.merge(deep, 0);
    }

    /** A rung that lies over its return wire needs no groove of its own. */
    @Override
    public List<Channel> channels() {
        Clearances size = clearances();
        List<Channel> cut = Stream.concat(
                        deep().stream()
                                .map(span -> new Channel(plan.between(span), size.joinWidth(), size.joinDepth())),
                        loops.stream().map(loop -> new Channel(loop, size.width(), size.depth())))
                .toList();
        ArcIndex centres = new ArcIndex(cut.stream().map(Channel::centre).toList());
        return Stream.concat(
                        cut.stream(),
                        rungs.stream()
                                .filter(rung -> !liesIn(rung, cut, centres))
                                .map(rung -> new Channel(rung, size.joinWidth(), size.depth())))
                .toList();
    }

    private boolean liesIn(Curve rung, List<Channel> cut, ArcIndex centres) {
        double radius = clearances().wireDiameter() / 2 + Clearances.SLACK;
        return IntStream.rangeClosed(0, (int) (rung.length() / Proximity.STEP))
                .mapToObj(k -> rung.point(k * Proximity.STEP))
                .allMatch(point -> centres.around(point, clearances().width()).stream()
                        .anyMatch(entry -> entry.arc().distance(point) + radius
                                < cut.get(entry.curve()).width() / 2));
    }

    @Override
    public double height(double position) {
        int i = before(position);
        return points.get(i).z()
                + share(i, position) * (points.get(i + 1).z() - points.get(i).z());
    }

    @Override
    public double offset(double position) {
        int i = before(position);
        return asides[i] + share(i, position) * (asides[i + 1] - asides[i]);
    }

    private int before(double position) {
        int found = Arrays.binarySearch(positions, position);
        return Math.max(0, Math.min(positions.length - 2, found >= 0 ? found : -found - 2));
    }

    private double share(int point, double position) {
        return (position - positions[point]) / (positions[point + 1] - positions[point]);
    }

    @Override
    public List<Vec3> points() {
        return points;
    }

    @Override
    public double length() {
        return length;
    }
}
