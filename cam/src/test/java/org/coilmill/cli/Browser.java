package org.coilmill.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.coilmill.geometry.Vec2;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** Debian's headless Chromium, used with real clicks and keys. */
final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File("/usr/bin/chromedriver"))
                        .build(),
                options);
    }

    void open(Path page) {
        show("screen", 1100);
        driver.get(page.toUri().toString());
    }

    void open(String address) {
        show("screen", 1366);
        driver.get(address);
    }

    void reload() {
        driver.navigate().refresh();
    }

    void back() {
        driver.navigate().back();
    }

    /** Waits until a script's expression is true. */
    void await(String expression) {
        long end = System.nanoTime() + Duration.ofMinutes(2).toNanos();
        while (!value("Boolean(" + expression + ")").equals(true)) {
            if (System.nanoTime() > end) {
                throw new AssertionError(
                        expression + " never held. The page says: " + value("document.body.innerText"));
            }
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }

    /** Types over what a control holds. */
    void type(String selector, String text) {
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    /** A finger goes up over an element. */
    void swipeUp(String selector) {
        String box = "one(`" + selector + "`).getBoundingClientRect()";
        driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
        double bottom = number(box + ".bottom") - 20;
        for (int step = 0; step <= 10; step++) {
            driver.executeCdpCommand(
                    "Input.dispatchTouchEvent",
                    Map.of(
                            "type", step == 0 ? "touchStart" : step < 10 ? "touchMove" : "touchEnd",
                            "touchPoints",
                                    step < 10
                                            ? List.of(Map.of("x", number(box + ".left") + 100, "y", bottom - 15 * step))
                                            : List.of()));
        }
        driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", false));
    }

    void show(String medium, int width) {
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", medium));
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 850, "deviceScaleFactor", 1, "mobile", false));
    }

    /** It is scrolled to the middle of the window. */
    WebElement find(String selector) {
        WebElement element = driver.findElement(By.cssSelector(selector));
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
        return element;
    }

    void click(String within, String name) {
        find(within)
                .findElement(By.xpath(".//button[contains(., '" + name + "')]"))
                .click();
    }

    void press(Keys key) {
        new Actions(driver).sendKeys(key).perform();
    }

    void drag(String selector, int right, int down) {
        new Actions(driver).dragAndDropBy(find(selector), right, down).perform();
    }

    /** The value of a script's expression, in which {@code one} and {@code all} select elements. */
    Object value(String expression) {
        return requireNonNull(driver.executeScript(
                "const one = (s) => document.querySelector(s), all = (s) => [...document.querySelectorAll(s)]; return "
                        + expression));
    }

    double number(String expression) {
        return ((Number) value(expression)).doubleValue();
    }

    /** The middle of an element, in pixels from that of another, with y upwards. */
    Vec2 offset(String selector, String from) {
        return middle(selector).minus(middle(from));
    }

    private Vec2 middle(String selector) {
        String box = "one(`" + selector + "`).getBoundingClientRect()";
        return new Vec2(number(box + ".left + " + box + ".right"), -number(box + ".top + " + box + ".bottom"))
                .times(0.5);
    }

    List<String> console() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(Object::toString)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
