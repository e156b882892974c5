package org.coilmill.engine;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.coilmill.coil.Coil;
import org.coilmill.engine.manifest.Item;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.engine.report.Summary;
import org.coilmill.engine.step.StepExporter;
import org.coilmill.export.Exporter;
import org.coilmill.export.Output;
import org.coilmill.milling.sheets.Milling;
import org.coilmill.spec.CoilSpec;
import org.coilmill.winding.WoundCoil;

/** A way of making a coil. It holds its own settings and makes its own parts, so the engine treats all alike. */
sealed interface CoilProcess permits MillingProcess, BoardProcess {
    static CoilProcess of(CoilSpec spec) {
        return spec.process().choose(mill -> new MillingProcess(new Milling(spec.panels(), mill)), BoardProcess::new);
    }

    /** Refuses a build that will need a program which is not installed, before it has spent any time. */
    void requireTools();

    /** Its settings, under the keys that {@code report.json} has for them. */
    Map<String, Object> entries();

    /** The machine's time for the slowest panel, if the process has one. */
    Optional<Double> minutes(WoundCoil coil);

    /** Checks all of a sound coil's making that needs no files. The neighbours share its panels, and include it. */
    Preview preview(Coil coil, List<Coil> neighbours);

    /** Makes a sound coil's parts. Their programs leave out the numbers that are taken. */
    Parts make(Coil coil, List<Coil> neighbours, Set<Integer> taken, Consumer<String> progress);

    /** What making a coil would take. */
    record Preview(List<Summary.Row> rows, Optional<Double> minutes) {}

    /**
     * A coil's parts, ready to be written.
     *
     * @param check what is done to the files before they replace any others, in words
     * @param materials without what depends on a machine, which the report of a milled coil lists
     * @param solids are empty where another coil's stand for them
     */
    record Parts(
            Files files,
            String check,
            Supplier<List<Summary.Row>> summary,
            Supplier<String> picture,
            List<Item> materials,
            Supplier<Optional<Manifest>> milled,
            Optional<StepExporter.Member> solids,
            Optional<String> geometryId,
            List<Integer> programNumbers) {}

    @FunctionalInterface
    interface Files {
        void write(List<Exporter> exporters, Output output) throws IOException;
    }
}
