package org.coilmill.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.coilmill.geometry.Corners;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** Finds where polylines cross, touch or overlap, exactly as they were drawn, and each place once. */
@Internal
public final class Crossings {
    /** The search stops after this many meetings of two sides, so that a scribble is refused quickly. */
    private static final int MOST_MEETINGS = 100_000;

    private static final int PIECE = 32;

    /** Two meetings are one if the lines stay this close between them, as the polygons of two tangent curves do. */
    private static final double TOGETHER = 0.05;

    /** A meeting this long is an overlap. */
    private static final double OVERLAP = 1;

    /**
     * A place where two lines meet, or one meets itself.
     *
     * @param overlap how far they run together
     */
    public record Crossing(int first, int second, Vec2 place, double overlap) {
        /** "cross or touch", or "overlap for 12 mm". */
        public String verb() {
            return overlap < OVERLAP ? "cross or touch" : "overlap for " + Decimals.trimmed(overlap, 0) + " mm";
        }
    }

    /** The crossings; not all of them if the search gave up. */
    public record Found(List<Crossing> crossings, boolean complete) {}

    /** A place where two lines meet, with the positions on both lines, at the start and the end of the meeting. */
    private record Meeting(int first, int second, Span span, double otherFrom, double otherTo) {}

    private record Piece(int line, int from) {}

    private final List<Polyline> lines;
    private final double[][] positions;
    private final List<Meeting> meetings = new ArrayList<>();

    private Crossings(List<Polyline> lines) {
        this.lines = lines;
        positions = new double[lines.size()][];
        for (int i = 0; i < positions.length; i++) {
            List<Vec2> points = lines.get(i).points();
            positions[i] = new double[points.size()];
            for (int k = 1; k < points.size(); k++) {
                positions[i][k] = positions[i][k - 1] + points.get(k).distance(points.get(k - 1));
            }
        }
    }

    /** The meetings within each line and between them. */
    public static Found among(List<Polyline> lines) {
        return new Crossings(lines).find((first, second) -> true);
    }

    /** The meetings of a line in one list with a line in the other. */
    public static Found between(List<Polyline> some, List<Polyline> others) {
        return new Crossings(Stream.concat(some.stream(), others.stream()).toList())
                .find((first, second) -> first < some.size() && second >= some.size());
    }

    private Found find(BiPredicate<Integer, Integer> wanted) {
        LineIntersector intersector = new RobustLineIntersector();
        new MCIndexNoder(new SegmentIntersector() {
                    @Override
                    public void processIntersections(SegmentString a, int i, SegmentString b, int j) {
                        Piece first = (Piece) a.getData();
                        Piece second = (Piece) b.getData();
                        if (first.line > second.line
                                || (first.line == second.line && first.from + i > second.from + j)) {
                            processIntersections(b, j, a, i);
                        } else if (wanted.test(first.line, second.line)) {
                            intersector.computeIntersection(
                                    a.getCoordinate(i),
                                    a.getCoordinate(i + 1),
                                    b.getCoordinate(j),
                                    b.getCoordinate(j + 1));
                            record(intersector, first.line, first.from + i, second.line, second.from + j);
                        }
                    }

                    @Override
                    public boolean isDone() {
                        return meetings.size() >= MOST_MEETINGS;
                    }
                })
                .computeNodes(pieces());
        Corners places = new Corners(TOGETHER);
        Set<Vec2> seen = new HashSet<>();
        List<Crossing> crossings = merged().stream()
                .map(each ->
                        new Crossing(each.first, each.second, at(each.first, each.span.middle()), each.span.length()))
                .filter(crossing -> seen.add(places.at(crossing.place)))
                .toList();
        return new Found(crossings, meetings.size() < MOST_MEETINGS);
    }

