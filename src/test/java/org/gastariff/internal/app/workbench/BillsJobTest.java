package org.gastariff.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.gastariff.support.Browser;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** From the start page to a letter and a plan, in the browser alone. */
@Tag("slow")
class BillsJobTest extends Scratch {
    private static final String TARIFFS = "rules/gascade-2018/I.1-annual-tariffs.drl";

    @RegisterExtension
    final Browser browser = new Browser();

    private Workbench workbench;

    private void start() throws IOException {
        workbench = new Workbench(
                new Folders(Files.createDirectories(rules()), folder.resolve("fixtures")), 0, Duration.ofSeconds(60));
        browser.open(workbench.address());
    }

    @AfterEach
    void stop() {
        if (workbench != null) {
            workbench.close();
        }
    }

    private void open(String selector) {
        browser.tabTo(selector);
        browser.press(Keys.ENTER);
    }

    private String paper() {
        return browser.find("section:not([hidden]) iframe:not([inert])").getDomAttribute("srcdoc");
    }

    private void paperHas(String text) {
        browser.await("paper with " + text, () -> paper().contains(text));
    }

    private List<String> column(int number) {
        return browser.all("#findings .line > :nth-child(" + number + ")").stream()
                .map(WebElement::getText)
                .toList();
    }

    /** The rules folder is empty, as it may be beside the runnable jar. */
    @Test
    void theExampleLeadsToALetterByKeyboardAlone() throws IOException {
        start();
        browser.sees("h2", "What would you like to do?");
        browser.review("bills-1-start");
        open("[data-example=bills]");
        browser.sees("#proposal td", "Kapazitätsentgelt");
        browser.review("bills-2-proposal");
        open("#proposal button");
        browser.sees("#verify-view", "names are confirmed");
        browser.sees(".totals .off", "2,970.00 EUR");
        open(".opener");
        browser.sees(".case", "21,960.00 EUR");
        browser.review("bills-3-line");

        open("header [href='#letter']");
        paperHas("2,970.00");
        browser.tabTo("[name=letter_sender]");
        browser.press("Alpengas <GmbH>", Keys.TAB, Keys.TAB, Keys.TAB, "2026-12-14", Keys.TAB, "2026-12-01");
        browser.sees("#letter-view .problem", "2026-12-01, is before the letter's date");
        browser.press(Keys.BACK_SPACE, Keys.BACK_SPACE, "31");
        paperHas("31 December 2026");
        browser.review("bills-4-letter");
        open("#letter-view button:nth-of-type(2)");
        assertThat(browser.downloaded("letter.html"))
                .content(UTF_8)
                .isEqualTo(paper())
                .contains("Alpengas &lt;GmbH&gt;")
                .doesNotContain("DRAFT");

        open("header [href='#start']");
        open("[data-example=lists]");
        assertThat(browser.confirm(true)).contains("4 files");
        browser.sees("#status", "scenarios passing");
        assertThat(browser.find("#new-list [name=id]").getDomProperty("value")).isEqualTo("gascade-2019");
        assertThat(rules().resolve("gascade-2018")).doesNotExist();

        browser.open(browser.find("#manual").getDomProperty("href"));
        browser.sees("h1", "Next year's list");
        browser.click("header a", "Workbench");
        browser.sees("h2", "Bills");
        browser.review("bills-5-manual");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void filesAreSettledCheckedAndPlannedOnTheSavedRules() throws Exception {
        copy(Path.of("rules/gascade-2018"), "rules/gascade-2018");
        edit(
                "rules/gascade-2018/list.yaml",
                "\nclauses:",
                "\nnot-priced:\n  dunning: Its amount is not published.\nclauses:");
        start();
        draft(TARIFFS, text(TARIFFS).replace("2.64", "2.70"));
        browser.driver().navigate().refresh();
        settle();
        quote();
        check();
        plan();
        assertThat(browser.errors()).isEmpty();
    }

    private void draft(String path, String text) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(workbench.address().resolve("api/draft"))
                .POST(HttpRequest.BodyPublishers.ofString("path=" + path + "&base=" + Draft.stampOf(text(path))
                        + "&text=" + URLEncoder.encode(text, UTF_8)))
                .build();
        assertThat(HttpClient.newHttpClient()
                        .send(request, HttpResponse.BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(200);
    }

    private void give(String field, String name, String content) throws IOException {
        browser.find(field).sendKeys(file(name, content).toString());
        browser.sees(".uploads", name);
    }

    private Path download(String label, String name) {
        browser.click("main button", label);
        return browser.downloaded(name);
    }

    private void settle() throws IOException {
        browser.click("header a", "Bills");
        give("#upload", "bookings.csv", BOOKINGS + "B1,Ann,gascade,Mallnow,entry,2018-03-01,2018-03-31,365000\n");
        paperHas("102,300.00"); // 365,000 × 2.64 / 365 × 31 × 1.25
        browser.sees("#beside-draft", "left out");
        browser.review("bills-6-settle");
        assertThat(download("Excel", "settlement.xlsx")).isNotEmptyFile();
        assertThat(download("CSV", "settlement.csv")).content().contains("102300.00");
        assertThat(download("JSON", "settlement.json"))
                .content()
                .contains("102300.00")
                .doesNotContain("draft");
        assertThat(download("Text", "settlement.txt")).content().contains("102,300.00");

        browser.click("#rules option", "the draft");
        paperHas("104,625.00"); // With 2.70.
        assertThat(download("JSON", "DRAFT-settlement.json")).content().contains("104625.00", "\"draft_rules\":true");
        browser.click("#rules option", "the saved rules");
    }

    private void quote() throws IOException {
        browser.click("header a", "Quote");
        browser.click("#quote-form [name=point] option", "Mallnow");
        browser.click("#quote-form [name=direction] option", "entry");
        browser.enter("#quote-form [name=capacity]", "365000" + Keys.ENTER);
        browser.sees("#quoted-view h2", "3,696.00 EUR"); // 2640 × 1.4
        browser.review("bills-7-quote");
        assertThat(download("CSV", "quote.csv")).content().contains("3696.00");
    }

    private void check() throws Exception {
        browser.click("header a", "Check an invoice");
        give(
                "#upload",
                "flows.csv",
                FLOWS
                        + IntStream.range(6, 24)
                                .mapToObj(hour -> "Ann,gascade,Mallnow,entry,2018-03-05T%02d:00,%d\n"
                                        .formatted(hour, hour == 12 ? 400_000 : 300_000))
                                .collect(joining()));
        give("#upload-invoice", "invoice.csv", """
                shipper,operator,month,charge,point,amount
                Ann,gascade,2018-03,capacity,Mallnow,102340.00
                Ann,gascade,2018-03,<b>postage,,99.50
                Ann,gascade,2018-03,dunning,,7.00
                """);
        browser.sees("#findings td", "<b>postage");
        assertThat(column(1)).containsExactly("differing", "unexpected", "missing", "not checked");
        assertThat(column(7))
                .as("the differences")
                .containsExactly("40.00", "99.50", "-1,417.64", ""); // 35,000 × 2.64 / 365 × 1.4 × 4
        browser.review("bills-8-table");
        browser.click("#findings th button", "Billed");
        assertThat(column(1)).containsExactly("differing", "unexpected", "not checked", "missing");
        browser.click("#findings th button", "Billed");
        assertThat(column(1)).containsExactly("missing", "not checked", "unexpected", "differing");
        browser.enter("#line-filter", "mallnow");
        assertThat(column(1)).containsExactly("missing", "differing");
        browser.click("#status-filter option", "missing (1)");
        assertThat(column(1)).containsExactly("missing");
        browser.click(".opener", "missing");
        browser.sees(".hours .over", "12:00 400,000 365,000 35,000");
        assertThat(browser.all(".hours .over")).hasSize(1);
        browser.review("bills-8-overrun");

        browser.click("#files summary", "Names and tolerance");
        browser.enter("[name=tolerance]", "50");
        browser.sees(".outdated", "out of date");
        assertThat(browser.all("#verify-view > :not([inert], .outdated)")).isEmpty();
        browser.review("bills-9-outdated");
        browser.click("header a", "Write the letter");
        paperHas("99.50");
        assertThat(paper()).doesNotContain("102,340.00");

        browser.click("header a", "Check an invoice");
        browser.sees("#findings td", "matching");
        edit(TARIFFS, "2.64", "2.65");
        browser.click("#verify-view button", "CSV");
        browser.sees("#alert", "out of date");
        assertThat(browser.errors()).singleElement().asString().contains("409");
        edit(TARIFFS, "2.65", "2.64");
    }

    private void plan() throws IOException {
        browser.click("header a", "Plan bookings");
        browser.click("button", "Remove all files");
        browser.sees("#optimise-view", "Drop in");
        give(
                "#upload",
                "forecast.csv",
                FLOWS
                        + IntStream.rangeClosed(1, 31)
                                .mapToObj(day -> "Ann,gascade,Mallnow,entry,2018-03-%02dT12:00,%d\n"
                                        .formatted(day, day % 10 == 0 ? 730_000 : 365_000))
                                .collect(joining()));
        paperHas("113,388.00"); // 2640 × (31 × 1.25 + 3 × 1.4)
        browser.sees("#plans tr", "204,600.00 EUR"); // 2640 × 2 × 31 × 1.25
        browser.review("bills-10-plan");
        open("[aria-label='Choose at most 1']");
        browser.sees("#plans .chosen", "the best found");
        assertThat(paper()).contains("another may cost less");
        assertThat(download("CSV", "plan.csv")).content().hasLineCount(2).contains("2018-03-01,2018-03-31,730000");
    }
}
