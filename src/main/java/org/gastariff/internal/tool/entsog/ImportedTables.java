package org.gastariff.internal.tool.entsog;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.report.Grid;
import org.jspecify.annotations.Nullable;

/** The prices of some days, in which none changes inside a month, as the tables of a list. */
final class ImportedTables {
    final PriceCalendar calendar;
    final Days validity;

    /** The first day of each month. */
    final List<LocalDate> months;

    final List<PriceCalendar.Offer> offers;
    final List<PriceCalendar.Where> charged;
    final List<PriceCalendar.Where> sites;
    final List<String> types;
    final List<Product> products;

    ImportedTables(PriceCalendar calendar, Days validity) {
        this.calendar = calendar;
        this.validity = validity;
        months = validity.each().stream()
                .filter(day -> day.getDayOfMonth() == 1 || day.equals(validity.first()))
                .toList();
        offers = calendar.prices.keySet().stream()
                .filter(offer -> !pricesOf(offer).isEmpty())
                .toList();
        charged = calendar.commodity.keySet().stream()
                .filter(where -> months.stream().anyMatch(month -> commodityOf(where, month) != null))
                .toList();
        sites = Stream.concat(offers.stream().map(PriceCalendar.Offer::where), charged.stream())
                .distinct()
                .toList();
        types = offers.stream()
                .map(PriceCalendar.Offer::type)
                .distinct()
                .sorted()
                .toList();
        products = offers.stream()
                .map(PriceCalendar.Offer::product)
                .distinct()
                .sorted()
                .toList();
    }

    List<PriceCalendar.Price> pricesOf(PriceCalendar.Offer offer) {
        return months.stream()
                .flatMap(month -> Stream.ofNullable(calendar.on(offer, month)))
                .toList();
    }

    List<PriceCalendar.Price> allPrices() {
        return offers.stream().flatMap(offer -> pricesOf(offer).stream()).toList();
    }

    /** Null where there is none, or it is zero. */
    PriceCalendar.@Nullable Price commodityOf(PriceCalendar.Where where, LocalDate month) {
        PriceCalendar.Price price =
                calendar.commodity.getOrDefault(where, Map.of()).get(month);
        return price == null || price.amount().signum() == 0 ? null : price;
    }

    List<PriceCalendar.Price> allCommodityPrices() {
        return charged.stream()
                .flatMap(where -> months.stream().flatMap(month -> Stream.ofNullable(commodityOf(where, month))))
                .toList();
    }

    /** Every combination of the list's points, types and products, sold or not. */
    List<PriceCalendar.Offer> combinations() {
        return sites.stream()
                .flatMap(where -> types.stream()
                        .flatMap(type ->
                                products.stream().map(product -> new PriceCalendar.Offer(where, type, product))))
                .toList();
    }

    private Grid byMonth(String... columns) {
        return new Grid(
                "",
                Stream.concat(Stream.of(columns), months.stream().map(Days::monthName))
                        .toList(),
                new ArrayList<>());
    }

    Grid prices() {
        Grid grid = byMonth("point", "direction", "type", "product", "per");
        for (PriceCalendar.Offer offer : offers) {
            pricesOf(offer).stream().map(PriceCalendar.Price::basis).distinct().forEach(basis -> {
                List<Object> row = new ArrayList<>(List.of(
                        offer.where().point(),
                        offer.where().direction(),
                        offer.type(),
                        offer.product().word(),
                        Text.wordOf(basis)));
                months.stream()
                        .map(month -> calendar.on(offer, month))
                        .forEach(
                                price -> row.add(price == null || price.basis() != basis ? "" : plain(price.amount())));
                grid.rows().add(row);
            });
        }
        return grid;
    }

    Grid commodity() {
        Grid grid = byMonth("point", "direction");
        for (PriceCalendar.Where where : charged) {
            List<Object> row = new ArrayList<>(List.of(where.point(), where.direction()));
            months.stream()
                    .map(month -> commodityOf(where, month))
                    .forEach(price -> row.add(price == null ? "" : plain(price.amount())));
            grid.rows().add(row);
        }
        return grid;
    }

    Grid doubts() {
        Grid grid = Grid.of("", "point", "direction", "type", "product", "months", "doubt");
        for (PriceCalendar.Offer offer : offers) {
            Map<String, List<String>> monthsByDoubt = new TreeMap<>();
            for (LocalDate month : months) {
                PriceCalendar.Price price = calendar.on(offer, month);
                if (price != null && !price.doubt().isEmpty()) {
                    monthsByDoubt
                            .computeIfAbsent(price.doubt(), unused -> new ArrayList<>())
                            .add(Days.monthName(month));
                }
            }
            monthsByDoubt.forEach((doubt, names) -> grid.add(
                    offer.where().point(),
                    offer.where().direction(),
                    offer.type(),
                    offer.product().word(),
                    String.join(" ", names),
                    doubt));
        }
        return grid;
    }

    /** Never of three decimals, which a reader of the table could take for thousands. */
    private static BigDecimal plain(BigDecimal amount) {
        return amount.scale() == 3 && amount.compareTo(BigDecimal.ONE) >= 0 ? amount.setScale(4) : amount;
    }

    /** From a tenth of the lowest to ten times the highest. */
    static String rangeOf(List<PriceCalendar.Price> prices) {
        List<BigDecimal> amounts = prices.stream()
                .map(PriceCalendar.Price::amount)
                .filter(amount -> amount.signum() > 0)
                .sorted()
                .toList();
        var oneDigit = new MathContext(1);
        return amounts.isEmpty()
                ? "at least 0"
                : amounts.get(0).movePointLeft(1).round(oneDigit).toPlainString() + " to "
                        + amounts.get(amounts.size() - 1)
                                .movePointRight(1)
                                .round(oneDigit)
                                .toPlainString();
    }
}
