package org.coilmill.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coilmill.gui.PageServer;
import org.coilmill.spec.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "gui",
        description = "Open a page in your browser, where each change to a design is shown at once.",
        footer = {
            "",
            "Examples:",
            "  coilmill gui                 start from the templates",
            "  coilmill gui mine.toml",
            "",
            "Only this computer can reach the page. It uses only the files under the",
            "current folder and the design's own."
        })
final class GuiCommand extends Subcommand {
    private static final int LAST_PORT = 65_535;

    @Parameters(arity = "0..1", paramLabel = "DESIGN", description = Overrides.INPUT)
    private @Nullable String input;

    @Option(names = "--port", paramLabel = "N", description = "The port to listen on (default: a free one).")
    private int port;

    @Option(names = "--no-browser", description = "Only print the address.")
    private boolean onlyPrints;

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > LAST_PORT) {
            throw new Refusal("--port", "A port is a number from 1 to " + LAST_PORT + ", not " + port + ".");
        }
        // Java would otherwise listen on the loopback address in its IPv6 spelling, which confuses those who check.
        System.setProperty("java.net.preferIPv4Stack", "true");
        try (PageServer server = PageServer.start(Path.of(""), Optional.ofNullable(input), port)) {
            out().println(server.address());
            err().println("The page is at that address. Press Ctrl-C here to stop it.");
            if (!onlyPrints) {
                browse(server.address());
            }
            Thread.currentThread().join();
        }
        return Main.DONE;
    }

    private void browse(String address) {
        String system = System.getProperty("os.name");
        List<String> command = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            note("No browser could be started, so open the address yourself.");
        }
    }
}
