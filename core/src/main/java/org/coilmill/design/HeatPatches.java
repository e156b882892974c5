package org.coilmill.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Vec2;

/** The heat that a stream function makes in many patches of a panel, each as a block of rows. */
final class HeatPatches {
    /** The side of the square over which heat spreads, in millimetres. */
    static final double SIDE = 20;

    /** The number of patches along each side of the part that stands for all its mirror images. */
    private static final int PATCHES = 12;

    /** Tracks that fill their room are hotter where they crowd, so a patch is crossed in so many steps. */
    private static final int PARTS = 3;

    static final double SQUARE_MM_A_SQUARE_METRE = 1e6;

    /** The heat in a patch is the length of its rows' product with the amplitudes, to the gauge's degree. */
    final List<double[][]> blocks = new ArrayList<>();

    private final Basis basis;
    private final Gauge gauge;

    /** The turns that cross a patch are the function's change across it. The warmest has at least one loop. */
    HeatPatches(Problem problem, Gauge gauge) {
        this.gauge = gauge;
        basis = problem.basis();
        double flux = SQUARE_MM_A_SQUARE_METRE
                / gauge.faces()
                * gauge.sheet()
                / (gauge.fillsItsRoom() ? gauge.laps() : gauge.widest());
        double scale = Math.pow(flux, 1.0 / gauge.degree()) / SIDE;
        double[] oneLoop = new double[basis.size() + 1];
        oneLoop[basis.size()] = scale * gauge.laps();
        int parts = gauge.fillsItsRoom() ? PARTS : 1;
        Box box = basis.alone(0).bounds();
        Vec2 from = new Vec2(
                basis.symmetry().x() == 0 ? box.minX() : 0, basis.symmetry().y() == 0 ? box.minY() : 0);
        for (int i = 0; i <= PATCHES; i++) {
            for (int j = 0; j <= PATCHES; j++) {
                Vec2 centre = new Vec2(
                        from.x() + (box.maxX() - SIDE / 2 - from.x()) * i / PATCHES,
                        from.y() + (box.maxY() - SIDE / 2 - from.y()) * j / PATCHES);
                List<double[]> rows = Stream.of(new Vec2(SIDE / parts, 0), new Vec2(0, SIDE / parts))
                        .flatMap(step -> IntStream.range(0, parts)
                                .mapToObj(k -> Rows.times(
                                        change(centre.plus(step.times(k - (parts - 1) / 2.0)), step.times(0.5)),
                                        scale * Math.sqrt(parts))))
                        .toList();
                problem.sides()
                        .forEach(side -> blocks.add(Stream.concat(
                                        rows.stream().map(row -> basis.signed(row, side)), Stream.of(oneLoop))
                                .toArray(double[][]::new)));
            }
        }
    }

    private double[] change(Vec2 centre, Vec2 reach) {
        double[] change = basis.valuesAt(centre.plus(reach));
        Rows.add(change, -1, basis.valuesAt(centre.minus(reach)));
        return change;
    }

    /** The heat in the warmest patch, in watts a square metre at one ampere. */
    double heat(double[] amplitudes) {
        return blocks.stream()
                .mapToDouble(block -> heat(block, amplitudes))
                .max()
                .orElseThrow();
    }

    private double heat(double[][] block, double[] amplitudes) {
        double sum = 0;
        for (double[] row : block) {
            double part = Rows.affine(row, amplitudes);
            sum += part * part;
        }
        return gauge.degree() == 2 ? sum : Math.sqrt(sum);
    }
}
