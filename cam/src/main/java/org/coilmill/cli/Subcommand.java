package org.coilmill.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.coilmill.check.Finding;
import org.coilmill.export.report.Summary;
import org.coilmill.geometry.Decimals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that returns an exit status, and its ways of talking to the user. */
abstract class Subcommand implements Callable<Integer> {
    /** More findings than this are counted, not listed. */
    private static final int MOST_FINDINGS = 20;

    @Spec
    private @Nullable CommandSpec spec;

    PrintWriter out() {
        return requireNonNull(spec).commandLine().getOut();
    }

    PrintWriter err() {
        return requireNonNull(spec).commandLine().getErr();
    }

    void progress(String step) {
        err().println(step + " ...");
    }

    void print(List<Summary.Row> rows) {
        rows.forEach(row -> out().println(String.format(Locale.ROOT, "%-14s %s", row.label(), row.text())));
    }

    /** One line each, errors first. */
    static void list(List<Finding> findings, PrintWriter to) {
        findings.stream()
                .sorted(Comparator.comparing(Finding::severity))
                .limit(MOST_FINDINGS)
                .forEach(finding -> to.println(finding.severity().label() + ": " + finding.kind() + " at "
                        + Decimals.place(finding.place()) + ": " + finding.message()));
        if (findings.size() > MOST_FINDINGS) {
            to.println("and " + (findings.size() - MOST_FINDINGS) + " more; 'coilmill check --json' lists them all");
        }
    }
}
