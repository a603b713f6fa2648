package org.gastariff.internal.runtime.engine;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.input.BookingRow;
import org.gastariff.internal.lists.PriceList;

/** What a shipper has booked at one point and direction under one list, day by day, in the list's unit. */
public final class Cover {
    private final PriceList list;
    private final int firstDay;
    private final Fraction[] wholeDay;
    private final Map<LocalDate, List<BookingRow>> withinDay = new HashMap<>();
    private final List<BookingRow> withOptions = new ArrayList<>();

    /** Answers for these days only. */
    public Cover(PriceList list, List<BookingRow> bookings, Days days) {
        this.list = list;
        this.firstDay = Days.numberOf(days.first());
        this.wholeDay = new Fraction[days.count() + 1];
        Arrays.fill(wholeDay, Fraction.ZERO);
        for (BookingRow booking : bookings) {
            Days covered = booking.span().days().within(days);
            if (covered.isEmpty()) {
                continue;
            }
            if (!booking.options().isEmpty()) {
                withOptions.add(booking);
            }
            if (booking.span().isWithinDay()) {
                withinDay
                        .computeIfAbsent(covered.first(), day -> new ArrayList<>())
                        .add(booking);
            } else {
                int from = indexOf(covered.first());
                int to = indexOf(covered.last()) + 1;
                Fraction amount = amountOf(booking);
                wholeDay[from] = wholeDay[from].plus(amount);
                wholeDay[to] = wholeDay[to].minus(amount);
            }
        }
        for (int i = 1; i < wholeDay.length; i++) {
            wholeDay[i] = wholeDay[i].plus(wholeDay[i - 1]);
        }
    }

    private int indexOf(LocalDate day) {
        return Days.numberOf(day) - firstDay;
    }

    private Fraction amountOf(BookingRow booking) {
        return booking.unit().convert(Fraction.of(booking.capacity()), list.unit());
    }

    public Fraction allDay(LocalDate day) {
        return wholeDay[indexOf(day)];
    }

    public Fraction inHour(LocalDate day, int hour) {
        Fraction booked = allDay(day);
        for (BookingRow booking : withinDay.getOrDefault(day, List.of())) {
            Span span = booking.span();
            if (hour >= span.firstHour() && hour < span.firstHour() + span.hours()) {
                boolean all = list.excess().withinDayCoversAll() && list.unit().isDaily();
                booked = booked.plus(amountOf(booking)
                        .times(all ? Fraction.of(list.calendar().hoursIn(day), span.hours()) : Fraction.ONE));
            }
        }
        return booked;
    }

    List<String> optionsOn(LocalDate day) {
        return withOptions.isEmpty()
                ? List.of()
                : withOptions.stream()
                        .filter(booking -> booking.span().days().contains(day))
                        .flatMap(booking -> booking.options().stream())
                        .distinct()
                        .sorted()
                        .toList();
    }
}
