package org.coilmill.occt;

import java.io.IOException;
import java.io.OutputStream;
import org.coilmill.coil.Build;
import org.coilmill.engine.step.StepExporter;
import org.coilmill.export.Exporter;
import org.coilmill.export.Names;
import org.coilmill.export.Output;

/** Each sheet that the kernel has modelled, as a mesh in its own frame. It writes only where {@code solid.stl} asks. */
public final class KernelStlExporter implements Exporter {
    public KernelStlExporter() {}

    @Override
    public void export(Build build, Output output) throws IOException {
        if (!build.mill().solids().stl() || build.models().isEmpty()) {
            return;
        }
        Kernel kernel = new Kernel(Library.usual());
        for (Build.Piece piece :
                build.parts().stream().flatMap(part -> part.pieces().stream()).toList()) {
            try (OutputStream stream = output.open(Names.of(piece, "stl"))) {
                stream.write(kernel.mesh(piece.path(), StepExporter.text(build, piece)));
            }
        }
    }
}
