package org.coilmill.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.design.convex.Convex;
import org.coilmill.field.Circuit;
import org.coilmill.field.Field;
import org.coilmill.field.Inductance;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * The loops that some amplitudes give, and what moving them would do. Raising the stream function moves a loop to its
 * right by that much over the slope, and so adds a strip of dipoles.
 */
final class LoopModel implements Model {
    /** Loops are sampled about so many times across the plane, within limits on a loop and on them all. */
    private static final double ACROSS = 24;

    private static final int FEWEST_ON_A_LOOP = 12;
    private static final double MOST_ON_A_PLANE = 1600;

    /** The sagitta of the polygons whose field is summed, as a share of their distance from the region. */
    private static final double SAGITTA = 1e-4;

    /** A track's width follows its nearest neighbour; this power blends in the next nearest, for a smooth slope. */
    private static final int BLEND = 8;

    /** Loops that are more than so many pitches apart cannot come too close in one step. */
    private static final double WATCHED = 1.8;

    private static final int TIGHTEST = 120;

    /** At a cramped place, loops lie so many more pitches apart; and that falls away over so many pitches. */
    private static final double MORE_ROOM = 1.3;

    private static final double ROOM_REACH = 6;

    /** A loop that must not be born is held at so many places, to this share of the growth that made it. */
    private static final int HELD_ON_A_LOOP = 5;

    private static final double HELD_TO = 0.1;

    private final Continuum continuum;
    private final List<Vec2> cramped;
    private final Basis basis;
    private final LoopFit.Tracer tracer;
    private final double[] amplitudes;
    private final double spacing;
    private final List<Plane> planes;
    private final Field joins;
    private final Field field;
    private final Map<Cost.Kind, List<Affine>> sums = new EnumMap<>(Cost.Kind.class);
    private final Figures figures;
    private @Nullable Response moved;

    /** A short piece of a loop, with the angle through which it turns. */
    private record Piece(Pose middle, double length, double turning, double loopLength) {}

    /** A piece in the part that stands for all its mirror images, with its share in that part. */
    private static final class Strip {
        final Piece piece;
        final double share;
        final double slope;

        /** The piece's shift to the right, for each function. */
        final double[] shifts;

        final List<Room> neighbours;

        Strip(Piece piece, double share, double slope, double[] shifts, List<Room> neighbours) {
            this.neighbours = neighbours;
            this.piece = piece;
            this.share = share;
            this.slope = slope;
            this.shifts = shifts;
        }
    }

    private record Plane(
            Basis.Side side, StreamFunction stream, List<Curve> loops, List<Piece> pieces, List<Strip> strips) {}

    /** A model of some loops. It is empty if a plane has no loop, or the loops make no field of the target's sign. The joins' field is added to theirs. */
    static Optional<LoopModel> of(
            Continuum continuum, LoopFit.Tracer tracer, double[] amplitudes, Field joins, Aim aim) {
        List<List<Curve>> loops = continuum.problem.sides().stream()
                .map(side -> tracer.sketch(continuum.problem.basis().stream(amplitudes, side)))
                .toList();
        return loops.stream().anyMatch(List::isEmpty)
                ? Optional.empty()
                : Optional.of(new LoopModel(continuum, tracer, amplitudes, loops, joins, aim))
                        .filter(model -> Double.isFinite(aim.score(model.figures)));
    }

