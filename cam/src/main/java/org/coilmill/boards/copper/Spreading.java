package org.coilmill.boards.copper;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;
import org.coilmill.spec.Laminate;
import org.coilmill.winding.Conductor;
import org.coilmill.winding.FluxMap;
import org.coilmill.winding.Heating;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/**
 * The temperature of a bare board, whose heat spreads in its plane and leaves from both faces. It is solved on a grid of
 * square cells. Each conducts well along its tracks, and across them only as its copper and its gaps do in series.
 */
final class Spreading {
    /** Conductivities in watts a millimetre and kelvin. */
    private static final double COPPER = 0.385;

    private static final double FR4 = 0.0003;

    /** The number of cells along the longer side. */
    private static final int CELLS = 56;

    /** What is summed in each cell: the conductance along x, along y and between them, the copper's area, and that times its width. */
    private static final int XX = 0;

    private static final int YY = 1;
    private static final int XY = 2;
    private static final int AREA = 3;
    private static final int WIDTH = 4;

    private final Laminate laminate;
    private final Vec2 corner;
    private final double side;
    private final int columns;
    private final int rows;
    private final double[][][] cells;
    private final DMatrixRMaj watts;

    private Spreading(Box board, Laminate laminate) {
        this.laminate = laminate;
        side = Math.max(board.width(), board.height()) / CELLS;
        columns = (int) Math.ceil(board.width() / side - 1e-6);
        rows = (int) Math.ceil(board.height() / side - 1e-6);
        corner = board.centre().minus(new Vec2(columns, rows).times(side / 2));
        cells = new double[columns][rows][WIDTH + 1];
        watts = new DMatrixRMaj((columns + 1) * (rows + 1), 1);
    }

    /**
     * The heat that leaves each part of a board at one ampere.
     *
     * @param inset how far a point lies within the board's material
     * @param cooling of each face, in watts a square metre and kelvin
     */
    static FluxMap of(
            List<Track> tracks,
            Box bounds,
            ToDoubleFunction<Vec2> inset,
            Laminate laminate,
            double gap,
            double cooling) {
        Spreading board = new Spreading(bounds, laminate);
        tracks.forEach(board::add);
        return board.solved(
                inset, gap, tracks.stream().map(Track::layer).distinct().count(), 2e-6 * cooling);
    }

    private int node(int column, int row) {
        return column * (rows + 1) + row;
    }

    private void add(Track track) {
        int steps = (int) Math.ceil(3 * track.line().length() / side);
        int lanes = (int) Math.ceil(3 * track.width() / side);
        double area = track.line().length() / steps * track.width() / lanes;
        double thickness = laminate.copper(track.layer());
        double heat = Conductor.RESISTIVITY / thickness * area / (track.width() * track.width());
        double conductance = COPPER * thickness * area / (side * side);
        for (int step = 0; step < steps; step++) {
            Pose pose = track.line().at(track.line().length() * (step + 0.5) / steps);
            Vec2 way = pose.heading();
            for (int lane = 0; lane < lanes; lane++) {
                Vec2 at = pose.beside(track.width() * ((lane + 0.5) / lanes - 0.5))
                        .minus(corner)
                        .times(1 / side);
                int i = Math.max(0, Math.min(columns - 1, (int) at.x()));
                int j = Math.max(0, Math.min(rows - 1, (int) at.y()));
                double[] cell = cells[i][j];
                cell[XX] += conductance * way.x() * way.x();
                cell[YY] += conductance * way.y() * way.y();
                cell[XY] += conductance * way.x() * way.y();
                cell[AREA] += area;
                cell[WIDTH] += area * track.width();
                for (int k = 0; k < 4; k++) {
                    watts.add(
                            node(i + k % 2, j + k / 2),
                            0,
                            heat * Math.abs(1 - k % 2 - (at.x() - i)) * Math.abs(1 - (k >> 1) - (at.y() - j)));
                }
            }
        }
    }

    /** Heat crosses a gap through the laminate, and must first spread into it over about half its thickness. */
    private double across(double[] cell, double gap, long layers) {
        double bare = FR4 * laminate.thickness();
        if (cell[AREA] == 0) {
            return bare;
        }
        double width = cell[WIDTH] / cell[AREA];
        double fill = Math.min(cell[AREA] / (side * side * layers), width / (width + gap + laminate.thickness() / 2));
        double covered = bare + (cell[XX] + cell[YY]) / fill;
        return 1 / (fill / covered + (1 - fill) / bare);
    }

    /** The loss is in watts a square millimetre and kelvin. */
    private FluxMap solved(ToDoubleFunction<Vec2> inset, double gap, long layers, double loss) {
        double[][] stencils = new double[watts.numRows][9];
        for (int i = 0; i < columns; i++) {
            for (int j = 0; j < rows; j++) {
                double[] cell = cells[i][j];
                double inside = 0.5 + inset.applyAsDouble(corner.plus(new Vec2(i + 0.5, j + 0.5).times(side))) / side;
                double share = Math.min(1, Math.max(Math.max(1e-6, inside), cell[AREA] / (side * side * layers)));
                double even = share * across(cell, gap, layers);
                for (int a = 0; a < 4; a++) {
                    for (int b = 0; b < 4; b++) {
                        stencils[node(i + a % 2, j + a / 2)][3 * (1 + b % 2 - a % 2) + 1 + b / 2 - a / 2] +=
                                between(a, b, cell, even) + (a == b ? share * loss * side * side / 4 : 0);
                    }
                }
            }
        }
        DMatrixRMaj kelvins = solution(stencils);
        double[][] fluxes = new double[columns + 1][rows + 1];
        for (int i = 0; i <= columns; i++) {
            int column = i;
            Arrays.setAll(fluxes[i], j -> Heating.COOLING * kelvins.get(node(column, j), 0));
        }
        return new FluxMap(corner, side, fluxes);
    }

    /** The entry for two corners of a cell. The tracks act on the mean slope, and so carry no heat across themselves. */
    private static double between(int a, int b, double[] cell, double even) {
        Vec2 one = new Vec2(a % 2 - 0.5, (a >> 1) - 0.5);
        Vec2 other = new Vec2(b % 2 - 0.5, (b >> 1) - 0.5);
        return cell[XX] * one.x() * other.x()
                + cell[YY] * one.y() * other.y()
                + cell[XY] * (one.x() * other.y() + one.y() * other.x())
                + even * (a == b ? 1 : a + b == 3 ? 0 : -0.5);
    }

    /** Each stencil has a node's entries for itself and its eight neighbours, in the order of their numbers. */
    private DMatrixRMaj solution(double[][] stencils) {
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(stencils.length, stencils.length, 9 * stencils.length);
        for (int node = 0; node < stencils.length; node++) {
            for (int k = 0; k < 9; k++) {
                if (stencils[node][k] != 0) {
                    matrix.nz_rows[matrix.nz_length] = node + node(k / 3 - 1, k % 3 - 1);
                    matrix.nz_values[matrix.nz_length++] = stencils[node][k];
                }
            }
            matrix.col_idx[node + 1] = matrix.nz_length;
        }
        LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver = LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
        DMatrixRMaj kelvins = watts.createLike();
        if (!solver.setA(matrix)) {
            throw new IllegalStateException("the board's conductances are not positive");
        }
        solver.solve(watts, kelvins);
        return kelvins;
    }
}
