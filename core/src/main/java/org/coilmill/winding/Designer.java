package org.coilmill.winding;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jetbrains.annotations.ApiStatus.Internal;

/** What every search on the same panels shares. It serves any goal that differs from its own only in the limits. */
@Internal
public final class Designer {
    private final Stages stages;

    public Designer(Constraints given, Goal goal) {
        this(Stages.of(given, new Winder(given).continuum(goal), UnaryOperator.identity()));
    }

    private Designer(Stages stages) {
        this.stages = stages;
    }

    /** The same designer, for constraints that differ only in the drive. */
    public Designer under(Constraints others) {
        return new Designer(Stages.of(others, stages.continuum(), stages.placing()));
    }

    /** A designer for a coil that is routed again among others, and judged as it is then. */
    public Designer among(UnaryOperator<WoundCoil> others) {
        return new Designer(Stages.of(stages.given(), stages.continuum(), others));
    }

    /** The best coil that keeps all limits; or else the nearest, with findings that say what it misses. */
    public WoundCoil design(Goal goal, Consumer<String> progress) {
        return goal.map().isPresent()
                ? new MapSearch(stages, goal, progress).answer()
                : new Search(stages, goal, progress).answer();
    }

    /** True only if {@link #design} would find a sound coil. It gives up early on a goal that is hard to meet. */
    public boolean soonMeets(Goal goal, Consumer<String> progress) {
        return goal.map().isPresent()
                ? design(goal, progress).isSound()
                : new Search(stages, goal, progress).soonFindsAny();
    }
}
