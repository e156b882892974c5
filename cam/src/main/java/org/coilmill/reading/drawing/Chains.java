package org.coilmill.reading.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilmill.geometry.Corners;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;

/** Chains loose pieces end to end. A chain runs the way that most of its length was drawn. */
final class Chains {

    /** Ends closer than this meet as drawn. */
    static final double GAP = 0.02;

    /** The joined lines, with the width of each gap over {@link #GAP} that was closed. */
    record Result(List<Chain> chains, DoubleSummaryStatistics gaps) {}

    private record End(int piece, boolean isStart) {}

    private final List<Chain> pieces;
    private final boolean[] used;
    private final Corners corners;
    private final DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
    private final Map<Vec2, List<End>> ends = new HashMap<>();

    private Chains(List<Chain> pieces, double reach) {
        corners = new Corners(reach);
        this.pieces = pieces;
        used = new boolean[pieces.size()];
        for (int i = 0; i < pieces.size(); i++) {
            Polyline line = pieces.get(i).line();
            if (!corners.at(line.start()).equals(corners.at(line.end()))) {
                ends.computeIfAbsent(corners.at(line.start()), unused -> new ArrayList<>())
                        .add(new End(i, /* isStart= */ true));
                ends.computeIfAbsent(corners.at(line.end()), unused -> new ArrayList<>())
                        .add(new End(i, /* isStart= */ false));
            }
        }
    }

    /** Ends within a reach meet. */
    static Result of(List<Chain> pieces, double reach) {
        Chains chains = new Chains(pieces, reach);
        List<Chain> all = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            if (!chains.used[i]
                    && (chains.isOpen(pieces.get(i).line().points())
                            || pieces.get(i).line().length() > 3 * reach)) {
                all.add(chains.from(i));
            }
        }
        return new Result(all, chains.gaps);
    }

    private Chain from(int first) {
        used[first] = true;
        Polyline line = pieces.get(first).line();
        List<Vec2> points = new ArrayList<>(line.points());
        double forwards = extend(points);
        Collections.reverse(points);
        forwards -= extend(points);
        if (points.size() == line.points().size() && (line.isClosed() || isOpen(points))) {
            return pieces.get(first);
        }
        forwards += line.length();
        if (!isOpen(points) && points.size() > 2) {
            close(points.get(0), points.get(points.size() - 1));
            points.set(0, points.get(points.size() - 1));
        }
        if (forwards >= 0) {
            Collections.reverse(points);
        }
        return pieces.get(first).along(new Polyline(points));
    }

    private void close(Vec2 end, Vec2 other) {
        if (end.distance(other) > GAP) {
            gaps.accept(end.distance(other));
        }
    }

    private boolean isOpen(List<Vec2> points) {
        return !corners.at(points.get(0)).equals(corners.at(points.get(points.size() - 1)));
    }

    /** Takes the straightest way on at a fork. Returns the length that was added as drawn, less that added backwards. */
    private double extend(List<Vec2> points) {
        double asDrawn = 0;
        while (isOpen(points)) {
            Vec2 tip = points.get(points.size() - 1);
            Vec2 heading = tip.minus(points.get(points.size() - 2));
            List<End> here = ends.getOrDefault(corners.at(tip), new ArrayList<>());
            here.removeIf(end -> used[end.piece]);
            Optional<End> next =
                    here.stream().limit(8).max(Comparator.comparingDouble(end -> heading.dot(leaving(end))));
            if (next.isEmpty()) {
                break;
            }
            used[next.get().piece] = true;
            Polyline line = pieces.get(next.get().piece).line();
            close(tip, next.get().isStart ? line.start() : line.end());
            (next.get().isStart ? line : line.reversed())
                    .points().stream().skip(1).forEach(points::add);
            asDrawn += next.get().isStart ? line.length() : -line.length();
        }
        return asDrawn;
    }

    private Vec2 leaving(End end) {
        List<Vec2> points = pieces.get(end.piece).line().points();
        int last = points.size() - 1;
        return (end.isStart
                        ? points.get(1).minus(points.get(0))
                        : points.get(last - 1).minus(points.get(last)))
                .unit();
    }
}
