package org.coilmill.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.coilmill.gui.PageServer;

/** The live page in a browser, with its server in a folder. */
final class LivePage implements AutoCloseable {
    private final PageServer server;
    private final Browser browser;

    LivePage(Browser browser, Path folder, Optional<String> input) {
        this.browser = browser;
        server = PageServer.start(folder, input, 0);
        browser.open(server.address());
        browser.await("one('#templates li')");
    }

    static String field(String path) {
        return "[id='field-" + path + "']";
    }

    /** Waits until the design's text holds some words, and all of its result is on the screen. */
    void awaitResultOf(String words) {
        browser.await("one('#toml').value.includes(`" + words + "`) && !one('.stale')");
    }

    String figure(String label) {
        return browser.find("[data-label='" + label + "'] dd").getText();
    }

    String text() {
        return (String) browser.value("one('#toml').value");
    }

    @Override
    public void close() {
        browser.open("about:blank");
        server.close();
    }
}