    private LoopModel(
            Continuum continuum,
            LoopFit.Tracer tracer,
            double[] amplitudes,
            List<List<Curve>> loops,
            Field joins,
            Aim aim) {
        this.joins = joins;
        cramped = aim.cramped();
        this.continuum = continuum;
        this.tracer = tracer;
        this.amplitudes = amplitudes;
        Problem problem = continuum.problem;
        basis = problem.basis();
        spacing = Math.max(
                Math.min(Math.sqrt(basis.area()) / ACROSS, problem.gap() / 3), length(loops.get(0)) / MOST_ON_A_PLANE);
        planes = IntStream.range(0, loops.size())
                .mapToObj(i -> plane(problem.sides().get(i), loops.get(i)))
                .toList();
        field = Field.sum(List.of(bareField(), joins)).remembered();
        Response own = problem.responseTo(problem.target(), point -> List.of(field.at(point)));
        double[] whole = {1};
        Map<Cost.Kind, Double> values =
                new EnumMap<>(Map.of(Cost.Kind.DEVIATION, own.deviation(whole), Cost.Kind.LEAK, own.leak(whole)));
        for (Cost.Kind kind : aim.kinds()) {
            switch (kind) {
                case WIRE -> sums.put(kind, planes.stream().map(this::wire).toList());
                case RESISTANCE -> sums.put(kind, List.of(ofBothPlanes(this::resistance)));
                case INDUCTANCE -> sums.put(kind, List.of(ofBothPlanes(this::inductance)));
                case IMPEDANCE -> sums.put(kind, List.of(impedance(aim.use().rate())));
                case JOINTS ->
                    values.put(kind, planes.stream().mapToDouble(this::joints).reduce(1, Math::max));
                case HEAT ->
                    sums.put(kind, planes.stream().flatMap(this::warmest).toList());
                case CROWDING ->
                    values.put(
                            kind,
                            crowding().stream()
                                    .mapToDouble(block -> Rows.affine(block[0], amplitudes))
                                    .max()
                                    .orElse(0));
                default -> {}
            }
        }
        sums.forEach((kind, rows) -> values.put(
                kind, rows.stream().mapToDouble(row -> row.at(amplitudes)).max().orElseThrow()));
        figures = new Figures(own.strength[0], values);
    }

    /** The model at other amplitudes, with the same joins. */
    Optional<LoopModel> at(double[] others, Aim aim) {
        return of(continuum, tracer, others, joins, aim);
    }

    /** The same loops, with what their joins add to the field, as far as moving the loops could cancel it. */
    Optional<LoopModel> routedAs(Field routed, Aim aim) {
        Field symmetric =
                basis.symmetry().partOf(routed, continuum.problem.planes().frame());
        Field bare = bareField();
        Field added = point -> symmetric.at(point).minus(bare.at(point));
        return of(continuum, tracer, amplitudes, added.remembered(), aim);
    }

    /** Bounds that keep the function from growing where another model has a loop that this one lacks. */
    List<Convex> againstNewLoops(LoopModel next) {
        List<Convex> bounds = new ArrayList<>();
        for (int i = 0; i < planes.size(); i++) {
            for (Curve loop : newborn(planes.get(i).loops, next.planes.get(i).loops)) {
                for (int k = 0; k < HELD_ON_A_LOOP; k++) {
                    double[] row = basis.signed(
                            basis.valuesAt(loop.point(loop.length() * k / HELD_ON_A_LOOP)), planes.get(i).side);
                    double growth = Rows.dot(row, next.amplitudes) - Rows.dot(row, amplitudes);
                    if (growth * loop.area() > 0) {
                        bounds.add(Convex.linear(Rows.times(row, 1 / growth))
                                .atMost(Rows.dot(row, amplitudes) / growth + HELD_TO, 1));
                    }
                }
            }
        }
        return bounds;
    }

    /** Where there are more loops than before, those that are no earlier loop's nearest. */
    private static List<Curve> newborn(List<Curve> before, List<Curve> after) {
        if (after.size() <= before.size()) {
            return List.of();
        }
        List<Curve> left = new ArrayList<>(after);
        for (Curve old : before) {
            Vec2 point = old.start().point();
            left.remove(Collections.min(
                    left,
                    Comparator.comparingDouble(
                            loop -> loop.point(loop.nearest(point)).distance(point))));
        }
        return left;
    }

    private static double length(List<Curve> loops) {
        return loops.stream().mapToDouble(Curve::length).sum();
    }

