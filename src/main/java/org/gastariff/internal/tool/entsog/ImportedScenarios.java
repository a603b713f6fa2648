package org.gastariff.internal.tool.entsog;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.tool.scenarios.ScenarioFile;

/** Scenarios for an imported list, with amounts that are worked out from the export and not by the rules. */
final class ImportedScenarios {
    private static final int CAPACITY = 100_000;
    private static final int KWH = 10_000_000;
    private static final int HOURS = 2;

    private final ImportedTables tables;
    private final GasCalendar calendar;
    private final Map<Object, String> byKind = new LinkedHashMap<>();

    private ImportedScenarios(ImportedTables tables, GasCalendar calendar) {
        this.tables = tables;
        this.calendar = calendar;
    }

    static String of(String id, ImportedTables tables, GasCalendar calendar) {
        var scenarios = new ImportedScenarios(tables, calendar);
        for (LocalDate month : tables.months) {
            tables.combinations().forEach(offer -> scenarios.addBooking(offer, month));
            tables.sites.forEach(where -> scenarios.addFlow(where, month));
        }
        return ScenarioFile.opening(id) + String.join("\n", scenarios.byKind.values());
    }

    private static String cellsOf(PriceCalendar.Where where) {
        return "point: " + Yaml.scalarOf(where.point()) + ", direction: " + where.direction();
    }

    private void addBooking(PriceCalendar.Offer offer, LocalDate day) {
        Product product = offer.product();
        Days period = product.startingOn(day);
        Days billed = period.within(Days.of(YearMonth.from(day)));
        PriceCalendar.Price price = tables.calendar.on(offer, day);
        Object kind = price == null
                ? "unsold"
                : List.of(
                        product,
                        price.basis(),
                        price.amount().signum(),
                        price.doubt().isEmpty());
        if (byKind.containsKey(kind) || !product.canStartOn(day) || !tables.validity.contains(billed.last())) {
            return;
        }
        boolean byHour = product == Product.WITHIN_DAY;
        String when = byHour
                ? "start: \"" + calendar.timeOf(day, 1).toOffsetDateTime() + "\", end: \""
                        + calendar.timeOf(day, 1 + HOURS).toOffsetDateTime() + "\""
                : "start: " + day + ", end: " + period.last();
        String name = offer.type() + " " + product.word() + " at "
                + offer.where().point() + " " + offer.where().direction();
        byKind.put(
                kind,
                "  - name: " + Yaml.scalarOf((price == null ? "No " : "The ") + name) + "\n"
                        + (billed.equals(period)
                                ? ""
                                : "    from: " + YearMonth.from(day) + "\n    to: " + YearMonth.from(day) + "\n")
                        + "    bookings:\n      - {" + cellsOf(offer.where()) + ", capacity_type: " + offer.type()
                        + ", product: " + product.word()
                        + ", " + when + ", capacity: " + CAPACITY + ", unit: " + tables.calendar.unit.word()
                        + "}\n    expect:\n"
                        + (price == null
                                ? "      refusal: [has no price]\n"
                                : expected(price, billed, period, byHour)));
    }

    private String expected(PriceCalendar.Price price, Days billed, Days period, boolean byHour) {
        Fraction share = billed.each().stream()
                .map(day -> price.basis().shareOf(byHour ? HOURS : calendar.hoursIn(day), day, period.count()))
                .reduce(Fraction.ZERO, Fraction::plus);
        Fraction amount =
                Fraction.of(CAPACITY).times(Fraction.of(price.amount())).times(share);
        return (price.amount().signum() == 0
                        ? "      lines: []\n"
                        : "      lines:\n        - {charge: capacity, amount: " + amount.rounded(2) + "}  # " + CAPACITY
                                + " × " + price.amount().toPlainString() + " × " + share.exactText() + "\n")
                + (price.doubt().isEmpty() ? "" : "      notices: [is in doubt]\n");
    }

    private void addFlow(PriceCalendar.Where where, LocalDate day) {
        PriceCalendar.Price rate = tables.commodityOf(where, day);
        byKind.putIfAbsent(
                rate == null,
                "  - name: "
                        + Yaml.scalarOf("Gas at " + where.point() + " " + where.direction() + ", without a booking")
                        + "\n    flows:\n      - {"
                        + cellsOf(where) + ", start: " + day + ", quantity: " + KWH + "}\n    expect:\n"
                        + (rate == null
                                ? "      lines: []\n"
                                : "      lines:\n        - {charge: commodity, amount: "
                                        + Fraction.of(KWH)
                                                .times(Fraction.of(rate.amount()))
                                                .rounded(2) + "}  # " + KWH + " × "
                                        + rate.amount().toPlainString() + "\n")
                        + "      notices: [has no charge]\n");
    }
}
