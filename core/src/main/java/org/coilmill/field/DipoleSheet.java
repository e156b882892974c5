package org.coilmill.field;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.geometry.Work;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * Some sources on one rectangle, as dipoles along its normal on a grid of Chebyshev's nodes. From afar, a few of those
 * make the field of any flat winding.
 */
@Internal
public final class DipoleSheet {
    /** The nodes along each side of the grids that are kept. */
    public static final List<Integer> ORDERS = List.of(2, 3, 4, 6, 9, 13, 18, 24, 32);

    private static final int FINEST = 32;

    /** Its origin is the rectangle's centre. */
    public final Frame frame;

    public final Vec2 half;

    /** For each source, the integrals of its stream function times each product of two Chebyshev polynomials. */
    private final List<double[][]> moments;

    private final Map<Integer, double[][]> grids;

    private DipoleSheet(Frame frame, Vec2 half, List<double[][]> moments, Map<Integer, double[][]> grids) {
        this.frame = frame;
        this.half = half;
        this.moments = moments;
        this.grids = grids;
    }

    private DipoleSheet(Box box, double height, List<double[][]> moments) {
        this(
                new Frame(box.centre().atHeight(height), Vec3.X, Vec3.Y),
                new Vec2(box.width() / 2, box.height() / 2),
                moments,
                new ConcurrentHashMap<>());
    }

    /** The dipoles of a closed path that lies nearly level, by Green's theorem. */
    static DipoleSheet of(List<Vec3> path, double amperes) {
        Box box = Box.around(path.stream().map(Vec3::plan).toList()).grown(1e-3);
        List<Vec3> thinned = Thinning.of(path, Math.min(box.width(), box.height()) / 2);
        double[][] moments = new double[FINEST][FINEST];
        List<Quadrature> rule = Quadrature.gauss(2);
        double length = 0;
        double height = 0;
        for (int k = 0; k < thinned.size(); k++) {
            Vec3 from = thinned.get(k);
            Vec3 side = thinned.get((k + 1) % thinned.size()).minus(from);
            int pieces = (int) Math.ceil(
                    2 * FINEST * Math.max(Math.abs(side.x()) / box.width(), Math.abs(side.y()) / box.height()));
            length += side.length();
            height += side.length() * (from.z() + side.z() / 2);
            for (int piece = 0; piece < pieces; piece++) {
                for (Quadrature node : rule) {
                    Vec2 at = from.plan()
                            .plus(side.plan().times((piece + (1 + node.node()) / 2) / pieces))
                            .minus(box.centre());
                    double[] alongX = chebyshev(2 * at.x() / box.width(), FINEST + 1);
                    double[] alongY = chebyshev(2 * at.y() / box.height(), FINEST);
                    for (int p = 0; p < FINEST; p++) {
                        double integral = p == 0
                                ? alongX[1]
                                : alongX[p + 1] / (2 * p + 2) - (p == 1 ? 0 : alongX[p - 1] / (2 * p - 2));
                        Rows.add(moments[p], amperes * integral * box.width() / 2 * side.y() / pieces / 2, alongY);
                    }
                }
            }
        }
        return new DipoleSheet(box, length > 0 ? height / length : 0, List.<double[][]>of(moments));
    }

    /** The dipoles of stream functions that are zero round a box, each by its values at the corners of a square grid, row by row. */
    public static DipoleSheet of(Box box, List<double[]> samples) {
        int cells = (int) Math.rint(Math.sqrt(samples.get(0).length)) - 1;
        List<double[]> polynomials = IntStream.rangeClosed(0, cells)
                .mapToObj(i -> chebyshev(2.0 * i / cells - 1, FINEST))
                .toList();
        return new DipoleSheet(
                box,
                0,
                samples.parallelStream()
                        .map(values -> {
                            double[][] moments = new double[FINEST][FINEST];
                            for (int j = 0; j <= cells; j++) {
                                double[] row = new double[FINEST];
                                for (int i = 0; i <= cells; i++) {
                                    Rows.add(
                                            row,
                                            values[j * (cells + 1) + i] * box.width() * box.height() / cells / cells,
                                            polynomials.get(i));
                                }
                                for (int p = 0; p < FINEST; p++) {
                                    Rows.add(moments[p], row[p], polynomials.get(j));
                                }
                            }
                            return moments;
                        })
                        .toList());
    }

    private static double[] chebyshev(double u, int count) {
        double[] values = new double[count];
        values[0] = 1;
        values[1] = u;
        for (int p = 2; p < count; p++) {
            values[p] = 2 * u * values[p - 1] - values[p - 2];
        }
        return values;
    }

    /** Moved from the origin to a frame. */
    public DipoleSheet placed(Frame motion) {
        Work.checkpoint();
        return new DipoleSheet(motion.place(frame), half, moments, grids);
    }

    public int sources() {
        return moments.size();
    }

    /** The place of a Chebyshev node, from -1 to 1. */
    public static double node(int i, int order) {
        return Math.cos(Math.PI * (i + 0.5) / order);
    }

    /** The nodes of a grid in the rig, with y running fastest. */
    public List<Vec3> nodes(int order) {
        return IntStream.range(0, order * order)
                .mapToObj(k ->
                        frame.place(new Vec3(half.x() * node(k / order, order), half.y() * node(k % order, order), 0)))
                .toList();
    }

    /** Each source's dipole at each node, in ampere square millimetres. */
    public double[][] dipoles(int order) {
        return grids.computeIfAbsent(order, this::grid);
    }

    private double[][] grid(int order) {
        double[][] weights = IntStream.range(0, order)
                .mapToObj(i -> chebyshev(node(i, order), order))
                .toArray(double[][]::new);
        for (double[] row : weights) {
            Arrays.setAll(row, p -> row[p] * (p == 0 ? 1.0 : 2.0) / order);
        }
        double[][] grid = new double[order * order][sources()];
        for (int source = 0; source < sources(); source++) {
            for (int i = 0; i < order; i++) {
                double[] column = new double[FINEST];
                for (int p = 0; p < order; p++) {
                    Rows.add(column, weights[i][p], moments.get(source)[p]);
                }
                for (int j = 0; j < order; j++) {
                    grid[i * order + j][source] = Rows.dot(weights[j], column);
                }
            }
        }
        return grid;
    }
}
