package org.coilmill.verify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.reading.drawing.CopperDrawing;
import org.coilmill.reading.drawing.GerberReader;
import org.coilmill.reading.drawing.KicadReader;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.Refusal;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/**
 * Holds the copper of a coil's boards against its centre line. A coil is one net, so no rule check of a layout program
 * sees a short between its turns.
 */
@Internal
public final class CopperCheck {
    private static final double TOLERANCE = 0.01;
    private static final int MOST_OF_A_KIND = 5;
    private static final int MEGABYTES = 200;

    /** Two pieces of copper are different turns if the way between them is more than this many times their distance. */
    private static final double DETOUR = 1.6;

    /** No copper is expected this near a board's edge, where a seam is soldered; nor a via further than this from its change of layer. */
    private static final double AT_EDGE = 0.5;

    private static final double VIA_REACH = 3;

    /** The holes of a via for a heavy current lie within this distance of its middle. */
    private static final double WIDEST_VIA = 10;

    /** A track, a round pad or a side of a filled one, and the part of the path that it carries; none for copper off the path. */
    private record Piece(Arc line, double radius, Optional<Span> carries, int row) {
        /** The distance along the path, which is infinite for copper that is off it. */
        double wayTo(Piece other) {
            return carries.isEmpty() || other.carries.isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : Math.max(
                            carries.get().from() - other.carries.get().to(),
                            other.carries.get().from() - carries.get().to());
        }
    }

    private final String layer;
    private final double gap;
    private final List<Arc> path = new ArrayList<>();

    /** How far along the circuit each side of the path starts. A change of layer counts as a long way. */
    private final List<Double> starts = new ArrayList<>();

    private final List<Vec2> changes = new ArrayList<>();

    private final ArcIndex index;
    private final List<Fault> faults = new ArrayList<>();

    /** The file that is being checked. */
    private String file = "";

    private CopperCheck(String layer, Manifest.Stack stack, List<Vec3> wire) {
        this.layer = layer;
        gap = stack.gapMm();
        double height = requireNonNull(stack.layers().get(layer));
        double along = 0;
        for (int i = 1; i < wire.size(); i++) {
            Vec3 from = wire.get(i - 1);
            Vec3 to = wire.get(i);
            if (from.z() != to.z()) {
                along += 1e4;
                if (Math.min(Math.abs(from.z() - height), Math.abs(to.z() - height)) < 1e-3) {
                    changes.add(to.plan());
                }
            } else if (Math.abs(to.z() - height) < 1e-3 && !from.equals(to)) {
                path.add(Arc.line(from.plan(), to.plan()));
                starts.add(along);
                along += from.distance(to);
            }
        }
        index = ArcIndex.ofArcs(path);
    }

    static List<Fault> of(BuiltCoil coil, Manifest.CircuitBoard report) {
        Map<Manifest.BoardFiles, List<Vec3>> boards = new LinkedHashMap<>();
        IntStream.range(0, coil.panels().size())
                .forEach(i -> report.panels()
                        .get(i)
                        .boards()
                        .forEach(board -> boards.put(board, coil.panels().get(i).wire())));
        if (boards.isEmpty()) {
            throw new Refusal(coil.file(Manifest.FILE).toString(), "it lists no boards. Build the coil again");
        }
        List<Fault> faults = new ArrayList<>();
        boards.forEach((board, wire) -> {
            List<Fault> order = OrderCheck.of(coil, board);
            if (order.stream().noneMatch(fault -> fault.kind().equals("missing"))) {
                faults.addAll(of(report.board(), board, wire, name -> TextFile.read(coil.file(name), MEGABYTES)));
            }
            faults.addAll(order);
        });
        return faults;
    }

