package org.coilmill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import org.coilmill.serve.Server;
import picocli.CommandLine.Command;

@Command(
        name = "serve",
        description = "Keep the engine running, and answer lines of JSON. The Python package uses this.",
        footer = {
            "",
            "Examples:",
            "  coilmill serve      then type {\"id\": 1, \"call\": \"design\", \"input\": \"small\"}"
        })
final class ServeCommand extends Subcommand {
    @Override
    public Integer call() throws IOException, InterruptedException {
        Server server = new Server(out());
        // A process that the client forked may hold the input open after the client has gone.
        ProcessHandle.current().parent().ifPresent(client -> {
            Thread watch = new Thread(() -> endAfter(client, server));
            watch.setDaemon(true);
            watch.start();
        });
        server.serve(new BufferedReader(new InputStreamReader(System.in, UTF_8)), Main.Version.number());
        return Main.DONE;
    }

    private static void endAfter(ProcessHandle client, Server server) {
        try {
            while (ProcessHandle.current().parent().filter(client::equals).isPresent()) {
                Thread.sleep(1000);
            }
            server.stop();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Runtime.getRuntime().halt(Main.DONE);
    }
}
