package org.coilmill.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilmill.design.convex.Cones;
import org.coilmill.design.convex.Convex;
import org.coilmill.field.FieldRequirement;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Vec3;

/** What each of some sources does to all that is wanted of the field. Its rows have a column for each source. */
final class Response {
    /** Each source's share of the wanted shape. */
    final double[] strength;

    /** For points of the region, the rows that give B - kT over the greatest T. */
    final List<double[][]> errors;

    /** The rows for points of the quiet boxes. They give B over the most that a strength of one allows. */
    final List<double[][]> leaks;

    /** Where the sources are symmetric so is their error, and one side stands for both. */
    Response(FieldRequirement target, Function<Vec3, List<Vec3>> fields, int perEdge, Predicate<Vec3> represents) {
        List<List<Vec3>> atCore = target.core().parallelStream().map(fields).toList();
        ToDoubleFunction<List<Vec3>> projection = target.strengths();
        strength = IntStream.range(0, atCore.get(0).size())
                .mapToDouble(m -> projection.applyAsDouble(
                        atCore.stream().map(each -> each.get(m)).toList()))
                .toArray();
        double greatest = target.greatest();
        errors = target.region().surface(perEdge).parallelStream()
                .filter(represents)
                .map(point -> errors(target, point, fields.apply(point), greatest))
                .toList();
        if (target.aboutMean()) {
            takeOffMean(errors);
        }
        leaks = target.quiet().stream()
                .flatMap(box -> box.surface(5).parallelStream()
                        .filter(represents)
                        .map(point -> rows(
                                fields.apply(point).stream()
                                        .map(field -> field.times(1 / (box.limit() * greatest)))
                                        .toList(),
                                Vec3.AXES))
                        .toList()
                        .stream())
                .toList();
    }

    private Response(double[] strength, List<double[][]> errors, List<double[][]> leaks) {
        this.strength = strength;
        this.errors = errors;
        this.leaks = leaks;
    }

    /** The rows that give B - kT at a point, in some unit. */
    double[][] errors(FieldRequirement target, Vec3 point, List<Vec3> fields, double unit) {
        double[][] rows = rows(fields, target.judged());
        for (int axis = 0; axis < rows.length; axis++) {
            double wanted = target.at(point).dot(target.judged().get(axis));
            double[] row = rows[axis];
            Arrays.setAll(row, m -> (row[m] - wanted * strength[m]) / unit);
        }
        return rows;
    }

    /** Changes each point's rows so that they give its field less the mean of all. */
    static void takeOffMean(List<double[][]> blocks) {
        for (int axis = 0; axis < blocks.get(0).length; axis++) {
            double[] sum = new double[blocks.get(0)[axis].length];
            for (double[][] block : blocks) {
                Rows.add(sum, 1, block[axis]);
            }
            for (double[][] block : blocks) {
                Rows.add(block[axis], -1.0 / blocks.size(), sum);
            }
        }
    }

    /** The response to the target or its negative, whichever some amplitudes make. */
    Response facing(double[] amplitudes) {
        return Rows.dot(strength, amplitudes) >= 0 ? this : new Response(Rows.times(strength, -1), errors, leaks);
    }

    static double[][] rows(List<Vec3> fields, List<Vec3> axes) {
        return axes.stream()
                .map(axis -> fields.stream().mapToDouble(axis::dot).toArray())
                .toArray(double[][]::new);
    }

    double deviation(double[] amplitudes) {
        return relative(errors, amplitudes);
    }

    /** The greatest share of its limit that a quiet box has. */
    double leak(double[] amplitudes) {
        return relative(leaks, amplitudes);
    }

    private double relative(List<double[][]> blocks, double[] amplitudes) {
        double k = Rows.dot(strength, amplitudes);
        double greatest = 0;
        for (double[][] block : blocks) {
            double sum = 0;
            for (double[] row : block) {
                double part = Rows.dot(row, amplitudes);
                sum += part * part;
            }
            greatest = Math.max(greatest, sum);
        }
        return k > 0 ? Math.sqrt(greatest) / k : Double.POSITIVE_INFINITY;
    }

    /** The barrier for some of the rows' staying under a multiple of the strength. */
    Convex under(List<double[][]> blocks, double limit) {
        return new Cones(blocks, Rows.times(strength, limit), 0);
    }
}
