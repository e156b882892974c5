package org.coilmill.boards.copper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.route.RoutingBounds;
import org.coilmill.route.Unroutable;
import org.coilmill.spec.BoardStack;
import org.coilmill.spec.JointSize;
import org.coilmill.spec.Key;
import org.coilmill.spec.Laminate;
import org.coilmill.spec.ViaSize;
import org.coilmill.tiling.Tiling;
import org.coilmill.winding.Conductor;
import org.coilmill.winding.Drive;
import org.coilmill.winding.Heating;

/** One panel's printed circuit. Its first and last vias are the pads. */
public final class Copper implements Conductor {
    /** A neck shorter than this is cooled by the copper beside it, and IPC-2221's long track says nothing of it. */
    private static final double NECK = 10;

    private static final double SAGITTA = 0.003;
    private static final double ON_A_VIA = 1e-5;
    private static final double MIL = 0.0254;

    /** A wire link is drawn this far off its layer, so that nothing takes it for a track. */
    private static final double OFF_THE_LAYER = 0.01;

    private final BoardStack stack;
    private final Laminate laminate;
    private final List<Stretch> stretches;
    private final List<Track> tracks;
    private final Tiles tiles;
    private final RoutingBounds site;
    private final List<Via> unplated;
    private final List<SeamPad> pads;
    private final List<Vec3> points = new ArrayList<>();

    private Copper(
            BoardStack stack,
            List<Stretch> stretches,
            List<Track> tracks,
            Tiles tiles,
            RoutingBounds site,
            List<Via> unplated)
            throws Unroutable {
        this.stack = stack;
        this.stretches = stretches;
        this.tracks = tracks;
        this.tiles = tiles;
        this.site = site;
        this.unplated = unplated;
        laminate = stack.laminate();
        pads = tiles.pads(tracks);
        for (Stretch stretch : stretches) {
            double height = laminate.height(stretch.layer());
            if (stretch.from().kind() == Via.Kind.JOINT) {
                points.add(stretch.from().centre().atHeight(height - OFF_THE_LAYER));
            }
            stretch.line().points(SAGITTA).forEach(point -> points.add(point.atHeight(height)));
            if (stretch.to().kind() == Via.Kind.JOINT) {
                points.add(stretch.to().centre().atHeight(height - OFF_THE_LAYER));
            }
        }
    }

    /** One coil's part of a board. */
    public record Pattern(List<Curve> loops, BoardStack stack, Drive drive) {}

    /** The circuits of one board, in the order of its layers. Each keeps its vias clear of the others' tracks. */
    public static List<Copper> along(List<Pattern> patterns, RoutingBounds site) throws Unroutable {
        Tiles tiles = new Tiles(Tiling.pieces(site), site.seams(), patterns.get(0).stack);
        Occupancy.Taken taken = new Occupancy.Taken();
        List<List<Stretch>> circuits = new ArrayList<>();
        for (int i = 0; i < patterns.size(); i++) {
            Pattern pattern = patterns.get(i);
            JoinTree joinTree = new JoinTree(
                    pattern.loops,
                    site.panel(),
                    Terminal.leastSight(pattern.stack),
                    Terminal.doors(site.panel(), pattern.stack).stream()
                            .filter(door -> taken.isFree(
                                    site.panel().outline().point(door), Terminal.leastSight(pattern.stack)))
                            .toList());
            ArcIndex others = new ArcIndex(Stream.concat(
                            patterns.subList(0, i).stream(), patterns.stream().skip(i + 1L))
                    .flatMap(other -> other.loops.stream())
                    .toList());
            List<Stretch> whole = Circuit.through(
                    pattern, joinTree, new Occupancy(pattern.stack, site, joinTree.index, others, taken), site);
            circuits.add(Joints.cut(whole, joinTree.index, taken.vias(), site, pattern.stack).stream()
                    .map(Stretch::withoutStubs)
                    .toList());
        }
        int plated = taken.vias().size();
        UnplatedHoles holes = new UnplatedHoles(
                circuits.stream().flatMap(List::stream).map(Stretch::line).toList(),
                taken.vias(),
                site,
                patterns.get(0).stack);
        for (List<Stretch> circuit : circuits) {
            Vec2 between = circuit.get(0)
                    .from()
                    .centre()
                    .towards(circuit.get(circuit.size() - 1).to().centre(), 0.5);
            holes.addTies(between, tiles.shapes().get(tiles.tileOf(between)));
        }
        if (tiles.shapes().size() > 1) {
            tiles.shapes().forEach(holes::addDowels);
        }
        List<Copper> all = new ArrayList<>();
        for (int net = 0; net < patterns.size(); net++) {
            BoardStack stack = patterns.get(net).stack;
            List<List<Track>> tracks = tiles.assigned(Widths.of(circuits.get(net), net, taken.vias(), site, stack));
            all.add(new Copper(
                    stack,
                    circuits.get(net),
                    tracks.stream().flatMap(List::stream).toList(),
                    tiles,
                    site,
                    List.copyOf(taken.vias().subList(plated, taken.vias().size()))));
        }
        return all;
    }

