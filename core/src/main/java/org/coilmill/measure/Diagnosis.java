package org.coilmill.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.design.convex.Convex;
import org.coilmill.field.Field;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec3;

/**
 * What would explain the difference between readings and a coil's prediction.
 *
 * @param wiring each panel's current against the intended: 1, -1 for reversed, or 0 for none
 * @param before the root mean square difference, as built
 * @param after the same, with the wiring and the movements
 * @param movements in millimetres, by name, for those that the readings fix
 * @param unseen the movements that they do not
 * @param scale a factor on the whole field, where that explains the readings as well as a change of separation does
 * @param otherWiring whether another wiring fits as well
 * @param background a uniform field left in a steady map, where that explains it better than any fault of the coil
 * @param unexplained whether much of the difference is left over
 */
public record Diagnosis(
        List<Integer> wiring,
        double before,
        double after,
        Map<String, Estimate> movements,
        List<String> unseen,
        Optional<Estimate> scale,
        boolean otherWiring,
        Optional<Vec3> background,
        boolean unexplained) {

    public static final String SEPARATION = "separation";

    /** A movement that is known no better than this, in millimetres, is not known. */
    private static final double VAGUE = 15;

    /** A model is worse only if its sum of squares is greater by this many variances: three standard errors. */
    private static final double WORSE = 9;

    /** Of the readings' size: more than this is no small error of assembly or scale. */
    private static final double LARGE = 0.03;

    private static final double LARGEST_SCALE_PERCENT = 50;

    private record Trial(Map<String, Estimate> movements, Regression last) {}

    /**
     * For readings in microtesla per ampere.
     *
     * @param panels each one's field at one ampere
     * @param normal from the first panel to the second
     * @param steady whether they were taken at a steady current, and so may hold a background
     */
    public static Diagnosis of(List<Reading> readings, List<Field> panels, Vec3 normal, boolean steady) {
        List<double[]> each =
                panels.stream().map(panel -> sample(readings, panel)).toList();
        ToDoubleFunction<List<Integer>> misfit = signs -> IntStream.range(0, readings.size())
                .mapToDouble(i -> Math.pow(
                        readings.get(i).value()
                                - IntStream.range(0, signs.size())
                                        .mapToDouble(p -> signs.get(p) * each.get(p)[i])
                                        .sum(),
                        2))
                .sum();
        List<List<Integer>> wirings = (panels.size() == 1
                        ? Stream.of(List.of(1), List.of(-1))
                        : Stream.of(1, -1, 0)
                                .flatMap(a -> Stream.of(1, -1, 0).map(b -> List.of(a, b)))
                                .filter(signs -> !signs.equals(List.of(0, 0))))
                .sorted(Comparator.comparingDouble(misfit))
                .toList();
        List<Integer> wiring = wirings.get(0);
        Function<Map<String, Double>, Field> model = moved -> point -> {
            Vec3 shifted = point.minus(new Vec3(
                    moved.getOrDefault("shift along x", 0.0),
                    moved.getOrDefault("shift along y", 0.0),
                    moved.getOrDefault("shift along z", 0.0)));
            Vec3 half = normal.times(moved.getOrDefault(SEPARATION, 0.0) / 2);
            return IntStream.range(0, panels.size())
                    .mapToObj(p -> panels.get(p)
                            .at(p == 0 ? shifted.plus(half) : shifted.minus(half))
                            .times(wiring.get(p) * (1 + moved.getOrDefault("scale", 0.0) / 100)))
                    .reduce(Vec3.ZERO, Vec3::plus);
        };
        List<String> all = Stream.of(SEPARATION, "shift along x", "shift along y", "shift along z")
                .skip(panels.size() == 1 ? 1 : 0)
                .toList();
        List<String> seen = seen(readings, model, all);
        Trial best = seen.isEmpty() ? null : fit(readings, model, seen);
        double left = best == null ? misfit.applyAsDouble(wiring) : best.last.sumOfSquares();
        double variance = left / Math.max(1, readings.size() - seen.size());
        Trial scaled = fit(
                readings,
                model,
                Stream.concat(Stream.of("scale"), seen.stream().filter(name -> !name.equals(SEPARATION)))
                        .toList());
        double[] off = left(readings, Field.sum(panels));
        IntToDoubleFunction mean = axis -> IntStream.range(0, off.length)
                .filter(i -> readings.get(i).component() == axis)
                .mapToDouble(i -> off[i])
                .average()
                .orElse(0);
        Vec3 offset = new Vec3(mean.applyAsDouble(0), mean.applyAsDouble(1), mean.applyAsDouble(2));
        double[] scatter = left(readings, Field.sum(List.of(Field.sum(panels), point -> offset)));
        if (steady && Convex.dot(scatter, scatter) < left / 2) {
            return new Diagnosis(
                    Collections.nCopies(panels.size(), 1),
                    Math.sqrt(Convex.dot(off, off) / off.length),
                    Math.sqrt(Convex.dot(scatter, scatter) / off.length),
                    Map.of(),
                    List.of(),
                    Optional.empty(),
                    false,
                    Optional.of(offset),
                    false);
        }
        double size = readings.stream()
                .mapToDouble(reading -> reading.value() * reading.value())
                .sum();
        return new Diagnosis(
                wiring,
                Math.sqrt(misfit.applyAsDouble(Collections.nCopies(panels.size(), 1)) / readings.size()),
                Math.sqrt(left / readings.size()),
                best == null ? Map.of() : best.movements,
                all.stream().filter(name -> !seen.contains(name)).toList(),
                Optional.ofNullable(scaled.movements.get("scale"))
                        .filter(factor -> Math.abs(factor.value()) < LARGEST_SCALE_PERCENT
                                && Math.abs(factor.value()) > 1.5 * factor.twoSigma()
                                && scaled.last.sumOfSquares() < left + WORSE * variance),
                misfit.applyAsDouble(wirings.get(1)) < misfit.applyAsDouble(wiring) + WORSE * variance,
                Optional.empty(),
                left > LARGE * LARGE * Math.max(size, Convex.dot(off, off)));
    }

    private static double[] sample(List<Reading> readings, Field field) {
        Field known = field.remembered();
return readings.parallelStream().mapToDouble(reading -> reading.of(known)).toArray();
    }

    /** Drops the vaguest movement until all that are left are fixed by the readings, each apart from the others. */
    private static List<String> seen(
            List<Reading> readings, Function<Map<String, Double>, Field> model, List<String> all) {
        List<String> names = new ArrayList<>(all);
        List<double[]> columns = new ArrayList<>(slopes(readings, model, Map.of(), all));
        double[] left = left(readings, model.apply(Map.of()));
        while (!names.isEmpty()) {
            Regression fit = new Regression(columns, left);
            ToDoubleFunction<Integer> doubt = k -> fit.resolves(k) && fit.spare() > 1
                    ? fit.estimate(k).twoSigma()
                    : 1e9 / (1e-30 + Convex.dot(columns.get(k), columns.get(k)));
            int vaguest = IntStream.range(0, names.size())
                    .boxed()
                    .max(Comparator.comparingDouble(doubt))
                    .orElseThrow();
            if (fit.rank() == names.size() && fit.spare() > 1 && doubt.applyAsDouble(vaguest) < VAGUE) {
                break;
            }
            names.remove(vaguest);
            columns.remove(vaguest);
        }
        return names;
    }

    /** By Gauss and Newton; the field is so nearly linear in a few millimetres that three steps are plenty. */
    private static Trial fit(List<Reading> readings, Function<Map<String, Double>, Field> model, List<String> names) {
        Map<String, Double> values = new HashMap<>();
        for (int step = 1; ; step++) {
            Regression fit =
                    new Regression(slopes(readings, model, values, names), left(readings, model.apply(values)));
            Map<String, Estimate> estimates = new LinkedHashMap<>();
            for (int k = 0; k < names.size(); k++) {
                Estimate change = fit.estimate(k);
                estimates.put(
                        names.get(k),
                        new Estimate(values.merge(names.get(k), change.value(), Double::sum), change.twoSigma()));
            }
            if (step == 3) {
                return new Trial(estimates, fit);
            }
        }
    }

    private static double[] left(List<Reading> readings, Field field) {
        double[] predicted = sample(readings, field);
        return IntStream.range(0, predicted.length)
                .mapToDouble(i -> readings.get(i).value() - predicted[i])
                .toArray();
    }

    private static List<double[]> slopes(
            List<Reading> readings,
            Function<Map<String, Double>, Field> model,
            Map<String, Double> at,
            List<String> names) {
        double step = 0.01;
        double[] here = sample(readings, model.apply(at));
        return names.stream()
                .map(name -> {
                    Map<String, Double> moved = new HashMap<>(at);
                    moved.merge(name, step, Double::sum);
                    double[] there = sample(readings, model.apply(moved));
                    return IntStream.range(0, here.length)
                            .mapToDouble(i -> (there[i] - here[i]) / step)
                            .toArray();
                })
                .toList();
    }

    /** In words, a sentence for each finding. */
    public List<String> explanation() {
        List<String> lines = new ArrayList<>();
        background.ifPresent(
                field -> lines.add(
                        "A uniform background of " + Decimals.place(field)
                                + " uT/A explains the difference best; subtract a map with the coil off, or read each position at two currents."));
        if (unexplained) {
            lines.add(
                    "No wiring or movement accounts for these readings, or they are very noisy, so trust what follows little; check the axes, the units and the background.");
        }
        if (wiring.stream().allMatch(sign -> sign < 0)) {
            lines.add("The whole field is reversed: the supply, the shunt or the sensor is the other way round.");
        } else if (wiring.stream().anyMatch(sign -> sign < 1)) {
            lines.add("The readings fit best with "
                    + IntStream.range(0, wiring.size())
                            .filter(p -> wiring.get(p) < 1)
                            .mapToObj(p -> "panel " + (char) ('a' + p)
                                    + (wiring.get(p) < 0 ? " reversed" : " carrying no current"))
                            .collect(Collectors.joining(" and "))
                    + "; check the connections against the report.");
        }
        if (otherWiring) {
            lines.add(
                    "Another wiring fits these readings as well; to tell them apart, read some points nearer one panel.");
        }
        movements.forEach((name, estimate) -> lines.add("Best-fitting " + name
                + (name.equals(SEPARATION) ? ", less the design's: " : " of the coil: ") + estimate + " mm"
                + (Math.abs(estimate.value()) > estimate.twoSigma() ? "." : ", which may be none.")));
        scale.ifPresent(percent -> lines.add("A scale error of " + percent
                + " % in the sensor or the shunt explains the readings at least as well"
                + (movements.containsKey(SEPARATION) ? ", so they cannot tell it from a change of separation." : ".")));
        if (!unseen.isEmpty()) {
            lines.add("These readings cannot tell the " + String.join(", the ", unseen)
                    + "; that takes other positions or components.");
        }
        return lines;
    }
}
