package org.coilmill.winding;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Vec2;

/** The heat that leaves each place of a panel, at the nodes of a grid, in the unit of {@link Heating#flux}. */
public final class FluxMap {
    static final FluxMap NONE = new FluxMap(Vec2.ZERO, 1, new double[1][1]);

    private static final double CELL = 10;

    private final Vec2 corner;
    private final double step;
    private final double[][] fluxes;

    public FluxMap(Vec2 corner, double step, double[][] fluxes) {
        this.corner = corner;
        this.step = step;
        this.fluxes = fluxes;
    }

    /** Where each square of 20 mm sheds its own heat, from so many faces. The arcs' ohms a millimetre are by their numbers. */
    static FluxMap ofSquares(List<Arc> arcs, IntToDoubleFunction ohms, double faces) {
        Box bounds = Box.around(arcs.stream()
                        .flatMap(arc -> Curve.of(arc).points(1).stream())
                        .toList())
                .grown(2 * CELL);
        Vec2 corner = new Vec2(Math.floor(bounds.minX() / CELL), Math.floor(bounds.minY() / CELL)).times(CELL);
        double[][] fluxes = new double[2 + (int) (bounds.width() / CELL)][2 + (int) (bounds.height() / CELL)];
        for (int k = 0; k < arcs.size(); k++) {
            Arc arc = arcs.get(k);
            int steps = (int) Math.ceil(arc.length() / 2.5);
            double flux = ohms.applyAsDouble(k) * arc.length() / steps / faces / Math.pow(2e-3 * CELL, 2);
            for (int i = 0; i < steps; i++) {
                Vec2 point = arc.point(arc.length() * (i + 0.5) / steps).minus(corner);
                for (int square = 0; square < 4; square++) {
                    fluxes[(int) (point.x() / CELL) + square % 2][(int) (point.y() / CELL) + square / 2] += flux;
                }
            }
        }
        return new FluxMap(corner, CELL, fluxes);
    }

    public Stream<Vec2> nodes() {
        return IntStream.range(0, fluxes.length)
                .boxed()
                .flatMap(i ->
                        IntStream.range(0, fluxes[i].length).mapToObj(j -> corner.plus(new Vec2(i, j).times(step))));
    }

    /** The flux at the nearest node, or zero beyond the grid. */
    public double at(Vec2 place) {
        long i = Math.round((place.x() - corner.x()) / step);
        long j = Math.round((place.y() - corner.y()) / step);
        return i >= 0 && i < fluxes.length && j >= 0 && j < fluxes[0].length ? fluxes[(int) i][(int) j] : 0;
    }

    public Vec2 warmest() {
        return nodes().max(Comparator.comparingDouble(this::at)).orElseThrow();
    }
}
