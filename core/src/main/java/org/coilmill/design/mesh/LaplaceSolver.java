package org.coilmill.design.mesh;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Work;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.simple.SimpleEVD;
import org.ejml.simple.SimpleMatrix;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** Laplace's equation on a mesh whose edge is held at zero, or on each window at one free value. */
public final class LaplaceSolver {
    /** The mark for a node whose value is zero. */
    public static final int HELD = -1;

    /** The mark for a node on a mirror, across which the function is even. */
    public static final int FREE = -2;

    /** Each round of inverse iteration damps what is rougher than the modes. They need to be smooth, not exact. */
    private static final int ROUNDS = 3;

    /** A function by its value at each node, with a mean square of a quarter. */
    public static final class Shape {
        final double[] values;
        public final double waveNumber;

        private Shape(double[] values, double waveNumber) {
            this.values = values;
            this.waveNumber = waveNumber;
        }
    }

    private final Mesh mesh;
    private final int[] unknowns;
    private final List<Integer> windows = new ArrayList<>();
    private final double[] masses;
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
            LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);

    /** A node on the edge is held, free, or on the window with a number. */
    public LaplaceSolver(Mesh mesh, ToIntFunction<Vec2> kind) {
        this.mesh = mesh;
        int[] kinds = IntStream.range(0, mesh.nodes.size())
                .map(i -> i < mesh.edge.size() ? kind.applyAsInt(mesh.nodes.get(i)) : FREE)
                .toArray();
        boolean[] meshed = new boolean[kinds.length];
        mesh.triangles.forEach(corners -> Arrays.stream(corners).forEach(corner -> meshed[corner] = true));
        unknowns = new int[kinds.length];
        Arrays.fill(unknowns, HELD);
        // Row by row and the windows last, which keeps the factor narrow.
        List<Integer> order = IntStream.range(0, kinds.length)
                .filter(i -> meshed[i] && kinds[i] != HELD)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(i -> kinds[i])
                        .thenComparingDouble(i -> mesh.nodes.get(i).y()))
                .toList();
        int count = 0;
        for (int k = 0; k < order.size(); k++) {
            int node = order.get(k);
            boolean shared = kinds[node] >= 0 && k > 0 && kinds[order.get(k - 1)] == kinds[node];
            unknowns[node] = shared ? count - 1 : count++;
            if (kinds[node] >= 0 && !shared) {
                windows.add(unknowns[node]);
            }
        }
        masses = new double[count];
        factorise();
    }

    private void factorise() {
        Map<Long, Double> sums = new TreeMap<>();
        long count = masses.length;
        for (int[] corners : mesh.triangles) {
            for (int a = 0; a < 3; a++) {
                for (int b = 0; b < 3 && unknowns[corners[a]] >= 0; b++) {
                    masses[unknowns[corners[a]]] += mesh.area(corners) / 9;
                    if (unknowns[corners[b]] >= 0) {
                        sums.merge(
                                unknowns[corners[a]] * count + unknowns[corners[b]],
                                mesh.area(corners) * mesh.slope(corners, a).dot(mesh.slope(corners, b)),
                                Double::sum);
                    }
                }
            }
        }
        DMatrixSparseTriplet stiffness = new DMatrixSparseTriplet(masses.length, masses.length, sums.size());
        sums.forEach((place, value) -> stiffness.addItem((int) (place / count), (int) (place % count), value));
        if (count > 0 && !solver.setA(DConvertMatrixStruct.convert(stiffness, (DMatrixSparseCSC) null))) {
            throw new IllegalStateException("a part of the mesh is held nowhere");
        }
    }

    public double area() {
        return Arrays.stream(masses).sum();
    }

    /** The lowest modes, and then for each of some windows the harmonic function of a current round it. */
    public List<Shape> shapes(int wanted, int mostWindows) {
        int count = Math.min(wanted, masses.length / 2);
        if (count == 0) {
            return List.of();
        }
        List<Shape> shapes = new ArrayList<>(modes(count));
        // It has no curvature but on the window's edge, where the modes would need short waves to follow it.
        double waveNumber = shapes.get(count / 4).waveNumber;
        windows.stream()
                .sorted(Comparator.comparingDouble(window -> -masses[window]))
                .limit(mostWindows)
                .forEach(window -> {
                    double[] source = new double[masses.length];
                    source[window] = 1;
                    shapes.add(shape(solved(source), waveNumber));
                });
        return shapes;
    }

    /** Finds the lowest modes by inverse iteration on a subspace, and Rayleigh and Ritz's method. */
    private List<Shape> modes(int count) {
        Random random = new Random(1);
        int spanned = count + count / 4;
        List<double[]> span = Stream.generate(
                        () -> random.doubles(masses.length, -1, 1).toArray())
                .limit(spanned)
                .toList();
        for (int round = 0; round < ROUNDS; round++) {
            span = orthonormal(span.stream()
                    .map(each -> solved(weighted(solved(weighted(each)))))
                    .toList());
        }
        List<double[]> basis = span;
        List<double[]> images =
                basis.stream().map(each -> weighted(solved(weighted(each)))).toList();
        SimpleMatrix inverse = new SimpleMatrix(spanned, spanned);
        for (int a = 0; a < spanned; a++) {
            for (int b = 0; b <= a; b++) {
                inverse.set(a, b, Rows.dot(basis.get(a), images.get(b)));
                inverse.set(b, a, inverse.get(a, b));
            }
        }
        SimpleEVD<SimpleMatrix> ritz = inverse.eig();
        return IntStream.range(0, spanned)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -ritz.getEigenvalue(k).real))
                .limit(count)
                .map(k -> {
                    double[] mode = new double[masses.length];
                    SimpleMatrix mix = requireNonNull(ritz.getEigenVector(k));
                    IntStream.range(0, spanned).forEach(a -> Rows.add(mode, mix.get(a), basis.get(a)));
                    return shape(mode, Math.sqrt(1 / ritz.getEigenvalue(k).real));
                })
                .toList();
    }

    private List<double[]> orthonormal(List<double[]> vectors) {
        for (int a = 0; a < vectors.size(); a++) {
            double[] own = vectors.get(a);
            double norm = Math.sqrt(Rows.dot(own, weighted(own)));
            Arrays.setAll(own, i -> own[i] / norm);
            double[] dual = weighted(own);
            vectors.subList(a + 1, vectors.size()).forEach(later -> Rows.add(later, -Rows.dot(dual, later), own));
        }
        return vectors;
    }

    private double[] weighted(double[] values) {
        double[] weighted = new double[values.length];
        Arrays.setAll(weighted, i -> masses[i] * values[i]);
        return weighted;
    }

    private double[] solved(double[] sources) {
        Work.checkpoint();
        DMatrixRMaj solution = new DMatrixRMaj(sources.length, 1);
        solver.solve(DMatrixRMaj.wrap(sources.length, 1, sources), solution);
        return solution.getData();
    }

    private Shape shape(double[] values, double waveNumber) {
        double scale = Math.sqrt(area() / 4 / Rows.dot(values, weighted(values)));
        return new Shape(
                Arrays.stream(unknowns)
                        .mapToDouble(unknown -> unknown < 0 ? 0 : scale * values[unknown])
                        .toArray(),
                waveNumber);
    }
}
