package org.gastariff.internal.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.gastariff.support.Browser;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** Editing lists of full size, and the ways in which an edit could be lost. */
@Tag("slow")
class EditingTest extends Scratch {
    @RegisterExtension
    final Browser browser = new Browser();

    private Workbench workbench;

    private void start(String view, String... lists) throws IOException {
        for (String list : lists) {
            copy(Path.of("rules", list), "rules/" + list);
            copy(Path.of("fixtures", list), "fixtures/" + list);
        }
        workbench = new Workbench(new Folders(rules(), folder.resolve("fixtures")), 0, Duration.ofSeconds(60));
        browser.open(workbench.address() + view);
    }

    @AfterEach
    void stop() {
        if (workbench != null) {
            assertThat(browser.errors()).allMatch(error -> error.contains("409"));
            workbench.close();
        }
    }

    private void step(String name, String state, String note) {
        browser.sees("[data-step=" + name + "][data-state=" + state + "]", note);
    }

    private static String box(String label) {
        return "input[aria-label='" + label + "']";
    }

    private void holds(String selector, String value) {
        browser.await(
                selector + " with " + value,
                () -> browser.find(selector).getDomProperty("value").equals(value));
    }

    private void open(String link) {
        browser.tabTo(link);
        browser.press(Keys.ENTER);
    }

    @Test
    void nineOperatorsListIsCopiedRaisedAndSavedByKeyboardAlone() throws IOException {
        start("#new", "germany-2026");
        holds("[name=id]", "germany-2027");
        open("#new-list [name=title]");
        browser.sees("#created", "germany-2027");
        browser.press(Keys.ENTER);
        browser.sees("#figure-index", "3 figures");
        open("[href$='annual-prices.csv']");
        browser.sees("#cells th", "annual price");
        browser.tabTo(box("annual price, row 1"));
        browser.pressWith(Keys.SHIFT, Keys.ARROW_DOWN, Keys.ARROW_DOWN);
        browser.press(Keys.ESCAPE, "3,5", Keys.ENTER);
        browser.sees("#grid-said", "3 figures raised by 3.5%");
        browser.sees("#cells", "was 7.06, +3.54%"); // 7.06 × 1.035 = 7.3071, which is 7.31
        browser.pressWith(Keys.CONTROL, "z");
        holds(box("annual price, row 1"), "7.06");
        step("figures", "open", "none changed");
        browser.pressWith(Keys.CONTROL, "y");
        step("scenarios", "failing", "failing");
        browser.review("germany-prices");

        open("[href$='points.csv']");
        browser.sees("#cells th", "interruptible");
        browser.tabTo("#sought");
        browser.press("bayernets wolfersberg");
        browser.tabTo(box("interruptible, row 2"));
        browser.pressWith(Keys.CONTROL, " ");
        browser.pressWith(Keys.CONTROL, "-");
        browser.press(Keys.ESCAPE, "-10", Keys.ENTER);
        browser.sees("#grid-said", "2 figures lowered by 10%");
        step("figures", "done", "5 changes");
        browser.review("germany-points");

        open("header [href='#price']");
        browser.sees("#booking", "Operator");
        browser.tabTo("#booking [name=point]");
        browser.press("Wolfersberg");
        open("#booking [name=capacity]");
        browser.sees("#quote h2", "700.96 EUR"); // 100,000 × 7.31 / 365 × 1.4 × 25%
        open("header [href='#scenarios']");
        browser.sees("#accept", "Accept");
        open("#accept");
        browser.sees("#status", "passing");
        step("scenarios", "open", "to work out");
        open("header [href='#proofread']");
        browser.tabTo("#unchecked-readings [value=levies]");
        browser.press(" ");
        browser.review("germany-proofread");
        open("#mark-checked");
        step("proofread", "open", "2 readings open");
        browser.sees("#status", "passing");
        open("header [href='#changes']");
        step("changes", "done", "shown");
        open("header [href='#review']");
        browser.sees("#review-view .added", "capacity,7.31");
        browser.review("germany-review");
        open("#save");
        step("review", "done", "saved");
        open("header [href='#approval']");
        browser.sees("#approval-view .problem", "long-multipliers, long-shares");
        step("approval", "failing", "something is open");

        // 1.3268 × 1.035 = 1.373238, and 0.7189 × 1.035 = 0.7440615
        assertThat(text("rules/germany-2027/annual-prices.csv"))
                .endsWith("capacity,7.31\nbiogas-levy,1.3732\nconversion-levy,0.7441\n");
        assertThat(text("rules/germany-2027/points.csv"))
                .isEqualTo(text("rules/germany-2026/points.csv").replaceAll("(Wolfersberg/USP,.*,)90%", "$181%"));
    }

