package org.coilmill.export;

import java.io.IOException;
import org.coilmill.coil.BoardBuild;
import org.coilmill.coil.Build;
import org.coilmill.coil.Rig;

/** One output format. List an implementation in {@code META-INF/services/org.coilmill.export.Exporter} to add it. */
public interface Exporter {
    /** Writes a milled coil. Exporters run side by side. The same build must always give the same bytes. */
    void export(Build build, Output output) throws IOException;

    /** The same for a coil of circuit boards. By default it writes nothing. */
    default void exportBoard(BoardBuild build, Output output) throws IOException {}

    /** Writes files for a rig as a whole, into the rig's own folder. Each coil is exported too. By default it writes nothing. */
    default void exportRig(Rig rig, Output output) throws IOException {}
}
