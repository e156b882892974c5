package org.coilmill.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilmill.field.Field;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Vec3;

/**
 * Panels as they may have been put together, held against some readings.
 *
 * @param wiring each panel's current against the intended
 * @param normal from the first panel to the second
 */
record Assembly(List<Reading> readings, List<Field> panels, List<Integer> wiring, Vec3 normal) {
    /** A movement that is known no better than this, in millimetres, is not known. */
    private static final double VAGUE = 15;

    /** The field is so nearly linear in a few millimetres that three steps of Gauss and Newton are plenty. */
    private static final int STEPS = 3;

    private static final double NUDGE = 0.01;

    record Fit(Map<Movement, Estimate> movements, double sumOfSquares) {}

    private Field field(Map<Movement, Double> moved) {
        ToDoubleFunction<Movement> by = movement -> moved.getOrDefault(movement, 0.0);
        Vec3 shift = new Vec3(
                by.applyAsDouble(Movement.SHIFT_ALONG_X),
                by.applyAsDouble(Movement.SHIFT_ALONG_Y),
                by.applyAsDouble(Movement.SHIFT_ALONG_Z));
        Vec3 half = normal.times(by.applyAsDouble(Movement.SEPARATION) / 2);
        double scale = 1 + by.applyAsDouble(Movement.SCALE) / 100;
        return point -> IntStream.range(0, panels.size())
                .mapToObj(p -> panels.get(p)
                        .at(point.minus(shift).plus(half.times(p == 0 ? 1 : -1)))
                        .times(wiring.get(p) * scale))
                .reduce(Vec3.ZERO, Vec3::plus);
    }

    /** Drops the vaguest movement until all that are left are fixed by the readings, each apart from the others. */
    List<Movement> fixedAmong(List<Movement> all) {
        List<Movement> kept = new ArrayList<>(all);
        double[] left = Reading.less(readings, field(Map.of()));
        List<double[]> columns = new ArrayList<>(slopes(Map.of(), left, all));
        while (!kept.isEmpty()) {
            Regression fit = new Regression(columns, left);
            ToDoubleFunction<Integer> doubt = k -> fit.resolves(k) && fit.spare() > 1
                    ? fit.estimate(k).twoSigma()
                    : 1e9 / (1e-30 + Rows.dot(columns.get(k), columns.get(k)));
            int vaguest = IntStream.range(0, kept.size())
                    .boxed()
                    .max(Comparator.comparingDouble(doubt))
                    .orElseThrow();
            if (fit.rank() == kept.size() && fit.spare() > 1 && doubt.applyAsDouble(vaguest) < VAGUE) {
                break;
            }
            kept.remove(vaguest);
            columns.remove(vaguest);
        }
        return kept;
    }

    Fit fit(List<Movement> free) {
        Map<Movement, Double> values = new EnumMap<>(Movement.class);
        Map<Movement, Estimate> estimates = new EnumMap<>(Movement.class);
        for (int step = 1; ; step++) {
            double[] left = Reading.less(readings, field(values));
            if (free.isEmpty()) {
                return new Fit(estimates, Rows.dot(left, left));
            }
            Regression fit = new Regression(slopes(values, left, free), left);
            for (int k = 0; k < free.size(); k++) {
                Estimate change = fit.estimate(k);
                estimates.put(
                        free.get(k),
                        new Estimate(values.merge(free.get(k), change.value(), Double::sum), change.twoSigma()));
            }
            if (step == STEPS) {
                return new Fit(estimates, fit.sumOfSquares());
            }
        }
    }

    private List<double[]> slopes(Map<Movement, Double> at, double[] leftThere, List<Movement> free) {
        return free.stream()
                .map(movement -> {
                    Map<Movement, Double> moved = new HashMap<>(at);
                    moved.merge(movement, NUDGE, Double::sum);
                    double[] left = Reading.less(readings, field(moved));
                    Arrays.setAll(left, i -> (leftThere[i] - left[i]) / NUDGE);
                    return left;
                })
                .toList();
    }
}
