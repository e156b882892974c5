package org.coilmill.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coilmill.check.Sentences;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.manifest.RigManifest;
import org.coilmill.occt.Kernel;
import org.coilmill.occt.Library;
import org.coilmill.verify.Fault;
import org.coilmill.verify.SolidCheck;
import org.coilmill.verify.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Read an output folder back, edited or not, as a mill, a CAD kernel or a fab would.",
        footer = {
            "",
            "Examples:",
            "  coilmill verify out/uniform-bz",
            "  coilmill verify out/uniform-bz --programs-only",
            "",
            "Each fault names its program and line. Places are in the sheet's frame, in mm."
        })
final class VerifyCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A folder that 'coilmill build' wrote.")
    private Path folder = Path.of("");

    @Option(names = "--programs-only", description = "Leave out the STEP files, which take minutes for a large coil.")
    private boolean programsOnly;

    @Override
    public Integer call() {
        Map<String, Path> coils = RigManifest.coilsIn(folder);
        int status = Main.DONE;
        for (Path each : coils.values()) {
            if (!each.equals(folder)) {
                out().println("== " + each);
            }
            status = Math.max(status, verify(BuiltCoil.read(each)));
        }
        return status;
    }

    private int verify(BuiltCoil coil) {
        if (coil.printed().isPresent()) {
            progress("Following the copper");
            List<Fault> faults = Verification.of(coil).faults();
            faults.forEach(out()::println);
            out().println(
                            faults.isEmpty()
                                    ? "In the KiCad and the Gerber files, the copper is one unbroken path, and keeps its gaps. The zips hold those Gerber files."
                                    : "Do not order these boards until the faults are corrected. Only the first few faults of each kind are listed.");
            return faults.isEmpty() ? Main.DONE : Main.REFUSED;
        }
        progress("Simulating the programs");
        Verification programs = Verification.of(coil);
        programs.faults().forEach(out()::println);
        out().println(
                        programs.faults().isEmpty()
                                ? "All " + programs.programs() + " programs cut what they should, in simulation."
                                : "Do not run these programs until the faults are corrected. Only the first few faults of each kind are listed.");
        Verification.warnings(coil).forEach(warning -> out().println("warning: " + Sentences.of(warning)));
        Verification.unread(coil)
                .forEach(
                        file -> out().println(
                                        "warning: " + file
                                                + " was NOT simulated. To check an edited program, give it the original's name in a copy of the folder"));
        return solidsAreSound(coil) && programs.faults().isEmpty() ? Main.DONE : Main.REFUSED;
    }

    private boolean solidsAreSound(BuiltCoil coil) {
        Kernel kernel = new Kernel(Library.usual());
        if (programsOnly || !kernel.isInstalled()) {
            out().println("The STEP files were not read"
                    + (programsOnly
                            ? "."
                            : ", because that needs Open CASCADE. To set it up, " + Kernel.HOW_TO_GET + "."));
            return true;
        }
        SolidCheck solids = SolidCheck.of(coil, kernel, this::progress);
        solids.faults().forEach(out()::println);
        out().println(
                        solids.faults().isEmpty()
                                ? "Open CASCADE reads all " + solids.files()
                                        + " STEP files as valid solids of the expected bounds and volume."
                                : "These STEP files are not the parts that were built. Build again.");
        return solids.faults().isEmpty();
    }
}
