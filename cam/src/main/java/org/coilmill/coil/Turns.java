package org.coilmill.coil;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.input.Design;
import org.coilmill.milling.sheets.Milling;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.Key;
import org.coilmill.spec.MillSpec;
import org.coilmill.winding.Constraints;
import org.coilmill.winding.Designer;
import org.coilmill.winding.Goal;
import org.coilmill.winding.Performance;
import org.coilmill.winding.WoundCoil;

/** Chooses the number of turns in a groove: of the coils that are nearly as good as the best, the quickest to mill. */
final class Turns {
    /** A coil is nearly as good as another if its objective is within this factor. */
    private static final double NEARLY = 1.03;

    /** Full squares, which waste no room, and steps between them. Two are tried at a time, whatever the machine. */
    private static final List<Integer> LADDER = List.of(1, 4, 9, 16, 25, 36, 64, 100, 144, 225, 324, 484, 729, 1024);

    private static final int ABREAST = 2;

    private record Trial(int turns, WoundCoil coil, double minutes) {
        /** The logarithm of the objective, with a penalty for any miss. */
        double score() {
            return coil.performance().map(Performance::score).orElse(Double.POSITIVE_INFINITY);
        }
    }

    private Turns() {}

    /** The setting that takes the place of "auto"; empty if the design has no such choice to make. */
    static Optional<Remedy> chosen(
            Design design, Function<CoilSpec, Constraints> constraints, Consumer<String> progress) {
        CoilSpec spec = design.spec();
        if (!spec.mill().map(MillSpec::choosesTurns).orElse(false)) {
            return Optional.empty();
        }
        return Optional.of(Remedy.of(
                Key.TURNS,
                spec.contours()
                        .map(own -> own.contours().wholeTurns())
                        .orElseGet(() -> searched(design, constraints, progress))));
    }

    /** Up the ladder, until the best lies behind. */
    private static int searched(Design design, Function<CoilSpec, Constraints> constraints, Consumer<String> progress) {
        List<Trial> trials = new ArrayList<>();
        for (int from = 0; from < LADDER.size(); from += ABREAST) {
            progress.accept("Trying other numbers of turns in a groove");
            List<Trial> next = LADDER.subList(from, from + ABREAST).parallelStream()
                    .flatMap(turns -> design
                            .changed()
                            .apply(Remedy.of(Key.TURNS, turns))
                            .map(spec -> trial(turns, spec, constraints.apply(spec)))
                            .stream())
                    .toList();
            trials.addAll(next);
            if (next.size() < ABREAST || isPast(next, trials)) {
                break;
            }
        }
        double bar = bar(trials.stream().filter(trial -> trial.coil.isSound()).toList());
        return trials.stream()
                .filter(trial -> trial.coil.isSound() && trial.score() <= bar)
                .min(Comparator.comparingDouble(Trial::minutes))
                .or(() -> trials.stream().min(Comparator.comparingDouble(Trial::score)))
                .map(Trial::turns)
                .orElse(1);
    }

    /**
     * Where a few wide grooves must fill a narrow band, some numbers fit it and their neighbours do not. So while no coil
     * is sound, only a step with no coil at all ends the search.
     */
    private static boolean isPast(List<Trial> step, List<Trial> all) {
        Trial last = step.get(step.size() - 1);
        return all.stream().anyMatch(trial -> trial.coil.isSound())
                ? last.score() > bar(all)
                : step.stream().allMatch(trial -> Double.isInfinite(trial.score()));
    }

    private static double bar(List<Trial> trials) {
        return trials.stream().mapToDouble(Trial::score).min().orElse(Double.POSITIVE_INFINITY) + Math.log(NEARLY);
    }

    private static Trial trial(int turns, CoilSpec spec, Constraints given) {
        Goal goal = spec.goal().orElseThrow();
        WoundCoil coil = Finding.anyError(given.fabrication().check())
                ? WoundCoil.refused(given.fabrication().check())
                : new Designer(given, goal).design(goal, step -> {});
        return new Trial(
                turns,
                coil,
                coil.isSound()
                        ? Stock.of(coil, new Milling(spec.panels(), spec.mill().orElseThrow())).stream()
                                .mapToDouble(stock -> stock.copies() * stock.minutes())
                                .sum()
                        : Double.POSITIVE_INFINITY);
    }
}
