package org.gastariff.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.Alert;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PrintOptions;

/** A headless Chromium for each test. Where there is none, the test is skipped, and says so. */
public final class Browser implements BeforeEachCallback, AfterEachCallback {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("browser.patience", 180));

    private ChromeDriver driver;
    private Path downloads;

    @Override
    public void beforeEach(ExtensionContext test) throws IOException {
        Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = onPath("chromedriver");
        if (browser.isEmpty() || chromedriver.isEmpty()) {
            String message = "Skipped the browser test " + test.getDisplayName()
                    + ": chromium and chromedriver are not on the PATH.";
            assertThat(Boolean.getBoolean("browser.required")).as(message).isFalse();
            System.err.println(message);
            assumeTrue(false, message);
        }
        var options = new ChromeOptions()
                .setBinary(browser.get())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1280,940");
        downloads = Files.createTempDirectory(
                Files.createDirectories(Path.of("target/downloads")).toAbsolutePath(), "");
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.get())
                        .build(),
                options);
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    @Override
    public void afterEach(ExtensionContext test) {
        if (driver != null) {
            driver.quit();
        }
    }

    public ChromeDriver driver() {
        return driver;
    }

    public void open(Object address) {
        driver.get(address.toString());
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** Waits until a visible element has this text. */
    public void sees(String selector, String text) {
        showing(selector, text, element -> {});
    }

    public void click(String selector, String text) {
        showing(selector, text, WebElement::click);
    }

    /** The page redraws as answers come in, so an element may be replaced between finding and using it. */
    private void showing(String selector, String text, Consumer<WebElement> action) {
        await(selector + " with '" + text + "'", () -> {
            action.accept(all(selector).stream()
                    .filter(element ->
                            element.isDisplayed() && element.getText().contains(text))
                    .findFirst()
                    .orElseThrow());
            return true;
        });
    }

    public void await(String what, BooleanSupplier done) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        RuntimeException last = null;
        while (System.nanoTime() - deadline < 0) {
            try {
                if (done.getAsBoolean()) {
                    return;
                }
            } catch (WebDriverException | NoSuchElementException notYet) {
                last = notYet;
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        throw new AssertionError("No " + what + " in:\n" + find("body").getText() + errors(), last);
    }

    /** Selects a text in the workbench's editor, and gives that the focus. */
    public void selectInEditor(String text) {
        driver.executeScript("const editor = ace.edit('editor'); editor.find(arguments[0]); editor.focus();", text);
    }

    /** Waits until the page in this element's frame has the text. */
    public void seesInFrame(String selector, String text) {
        await(
                selector + " with a page with '" + text + "'",
                () -> String.valueOf(find(selector + " iframe").getDomAttribute("srcdoc"))
                        .contains(text));
    }

    /** Wherever the focus is. */
    public void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    public void pressWith(Keys held, CharSequence... keys) {
        new Actions(driver).keyDown(held).sendKeys(keys).keyUp(held).perform();
    }

    public void clickWith(Keys held, String selector) {
        new Actions(driver).keyDown(held).click(find(selector)).keyUp(held).perform();
    }

    /** Presses Tab, or Shift and Tab, until the element has the focus. */
    public void tabTo(String selector) {
        showing(selector, "", element -> {});
        String way = "const at = document.activeElement; return at.matches(arguments[0]) ? 0"
                + " : [...document.querySelectorAll(arguments[0])].some(next => next.checkVisibility()"
                + " && at.compareDocumentPosition(next) & Node.DOCUMENT_POSITION_FOLLOWING) ? 1 : -1";
        for (long presses = 0, step; (step = (Long) driver.executeScript(way, selector)) != 0; presses++) {
            assertThat(presses).as(selector).isLessThan(80);
            if (step > 0) {
                press(Keys.TAB);
            } else {
                pressWith(Keys.SHIFT, Keys.TAB);
            }
        }
    }

    /** Types over what a box holds. */
    public void enter(String selector, CharSequence text) {
        showing(selector, "", box -> box.sendKeys(Keys.chord(Keys.CONTROL, "a"), text));
    }

    /** As a spreadsheet's cells arrive from the clipboard. */
    public void paste(String selector, String text) {
        showing(
                selector,
                "",
                box -> driver.executeScript(
                        "const clipboardData = new DataTransfer(); clipboardData.setData('text/plain', arguments[1]);"
                                + " arguments[0].focus();"
                                + " arguments[0].dispatchEvent(new ClipboardEvent('paste', {clipboardData, cancelable: true}));",
                        box,
                        text));
    }

    /** Answers a question in a pop-up, and returns its text. */
    public String confirm(boolean yes) {
        await("question", () -> driver.switchTo().alert() != null);
        Alert question = driver.switchTo().alert();
        String text = question.getText();
        if (yes) {
            question.accept();
        } else {
            question.dismiss();
        }
        return text;
    }

    public Path downloaded(String name) {
        await(
                "download " + name,
                () -> Files.exists(downloads.resolve(name))
                        && downloads.resolve(name).toFile().length() > 0);
        return downloads.resolve(name);
    }

    /** What axe-core finds on the page as it is now. It cannot enter a frame without scripts. */
    public Object barriers() {
        if (!(Boolean) driver.executeScript("return 'axe' in window")) {
            driver.executeScript(Text.resource("/axe.min.js"));
        }
        return driver.executeAsyncScript(
                "axe.run(document, {iframes: false}).then(found => arguments[0](found.violations"
                        + ".flatMap(rule => rule.nodes.map(node => `${rule.id} at ${node.target}: ${node.failureSummary}`)).join('\\n')))");
    }

    /** Photographs a page that must be free of barriers. */
    public void review(String name) throws IOException {
        photograph(name);
        assertThat(barriers()).as(name).isEqualTo("");
    }

    /** Saved as a PDF under target/screenshots. */
    public void print(String name) throws IOException {
        Files.write(
                Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".pdf"),
                Base64.getDecoder().decode(driver.print(new PrintOptions()).getContent()));
    }

    public List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Saved under target/screenshots, for a person to look at. */
    public void photograph(String name) throws IOException {
        Files.write(
                Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
                driver.getScreenshotAs(OutputType.BYTES));
    }
}
