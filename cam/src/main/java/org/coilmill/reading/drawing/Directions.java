package org.coilmill.reading.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.check.Finding;
import org.coilmill.contour.Orientation;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Polyline;

/** Makes each line run with its current: by the levels where those decide, and then as the user says. */
final class Directions {
    /** Steps between levels may differ by this share, as rounded ones do. */
    private static final double EVEN = 0.05;

    private Directions() {}

    static List<Chain> of(List<Chain> chains, Choices choices, Sketch sketch) {
        boolean levelled =
                chains.stream().allMatch(chain -> chain.stroke().level().isPresent());
        if (levelled) {
            checkSteps(chains, sketch);
        }
        boolean orientable = levelled
                && chains.stream()
                        .allMatch(chain -> chain.isClosed()
                                && chain.line().points().size() > 3
                                && chain.stroke().sense() != Stroke.Sense.NEGATED);
        return (orientable ? byLevels(chains, sketch) : chains)
                .stream()
                        .map(chain -> {
                            Choices.Direction wanted =
                                    choices.directionOf(chain.stroke().layers());
                            boolean anticlockwise = (wanted == Choices.Direction.ANTICLOCKWISE)
                                    != (chain.stroke().sense() == Stroke.Sense.NEGATED);
                            return wanted != Choices.Direction.AS_WRITTEN
                                            && (chain.line().area() > 0) != anticlockwise
                                    ? chain.along(chain.line().reversed())
                                    : chain;
                        })
                        .toList();
    }

    private static double level(Chain chain) {
        return chain.stroke().level().orElseThrow();
    }

    /** Loops that were drawn with their current keep it, if they all agree with the levels under either convention. */
    private static List<Chain> byLevels(List<Chain> chains, Sketch sketch) {
        List<Polyline> lines = Orientation.byLevels(
                chains.stream().map(Chain::line).toList(),
                chains.stream().map(Directions::level).toList());
        long agreements = IntStream.range(0, lines.size())
                .mapToObj(i -> lines.get(i).area() * chains.get(i).line().area() > 0)
                .distinct()
                .count();
        if (agreements == 1 && chains.get(0).stroke().sense() == Stroke.Sense.AS_DRAWN) {
            return chains;
        }
        sketch.note("the contour levels give the current's direction, which is anticlockwise round a peak");
        return IntStream.range(0, lines.size())
                .mapToObj(i -> chains.get(i).along(lines.get(i)))
                .toList();
    }

    private static void checkSteps(List<Chain> chains, Sketch sketch) {
        double[] levels = chains.stream()
                .mapToDouble(chain -> level(chain) + 0.0)
                .sorted()
                .distinct()
                .toArray();
        DoubleSummaryStatistics steps = IntStream.range(1, levels.length)
                .mapToDouble(i -> levels[i] - levels[i - 1])
                .summaryStatistics();
        if (steps.getCount() > 1 && steps.getMax() > (1 + EVEN) * steps.getMin()) {
            sketch.report(
                    Finding.Kind.UNEVEN_LEVELS.warning(
                            chains.get(0).line().start(),
                            "the levels are " + Decimals.significant(steps.getMin(), 3) + " to "
                                    + Decimals.significant(steps.getMax(), 3)
                                    + " apart, but every loop of one wire carries the same current, so the field is not the stream function's. Contour it at even steps"));
        }
    }
}