    @Test
    void pricesInListYamlAreRaisedAndAClauseAndFilesAreRemoved() throws IOException {
        start("?list=gts-2026#new", "germany-2026", "gts-2026");
        holds("[name=id]", "gts-2027");
        browser.enter("[name=id]", "gts-2027-early");
        browser.click("[name=like] option", "germany-2026");
        browser.click("[name=like] option", "gts-2026");
        browser.click("button", "Create the list");
        browser.sees("#created", "gts-2027-early");
        browser.click("header a", "Figures");
        browser.click("#figure-index a", "list.yaml");
        browser.click(box("entry-price: default"), "");
        browser.clickWith(Keys.SHIFT, box("exit-price: default"));
        browser.click("[name=decimals] option", "2 decimals");
        browser.click("[name=rounding] [value=down]", "down");
        browser.enter("[name=percent]", "10" + Keys.ENTER);
        holds(box("entry-price: default"), "6.28"); // 5.71418 × 1.1 = 6.285598
        browser.click("#grid button", "CSV");
        assertThat(browser.downloaded("DRAFT-gts-2027-early-list.csv"))
                .content()
                .contains("exit-price,default,4.90085,5.39,9.98,");
        browser.click("#copy-grid", "Copy");
        browser.sees("#grid-said", "Copied");
        browser.review("gts-figures");
        browser.click("header a", "Proofread");
        browser.click("#unchecked-readings label", "fitted");
        browser.click("#mark-checked", "checked");
        step("proofread", "done", "checked");

        browser.click("header a", "Clauses");
        browser.click("#clause-index a", "Wheeling");
        browser.click("button", "Remove the clause");
        browser.sees("#effects", "is removed");
        browser.review("gts-remove-clause");
        browser.click("dialog button", "Remove from the draft");
        step("proofread", "open", "changed since");
        assertThat(browser.find("#clause-index").getText()).doesNotContain("Wheeling");

        step("clauses", "failing", "1 fault"); // No rule reads the clause's row any more.
        browser.click("header a", "Figures");
        browser.click("#figure-index a", "shares.csv");
        browser.click(box("name, row 3"), "");
        browser.click("#remove-rows", "Remove");
        browser.sees("#dropped", "wheeling discount");

        browser.click("header a", "Edit");
        browser.click("#file-index a", "shares.csv");
        browser.sees("#file-name", "shares.csv");
        browser.click("#rename-file", "Rename");
        browser.review("gts-rename");
        browser.press("discounts", Keys.ENTER);
        browser.sees("#done", "also in the rules that name it");
        browser.sees("#file-name", "discounts.csv");
        browser.click("#delete-file", "Delete");
        browser.confirm(true);
        browser.sees("#done", "Deleted");
        step("clauses", "failing", "fault");
        browser.review("gts-deleted");
        browser.click("#done-undo", "Undo");
        step("clauses", "done", "no fault");
        browser.click("header a", "Review and save");
        browser.click("#save", "Save");
        step("review", "done", "saved");

        assertThat(text("rules/gts-2027-early/discounts.csv"))
                .isEqualTo(text("rules/gts-2026/shares.csv").replace("wheeling discount,94%\n", ""));
        assertThat(text("rules/gts-2027-early/list.yaml"))
                .contains("default: 6.28,", "default: 5.39,")
                .doesNotContain("3d:");
    }

