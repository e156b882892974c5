package org.coilmill.coil;

import java.util.List;
import java.util.function.Consumer;
import org.coilmill.check.Crossings;
import org.coilmill.check.Finding;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;
import org.coilmill.input.Design;
import org.coilmill.spec.Refusal;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Two coils laid on one panel, each in its own coordinates, and where they would cross. */
@Internal
public record Overlay(List<Polyline> first, List<Polyline> second, List<Finding> findings) {
    public static Overlay of(Design first, Design second, Consumer<String> progress) {
        List<Polyline> some = lines(first, progress);
        List<Polyline> others = lines(second, progress);
        boolean yDown =
                first.spec().contours().filter(own -> own.contours().yDown()).isPresent();
        List<Finding> findings = Crossings.between(some, others).crossings().stream()
                .map(crossing -> Finding.Kind.CROSSING.error(
                        new Vec2(
                                crossing.place().x(),
                                yDown ? -crossing.place().y() : crossing.place().y()),
                        "loop " + (crossing.first() + 1) + " of " + first.name() + " and loop "
                                + (crossing.second() + 1 - some.size()) + " of " + second.name() + " " + crossing.verb()
                                + ". Give each coil its own panel"))
                .toList();
        return new Overlay(some, others, findings);
    }

    /** The loops as the input gives them: for a designed coil, those of its first panel. */
    public static List<Polyline> lines(Coil coil) {
        if (coil.spec().contours().isPresent()) {
            return coil.spec().contours().get().contours().lines();
        }
        return coil.windings().stream()
                .limit(1)
                .flatMap(winding -> winding.loops().stream())
                .map(loop -> new Polyline(loop.points(0.005)))
                .toList();
    }

    private static List<Polyline> lines(Design design, Consumer<String> progress) {
        if (design.spec().contours().isPresent()) {
            return design.spec().contours().get().contours().planes().get(0).lines();
        }
        Coil coil = Coil.of(design, progress);
        if (coil.windings().isEmpty()) {
            throw new Refusal(
                    design.name(),
                    "this design has no loops to compare. "
                            + coil.findings().get(0).message());
        }
        return lines(coil);
    }
}
