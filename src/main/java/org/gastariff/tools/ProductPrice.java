package org.gastariff.tools;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.gastariff.internal.api.AddedLater;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.tool.prices.PriceSheet;

/**
 * One charge for one of the list's units and the whole product, to eight decimals.
 *
 * @param operator who sells the point; empty in a list of one operator
 */
public record ProductPrice(
        String point,
        String direction,
        String capacityType,
        String product,
        LocalDate start,
        LocalDate end,
        String charge,
        BigDecimal price,
        @AddedLater String operator) {
    /** In a list of one operator. */
    public ProductPrice(
            String point,
            String direction,
            String capacityType,
            String product,
            LocalDate start,
            LocalDate end,
            String charge,
            BigDecimal price) {
        this(point, direction, capacityType, product, start, end, charge, price, "");
    }

    static Report<List<ProductPrice>> report(PriceSheet sheet) {

        return new Report<>(() -> pricesIn(sheet), sheet.notices())
                .asText(() -> sheet.publication(false).text())
                .inShort(() -> "Priced "
                        + Text.count(
                                sheet.offers().stream()
                                        .mapToLong(offer -> offer.prices().size())
                                        .sum(),
                                "product") + ".\n")
                .asCsv(sheet::rows)
                .asJson(() -> Json.object("prices", sheet.rows()))
                .asXlsx(sheet::sheets)
                .asHtml(onDraft -> sheet.publication(onDraft).html());
    }

    private static List<ProductPrice> pricesIn(PriceSheet sheet) {
        List<ProductPrice> all = new ArrayList<>();
        sheet.offers()
                .forEach(offer -> offer.prices()
                        .forEach((period, prices) -> prices.forEach((charge, price) -> all.add(new ProductPrice(
                                offer.point().id(),
                                offer.point().direction(),
                                offer.type(),
                                period.product().word(),
                                period.days().first(),
                                period.days().last(),
                                charge,
                                price,
                                sheet.list().isShared() ? offer.point().operator() : "")))));
        return List.copyOf(all);
    }
}
