package org.coilmill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.coilmill.check.Finding;
import org.coilmill.check.Sentences;
import org.coilmill.engine.CoilResult;
import org.coilmill.engine.Engine;
import org.coilmill.engine.Listener;
import org.coilmill.engine.Result;
import org.coilmill.engine.report.Png;
import org.coilmill.engine.report.Summary;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec3;
import org.coilmill.spec.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that returns an exit status, and its ways of talking to the user. */
abstract class Subcommand implements Callable<Integer> {
    /** More findings of a kind than this are counted, not listed. */
    private static final int MOST_FINDINGS = 8;

    @Spec
    private @Nullable CommandSpec spec;

    private @Nullable Progress progress;

    PrintWriter out() {
        progress().erase();
        return requireNonNull(spec).commandLine().getOut();
    }

    PrintWriter err() {
        progress().erase();
        return requireNonNull(spec).commandLine().getErr();
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    private synchronized Progress progress() {
        if (progress == null) {
            progress =
                    new Progress(requireNonNull(spec).commandLine().getErr(), Boolean.getBoolean("coilmill.terminal"));
        }
        return progress;
    }

    void progress(String step) {
        progress().step(step);
    }

    void note(String note) {
        err().println("note: " + Sentences.of(note));
    }

    /** Says which of some options were given, where they have no effect. */
    void unused(String where, String... options) {
        Arrays.stream(options)
                .filter(requireNonNull(spec).commandLine().getParseResult()::hasMatchedOption)
                .forEach(option -> note(option + " is not used " + where));
    }

    void print(List<Summary.Row> rows) {
        rows.forEach(row -> out().println(String.format(Locale.ROOT, "%-14s %s", row.label(), row.text())));
    }

    /** One that tells the user of its work. */
    Engine engine() {
        return new Engine(new Listener() {
            @Override
            public void step(String step) {
                progress(step);
            }

            @Override
            public void note(String note) {
                Subcommand.this.note(note);
            }

            @Override
            public void warning(String warning) {
                err().println("warning: " + Sentences.of(warning));
            }
        });
    }

    /** In a rig, each coil's figures have a heading. */
    void print(Result result, CoilResult coil, List<Summary.Row> rows) {
        if (result.isRig()) {
            out().println("== " + coil.name() + ", "
                    + Decimals.mm(coil.coil().spec().panels().separation()) + " apart");
        }
        print(rows);
    }

    /** The figures of those coils that passed their checks. */
    void printSound(Result result) {
        result.coils().stream()
                .filter(coil -> coil.coil().isSound())
                .forEach(coil -> print(result, coil, coil.summary()));
    }

    void printTogether(Result result) {
        if (result.isRig()) {
            out().println("== together");
            print(result.summary());
        }
    }

    /** Prints findings as messages, a line each. */
    private void complain(List<Finding> findings) {
        list(findings, err(), finding -> finding.severity().label() + ": " + finding.described());
    }

    /** Tells the findings, and whether they stop all writing. */
    boolean isRefused(List<Finding> findings) {
        complain(findings);
        if (Finding.anyError(findings)) {
            err().println("Nothing was written.");
        }
        return Finding.anyError(findings);
    }

    /** Prints findings as a result, in columns. */
    void table(List<Finding> findings) {
        if (!findings.isEmpty()) {
            out().println(columns("severity", "kind", "x_mm", "y_mm", "cause and remedy"));
        }
        list(
                findings,
                out(),
                finding -> columns(
                        finding.severity().label(),
                        finding.kind(),
                        Decimals.fixed(finding.place().x(), 1),
                        Decimals.fixed(finding.place().y(), 1),
                        finding.message()));
    }

    private static String columns(String severity, String kind, String x, String y, String message) {
        return String.format(Locale.ROOT, "%-8s  %-15s %7s %7s  %s", severity, kind, x, y, message);
    }

    /** Errors first, and a few of every kind. */
    private static void list(List<Finding> findings, PrintWriter to, Function<Finding, String> line) {
        Map<String, List<Finding>> kinds = findings.stream()
                .sorted(Comparator.comparing(Finding::severity))
                .collect(Collectors.groupingBy(
                        finding -> finding.kind() + " " + finding.severity().label(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        kinds.forEach((kind, all) -> {
            all.stream().limit(MOST_FINDINGS).map(line).forEach(to::println);
            if (all.size() > MOST_FINDINGS) {
                to.println("... and " + (all.size() - MOST_FINDINGS) + " more " + kind
                        + "s. 'coilmill check --json' lists them all");
            }
        });
    }

    private static void save(Path file, byte[] content) {
        try {
            Files.createDirectories(file.toAbsolutePath().resolve("..").normalize());
            Files.write(file, content);
        } catch (IOException e) {
            throw Refusal.of(file, "write it", e);
        }
    }

    /** Saves a picture as a PNG if the name asks for one, and else as SVG. */
    static void savePicture(Path file, String svg, String... inputs) {
        if (file.toString().matches("(?i).*\\.(jpe?g|gif|bmp|tiff?|webp|pdf|eps)")) {
            throw new Refusal(
                    file.toString(), "This picture is drawn as SVG or PNG. Give it a name that ends in .svg or .png");
        }
        saveBeside(
                file,
                file.toString().matches("(?i).*\\.png") ? Png.of(svg, file.toString()) : svg.getBytes(UTF_8),
                inputs);
    }

    static void savePage(Path file, String html) {
        if (!file.toString().matches("(?i).*\\.html?")) {
            throw new Refusal(file.toString(), "This report is a web page. Give it a name that ends in .html");
        }
        save(file, html.getBytes(UTF_8));
    }

    /** An input may be an SVG file too, and must never be drawn over. */
    private static void saveBeside(Path file, byte[] picture, String... inputs) {
        for (String input : inputs) {
            try {
                if (Files.exists(Path.of(input)) && Files.exists(file) && Files.isSameFile(file, Path.of(input))) {
                    throw new Refusal(file.toString(), "the picture would replace an input. Give it another name");
                }
            } catch (IOException e) {
                throw Refusal.of(file, "write it", e);
            }
        }
        save(file, picture);
    }

    /** Writes a new file, and refuses to replace one that exists. */
    static void create(Path file, String text) {
        if (Files.exists(file)) {
            throw new Refusal(file.toString(), "this file exists already. Give another name");
        }
        save(file, text.getBytes(UTF_8));
    }

    static Vec3 axis(String option, String letter) {
        if (!letter.matches("(?i)[xyz]")) {
            throw new Refusal(option, Refusal.quote(letter) + " is not an axis. Write x, y or z");
        }
        return Vec3.axis(letter.toLowerCase(Locale.ROOT));
    }
}