    @Test
    void whatIsTypedOutlastsARefusalAnotherViewAndAnotherProgram() throws IOException {
        copy(TOY, "");
        start("#figures?table=points.csv");
        browser.enter(box("rate, row 1"), "100.000" + Keys.ENTER + "0,05" + Keys.ENTER);
        browser.sees("#refused", "is ambiguous");
        browser.sees("#cells", "was 0.02, +150.00%");
        browser.review("refused-cell");
        browser.click("header a", "Review and save");
        browser.sees("#review-view .problem", "is not in the draft");
        step("figures", "failing", "not taken");
        browser.click("#review-view a", "Go there");
        holds(box("rate, row 1"), "100.000");
        browser.click("#give-up", "Drop");
        holds(box("rate, row 1"), "0.01");

        browser.click("#undo", "Undo");
        holds(box("rate, row 2"), "0.02");
        edit("rules/toy-2030/points.csv", "0.02", "0.07");
        browser.enter(box("rate, row 1"), "0.03" + Keys.ENTER);
        browser.sees("#refused", "another tab or program");
        holds(box("rate, row 2"), "0.07");
        browser.click("#retry", "Try again");
        browser.sees("#cells", "was 0.01");

        browser.click("#figure-index a", "Figures in the rules");
        browser.paste(box("1 Firm: type"), "99%\r\n85\r\n79,5 %\r\n");
        browser.sees("#refused", "lacks the sign of the percentage");
        holds(box("2 Interruptible at B: type"), "79.5%");
        browser.click("#give-up", "Drop");
        browser.click("#undo", "Undo");
        holds(box("1 Firm: type"), "100%");

        browser.click("#figure-index a", "points.csv");
        browser.click(box("id, row 1"), "");
        browser.pressWith(Keys.SHIFT, Keys.ARROW_DOWN);
        browser.pressWith(Keys.CONTROL, "c");
        browser.click(box("id, row 3"), "");
        browser.pressWith(Keys.CONTROL, "v");
        holds(box("id, row 4"), "B");
        browser.pressWith(Keys.CONTROL, "z");
        browser.sees("#grid-said", "Undone");
        browser.enter(box("rate, row 2"), "0.08");
        browser.driver()
                .executeScript("location.hash = '#review'"); // As the browser's Back does: the box keeps the focus.
        browser.sees("#review-view .added", "B,exit,0.08");
        browser.click("#save", "Save");
        browser.sees("#review-view", "Saved 1 file");
        assertThat(text("rules/toy-2030/points.csv")).isEqualTo("id,direction,rate\nA,entry,0.03\nB,exit,0.08\n");
    }

    @Test
    void aNewOperatorWorksBeforeItIsSaved() throws IOException {
        copy(TOY, "");
        start("#new");
        browser.enter("[name=id]", "north-2031");
        browser.click("[name=source][value=empty]", "");
        browser.click("button", "Create the list");
        browser.sees("#created", "north-2031");
        step("changes", "needless", "no older list");
        browser.click("header a", "Price a booking");
        browser.click("button", "Price it");
        browser.sees("#quote h2", "1,000.00 EUR"); // 100,000 × 0.01
        browser.click("header a", "Your files");
        browser.find("#upload")
                .sendKeys(file("bookings.csv", BOOKINGS + "B1,Ann,north,P1,entry,2031-03-01,2031-03-31,1000\n")
                        .toString());
        browser.seesInFrame("#money-view", "310.00"); // 1000 × 0.01 × 31
        browser.click("header a", "Price sheet");
        browser.click("#prices-view button", "Use the draft");
        browser.seesInFrame("#prices-view", "First point");
        browser.click("header a", "Approval");
        browser.click("#approval-view button", "Use the draft");
        browser.seesInFrame("#approval-view", "no other list or version");
        browser.seesInFrame("#approval-view", "First point");
        browser.review("first-approval");
        browser.click("header a", "Changes");
        browser.sees("#changes-view", "no older list");

        browser.click("header a", "Figures");
        browser.enter("#cells input", "0,02" + Keys.ENTER);
        browser.click("header a", "Review and save");
        browser.click("#review-view .card button", "Discard");
        assertThat(browser.confirm(true)).contains("1-capacity.drl", "The file stays");
        browser.sees("#review-view summary", "4 new files, not edited");
        browser.click("#review-view button", "Discard the new list");
        browser.confirm(true);
        browser.sees("#done", "Discarded the draft of north-2031");
        browser.click("#done-undo", "Undo");
        browser.click("#list option", "north-2031");

        browser.click("header a", "Proofread");
        browser.click("#mark-checked", "checked");
        browser.click("header a", "Review and save");
        step("proofread", "done", "checked");
        browser.click("#save", "Save");
        step("review", "done", "saved");
        step("figures", "done", "entered");
        step("changes", "needless", "no older list");
    }
}
