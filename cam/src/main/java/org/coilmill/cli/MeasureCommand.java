package org.coilmill.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilmill.engine.Measuring;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.report.MeasurementReport;
import org.coilmill.geometry.Vec3;
import org.coilmill.spec.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "measure",
        description = "Fit magnetometer readings of a coil, and compare them with its design.",
        footer = {
            "",
            "Examples:",
            "  coilmill measure sweep.csv --example --against out/uniform-bz   simulated data",
            "  coilmill measure sweep.csv --against out/uniform-bz --picture sweep.svg",
            "  coilmill measure map.csv --component x --axis y --json"
        })
final class MeasureCommand extends Subcommand {

    @Parameters(paramLabel = "FILE", description = "Time series or a map. Or a folder with a file for each position.")
    private Path file = Path.of("");

    @Option(names = "--against", paramLabel = "DIR", description = "The built coil to compare with.")
    private @Nullable Path against;

    @Option(names = "--shunt", paramLabel = "OHM", description = "Default: 0.1.")
    private @Nullable Double shunt;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Option(names = "--current", paramLabel = "A", description = "The current at which a map was taken.")
    private @Nullable Double current;

    @Option(
            names = "--component",
            paramLabel = "x|y|z",
            description = "The component of the field that is fitted (default: z, unless it is mostly noise).")
    private @Nullable String component;

    @Option(
            names = "--axis",
            paramLabel = "x|y|z",
            description = "The axis along which its gradient is fitted (default: y, if it varied).")
    private @Nullable String axis;

    @Option(names = "--json", description = "Print the results, and each position's B/I, as JSON.")
    private boolean json;

    @Option(names = "--picture", paramLabel = "FILE.svg", description = "Plot the readings.")
    private @Nullable Path picture;

    @Option(names = "--example", description = "First write FILE, as a simulated sweep.")
    private boolean example;

    @Override
    public Integer call() {
        if ((shunt != null && shunt < 0)
                || !Stream.of(shunt, current)
                        .filter(Objects::nonNull)
                        .allMatch(value -> value != 0 && Double.isFinite(value))) {
            throw new Refusal("measure", "--shunt must be positive, and --current a number other than zero");
        }
        Optional<Path> coil = Optional.ofNullable(against);
        if (example) {
            create(
                    file,
                    coil.map(BuiltCoil::read)
                            .map(built -> Examples.sweep(built.field(), "the coil as designed", built.region()))
                            .orElseGet(() -> Examples.sweep(
                                    point -> Vec3.Z.times(22.55 + 0.4e-3 * point.y()),
                                    "B1 = 22.55 uT/A, B2 = 0.4 uT/(A m)",
                                    Optional.empty())));
        }
        MeasurementReport report = engine().measure(new Measuring(
                file,
                reading.hints(Optional.ofNullable(shunt), Optional.ofNullable(current)),
                coil,
                Optional.ofNullable(component).map(letter -> axis("--component", letter.replaceFirst("(?i)^b", ""))),
                Optional.ofNullable(axis).map(letter -> axis("--axis", letter))));
        if (picture != null) {
            savePicture(picture, report.svg(), file.toString());
        }
        out().print(json ? report.json() : report.text());
        return Main.DONE;
    }
}