    List<Track> tracks() {
        return tracks;
    }

    Tiles tiles() {
        return tiles;
    }

    List<SeamPad> pads() {
        return pads;
    }

    /** The holes for ties and dowels, on the whole panel. */
    public List<Via> unplated() {
        return unplated;
    }

    /** Each plated via with a track that ends on it, in the circuit's order. */
    Map<Via, Track> vias() {
        Map<Via, Track> vias = new LinkedHashMap<>();
        forEachEnd(vias::putIfAbsent);
        return vias;
    }

    /** Gives each via with the track of each stretch that ends on it. Stretches and tracks are in the same order. */
    private void forEachEnd(BiConsumer<Via, Track> action) {
        int next = 0;
        for (Stretch stretch : stretches) {
            action.accept(stretch.from(), tracks.get(next));
            while (tracks.get(next).line().end().distance(stretch.to().centre()) > ON_A_VIA) {
                next++;
            }
            action.accept(stretch.to(), tracks.get(next++));
        }
    }

    /** The copper that joins the holes of a via, on the two layers that it serves: a short, wide piece of its track. */
    List<Track> lands() {
        List<Track> lands = new ArrayList<>();
        forEachEnd((via, own) -> {
            if (via.holes().size() > 1) {
                Arc line = own.line();
                Pose end = line.start().distance(via.centre()) <= ON_A_VIA
                        ? line.at(0)
                        : line.at(line.length()).reversed();
                lands.add(new Track(
                        own.layer(),
                        Arc.line(via.centre(), end.ahead(ViaSize.LAND)),
                        2 * (via.radius() - ViaSize.LAND),
                        own.tile(),
                        own.net(),
                        0));
            }
        });
        return lands;
    }

    /** The joints between tiles, in the circuit's order. */
    public List<Joint> joints() {
        List<Joint> joints = new ArrayList<>();
        Iterator<Via> holes = stretches.stream()
                .map(Stretch::to)
                .filter(via -> via.kind() == Via.Kind.JOINT)
                .iterator();
        double ohms = 0;
        for (int i = 1; i < tracks.size(); i++) {
            Track last = tracks.get(i - 1);
            Track next = tracks.get(i);
            ohms += resistance(last);
            if (next.net() != last.net() && (next.joint() == 0 || next.joint() > joints.size())) {
                joints.add(new Joint(
                        joints.size() + 1,
                        next.layer(),
                        last.tile(),
                        last.line().end(),
                        next.tile(),
                        next.line().start(),
                        holes.hasNext() ? holes.next().drill() - JointSize.PLAY : 0,
                        ohms));
                ohms = 0;
            }
        }
        return joints;
    }

    @Override
    public int jointCount() {
        return joints().size();
    }

    @Override
    public List<Vec3> points() {
        return Collections.unmodifiableList(points);
    }

