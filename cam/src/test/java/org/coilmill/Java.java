package org.coilmill;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Another JVM, with the tests' class path. */
public final class Java {
    private Java() {}

    public static ProcessBuilder command(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectErrorStream(true);
    }
}
