package org.coilmill.milling.repost;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.manifest.JobEntries;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.engine.manifest.ManifestJson;
import org.coilmill.engine.report.Json;
import org.coilmill.engine.report.Materials;
import org.coilmill.engine.report.ShopPages;
import org.coilmill.export.Output;
import org.coilmill.export.OutputFolder;
import org.coilmill.milling.files.GcodeExporter;
import org.coilmill.milling.programs.MillJob;
import org.coilmill.milling.sheets.MachineWarnings;
import org.coilmill.reading.design.Profiles;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.Inputs;
import org.coilmill.spec.Refusal;

/** Writes a folder again with another job's programs, setup sheets and times. All its other files are copied. */
public final class Reposting {
    private static final String PAGE = "report.html";
    private static final String PROFILE = "inputs/" + Inputs.MACHINE;

    private Reposting() {}

    public static void write(BuiltCoil coil, MillJob job, List<Finding> warnings, Path folder) {
        OutputFolder.replace(
                folder,
                output -> write(coil, job, warnings, output),
                fault -> new Refusal(
                        coil.folder().toString(),
                        "with these settings a program fails the simulation, so nothing was written: " + fault
                                + ". Build the coil again for this machine"));
    }

    private static void write(BuiltCoil coil, MillJob job, List<Finding> warnings, Output output) throws IOException {
        Manifest before = coil.report();
        List<String> listed = OutputFolder.files(coil.folder());
        if (listed.isEmpty()) {
            throw new Refusal(
                    coil.folder().toString(),
                    "it has no files.txt, which says what belongs to it. Copy the whole folder");
        }
        Set<String> replaced = Stream.of(
                        Stream.of(Manifest.FILE, PAGE, PROFILE),
                        before.programs(),
                        before.panels().stream()
                                .flatMap(panel -> panel.sheets().stream())
                                .flatMap(
                                        sheet -> Stream.ofNullable(sheet.piece().heights())))
                .flatMap(each -> each)
                .collect(Collectors.toSet());
        List<String> kept = listed.stream()
                .filter(name -> !replaced.contains(name)
                        && Files.isRegularFile(coil.folder().resolve(name)))
                .toList();
        for (String name : kept) {
            try (OutputStream copy = output.open(name)) {
                Files.copy(coil.folder().resolve(name), copy);
            }
        }
        // A grid that is there may have been filled in.
        GcodeExporter.write(job, path -> kept.contains(path) ? OutputStream.nullOutputStream() : output.open(path));
        output.write(PROFILE, Profiles.toml(job.machine().settings()));
        output.write(PAGE, ShopPages.filled(TextFile.read(coil.file(PAGE), 200).text(), job));
        output.write(
                Manifest.FILE,
                ManifestJson.text(
                        JobEntries.applied(before, job, warnings(before, Json.findings(warnings)), Materials.of(job))));
    }

    /** The earlier warnings, with those that depend on the machine replaced. */
    private static List<Manifest.Finding> warnings(Manifest before, List<Manifest.Finding> now) {
        Predicate<Manifest.Finding> machines = finding -> MachineWarnings.covers(finding.kind());
        Function<List<Manifest.Finding>, List<String>> words = all ->
                all.stream().filter(machines).map(Manifest.Finding::message).toList();
        return words.apply(before.warnings()).equals(words.apply(now))
                ? before.warnings()
                : Stream.concat(now.stream(), before.warnings().stream().filter(machines.negate()))
                        .toList();
    }
}
