package org.coilmill.cli;

import java.nio.file.Path;
import org.coilmill.verify.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Simulate an output folder's G-code, edited or not, against its wire.",
        footer = {
            "",
            "Examples:",
            "  coilmill verify out/uniform-bz",
            "",
            "Each fault names its program and line. Places are in the sheet's frame, in mm."
        })
final class VerifyCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A folder that 'coilmill build' wrote.")
    private Path folder = Path.of("");

    @Override
    public Integer call() {
        progress("Simulating the programs");
        Verification verification = Verification.of(folder);
        verification.faults().forEach(out()::println);
        out().println(
                        verification.faults().isEmpty()
                                ? "All " + verification.programs()
                                        + " programs cut what they should, in simulation. The STEP files were not read."
                                : "Do not run these programs until the faults are mended. Of each kind, only the first few are listed.");
        return verification.faults().isEmpty() ? Main.DONE : Main.REFUSED;
    }
}
