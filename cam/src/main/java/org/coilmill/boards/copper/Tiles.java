package org.coilmill.boards.copper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Freeform;
import org.coilmill.geometry.Vec2;
import org.coilmill.route.Unroutable;
import org.coilmill.spec.BoardStack;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.union.UnaryUnionOp;

/** A panel in boards that the fab can make. A track that still crosses a seam, because its joint has no holes, ends in a solder pad on either side. */
record Tiles(List<Figure> shapes, List<Arc> seams, BoardStack stack) {
    /** A pad reaches at least this far in from the seam. */
    private static final double PAD = 1.5;

    /** The circuit's tracks with their boards, nets and joints. One that only passes a seam is narrowed to keep off it. */
    List<List<Track>> assigned(List<List<Track>> stretches) throws Unroutable {
        if (seams.isEmpty()) {
            return stretches;
        }
        List<List<Track>> all = new ArrayList<>();
        int net = 0;
        int joints = 0;
        for (List<Track> tracks : stretches) {
            int tile = tileOf(tracks.get(0));
            if (!all.isEmpty()) {
                List<Track> last = all.get(all.size() - 1);
                net += last.get(last.size() - 1)
                                        .line()
                                        .end()
                                        .distance(tracks.get(0).line().start())
                                > Arc.EPSILON
                        ? 1
                        : 0;
            }
            List<Track> placed = new ArrayList<>();
            for (int from = 0, to; from < tracks.size(); from = to) {
                boolean near = isNear(tracks.get(from));
                for (to = from + 1; to < tracks.size() && isNear(tracks.get(to)) == near; ) {
                    to++;
                }
                List<Track> run = tracks.subList(from, to);
                int before = tile;
                boolean crosses = near && run.stream().anyMatch(track -> tileOf(track) != before);
                joints += crosses ? 1 : 0;
                for (Track track : run) {
                    net += crosses && tileOf(track) != tile ? 1 : 0;
                    tile = crosses ? tileOf(track) : tile;
                    double width = crosses || !near
                            ? track.width()
                            : Math.min(track.width(), Math.floor(200 * (fromSeam(track) - stack.edge())) / 100);
                    if (width < stack.minTrack()) {
                        throw new Unroutable(
                                track.line().start(),
                                "a track runs along a seam between boards. Set another board.max_size_mm");
                    }
                    placed.add(new Track(track.layer(), track.line(), width, tile, net, crosses ? joints : 0));
                }
            }
            all.add(placed);
        }
        return all;
    }

    private double fromSeam(Track track) {
        return seams.stream().mapToDouble(track.line()::distance).min().orElseThrow();
    }

    private boolean isNear(Track track) {
        return fromSeam(track) < Math.max(PAD, track.width() / 2 + stack.edge());
    }

    private int tileOf(Track track) {
        return tileOf(track.line().middle().point());
    }

    int tileOf(Vec2 point) {
        return IntStream.range(0, shapes.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> shapes.get(i).inset(point)))
                .orElseThrow();
    }

    List<SeamPad> pads(List<Track> tracks) throws Unroutable {
        List<SeamPad> pads = new ArrayList<>();
        for (List<Track> side : tracks.stream()
                .filter(track -> track.joint() > 0)
                .collect(Collectors.groupingBy(
                        track -> List.of(track.joint(), track.net()), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            Track first = side.get(0);
            List<Polygon> parts = Freeform.parts(UnaryUnionOp.union(side.stream()
                            .map(track ->
                                    Curve.of(track.line()).lineString(0.002).buffer(track.width() / 2 - 0.004, 6))
                            .toList())
                    .intersection(shapes.get(first.tile()).polygon().buffer(-stack.edge() - 0.01)));
            if (parts.isEmpty()) {
                throw new Unroutable(
                        first.line().start(),
                        "a track only just crosses a seam between boards. Set another board.max_size_mm");
            }
            pads.add(new SeamPad(first.joint(), first.layer(), first.tile(), first.net(), parts.get(0)));
        }
        return pads;
    }
}
