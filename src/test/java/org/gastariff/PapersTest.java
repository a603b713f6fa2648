package org.gastariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gastariff.result.Format;
import org.gastariff.support.Browser;
import org.gastariff.support.Scratch;
import org.gastariff.tools.Invoices;
import org.gastariff.tools.Report;
import org.gastariff.tools.ScenarioFiles;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The papers that leave the building, in a browser. They are printed to target/screenshots. */
@Tag("slow")
class PapersTest extends Scratch {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void eachPaperIsFreeOfBarriersAndFitsItsPage() throws IOException {
        Tariffs shipped = Tariffs.bundled();
        Tools tools = Tools.of(shipped);
        SettleOptions usual = SettleOptions.defaults();
        Path walk = Path.of("fixtures/invoice-check");
        Map<String, Report<?>> papers = new TreeMap<>();
        for (String language : List.of("en", "de")) {
            var letter = new Invoices.Letter(
                    language, List.of("Nordgas GmbH", "Rohrweg 1"), List.of(), "", LocalDate.of(2026, 12, 10));
            papers.put(
                    "letter-" + language,
                    tools.onDraft()
                            .verify(
                                    Input.files(walk.resolve("input")),
                                    Invoices.files(walk.resolve("rechnung.csv")).letter(letter),
                                    usual));
        }
        for (String list : List.of("gascade-2018", "germany-2026", "gts-2026")) {
            papers.put("prices-" + list, tools.prices(list, usual));
        }
        papers.put(
                "approval",
                tools.onDraft()
                        .approval(
                                shipped,
                                "austria-2025",
                                "austria-2026",
                                ScenarioFiles.in(Path.of("fixtures")),
                                Input.empty(),
                                usual));

        for (Map.Entry<String, Report<?>> paper : papers.entrySet()) {
            var html = new ByteArrayOutputStream();
            paper.getValue().write(Format.HTML, html);
            browser.open(file(paper.getKey() + ".html", html.toByteArray()).toUri());
            browser.review("paper-" + paper.getKey());
            browser.print("paper-" + paper.getKey());
            assertThat(
                            browser.driver()
                                    .executeScript(
                                            "return [...document.querySelectorAll('table')].every(table => table.offsetWidth <= document.body.offsetWidth)"))
                    .as(paper.getKey())
                    .isEqualTo(true);
        }
    }
}