    private Plane plane(Basis.Side side, List<Curve> loops) {
        StreamFunction stream = basis.stream(amplitudes, side);
        List<Piece> pieces = new ArrayList<>();
        for (Curve loop : loops) {
            int count = (int) Math.max(FEWEST_ON_A_LOOP, loop.length() / spacing);
            double step = loop.length() / count;
            for (int i = 0; i < count; i++) {
                Pose middle = loop.at((i + 0.5) * step);
                double turning = loop.at(i * step).heading().angleTo(middle.heading())
                        + middle.heading().angleTo(loop.at((i + 1) * step).heading());
                pieces.add(new Piece(middle, step, turning, loop.length()));
            }
        }
        ArcIndex index = new ArcIndex(loops);
        List<Strip> strips = new ArrayList<>();
        for (Piece piece : pieces) {
            Vec2 point = piece.middle.point();
            Vec2 span = piece.middle.heading().times(piece.length);
            double share = share(basis.symmetry().x(), point.x(), span.x())
                    * share(basis.symmetry().y(), point.y(), span.y());
            if (share > 0) {
                double slope = slope(stream, point);
                double[] shifts = shifts(point, slope, side);
                strips.add(
                        new Strip(piece, share, slope, shifts, neighbours(piece.middle, shifts, stream, side, index)));
            }
        }
        return new Plane(side, stream, loops, pieces, strips);
    }

    /** The share of a piece that lies on the positive side of a mirror. */
    private static double share(int parity, double middle, double span) {
        return parity == 0 ? 1 : Math.max(0, Math.min(1, 0.5 + middle / (Math.abs(span) + Arc.EPSILON)));
    }

    private static double slope(StreamFunction stream, Vec2 point) {
        return Math.max(1e-9, stream.at(point).gradient().length());
    }

    private double[] shifts(Vec2 point, double slope, Basis.Side side) {
        return Rows.times(basis.signed(basis.valuesAt(point), side), 1 / slope);
    }

    private int laps() {
        return continuum.gauge.laps();
    }

    private int images() {
        return basis.symmetry().mirrors().size();
    }

    private double height(Basis.Side side) {
        return continuum.problem.planes().separation() / (side == Basis.Side.UPPER ? 2 : -2);
    }

    /** The plane whose loops lie on a side, and the sign of their current there. */
    private Plane on(Basis.Side side) {
        return planes.get(side == Basis.Side.UPPER ? 0 : planes.size() - 1);
    }

    private int sign(Basis.Side side) {
        return on(side).side == side ? 1 : basis.symmetry().lowerSign();
    }

    /** Each plane's loops are one circuit, with a link to each loop and back whose fields cancel. */
    private Field bareField() {
        Problem problem = continuum.problem;
        List<Circuit> circuits = new ArrayList<>();
        for (Basis.Side side : Basis.Side.values()) {
            Vec2 hub = on(side).loops.get(0).start().point();
            List<Vec3> path = on(side).loops.stream()
                    .flatMap(loop -> Stream.concat(loop.points(problem.gap() * SAGITTA).stream(), Stream.of(hub)))
                    .map(point -> point.atHeight(height(side)))
                    .toList();
            circuits.add(new Circuit(path, sign(side) * laps())
                    .placed(problem.planes().frame())
                    .seenFrom(problem.gap()));
        }
        return problem.target().surroundings().fieldOf(circuits);
    }

    private Affine ofBothPlanes(Function<Plane, Affine> ofOne) {
        double[] row = new double[amplitudes.length + 1];
        planes.forEach(plane -> Rows.add(row, 2.0 / planes.size(), ofOne.apply(plane).row));
        return new Affine(row);
    }

    /** Its parts come before it among the kinds, and so are known. */
    private Affine impedance(double rate) {
        double[] row = new double[amplitudes.length + 1];
        sums.getOrDefault(Cost.Kind.RESISTANCE, List.of()).forEach(ohms -> Rows.add(row, 1, ohms.row));
        sums.getOrDefault(Cost.Kind.INDUCTANCE, List.of()).forEach(henries -> Rows.add(row, rate, henries.row));
        return new Affine(row);
    }

    private double joints(Plane plane) {
        return laps()
                * plane.loops.stream()
                        .flatMap(loop -> loop.arcs().stream())
                        .mapToDouble(arc -> continuum.gauge.seams().stream()
                                .mapToInt(seam -> arc.meets(seam).size())
                                .sum())
                        .sum();
    }

