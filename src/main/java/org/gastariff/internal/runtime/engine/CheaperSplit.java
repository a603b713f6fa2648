package org.gastariff.internal.runtime.engine;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.input.BookingRow;
import org.gastariff.internal.lists.PriceList;
import org.jspecify.annotations.Nullable;

/** For a booking that falls back to single days: the longer products inside it, if the rules make them cheaper. */
final class CheaperSplit {
    private CheaperSplit() {}

    /** To go after a sentence; empty if there is none, or it cannot be priced. */
    static String adviceOn(Account account, PriceList list, BookingRow booking) {
        Days days = booking.span().days();
        List<BookingRow> parts = new ArrayList<>();
        split(booking, days, list.products(), parts);
        if (parts.size() < 2) {
            return "";
        }
        Account whole = account.billing(days);
        BigDecimal asDays = costOf(whole, list, List.of(booking.during(days, Product.DAY)));
        BigDecimal asParts = costOf(whole, list, parts);
        return asDays == null || asParts == null || asParts.compareTo(asDays) >= 0
                ? ""
                : ". Split into "
                        + parts.stream()
                                .map(part -> part.span().days() + " ("
                                        + requireNonNull(part.product()).word() + ")")
                                .collect(joining(", "))
                        + ", it is " + asDays.subtract(asParts).toPlainString() + " " + list.currency() + " cheaper";
    }

    /** As many of the longest product as fit, and shorter ones around them. */
    private static void split(BookingRow booking, Days days, List<Product> products, List<BookingRow> parts) {
        if (days.isEmpty()) {
            return;
        }
        Product longest = products.get(0);
        List<Product> shorter = products.subList(1, products.size());
        LocalDate first = days.each().stream()
                .filter(longest::canStartOn)
                .findFirst()
                .orElse(days.last().plusDays(1));
        LocalDate next = first;
        while (longest.canStartOn(next) && !longest.startingOn(next).last().isAfter(days.last())) {
            next = longest.startingOn(next).last().plusDays(1);
        }
        if (next.equals(first)) {
            split(booking, days, shorter, parts);
        } else {
            split(booking, new Days(days.first(), first.minusDays(1)), shorter, parts);
            parts.add(booking.during(new Days(first, next.minusDays(1)), longest));
            split(booking, new Days(next, days.last()), products, parts);
        }
    }

    /** Without the premium, which each part would bear in full. */
    private static @Nullable BigDecimal costOf(Account account, PriceList list, List<BookingRow> bookings) {
        var batch = new Batch();
        bookings.forEach(booking -> batch.item(() -> BookingFacts.add(account, booking.withoutPremium(), batch)));
        return batch.price().failures.isEmpty()
                ? batch.lines.stream()
                        .filter(line -> line.currency().equals(list.currency()))
                        .map(Line::amount)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                : null;
    }
}
