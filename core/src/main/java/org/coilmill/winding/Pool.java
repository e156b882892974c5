package org.coilmill.winding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.coilmill.check.Finding;
import org.coilmill.design.Aim;
import org.coilmill.geometry.Vec2;

/** Every coil that a search has routed. */
final class Pool {
    static final WoundCoil NO_LOOPS = WoundCoil.refused(
            List.of(Finding.Kind.NO_LOOPS.error(Vec2.ZERO, "No whole loop fits on these panels within the limits.")));

    private final Aim aim;
    private final List<WoundCoil> coils = new ArrayList<>();

    Pool(Aim aim) {
        this.aim = aim;
    }

    /** True if it is now the best. */
    boolean add(WoundCoil coil) {
        boolean leads = coil.isSound() && score(coil) < standing();
        if (!coil.equals(NO_LOOPS)) {
            coils.add(coil);
        }
        return leads;
    }

    int size() {
        return coils.size();
    }

    /** The best that keeps all limits. */
    Optional<WoundCoil> best() {
        return coils.stream().filter(WoundCoil::isSound).min(Comparator.comparingDouble(this::score));
    }

    /** The best; or else the nearest, which explains the refusal. */
    WoundCoil answer() {
        return best().or(() -> coils.stream().min(Comparator.comparingDouble(this::score)))
                .orElse(NO_LOOPS);
    }

    /** The score of the best; infinite while there is none. */
    double standing() {
        return best().map(this::score).orElse(Double.POSITIVE_INFINITY);
    }

    /** The score of the answer. */
    double nearest() {
        return score(answer());
    }

    /** The logarithm of the objective, and a penalty for any miss. */
    private double score(WoundCoil coil) {
        return coil.performance().map(routed -> aim.score(routed.figures())).orElse(Double.POSITIVE_INFINITY);
    }
}
