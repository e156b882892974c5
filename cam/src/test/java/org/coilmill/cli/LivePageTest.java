package org.coilmill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coilmill.cli.LivePage.field;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilmill.Builds;
import org.coilmill.reading.design.Templates;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The live page, used with real clicks and keys. Its figures and files are compared with the command's. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LivePageTest {
    private static final String SMALL = Templates.design("small").orElseThrow().text();

    private final Browser browser = new Browser();

    @TempDir
    Path folder;

    private LivePage page;

    private Path open(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("mine.toml"), text);
        page = new LivePage(browser, folder, Optional.of(file.toString()));
        page.awaitResultOf("[");
        return file;
    }

    private void set(String path, String value, String written) {
        browser.type(field(path), value);
        page.awaitResultOf(written);
    }

    @AfterEach
    void nothingWentWrong() {
        page.close();
        assertThat(browser.console())
                .filteredOn(line -> !line.matches(".* 40[39] .*"))
                .isEmpty();
    }

    @AfterAll
    void close() {
        browser.close();
    }

    @Test
    void aTemplateIsChosenFromItsPicture() {
        page = new LivePage(browser, folder, Optional.empty());
        browser.await(
                "all('#templates img').filter((each) => each.naturalWidth > 0).length === " + Templates.DESIGNS.size());
        browser.find("#template-small").click();
        page.awaitResultOf("bench-top");
        assertThat(Run.of("check", "small").out())
                .contains(page.figure("Strength"), page.figure("Deviation"), page.figure("Milling"));
        assertThat(browser.number("all('#layout svg, #scene svg, #plot svg').length"))
                .isEqualTo(3);
        assertThat(browser.number("all('.field').length")).isBetween(10.0, 14.0);
        assertThat(browser.number("one('#results').scrollHeight - one('#results').clientHeight"))
                .isZero();
    }

    @Test
    void aChangeIsDesignedComparedAndUndone() throws IOException {
        Path file = open(SMALL);
        String before = page.figure("Strength");
        browser.find("#pin").click();
        set("panels.separation_mm", "70", "separation_mm = 70 ");
        assertThat(Run.of("check", file, "--set", "panels.separation_mm=70").out())
                .contains(page.figure("Strength"));
        assertThat(browser.find(".pinned").getText()).startsWith("was " + before.split(" ", 2)[0] + ", +4");
        browser.reload();
        page.awaitResultOf("separation_mm = 70 ");
        assertThat(browser.find(".pinned").getText()).contains(before.split(" ", 2)[0]);
        browser.find("#undo").click();
        page.awaitResultOf("separation_mm = 90 ");
        assertThat(page.figure("Strength")).isEqualTo(before);
        assertThat(page.text()).isEqualTo(SMALL);
        browser.find(field("panels.separation_mm")).sendKeys(Keys.ARROW_UP);
        page.awaitResultOf("separation_mm = 91 ");
    }

    @Test
    void aBadValueIsMarkedAtItsFieldAndStaysText() throws IOException {
        open(SMALL + "[[panels.windows]]\ndiameter_mm = 9\n");
        browser.type(field("panels.windows.0.diameter_mm"), "<i>9");
        browser.await("one('.fault')?.textContent.includes('<i>9')");
        assertThat(browser.value("all('[aria-invalid=true]').map((each) => each.id).join()"))
                .isEqualTo("field-panels.windows.0.diameter_mm");
        assertThat(browser.number("all('i').length")).isZero();
        assertThat(browser.find("#build").isEnabled()).isFalse();
        assertThat(browser.value("one('#results').className")).isEqualTo("stale");
        set("panels.windows.0.diameter_mm", "12", "diameter_mm = 12\n");
        assertThat(browser.number("all('.fault').length")).isZero();
    }

    @Test
    void theTextAndTheFormFollowEachOther() throws IOException {
        open(SMALL);
        browser.find("#search").sendKeys("greatest wire itself");
        browser.type(field("wire.rating_a"), "4.5");
        page.awaitResultOf("[wire]\nrating_A = 4.5\n");
        browser.find("#search").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE);
        browser.click("#editors", "TOML");
        browser.find("#toml").sendKeys(Keys.chord(Keys.CONTROL, Keys.END), "gauge_awg =");
        browser.await(
                "one('#lines mark')?.textContent === '" + page.text().lines().count() + "'");
        browser.find("#toml").sendKeys(" 23");
        browser.await("one(`" + field("wire.gauge_awg") + "`)?.value === '23'");
    }

    @Test
    void aRemedyIsAButtonForOneCoilOfARig() throws IOException {
        open(SMALL);
        browser.click(".adding", "Coil");
        page.awaitResultOf("coil-2");
        browser.click("#scopes", "coil-2");
        set("coils.1.target.min_ut", "200", "target.min_uT = 200");
        assertThat(browser.find("#verdict").getText()).contains("cannot be made");
        browser.click("#findings", "coils.coil-2.drive.max_current_A");
        page.awaitResultOf("drive.max_current_A = ");
        assertThat(browser.find("#verdict").getText()).contains("each can be made");
        assertThat(page.text()).contains("[drive]\nmax_current_A = 2\n");
    }

    @Test
    void partsCanBeAddedAndRemoved() throws IOException {
        open(SMALL);
        for (String[] part : new String[][] {
            {"Window", "windows]]"}, {"Hole", "holes]]"}, {"Shield", "[shield]"}, {"circuit boards", "[board]"}
        }) {
            browser.click(".adding", part[0]);
            page.awaitResultOf(part[1]);
            assertThat(browser.find("#build").isEnabled()).as(part[0]).isTrue();
        }
        assertThat(page.figure("Boards")).isEqualTo("2");
        browser.click(".entry", "Remove");
        browser.await("!one('#toml').value.includes('windows')");
    }

    private void drop(String name, String content) {
        browser.value(
                "((files) => (files.items.add(new File([`" + content + "`], '" + name
                        + "')), document.body.dispatchEvent(new DragEvent('drop', {dataTransfer: files, bubbles: true}))))(new DataTransfer())");
    }

    @Test
    void droppedContoursShowTheirCrossings() throws IOException {
        open(SMALL);
        drop("loops.csv", "loop,x_mm,y_mm\n1,0,0\n1,60,0\n1,60,60\n1,0,60\n2,30,30\n2,90,30\n2,90,90\n2,30,90\n");
        page.awaitResultOf("loops.csv");
        assertThat(browser.find(".finding").getText()).contains("crossing at (");
        assertThat(browser.number("all('#layout .ring').length")).isGreaterThanOrEqualTo(2);
        browser.click(".finding", "Show");
        assertThat(browser.offset("#layout .shown", "#layout svg").length()).isLessThan(2);
    }

    @Test
    void aDroppedMapOfOnePlaneBecomesTheTarget() throws IOException {
        open(SMALL);
        drop(
                "map.csv",
                IntStream.range(0, 25)
                        .mapToObj(k -> "%d,%d,0,%d\n".formatted(k % 5 * 4 - 8, k / 5 * 4 - 8, 50_000 + k % 5))
                        .collect(Collectors.joining("", "x_mm,y_mm,z_mm,Bz_uT\n", "")));
        page.awaitResultOf("subtract_mean = true");
        assertThat(page.text()).contains("width_mm = 120", "file = \"map.csv\"").doesNotContain("region_mm");
        assertThat(Double.parseDouble(page.figure("Left of the map").replace(" %", "")))
                .isLessThan(20);
    }

    @Test
    void thePageCannotBeUsedWithoutItsTokenOrReachOtherFiles() throws IOException {
        open(SMALL);
        browser.click("#editors", "TOML");
        browser.type("#toml", "contours.file = '../loops.csv'");
        browser.await("one('#refusal').textContent.includes('outside the folders')");
        browser.value("(location.pathname = '/')");
        browser.await("document.body?.textContent.includes('lacks the token')");
        assertThat(browser.console()).anyMatch(line -> line.contains("403"));
    }

    @Test
    void savingChangesOnlyTheValue() throws IOException {
        Path file = open(SMALL.replace("\n", "\r\n"));
        set("panels.separation_mm", "100", "separation_mm = 100 ");
        browser.find("#save").click();
        browser.await("one('#unsaved').hidden");
        assertThat(Files.readString(file))
                .isEqualTo(SMALL.replace("= 90 ", "= 100").replace("\n", "\r\n"));
    }

    @Test
    void anEditorsChangeAppearsAndIsNeverOverwritten() throws IOException {
        Path file = open(SMALL);
        Files.writeString(file, SMALL.replace("= 90 ", "= 80 "));
        page.awaitResultOf("separation_mm = 80 ");
        set("panels.width_mm", "130", "width_mm = 130");
        String theirs = SMALL.replace("= 90 ", "= 85 ");
        Files.writeString(file, theirs);
        browser.find("#save").click();
        browser.await("!one('#conflict').hidden");
        assertThat(browser.find("#conflict").getText()).contains("+ separation_mm = 85");
        browser.find("#keep-both").click();
        browser.type("#naming input", "mine" + Keys.ENTER);
        browser.await("one('#naming .error').textContent.includes('exists')");
        browser.type("#naming input", "copy" + Keys.ENTER);
        browser.await("one('#conflict').hidden");
        assertThat(file).hasContent(theirs);
        assertThat(folder.resolve("copy.toml")).content().contains("width_mm = 130", "separation_mm = 80");
    }

    @Test
    void aBuildGivesTheCommandsBytesAndOpensItsReport() throws IOException {
        Path file = open(SMALL);
        set("design.max_wire_m", "2.5", "max_wire_m = 2.5");
        browser.find("#build").click();
        browser.await("one('#report').open && one('#report iframe').contentDocument?.querySelector('.turn .buttons')");
        assertThat(browser.value("one('#building').textContent").toString()).contains("Making solids");
        assertThat(Run.of("build", file, "--set", "design.max_wire_m=2.5", "-o", folder.resolve("command"))
                        .status())
                .isZero();
        assertThat(Builds.contents(folder.resolve("out/mine")).equals(Builds.contents(folder.resolve("command"))))
                .isTrue();
    }
}
