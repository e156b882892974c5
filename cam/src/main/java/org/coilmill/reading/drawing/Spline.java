package org.coilmill.reading.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Vec3;

/** A rational B-spline. The weights matter: without them a circle comes out as a rounded square. */
final class Spline {
    private static final int HIGHEST_DEGREE = 15;

    private final int degree;
    private final double[] knots;
    private final List<Vec3> controls;
    private final double[] weights;

    private Spline(int degree, double[] knots, List<Vec3> controls, double[] weights) {
        this.degree = degree;
        this.knots = knots;
        this.controls = controls;
        this.weights = weights;
    }

    /** A spline, or empty if its parts do not fit together. No weights means all equal. */
    static Optional<Spline> of(int degree, double[] knots, List<Vec3> controls, double[] weights) {
        boolean sound = degree >= 1
                && degree <= HIGHEST_DEGREE
                && controls.size() > degree
                && knots.length == controls.size() + degree + 1
                && IntStream.range(1, knots.length).allMatch(i -> knots[i] >= knots[i - 1])
                && (weights.length == 0 || weights.length == controls.size())
                && Arrays.stream(weights).allMatch(weight -> weight > 0);
        return sound ? Optional.of(new Spline(degree, knots, controls, weights)) : Optional.empty();
    }

    /** A smooth chain of cubics through points, each with the tangent of the parabola through its neighbours. */
    static Optional<Spline> through(List<Vec3> given, boolean closed) {
        List<Vec3> points = new ArrayList<>();
        Stream.concat(given.stream(), given.stream().limit(closed ? 1 : 0))
                .filter(point -> points.isEmpty() || point.distance(points.get(points.size() - 1)) > 0)
                .forEachOrdered(points::add);
        int last = points.size() - 1;
        if (last < 1) {
            return Optional.empty();
        }
        boolean ring = last > 1 && points.get(0).equals(points.get(last));
        IntFunction<Vec3> tangent = i -> {
            Vec3 before = points.get(i).minus(points.get(i > 0 ? i - 1 : ring ? last - 1 : 0));
            Vec3 after = points.get(i < last ? i + 1 : ring ? 1 : last).minus(points.get(i));
            double a = before.length();
            double b = after.length();
            return a * b == 0
                    ? before.plus(after).unit()
                    : before.times(b / a).plus(after.times(a / b)).times(1 / (a + b));
        };
        List<Vec3> controls = new ArrayList<>(List.of(points.get(0)));
        for (int i = 0; i < last; i++) {
            double third = points.get(i).distance(points.get(i + 1)) / 3;
            controls.add(points.get(i).plus(tangent.apply(i).times(third)));
            controls.add(points.get(i + 1).minus(tangent.apply(i + 1).times(third)));
            controls.add(points.get(i + 1));
        }
        double[] knots = IntStream.range(0, controls.size() + 4)
                .map(k -> Math.min(last, Math.max(0, k - 1) / 3))
                .asDoubleStream()
                .toArray();
        return of(3, knots, controls, new double[0]);
    }

    /** Each polynomial piece, as a curve from 0 to 1. Repeated knots have none between them. */
    List<DoubleFunction<Vec3>> spans() {
        return IntStream.range(degree, controls.size())
                .filter(span -> knots[span + 1] > knots[span])
                .<DoubleFunction<Vec3>>mapToObj(span ->
                        t -> at(span, knots[span] + t * (knots[span + 1] - knots[span])))
                .toList();
    }

    /** De Boor's algorithm, in homogeneous coordinates. */
    private Vec3 at(int span, double parameter) {
        Vec3[] points = new Vec3[degree + 1];
        double[] masses = new double[degree + 1];
        for (int j = 0; j <= degree; j++) {
            masses[j] = weights.length == 0 ? 1 : weights[span - degree + j];
            points[j] = controls.get(span - degree + j).times(masses[j]);
        }
        for (int round = 1; round <= degree; round++) {
            for (int j = degree; j >= round; j--) {
                double left = knots[span - degree + j];
                double share = (parameter - left) / (knots[span + 1 + j - round] - left);
                points[j] = points[j - 1].times(1 - share).plus(points[j].times(share));
                masses[j] = masses[j - 1] * (1 - share) + masses[j] * share;
            }
        }
        return points[degree].times(1 / masses[degree]);
    }
}
