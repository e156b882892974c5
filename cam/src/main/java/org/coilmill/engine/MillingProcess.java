package org.coilmill.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.coilmill.coil.Build;
import org.coilmill.coil.Coil;
import org.coilmill.coil.Stock;
import org.coilmill.engine.manifest.JobEntries;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.engine.report.JsonReport;
import org.coilmill.engine.report.Layout;
import org.coilmill.engine.report.Materials;
import org.coilmill.engine.report.ShopPages;
import org.coilmill.engine.report.Summary;
import org.coilmill.engine.step.StepExporter;
import org.coilmill.export.OutputFolder;
import org.coilmill.milling.sheets.Milling;
import org.coilmill.milling.toolpath.Hours;
import org.coilmill.occt.Kernel;
import org.coilmill.occt.Library;
import org.coilmill.winding.WoundCoil;

/** Grooves milled in sheets, with wire laid in them. */
record MillingProcess(Milling milling) implements CoilProcess {
    @Override
    public void requireTools() {
        new Kernel(Library.usual()).requireFor(milling.spec());
    }

    @Override
    public Map<String, Object> entries() {
        return Map.of(
                "groove", Manifest.Groove.of(milling.clearances()),
                "wire", Manifest.Wire.of(milling.spec()),
                "machine", JobEntries.machine(milling.spec().machine()));
    }

    @Override
    public Optional<Double> minutes(WoundCoil coil) {
        return Stock.of(coil, milling).stream().map(Stock::minutes).max(Double::compare);
    }

    @Override
    public Preview preview(Coil coil, List<Coil> neighbours) {
        List<Hours> hours =
                Stock.of(coil.wound(), milling).stream().map(Stock::hours).toList();
        return new Preview(
                Stream.concat(Summary.savings(coil, hours).stream(), ShopPages.summary(hours).stream())
                        .toList(),
                hours.stream().map(Hours::minutes).max(Double::compare));
    }

    @Override
    public Parts make(Coil coil, List<Coil> neighbours, Set<Integer> taken, Consumer<String> progress) {
        progress.accept("Making solids and toolpaths");
        Build build = new Kernel(Library.usual()).modelled(Build.of(coil, taken), progress);
        return new Parts(
                (exporters, output) -> OutputFolder.export(exporters, exporter -> exporter.export(build, output)),
                "simulating the programs",
                () -> Stream.concat(Summary.of(build).stream(), ShopPages.summary(build.job()).stream())
                        .toList(),
                () -> Layout.of(build.parts().get(0), build.spec()),
                Materials.of(build),
                () -> Optional.of(JsonReport.manifest(build)),
                Optional.of(StepExporter.Member.of(build)),
                Optional.of(build.job().geometryId()),
                build.job().programNumbers());
    }
}
