package org.coilmill.contour;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.geometry.Nesting;
import org.coilmill.geometry.Polyline;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Gives contours that were saved with their levels, but in no set direction, the direction of their current. */
@Internal
public final class Orientation {
    private Orientation() {}

    /** Each loop comes back with the higher ground on its left. The loops must be closed. */
    public static List<Polyline> byLevels(List<Polyline> loops, List<Double> levels) {
        Nesting nesting = new Nesting(loops);
        boolean[] risesInwards = new boolean[loops.size()];
        double outside = outside(nesting, levels);
        Deque<Integer> waiting = new ArrayDeque<>(nesting.children(Nesting.OUTSIDE));
        while (!waiting.isEmpty()) {
            int loop = waiting.remove();
            int parent = nesting.parent(loop);
            int order = Double.compare(
                    levels.get(loop) + 0.0, (parent == Nesting.OUTSIDE ? outside : levels.get(parent)) + 0.0);
            // A loop on its parent's level is where the ground between them comes back to that level.
            risesInwards[loop] = order != 0 ? order > 0 : parent == Nesting.OUTSIDE || !risesInwards[parent];
            waiting.addAll(nesting.children(loop));
        }
        return IntStream.range(0, loops.size())
                .mapToObj(i -> (loops.get(i).area() > 0) == risesInwards[i]
                        ? loops.get(i)
                        : loops.get(i).reversed())
                .toList();
    }

    /** A height that the ground outside all the loops could have. It is zero unless the levels show otherwise. */
    private static double outside(Nesting nesting, List<Double> levels) {
        List<Integer> outermost = nesting.children(Nesting.OUTSIDE);
        DoubleSummaryStatistics range =
                outermost.stream().mapToDouble(levels::get).summaryStatistics();
        if (range.getMin() < range.getMax()) {
            return (range.getMin() + range.getMax()) / 2;
        }
        return outermost.stream()
                .flatMap(loop -> nesting.children(loop).stream())
                .mapToDouble(child -> levels.get(child) - range.getMin())
                .filter(rise -> rise != 0)
                .map(rise -> range.getMin() - rise / 2)
                .findFirst()
                .orElse(0);
    }
}
