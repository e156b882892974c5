package org.coilmill.cli;

import org.coilmill.occt.Kernel;
import org.coilmill.occt.Library;
import org.coilmill.spec.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "occt",
        description = "Set up Open CASCADE, for checking solids, your own blanks, and STL.",
        footer = {"", "Examples:", "  coilmill occt install", "  coilmill occt status"})
final class OcctCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "ACTION", description = "install, or status (the default).")
    private String action = "status";

    @Override
    public Integer call() {
        Library library = Library.usual();
        if (action.equals("install")) {
            library.install(this::progress);
        } else if (!action.equals("status")) {
            throw new Refusal("occt", Refusal.quote(action) + " is not an action. Write install or status");
        }
        out().println(
                        library.isInstalled()
                                ? "Open CASCADE is ready: " + library.file()
                                : "Open CASCADE is not set up. To set it up, " + Kernel.HOW_TO_GET + ".");
        return library.isInstalled() ? Main.DONE : Main.REFUSED;
    }
}
