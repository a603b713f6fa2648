package org.gastariff.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.IntFunction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.Source;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Summary;

/** A settlement as a page. A large run is summarised, and the page says so. */
public final class SettlementPage implements LineWriter {
    private static final int MOST_LINES = 1000;
    private static final int MOST_ROWS = 300;
    private static final int MOST_CHARTS = 24;

    private final Digest digest = new Digest(MOST_LINES);
    private final String title;
    private final IntFunction<FlowCharts.Drawn> charts;
    private final List<Source> inputs;
    private final OutputStream out;

    /** {@code charts} draws at most so many, once all lines are priced. */
    public SettlementPage(String title, IntFunction<FlowCharts.Drawn> charts, List<Source> inputs, OutputStream out) {
        this.title = title;
        this.charts = charts;
        this.inputs = inputs;
        this.out = out;
    }

    @Override
    public void write(ChargeLine line) {
        digest.add(line);
    }

    @Override
    public void finish(Summary summary) throws IOException {
        FlowCharts.Drawn drawn = charts.apply(MOST_CHARTS);
        var page = new Page(title).onDraft(DraftStamp.isOn(summary));
        Digest.warnings(summary).forEach(warning -> page.text("", warning));
        page.text(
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
                .tables(fingerprints(summary, fingerprintsOf(inputs)))
                .write(out);
    }

    public static Grid fingerprintsOf(List<Source> sources) {
        Grid grid = Grid.of("", "of", "SHA-256");
        sources.forEach(source -> source.fingerprints().forEach(grid::add));
        return grid;
    }

    private static Grid fingerprints(Summary summary, Grid inputs) {
        Grid all = Grid.of("Fingerprints", "of", "SHA-256").add("the rules", summary.rulesFingerprint());
        summary.listFingerprints().forEach(all::add);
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
                        LineWriter.chargeOf(line),
                        String.join(" ", line.clauses()),
                        Grid.shown(line.amount()) + " " + line.currency()),
                line.explain().text(),
                false);
    }
}
