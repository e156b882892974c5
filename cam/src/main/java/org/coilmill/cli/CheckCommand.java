package org.coilmill.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.coil.Overlay;
import org.coilmill.engine.CoilResult;
import org.coilmill.engine.Result;
import org.coilmill.engine.manifest.ManifestJson;
import org.coilmill.engine.report.Json;
import org.coilmill.engine.report.Layout;
import org.coilmill.engine.report.Verdict;
import org.coilmill.geometry.Polyline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Check a design or contours, without writing machine files.",
        footer = {
            "",
            "Examples:",
            "  coilmill check mine.toml",
            "  coilmill check loops.csv --report faults.html --set contours.units=m",
            "  coilmill check loops.csv --set contours.mend_mm=0.5   open thin walls",
            "  coilmill check uniform-bz gradient-dbz-dy     would they cross on one panel?"
        })
final class CheckCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "INPUT", description = Overrides.INPUT)
    private String input = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "OTHER",
            description = "A second input: report only where the two would cross.")
    private @Nullable String other;

    @Option(names = "--json", description = "Print the findings as JSON.")
    private boolean json;

    @Option(
            names = "--picture",
            paramLabel = "FILE",
            description = "Draw the layout and its findings, as .svg or .png.")
    private @Nullable Path picture;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Write a page that zooms, with a close-up of each finding.")
    private @Nullable Path report;

    @Mixin
    private Overrides overrides = new Overrides();

    @Override
    public Integer call() {
        return other == null
                ? check(engine().design(overrides.on(input)))
                : check(engine().overlay(overrides.on(input), overrides.on(other)));
    }

    private int check(Result result) {
        if (result.isRig()) {
            unused("for a rig", "--picture");
        } else {
            draw(result.coils().get(0)::picture);
        }
        if (report != null) {
            savePage(report, result.page());
        }
        List<CoilResult> sound =
                result.coils().stream().filter(coil -> coil.coil().isSound()).toList();
        if (json) {
            out().print(result.json());
        } else {
            printSound(result);
            printTogether(result);
        }
        String subject = result.isRig() ? "This rig" : "This coil";
        boolean troubled = sound.stream()
                .anyMatch(coil -> !Verdict.of(coil.coil()).troubles().isEmpty());
        return conclude(
                result.findings(),
                subject + (troubled ? " can be made, but read its caution first." : " can be made."),
                subject + " cannot be made as it is.");
    }

    private int check(Overlay overlay) {
        unused("for two inputs", "--report");
        draw(() -> Optional.of(Layout.of(overlay)));
        List<Polyline> lines = Stream.concat(overlay.first().stream(), overlay.second().stream())
                .toList();
        if (json) {
            out().print(ManifestJson.text(Json.of(lines, overlay.findings())));
        }
        return conclude(overlay.findings(), "These coils do not cross.", "These coils cannot share a panel.");
    }

    private int conclude(List<Finding> findings, String good, String bad) {
        long errors = findings.stream().filter(Finding::isError).count();
        if (!json) {
            table(findings);
            out().println((errors == 0 ? good : bad) + " Errors: " + errors + ". Warnings: "
                    + (findings.size() - errors) + ".");
        }
        return errors == 0 ? Main.DONE : Main.REFUSED;
    }

    private void draw(Supplier<Optional<String>> svg) {
        Path file = picture;
        if (file != null) {
            svg.get()
                    .ifPresentOrElse(
                            text -> savePicture(file, text, input, Objects.requireNonNullElse(other, input)),
                            () -> err().println("There are no loops to draw."));
        }
    }
}
