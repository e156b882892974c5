package org.coilmill.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Nesting;
import org.coilmill.geometry.Polyline;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Checks a user's lines as they were drawn, before any corner is rounded. */
@Internal
public final class DrawingChecks {

    private DrawingChecks() {}

    /** One open line alone is a wire already joined, and may cross itself. Anything else must be closed loops. A tangle comes first. */
    public static List<Finding> of(List<Polyline> lines, Wording wording) {
        Remedy closing = Remedy.of(wording.name(Setting.CLOSED), true);
        boolean path = lines.size() == 1 && !lines.get(0).isClosed();
        List<Finding> findings = new ArrayList<>();
        Crossings.Found found = Crossings.among(lines);
        if (!found.complete()) {
            findings.add(
                    Finding.Kind.TANGLE.error(
                            found.crossings().get(0).place(),
                            "the lines meet too often to check them further. Look for doubled loops, points out of order, or wrong columns"));
        }
        for (Crossings.Crossing crossing : found.crossings()) {
            String who = crossing.first() == crossing.second() ? "two parts of one line" : "the lines";
            findings.add(
                    path
                            ? Finding.Kind.CROSSING.warning(
                                    crossing.place(),
                                    "two strands " + crossing.verb() + ". The earlier is sunk under the later")
                            : Finding.Kind.CROSSING.error(
                                    crossing.place(),
                                    who + " " + crossing.verb()
                                            + (crossing.first() == crossing.second()
                                                    ? ". Make it separate loops, or leave its ends apart if it is a wire already joined"
                                                    : ". Move them apart")));
        }
        for (Polyline line : lines) {
            if (!path && !line.isClosed()) {
                findings.add(Finding.Kind.OPEN_PATH
                        .error(
                                line.end(),
                                "a line ends " + Decimals.trimmed(line.end().distance(line.start()), 2)
                                        + " mm from its start, and is not the only one. Close it, or set " + closing)
                        .curedBy(closing)
                        .along(List.of(line)));
            }
        }
        if (!path && findings.isEmpty()) {
            findings.addAll(reversed(lines, wording));
        }
        return findings;
    }

    private static List<Finding> reversed(List<Polyline> loops, Wording wording) {
        Nesting nesting = new Nesting(loops);
        List<Boolean> anticlockwise =
                loops.stream().map(loop -> loop.area() > 0).toList();
        BiPredicate<Integer, Integer> opposed = (a, b) -> !anticlockwise.get(a).equals(anticlockwise.get(b));
        return IntStream.range(0, loops.size())
                .filter(loop -> nesting.parent(loop) != Nesting.OUTSIDE && opposed.test(loop, nesting.parent(loop)))
                .filter(loop -> !nesting.children(loop).isEmpty()
                        && nesting.children(loop).stream().allMatch(child -> opposed.test(loop, child)))
                .mapToObj(loop -> Finding.Kind.REVERSED_LOOP
                        .warning(
                                loops.get(loop).start(),
                                "the current runs "
                                        + (anticlockwise.get(loop) ? "anticlockwise" : "clockwise")
                                        + ", against the loops on both sides. If that is not meant, reverse it, or set "
                                        + wording.name(Setting.DIRECTION))
                        .along(List.of(loops.get(loop))))
                .toList();
    }
}