    @Override
    public double length() {
        return IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i).distance(points.get(i - 1)))
                .sum();
    }

    private double resistance(Track track) {
        return RESISTIVITY * track.line().length() / (track.width() * laminate.copper(track.layer()));
    }

    /** The resistance in ohms, with wire links that nearly fill their holes, but without their solder. */
    @Override
    public double resistance() {
        double ohms = tracks.stream().mapToDouble(this::resistance).sum();
        for (int i = 1; i < stretches.size(); i++) {
            Via from = stretches.get(i - 1).to();
            Via to = stretches.get(i).from();
            ohms += from.kind() == Via.Kind.JOINT
                    ? RESISTIVITY
                            * (from.centre().distance(to.centre()) + laminate.thickness())
                            / (Math.PI / 4 * Math.pow(from.drill() - JointSize.PLAY, 2))
                    : from.resistance(
                            Math.abs(laminate.height(stretches.get(i - 1).layer())
                                    - laminate.height(stretches.get(i).layer())));
        }
        return ohms;
    }

    /** The warmest of the board itself, the narrowest length of track by IPC-2221, and the weakest via. */
    @Override
    public Heating heating(Drive drive) {
        double rise = drive.maxRise();
        Via weakest = Collections.min(
                vias().keySet(), Comparator.comparingDouble(via -> via.isSoldered() ? 1e9 : via.current(rise)));
        double toWindow = stack.edge() + Printing.intoKeepOuts(stack);
        ToDoubleFunction<Vec2> inset = point -> site.keepOuts().stream()
                .mapToDouble(keepOut -> toWindow - keepOut.inset(point))
                .reduce(site.panel().inset(point), Math::min);
        int holes = weakest.holes().size();
        return Heating.of(Spreading.of(tracks, site.panel().bounds(), inset, laminate, stack.gap(), drive.cooling()))
                .or(Heating.reaching(
                        rise,
                        weakest.current(rise),
                        weakest.centre(),
                        "a via of " + holes + (holes > 1 ? " holes" : " hole") + ", which " + Key.VIA_HOLES
                                + " can enlarge,"))
                .or(narrowest(rise));
    }

    /** IPC-2152 found that an inner track runs no warmer than an outer one, so IPC-2221's formula for the outer serves both. */
    private Heating narrowest(double rise) {
        Heating worst = new Heating(0, Vec2.ZERO);
        double length = 0;
        double squares = 0;
        for (Track track : tracks) {
            length += track.line().length();
            squares += track.line().length() / (track.width() * laminate.copper(track.layer()));
            if (length >= NECK) {
                Heating own = Heating.reaching(
                        rise,
                        0.048 * Math.pow(rise, 0.44) * Math.pow(length / squares / (MIL * MIL), 0.725),
                        track.line().end(),
                        "its narrowest track");
                worst = own.flux() > worst.flux() ? own : worst;
                length = 0;
                squares = 0;
            }
        }
        return worst;
    }

    /** A strip's mean distance from itself is 0.2235 of its width, and a round wire's 0.39 of its diameter. */
    @Override
    public double diameter() {
        return 0.574
                * Math.exp(tracks.stream()
                                .mapToDouble(track -> track.line().length()
                                        * Math.log(track.width() + laminate.copper(track.layer())))
                                .sum()
                        / tracks.stream()
                                .mapToDouble(track -> track.line().length())
                                .sum());
    }

    public double narrowestTrack() {
        return tracks.stream().mapToDouble(Track::width).min().orElseThrow();
    }

    /** The least gap between the tracks of different turns. Vias and pads keep at least the design's gap. */
    public double narrowestGap() {
        return Widths.narrowestGap(tracks);
    }

    @Override
    public String noun() {
        return "Track";
    }

    @Override
    public String sizes() {
        DoubleSummaryStatistics all =
                tracks().stream().mapToDouble(Track::width).summaryStatistics();
        int boards = tiles().shapes().size();
        return ". It is " + Decimals.trimmed(all.getMin(), 2) + " to " + Decimals.mm(all.getMax()) + " wide, on "
                + tracks().stream().map(Track::layer).distinct().count() + " layers"
                + (boards > 1 ? " of " + boards + " boards, with " + jointCount() + " joints" : "");
    }
}