    /** Whole loops that nest have boxes that all overlap; short pieces of them do not. */
    private List<SegmentString> pieces() {
        List<SegmentString> pieces = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            Coordinate[] all = lines.get(line).coordinates();
            for (int from = 0; from < all.length - 1; from += PIECE) {
                pieces.add(new BasicSegmentString(
                        Arrays.copyOfRange(all, from, Math.min(all.length, from + PIECE + 1)), new Piece(line, from)));
            }
        }
        return pieces;
    }

    private void record(LineIntersector found, int first, int i, int second, int j) {
        Polyline line = lines.get(first);
        boolean neighbours = first == second
                && (j - i <= 1 || (line.isClosed() && j - i == line.points().size() - 2));
        if (found.getIntersectionNum() > (neighbours ? 1 : 0)) {
            Vec2 side = line.points().get(i);
            Vec2 one = Vec2.of(found.getIntersection(0));
            Vec2 two = Vec2.of(found.getIntersection(found.getIntersectionNum() - 1));
            Vec2 from = one.distance(side) <= two.distance(side) ? one : two;
            Vec2 to = from.equals(one) ? two : one;
            Span span = new Span(position(first, i, from), position(first, i, to));
            meetings.add(new Meeting(first, second, span, position(second, j, from), position(second, j, to)));
        }
    }

    private double position(int line, int side, Vec2 point) {
        return positions[line][side] + point.distance(lines.get(line).points().get(side));
    }

    private List<Meeting> merged() {
        meetings.sort(Comparator.comparingInt(Meeting::first)
                .thenComparingInt(Meeting::second)
                .thenComparingDouble(meeting -> meeting.span.from()));
        List<Meeting> merged = new ArrayList<>();
        int firstOfPair = 0;
        for (Meeting meeting : meetings) {
            int last = merged.size() - 1;
            if (last < 0 || merged.get(last).first != meeting.first || merged.get(last).second != meeting.second) {
                wrapRound(merged, firstOfPair);
                firstOfPair = merged.size();
                merged.add(meeting);
            } else {
                joined(merged.get(last), meeting, 0)
                        .ifPresentOrElse(both -> merged.set(last, both), () -> merged.add(meeting));
            }
        }
        wrapRound(merged, firstOfPair);
        return merged;
    }

    /** On a closed line, the last meeting of a pair may run on into the first. */
    private void wrapRound(List<Meeting> merged, int first) {
        int last = merged.size() - 1;
        if (last > first && lines.get(merged.get(last).first).isClosed()) {
            joined(merged.get(last), merged.get(first), length(merged.get(last).first))
                    .ifPresent(both -> {
                        merged.set(first, both);
                        merged.remove(last);
                    });
        }
    }

    private Optional<Meeting> joined(Meeting before, Meeting after, double lap) {
        double from = before.span.to();
        double to = after.span.from() + lap;
        double onOther = after.otherFrom - before.otherTo;
        if (lines.get(after.second).isClosed()) {
            onOther = Math.IEEEremainder(onOther, length(after.second));
        }
        for (double share = 0.25; share < 1 && to > from; share += 0.25) {
            if (at(after.first, from + share * (to - from)).distance(at(after.second, before.otherTo + share * onOther))
                    > TOGETHER) {
                return Optional.empty();
            }
        }
        boolean further = after.span.to() + lap > from;
        Span span = new Span(before.span.from(), further ? after.span.to() + lap : from);
        return Optional.of(new Meeting(
                after.first, after.second, span, before.otherFrom, further ? after.otherTo : before.otherTo));
    }

    private double length(int line) {
        return positions[line][positions[line].length - 1];
    }

    private Vec2 at(int line, double position) {
        double[] starts = positions[line];
        double on =
                position < 0 ? position + length(line) : position > length(line) ? position - length(line) : position;
        int found = Arrays.binarySearch(starts, on);
        int side = Math.max(0, Math.min(starts.length - 2, found >= 0 ? found : -found - 2));
        List<Vec2> points = lines.get(line).points();
        return points.get(side).towards(points.get(side + 1), (on - starts[side]) / (starts[side + 1] - starts[side]));
    }
}
