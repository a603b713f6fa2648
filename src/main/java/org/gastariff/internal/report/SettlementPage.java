package org.gastariff.internal.report;

import java.util.List;
import java.util.function.Supplier;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.Portfolio;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.Run;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Settlement;
import org.gastariff.result.Summary;

/** A settlement as a page. A large run is summarised, and the page says so. */
public final class SettlementPage {
    private static final int MOST_LINES = 1000;
    private static final int MOST_ROWS = 300;
    private static final int MOST_CHARTS = 24;

    private SettlementPage() {}

    /** The page, and the summary of its run. */
    public record Made(Page page, Summary summary) {}

    /** {@code inputs} names each input file with its SHA-256. */
    public static Made of(Engine engine, Portfolio portfolio, Supplier<Grid> inputs) {
        var digest = new Digest(MOST_LINES);
        Summary summary;
        try (var run = new Run(engine, portfolio)) {
            run.forEachRemaining(digest::add);
            summary = run.summary();
        }
        return of("Settlement", digest, summary, FlowCharts.of(engine, portfolio, MOST_CHARTS), inputs);
    }

    /** Of finished lines, without their flows. */
    public static Made of(String title, Settlement settlement, Supplier<Grid> inputs) {
        var digest = new Digest(MOST_LINES);
        settlement.lines().forEach(digest::add);
        return of(title, digest, settlement.summary(), new FlowCharts.Drawn(List.of(), 0), inputs);
    }

    private static Made of(
            String title, Digest digest, Summary summary, FlowCharts.Drawn drawn, Supplier<Grid> inputs) {
        Page page = new Page(title)
                .text(
                        "",
                        Text.count(summary.lineCount(), "charge line")
                                + ". Amounts are net of VAT, and positive when the shipper pays.")
                .tables(Digest.totals(summary))
                .tables(
                        digest.byShipper().limited(MOST_ROWS),
                        digest.byMonth().limited(MOST_ROWS),
                        digest.byCharge().limited(MOST_ROWS))
                .tables(Digest.notices(summary.notices()).limited(MOST_ROWS));

        if (drawn.series() > 0) {
            page.text(
                            "Flow against booked capacity",
                            drawn.series() > MOST_CHARTS
                                    ? "This run is large, so it is summarised: of " + drawn.series() + " series, the "
                                            + MOST_CHARTS + " with the most days in excess are drawn."
                                    : "Days with flow above the bookings are marked.")
                    .charts(drawn.charts());
        }
        page.text(
                        "Charge lines",
                        summary.lineCount() > MOST_LINES
                                ? "This run is large, so it is summarised: the totals cover all "
                                        + Grid.shown(summary.lineCount()) + " lines, and the first "
                                        + Grid.shown(MOST_LINES) + " are shown. The CSV and xlsx outputs hold them all."
                                : "Each line opens to its calculation and clauses.")
                .details(
                        List.of("shipper", "month", "reference", "point", "charge", "clauses", "amount"),
                        digest.firstLines().stream()
                                .map(SettlementPage::detailOf)
                                .toList())
                .tables(digest.readingsUsed())
                .tables(fingerprints(summary.rulesFingerprint(), inputs.get()));
        return new Made(page, summary);
    }

    public static Grid fingerprintsOf(List<Source> sources) {
        Grid grid = Grid.of("", "of", "SHA-256");
        sources.forEach(source -> source.fingerprints().forEach(grid::add));
        return grid;
    }

    private static Grid fingerprints(String rules, Grid inputs) {
        Grid all = Grid.of("Fingerprints", "of", "SHA-256").add("the rules", rules);
        all.rows().addAll(inputs.rows());
        return all;
    }

    private static Page.Detail detailOf(ChargeLine line) {
        return new Page.Detail(
                List.of(
                        line.shipper(),
                        line.start().equals(line.end()) ? line.start() : line.month(),
                        line.reference(),
                        line.point() + " " + line.direction(),
                        line.charge(),
                        String.join(" ", line.clauses()),
                        Grid.shown(line.amount()) + " " + line.currency()),
                line.explain().text(),
                false);
    }
}
