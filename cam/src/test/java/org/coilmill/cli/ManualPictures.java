package org.coilmill.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.coilmill.reading.design.Templates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.OutputType;

/** Takes the pictures of the templates and of the manual again. It runs only from {@code scripts/pictures}. */
class ManualPictures {
    private static final Path GALLERY = Path.of("src/main/resources/org/coilmill/gui/pictures");
    private static final Path DOCS = Path.of("../docs/pictures");

    @TempDir
    Path folder;

    private static void take(Browser browser, String selector, Path file) throws IOException {
        Files.createDirectories(file.getParent());
        Files.write(file, browser.find(selector).getScreenshotAs(OutputType.BYTES));
    }

    /** Rings, of which two cross and two come too close. */
    private Path faultyLoops() throws IOException {
        StringBuilder table = new StringBuilder("loop,x_mm,y_mm\n");
        for (int loop = 1; loop <= 12; loop++) {
            for (int degrees = 0; degrees < 360; degrees++) {
                double radius = 20
                        + 2.5 * loop
                        + (loop == 4 ? 2.8 * Math.exp(-Math.pow((degrees - 50) / 25.0, 2)) : 0)
                        + (loop == 10 ? 1.4 * Math.exp(-Math.pow((degrees - 200) / 25.0, 2)) : 0);
                table.append(loop + "," + radius * Math.cos(Math.toRadians(degrees)) + ","
                        + radius * Math.sin(Math.toRadians(degrees)) + "\n");
            }
        }
        return Files.writeString(folder.resolve("loops.csv"), table);
    }

    @Test
    void takeThem() throws IOException {
        try (Browser browser = new Browser()) {
            try (LivePage page =
                    new LivePage(browser, folder, Optional.of(faultyLoops().toString()))) {
                page.awaitResultOf("[");
                take(browser, "#results", DOCS.resolve("findings.png"));
            }
            for (String name : Templates.DESIGNS) {
                try (LivePage page = new LivePage(browser, folder, Optional.of(name))) {
                    page.awaitResultOf("[");
                    if (name.equals("transverse-bx")) {
                        take(browser, "body", DOCS.resolve("gui.png"));
                    } else if (Files.exists(DOCS.resolve(name + ".png"))) {
                        take(browser, ".pictures", DOCS.resolve(name + ".png"));
                    }
                    browser.value(
                            "all('#scene :is(text, .buttons, .axis, .top, .shield)').map((each) => each.remove())");
                    browser.value(
                            "((box) => [one('#scene svg').setAttribute('viewBox', [box.x, box.y, box.width, box.height])])(one('#scene .content').getBBox())");
                    browser.value(
                            "(one('#scene svg').style = 'position: fixed; inset: 0; z-index: 9; width: 400px; height: 280px; padding: 16px')");
                    take(browser, "#scene svg", GALLERY.resolve(name + ".png"));
                }
            }
        }
    }
}
