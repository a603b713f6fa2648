package org.gastariff.internal.tool.entsog;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.lists.CapacityTypes;
import org.gastariff.internal.lists.CapacityUnit;
import org.jspecify.annotations.Nullable;

/** One operator's prices day by day, and what speaks against them. */
final class PriceCalendar {
    /** How far a day of one product may be from a day of the next longer one, before one of them is doubted. */
    private static final Fraction FAR = Fraction.of(12);

    /** A point in one direction, by its id in the list. */
    record Where(String point, String direction) {}

    /** One thing on sale. */
    record Offer(Where where, String type, Product product) {}

    /** A price, and why it is doubted if it is. */
    record Price(BigDecimal amount, Basis basis, String doubt) {}

    final CapacityUnit unit;
    final Map<Offer, Map<LocalDate, Price>> prices =
            new TreeMap<>(Comparator.comparing((Offer offer) -> offer.where.point)
                    .thenComparing(offer -> offer.where.direction)
                    .thenComparing(Offer::type)
                    .thenComparing(Offer::product));
    final Map<Where, Map<LocalDate, Price>> commodity =
            new TreeMap<>(Comparator.comparing(Where::point).thenComparing(Where::direction));

    PriceCalendar(List<Tariff> tariffs, Map<String, String> idsByKey, Days validity, Notices notices) {
        unit = tariffs.stream().filter(Tariff::hasPrice).allMatch(Tariff::isByDay)
                ? CapacityUnit.KWH_PER_DAY
                : CapacityUnit.KWH_PER_HOUR;
        // Of two rows for one day, the one for the shorter period counts, and then the newer.
        List<Tariff> ordered = tariffs.stream()
                .sorted(Comparator.comparingInt((Tariff tariff) -> tariff.days().count())
                        .thenComparing(Tariff::updated, Comparator.reverseOrder()))
                .toList();
        for (Tariff tariff : ordered) {
            var where = new Where(
                    requireNonNull(idsByKey.get(tariff.site().key())),
                    tariff.site().direction());
            Days days = tariff.days().within(validity);
            BigDecimal amount = tariff.priceIn(unit);
            Basis basis = Basis.of(tariff.product(), tariff.per());
            BigDecimal perKwh = tariff.commodity();
            if ((amount != null && (basis == null || amount.signum() < 0)) || (perKwh != null && perKwh.signum() < 0)) {
                notices.add(
                        NoticeKind.NEW_LIST,
                        tariff.place(),
                        "a price that is negative, or for a time that does not suit its product, is left out");
                continue;
            }
            if (amount != null && basis != null && !days.isEmpty()) {
                String doubt = tariff.unitsDisagree() ? "its prices for a kWh/h and a kWh/d do not agree" : "";
                enter(
                        prices.computeIfAbsent(
                                new Offer(where, tariff.type(), tariff.product()), unused -> new HashMap<>()),
                        days,
                        new Price(amount, basis, doubt));
            }
            if (perKwh != null && !days.isEmpty()) {
                enter(
                        commodity.computeIfAbsent(where, unused -> new HashMap<>()),
                        days,
                        new Price(perKwh, Basis.DAY, ""));
            }
        }
        prices.forEach((offer, byDay) -> byDay.replaceAll((day, price) -> price.doubt.isEmpty()
                ? new Price(price.amount, price.basis, contradictionOf(offer, day, price))
                : price));
    }

    private static void enter(Map<LocalDate, Price> byDay, Days days, Price price) {
        var plain = new Price(price.amount.stripTrailingZeros(), price.basis, price.doubt);
        days.each()
                .forEach(day -> byDay.merge(
                        day,
                        plain,
                        (first, later) -> first.amount.compareTo(later.amount) == 0
                                ? first
                                : new Price(
                                        first.amount,
                                        first.basis,
                                        "the export also gives another price for these days")));
    }

    private String contradictionOf(Offer offer, LocalDate day, Price price) {
        Fraction own = perDay(offer, day, price);
        Price firm = on(new Offer(offer.where, CapacityTypes.FIRM, offer.product), day);
        if (firm != null && firm.basis == price.basis && price.amount.compareTo(firm.amount) > 0) {
            return "it is above the firm price";
        }
        for (Product longer : EnumSet.allOf(Product.class).stream()
                .filter(each -> each.compareTo(offer.product) < 0 && own.signum() > 0)
                .sorted(Comparator.reverseOrder())
                .toList()) {
            var other = new Offer(offer.where, offer.type, longer);
            Price theirs = on(other, day);
            if (theirs != null && theirs.amount.signum() > 0) {
                Fraction ratio = own.dividedBy(perDay(other, day, theirs));
                boolean above = ratio.compareTo(FAR) > 0;
                return !above && ratio.times(FAR).compareTo(Fraction.ONE) >= 0
                        ? ""
                        : "a whole day at this price costs far " + (above ? "more" : "less") + " than a day of the "
                                + other.product.word() + " product";
            }
        }
        return "";
    }

    private static Fraction perDay(Offer offer, LocalDate day, Price price) {
        return Fraction.of(price.amount).times(price.basis.shareOf(24, day, offer.product.mostDays()));
    }

    @Nullable
    Price on(Offer offer, LocalDate day) {
        return prices.getOrDefault(offer, Map.of()).get(day);
    }

    /** A list's tables go by month, so another list starts where a price changes inside one, or a month's name comes again. */
    List<Days> stretchesOf(Days validity) {
        List<Days> stretches = new ArrayList<>();
        LocalDate first = validity.first();
        for (LocalDate day : new Days(first.plusDays(1), validity.last()).each()) {
            if (day.getDayOfMonth() == 1 ? day.getMonth() == first.getMonth() : changesOn(day)) {
                stretches.add(new Days(first, day.minusDays(1)));
                first = day;
            }
        }
        stretches.add(new Days(first, validity.last()));
        return stretches;
    }

    private boolean changesOn(LocalDate day) {
        return Stream.concat(prices.values().stream(), commodity.values().stream())
                .anyMatch(byDay -> !Objects.equals(byDay.get(day), byDay.get(day.minusDays(1))));
    }
}
