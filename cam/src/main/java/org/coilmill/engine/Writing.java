package org.coilmill.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilmill.engine.report.RigReport;
import org.coilmill.engine.report.Summary;
import org.coilmill.engine.step.StepExporter;
import org.coilmill.export.Exporter;
import org.coilmill.export.Output;
import org.coilmill.export.OutputFolder;
import org.coilmill.milling.repost.FrozenFolder;

/** Makes the parts of a sound result, and writes them into a folder as one. */
final class Writing {
    private Writing() {}

    /** Gives each coil's summary. */
    static List<List<Summary.Row>> write(Result result, Path folder, List<Exporter> exporters, Listener listener) {
        result.coils().forEach(coil -> CoilProcess.of(coil.coil().spec()).requireTools());
        List<CoilProcess.Parts> parts = new ArrayList<>();
        Set<Integer> taken = new HashSet<>();
        Set<String> told = ConcurrentHashMap.newKeySet();
        for (CoilResult coil : result.coils()) {
            parts.add(coil.make(taken, step -> {
                if (told.add(step)) {
                    listener.step(step);
                }
            }));
            taken.addAll(parts.get(parts.size() - 1).programNumbers());
        }
        listener.step(parts.stream()
                .map(CoilProcess.Parts::check)
                .distinct()
                .collect(Collectors.joining(" and ", "Writing files, and ", "")));
        List<String> inner = result.coils().stream()
                .map(coil -> result.isRig() ? coil.name() + "/" : "")
                .toList();
        List<Optional<String>> earlier = inner.stream()
                .map(folder::resolve)
                .map(FrozenFolder::geometryIn)
                .toList();
        OutputFolder.write(folder, result.isRig() ? inner : List.of(), output -> {
            for (int i = 0; i < parts.size(); i++) {
                String prefix = inner.get(i);
                parts.get(i).files().write(exporters, path -> output.open(prefix + path));
            }
            if (result.isRig()) {
                writeRig(result, parts, exporters, output);
            }
        });
        for (int i = 0; i < parts.size(); i++) {
            warnOfChange(earlier.get(i), parts.get(i).geometryId(), folder.resolve(inner.get(i)), listener);
        }
        return parts.stream().map(each -> each.summary().get()).toList();
    }

    private static void writeRig(Result result, List<CoilProcess.Parts> parts, List<Exporter> exporters, Output output)
            throws IOException {
        RigReport report = result.report();
        report.write(
                IntStream.range(0, parts.size())
                        .mapToObj(i -> new RigReport.Member(
                                i,
                                result.coils().get(i).name(),
                                parts.get(i).summary().get(),
                                parts.get(i).picture().get(),
                                parts.get(i).materials(),
                                parts.get(i).milled().get()))
                        .toList(),
                output);
        StepExporter.rig(
                result.name(),
                parts.stream().flatMap(each -> each.geometryId().stream()).toList(),
                parts.stream().flatMap(each -> each.solids().stream()).toList(),
                output.open("rig.step"));
        OutputFolder.export(exporters, exporter -> exporter.exportRig(report.rig(), output));
    }

    static void warnOfChange(Optional<String> earlier, Optional<String> now, Path folder, Listener listener) {
        if (earlier.isPresent() && now.isPresent() && !earlier.equals(now)) {
            listener.warning("the geometry in " + folder + " has changed, from " + earlier.get() + " to " + now.get()
                    + ", so sheets that are already cut may not fit. To change only the machine, use 'coilmill post'");
        }
    }
}
