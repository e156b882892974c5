package org.coilmill.export;

import java.io.IOException;
import org.coilmill.coil.Build;

/** One output format. List an implementation in {@code META-INF/services/org.coilmill.export.Exporter} to add it. */
public interface Exporter {
    /** Exporters run side by side. The same build must always give the same bytes. */
    void export(Build build, Output output) throws IOException;
}
