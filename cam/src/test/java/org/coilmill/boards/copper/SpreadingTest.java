package org.coilmill.boards.copper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Vec2;
import org.coilmill.spec.Laminate;
import org.coilmill.winding.Conductor;
import org.coilmill.winding.FluxMap;
import org.coilmill.winding.Heating;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The estimate of a board's temperature, against a closed form and against a fine finite-difference model of every track. */
class SpreadingTest {
    private static final double GAP = 0.25;
    private static final double COOLING = 10;
    private static final double PIXEL = 0.25;

    private static double estimate(List<Track> tracks, Box board, Laminate laminate) {
        FluxMap map = Spreading.of(tracks, board, board::inset, laminate, GAP, COOLING);
        return map.at(map.warmest()) / Heating.COOLING;
    }

    private static List<Track> onBothLayers(Curve line, double width) {
        List<Track> tracks = new ArrayList<>();
        line.arcs()
                .forEach(arc ->
                        tracks.addAll(List.of(new Track(0, arc, width, 0, 0, 0), new Track(1, arc, width, 0, 0, 0))));
        return tracks;
    }

    /** Thick copper makes a small board one temperature, so all its heat leaves evenly from both faces. */
    @Test
    void aSmallBoardOfThickCopperWarmsAsOneBody() {
        List<Track> tracks = onBothLayers(Curve.circle(Vec2.ZERO, 2), 3.8);
        double watts = 2 * Conductor.RESISTIVITY * 2 * Math.PI * 2 / (3.8 * 0.21);
        assertThat(estimate(tracks, Box.centred(8, 8), new Laminate(2, 3, 0.21, 0.21, 2.58)))
                .isCloseTo(watts / (2 * COOLING * 64e-6), withinPercentage(5));
    }

    /** The estimate allows for heat's spreading into the laminate at each gap, which a flat model cannot, and so may be warmer. */
    @ParameterizedTest
    @CsvSource({"35, 1.6, 0.75, 8, 0", "70, 0.8, 2.75, 4, 0", "35, 1.6, 1.25, 6, 4", "140, 1.6, 0.5, 1, 0"})
    void turnsOffTheMiddleOfABoardWarmItAsAFineModelSays(
            double um, double thickness, double width, int turns, double bulge) {
        Box board = Box.centred(60, 60);
        Laminate laminate = new Laminate(2, thickness, um / 1000, um / 1000, thickness - um / 500);
        List<Track> tracks = new ArrayList<>();
        for (int turn = 0; turn < turns; turn++) {
            double half = 20 - turn * (width + GAP) + 0.125 * ((int) (4 * width) % 2);
            // With a bulge, the turns are further apart on one side, and so the other is the warmer.
            tracks.addAll(onBothLayers(
                    new Box(-half - bulge * (1 - turn), -half, half, half)
                            .moved(point -> point.plus(new Vec2(4, 2)))
                            .outline(),
                    width));
        }
        assertThat(estimate(tracks, board, laminate) / finiteDifferences(tracks, laminate))
                .isBetween(0.93, 1.25);
    }

    /** Each pixel of a board of 60 mm is copper or not, and conjugate gradients find their temperatures. */
    private static double finiteDifferences(List<Track> tracks, Laminate laminate) {
        int side = (int) (60 / PIXEL);
        double[] conductance = new double[side * side];
        double[] heat = new double[side * side];
        for (int k = 0; k < heat.length; k++) {
            Vec2 at = new Vec2(Math.floorDiv(k, side) + 0.5, k % side + 0.5)
                    .times(PIXEL)
                    .minus(new Vec2(30, 30));
            double width = tracks.stream()
                    .filter(track -> Box.around(List.of(
                                            track.line().start(), track.line().end()))
                                    .grown(track.width() / 2)
                                    .inset(at)
                            > 0)
                    .mapToDouble(Track::width)
                    .max()
                    .orElse(0);
            conductance[k] = 0.0003 * laminate.thickness() + (width > 0 ? 2 * 0.385 * laminate.outer() : 0);
            heat[k] = width > 0 ? 2 * Conductor.RESISTIVITY * PIXEL * PIXEL / (laminate.outer() * width * width) : 0;
        }
        double[] kelvins = new double[heat.length];
        double[] left = heat.clone();
        double[] way = heat.clone();
        double squared = dot(left, left);
        while (squared > 1e-8 * dot(heat, heat)) {
            double[] lost = losses(way, conductance, side);
            double step = squared / dot(way, lost);
            Arrays.setAll(kelvins, k -> kelvins[k] + step * way[k]);
            Arrays.setAll(left, k -> left[k] - step * lost[k]);
            double share = dot(left, left) / squared;
            squared *= share;
            Arrays.setAll(way, k -> left[k] + share * way[k]);
        }
        return Arrays.stream(kelvins).max().orElseThrow();
    }

    private static double[] losses(double[] kelvins, double[] conductance, int side) {
        double[] lost = new double[kelvins.length];
        for (int k = 0; k < lost.length; k++) {
            lost[k] += 2e-6 * COOLING * PIXEL * PIXEL * kelvins[k];
            for (int next : new int[] {k % side < side - 1 ? k + 1 : k, k + side < lost.length ? k + side : k}) {
                double flow = 2 / (1 / conductance[k] + 1 / conductance[next]) * (kelvins[k] - kelvins[next]);
                lost[k] += flow;
                lost[next] -= flow;
            }
        }
        return lost;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int k = 0; k < one.length; k++) {
            sum += one[k] * other[k];
        }
        return sum;
    }
}
