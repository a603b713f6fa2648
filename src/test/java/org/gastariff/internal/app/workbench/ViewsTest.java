package org.gastariff.internal.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.gastariff.support.Browser;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** The views beside the yearly job, on a small list. */
@Tag("slow")
class ViewsTest extends Scratch {
    @RegisterExtension
    final Browser browser = new Browser();

    private Workbench workbench;

    @BeforeEach
    void start() throws IOException {
        copy(TOY, "");
        workbench = new Workbench(new Folders(rules(), folder.resolve("fixtures")), 0, Duration.ofSeconds(60));
    }

    @AfterEach
    void stop() {
        workbench.close();
    }

    private void type(String over, String text) {
        browser.sees("#editor", over);
        browser.selectInEditor(over);
        browser.press(text);
    }

    @Test
    void aWitnessBecomesAScenarioAndNoTabOverwritesAnother() throws Exception {
        browser.open(workbench.address() + "#edit?path=" + TOY_DRL);
        browser.sees("#editor", "1 Tariff");
        browser.driver().executeScript("ace.edit('editor').scrollToLine(45)");
        type("days >= 10", "days >= 11");
        browser.click("#check button", "Keep as a scenario");
        browser.sees("#file-name", "workbench.yaml");
        browser.sees("#editor", "Work this out");
        browser.sees("#feedback .failure", "multiplier");

        browser.click("#file-index a", "toy.drl");
        browser.sees("#editor", "3 Long");
        HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(workbench.address().resolve("api/draft"))
                                .POST(HttpRequest.BodyPublishers.ofString("path=" + TOY_DRL + "&text=// another tab"))
                                .build(),
                        HttpResponse.BodyHandlers.discarding());
        type("3 Long", "Mine");
        browser.click("#conflict summary", "Their version");
        browser.sees("#their-text", "// another tab");
        browser.review("conflict");
        browser.click("button", "Keep mine");
        browser.click("header a", "Review and save");
        browser.sees(".diff .added", "rule \"Mine\"");
    }

    @Test
    void aListAndAFileAreMadeEditedAndSavedByKeyboardAlone() throws IOException {
        browser.open(workbench.address() + "#clauses");
        browser.sees("#status", "passing");
        browser.tabTo("[href='#new']");
        browser.press(Keys.ENTER);
        browser.sees("h2", "Start a price list");
        browser.tabTo("[name=id]");
        browser.press("other-2031", Keys.TAB, Keys.TAB, Keys.ARROW_UP, Keys.ENTER);
        browser.sees("#created", "other-2031");
        browser.press(Keys.ENTER);
        browser.sees("#grid", "daily price");
        browser.tabTo("#cells input");
        browser.press("0,02", Keys.ENTER);
        browser.sees("#status", "failing");
        browser.tabTo("header [href='#edit']");
        browser.press(Keys.ENTER);
        browser.sees("#editor", "\"0.02\"");
        browser.tabTo("#open-new-file");
        browser.press(Keys.ENTER);
        browser.press("notes", Keys.ENTER);
        browser.sees("#editor", "// notes");
        browser.press("// typed", Keys.ENTER, Keys.ESCAPE);
        browser.tabTo("[href='#review']");
        browser.press(Keys.ENTER);
        browser.sees("#save", "Save");
        browser.tabTo("#save");
        browser.press(Keys.ENTER);
        browser.sees("#review-view", "Saved 5 files");
        assertThat(text("rules/other-2031/notes.drl")).isEqualTo("// typed\n// notes\n\n");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void rowsAreTypedAndRemovedInTheListThatTheAddressNames() throws IOException {
        copy(TOY.resolve("rules/toy-2030"), "rules/first-2030");
        edit("rules/first-2030/list.yaml", "operator: toy", "operator: first");
        browser.open(workbench.address() + "?list=toy-2030#figures?table=points.csv");
        browser.enter(
                "#cells tbody tr:last-child input",
                String.join(Keys.TAB.toString(), "C", "exit", "0,03", "D", "exit", "0,04") + Keys.ENTER);
        browser.await(
                "both rows",
                () -> browser.all("#grid tr.moved").size() == 2
                        && browser.find("tr:nth-child(4) td:nth-child(3) input")
                                .getDomProperty("value")
                                .equals("0.04"));
        browser.click("#cells tr:nth-child(2) input", "");
        browser.click("#remove-rows", "Remove");
        browser.sees("#grid li", "B, exit");
        assertThat(browser.find("#cells input").getDomProperty("value")).isEqualTo("A");

        browser.click("#list option", "first-2030");
        browser.click("header a", "Review and save");
        browser.sees("#review-view .problem", "toy-2030 has");
        browser.click("#save", "Save");
        browser.confirm(true); // A rule names the point B.
        browser.sees("#review-view", "Saved 1 file");
        assertThat(text("rules/toy-2030/points.csv"))
                .isEqualTo("id,direction,rate\nA,entry,0.01\nC,exit,0.03\nD,exit,0.04\n");
    }
}
