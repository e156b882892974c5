package org.coilmill.coil;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.input.Design;
import org.coilmill.spec.CoilSpec;
import org.coilmill.winding.Constraints;
import org.coilmill.winding.Designer;
import org.coilmill.winding.Goal;
import org.coilmill.winding.WoundCoil;

/** Finds changes that cure a refusal. Each is tried as it is printed, by the search that the user's next run would make. */
final class Remedies {
    /** Changes are tried so many at a time. The number is fixed, so that the advice does not depend on the machine. */
    private static final int ABREAST = 2;

    /** After so many changes have been tried, one that works is enough. */
    private static final int ENOUGH_TRIED = 4;

    private static final int MOST = 3;

    /** After so many steps of searching, two changes that work are enough. A limit in seconds would depend on the machine. */
    private static final int MUCH_WORK = 8;

    /** Tries one step of a change, and reports the steps of its search. */
    interface Trial {
        boolean works(Change change, Remedy step, Consumer<String> progress);
    }

    private Remedies() {}

    /** The findings of a refused design, with advice on the first error. */
    static List<Finding> advise(
            Design design, Function<CoilSpec, Constraints> constraints, Designer designer, WoundCoil refused) {
        Changes guesses = new Changes(design.spec());
        List<Remedy> cures = smallest(
                refused.performance()
                        .map(guesses::towards)
                        .orElseGet(() -> guesses.blind(!refused.windings().isEmpty())),
                (change, step, steps) -> design.changed()
                        .apply(step)
                        .filter(changed -> isMet(
                                changed,
                                constraints.apply(changed),
                                Optional.of(designer).filter(unused -> change.keepsPanels()),
                                steps))
                        .isPresent());
        return advising(
                refused.findings(), cures, "Try a smaller region, larger panels or a looser limit on the deviation.");
    }

    private static boolean isMet(CoilSpec spec, Constraints given, Optional<Designer> same, Consumer<String> progress) {

        Goal goal = spec.goal().orElseThrow();
        return !Finding.anyError(given.fabrication().check())
                && same.map(designer -> designer.under(given))
                        .orElseGet(() -> new Designer(given, goal))
                        .soonMeets(goal, progress);
    }

    /** The first step that works of each of a few changes, the smallest change first. */
    static List<Remedy> smallest(List<Change> changes, Trial trial) {
        List<Change> cures = new ArrayList<>();
        AtomicInteger work = new AtomicInteger();
        for (int tried = 0;
                tried < changes.size()
                        && (cures.isEmpty() || (tried < ENOUGH_TRIED && (cures.size() < 2 || work.get() < MUCH_WORK)));
                tried += ABREAST) {
            cures.addAll(changes.subList(tried, Math.min(changes.size(), tried + ABREAST)).parallelStream()
                    .map(change -> new Change(
                            change.size(),
                            change.steps().stream()
                                    .filter(step -> trial.works(change, step, unused -> work.incrementAndGet()))
                                    .limit(1)
                                    .toList(),
                            change.keepsPanels()))
                    .filter(change -> !change.steps().isEmpty())
                    .toList());
        }
        return cures.stream()
                .sorted(Comparator.comparingDouble(Change::size))
                .limit(MOST)
                .map(change -> change.steps().get(0))
                .toList();
    }

    /** The first error gets the cures, or else some words of untried advice. */
    static List<Finding> advising(List<Finding> findings, List<Remedy> cures, String otherwise) {
        Finding first = findings.stream().filter(Finding::isError).findFirst().orElseThrow();
        String advice = cures.isEmpty()
                ? "No small change was found that cures this. " + otherwise
                : cures.stream()
                        .map(Remedy::toString)
                        .collect(Collectors.joining(", or set ", "To cure this, set ", "."));
        return findings.stream()
                .map(each -> each.equals(first) ? first.advising(advice, cures) : each)
                .toList();
    }
}
