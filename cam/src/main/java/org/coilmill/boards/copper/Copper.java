package org.coilmill.boards.copper;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.coilmill.tiling.Tiling;
import org.coilmill.winding.Conductor;
import org.coilmill.winding.Drive;
import org.coilmill.winding.Heating;

/** One panel's printed circuit. Its first and last vias are the pads. */
public final class Copper implements Conductor {
    /** A neck shorter than this is cooled by the copper beside it, and IPC-2221's long track says nothing of it. */
    private static final double NECK = 10;

    private static final double SAGITTA = 0.003;
    private static final double MIL = 0.0254;

    private final BoardStack stack;
    private final List<Stretch> stretches;
    private final List<Track> tracks;
    private final Tiles tiles;
    private final List<SeamPad> pads;
    private final Map<Vec2, Track> byEnd = new HashMap<>();
    private final double rise;
    private final List<Vec3> points;

    private Copper(BoardStack stack, List<Stretch> stretches, List<Track> tracks, Tiles tiles, double rise)
            throws Unroutable {
        this.stack = stack;
        this.stretches = stretches;
        this.tracks = tracks;
        this.tiles = tiles;
        this.rise = rise;
        pads = tiles.pads(tracks);
        tracks.forEach(
                track -> Stream.of(track.line().start(), track.line().end()).forEach(end -> byEnd.put(end, track)));
        points = stretches.stream()
                .flatMap(stretch -> stretch.line().points(SAGITTA).stream()
                        .map(point -> point.atHeight(stack.height(stretch.layer()))))
                .toList();
    }

    /** One coil's part of a board. */
    public record Pattern(List<Curve> loops, BoardStack stack, Drive drive) {}

    /** The circuits of one board, in the order of its layers. Each keeps its vias clear of the others' tracks. */
    public static List<Copper> along(List<Pattern> patterns, RoutingBounds site) throws Unroutable {
        Tiles tiles = new Tiles(Tiling.pieces(site), site.seams());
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
            circuits.add(Circuit.through(
                    pattern, joinTree, new Occupancy(pattern.stack, site, joinTree.index, others, taken), site));
        }
        List<Copper> all = new ArrayList<>();
        for (int net = 0; net < patterns.size(); net++) {
            BoardStack stack = patterns.get(net).stack;
            List<List<Track>> tracks =
                    tiles.assigned(Widths.of(circuits.get(net), net, taken.vias(), site, stack), stack);
            all.add(new Copper(
                    stack,
                    circuits.get(net),
                    tracks.stream().flatMap(List::stream).toList(),
                    tiles,
                    patterns.get(net).drive.maxRise()));
        }
        return all;
    }

    List<Track> tracks() {
        return tracks;
    }

    Tiles tiles() {
        return tiles;
    }

    public List<SeamPad> pads() {
        return pads;
    }

    /** In the circuit's order. */
    List<Via> vias() {
        return Stream.concat(
                        Stream.of(stretches.get(0).from()), stretches.stream().map(Stretch::to))
                .toList();
    }

    /** The copper round each via on the two layers that it joins, as very short tracks. */
    List<Track> lands() {
        List<Track> lands = new ArrayList<>();
        for (Stretch stretch : stretches) {
            for (Via via : List.of(stretch.from(), stretch.to())) {
                Pose end = via.equals(stretch.from())
                        ? stretch.line().start()
                        : stretch.line().end().reversed();
                Track own = trackAt(via);
                lands.add(new Track(
                        stretch.layer(),
                        Arc.line(via.centre(), end.ahead(0.002)),
                        2 * via.radius(),
                        own.tile(),
                        own.net(),
                        0));
            }
        }
        return lands;
    }

    /** One that ends on a via. */
    Track trackAt(Via via) {
        return requireNonNull(byEnd.get(via.centre()));
    }

    @Override
    public List<Vec3> points() {
        return points;
    }

    @Override
    public double length() {
        return stretches.stream()
                        .mapToDouble(stretch -> stretch.line().length())
                        .sum()
                + (stretches.size() - 1) * layerPitch();
    }

    private double layerPitch() {
        return -stack.height(1);
    }

    private double ohmsAMillimetre(Track track) {
        return RESISTIVITY / (track.width() * stack.copper());
    }

    /** Without solder joints. */
    @Override
    public double resistance() {
        return tracks.stream()
                        .mapToDouble(track -> track.line().length() * ohmsAMillimetre(track))
                        .sum()
                + vias().stream()
                        .filter(via -> !via.terminal())
                        .mapToDouble(via -> via.resistance(layerPitch()))
                        .sum();
    }

    /** The warmest of the densest patch, the narrowest length of track by IPC-2221, and the weakest via. */
    @Override
    public Heating heating(Drive drive) {
        Via weakest =
                Collections.min(vias(), Comparator.comparingDouble(via -> via.terminal() ? 1e9 : via.current(rise)));
        return Heating.of(
                        tracks.stream().map(Track::line).toList(),
                        i -> ohmsAMillimetre(tracks.get(i)),
                        2 * drive.overStillAir())
                .or(Heating.reaching(rise, weakest.current(rise), weakest.centre()))
                .or(narrowest());
    }

    private Heating narrowest() {
        Heating worst = new Heating(0, Vec2.ZERO);
        double length = 0;
        double squares = 0;
        for (Track track : tracks) {
            length += track.line().length();
            squares += track.line().length() / track.width();
            if (length >= NECK) {
                boolean outer = track.layer() == 0 || track.layer() == stack.allLayers() - 1;
                Heating own = Heating.reaching(
                        rise,
                        (outer ? 0.048 : 0.024)
                                * Math.pow(rise, 0.44)
                                * Math.pow(length / squares * stack.copper() / (MIL * MIL), 0.725),
                        track.line().end());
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
                                .mapToDouble(track -> track.line().length() * Math.log(track.width() + stack.copper()))
                                .sum()
                        / tracks.stream()
                                .mapToDouble(track -> track.line().length())
                                .sum());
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
        return "; " + Decimals.trimmed(all.getMin(), 2) + " to " + Decimals.mm(all.getMax()) + " wide, on "
                + tracks().stream().map(Track::layer).distinct().count() + " layers"
                + (boards > 1 ? " of " + boards + " boards" : "");
    }
}
