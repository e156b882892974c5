package org.coilmill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** The reports of a coil, a rig and a board, as a browser shows them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PagesTest {
    private static final String PAIR = """
   [panels]
   width_mm = 100
   height_mm = 100
   separation_mm = 80
   [target]
   region_mm = [10, 10, 10]
   max_deviation_percent = 8
   """;

    /** In pixels: A4's width and Letter's height, less the margins. */
    private static final int PAPER_WIDTH = 703;

    private static final int PAPER_HEIGHT = 965;

    private final Browser browser = new Browser();

    @TempDir
    static Path folder;

    @BeforeAll
    void build() throws IOException {
        Map<String, List<Object>> inputs = Map.of(
                "coil", List.of("uniform-bz", "--set", "drive.max_current_A=6"),
                "holes",
                        List.of(
                                "small",
                                "--set",
                                "panels.border_mm=30",
                                "--set",
                                "panels.holes="
                                        + IntStream.range(0, 90)
                                                .mapToObj(i -> "{centre_mm=[" + (i % 15 * 8 - 56) + ","
                                                        + (i / 15 % 3 * 8 + 68) * (i < 45 ? 1 : -1)
                                                        + "],diameter_mm=2}")
                                                .toList()),
                "small", List.of("small"),
                "gradient", List.of("gradient-dbz-dy"),
                "paper", List.of("interferometer", "--set", "drive.max_current_A=5"),
                "board",
                        List.of(Files.writeString(
                                folder.resolve("board.toml"),
                                PAIR + "field = 'Bx'\n[design]\nmax_wire_m = 6\n[board]\n")),
                "rig", List.of(Files.writeString(folder.resolve("rig.toml"), PAIR + """
     [design]
     max_wire_m = 3
     [shield]
     shape = "box"
     size_mm = [250, 250, 250]
     [[coils]]
     name = "bz"
     target.field = "Bz"
     [[coils]]
     name = "bx"
     target.field = "Bx"
     """)));
        inputs.forEach((name, input) -> {
            Run run = Run.of(Stream.concat(Stream.of("build", "-o", folder.resolve(name)), input.stream())
                    .toArray());
            assertThat(run.status()).as(run.out() + run.err()).isZero();
        });
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(browser.console()).isEmpty();
    }

    @AfterAll
    void close() {
        browser.close();
    }

    private void open(String name) {
        browser.open(folder.resolve(name + "/report.html"));
        browser.value("[localStorage.clear()]");
        browser.reload();
    }

    private double pixelsAMillimetre(String frame) {
        return browser.number("one('" + frame + " .content').getScreenCTM().a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"coil", "rig", "board"})
    void itIsOneSmallFileThatFitsAPhone(String name) throws IOException {
        open(name);
        assertThat(Files.size(folder.resolve(name + "/report.html"))).isLessThan(5_000_000);
        assertThat(browser.number("performance.getEntriesByType('resource').length"))
                .isZero();
        browser.show("screen", 390);
        assertThat(browser.number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(390);
        assertThat(browser.number("Math.min(...all('svg').map((each) => each.getBoundingClientRect().height))"))
                .isGreaterThan(60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"coil", "rig", "board"})
    void theViewTurnsAndComesBackToTheStillPicture(String name) {
        open(name);
        String a = ".scene text[data-layer=coil-0]";
        String b = a + " + text";
        Vec2 still = browser.offset(b, a);
        String behind = "all('[data-layer=coil-0].behind').map((each) => each.dataset.frame).join()";
        Object hidden = browser.value(behind);
        assertThat(still.x()).as("b is at +z, which points to the left").isLessThan(-20);
        browser.drag(".scene", 240, 0);
        assertThat(browser.offset(b, a).x()).isGreaterThan(20);
        browser.click(".turn", "Side");
        assertThat(browser.offset("g[data-layer=coil-0]", "g[data-layer=coil-0] ~ g[data-layer=coil-0]")
                        .y())
                .isCloseTo(0, within(4.0));
        browser.press(Keys.ARROW_DOWN);
        browser.press(Keys.ARROW_RIGHT);
        browser.press(Keys.ARROW_RIGHT);
        assertThat(browser.offset(b, a).y()).isLessThan(-2);
        browser.click(".turn", "Reset");
        assertThat(browser.offset(b, a).distance(still)).isLessThan(2);
        assertThat(browser.value(behind)).isEqualTo(hidden);
    }

    @Test
    void aUniformPairsCurrentsRunOneWayAndATransversePairsOppose() {
        open("coil");
        assertThat(browser.number("all('.scene .clockwise').length")).isZero();
        open("board");
        browser.click(".turn", "Front");
        String sides =
                "all('g[data-layer=coil-0]').map((panel) => Math.sign(d3.mean(panel.querySelectorAll('.clockwise'), (loop) => loop.getBoundingClientRect().x) - d3.mean(panel.querySelectorAll('.anticlockwise'), (loop) => loop.getBoundingClientRect().x)))";
        assertThat(browser.value(sides + ".sort().join()")).isEqualTo("-1,1");
    }

    @Test
    void aRigsCoilsAndShieldCanBeHidden() {
        open("rig");
        for (String layer : List.of("coil-1", "shield")) {
            String shown =
                    "all('[data-layer=" + layer + "]').filter((each) => each.getBoundingClientRect().width > 0).length";
            assertThat(browser.number(shown)).isPositive();
            browser.find("[data-hides=" + layer + "]").click();
            assertThat(browser.number(shown)).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"coil", "rig", "board"})
    void picturesZoomAndPan(String name) {
        open(name);
        double whole = pixelsAMillimetre(".zoom");
        browser.click(".zoom", "+");
        assertThat(pixelsAMillimetre(".zoom")).isCloseTo(2 * whole, withinPercentage(0.1));
        browser.drag(".zoom svg", 50, 30);
        assertThat(browser.offset(".zoom .panel", ".zoom svg").distance(new Vec2(50, -30)))
                .isLessThan(25);
        browser.click(".zoom", "Fit");
        assertThat(pixelsAMillimetre(".zoom")).isCloseTo(whole, withinPercentage(0.1));
    }

    @Test
    void showGoesToAFindingWhereGroovesHaveTheirWidth() throws IOException {
        open("coil");
        browser.value("all('details').map((each) => (each.open = true))");
        browser.click(".caution", "Show");
        JsonNode warning = new ObjectMapper()
                .readTree(folder.resolve("coil/report.json").toFile())
                .at("/warnings/0");
        double scale = pixelsAMillimetre("#layout");
        assertThat(scale).isGreaterThan(15);
        assertThat(browser.offset("#layout svg", "#layout .panel")
                        .times(1 / scale)
                        .distance(new Vec2(
                                warning.get("x_mm").asDouble(),
                                warning.get("y_mm").asDouble())))
                .isLessThan(0.2);
        assertThat(browser.number("one('#layout svg').getBoundingClientRect().top"))
                .isBetween(0.0, 400.0);
        assertThat(
                        browser.value(
                                "['.anticlockwise:not(.arrow)', '.seam'].map((each) => getComputedStyle(one('#layout path' + each))).map((style) => style.strokeWidth + ' ' + style.vectorEffect).join()"))
                .isEqualTo("0.85px none,1px non-scaling-stroke");
    }

    @Test
    void theGuideStepsAlongTheWire() throws IOException {
        open("coil");
        browser.click(".stepper", "Next");
        assertThat(browser.find(".stepper p").getText()).startsWith("Start at S");
        IntStream.range(0, 9).forEach(i -> browser.press(Keys.ARROW_RIGHT));
        browser.press(Keys.ARROW_LEFT);
        assertThat(browser.find(".stepper p").getText()).matches("Join \\d of 9\\d: .*");
        assertThat(browser.offset(".tip", ".guide .zoom svg").length()).isLessThan(2);
        assertTheTipIsWhereTheTableHasIt();
        browser.find(".guide [type=range]").sendKeys(Keys.PAGE_UP);
        assertThat(browser.number("+one('.guide [type=range]').value")).isGreaterThan(15_000);
        assertTheTipIsWhereTheTableHasIt();
    }

    @Test
    void theGuideTakesANumberAndKeepsItsPlace() {
        open("coil");
        browser.type(".stepper input", "80" + Keys.ENTER);
        String step = browser.find(".stepper p").getText();
        assertThat(step).startsWith("Join 7");
        browser.reload();
        assertThat(browser.find(".stepper p").getText()).isEqualTo(step);
        assertThat(browser.offset(".tip", ".guide .zoom svg").length()).isLessThan(2);
        browser.show("print", PAPER_WIDTH);
        assertThat(browser.value("getComputedStyle(one('.laid.wire')).strokeDasharray"))
                .isEqualTo("none");
    }

    @Test
    void theGuidesWordsAndRingFollowTheSlider() {
        open("small");
        browser.click(".guide td:last-child", "Show");
        assertThat(browser.find(".stepper p").getText()).startsWith("Go down into deep groove 1");
        browser.find(".guide [type=range]").sendKeys(Keys.PAGE_UP);
        assertThat(browser.find(".stepper p").getText()).contains("Join 2 of 11");
        assertThat(browser.offset(".guide .shown", ".tip").length()).isLessThan(2);
        assertThat(browser.value("all('.guide .zoom text').map((each) => each.textContent).join()"))
                .isEqualTo("S,E");
    }

    @Test
    void theHeadlineHasTheWorkingCurrentAndThePlotAgreesWithTheTable() {
        open("gradient");
        assertThat(browser.find(".headlines").getText()).contains("Current", "Voltage", "Temperature rise");
        String figures = browser.find("#figures").getText();
        assertThat(figures)
                .containsSubsequence("Current", "Temperature", "dBz/dy", "570 x 762 mm", "1060 mm apart")
                .doesNotContain(" 5 A");
        // The plot's greatest value along y, read off its axis.
        String plotted = """
                ((chart) => {
                  const ticks = [...chart.querySelectorAll('text[text-anchor=end]')];
                  const name = [...chart.querySelectorAll('text')].find((each) => each.textContent === 'along y');
                  const scale = d3.scaleLinear([ticks[0], ticks.at(-1)].map((each) => each.getAttribute('y') - 4), [ticks[0], ticks.at(-1)].map((each) => +each.textContent));
                  return scale(name.previousElementSibling.getBBox().y);
                })(all('.chart').find((each) => each.textContent.includes('Deviation along')))""";
        assertThat(browser.number(plotted))
                .isCloseTo(
                        Double.parseDouble(figures.replaceFirst("(?s).* ([\\d.]+) % along y.*", "$1")),
                        withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"coil", "holes"})
    void theSetupSheetsLinkToTheirFiles(String name) {
        open(name);
        List<String> links =
                List.of(browser.value("all('#setup a, #layout a').map((each) => each.getAttribute('href')).join()")
                        .toString()
                        .split(",", -1));
        assertThat(links).contains("panel-a/sheet-1.step", "panel-a/sheet-1.dxf", "panel-a/sheet-1.probe.nc");
        assertThat(links)
                .allSatisfy(
                        link -> assertThat(folder.resolve(name).resolve(link)).isNotEmptyFile());
    }

    @Test
    void aRigsWarningsAreFoldedAndLeadToTheirPlace() {
        open("paper");
        assertThat(browser.number("all('.caution').length"))
                .isLessThan(browser.number("all('.caution button').length"));
        browser.find("summary").click();
        browser.click("details", "Show");
        browser.await("one('#layout')");
        assertThat(browser.offset("#layout .shown", "#layout svg").length()).isLessThan(2);
        browser.find(".back a").click();
        browser.await("one('h1').textContent === 'interferometer'");
    }

    @Test
    void aRigsNamesStayApartAndItsBoxesStayTrueAfterBack() {
        open("rig");
        browser.click(".turn", "Side");
        assertThat(browser.number("""
                d3.cross(all('.scene text'), all('.scene text')).filter(([p, q]) => p !== q).map((pair) => pair.map((each) => each.getBBox()))
                  .filter(([p, q]) => p.x <= q.x && q.x < p.x + p.width && Math.abs(p.y - q.y) < 0.9 * p.height).length""")).isZero();
        browser.find("[data-hides=coil-1]").click();
        browser.find("nav a").click();
        browser.back();
        browser.await("one('[data-hides=coil-1]').checked === (one('[data-layer=coil-1]').style.display !== 'none')");
    }

    @Test
    void aSwipeOnAPictureScrollsAPhonesPage() {
        open("small");
        browser.show("screen", 390);
        for (String picture : List.of(".scene", "#layout svg")) {
            browser.find(picture);
            double before = browser.number("scrollY");
            browser.swipeUp(picture);
            browser.await("scrollY > " + (before + 50));
        }
    }

    private void assertTheTipIsWhereTheTableHasIt() throws IOException {
        Curve plan = new Polyline(Files.readAllLines(folder.resolve("coil/panel-a/wire.csv")).stream()
                        .skip(1)
                        .map(row -> row.split(",", -1))
                        .map(cells -> new Vec2(Double.parseDouble(cells[0]), Double.parseDouble(cells[1])))
                        .toList())
                .curve();
        assertThat(plan.point(browser.number("+one('.guide [type=range]').value"))
                        .distance(new Vec2(
                                browser.number("+one('.tip').getAttribute('cx')"),
                                -browser.number("+one('.tip').getAttribute('cy')"))))
                .isLessThan(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"coil", "holes"})
    void eachSetupSheetFitsOnePage(String name) {
        open(name);
        browser.show("print", PAPER_WIDTH);
        assertThat(browser.number(
                        "Math.max(...all('#setup article').map((each) => each.getBoundingClientRect().height))"))
                .isBetween(500.0, (double) PAPER_HEIGHT);
        assertThat(browser.number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(PAPER_WIDTH);
        assertThat(browser.find("#setup article:nth-of-type(2)").getText()).contains("geometry", "-1.7 mm", "Hole, mm");
    }
}
