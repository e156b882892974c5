package org.coilmill.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coilmill.engine.Engine;
import org.coilmill.engine.Plugins;
import org.coilmill.engine.Result;
import org.coilmill.engine.report.Summary;
import org.coilmill.export.Exporter;
import org.coilmill.spec.CoilSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "build",
        description = "Design, route and check a coil, then write STEP and G-code, or boards, and a report.",
        footer = {
            "",
            "Examples:",
            "  coilmill build uniform-bz -o out/uniform-bz",
            "  coilmill build loops.dxf --set contours.direction=anticlockwise",
            "  coilmill build mine.toml --set wire.gauge_awg=24 --set panels.sheets=1,2",
            "",
            "A coil that fails a check gets no files, and earlier output stays as it was."
        })
final class BuildCommand extends Subcommand {
    @Parameters(paramLabel = "INPUT", description = Overrides.INPUT)
    private String input = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The output folder (default: out/NAME).")
    private @Nullable Path output;

    @Option(names = "--plugin", paramLabel = "JAR", description = "Also run the exporters in a jar. May be repeated.")
    private List<Path> plugins = new ArrayList<>();

    @Mixin
    private Overrides overrides = new Overrides();

    @Override
    public Integer call() {
        List<Exporter> exporters = Plugins.exporters(plugins);
        Engine engine = engine();
        Result result = engine.designToWrite(overrides.on(input));
        if (!result.isSound()) {
            printSound(result);
        }
        if (isRefused(result.findings())) {
            err().println("To see the findings, run: coilmill check " + overrides.typed(input)
                    + " --report findings.html");
            return Main.REFUSED;
        }
        Path folder = output != null ? output : Path.of("out", CoilSpec.fileName(result.name()));
        List<List<Summary.Row>> summaries = engine.write(result, folder, exporters);
        for (int i = 0; i < summaries.size(); i++) {
            print(result, result.coils().get(i), summaries.get(i));
        }
        printTogether(result);
        print(List.of(
                new Summary.Row("Files", "They are in " + folder + ". Start with " + folder.resolve("report.html"))));
        return Main.DONE;
    }
}
