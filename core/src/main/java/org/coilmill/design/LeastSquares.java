package org.coilmill.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.field.Target;
import org.coilmill.geometry.Vec3;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;

/**
 * The method of Davis et al.: minimises the mean of |B - T|^2 over the region, plus gamma times the integral of the
 * stream function's squared Laplacian. Gamma is in SI units, (T m / A)^2.
 *
 * <p>One singular value decomposition serves every gamma.
 */
public final class LeastSquares {
    /** From (T m / A)^2 to (uT mm / A)^2. */
    private static final double FROM_SI = 1e18;

    /** The decades of gamma that are searched, about the greatest singular value squared. */
    private static final int WEAKEST = -14;

    private static final int STRONGEST = 2;
    private static final int TRIALS_PER_DECADE = 3;
    private static final int REFINEMENTS = 8;

    private final Planes planes;
    private final List<Mode> modes;
    private final Target target;
    private final Budget budget;
    private final SimpleSVD<SimpleMatrix> svd;
    private final SimpleMatrix projectedTarget;
    private final List<Vec3> surface;
    private final SimpleMatrix atSurface;
    private final SimpleMatrix atCore;

    public LeastSquares(Planes planes, List<Mode> modes, Target target, Budget budget) {
        this.planes = planes;
        this.modes = List.copyOf(modes);
        this.target = target;
        this.budget = budget;
        double gap =
                (planes.separation() - Math.abs(target.size().dot(planes.frame().zAxis()))) / 2;
        ModeFields fields = new ModeFields(planes, modes, gap);
        surface = target.surface();
        atSurface = response(fields, surface);
        atCore = response(fields, target.core());

        List<Target.Sample> volume = target.volume();
        SimpleMatrix system =
                response(fields, volume.stream().map(Target.Sample::point).toList());
        SimpleMatrix wanted = new SimpleMatrix(system.getNumRows(), 1);
        for (int row = 0; row < system.getNumRows(); row++) {
            Target.Sample sample = volume.get(row / 3);
            double weight = Math.sqrt(sample.weight());
            wanted.set(row, weight * target.at(sample.point()).dot(Vec3.AXES.get(row % 3)));
            for (int m = 0; m < modes.size(); m++) {
                system.set(row, m, system.get(row, m) * weight * ease(m));
            }
        }
        svd = system.svd(true);
        projectedTarget = svd.getU().transpose().mult(wanted);
    }

    /** Three rows a point, and a column a mode. */
    private SimpleMatrix response(ModeFields fields, List<Vec3> points) {
        SimpleMatrix matrix = new SimpleMatrix(3 * points.size(), modes.size());
        IntStream.range(0, points.size()).parallel().forEach(p -> {
            List<Vec3> each = fields.at(points.get(p));
            for (int m = 0; m < each.size(); m++) {
                matrix.setColumn(
                        m, 3 * p, each.get(m).x(), each.get(m).y(), each.get(m).z());
            }
        });
        return matrix;
    }

    /** The amplitude of a mode that costs one unit of curvature. */
    private double ease(int mode) {
        return 1 / Math.sqrt(modes.get(mode).curvature(planes));
    }

    public Solution solve(double gamma) {
        SimpleMatrix filtered = projectedTarget.copy();
        for (int i = 0; i < filtered.getNumRows(); i++) {
            double singular = svd.getSingleValue(i);
            filtered.set(i, filtered.get(i) * singular / (singular * singular + gamma * FROM_SI));
        }
        SimpleMatrix amplitudes = svd.getV().mult(filtered);
        for (int m = 0; m < modes.size(); m++) {
            amplitudes.set(m, amplitudes.get(m) * ease(m));
        }
        StreamFunction stream = new StreamFunction(
                planes.width(),
                planes.height(),
                modes,
                IntStream.range(0, modes.size()).mapToObj(amplitudes::get).toList());
        double strength = target.strength(vectors(atCore.mult(amplitudes)));
        double deviation = target.deviation(surface, vectors(atSurface.mult(amplitudes)), strength)
                .orElse(Double.POSITIVE_INFINITY);
        double step = budget.step(stream.steepness(Math.max(64, 6 * stream.highestOrder())));
        return new Solution(stream, strength / step, deviation, gamma);
    }

    private static List<Vec3> vectors(SimpleMatrix column) {
        return IntStream.range(0, column.getNumRows() / 3)
                .mapToObj(p -> new Vec3(column.get(3 * p), column.get(3 * p + 1), column.get(3 * p + 2)))
                .toList();
    }

    /** The gamma that gives the most field per ampere within a deviation; if none is within, the least deviation. */
    public Solution strongestWithin(double deviation) {
        Comparator<Solution> merit = Comparator.<Solution>comparingDouble(
                        each -> -Math.max(each.deviation(), deviation))
                .thenComparingDouble(Solution::strength);
        double scale = Math.pow(svd.getSingleValue(0), 2) / FROM_SI;
        double ratio = Math.pow(10, 1.0 / TRIALS_PER_DECADE);
        Solution best = IntStream.rangeClosed(WEAKEST * TRIALS_PER_DECADE, STRONGEST * TRIALS_PER_DECADE)
                .mapToObj(trial -> solve(scale * Math.pow(10, (double) trial / TRIALS_PER_DECADE)))
                .max(merit)
                .orElseThrow();
        for (int i = 0; i < REFINEMENTS; i++) {
            ratio = Math.sqrt(ratio);
            double gamma = best.regularisation();
            best = Collections.max(List.of(best, solve(gamma * ratio), solve(gamma / ratio)), merit);
        }
        return best;
    }
}