    private Affine wire(Plane plane) {
        double[] slope = new double[amplitudes.length];
        plane.strips.forEach(
                strip -> Rows.add(slope, laps() * images() * strip.share * strip.piece.turning, strip.shifts));
        return Affine.through(amplitudes, laps() * length(plane.loops), slope);
    }

    private Affine resistance(Plane plane) {
        double[] row = new double[amplitudes.length + 1];
        plane.strips.forEach(strip -> Rows.add(row, images(), resistance(strip).row));
        return new Affine(row);
    }

    /** The resistance on all layers. A track that fills its room is as wide as its nearest neighbour or edge allows. */
    private Affine resistance(Strip strip) {
        Gauge gauge = continuum.gauge;
        List<Room> rooms = gauge.fillsItsRoom() ? rooms(strip) : List.of(new Room(gauge.widest(), new double[0]));
        double least = rooms.stream().mapToDouble(room -> room.width).min().orElseThrow();
        double each = laps() * strip.share * gauge.sheet() / least;
        double weights = rooms.stream()
                .mapToDouble(room -> Math.pow(least / room.width, BLEND))
                .sum();
        double[] slope = Rows.times(strip.shifts, each * strip.piece.turning);
        for (Room room : rooms) {
            double weight = Math.pow(least / room.width, BLEND) / weights;
            Rows.add(slope, -each * strip.piece.length * weight / room.width, room.growth);
        }
        return Affine.through(amplitudes, each * strip.piece.length, slope);
    }

    private Stream<Affine> warmest(Plane plane) {
        HeatMap heat = new HeatMap(amplitudes, basis.symmetry(), continuum.gauge.faces());
        plane.strips.forEach(
                strip -> heat.add(strip.piece.middle, strip.piece.length, resistance(strip), strip.shifts));
        return heat.warmest();
    }

    /** The width that one neighbour leaves a track, and how each function changes it. */
    private static final class Room {
        final double width;
        final double[] growth;

        Room(double width, double[] growth) {
            this.width = width;
            this.growth = growth;
        }
    }

    private List<Room> rooms(Strip strip) {
        Gauge gauge = continuum.gauge;
        List<Room> rooms = new ArrayList<>(List.of(
                new Room(gauge.widest(), new double[0]),
                room(strip, point -> Math.max(gauge.narrowest(), tracer.widthAt(point)))));
        strip.neighbours.forEach(next ->
                rooms.add(new Room(Math.max(gauge.narrowest() / 2, next.width - gauge.gap()), next.growth)));
        return rooms;
    }

    /** The room from a strip to the next loop on either side, where that is near enough to matter. */
    private List<Room> neighbours(
            Pose middle, double[] shifts, StreamFunction stream, Basis.Side side, ArcIndex loops) {
        Gauge gauge = continuum.gauge;
        Span range = new Span(
                gauge.pitch() / 100,
                gauge.fillsItsRoom() ? gauge.widest() + gauge.gap() : WATCHED * pitchAt(middle.point()));
        List<Room> rooms = new ArrayList<>();
        for (int left : new int[] {1, -1}) {
            Pose ray = middle.turned(left * Math.PI / 2);
            loops.firstHit(ray, range, WATCHED * gauge.pitch()).ifPresent(hit -> {
                Pose other = loops.curves().get(hit.curve()).at(hit.at());
                double[] growth = Rows.times(
                        shifts(other.point(), slope(stream, other.point()), side),
                        -other.heading().left().dot(ray.heading()));
                Rows.add(growth, left, shifts);
                rooms.add(new Room(hit.along(), growth));
            });
        }
        return rooms;
    }

    /** A function of the place, as room that changes when a strip shifts. */
    private Room room(Strip strip, ToDoubleFunction<Vec2> width) {
        double nudge = continuum.gauge.pitch() / 20;
        double here = width.applyAsDouble(strip.piece.middle.point());
        return new Room(
                here,
                Rows.times(strip.shifts, (width.applyAsDouble(strip.piece.middle.beside(-nudge)) - here) / nudge));
    }

