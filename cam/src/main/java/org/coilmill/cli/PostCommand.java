package org.coilmill.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coilmill.engine.Repost;
import org.coilmill.engine.report.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "post",
        description = "Write a built coil's programs again, for another machine or a measured sheet.",
        footer = {
            "",
            "Examples:",
            "  coilmill post out/mine --set machine.cutter_diameter_mm=0.794",
            "  coilmill post out/mine -o out/router --set machine.profile=linuxcnc",
            "  coilmill post out/mine --heights panel-a/sheet-1=heights.csv",
            "",
            "Grooves, holes, solids and wire stay as they are, so sheets already cut still fit."
        })
final class PostCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A folder that 'coilmill build' wrote.")
    private Path folder = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Where to write (default: the same folder).")
    private @Nullable Path output;

    @Option(
            names = "--set",
            paramLabel = "machine.KEY=VALUE",
            description = "Change a key of the machine. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--heights",
            paramLabel = "SHEET=FILE",
            description =
                    "Follow a sheet's measured face, from a table of x, y and z or a probe's log. none makes it flat again. May be repeated.")
    private Map<String, String> heights = new LinkedHashMap<>();

    @Override
    public Integer call() {
        Path to = output != null ? output : folder;
        Repost repost = engine().post(folder, to, assignments, heights);
        if (isRefused(repost.findings())) {
            return Main.REFUSED;
        }
        print(repost.summary());
        print(List.of(new Summary.Row(
                "Files", "They are in " + to + ". The setup sheets are in " + to.resolve("report.html"))));
        return Main.DONE;
    }
}
