package org.gastariff.internal.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Browser;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** From GASCADE's list of 2018 to an approved, made-up one of 2019, in the browser alone, as the manual tells it. */
@Tag("slow")
class YearlyJobTest extends Scratch {
    @RegisterExtension
    final Browser browser = new Browser();

    private static String box(String label) {
        return "input[aria-label^='" + label + "']";
    }

    private void go(String view) {
        browser.click("header a", view);
    }

    @Test
    void fromLastYearsListToAnApprovedNewOne() throws IOException {
        copy(Path.of("rules/gascade-2018"), "rules/gascade-2018");
        copy(Path.of("fixtures/gascade-2018"), "fixtures/gascade-2018");
        try (var workbench =
                new Workbench(new Folders(rules(), folder.resolve("fixtures")), 0, Duration.ofSeconds(60))) {
            browser.open(workbench.address());
            go("Price lists");
            browser.sees("#status", "scenarios passing");
            copyLastYearsList();
            enterTheFigures();
            addAClause();
            proofread();
            acceptTheAmounts();
            testTheNewClause();
            showWhatChangedAndWhatItCosts();
            Path pack = approve();
            publishThePrices();
            assertThat(browser.errors()).isEmpty();

            browser.open(pack.toUri());
            assertThat(browser.find("body").getText()).contains("Nothing is open", "89% → 88%", "<b>Ann", "Signatures");
            browser.review("job-pack");
            browser.print("job-pack");
        }
        assertThat(Cli.run("test", "gascade-2019", "--rules", rules()).done()).contains("0 failed", "70 worked out");
        assertThat(text("rules/gascade-2019/list.yaml"))
                .contains("Made-up list")
                .doesNotContain("unchecked");
    }

    private void copyLastYearsList() throws IOException {
        go("New list");
        browser.enter("#new-list [name=title]", "Made-up list for 2019");
        assertThat(browser.find("#new-list [name=id]").getDomProperty("value")).isEqualTo("gascade-2019");
        browser.review("job-1-new-list");
        browser.click("button", "Create the list");
        browser.click("#created a", "Enter its figures");
        browser.sees("[data-step=new][data-state=done]", "after gascade-2018");
        browser.sees("[data-step=figures][data-state=open]", "none changed");
        browser.sees("[data-step=proofread][data-state=open]", "unchecked");
    }

    private void enterTheFigures() throws IOException {
        browser.sees("#grid", "Old is gascade-2018");
        browser.click(box("I.1 Entry tariff"), "");
        browser.clickWith(Keys.SHIFT, box("I.1 Exit tariff"));
        browser.enter("[name=percent]", "2,3" + Keys.ENTER);
        browser.sees("#grid tr.moved", "2.66");
        browser.enter(box("I.3 Interruptible entry at Mallnow"), "88 %" + Keys.ENTER);
        browser.sees("#grid tr.moved", "89%");
        browser.sees("#grid tr.moved", "+2.27%"); // 2.70 / 2.64
        browser.sees("[data-step=figures][data-state=done]", "3 changes");
        browser.sees("[data-step=scenarios][data-state=failing]", "failing");
        browser.sees("[data-step=clauses][data-state=done]", "no fault");
        browser.review("job-2-figures");
        browser.enter(box("I.1 Biogas enters free"), "100.000" + Keys.ENTER);
        browser.sees("#grid .problem", "is ambiguous");
        browser.enter(box("I.1 Biogas enters free"), "0" + Keys.ENTER);

        browser.click("#figure-index a", "points.csv");
        browser.sees("#grid h2", "points.csv");
        browser.paste("#grid tbody tr:last-child input", "9NEW\tNeustadt, Nord\tentry\tborder\tno\r\n");
        browser.sees("#grid tr.moved", "");
        browser.review("job-3-table");
    }

    private void addAClause() throws IOException {
        go("Clauses");
        browser.click("button", "Add a clause from a recipe");
        browser.click("[name=recipe] option", "Auction premium");
        browser.enter("[name=clause]", "VI");
        browser.review("job-4-recipe");
        browser.click("button", "Add to the list");
        browser.sees("#editor", "VI Auction premium");
        browser.sees("#status", "failing");

        browser.selectInEditor("premium > 0");
        browser.driver().switchTo().activeElement().sendKeys(Keys.ARROW_RIGHT + ", point != \"Neust");
        browser.sees(".ace_autocomplete", "Nord (9NEW)");
        browser.photograph("job-5-completion");
        browser.driver().switchTo().activeElement().sendKeys(Keys.ENTER + "\"");
        browser.sees("#editor", "point != \"9NEW\")");
        browser.sees("#check", "none, proved");
    }