    /** A row for each place where a loop is near another, or near the edge of its area, which counts as a mirror. */
    private List<double[][]> crowding() {
        return planes.stream()
                .flatMap(plane -> plane.strips.stream())
                .flatMap(this::crowding)
                .toList();
    }

    private Stream<double[][]> crowding(Strip strip) {
        double usual = continuum.gauge.pitch();
        double pitch = pitchAt(strip.piece.middle.point());
        return Stream.concat(
                        strip.neighbours.stream(),
                        Stream.of(room(strip, point -> Math.max(usual / 4, usual + 2 * tracer.inset(point)))))
                .filter(room -> room.width < WATCHED * pitch)
                .map(room -> new double[][] {
                    Affine.through(
                                    amplitudes,
                                    pitch / room.width,
                                    Rows.times(room.growth, -pitch / (room.width * room.width)))
                            .row
                });
    }

    /** The least that is allowed. A cramped place counts in all its mirror images. */
    private double pitchAt(Vec2 point) {
        double pitch = continuum.gauge.pitch();
        double more = 0;
        for (Vec2 place : cramped) {
            double away =
                    Math.hypot(Math.abs(point.x()) - Math.abs(place.x()), Math.abs(point.y()) - Math.abs(place.y()))
                            / (ROOM_REACH * pitch);
            more += Math.exp(-away * away);
        }
        return pitch * (1 + MORE_ROOM * Math.sqrt(more));
    }

    /** Neighbouring places move alike, so the tightest and a sample of the others stand for all. */
    private List<double[][]> thinned(List<double[][]> rows) {
        List<double[][]> sorted = rows.stream()
                .sorted(Comparator.comparingDouble(block -> -Rows.affine(block[0], amplitudes)))
                .toList();
        int stride = 1 + sorted.size() / TIGHTEST;
        return IntStream.range(0, sorted.size())
                .filter(i -> i < TIGHTEST || i % stride == 0)
                .mapToObj(sorted::get)
                .toList();
    }

    /** Neumann's sum over pieces that are blurred to their own length, and the flux that the blurring hides. */
    private Affine inductance(Plane plane) {
        double blur = Math.max(spacing / 2, continuum.gauge.pitch());
        double scale = Inductance.HENRIES * Field.MU0_OVER_4PI * laps() * laps();
        double henries = 0;
        double[] slope = new double[amplitudes.length];
        for (Strip strip : plane.strips) {
            Pose at = strip.piece.middle;
            double potential = 0;
            double normal = 0;
            for (Basis.Side side : Basis.Side.values()) {
                double apart = Math.hypot(blur, height(side) - height(plane.side));
                int sign = sign(side);
                for (Piece source : on(side).pieces) {
                    Vec2 way = source.middle.heading();
                    double dx = at.point().x() - source.middle.point().x();
                    double dy = at.point().y() - source.middle.point().y();
                    double squared = dx * dx + dy * dy + apart * apart;
                    double weight = sign * source.length / Math.sqrt(squared);
                    potential += weight * way.dot(at.heading());
                    normal += weight / squared * (way.x() * dy - way.y() * dx);
                }
            }
            double weight = scale * images() * strip.share * strip.piece.length;
            henries += weight * potential;
            Rows.add(slope, 2 * weight * normal, strip.shifts);
        }
        double thickness = (continuum.gauge.fillsItsRoom() ? blur : continuum.gauge.pitch()) / 4;
        double[] row = Affine.through(amplitudes, henries, slope).row;
        Rows.add(row, 2 * scale / laps() * Math.log(blur / thickness), wire(plane).row);
        return new Affine(row);
    }

    /** The response to moving the loops, with a column for each function, and then one for the constant term. */
    private Response moved() {
        if (moved == null) {
            Problem problem = continuum.problem;
            moved = problem.responseTo(problem.target(), point -> {
                List<Vec3> slopes = problem.shieldResponse().addedTo(stripFields(point), point, 1);
                Vec3 constant = field.at(point);
                for (int m = 0; m < amplitudes.length; m++) {
                    constant = constant.minus(slopes.get(m).times(amplitudes[m]));
                }
                return Stream.concat(slopes.stream(), Stream.of(constant)).toList();
            });
        }
        return moved;
    }

