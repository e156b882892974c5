package org.coilmill.measure;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.field.Field;
import org.coilmill.geometry.Vec3;

/**
 * What would explain the difference between readings and a coil's prediction.
 *
 * @param wiring each panel's current against the intended: 1, -1 for reversed, or 0 for none
 * @param before the root mean square difference, as built
 * @param after the same, with the wiring and the movements
 * @param movements those that the readings fix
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
        Map<Movement, Estimate> movements,
        List<Movement> unseen,
        Optional<Estimate> scale,
        boolean otherWiring,
        Optional<Vec3> background,
        boolean unexplained) {
    /** A model is worse only if its sum of squares is greater by this many variances: three standard errors. */
    private static final double WORSE = 9;

    /** A difference of more than this share of the readings is no small error of assembly or scale. */
    private static final double LARGE = 0.03;

    private static final double LARGEST_SCALE_PERCENT = 50;

    private record Wiring(List<Integer> signs, double sumOfSquares) {}

    /**
     * Finds a diagnosis for readings in microtesla per ampere.
     *
     * @param panels each one's field at one ampere
     * @param normal from the first panel to the second
     * @param steady whether they were taken at a steady current, and so may hold a background
     */
    public static Diagnosis of(List<Reading> readings, List<Field> panels, Vec3 normal, boolean steady) {
        List<Field> known = panels.stream().map(Field::remembered).toList();
        List<Wiring> wirings = wirings(readings, known);
        Assembly assembly = new Assembly(readings, panels, wirings.get(0).signs, normal);
        List<Movement> all = List.copyOf(EnumSet.range(
                panels.size() == 1 ? Movement.SHIFT_ALONG_X : Movement.SEPARATION, Movement.SHIFT_ALONG_Z));
        List<Movement> seen = assembly.fixedAmong(all);
        Assembly.Fit best = assembly.fit(seen);
        double margin = WORSE * best.sumOfSquares() / Math.max(1, readings.size() - seen.size());

        Field intended = Field.sum(known);
        double asBuilt = Reading.sumOfSquares(readings, intended);
        double before = Math.sqrt(asBuilt / readings.size());
        Vec3 offset = meanDifference(readings, intended);
        double scatter =
                Reading.sumOfSquares(readings, point -> intended.at(point).plus(offset));
        if (steady && scatter < best.sumOfSquares() / 2) {
            return new Diagnosis(
                    Collections.nCopies(panels.size(), 1),
                    before,
                    Math.sqrt(scatter / readings.size()),
                    Map.of(),
                    List.of(),
                    Optional.empty(),
                    /* otherWiring= */ false,
                    Optional.of(offset),
                    /* unexplained= */ false);
        }
        return new Diagnosis(
                assembly.wiring(),
                before,
                Math.sqrt(best.sumOfSquares() / readings.size()),
                best.movements(),
                all.stream().filter(movement -> !seen.contains(movement)).toList(),
                scale(assembly, seen, best.sumOfSquares() + margin),
                wirings.get(1).sumOfSquares < wirings.get(0).sumOfSquares + margin,
                Optional.empty(),
                best.sumOfSquares()
                        > LARGE * LARGE * Math.max(asBuilt, Reading.sumOfSquares(readings, point -> Vec3.ZERO)));
    }

    /** Every way to connect the panels with some current in one, the best fitting first. */
    private static List<Wiring> wirings(List<Reading> readings, List<Field> panels) {
        Stream<List<Integer>> ways = panels.size() == 1
                ? Stream.of(List.of(1), List.of(-1))
                : Stream.of(1, -1, 0)
                        .flatMap(a -> Stream.of(1, -1, 0)
                                .filter(b -> a != 0 || b != 0)
                                .map(b -> List.of(a, b)));
        return ways.map(signs -> new Wiring(
                        signs,
                        Reading.sumOfSquares(
                                readings,
                                point -> IntStream.range(0, signs.size())
                                        .mapToObj(p -> panels.get(p).at(point).times(signs.get(p)))
                                        .reduce(Vec3.ZERO, Vec3::plus))))
                .sorted(Comparator.comparingDouble(Wiring::sumOfSquares))
                .toList();
    }

    /** An error of scale in place of one of separation, if it is plausible, significant and fits well enough. */
    private static Optional<Estimate> scale(Assembly assembly, List<Movement> seen, double worst) {
        Assembly.Fit scaled = assembly.fit(Stream.concat(
                        Stream.of(Movement.SCALE), seen.stream().filter(movement -> movement != Movement.SEPARATION))
                .toList());
        return Optional.ofNullable(scaled.movements().get(Movement.SCALE))
                .filter(percent -> Math.abs(percent.value()) < LARGEST_SCALE_PERCENT
                        && Math.abs(percent.value()) > 1.5 * percent.twoSigma()
                        && scaled.sumOfSquares() < worst);
    }

    private static Vec3 meanDifference(List<Reading> readings, Field field) {
        double[] left = Reading.less(readings, field);
        IntToDoubleFunction mean = axis -> IntStream.range(0, left.length)
                .filter(i -> readings.get(i).component() == axis)
                .mapToDouble(i -> left[i])
                .average()
                .orElse(0);
        return new Vec3(mean.applyAsDouble(0), mean.applyAsDouble(1), mean.applyAsDouble(2));
    }
}
