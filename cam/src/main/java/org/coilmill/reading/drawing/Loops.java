package org.coilmill.reading.drawing;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.check.Crossings;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.spec.Key;

/**
 * Makes the strokes of one plane into lines that are whole, and closed where they should be.
 *
 * @param tables whether they came from tables, which often leave out a loop's last side; a drawing does not
 */
record Loops(Choices choices, Sketch sketch, boolean tables) {
    /** A loop's last side may be this many times its longest other. */
    static final double LAST_SIDE = 1.5;

    /** The largest knot that is taken out, in diameters of the wire. */
    private static final double KNOT = 0.15;

    /** A side this many times as long as most may not be meant as wire. */
    private static final int JUMP = 8;

    /** With fewer sides, a line is a polygon, and has no usual side. */
    private static final int FEWEST_SIDES = 20;

    /** The distance between loops along a plot's edge, in pitches. It is a little more than one, since rounding moves their corners. */
    private static final double NESTING = 1.05;

    List<Chain> from(List<Stroke> strokes) {
        List<Chain> pieces = strokes.parallelStream()
                .flatMap(stroke -> Polyline.through(
                                stroke.points().stream().map(Vec3::plan).toList())
                        .stream()
                        .map(line -> new Chain(line, stroke)))
                .toList();
        if (pieces.size() < strokes.size()) {
            sketch.note("lines of a single point are left out");
        }
        Knots knots = new Knots(KNOT * choices.clearances().wireDiameter());
        List<Chain> whole = closedAlongEdge(
                        withLastSides(bridged(Chains.of(pieces, Chains.GAP).chains())))
                .stream()
                .map(chain -> chain.along(knots.takenFrom(chain.line())))
                .toList();
        knots.note().ifPresent(sketch::note);
        List<Chain> chains = whole.stream()
                .filter(chain -> chain.line().length() >= choices.shortest())
                .toList();
        if (chains.size() < whole.size()) {
            sketch.note(whole.size() - chains.size() + " loops shorter than " + Decimals.mm(choices.shortest())
                    + " are left out");
        }
        if (chains.isEmpty()) {
            throw sketch.refused("no line is left to mill. Check the file, and contours.min_loop_mm");
        }
        if (tables && chains.size() == 1 && !chains.get(0).isClosed()) {
            sketch.note(
                    "the points are read as one wire, already joined. If they are several loops, put an empty row between them");
        }
        if (tables) {
            chains.stream()
                    .flatMap(chain -> jump(chain.line()).stream())
                    .findFirst()
                    .ifPresent(sketch::report);
        }
        if (chains.size() > 1 && choices.closed().isEmpty()) {
            chains.stream()
                    .filter(chain -> !chain.isClosed())
                    .findFirst()
                    .flatMap(open -> sketch.openLines()
                            .map(finding -> finding.moved(unused -> open.line().end())))
                    .ifPresent(sketch::report);
        }
        return Directions.of(chains, choices, sketch);
    }

    /**
     * A side that is far longer than the rest, where points may be missing. A straight that was meant either leaves its
     * curve smoothly or has a twin, as in a racetrack.
     */
    private Optional<Finding> jump(Polyline line) {
        double[] sides = line.sides().toArray();
        double[] sorted = line.sides().sorted().toArray();
        int last = sides.length - 1;
        if (sides.length < FEWEST_SIDES
                || choices.closeAlongEdge()
                || sorted[last] < JUMP * sorted[last * 9 / 10]
                || sorted[last - 1] > 0.999 * sorted[last]) {
            return Optional.empty();
        }
        List<Vec2> points = line.points();
        IntFunction<Vec2> side = i -> points.get(i + 1).minus(points.get(i));
        double[] turns = IntStream.range(0, last)
                .mapToDouble(i -> Math.abs(side.apply(i).angleTo(side.apply(i + 1))))
                .toArray();
        int longest = IntStream.rangeClosed(0, last)
                .filter(i -> sides[i] == sorted[last])
                .findFirst()
                .orElseThrow();
        double kink = Math.max(turns[Math.max(0, longest - 1)], turns[Math.min(last - 1, longest)]);
        Arrays.sort(turns);
        return kink < 3 * turns[last / 2] + Math.toRadians(1)
                ? Optional.empty()
                : Optional.of(
                        Finding.Kind.LONG_JUMP.warning(
                                points.get(longest).towards(points.get(longest + 1), 0.5),
                                "one straight side is " + Decimals.trimmed(sorted[last], 1) + " mm long, "
                                        + Math.round(sorted[last] / sorted[last / 2])
                                        + " times the usual one, and it is laid as wire. Check that no points are missing there."));
    }

    /** Across gaps of up to half a groove's width. */
    private List<Chain> bridged(List<Chain> chains) {
        double reach = choices.clearances().width() / 2;
        Map<Boolean, List<Chain>> loose = chains.stream()
                .collect(Collectors.partitioningBy(chain -> !chain.isClosed()
                        && !((tables || choices.closed().isPresent())
                                && chain.line().start().distance(chain.line().end()) <= reach)));
        Chains.Result result = Chains.of(requireNonNull(loose.get(true)), reach);
        if (result.gaps().getCount() == 0) {
            return chains;
        }
        sketch.note(result.gaps().getCount() + " gaps between pieces are closed. No end moved more than "
                + Decimals.mm(result.gaps().getMax()));
        return Stream.concat(requireNonNull(loose.get(false)).stream(), result.chains().stream())
                .toList();
    }

    private List<Chain> withLastSides(List<Chain> chains) {
        return chains.stream()
                .map(chain -> {
                    if (chain.isClosed() || !choices.closed().orElseGet(() -> lacksLastSide(chain, chains))) {
                        return chain;
                    }
                    sketch.note("loops that do not repeat their first point are closed with a straight side");
                    return chain.along(chain.line().closed());
                })
                .toList();
    }

    /** A contour matrix repeats its first points; and a lone line that would cross itself as a loop is a wire already joined. */
    private boolean lacksLastSide(Chain chain, List<Chain> all) {
        Polyline line = chain.line();
        return tables
                && chain.stroke().sense() != Stroke.Sense.NONE
                && line.points().size() > 2
                && line.end().distance(line.start())
                        <= LAST_SIDE * line.sides().max().orElseThrow()
                && (all.size() > 1
                        || Crossings.among(List.of(line.closed())).crossings().isEmpty());
    }

    private List<Chain> closedAlongEdge(List<Chain> chains) {
        Optional<PlotEdge> edge =
                chains.size() > 1 || choices.closeAlongEdge() ? PlotEdge.of(chains) : Optional.empty();
        if (edge.isPresent() && choices.closeAlongEdge()) {
            sketch.note(edge.get().lines()
                    + " contours that the plot's edge cut off are closed along it. That wire adds a field of its own");
            return Stream.concat(
                            chains.stream().filter(Chain::isClosed),
                            edge.get().closed(NESTING * choices.clearances().pitch()).stream())
                    .toList();
        }
        edge.ifPresent(found -> sketch.report(Finding.Kind.CUT_AT_EDGE
                .error(
                        found.place(),
                        "the edge of the plot cuts off " + found.lines()
                                + " contours. Plot a larger area, or set contours.close_along_edge = true to close them along it")
                .curedBy(Remedy.of(Key.CLOSE_ALONG_EDGE, true))));
        if (choices.closeAlongEdge()) {
            sketch.note(
                    "contours.close_along_edge is not used: it needs open lines, all ending on the edge of the plot");
        }
        return chains;
    }
}
