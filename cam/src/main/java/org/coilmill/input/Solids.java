package org.coilmill.input;

import java.nio.file.Path;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * How the solids are made.
 *
 * @param swept whether the CAD kernel sweeps the grooves, in place of the direct writer
 * @param blankFile the user's own part
 * @param stl whether meshes are written too
 */
@Internal
public record Solids(boolean swept, Optional<Path> blankFile, boolean stl) {
    public boolean needsKernel() {
        return swept || blankFile.isPresent();
    }
}