    /** One board, with its files by their names. */
    public static List<Fault> of(
            Manifest.Stack stack, Manifest.BoardFiles board, List<Vec3> wire, Function<String, TextFile> files) {
        CopperDrawing kicad = KicadReader.read(files.apply(board.kicad()));
        return List.copyOf(stack.layers().keySet()).parallelStream()
                .flatMap(layer -> {
                    String gerber = board.gerbers().getOrDefault(layer, "");
                    CopperCheck check = new CopperCheck(layer, stack, wire);
                    check.check(board.kicad(), kicad, board.boundsMm());
                    check.check(gerber, GerberReader.read(files.apply(gerber)), board.boundsMm());
                    return check.faults.stream();
                })
                .toList();
    }

    /** Whether a track covers a disc. The one that covered the last nearly always does. */
    private static final class Cover {
        private final List<Piece> pieces;
        private final ArcIndex index;
        private final double widest;
        private int last;

        Cover(List<Piece> pieces, ArcIndex index, double widest) {
            this.pieces = pieces;
            this.index = index;
            this.widest = widest;
        }

        boolean holds(Vec2 point, double radius) {
            if (last < pieces.size() && covers(last, point, radius)) {
                return true;
            }
            for (double reach : new double[] {TOLERANCE, widest}) {
                for (ArcIndex.Entry entry : index.around(point, reach)) {
                    if (covers(entry.curve(), point, radius)) {
                        return true;
                    }
                }
            }
            return false;
        }

        private boolean covers(int piece, Vec2 point, double radius) {
            last = piece;
            return pieces.get(piece).line.distance(point) + radius <= pieces.get(piece).radius + TOLERANCE / 10;
        }
    }

    private void fault(int row, String kind, String message) {
        if (faults.stream()
                        .filter(fault ->
                                fault.file().equals(file) && fault.kind().equals(kind))
                        .count()
                < MOST_OF_A_KIND) {
            faults.add(new Fault(file, row, kind, "on " + layer + ", " + message));
        }
    }

    private void check(String name, CopperDrawing copper, Box bounds) {
        file = name;
        copper.unread().forEach(what -> fault(1, "unreadable", "the " + what + " cannot be followed. Remove it"));
        List<Piece> pieces = new ArrayList<>(copper.traces().stream()
                .filter(trace -> trace.layer().equals(layer))
                .map(this::piece)
                .toList());
        ArcIndex tracks = ArcIndex.ofArcs(pieces.stream().map(Piece::line).toList());
        double widest = pieces.stream().mapToDouble(Piece::radius).max().orElse(0);
        Cover cover = new Cover(List.copyOf(pieces), tracks, widest);
        List<CopperDrawing.Spot> spots =
                copper.spots().stream().filter(spot -> spot.isOn(layer)).toList();
        List<Vec2> ends = Stream.concat(
                        changes.stream(),
                        path.isEmpty()
                                ? Stream.empty()
                                : Stream.of(
                                        path.get(0).start(),
                                        path.get(path.size() - 1).end()))
                .toList();
        spots.stream()
                .filter(spot -> !cover.holds(spot.centre(), spot.diameter() / 2)
                        || ends.stream().allMatch(end -> end.distance(spot.centre()) > WIDEST_VIA))
                .map(spot -> new Piece(
                        Arc.line(spot.centre(), spot.centre().plus(new Vec2(1e-5, 0))),
                        spot.diameter() / 2,
                        position(spot.centre(), TOLERANCE)
                                .filter(unused ->
                                        ends.stream().anyMatch(end -> end.distance(spot.centre()) < TOLERANCE))
                                .map(at -> new Span(at, at)),
                        spot.row()))
                .toList()
                .forEach(pieces::add);
        List<Geometry> fills = copper.fills().stream()
                .filter(fill -> fill.layer().equals(layer))
                .flatMap(fill -> fill(fill, pieces).stream())
                .toList();
        changes.stream()
                .filter(change -> bounds.inset(change) > 0
                        && spots.stream()
                                .allMatch(spot ->
                                        spot.centre().distance(change) > VIA_REACH || !cover.holds(spot.centre(), 0.0)))
                .forEach(change ->
                        fault(1, "open", "the path changes layer at " + Decimals.place(change) + " without a via"));
        for (Arc side : path) {
            for (int k = 0; k <= 2 * side.length(); k++) {
                Vec2 point = side.point(k / 2.0);
                if (bounds.inset(point) > AT_EDGE
                        && !cover.holds(point, 0.0)
                        && fills.stream()
                                .noneMatch(fill -> fill.isWithinDistance(
                                        fill.getFactory().createPoint(point.coordinate()), TOLERANCE))) {
                    fault(1, "open", "there is no copper at " + Decimals.place(point));
                    break;
                }
            }
        }
        checkGaps(pieces);
    }

