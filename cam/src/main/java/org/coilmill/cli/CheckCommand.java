package org.coilmill.cli;

import org.coilmill.coil.Coil;
import org.coilmill.export.report.Json;
import org.coilmill.export.report.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Design, route and check a coil, without writing machine files.",
        footer = {
            "",
            "Examples:",
            "  coilmill check mine.toml",
            "  coilmill check uniform-bz --json --set groove.min_wall_mm=1"
        })
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "INPUT", description = "A design file, or a template's name.")
    private String input = "";

    @Option(names = "--json", description = "Print the findings as JSON.")
    private boolean json;

    @Mixin
    private Overrides overrides = new Overrides();

    @Override
    public Integer call() {
        Coil coil = Coil.of(overrides.applyTo(input), this::progress);
        if (json) {
            out().print(Json.of(coil));
        } else {
            if (coil.isSound()) {
                print(Summary.of(coil));
            }
            list(coil.findings(), out());
            out().println(coil.isSound() ? "This coil can be made." : "This coil cannot be made as it is.");
        }
        return coil.isSound() ? Main.DONE : Main.REFUSED;
    }
}
