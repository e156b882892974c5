package org.coilmill.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.coilmill.engine.TradeoffTable;
import org.coilmill.geometry.Decimals;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.Refusal;
import org.coilmill.winding.Limit;
import org.coilmill.winding.Performance;
import org.coilmill.winding.Tradeoff;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "tradeoff",
        description = "Tabulate and plot the strongest coil against deviation and length of wire.",
        footer = {
            "",
            "Examples:",
            "  coilmill tradeoff uniform-bz",
            "  coilmill tradeoff mine.toml --wire 30,60 --deviation 0.2,0.5,1 --picture t.svg",
            "",
            "The figures are those of the wire as routed: each is a design of its own."
        })
final class TradeoffCommand extends Subcommand {
    private static final int MOST_VALUES = 12;

    @Parameters(paramLabel = "DESIGN", description = "A design file with a target, or a template's name.")
    private String input = "";

    @Option(
            names = "--wire",
            split = ",",
            paramLabel = "M",
            description = "The lengths of wire on a panel, in metres (default: the design's, halved three times).")
    private List<Double> wires = new ArrayList<>();

    @Option(
            names = "--deviation",
            split = ",",
            paramLabel = "PERCENT",
            defaultValue = "0.25,0.5,1,2,4",
            description = "Limits (default: ${DEFAULT-VALUE}).")
    private List<Double> deviations = new ArrayList<>();

    @Option(
            names = "--picture",
            paramLabel = "FILE.svg",
            description = "Where to put the plot (default: out/NAME-tradeoff.svg).")
    private @Nullable Path picture;

    @Mixin
    private Overrides overrides = new Overrides();

    @Override
    public Integer call() {
        TradeoffTable table = engine().tradeoff(
                        overrides.on(input),
                        within("--wire", wires, 0.1, 2000)
                                .map(metres -> 1000 * metres)
                                .toList(),
                        within("--deviation", deviations, 1e-3, 100)
                                .map(percent -> percent / 100)
                                .toList());
        row(
                "wire allowed, m",
                "deviation allowed, %",
                table.harmonic().unitPerAmpere(),
                "wire used, m",
                "deviation, %",
                "hours a panel");
        for (TradeoffTable.Row each : table.rows()) {
            Tradeoff.Point point = each.point();
            Function<ToDoubleFunction<Performance>, String> cell = value -> point.coil()
                    .performance()
                    .map(routed -> figure(value.applyAsDouble(routed)))
                    .orElse("-");
            row(
                    figure(point.wireLimit() / 1000),
                    figure(100 * point.deviationLimit()),
                    point.coil().isSound()
                            ? cell.apply(routed -> routed.quality().strength())
                            : "out of reach",
                    cell.apply(routed -> routed.used(Limit.WIRE) / 1000),
                    cell.apply(routed -> 100 * routed.used(Limit.DEVIATION)),
                    each.minutes()
                            .map(minutes -> Decimals.fixed(minutes / 60, 2))
                            .orElse("-"));
        }
        Path file = picture != null ? picture : Path.of("out", CoilSpec.fileName(table.name()) + "-tradeoff.svg");
        savePicture(file, table.svg(), input);
        err().println("The plot is in " + file + ".");
        return Main.DONE;
    }

    private static Stream<Double> within(String option, List<Double> values, double least, double most) {
        if (values.size() > MOST_VALUES || !values.stream().allMatch(value -> value >= least && value <= most)) {
            throw new Refusal(
                    option, "give up to " + MOST_VALUES + " values from " + figure(least) + " to " + figure(most));
        }
        return values.stream().distinct().sorted();
    }

    private void row(String... cells) {
        out().println(String.format(Locale.ROOT, "%15s  %20s  %12s  %12s  %12s  %13s", (Object[]) cells));
    }

    private static String figure(double value) {
        return Decimals.significant(value, 4);
    }
}