    private void proofread() throws IOException {
        go("Proofread");
        browser.sees("#proofread-grids", "points.csv");
        browser.review("job-5-proofread");
        browser.click("#mark-checked", "checked every figure");
        browser.sees("[data-step=proofread][data-state=done]", "checked");
    }

    private void testTheNewClause() {
        browser.sees("[data-step=scenarios][data-state=open]", "1 rule untested");
        go("Price a booking");
        browser.click("#booking [name=point] option", "Mallnow");
        browser.click("#booking [name=direction] option", "entry");
        browser.click("#booking summary", "Auction");
        browser.enter("#booking [name=premium]", "0,5" + Keys.ENTER);
        browser.enter("#keep [name='amount:0']", "100000 * 2,70 / 365 * 1,4");
        browser.enter("#keep [name='amount:1']", "100000 * 0,5");
        browser.enter("#keep [name=name]", "A day with a premium" + Keys.ENTER);
        browser.sees("[data-step=scenarios][data-state=done]", "62 passing");
    }

    private void acceptTheAmounts() throws IOException {
        go("Scenarios");
        browser.click("#acceptance summary", "2.64 → 2.70");
        browser.review("job-6-accept");
        browser.click("#accept", "Accept");
        browser.sees("#status", "scenarios passing");
        browser.sees("#verdict", "accepted");
        browser.sees("#own-sums h3", "still to work out");
        Map.of("2.64", "2.70", "2.66", "2.72", "1.32", "1.35", "1.33", "1.36").forEach((old, printed) -> {
            browser.enter("#old-figure", old);
            browser.enter("#new-figure", printed + Keys.ENTER);
        });
        browser.click("#record-sums", "record");
        browser.sees("#own-sums h3", "1 amount still");
        browser.sees("#own-sums .problem", "this gives 25511.30"); // It still has 89%.
        browser.review("job-6-sums");
        browser.enter("#own-sums td input", "100000 * 2,70 * 88% * 31 / 365 * 1,25" + Keys.ENTER);
        browser.await(
                "end of the sums", () -> !browser.find("#verdict").getText().contains("accepted"));
    }

    private void showWhatChangedAndWhatItCosts() throws IOException {
        go("Changes");
        browser.sees("#changes-view li", "interruptible entry at Mallnow: 89% → 88%");
        browser.sees("#changes-view li", "entry at Neustadt, Nord: refused → offered");
        browser.review("job-7-changes");
        browser.sees("[data-step=changes][data-state=done]", "shown");

        go("Your files");
        browser.sees("#money-view", "Drop in");
        browser.find("#upload")
                .sendKeys(file(
                                "bookings.csv",
                                "capacity_type," + BOOKINGS
                                        + "interruptible,B1,<b>Ann,gascade,Mallnow,entry,2018-01-01,2018-12-31,365000\n")
                        .toString());
        browser.sees("#money-view td", "9,636.00"); // 365,000 × (2.70 × 88% − 2.64 × 89%)
        browser.review("job-8-money");
    }

    private Path approve() throws IOException {
        go("Approval");
        browser.sees("#approval-view", "gascade-2019 exists only in the draft");
        go("Review and save");
        browser.sees("#review-view .added", "88%");
        browser.review("job-10-review");
        assertThat(rules().resolve("gascade-2019")).doesNotExist();
        browser.click("#save", "Save");
        browser.sees("[data-step=review][data-state=done]", "saved");
        go("Approval");
        browser.sees("#approval-view h2", "Ready for approval");
        browser.sees("[data-step=approval][data-state=done]", "ready to sign");
        assertThat(browser.all("#steps [data-state=done]")).hasSize(8);
        browser.review("job-9-approval");
        browser.click("#approval-view button", "Download the page");
        return browser.downloaded("approval-gascade-2019.html");
    }

    private void publishThePrices() throws IOException {
        go("Price sheet");
        browser.click("#prices-view button", "CSV");
        assertThat(Files.readAllLines(browser.downloaded("prices-gascade-2019.csv")))
                .contains("6800,entry,interruptible,year,2019-01-01,2019-12-31,capacity,2.37600000"); // 2.70 × 88%
        browser.review("job-11-prices");
    }
}
