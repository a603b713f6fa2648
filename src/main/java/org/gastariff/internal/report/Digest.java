package org.gastariff.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gastariff.fault.Wording;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.lists.Readings;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Notice;
import org.gastariff.result.Reading;
import org.gastariff.result.Summary;
import org.gastariff.result.Total;

/** What summaries show of a run, gathered as its lines pass. */
public final class Digest {
    private final Sums sums = new Sums();
    private final Set<Reading> readings = new LinkedHashSet<>();
    private final List<ChargeLine> firstLines = new ArrayList<>();
    private final int kept;

    public Digest(int linesKept) {
        this.kept = linesKept;
    }

    public void add(ChargeLine line) {
        sums.add(
                line.amount(),
                line.shipper(),
                line.operator(),
                line.month() + (line.isEstimate() ? " (estimate)" : ""),
                line.charge(),
                line.currency());
        readings.addAll(line.readings());
        if (firstLines.size() < kept) {
            firstLines.add(line);
        }
    }

    public List<ChargeLine> firstLines() {
        return firstLines;
    }

    public Grid byShipper() {
        return by("By shipper", List.of(0, 1, 4), "shipper", "operator", "amount", "currency");
    }

    public Grid byMonth() {
        return by("By month", List.of(2, 4), "month", "amount", "currency");
    }

    public Grid byCharge() {
        return by("By charge", List.of(1, 3, 4), "operator", "charge", "amount", "currency");
    }

    private Grid by(String title, List<Integer> parts, String... columns) {
        var coarse = new Sums();
        coarse.addAll(sums, key -> parts.stream().map(key::get).toList());
        return coarse.toGrid(title, columns);
    }

    public Grid readingsUsed() {
        return readings(readings);
    }

    static Grid readings(Collection<Reading> used) {
        Grid grid = Grid.of("Readings used", "price_list", "id", "text");
        used.forEach(reading -> grid.add(reading.priceList(), reading.id(), Readings.textOf(reading)));
        return grid;
    }

    public static Grid totals(Summary summary) {
        boolean taxed = summary.totals().stream().anyMatch(total -> total.vat().isPresent());
        Grid grid = taxed ? Grid.of("Total", "net", "vat", "gross", "currency") : Grid.of("Total", "net", "currency");
        for (Total total : summary.totals()) {
            grid.rows()
                    .add(
                            taxed
                                    ? List.of(
                                            total.net(),
                                            total.vat().isPresent()
                                                    ? total.vat().get()
                                                    : "",
                                            total.gross(),
                                            total.currency())
                                    : List.of(total.net(), total.currency()));
        }
        return grid;
    }

    public static Grid notices(List<Notice> notices) {
        Grid grid = Grid.of("Notices", "notice");
        notices.forEach(notice -> grid.add(notice.describe(Wording.NEUTRAL)));
        return grid;
    }

    /** The notices that a report shows before its figures. */
    static List<String> warnings(Summary summary) {
        return summary.notices().stream()
                .filter(notice -> NoticeKind.CREDITED_IN_FULL.is(notice) || NoticeKind.ESTIMATED.is(notice))
                .map(notice -> "Warning: " + notice.describe(Wording.NEUTRAL) + ".")
                .toList();
    }
}
