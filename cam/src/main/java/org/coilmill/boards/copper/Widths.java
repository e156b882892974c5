package org.coilmill.boards.copper;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Vec2;
import org.coilmill.route.RoutingBounds;
import org.coilmill.route.Unroutable;
import org.coilmill.spec.BoardStack;

/** Cuts a circuit into short pieces, and makes each as wide as the copper and the edges beside it allow. */
final class Widths {
    /** Wider copper would save little power, and carry eddy currents. */
    private static final double WIDEST = 30;

    /** A tiled panel has few turns to save joints, so its tracks may be up to this share of its side. */
    private static final double WIDEST_ON_TILES = 1.0 / 14;

    /** Two pieces are different turns if the way between them is this many times their distance; a right angle's is less. */
    static final double DETOUR = 1.5;

    /** Pieces along the longer side of a panel; and how much finer they are about a join. */
    private static final double PIECES = 130;

    private static final int FINER = 4;

    /** No piece near a seam needs to be shorter than this. */
    private static final double TAPER_STEP = 2.5;

    /** Pieces of one arc become one track if that costs no more than this share of their width. */
    private static final double ALIKE = 0.04;

    private record Piece(int stretch, int arc, double start, Arc line) {}

    private final List<Stretch> stretches;
    private final List<Via> vias;
    private final RoutingBounds site;
    private final BoardStack stack;
    private final double widest;

    private Widths(List<Stretch> stretches, List<Via> vias, RoutingBounds site, BoardStack stack) {
        this.stretches = stretches;
        this.vias = vias;
        this.site = site;
        this.stack = stack;
        widest = widest(site);
    }

    static double widest(RoutingBounds site) {
        Box box = site.panel().bounds();
        return Math.max(WIDEST, site.seams().isEmpty() ? 0 : WIDEST_ON_TILES * Math.min(box.width(), box.height()));
    }

    /** The tracks of each stretch with their widths, in the circuit's order. The vias are all of the board's. */
    static List<List<Track>> of(List<Stretch> stretches, int net, List<Via> vias, RoutingBounds site, BoardStack stack)
            throws Unroutable {
        Widths widths = new Widths(stretches, vias, site, stack);
        Map<Integer, List<Track>> tracks = new TreeMap<>();
        for (int layer : stretches.stream().map(Stretch::layer).distinct().toList()) {
            List<Piece> pieces = IntStream.range(0, stretches.size())
                    .filter(i -> stretches.get(i).layer() == layer)
                    .boxed()
                    .flatMap(widths::pieces)
                    .toList();
            ArcIndex index = ArcIndex.ofArcs(pieces.stream().map(Piece::line).toList());
            double[] all = pieces.parallelStream()
                    .mapToDouble(piece -> widths.width(piece, pieces, index))
                    .toArray();
            for (int from = 0, to; from < all.length; from = to) {
                Piece first = pieces.get(from);
                double least = all[from];
                double most = least;
                for (to = from + 1;
                        to < all.length
                                && pieces.get(to).stretch == first.stretch
                                && pieces.get(to).arc == first.arc
                                && widths.isFarFromSeams(pieces.get(to))
                                && widths.isFarFromSeams(first)
                                && Math.min(least, all[to]) >= (1 - ALIKE) * Math.max(most, all[to]);
                        to++) {
                    least = Math.min(least, all[to]);
                    most = Math.max(most, all[to]);
                }
                if (least < stack.minTrack() - 1e-9) {
                    throw new Unroutable(
                            first.line.middle().point(),
                            "there is no room for a track of " + Decimals.mm(stack.minTrack()) + " here");
                }
                double sweep = pieces.subList(from, to).stream()
                        .mapToDouble(piece -> piece.line.sweep())
                        .sum();
                tracks.computeIfAbsent(first.stretch, unused -> new ArrayList<>())
                        .add(new Track(
                                layer,
                                new Arc(
                                        first.line.start(),
                                        pieces.get(to - 1).line.end(),
                                        sweep),
                                least,
                                0,
                                net,
                                0));
            }
        }
        return List.copyOf(tracks.values());
    }

    /** The least gap between two turns of a circuit whose tracks are in order; no more than a millimetre is looked for. */
    static double narrowestGap(List<Track> tracks) {
        ArcIndex index = ArcIndex.ofArcs(tracks.stream().map(Track::line).toList());
        double[] starts = new double[tracks.size() + 1];
        IntStream.range(0, tracks.size())
                .forEach(i -> starts[i + 1] = starts[i] + tracks.get(i).line().length());
        double least = 1;
        for (int i = 0; i < tracks.size(); i++) {
            Track one = tracks.get(i);
            // Each pair is met from the wider of the two.
            for (ArcIndex.Entry entry : index.around(one.line(), one.width() + least)) {
                int k = entry.curve();
                Track other = tracks.get(k);
                double reach = (one.width() + other.width()) / 2;
                double way = Math.max(starts[k] - starts[i + 1], starts[i] - starts[k + 1]);
                if (other.layer() == one.layer()
                        && other.tile() == one.tile()
                        && way > Arc.EPSILON
                        && one.line().mayComeWithin(other.line(), reach + least)) {
                    double apart = one.line().distance(other.line());
                    least = way > (DETOUR + 0.1) * apart + 0.02 ? Math.min(least, apart - reach) : least;
                }
            }
        }
        return least;
    }

