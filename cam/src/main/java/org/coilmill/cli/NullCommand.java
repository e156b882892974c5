package org.coilmill.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilmill.engine.Fit;
import org.coilmill.engine.NullSearch;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.manifest.RigManifest;
import org.coilmill.geometry.Vec3;
import org.coilmill.spec.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "null",
        description = "Find the currents in built coils that cancel a measured background.",
        footer = {
            "",
            "Examples:",
            "  coilmill null lab.csv out/uniform-bz out/gradient --example    simulated data",
            "  coilmill null lab.csv out/uniform-bz out/gradient --max-current 2 --json",
            "  coilmill null magnet.csv out/shims --keep-mean                 shim a magnet"
        })
final class NullCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "READINGS",
            description = "A map taken with the coils off: x, y, z and one to three components, or nx, ny, nz and B.")
    private Path file = Path.of("");

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "DIR",
            description = "Built coils or rigs, all about the same origin.")
    private List<Path> folders = new ArrayList<>();

    @Option(
            names = "--max-current",
            paramLabel = "A",
            description = "The greatest current in every coil (default: each design's own).")
    private @Nullable Double maxCurrent;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Option(
            names = "--path",
            paramLabel = "x|y|z",
            description = "Also give the Zeeman shift of atoms that fall along an axis.")
    private @Nullable String path;

    @Option(
            names = "--measured",
            paramLabel = "NAME=MAP",
            description = "A coil's field per ampere, in place of its model. May be repeated.")
    private Map<String, Path> measured = new LinkedHashMap<>();

    @Option(names = "--keep-mean", description = "Even out a map of one component, and leave its mean alone.")
    private boolean keepsMean;

    @Option(
            names = "--field-along",
            paramLabel = "AXIS",
            description =
                    "The direction of the field in a magnet whose map has only |B|, such as x or -z (default: z).")
    private @Nullable String mainField;

    @Option(names = "--json", description = "Print the results as JSON.")
    private boolean json;

    @Option(
            names = "--example",
            description = "First write READINGS, as a simulated background, or with --keep-mean as a simulated magnet.")
    private boolean example;

    @Override
    public Integer call() {
        if (maxCurrent != null && !(maxCurrent > 0)) {
            throw new Refusal("--max-current", "the current must be positive");
        }
        Optional<Vec3> fall = Optional.ofNullable(path).map(letter -> axis("--path", letter));
        if (example) {
            Path first = RigManifest.coilsIn(folders.get(0)).values().iterator().next();
            Optional<Vec3> region = BuiltCoil.readReport(first).region();
            create(file, keepsMean ? Examples.magnet(region) : Examples.background(region));
        }
        Fit fit = engine().nullField(new NullSearch(
                file,
                reading.hints(Optional.empty(), Optional.empty()),
                folders,
                Optional.ofNullable(maxCurrent),
                measured,
                fall,
                keepsMean,
                Optional.ofNullable(mainField)
                        .map(way -> axis("--field-along", way.replaceFirst("^[-+]", ""))
                                .times(way.startsWith("-") ? -1 : 1))));
        out().print(json ? fit.json() : fit.text());
        return Main.DONE;
    }
}
