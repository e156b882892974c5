package org.coilmill.tiling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;
import org.coilmill.route.RoutingBounds;

/** Places the seams of one direction where they graze the loops least. */
final class Seams {
    /** The material that is left between a mounting hole and a seam. */
    private static final double WEB = 1.5;

    /** How far a seam may move from where equal sheets would put it, as a share of a sheet. */
    private static final double FREEDOM = 0.2;

    private static final double STEP = 0.5;

    /** A millimetre of graze is worth moving a seam by this much. */
    private static final double DISTANCE_PER_GRAZE = 20;

    private final List<Curve> loops;
    private final Vec2 across;

    private final double reach;

    /** Where a seam would cut a mounting hole. */
    private final List<Span> barred;

    /** Prepares a search for seams at right angles to a direction, which loops graze within a reach. */
    Seams(List<Curve> loops, List<Window> holes, Vec2 across, double reach) {
        this.loops = loops;
        this.across = across;
        this.reach = reach;
        barred = holes.stream()
                .map(hole -> new Span(hole.centre().dot(across), hole.centre().dot(across))
                        .widened(hole.radius() + WEB + reach / 2))
                .toList();
    }

    /** Where loops that run along the seams' direction lie across it, at least within a band: sorted, each standing for a step. */
    private double[] alongside(Span band) {
        double steepest = Math.sin(RoutingBounds.GRAZING);
        DoubleStream.Builder places = DoubleStream.builder();
        for (Curve loop : loops) {
            for (Arc arc : loop.arcs()) {
                int steps = (int) Math.ceil(arc.length() / STEP);
                for (long i = 0; i < steps; ) {
                    Pose pose = arc.at(arc.length() * (i + 0.5) / steps);
                    double place = pose.point().dot(across);
                    double slant = Math.abs(pose.heading().dot(across));
                    if (slant < steepest) {
                        places.add(place);
                    }
                    // It takes at least this far to reach the band, and to turn along it.
                    double ahead = Math.max(
                            Math.abs(place - band.middle()) - band.length() / 2,
                            slant < steepest ? 0 : (slant - steepest) * arc.radius());
                    i += Math.max(1, (int) (ahead / STEP));
                }
            }
        }
        return places.build().sorted().toArray();
    }

    /** The two ends and the seams between them, for sheets no wider than a limit. */
    List<Double> between(double from, double to, int sheets, double widest) {
        List<Double> edges = new ArrayList<>(List.of(from));
        for (int i = 1; i < sheets; i++) {
            double even = (from * (sheets - i) + to * i) / sheets;
            double play = FREEDOM * (to - from) / sheets;
            double least = Math.max(even - play, to - (sheets - i) * widest);
            double most = Math.min(even + play, edges.get(i - 1) + widest);
            double[] alongside = alongside(new Span(least, most).widened(reach + STEP));
            DoubleStream moved = IntStream.rangeClosed((int) Math.ceil(least / STEP), (int) Math.floor(most / STEP))
                    .mapToDouble(k -> k * STEP);
            edges.add(DoubleStream.concat(DoubleStream.of(even).filter(x -> x >= least && x <= most), moved)
                    .boxed()
                    .min(Comparator.comparingDouble(x -> DISTANCE_PER_GRAZE * graze(x, alongside) + Math.abs(x - even)))
                    .orElse(least <= most ? least : even));
        }
        edges.add(to);
        return edges;
    }

    private double graze(double seam, double[] alongside) {
        return barred.stream().anyMatch(span -> seam > span.from() && seam < span.to())
                ? 1e9
                : STEP * (countBelow(seam + reach, alongside) - countBelow(seam - reach, alongside));
    }

    private static int countBelow(double place, double[] alongside) {
        int found = Arrays.binarySearch(alongside, place);
        return found < 0 ? -found - 1 : found;
    }
}
