package org.coilmill.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the readings of a map that do not belong with the others. It errs towards keeping a reading, since a true
 * field can be steep.
 *
 * @param strays their indices, by the cause
 * @param twoKinds whether the readings at each position fall into groups, as with two polarities
 */
public record Screening(Map<Cause, List<Integer>> strays, boolean twoKinds) {
    /** A thousand tesla in microtesla, which no magnet makes. */
    private static final double IMPOSSIBLE = 1e9;

    /** A stray lies this many times further from the trend than any reading that is kept. */
    private static final double GAP = 6;

    /** The trend needs so many readings to spare, or it cannot judge any. */
    private static final int SPARE = 3;

    public enum Cause {
        OVERLOAD("The file holds a meter's code for an overload."),
        CLIPPED(
                "Some readings stay at one extreme value where the field should go on changing, so the sensor was at the end of its range."),
        OUTLIER("Some readings lie far from the smooth field through all the others.");

        public final String words;

        Cause(String words) {
            this.words = words;
        }
    }

    public static Screening of(List<Reading> readings) {
        Map<Cause, List<Integer>> strays = new EnumMap<>(Cause.class);
        boolean twoKinds = false;
        double[] sizes = readings.stream()
                .mapToDouble(each -> Math.abs(each.value()))
                .sorted()
                .toArray();
        for (List<Integer> own : IntStream.range(0, readings.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> readings.get(i).component(), TreeMap::new, Collectors.toList()))
                .values()) {
            double usual = sizes[3 * (sizes.length - 1) / 4];
            List<Integer> kept = own;
            for (Cause cause : Cause.values()) {
                List<Reading> left = kept.stream().map(readings::get).toList();
                BitSet found = left.isEmpty() ? new BitSet() : find(cause, left, usual);
                List<Integer> before = kept;
                found.stream()
                        .forEach(i -> strays.computeIfAbsent(cause, unused -> new ArrayList<>())
                                .add(before.get(i)));
                kept = IntStream.range(0, before.size())
                        .filter(i -> !found.get(i))
                        .mapToObj(before::get)
                        .toList();
            }
            twoKinds |= areOfTwoKinds(kept.stream().map(readings::get).toList(), usual);
        }
        return new Screening(strays, twoKinds);
    }

    private static BitSet find(Cause cause, List<Reading> readings, double usual) {
        return switch (cause) {
            case OVERLOAD -> where(readings, value -> !(Math.abs(value) < IMPOSSIBLE));
            case CLIPPED -> {
                DoubleSummaryStatistics all =
                        readings.stream().mapToDouble(Reading::value).summaryStatistics();
                BitSet clipped = clipped(readings, all.getMax(), 1, rounding(readings, usual));
                clipped.or(clipped(readings, all.getMin(), -1, rounding(readings, usual)));
                yield clipped;
            }
            case OUTLIER -> outliers(readings, rounding(readings, usual));
        };
    }

    private static BitSet where(List<Reading> readings, DoublePredicate test) {
        BitSet found = new BitSet();
        IntStream.range(0, readings.size())
                .filter(i -> test.test(readings.get(i).value()))
                .forEach(found::set);
        return found;
    }

    /** A difference that the meter's last digit, or the arithmetic, could explain. */
    private static double rounding(List<Reading> readings, double usual) {
        double[] distinct = readings.stream()
                .mapToDouble(Reading::value)
                .distinct()
                .sorted()
                .toArray();
        double step = IntStream.range(1, distinct.length)
                .mapToDouble(i -> distinct[i] - distinct[i - 1])
                .min()
                .orElse(0);
        return Math.max(1e-5 * usual, Math.min(3 * step, usual / 50));
    }

    /** The readings at an extreme, if the others' trend goes on rising across them. A second extreme takes no part in the trend. */
    private static BitSet clipped(List<Reading> readings, double extreme, int way, double rounding) {
        BitSet flat = where(readings, value -> value == extreme);
        if (flat.cardinality() < 3) {
            return new BitSet();
        }
        DoubleSummaryStatistics all =
                readings.stream().mapToDouble(Reading::value).summaryStatistics();
        BitSet others = where(readings, value -> value > all.getMin() && value < all.getMax());
        for (int degree = 1; degree <= 2 && others.cardinality() > SPARE; degree++) {
            Trend trend = Trend.family(readings, degree).apply(others);
            double scatter = Math.max(rounding, GAP * trend.greatestSurprise(others));
            DoubleSummaryStatistics beyond =
                    flat.stream().mapToDouble(i -> -way * trend.residual(i)).summaryStatistics();
            if (others.cardinality() >= trend.size() + SPARE
                    && beyond.getMin() > -scatter
                    && beyond.getMax() - beyond.getMin() > scatter
                    && flat.stream().anyMatch(i -> trend.surprise(i, /* fitted= */ false) > scatter)) {
                return flat;
            }
        }
        return new BitSet();
    }

    /** Sets the worst fifth aside, so that strays cannot shield each other, and then takes back all that fit. */
    private static BitSet outliers(List<Reading> readings, double rounding) {
        int count = readings.size();
        Function<BitSet, Trend> family = Trend.family(readings, Integer.MAX_VALUE);
        BitSet kept = where(readings, value -> true);
        Trend trend = family.apply(kept);
        int fewest = Math.max(count - Math.max(1, count / 5), trend.size() + SPARE);
        while (kept.cardinality() > fewest) {
            Trend fit = trend;
            double[] surprises = IntStream.range(0, count)
                    .mapToDouble(i -> kept.get(i) ? fit.surprise(i, /* fitted= */ true) : -1)
                    .toArray();
            kept.stream()
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -surprises[i]))
                    .limit(Math.max(1, count / 40))
                    .toList()
                    .forEach(kept::clear);
            trend = family.apply(kept);
        }
        while (true) {
            Trend fit = trend;
            double limit = Math.max(rounding, GAP * fit.greatestSurprise(kept));
            // At the edge of a map the trend is a guess, and a wire nearby can make the field rise steeply.
            DoubleSummaryStatistics values =
                    kept.stream().mapToDouble(i -> readings.get(i).value()).summaryStatistics();
            double range = values.getMax() - values.getMin();
            int[] fitting = IntStream.range(0, count)
                    .filter(i -> !kept.get(i)
                            && (fit.surprise(i, /* fitted= */ false) <= limit
                                    || (fit.leverage(i) > 1 && Math.abs(fit.residual(i)) < range / 2)))
                    .toArray();
            if (fitting.length == 0) {
                kept.flip(0, count);
                return kept;
            }
            Arrays.stream(fitting).forEach(kept::set);
            trend = family.apply(kept);
        }
    }

    /** Noise would scatter each position's mean too. A second polarity leaves the means smooth. */
    private static boolean areOfTwoKinds(List<Reading> readings, double usual) {
        List<List<Reading>> repeated = readings.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.position(), each.axis()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.size() > 1)
                .toList();
        if (repeated.size() < 2 + SPARE) {
            return false;
        }
        List<Reading> means = new ArrayList<>();
        double variance = 0;
        for (List<Reading> group : repeated) {
            double mean = group.stream().mapToDouble(Reading::value).average().orElseThrow();
            means.add(new Reading(
                    group.get(0).position(),
                    group.get(0).component(),
                    mean,
                    group.get(0).axis()));
            variance += group.stream()
                            .mapToDouble(each -> Math.pow(each.value() - mean, 2))
                            .sum()
                    / (group.size() - 1)
                    / group.size()
                    / repeated.size();
        }
        BitSet all = where(means, value -> true);
        Trend trend = Trend.family(means, Integer.MAX_VALUE).apply(all);
        return means.size() >= trend.size() + SPARE
                && Math.sqrt(variance) > Math.max(usual / 100, 3 * trend.greatestSurprise(all));
    }
}
