package org.coilmill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Times a change on the live page against a whole command. It runs only from {@code scripts/bench}. */
class LivePageBenchmark {
    private static final String LAUNCHER = "../coilmill";
    private static final int CHANGES = 30;

    /** From the event of a key to the frame after that in which an element has stopped being stale. */
    private static final String TIMED = """
            new Promise((resolve) => {
              const control = one("%s"), start = performance.now();
              new MutationObserver((changes, observer) => {
                if (!one("%s").matches(".stale")) {
                  observer.disconnect();
                  requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
                }
              }).observe(one("%2$s"), {attributeFilter: ["class"]});
              control.value = %d;
              control.dispatchEvent(new Event("input", {bubbles: true}));
            })""";

    private static double median(List<Double> times) {
        return times.stream().sorted().toList().get(times.size() / 2);
    }

    @Test
    void aChangeToSmall() throws IOException, InterruptedException {
        List<Double> checks = new ArrayList<>();
        for (int i = 0; i < 7; i++) {
            long start = System.nanoTime();
            new ProcessBuilder(LAUNCHER, "check", "small").start().waitFor();
            checks.add((System.nanoTime() - start) / 1e6);
        }
        Process server = new ProcessBuilder(LAUNCHER, "gui", "small", "--no-browser").start();
        try (Browser browser = new Browser()) {
            browser.open(server.inputReader(UTF_8).readLine());
            List<Double> figures = new ArrayList<>();
            List<Double> maps = new ArrayList<>();
            for (int i = 0; i < CHANGES; i++) {
                browser.await("one('#headlines b') && !one('.stale')");
                (i % 2 == 0 ? figures : maps)
                        .add(browser.number(TIMED.formatted(
                                LivePage.field("panels.separation_mm"), i % 2 == 0 ? "#results" : "#plot", 91 + i)));
            }
            System.out.printf(
                    Locale.ROOT,
                    "live page: the first change %.0f ms, then figures and panels %.0f ms, with the map %.0f ms, and check small %.0f ms%n",
                    figures.get(0),
                    median(figures),
                    median(maps),
                    median(checks));
        } finally {
            server.destroy();
        }
    }
}