    private Optional<Double> position(Vec2 point, double reach) {
        return index.around(point, reach).stream()
                .filter(entry -> entry.arc().distance(point) <= reach)
                .min(Comparator.comparingDouble(entry -> entry.arc().distance(point)))
                .map(entry -> starts.get(entry.curve()) + entry.arc().nearest(point));
    }

    private Piece piece(CopperDrawing.Trace trace) {
        Arc line = trace.line();
        Optional<Span> carries = position(line.start(), TOLERANCE)
                .flatMap(from ->
                        position(line.end(), TOLERANCE).map(to -> new Span(Math.min(from, to), Math.max(from, to))))
                .filter(span -> span.length() < 1.01 * line.length() + 2 * TOLERANCE);
        if (carries.isEmpty()) {
            fault(
                    trace.row(),
                    "stray-copper",
                    "the track at " + Decimals.place(line.middle().point()) + " is no part of the coil's path");
        }
        return new Piece(line, trace.width() / 2, carries, trace.row());
    }

    /** Adds its sides to the pieces. */
    private Optional<Geometry> fill(CopperDrawing.Fill fill, List<Piece> pieces) {
        return Polyline.through(fill.corners())
                .filter(ring -> ring.points().size() > 2)
                .map(Polyline::closed)
                .map(ring -> {
                    Polygon area = new GeometryFactory().createPolygon(ring.coordinates());
                    Box box = Box.around(ring.points());
                    DoubleSummaryStatistics under = index.around(box.centre(), box.width() + box.height()).stream()
                            .filter(entry ->
                                    area.intersects(Curve.of(entry.arc()).lineString(1)))
                            .flatMapToDouble(
                                    entry -> DoubleStream.of(0, entry.arc().length())
                                            .map(along -> starts.get(entry.curve()) + along))
                            .summaryStatistics();
                    // Its outline lies beside the path, and so nearer the track that goes on from it than the way along
                    // them says.
                    Optional<Span> carries = Optional.of(
                                    new Span(under.getMin(), under.getMax()).widened(box.width() + box.height()))
                            .filter(span ->
                                    under.getCount() > 0 && under.getMax() - under.getMin() < 1000 + area.getLength());
                    ring.curve().arcs().forEach(side -> pieces.add(new Piece(side, 0, carries, fill.row())));
                    return area;
                });
    }

    private void checkGaps(List<Piece> pieces) {
        ArcIndex all = ArcIndex.ofArcs(pieces.stream().map(Piece::line).toList());
        for (Piece piece : pieces) {
            // Each pair is met from the wider of the two.
            for (ArcIndex.Entry entry : all.around(piece.line, 2 * piece.radius + gap)) {
                Piece other = pieces.get(entry.curve());
                double way = piece.wayTo(other);
                // Vias that only pass through this layer are judged on those that they join.
                if (other.row != piece.row
                        && (piece.carries.isPresent() || other.carries.isPresent())
                        && other.radius <= piece.radius
                        && way > 2 * TOLERANCE
                        && piece.line.mayComeWithin(other.line, piece.radius + other.radius + gap)) {
                    double apart = piece.line.distance(other.line);
                    double left = apart - piece.radius - other.radius;
                    if (left < gap - TOLERANCE && way > DETOUR * apart + 2 * TOLERANCE) {
                        fault(
                                piece.row,
                                left <= 0 ? "short" : "gap",
                                "this copper " + (left <= 0 ? "touches" : "comes within " + Decimals.mm(left) + " of")
                                        + " that of line " + other.row + ", near "
                                        + Decimals.place(other.line.middle().point()));
                    }
                }
            }
        }
    }
}
