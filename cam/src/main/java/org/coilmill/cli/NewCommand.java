package org.coilmill.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.coilmill.reading.design.Templates;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "new",
        description = "List the templates and profiles, or copy one with its comments.",
        footer = {"", "Examples:", "  coilmill new", "  coilmill new uniform-bz mine.toml"})
final class NewCommand extends Subcommand {
    private static final List<String> NAMES = Stream.of(Templates.DESIGNS, Templates.MACHINES, Templates.FABS)
            .flatMap(List::stream)
            .toList();

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "TEMPLATE",
            description = "The one to copy. Without it, all are listed.")
    private @Nullable String name;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "Where to copy it (default: TEMPLATE.toml).")
    private @Nullable Path file;

    @Override
    public Integer call() {
        if (name == null) {
            for (String each : NAMES) {
                out().println(String.format(Locale.ROOT, "%-17s %s", each, Templates.title(each)));
            }
            return Main.DONE;
        }
        String wanted = name;
        TextFile template = Templates.any(wanted)
                .orElseThrow(() ->
                        new Refusal(wanted, "there is no such template. Choose from " + String.join(", ", NAMES)));
        Path copy = file != null ? file : Path.of(template.name().replaceFirst(".*/", ""));
        create(copy, template.text());
        out().println("Wrote " + copy + ". Edit it, then: coilmill build "
                + (Templates.MACHINES.contains(wanted)
                        ? "DESIGN --set machine.profile="
                        : Templates.FABS.contains(wanted) ? "DESIGN --set board.fab=" : "")
                + copy);
        return Main.DONE;
    }
}
