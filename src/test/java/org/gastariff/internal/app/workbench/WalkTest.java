package org.gastariff.internal.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Browser;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** The workbench as a rule author uses it, on a copy of GASCADE's list. */
@Tag("slow")
class WalkTest extends Scratch {
    private static final String DRL = "rules/gascade-2018/I.3-interruptible.drl";

    @RegisterExtension
    final Browser browser = new Browser();

    private Workbench workbench;

    @BeforeEach
    void start() throws IOException {
        copy(Path.of("rules/gascade-2018"), "rules/gascade-2018");
        copy(Path.of("fixtures/gascade-2018"), "fixtures/gascade-2018");
        workbench = new Workbench(new Folders(rules(), folder.resolve("fixtures")), 0, Duration.ofSeconds(60));
        browser.open(workbench.address() + "#clauses");
        browser.sees("#status", "scenarios passing");
    }

    @AfterEach
    void stop() {
        if (workbench != null) {
            workbench.close();
        }
    }

    private void type(String over, String text) {
        browser.sees("#editor", over);
        browser.selectInEditor(over);
        browser.driver().switchTo().activeElement().sendKeys(text);
    }

    private void fill(String name, String text) {
        browser.enter("section [name=" + name + "]", text);
    }

    @Test
    void changeAFigureSeeTheScenarioFailSeeTheMoneyAndSave() throws IOException {
        browser.click("#clause-index a", "I.3");
        browser.sees("#clause .card", "covered");
        browser.review("clauses");
        browser.click("#clause a", "Edit");
        type("\"89%", "\"88%");
        browser.sees("#feedback .failure", "expected");
        browser.sees("#status", "failing");
        browser.sees("#check", "none, proved");
        browser.review("edit");

        browser.driver().navigate().refresh();
        browser.sees("#editor", "\"88%");
        assertThat(text(DRL)).doesNotContain("88%");

        browser.click("header a", "Your files");
        browser.sees("#money-view", "Drop in");
        Path bookings = file(
                "bookings.csv",
                "capacity_type," + BOOKINGS
                        + "interruptible,B1,<b>Ann,gascade,Mallnow,entry,2018-01-01,2018-12-31,365000\n");
        browser.find("#upload").sendKeys(bookings.toString());
        browser.sees("#money-view td", "-9,636.00"); // 365,000 × 2.64 × 1%
        browser.sees("#money-view td", "<b>Ann");
        assertThat(browser.all("#money-view .bars .down")).isNotEmpty();
        browser.review("money");
        browser.click("button", "Settlement report");
        browser.sees("#money-view button", "Download the page");
        browser.driver().switchTo().frame(browser.find("iframe"));
        browser.sees("td", "847,968.00"); // 365,000 × 2.64 × 88%
        browser.driver().switchTo().defaultContent();

        browser.click("header a", "Review and save");
        browser.sees(".diff .added", "88%");
        browser.review("review");
        browser.click("#save", "Save");
        browser.sees("#review-view", "Saved 1 file.");
        assertThat(text(DRL)).isEqualTo(Files.readString(Path.of(DRL)).replaceFirst("89%", "88%"));
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void aSlipIsMarkedAtItsLine() throws IOException {
        browser.open(workbench.address() + "#edit?path=" + DRL);
        type("\"89%", "\"89 percent");
        browser.sees("#check", "'89 percent' is not a figure");
        int line = (int) text(DRL)
                        .lines()
                        .takeWhile(each -> !each.contains("\"89%"))
                        .count()
                + 1;
        browser.sees(".ace_gutter-cell.ace_error", Integer.toString(line));
        // The underline starts at the figure, and is as wide.
        browser.await("underline", () -> (Boolean) browser.driver().executeScript("""
                const mark = document.querySelector('.fault-mark').getBoundingClientRect();
                const figure = [...document.querySelectorAll('.ace_string')].find(token => token.textContent.includes('89 percent')).getBoundingClientRect();
                return Math.abs(mark.left - figure.left) < 3 && Math.abs(mark.right - figure.right) < 3;"""));
        browser.review("slip");

        browser.click("header a", "Review and save");
        browser.click("#save", "Save");
        assertThat(browser.confirm(false)).contains("do not compile", "'89 percent' is not a figure");
        assertThat(text(DRL)).doesNotContain("percent");
        browser.click("#save", "Save");
        browser.confirm(true);
        browser.sees("#review-view", "Saved 1 file.");
        assertThat(text(DRL)).contains("89 percent");
    }

    @Test
    void priceABookingAskWhyNotAndKeepIt() throws IOException {
        browser.click("header a", "Price a booking");
        browser.click("[name=point] option", "Mallnow");
        browser.click("[name=direction] option", "entry");
        fill("capacity", "-5" + Keys.ENTER);
        browser.sees("#quote", "must be above zero");
        fill("capacity", "365.000" + Keys.ENTER);
        browser.sees("#quote", "is ambiguous");
        fill("capacity", "365.000,0" + Keys.ENTER);
        browser.sees("#quote h2", "3,696.00 EUR"); // 2640 × 1.4

        browser.click("[name=why_not] option", "I.3");
        browser.click("#why-not button", "Ask");
        browser.sees("#why-not-answer", "type is \"firm\"");
        browser.review("price");

        browser.enter("#keep [name=name]", "A day: \"firm\"" + Keys.ENTER);
        browser.sees("#kept", "workbench.yaml");
        browser.enter("#keep [name='amount:0']", "2640 *");
        browser.enter("#keep [name=name]", "With a sum" + Keys.ENTER);
        browser.sees("#kept", "is not a number");
        browser.enter("#keep [name='amount:0']", "365000 * 2,64 / 365 * 1.4" + Keys.ENTER);
        browser.sees("#kept", "workbench.yaml");
        browser.click("#quote td a", "I.6");
        browser.sees("#file-name", "I.6-short-term.drl");

        browser.click("header a", "Review and save");
        browser.click("#save", "Save");
        browser.sees("#review-view", "Saved 1 file.");
        assertThat(text("fixtures/gascade-2018/workbench.yaml"))
                .contains("amount: 3696.00, kept: 3696.00}", "amount: 3696.00}  # 365000 * 2.64 / 365 * 1.4");
        assertThat(Cli.run("test", "--rules", rules()).done()).contains("0 failed");
        assertThat(browser.errors()).isEmpty();
    }
}
