package org.coilmill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The page and the picture of a check, for two rings whose wall thins, and two that cross. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FindingsPageTest {
    private final Browser browser = new Browser();

    @TempDir
    static Path folder;

    private Path loops;

    private static String ring(String id, double x, double radius) {
        return IntStream.rangeClosed(0, 720)
                .mapToDouble(k -> k * Math.PI / 360)
                .mapToObj(angle ->
                        id + "," + (x + radius * Math.cos(angle)) + "," + (70 + radius * Math.sin(angle)) + "\n")
                .collect(Collectors.joining());
    }

    @BeforeAll
    void draw() throws IOException {
        loops = Files.writeString(
                folder.resolve("it's <b>.csv"),
                "loop,x_mm,y_mm\n" + ring("7", 100, 40) + ring("8", 104, 35) + ring("21", 200, 20)
                        + ring("22", 215, 20));
    }

    @AfterEach
    void noScriptFailed() {
        assertThat(browser.console()).isEmpty();
    }

    @AfterAll
    void close() {
        browser.close();
    }

    private void open(Object input, String setting) {
        Run.of("check", input, "--set", setting, "--report", folder.resolve("page.html"));
        browser.open(folder.resolve("page.html"));
    }

    @Test
    void eachFindingHasItsNumberItsWholeLengthAndATrueCloseUp() {
        open(loops, "contours.mend_mm=0");
        assertThat(browser.value("all('.badge text').map(each => each.textContent)"))
                .isEqualTo(List.of("1", "2", "3"));
        assertThat(browser.value("one('h1').textContent")).isEqualTo("it's <b>");
        String card = "all('.card')[2]";
        assertThat(browser.value(card + ".textContent"))
                .asString()
                .contains("3. Error: thin-wall at (139.5, 70.0)", "loop 7 and loop 8");
        // The outer ring is within 1.33 of the inner one where the cosine rule says so.
        double half = Math.acos((40 * 40 + 4 * 4 - 36.33 * 36.33) / (2 * 40 * 4));
        assertThat(browser.number("all('.zoom .fault').at(-2).getTotalLength()"))
                .isCloseTo(2 * 40 * half, withinPercentage(3));
        assertThat(browser.number("parseFloat(getComputedStyle(" + card + ".querySelector('.fault')).strokeWidth)"))
                .isEqualTo(0.85);
        assertThat(browser.value(card + ".querySelector('text').textContent")).isEqualTo("5 mm");
        assertThat(browser.number(card + ".querySelector('.scale').getTotalLength()"))
                .isCloseTo(5, within(0.01));
    }

    @Test
    void showBringsAFindingToTheMiddleOfTheLayout() {
        open(loops, "contours.mend_mm=0");
        browser.click(".card", "Show");
        assertThat(browser.offset(".zoom .ring", ".zoom > svg").length()).isLessThan(2);
        assertThat(browser.number("d3.zoomTransform(one('.zoom > svg')).k")).isGreaterThan(3);
    }

    @Test
    void whatWasMendedIsShownBeforeAndAfter() {
        open(loops, "contours.mend_mm=0.5");
        assertThat(browser.value("all('figcaption').map(each => each.textContent)"))
                .isEqualTo(List.of("Before", "After"));
        assertThat(browser.value("all('.card h3').map(each => each.textContent.split(' at ')[0])"))
                .isEqualTo(List.of(
                        "1. Error: crossing", "2. Error: crossing", "3. Warning: mended", "M1. Mended: thin-wall"));
    }

    @Test
    void aRigAndADesignWithNoLoopsGetPagesToo() throws IOException {
        Path rig = Files.writeString(folder.resolve("rig.toml"), """
                panels = {width_mm = 100, height_mm = 100, separation_mm = 80}
                target.region_mm = [10, 10, 10]
                design.max_wire_m = 2
                coils = [{name = "one", target.field = "Bz"}, {name = "two", target.field = "Bx"}]
                """);
        open(rig, "drive.max_current_A=30");
        assertThat(browser.value("all('.zoom').map(each => each.dataset.part)"))
                .isEqualTo(List.of("one: panel-a", "two: panel-a"));
        open("small", "machine.cutter_diameter_mm=2");
        assertThat(browser.value("one('.card').textContent")).asString().contains("cutter-too-wide");
    }

    @Test
    void aPngShowsTheFaultsInRed() throws IOException {
        Run.of("check", loops, "--picture", folder.resolve("faults.PNG"));
        BufferedImage image = ImageIO.read(folder.resolve("faults.PNG").toFile());
        int red = new Color(0xd0, 0, 0x2a).getRGB();
        assertThat(IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                        .filter(pixel -> pixel == red)
                        .count())
                .isBetween(5000L, 50_000L);
    }

    @Test
    void aRefusedBuildNamesACommandThatAShellCanRun() throws IOException, InterruptedException {
        String advice = Run.of("build", loops, "--set", "panels.sheets=[1, 1]", "-o", folder.resolve("out"))
                .err()
                .replaceFirst("(?s).*run: coilmill ", "");
        Process shell = new ProcessBuilder("sh", "-c", "printf '%s\\n' " + advice).start();
        assertThat(shell.inputReader().lines())
                .containsExactly(
                        "check", loops.toString(), "--set", "panels.sheets=[1, 1]", "--report", "findings.html");
        assertThat(shell.waitFor()).isZero();
    }
}
