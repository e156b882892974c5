package org.coilmill.verify;

import java.nio.file.Path;
import java.util.List;
import org.coilmill.geometry.Vec3;
import org.coilmill.spec.Refusal;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Reads a STEP file as a CAD system would. It takes a CAD kernel, which the caller hands in. */
@FunctionalInterface
@Internal
public interface Inspector {
    /** What a kernel reads from a STEP file, with the lowest and the highest corner of its bounds. */
    record Model(boolean valid, int solids, List<Vec3> bounds, double volume) {}

    /**
     * Reads one file.
     *
     * @throws Refusal if it cannot
     */
    Model inspect(Path step);
}
