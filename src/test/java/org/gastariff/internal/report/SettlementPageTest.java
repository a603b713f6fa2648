package org.gastariff.internal.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Browser;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SettlementPageTest extends Scratch {
    @RegisterExtension
    final Browser browser = new Browser();

    private void open(Path input) {
        Cli.run("settle", input, "--out", folder.resolve("page.html")).done();
        browser.open(folder.resolve("page.html").toUri());
    }

    @Test
    void thePageHasTotalsAChartAndLinesThatOpen() throws IOException {
        open(EXAMPLE);
        assertThat(browser.find("body").getText())
                .contains("By shipper", "By month", "By charge", "Fingerprints", "bookings.csv")
                .doesNotContain("in place of");
        assertThat(browser.all("svg circle"))
                .singleElement()
                .satisfies(
                        mark -> assertThat(mark.getDomProperty("textContent")).contains("2018-03-14: 6,500"));
        assertThat(browser.all("script, link[rel=stylesheet], [src]")).isEmpty();

        browser.click("summary", "import");
        browser.sees("details[open] + pre", "[I.3]");
        browser.photograph("settlement");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void usersTextIsNoMarkup() throws IOException {
        String shipper = "</title><img src=x><b>Ann";
        file("in/bookings.csv", BOOKINGS + "<i>1," + shipper + ",gascade,Mallnow,entry,2018-03-01,2018-03-01,100\n");
        file("in/flows.csv", FLOWS + shipper + ",gascade,Mallnow,entry,2018-03-01T12:00,200\n");
        open(folder.resolve("in"));
        browser.sees("td", shipper);
        browser.sees("summary", "<i>1");
        assertThat(browser.all("img")).isEmpty();
    }

    @Test
    void aLargeRunIsSummarisedAndSaysSo() throws IOException {
        open(file(
                "bookings.csv",
                BOOKINGS
                        + IntStream.range(0, 1500)
                                .mapToObj(id -> id + ",Ann,gascade,Mallnow,entry,2018-03-01,2018-03-01,365000\n")
                                .collect(joining())));
        browser.sees("p", "summarised: the totals cover all 1,500 lines");
        browser.sees("td", "5,544,000.00"); // 1500 × 2640 × 1.4
        assertThat(browser.all("details")).hasSize(1000);
    }
}
