package org.coilmill.design;

import java.util.List;
import org.coilmill.design.convex.Convex;
import org.coilmill.design.convex.Squares;
import org.coilmill.field.FieldRequirement;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Vec3;

/**
 * What a stream function leaves of a map T, as a mean square over the map's own. Its field is a multiple kT of the map
 * and a rest that is orthogonal to it. So where a strength K would make the whole map, it leaves (1 - k/K)^2 and the rest over K^2.
 */
final class Remainder {
    private final double[] strength;
    private final Convex rest;

    /** The map's root mean square over its greatest field. */
    final double fullness;

    Remainder(Problem problem) {
        FieldRequirement target = problem.target();
        List<Vec3> points = target.core();
        double size = Math.sqrt(points.stream()
                .map(target::at)
                .mapToDouble(each -> each.dot(each))
                .sum());
        fullness = size / Math.sqrt(points.size());
        strength = problem.response().strength;
        List<double[][]> errors = points.stream()
                .map(point -> problem.response().errors(target, point, problem.fieldsAt(point, 1), size))
                .toList();
        if (target.aboutMean()) {
            Response.takeOffMean(errors);
        }
        Squares squares = new Squares(strength.length);
        for (double[][] block : errors) {
            for (double[] row : block) {
                squares.add(1, row);
            }
        }
        double[][] matrix = new double[strength.length][strength.length];
        squares.addTo(matrix, 1);
        rest = Convex.quadratic(matrix);
    }

    /** The mean square of the rest, as a share of that of the multiple of the map. */
    double impurity(Solution solution) {
        return rest.value(solution.vector()) / Math.pow(solution.strength(), 2);
    }

    /** The remainder for a coil that makes a share of the map. */
    static double of(double share, double impurity) {
        return Math.pow(1 - share, 2) + share * share * impurity;
    }

    /** The remainder as a function of the amplitudes. */
    Convex at(double matching) {
        double[] share = Rows.times(strength, 1 / matching);
        double[][] square = new double[share.length][];
        for (int m = 0; m < share.length; m++) {
            square[m] = Rows.times(share, share[m]);
        }
        return Convex.sum(List.of(
                rest.times(1 / (matching * matching)),
                Convex.quadratic(square),
                Model.Affine.through(new double[share.length], 1, Rows.times(share, -2))
                        .function()));
    }
}
