package org.gastariff.internal.tool.prices;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.report.Digest;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Page;
import org.gastariff.internal.report.Spreadsheet;

/** A price sheet for people: points with the same prices stand together, and so do products that follow each other. */
public record PriceSheetReport(PriceSheet sheet) {

    private String about() {
        PriceList list = sheet.list();
        return list.title() + ". In " + list.currency() + " for one "
                + list.unit().word() + " and the whole product, net of VAT, from " + list.validity() + ".";
    }

    private Map<List<PriceSheet.Offer>, Grid> tables() {
        Map<List<PriceSheet.Offer>, Grid> tables = new LinkedHashMap<>();
        sheet.offers().stream()
                .collect(groupingBy(
                        offer -> List.of(offer.type(), offer.point().direction(), offer.prices()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(offers -> tables.put(offers, tableOf(offers.get(0))));
        return tables;
    }

    private static Grid tableOf(PriceSheet.Offer offer) {
        List<String> charges = offer.prices().values().stream()
                .flatMap(prices -> prices.keySet().stream())
                .distinct()
                .toList();
        var grid = new Grid(
                "",
                Stream.concat(Stream.of("each", "from", "to"), charges.stream()).toList(),
                new ArrayList<>());
        offer.prices().forEach((period, prices) -> {
            List<Object> row = new ArrayList<>(List.of(
                    period.product().word(),
                    period.days().first(),
                    period.days().last()));
            charges.forEach(charge -> row.add(requireNonNullElse(prices.get(charge), "")));
            List<Object> last = grid.rows().isEmpty()
                    ? List.of()
                    : grid.rows().get(grid.rows().size() - 1);
            if (!last.isEmpty()
                    && last.get(0).equals(row.get(0))
                    && last.get(2).equals(period.days().first().minusDays(1))
                    && last.subList(3, last.size()).equals(row.subList(3, row.size()))) {
                last.set(2, period.days().last());
            } else {
                grid.rows().add(row);
            }
        });
        return grid;
    }

    private static String headingOf(List<PriceSheet.Offer> offers) {
        return offers.get(0).type() + " " + offers.get(0).point().direction();
    }

    private String pointsOf(List<PriceSheet.Offer> offers) {
        return "At "
                + offers.stream()
                        .map(offer -> offer.point().label() + sheet.list().sellerAfter(offer.point()))
                        .collect(joining(", "));
    }

    public String text() {
        var text = new StringBuilder(Text.printable(about()) + "\n");
        tables().forEach((offers, grid) -> text.append('\n')
                .append(headingOf(offers))
                .append('\n')
                .append(Text.printable(pointsOf(offers)))
                .append('\n')
                .append(grid.toText()));
        return text.toString();
    }

    public Page page() {
        Page page = new Page("Prices of " + sheet.list()).text("", about());
        if (sheet.list().unchecked()) {
            page.text("", "Draft: the list is marked as unchecked.");
        }
        tables().forEach((offers, grid) ->
                page.text(headingOf(offers), pointsOf(offers)).tables(grid));
        return page.tables(Digest.notices(sheet.notices()));
    }

    /** A sheet ends at 1,048,576 rows, so a longer table is parted by type and direction. */
    public List<Grid> sheets() {
        Grid all = sheet.rows();
        List<Grid> sheets = new ArrayList<>();
        if (all.rows().size() < Spreadsheet.LAST_ROW) {
            sheets.add(all);
        } else {
            all.rows().stream()
                    .collect(groupingBy(row -> row.get(2) + " " + row.get(1), LinkedHashMap::new, Collectors.toList()))
                    .forEach((title, rows) -> sheets.add(new Grid(title, all.columns(), rows)));
        }
        Grid about = Grid.of("About", "about").add(about());
        sheet.notices().forEach(notice -> about.add(notice.message()));
        sheets.add(about);
        return sheets;
    }
}
