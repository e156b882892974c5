package org.coilmill.coil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.Key;
import org.coilmill.spec.RigSpec;

/** Finds how far apart the panels of a rig must be, to clear each other. */
final class Separations {
    /** No coil is moved out by more millimetres than this. */
    private static final int FURTHEST = 4096;

    private Separations() {}

    /** The collisions, with the separations that clear them all. Each coil in turn moves out past those before it. */
    static List<Finding> advise(RigSpec spec, Function<Remedy, Optional<RigSpec>> changed) {
        List<Remedy> moves = new ArrayList<>();
        Optional<RigSpec> moved = Optional.of(spec);
        for (int coil = 0; coil < spec.coils().size() && moved.isPresent(); coil++) {
            if (moved.get().collisions(coil).findAny().isPresent()) {
                least(moved.get(), coil, move -> changed.apply(Remedy.all(List.of(Remedy.all(moves), move))))
                        .ifPresent(moves::add);
                moved = changed.apply(Remedy.all(moves));
            }
        }
        return Remedies.advising(
                spec.collisions(),
                moved.filter(rig -> rig.collisions().isEmpty()).map(unused -> Remedy.all(moves)).stream()
                        .toList(),
                "Make the panels smaller. Coils with the same normal and separation are stacked.");
    }

    /** The least separation that clears a coil, in whole millimetres. It is found by doubling and then halving. */
    private static Optional<Remedy> least(RigSpec spec, int coil, Function<Remedy, Optional<RigSpec>> changed) {
        CoilSpec own = spec.coils().get(coil);
        IntFunction<Remedy> move = more -> RigSpec.forOne(
                own.name(), Remedy.of(Key.SEPARATION, (int) own.panels().separation() + more));
        IntPredicate clears = more -> changed.apply(move.apply(more))
                .filter(rig -> rig.collisions(coil).findAny().isEmpty())
                .isPresent();
        int enough = 1;
        while (!clears.test(enough)) {
            enough *= 2;
            if (enough > FURTHEST) {
                return Optional.empty();
            }
        }
        for (int less = enough / 4; less > 0; less /= 2) {
            enough -= clears.test(enough - less) ? less : 0;
        }
        return Optional.of(move.apply(enough));
    }
}
