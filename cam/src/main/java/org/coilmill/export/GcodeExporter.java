package org.coilmill.export;

import java.io.IOException;
import org.coilmill.coil.Build;
import org.coilmill.post.Program;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Every sheet's programs, and the coupon's. */
@Internal
public final class GcodeExporter implements Exporter {
    public GcodeExporter() {}

    @Override
    public void export(Build build, Output output) throws IOException {
        for (Build.Piece piece : build.milled()) {
            for (Program program : piece.programs()) {
                output.write(Names.program(piece, program), program.text());
            }
        }
    }
}
