package org.coilmill.coil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.input.Design;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.RigSpec;
import org.coilmill.winding.Goal;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * Several coils about one centre.
 *
 * @param coils none if panels would collide
 * @param findings all of them, each with its coil's name
 */
public record Rig(RigSpec spec, List<Coil> coils, List<Finding> findings) {
    /**
     * Designs the coils side by side.
     *
     * @param changed reads the design again with a remedy; empty where that would be refused
     */
    @Internal
    public static Rig of(RigSpec spec, Function<Remedy, Optional<RigSpec>> changed, Consumer<String> progress) {
        if (!spec.collisions().isEmpty()) {
            return new Rig(spec, List.of(), Separations.advise(spec, changed));
        }
        List<Remedy> turns = IntStream.range(0, spec.coils().size())
                .parallel()
                .mapToObj(i -> Turns.chosen(design(spec, i, changed), Coil::constraints, progress)
                        .map(chosen -> spec.isRig()
                                ? RigSpec.forOne(spec.coils().get(i).name(), chosen)
                                : chosen))
                .flatMap(Optional::stream)
                .toList();
        // Deeper grooves make thicker sheets, which move the coils behind them, so the whole rig is read again.
        Optional<RigSpec> settled = turns.isEmpty() ? Optional.empty() : changed.apply(Remedy.all(turns));
        if (settled.isPresent()) {
            return of(settled.get(), remedy -> changed.apply(Remedy.all(List.of(Remedy.all(turns), remedy))), progress);
        }
        if (spec.coils().size() > 1) {
            progress.accept("Designing " + spec.coils().size() + " coils");
        }
        List<Coil> alone = alone(spec, changed, progress, /* advises= */ true);
        Rig rig = onTheirBoards(spec, alone, together -> SharedBoard.of(together, progress));
        if (rig.isSound() || !alone.stream().allMatch(Coil::isSound)) {
            return rig;
        }
        progress.accept("Looking for changes that would fit the coils on one board");
        // A change counts only if the coils then fit as they are, since designing them among each other is slow.
        List<Remedy> cures = Remedies.smallest(
                SharedBoard.changes(rig.onFailedBoards()),
                (change, step, steps) -> changed.apply(step)
                        .filter(other -> other.collisions().isEmpty()
                                && onTheirBoards(
                                                other,
                                                alone(other, changed, steps, /* advises= */ false),
                                                SharedBoard::joined)
                                        .isSound())
                        .isPresent());
        return new Rig(
                spec,
                rig.coils,
                Remedies.advising(rig.findings, cures, "Use larger panels, or put fewer coils on a board."));
    }

    private static List<Coil> alone(
            RigSpec spec, Function<Remedy, Optional<RigSpec>> changed, Consumer<String> progress, boolean advises) {
        return IntStream.range(0, spec.coils().size())
                .parallel()
                .mapToObj(i -> Coil.of(
                        design(spec, i, changed),
                        step -> progress.accept(
                                spec.isRig() ? spec.coils().get(i).name() + ": " + step : step),
                        advises))
                .toList();
    }

    private static Rig onTheirBoards(RigSpec spec, List<Coil> alone, UnaryOperator<List<Coil>> sharing) {
        List<Coil> coils = new ArrayList<>(alone);
        for (List<Integer> board : spec.boards().stream().distinct().toList()) {
            List<Coil> together = board.stream().map(alone::get).toList();
            if (board.size() > 1 && together.stream().allMatch(Coil::isSound)) {
                List<Coil> joined = sharing.apply(together);
                IntStream.range(0, board.size()).forEach(k -> coils.set(board.get(k), joined.get(k)));
            }
        }
        for (int s = 0; s < spec.stacks().size(); s++) {
            List<Integer> stack = spec.stacks().get(s);
            List<Coil> together = stack.stream().map(coils::get).toList();
            if (stack.size() > 1 && together.stream().allMatch(Coil::isSound)) {
                List<List<Integer>> layers =
                        stack.stream().map(spec.boards()::get).distinct().toList();
                StackHeat heat = new StackHeat(
                        Stack.of(spec).get(s),
                        together,
                        stack.stream()
                                .map(spec.boards()::get)
                                .map(layers::indexOf)
                                .toList());
                IntStream.range(0, stack.size()).forEach(k -> coils.set(stack.get(k), heat.warmed(k)));
            }
        }
        return new Rig(
                spec,
                List.copyOf(coils),
                Stream.concat(
                                coils.stream()
                                        .flatMap(coil -> coil.findings().stream()
                                                .map(finding -> spec.about(coil.spec(), finding))),
                                Stack.of(spec).stream().flatMap(stack -> stack.warnings().stream()))
                        .toList());
    }

    /** A remedy for one coil must not make it collide with another. */
    private static Design design(RigSpec spec, int coil, Function<Remedy, Optional<RigSpec>> changed) {
        CoilSpec own = spec.coils().get(coil);
        return new Design(
                own,
                remedy -> changed.apply(spec.isRig() ? RigSpec.forOne(own.name(), remedy) : remedy)
                        .filter(rig -> rig.collisions().isEmpty())
                        .map(rig -> rig.coils().get(coil)));
    }

    private List<Coil> onFailedBoards() {
        return IntStream.range(0, coils.size())
                .mapToObj(this::onBoardOf)
                .distinct()
                .filter(board -> !board.stream().allMatch(Coil::isSound))
                .flatMap(List::stream)
                .toList();
    }

    /** One of the coils and those that share its board, from the front. */
    @Internal
    public List<Coil> onBoardOf(int coil) {
        return spec.boards().get(coil).stream().map(coils::get).toList();
    }

    public String name() {
        return spec.name();
    }

    public boolean isSound() {
        return !Finding.anyError(findings);
    }

    /** Row by row, how much of a coil's target each coil makes with the same current, in per cent. A coil with no target has an empty row. */
    @Internal
    public List<List<Double>> crossTalk() {
        return coils.parallelStream()
                .map(own -> own.spec()
                        .goal()
                        .map(Goal::target)
                        .map(target -> {
                            List<Double> strengths = coils.stream()
                                    .map(coil -> target.strength(coil.field().at(target.core())))
                                    .toList();
                            double whole = strengths.get(coils.indexOf(own));
                            return strengths.stream()
                                    .map(each -> 100 * each / whole)
                                    .toList();
                        })
                        .orElse(List.of()))
                .toList();
    }

    /** Self and mutual, in millihenries, for currents that flow as each coil's report says. */
    public List<List<Double>> inductances() {
        List<List<Double>> lower = IntStream.range(0, coils.size())
                .mapToObj(i -> IntStream.rangeClosed(0, i)
                        .parallel()
                        .mapToObj(j -> 1000
                                * (i == j
                                        ? coils.get(i).inductance()
                                        : coils.get(i)
                                                .wired()
                                                .mutualInductance(coils.get(j).wired())))
                        .toList())
                .toList();
        return IntStream.range(0, coils.size())
                .mapToObj(i -> IntStream.range(0, coils.size())
                        .mapToObj(j -> lower.get(Math.max(i, j)).get(Math.min(i, j)))
                        .toList())
                .toList();
    }
}