    private List<Vec3> stripFields(Vec3 point) {
        Frame frame = continuum.problem.planes().frame();
        Vec3 local = frame.inverse().place(point);
        Symmetry symmetry = basis.symmetry();
        List<Vec2> mirrors = symmetry.mirrors();
        double[][] fields = new double[3][amplitudes.length];
        for (Plane plane : planes) {
            List<Basis.Side> sides = planes.size() == 1 ? List.of(Basis.Side.values()) : List.of(plane.side);
            for (Strip strip : plane.strips) {
                double x = 0;
                double y = 0;
                double z = 0;
                for (Basis.Side side : sides) {
                    double dz = local.z() - height(side);
                    for (Vec2 mirror : mirrors) {
                        double dx = local.x()
                                - mirror.x() * strip.piece.middle.point().x();
                        double dy = local.y()
                                - mirror.y() * strip.piece.middle.point().y();
                        double squared = dx * dx + dy * dy + dz * dz;
                        double weight = (side == plane.side ? 1 : symmetry.lowerSign())
                                * symmetry.sign(mirror)
                                / (squared * squared * Math.sqrt(squared));
                        x += weight * 3 * dz * dx;
                        y += weight * 3 * dz * dy;
                        z += weight * (3 * dz * dz - squared);
                    }
                }
                double moment = Field.MU0_OVER_4PI * laps() * strip.share * strip.piece.length;
                Rows.add(fields[0], moment * x, strip.shifts);
                Rows.add(fields[1], moment * y, strip.shifts);
                Rows.add(fields[2], moment * z, strip.shifts);
            }
        }
        return IntStream.range(0, amplitudes.length)
                .mapToObj(m -> frame.turn(new Vec3(fields[0][m], fields[1][m], fields[2][m])))
                .toList();
    }

    /** The mean square of the loops' shifts, each as a share of its distance from the next loop or of its own size. */
    double[][] shiftMetric() {
        double[][] metric = new double[amplitudes.length][amplitudes.length];
        for (Plane plane : planes) {
            double length = length(plane.loops) * planes.size() / images();
            for (Strip strip : plane.strips) {
                double reach = Math.min(
                        laps() / strip.slope,
                        Math.min(Math.sqrt(basis.area()) / 6, strip.piece.loopLength / (2 * Math.PI)));
                double weight = strip.share * strip.piece.length / length / (reach * reach);
                for (int m = 0; m < amplitudes.length; m++) {
                    Rows.add(metric[m], weight * strip.shifts[m], strip.shifts);
                }
            }
        }
        return metric;
    }

    @Override
    public double[] amplitudes() {
        return amplitudes;
    }

    @Override
    public Figures figures() {
        return figures;
    }

    @Override
    public Affine strength() {
        return new Affine(moved().strength);
    }

    @Override
    public List<Convex> sums(Cost.Kind kind) {
        if (kind == Cost.Kind.JOINTS) {
            // Whole loops cross a seam or do not, so the continuous current says which way leads to fewer.
            return continuum.crossings.stream()
                    .map(plane -> Convex.sum(List.of(
                            plane,
                            Affine.through(
                                            amplitudes,
                                            figures.of(kind) - plane.value(amplitudes),
                                            new double[amplitudes.length])
                                    .function())))
                    .toList();
        }
        return sums.getOrDefault(kind, List.of()).stream().map(Affine::function).toList();
    }

    @Override
    public List<Peaks> peaks(Cost.Kind kind) {
        return switch (kind) {
            case DEVIATION -> List.of(new Peaks(moved().errors, strength(), 1));
            case LEAK -> List.of(new Peaks(moved().leaks, strength(), 1));

            case CROWDING -> List.of(new Peaks(thinned(crowding()), strength(), 1));
            default -> List.of();
        };
    }
}