    private boolean isFarFromSeams(Piece piece) {
        return site.seams().stream()
                .allMatch(seam -> seam.distance(piece.line.middle().point()) > piece.line.length() + widest / 2);
    }

    /** No piece crosses a seam, or turns by more than a little. Those of a link are long enough to leave a sharp corner behind. */
    private Stream<Piece> pieces(int number) {
        Curve line = stretches.get(number).line();
        Box box = site.panel().bounds();
        double usual = Math.max(0.6, Math.max(box.width(), box.height()) / PIECES);
        List<Arc> arcs = line.arcs();
        IntPredicate isCorner = i -> i < 0 || i >= arcs.size() - 1 || line.radiusFrom(i) == 0;
        return IntStream.range(0, arcs.size()).boxed().flatMap(i -> {
            Arc arc = arcs.get(i);
            boolean isShortLink = isCorner.test(i - 1) && isCorner.test(i) && arc.length() < 10 * usual;
            int count = isShortLink
                    ? (int) Math.min(
                            Math.ceil(FINER * arc.length() / usual),
                            arc.length() / (DETOUR * (stack.minTrack() + stack.gap())))
                    : (int) Math.ceil(arc.length() / usual);
            int parts = Math.max(count, (int) Math.ceil(Math.abs(arc.sweep()) / 0.4));
            NavigableSet<Double> cuts = new TreeSet<>(List.of(0.0, arc.length()));
            Stream.concat(
                            site.seams().stream().flatMap(seam -> arc.meets(seam).stream()),
                            IntStream.range(1, parts).mapToObj(k -> arc.length() * k / parts))
                    .forEach(cut -> {
                        if (cuts.subSet(cut - Stretch.SHORTEST, cut + Stretch.SHORTEST)
                                .isEmpty()) {
                            cuts.add(cut);
                        }
                    });
            refineNearSeams(arc, cuts);
            return cuts.headSet(arc.length()).stream()
                    .map(from -> new Piece(
                            number, i, line.startOf(i) + from, arc.between(from, requireNonNull(cuts.higher(from)))));
        });
    }

    /** A wide track tapers towards a seam, and a long piece would be narrow all along. */
    private void refineNearSeams(Arc arc, NavigableSet<Double> cuts) {
        for (double from = 0; from < arc.length() && !site.seams().isEmpty(); ) {
            double to = requireNonNull(cuts.higher(from));
            Vec2 middle = arc.point((from + to) / 2);
            double away = site.seams().stream()
                    .mapToDouble(seam -> seam.distance(middle))
                    .min()
                    .orElseThrow();
            if (to - from > Math.max(TAPER_STEP, away / 2)) {
                cuts.add((from + to) / 2);
            } else {
                from = to;
            }
        }
    }

    /** Each of two neighbours takes half of what lies between them. */
    private double width(Piece piece, List<Piece> pieces, ArcIndex index) {
        Arc line = piece.line;
        Stretch own = stretches.get(piece.stretch);
        double width = stack.track().orElse(widest);
        for (Vec2 point : List.of(line.start(), line.middle().point(), line.end())) {
            width = Math.min(
                    width,
                    2 * (site.panel().inset(point) - stack.edge())
                            - 0.1 * line.length() * Math.abs(line.sweep())
                            - (site.panel() instanceof Box ? 0 : 0.3 * line.length())
                            - 0.01);
            for (Figure keepOut : site.keepOuts()) {
                width = Math.min(
                        width,
                        Math.max(
                                stack.minTrack(),
                                2 * (Printing.intoKeepOuts(stack) - keepOut.inset(point)) - 0.2 * line.length()));
            }
        }
        for (Via via : vias) {
            if (line.start().distance(via.centre()) < line.length() + via.radius() + widest) {
                double apart = line.distance(via.centre());
                double way = Math.min(
                        via.equals(own.from()) ? piece.start : 1e9,
                        via.equals(own.to()) ? own.line().length() - piece.start - line.length() : 1e9);
                width = way > DETOUR * apart + 1e-6 ? Math.min(width, 2 * (apart - via.radius() - stack.gap())) : width;
            }
        }
        for (double reach = 2 * (stack.minTrack() + stack.gap()); ; reach *= 2) {
            reach = Math.min(reach, width + stack.gap());
            for (ArcIndex.Entry entry : index.around(line, reach)) {
                Piece other = pieces.get(entry.curve());
                double way = other.stretch != piece.stretch
                        ? 1e9
                        : Math.max(
                                other.start - piece.start - line.length(),
                                piece.start - other.start - other.line.length());
                if (way > 1e-6 && line.mayComeWithin(other.line, width + stack.gap())) {
                    double apart = line.distance(other.line);
                    width = way > DETOUR * apart ? Math.min(width, apart - stack.gap()) : width;
                }
            }
            if (width + stack.gap() <= reach) {
                return width < stack.minTrack() ? width : Math.max(stack.minTrack(), Math.floor(100 * width) / 100);
            }
        }
    }
}
